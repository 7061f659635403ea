"""Finds a street or a crossing from what someone types."""

import re
from itertools import islice
from typing import NamedTuple

import numpy as np

from patrolcube.solver.town.network import Network
from patrolcube.wording.spelling import plain_words

_BETWEEN_STREETS = re.compile(r"[×&/,@+]|\s(?:x|and|at|e|com|y|con)\s", re.IGNORECASE)


class Place(NamedTuple):
    name: str
    corner: int


class PlaceFinder:
    """Ignores accents, case and the order of words. A word may be cut short."""

    def __init__(self, network: Network) -> None:
        self._network = network
        segments = network.segments
        self._spellings = [_spelling(name) for name in segments.names]
        self._corners: dict[int, set[int]] = {}
        self._streets: dict[int, set[int]] = {}
        drivable = segments.drivable
        for street, ends in zip(
            segments.name[drivable].tolist(), segments.ends[drivable].tolist(), strict=True
        ):
            self._corners.setdefault(street, set()).update(ends)
            for corner in ends:
                self._streets.setdefault(corner, set()).add(street)

    def find(self, text: str, *, most: int = 12) -> list[Place]:
        """Best first. Two names with "&", "×", "and" or the like between them mean a crossing."""
        names = self._network.segments.names
        streets = self._matching(text)[:most]
        places = [Place(names[street], self._middle(street)) for street in streets]
        crossings = [
            crossing
            for gap in _BETWEEN_STREETS.finditer(text)
            for crossing in self._crossings(text[: gap.start()], text[gap.end() :], most)
        ]
        # After a bare "&", the user has asked for crossings and not for the street.
        wants_crossing = bool(_BETWEEN_STREETS.search(text.rstrip()[-1:]))
        ordered = crossings + places if wants_crossing else places + crossings
        return list(dict.fromkeys(ordered))[:most]

    def _matching(self, text: str) -> list[int]:
        words = [f" {word}" for word in _spelling(text).split()]
        if not words:
            return []
        streets = list(self._corners)
        for word in words:
            streets = [street for street in streets if word in self._spellings[street]]

        def rank(street: int) -> tuple[bool, int, int]:
            spelling = self._spellings[street]
            cut_short = sum(f"{word} " not in spelling for word in words)
            return spelling != "".join(words) + " ", cut_short, -len(self._corners[street])

        return sorted(streets, key=rank)

    def _crossings(self, first: str, second: str, most: int) -> list[Place]:
        names = self._network.segments.names
        others = self._matching(second) if second.strip() else self._corners
        rank = {other: place for place, other in enumerate(others) if names[other]}

        def along(street: int) -> list[Place]:
            met = {
                other: corner
                for corner in sorted(self._corners[street])
                for other in self._streets[corner]
                if other in rank and other != street
            }
            return [
                Place(f"{names[street]} × {names[other]}", met[other])
                for other in sorted(met, key=rank.__getitem__)
            ]

        places = (place for street in self._matching(first) for place in along(street))
        return list(islice(places, most))

    def _middle(self, street: int) -> int:
        corners = sorted(self._corners[street])
        xy = self._network.node_xy[corners]
        return corners[int(np.argmin(np.hypot(*(xy - np.median(xy, axis=0)).T)))]


def _spelling(text: str) -> str:
    """Bare words, each with a space on either side."""
    return f" {plain_words(text)} "
