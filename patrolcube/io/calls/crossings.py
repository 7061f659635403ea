"""Finds "Street A & Street B" among the town's corners."""

import re
from collections import defaultdict

import numpy as np

from patrolcube.io.text import plain_words
from patrolcube.solver.network import Network

_CLEAR_JOINS = re.compile(r"\s*(?:[&×@\\]|\s/\s|(?<=[^\W\d]{2})/)\s*")
_WORD_JOINS = re.compile(
    r"\s+(?:and|at|x|com|con|y|e|esq\.?|esquina)(?:\s+co[mn])?\s+", re.IGNORECASE
)
_KINDS = (
    "st street av ave avenue blvd bl boulevard rd road dr drive way wy ln lane ct court pl place "
)
_KINDS += "ter terrace hwy highway pkwy parkway r rua avenida tv travessa al alameda praca pca rod "
_KINDS += "rodovia calle c avda pasaje pje de da do das dos del la"
_FILLERS = frozenset(_KINDS.split())
_SHORT = {"north": "n", "south": "s", "east": "e", "west": "w", "doutor": "", "professor": "prof"}
_ONE_CROSSING_M = 150  # a divided road meets another at several corners


def split_crossing(text: str) -> list[str]:
    """The two streets, or nothing. What follows a line break or a comma is the town."""
    text = re.split(r"[\n,]", text, maxsplit=1)[0]
    splits = (joins.split(text, maxsplit=1) for joins in (_CLEAR_JOINS, _WORD_JOINS))
    return next((parts for parts in splits if len(parts) == 2 and all(parts)), [])


class Crossings:
    def __init__(self, network: Network) -> None:
        self._xy, segments = network.corner_xy, network.segments
        self._corners: dict[str, set[int]] = defaultdict(set)
        keys = [_key(name) for name in segments.names]
        names, ends = segments.name[segments.drivable], segments.ends[segments.drivable]
        for name, pair in zip(names.tolist(), ends.tolist(), strict=True):
            self._corners[keys[name]].update(pair)

    def find(self, text: str) -> int | None:
        """None also where the streets meet in more than one place."""
        keys = set(map(_key, split_crossing(text))) - {""}
        if len(keys) != 2:
            return None
        corners = sorted(set.intersection(*(self._corners.get(key, set()) for key in keys)))
        one_place = corners and np.ptp(self._xy[corners], axis=0).max() <= _ONE_CROSSING_M
        return corners[0] if one_place else None


def _key(name: str) -> str:
    """ "AV. DR. JOÃO" and "Avenida Doutor João" are one street, as are "08TH ST" and "8th"."""
    words = [_SHORT.get(word, word.lstrip("0")) for word in plain_words(name).split()]
    return " ".join([word for word in words if word and word not in _FILLERS] or words[:1])
