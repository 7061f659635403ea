"""Which column of a street file says what, judged by its values with its heading as a clue."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum

from patrolcube.io.file_errors import no_such_column
from patrolcube.io.streets import osm_tags
from patrolcube.io.streets.one_way_codes import Flow, bearing_of, flows, speaks_for_itself
from patrolcube.io.streets.road_classes import (
    are_name_endings,
    class_of,
    hold_street_names,
    mentions_a_street,
)
from patrolcube.io.streets.speed_units import look_like_miles
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.spelling import plain_heading
from patrolcube.wording.words import tr

Columns = Mapping[str, list[str]]


@dataclass(frozen=True, kw_only=True)
class StreetColumns:
    """Headings. None leaves one to be guessed, and the empty string says that there is none."""

    name: str | None = None
    one_way: str | None = None
    speed: str | None = None
    road_class: str | None = None
    mph: bool | None = None
    """Whether speeds that name no unit are in miles an hour."""
    encoding: str | None = None
    """Of the file's text, such as "cp850". None leaves it to the file, or to a guess."""


class _Clue(IntEnum):
    """How much a heading says. The less it does, the more the values must."""

    USUAL = 0
    SUGGESTIVE = 1
    NONE = 2


_USUAL_HEADINGS = {  # the likeliest first
    "name": "fullname stname streetfull fullstreetname street label name streetname roadname "
    "logradouro nomelogradouro nmlogradouro nmlog nome nombre nomvial nombrevia calle rua via ref",
    "one_way": "oneway onewaydir oneway1 direction dir trafdir traveldir flow sentido mao maounica",
    "speed": "maxspeed speedlimit speedlim spdlimit postedspeed freespeed speedkph speedmph speed "
    "mph velocidade velmax velocidad",
    "road_class": "highway fclass mtfcc facilitytype roadclass funcclass class category roadtype "
    "hierarquia classe clase jerarquia tipovia tipovial tipo type",
}
_PLAIN_HINTS = {
    "one_way": r"oneway(?!bi|bu)|1way|sentido|maounica|trafdir|traveldir",
    "speed": r"speed(?!bump|hump|cam)|spd|veloc|^vel|mph|kph|kmh",
    "road_class": r"class|clase|[hj]i?erarq|hierarch|mtfcc",
}
_HINTS = _PLAIN_HINTS | {
    "name": r"^(st|str|street|rd|road|full)n(a?me?)|^no?m(e|bre)?(d[aeo])?(log|rua|via|calle)"
    r"|^name?(of)?(str|rd|road)|(street|road)(name|label)$",
    "road_class": _PLAIN_HINTS["road_class"] + "|type|tipo|categ|kind|func|feat|layer",
}
OF_ANOTHER_STREET = re.compile(
    r"^(frm|to(st|r[od]|n|$)|xst|begin|end(st|n)|alt|alias|old)|from|cross"
)
"""Plain headings such as these name the streets at a block's ends, or a second name."""
_FEWEST_NAMES = 5
_MOST_CODES = 60


def role_labels() -> dict[str, str]:
    return {
        "name": tr("Street name"),
        "one_way": tr("One-way rule"),
        "speed": tr("Speed limit"),
        "road_class": tr("Kind of road"),
    }


def guess_columns(
    columns: Columns, chosen: StreetColumns, *, in_miles: bool | None
) -> StreetColumns:
    """Fill in what the user left open. `in_miles` is the country's custom, or None if unsure."""
    values = {heading: Counter(filter(None, cells)) for heading, cells in columns.items()}
    found: dict[str, str] = {}
    for role, fits in _FITS.items():
        if (heading := getattr(chosen, role)) is None:
            free = (
                (h, c) for h, c in _by_clue(columns, role) if values[h] and h not in found.values()
            )
            heading = next((h for h, clue in free if fits(values[h], clue)), "")
            if role == "one_way" and not heading:
                heading = next((h for h in columns if _is_by_compass(h, values[h])), "")
        elif heading and heading not in columns:
            raise no_such_column(heading, columns)
        found[role] = heading
    mph = _in_mph(found["speed"], columns, in_miles) if chosen.mph is None else chosen.mph
    return replace(chosen, **found, mph=mph)


def names_its_unit(heading: str) -> bool:
    return bool(re.search("mph|kph|kmh", plain_heading(heading)))


def endings_column(columns: Columns) -> str:
    """The heading of the column that holds each name's St, Ave or Rua, if there is one."""
    few = ((heading, Counter(filter(None, cells))) for heading, cells in columns.items())
    return next((h for h, v in few if len(v) <= _MOST_CODES and are_name_endings(v)), "")


def unread_column(columns: Columns, role: str) -> str:
    """A heading that plainly promises this role, above values that cannot be read so."""
    for heading, cells in columns.items():
        if re.search(_PLAIN_HINTS[role], plain_heading(heading)):
            values = Counter(filter(None, cells))
            if len(values) > 1 and not _FITS[role](values, _Clue.SUGGESTIVE):
                return heading
    return ""


def _by_clue(columns: Columns, role: str) -> Iterator[tuple[str, _Clue]]:
    plain = {heading: plain_heading(heading) for heading in columns}
    if role == "name":
        columns = {h: columns[h] for h in columns if not OF_ANOTHER_STREET.search(plain[h])}
    for usual in _USUAL_HEADINGS[role].split():
        yield from ((heading, _Clue.USUAL) for heading in columns if plain[heading] == usual)
    yield from ((h, _Clue.SUGGESTIVE) for h in columns if re.search(_HINTS[role], plain[h]))
    yield from ((heading, _Clue.NONE) for heading in columns)


def _in_mph(heading: str, columns: Columns, in_miles: bool | None) -> bool:
    if names_its_unit(heading):
        return "mph" in plain_heading(heading)
    # OpenStreetMap's `maxspeed` is in km/h everywhere, but others use that heading too.
    if in_miles is None or (in_miles and plain_heading(heading) == "maxspeed"):
        return look_like_miles(columns.get(heading, ()))
    return in_miles


def _share(values: Counter[str], understood: Callable[[str], object]) -> float:
    return sum(count for value, count in values.items() if understood(value)) / values.total()


def _fits_name(values: Counter[str], clue: _Clue) -> bool:
    if clue is _Clue.NONE:
        named = sum(map(mentions_a_street, values))
        return len(values) >= _FEWEST_NAMES and (
            hold_street_names(values) or 3 * named > len(values)
        )
    return not all(value.isdecimal() for value in values)


def _fits_one_way(values: Counter[str], clue: _Clue) -> bool:
    if len(values) > _MOST_CODES:
        return False
    known = _share(values, flows(values).get)
    if clue is _Clue.NONE:
        return known >= 0.9 and speaks_for_itself(values)
    return known >= (0.9 if clue is _Clue.USUAL else 0.5)  # "direction" may be the N or S of a name


def _is_by_compass(heading: str, values: Counter[str]) -> bool:
    """Whether it gives the way that traffic goes as N or "Eastbound", and not part of a name."""
    plain = plain_heading(heading)
    is_plain = bool(re.search(_PLAIN_HINTS["one_way"], plain))
    if not values or not (is_plain or plain in _USUAL_HEADINGS["one_way"].split()):
        return False
    coded = flows(values)
    of_traffic = Flow.BOTH in coded.values() or any(
        re.search("(b|bound)$", plain_heading(value)) for value in values
    )
    known = _share(values, lambda value: value in coded or bearing_of(value) is not None)
    return known >= 0.9 and (is_plain or of_traffic)


def _fits_speed(values: Counter[str], clue: _Clue) -> bool:
    if clue is _Clue.NONE:
        return _share(values, re.compile(r"\d+ ?(mph|km/?h|kph)", re.IGNORECASE).fullmatch) >= 0.9
    return clue is _Clue.USUAL or any(map(osm_tags.speed_kph, values))


def _fits_road_class(values: Counter[str], clue: _Clue) -> bool:
    if (clue is not _Clue.USUAL and len(values) > _MOST_CODES) or are_name_endings(values):
        return False
    kinds = {class_of(value) for value in values} - {None}
    known = _share(values, lambda value: class_of(value) is not None)
    if clue is _Clue.USUAL:
        return bool(kinds)
    has_streets = not kinds.isdisjoint((RoadClass.LOCAL, RoadClass.COLLECTOR, RoadClass.MAIN))
    if _share(values, lambda value: class_of(value) == RoadClass.PATH) >= 0.5:
        return False  # more likely it tells which streets have cycle lanes or pavements
    if clue is _Clue.SUGGESTIVE:
        return has_streets and known >= 0.5
    return has_streets and len(kinds) > 1 and known >= 0.9 and not _looks_like_names(values)


def _looks_like_names(values: Counter[str]) -> bool:
    """As in "River Road" and "Mill Street", where a kind of road would recur."""
    return 2 * len(values) > values.total() and hold_street_names(values)


_FITS = {
    "name": _fits_name,
    "one_way": _fits_one_way,
    "speed": _fits_speed,
    "road_class": _fits_road_class,
}
