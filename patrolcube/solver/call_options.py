"""The choices that say how a call log is read. A project remembers them for the next export."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from enum import StrEnum


@dataclass(frozen=True, kw_only=True)
class CallColumns:
    """The heading of the column in each role; None where the log has no such column."""

    x: str | None = None
    y: str | None = None
    point: str | None = None
    crossing: str | None = None
    cross_street: str | None = None
    house_number: str | None = None
    date: str | None = None
    time: str | None = None
    minute: str | None = None
    """Where `time` holds only the hour."""
    am_pm: str | None = None
    year: str | None = None
    month: str | None = None
    day: str | None = None
    incident: str | None = None
    count: str | None = None
    """Where a row stands for several calls."""
    priority: str | None = None
    unit: str | None = None
    backup: str | None = None
    """The first of the columns that name further units."""
    status: str | None = None
    """In a log with a row for each change of status: dispatched, on scene, cleared."""
    status_time: str | None = None
    status_time_date: str | None = None
    """When the status began, where that is not in `date` and `time`."""
    dispatch: str | None = None
    dispatch_date: str | None = None
    arrival: str | None = None
    arrival_date: str | None = None
    close: str | None = None
    close_date: str | None = None
    """The dates are for logs that write a stage's date and its clock apart."""
    duration: str | None = None
    origin: str | None = None
    """Tells officers' own activity from calls by the public."""
    call_type: str | None = None

    def by_role(self) -> dict[str, str]:
        """The heading for each role that has one."""
        return {role: heading for role, heading in asdict(self).items() if heading}


ROLES = tuple(role.name for role in fields(CallColumns))


class CallKind(StrEnum):
    """What the calls of one type count as."""

    PUBLIC = "public"
    OWN = "own"
    LEFT_OUT = "out"


def type_name(written: str) -> str:
    """A call type as it is kept, so that case and spacing do not matter."""
    return " ".join(written.upper().split())


@dataclass(frozen=True)
class Filter:
    """Keep only the rows with one of these values, or else drop them. Case does not matter."""

    heading: str
    values: frozenset[str]
    keep: bool = True

    def emptied(self) -> "Filter":
        """Drops no row, and only records that this column was filtered on."""
        return Filter(self.heading, frozenset(), keep=False)


@dataclass(frozen=True, kw_only=True)
class CallOptions:
    """What is left at None, or empty, is worked out from the log."""

    columns: Mapping[str, str] = field(default_factory=dict)
    """Corrections to the guess: a heading for a role, or "" for no column."""
    crs: str | None = None
    day_first: bool | None = None
    time_zone: str | None = None
    """The station's, such as America/Toronto. It matters only to times given in UTC."""
    encoding: str | None = None
    priorities: tuple[str, ...] = ()
    """The user's order, the most urgent first."""
    max_distance_m: float = 500.0
    filters: tuple[Filter, ...] = ()
    call_types: Mapping[str, CallKind] = field(default_factory=dict)
    answers: Mapping[str, bool] = field(default_factory=dict)
    """To the import's questions, by their keys."""
