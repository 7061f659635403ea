"""Which search finds the posts."""

from enum import StrEnum
from typing import Self

from patrolcube.solver.settings import require_one_of

SEARCHES = ("best", "paper")
STARTS = ("tabu", "random")


class SearchChoice(StrEnum):
    BEST = "best"
    PAPER_FROM_TABU = "paper-tabu"
    PAPER_FROM_RANDOM = "paper-random"

    @classmethod
    def of(cls, search: str, start: str) -> Self:
        """The choice that these two options make. Only the paper's search heeds `start`."""
        require_one_of(search, SEARCHES)
        require_one_of(start, STARTS)
        return cls(search if search == "best" else f"{search}-{start}")

    @property
    def search(self) -> str:
        return self.partition("-")[0]

    @property
    def start(self) -> str:
        return self.partition("-")[2] or STARTS[0]
