"""What was expected of some duties on the day that they were adopted."""

from dataclasses import dataclass

from patrolcube.solver.hours import HourlyRates
from patrolcube.solver.service import Service

ALL_CALLS = ""


@dataclass(frozen=True)
class ResponseTime:
    """The minutes from call to first arrival, as logged or as forecast."""

    priority: str
    """Or ALL_CALLS."""
    mean_min: float
    p90_min: float
    margin_min: float
    """Of the mean, either way, at 95%."""


@dataclass(frozen=True, kw_only=True)
class Forecast:
    """The figures, and the settings behind them, which no later fit or edit changes."""

    responses: tuple[ResponseTime, ...]
    """Of all calls, and then of each priority. The margins allow for the fit's own error."""
    before: tuple[ResponseTime, ...]
    """The same as logged until then, so far as the log told them."""
    service: Service
    on_scene_min: float
    rates: HourlyRates
    """0 in the hours that the forecast leaves out."""

    def __post_init__(self) -> None:
        if not self.responses:
            raise ValueError("A forecast has no figures")
