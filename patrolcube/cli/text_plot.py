"""Bars that any console can show."""

_WIDTH = 20


def bar(value: float, full: float, *, mark: float | None = None) -> str:
    """Starts at zero. `mark` is a target, on the same scale."""

    def cells(amount: float) -> int:
        return round(_WIDTH * amount / full) if full else 0

    drawn = ("#" * cells(value)).ljust(_WIDTH, ".")
    return drawn if mark is None else f"{drawn[: cells(mark)]}|{drawn[cells(mark) :]}"
