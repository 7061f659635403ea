"""Street names that a file gives in parts, as N, Alder and St in columns of their own."""

import re
from collections import Counter
from functools import cache

from patrolcube.io.streets.columns import OF_ANOTHER_STREET, Columns, StreetColumns
from patrolcube.io.streets.one_way_codes import bearing_of
from patrolcube.io.streets.road_classes import are_name_endings, mentions_a_street
from patrolcube.wording.spelling import plain_heading, plain_words

_PREFIX, _KIND_BEFORE, _NAME, _KIND_AFTER, _SUFFIX = range(5)
_WRITTEN_FIRST = re.compile(r"r|rua|avenida|travessa|calle|carrera|jiron|pasaje")
_MOST_VALUES = 100


def name_parts(columns: Columns, chosen: StreetColumns) -> list[str]:
    """The headings that make up a name, in order. Parts that the names already have are left."""
    if not chosen.name:
        return []
    names, parts = columns[chosen.name], {_NAME: chosen.name}
    distinct = set(names) - {""}
    are_bare = 2 * sum(map(mentions_a_street, distinct)) < len(distinct)
    for heading, cells in columns.items():
        if heading not in (chosen.name, chosen.one_way, chosen.road_class):
            place = _place(plain_heading(heading), Counter(filter(None, cells)), are_bare)
            if place is not None and not _is_repeated(cells, names):
                parts.setdefault(place, heading)
    return [parts[place] for place in sorted(parts)]


def _place(heading: str, values: Counter[str], names_are_bare: bool) -> int | None:
    if not 0 < len(values) <= _MOST_VALUES or OF_ANOTHER_STREET.search(heading):
        return None
    is_before = bool(re.search("pre|pfx|prd", heading))
    if sum(n for value, n in values.items() if bearing_of(value) is None) <= values.total() / 10:
        if re.search("suf|sfx|pos|quad", heading):
            return _SUFFIX
        is_bare_direction = names_are_bare and re.fullmatch(r"(st|street)?dir\w*", heading)
        return _PREFIX if is_before or is_bare_direction else None
    if names_are_bare and are_name_endings(values):
        is_before = is_before or any(_WRITTEN_FIRST.fullmatch(plain_words(v)) for v in values)
        return _KIND_BEFORE if is_before else _KIND_AFTER
    return None


def _is_repeated(parts: list[str], names: list[str]) -> bool:
    """Whether most names hold their part already, perhaps as North for N."""
    meaning = cache(lambda word: word if bearing_of(word) is None else bearing_of(word))
    pairs = {(part, name) for part, name in zip(parts, names, strict=True) if part and name}
    held = sum(meaning(plain_words(p)) in map(meaning, plain_words(n).split()) for p, n in pairs)
    return 2 * held > len(pairs)
