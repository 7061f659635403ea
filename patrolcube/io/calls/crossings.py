"""Finds "Street A & Street B" among the town's corners."""

import re
from collections import defaultdict

import numpy as np

from patrolcube.solver.town.network import Network
from patrolcube.spelling import plain_words

_CLEAR_JOINS = re.compile(r"\s*(?:[&×@\\]|\s/\s|(?<=[^\W\d]{2})/)\s*")
_WORD_JOINS = re.compile(
    r"\s+(?:and|at|x|com|con|y|e|esq\.?|esquina)(?:\s+co[mn])?\s+", re.IGNORECASE
)
_KINDS = (
    "st street,av ave avenue avenida avda,blvd bl boulevard,rd road,dr drive,wy way,ln lane,"
    "ct court,pl place,ter terrace,hwy highway,pkwy parkway,r rua,tv travessa,al alameda,"
    "pca praca,rod rodovia,c calle,cra carrera,pje pasaje"
)
_KIND_OF = {word: words.split()[0] for words in _KINDS.split(",") for word in words.split()}
_PARTICLES = frozenset({"de", "da", "do", "das", "dos", "del", "la"})
_SHORT = {"north": "n", "south": "s", "east": "e", "west": "w", "doutor": "", "professor": "prof"}
_ONE_CROSSING_M = 150  # a divided road meets another at several corners

_Key = tuple[str, str]
"""A street's own name, and its kind."""


def split_crossing(text: str) -> list[str]:
    """The two streets, or nothing. What follows a line break or a comma is the town."""
    text = re.split(r"[\n,]", text, maxsplit=1)[0]
    splits = (joins.split(text, maxsplit=1) for joins in (_CLEAR_JOINS, _WORD_JOINS))
    return next((parts for parts in splits if len(parts) == 2 and all(parts)), [])


class Crossings:
    def __init__(self, network: Network) -> None:
        self._xy, segments = network.corner_xy, network.segments
        self._corners: dict[_Key, set[int]] = defaultdict(set)
        keys = [_key(name) for name in segments.names]
        names, ends = segments.name[segments.drivable], segments.ends[segments.drivable]
        for name, pair in zip(names.tolist(), ends.tolist(), strict=True):
            self._corners[keys[name]].update(pair)
            self._corners[keys[name][0], ""].update(pair)

    def find(self, text: str) -> int | None:
        """None also where the streets meet in more than one place."""
        keys = {key for key in map(_key, split_crossing(text)) if key[0]}
        if len(keys) != 2:
            return None
        corners = sorted(set.intersection(*map(self._on_street, keys)))
        one_place = corners and np.ptp(self._xy[corners], axis=0).max() <= _ONE_CROSSING_M
        return corners[0] if one_place else None

    def _on_street(self, key: _Key) -> set[int]:
        """Logs often leave out, or mistake, whether a road is a street or an avenue."""
        return self._corners.get(key) or self._corners.get((key[0], ""), set())


def _key(name: str) -> _Key:
    """Both "AV. DR. JOÃO" and "Avenida Doutor João" give ("joao", "av")."""
    words = [_SHORT.get(word, word.lstrip("0")) for word in plain_words(name).split()]
    own = [word for word in words if word and word not in _KIND_OF and word not in _PARTICLES]
    kind = next((_KIND_OF[word] for word in words if word in _KIND_OF), "")
    return " ".join(own or words[:1]), kind
