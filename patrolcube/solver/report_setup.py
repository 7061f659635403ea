"""How a station wants its reports to look."""

from dataclasses import dataclass
from enum import StrEnum

from patrolcube.solver.arrays import Ints


class Paper(StrEnum):
    A4 = "a4"
    LETTER = "letter"


class Reader(StrEnum):
    """Whom a print-out of a plan is for."""

    CHIEF = "chief"
    SHIFT = "shift"
    ANALYST = "analyst"


class Section(StrEnum):
    SUMMARY = "summary"
    POSTS = "posts"
    STREETS = "streets"
    COMPARISON = "comparison"
    WEEK = "week"
    SHEETS = "sheets"
    METHOD = "method"


@dataclass(frozen=True, eq=False)
class Logo:
    png: Ints
    """The bytes of a PNG file."""


@dataclass(frozen=True, kw_only=True)
class ReportSetup:
    station: str = ""
    logo: Logo | None = None
    paper: Paper = Paper.A4
    sections: frozenset[Section] = frozenset(Section)
    """What is printed when no reader is named."""

    @property
    def omits_sections(self) -> bool:
        return self.sections != frozenset(Section)
