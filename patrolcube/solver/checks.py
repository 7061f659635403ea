from patrolcube.errors import InputError
from patrolcube.words import tr


def require_between(what: str, value: float, low: float, high: float) -> None:
    """Refuse a number outside its range. NaN is outside every range."""
    if not low <= value <= high:
        raise InputError(
            tr(
                "{what} must be between {low:g} and {high:g}, not {value:g}.",
                what=what,
                low=low,
                high=high,
                value=value,
            )
        )
