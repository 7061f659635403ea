"""What a station asks of its patrol rounds."""

from dataclasses import dataclass, replace
from typing import Any, Self

from patrolcube.solver.settings import Group, Measure, check_settings, setting
from patrolcube.wording.words import Text


def _setting(default: Any, label: Text, help_text: Text, **details: Any) -> Any:
    details["applies"] = lambda project: project.rounds.printed
    return setting(default, label, help_text, Group.ROUNDS, **details)


@dataclass(frozen=True, kw_only=True)
class RoundSetup:
    """A station's settings for patrol rounds: how often, how long, and where they stop."""

    every_min: float = _setting(
        120.0,
        Text("One round every"),
        Text("A round must fit in the part of this time that calls and other duties leave free."),
        option="--round-every",
        limits=(20, 720),
        measure=Measure.MINUTES,
    )
    stop_min: float = _setting(
        12.0,
        Text("Length of a stop"),
        Text("Stops of 10 to 15 minutes deter the most for the time spent."),
        option="--round-stop",
        limits=(10, 15),
        measure=Measure.MINUTES,
    )
    max_cost_min: float = _setting(
        0.25,
        Text("Most that rounds may add to response"),
        Text("A unit on its round is away from its post. Rounds are cut to keep within this."),
        option="--round-cost",
        limits=(0, 9),
        measure=Measure.MINUTES,
    )
    street_share: float = _setting(
        0.05,
        Text("Streets in hot spots"),
        Text("The hot spots take up at most this share of the length of the streets."),
        option="--hot-streets",
        limits=(0.005, 0.5),
        measure=Measure.SHARE,
    )
    alternatives: int = _setting(
        3,
        Text("Rounds for each unit"),
        Text("The unit picks one of them at random each time, so that it cannot be predicted."),
        option="--alternatives",
        limits=(1, 6),
        measure=Measure.WHOLE,
    )
    added: frozenset[int] = frozenset()
    """Corners to stop at whatever their calls, such as a school's."""
    struck: frozenset[int] = frozenset()
    """No round stops at a hot spot that holds one of these corners."""
    call_types: frozenset[str] = frozenset()
    """Hot spots are found from the calls of these types. Empty means every type."""
    printed: bool = False
    """Whether the units' sheets show rounds."""

    def __post_init__(self) -> None:
        check_settings(self)

    def adding(self, *corners: int) -> Self:
        return replace(self, added=self.added.union(corners), struck=self.struck - {*corners})

    def striking(self, *corners: int) -> Self:
        return replace(self, added=self.added - {*corners}, struck=self.struck.union(corners))
