"""Which columns of a street file say what, and the codings that they use."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from functools import cache

from patrolcube.errors import InputError
from patrolcube.io.streets import osm_tags
from patrolcube.io.streets.lines import Line
from patrolcube.solver.town.network import RoadClass
from patrolcube.spelling import plain_heading, plain_words
from patrolcube.words import tr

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


_HEADINGS = {
    "name": "fullname stname streetfull fullstreetname street label name streetname roadname "
    "logradouro nomelogradouro nmlogradouro nmlog nome nombre nomvial nombrevia calle rua via ref",
    "one_way": "oneway onewaydir oneway1 direction dir trafdir traveldir flow sentido mao maounica",
    "speed": "maxspeed speedlimit speedlim spdlimit postedspeed freespeed speedkph speedmph speed "
    "mph velocidade velmax velocidad",
    "road_class": "highway fclass mtfcc facilitytype roadclass funcclass class category roadtype "
    "hierarquia classe clase jerarquia tipovia tipovial tipo type",
}
_NO_NAME = ("unnamed", "unknown", "no name", "null", "none", "sem nome", "sin nombre")
_DIRECTIONS = {
    1: "1 yes y true f ft oneway forward with sim s si unico maounica unsentido",
    -1: "-1 t tf reverse backward against",
    0: "0 no n false b both tw twoway nao duplo dupla maodupla doble dossentidos none reversible",
}
_DIRECTION_OF = {word: way for way, words in _DIRECTIONS.items() for word in words.split()}
_CLASS_WORDS = {
    RoadClass.PATH: r"s17[12]0|s18[23]0|pedest|foot|path|trail|walk|stair|step|bike|bicy|cycle|"
    r"calcad|escad|ciclo|trilha|peaton|sender|andador|escaler",
    RoadClass.SERVICE: r"s1500|s17[3458]0|service|alley|driveway|privat|parking|track|particular",
    RoadClass.MOTORWAY: r"s1100|s1630|(free|motor|express)way|interstate|ramp|auto(pista|via)",
    RoadClass.MAIN: r"s1200|highway|arterial|major|primar|principal|rodovia|carretera",
    RoadClass.COLLECTOR: r"collector|connector|colet|colect|se[cg][ou]ndar|terciar",
}


def guess_columns(columns: Columns, chosen: StreetColumns, *, in_miles: bool) -> StreetColumns:
    """Fill in what the user left open. `in_miles` is the custom of the country."""
    by_plain = {plain_heading(heading): heading for heading, cells in columns.items() if any(cells)}
    found: dict[str, str] = {}
    for role, usual in _HEADINGS.items():
        if (heading := getattr(chosen, role)) is None:
            likely = (by_plain[name] for name in usual.split() if name in by_plain)
            heading = next((h for h in likely if _fits(role, columns[h])), "")
        elif heading and heading not in columns:
            raise InputError(
                tr(
                    "There is no column “{name}”. The columns are: {headings}.",
                    name=heading,
                    headings=", ".join(columns),
                )
            )
        found[role] = heading
    speed = plain_heading(found["speed"])
    mph = "mph" in speed or (in_miles and not re.search("kph|kmh|maxspeed", speed))
    return StreetColumns(**found, mph=mph if chosen.mph is None else chosen.mph)


def describe(guess: StreetColumns, columns: Columns) -> tuple[str, ...]:
    """What was taken from where, and what could not be understood."""
    labels = role_labels()
    roles = [role.name for role in fields(guess) if role.name in labels]
    used = [f"{labels[role]}: “{getattr(guess, role)}”" for role in roles if getattr(guess, role)]
    notes = [tr("Columns used. {columns}.", columns="; ".join(used))] if used else []
    if guess.speed and guess.mph:
        notes.append(tr("Speeds with no unit were read as miles an hour."))
    if not guess.one_way:
        notes.append(tr("No column gives one-way rules, so every street is two-way."))
    elif unknown := sorted({c for c in columns[guess.one_way] if c and _direction(c) is None}):
        values = ", ".join(unknown[:5])
        notes.append(tr("These one-way values were taken as two-way: {values}.", values=values))
    return tuple(notes)


def role_labels() -> dict[str, str]:
    return {
        "name": tr("Street name"),
        "one_way": tr("One-way rule"),
        "speed": tr("Speed limit"),
        "road_class": tr("Kind of road"),
    }


def line_maker(columns: Columns, guess: StreetColumns) -> Callable[[int, list[int]], Line]:
    """A function from a row, and its points as drawn, to its line."""

    def cell(heading: str | None, row: int) -> str:
        return columns[heading][row] if heading else ""

    yes_or_no = guess.one_way and set(columns[guess.one_way]) <= {"T", "F", ""}
    access = next((heading for heading in columns if heading.lower() == "access"), None)

    def make(row: int, points: list[int]) -> Line:
        rule = cell(guess.one_way, row)
        way = int(rule == "T") if yes_or_no else _direction(rule) or 0
        return Line(
            points[:: way or 1],
            _road_class(cell(guess.road_class, row), cell(access, row)),
            bool(way),
            _name(cell(guess.name, row)),
            speed_kph=osm_tags.speed_kph(cell(guess.speed, row), mph=bool(guess.mph)),
        )

    return make


def levels(columns: Columns, count: int) -> list[int]:
    """Above 0 for a bridge, and below for a tunnel."""
    by_plain = {plain_heading(heading): cells for heading, cells in columns.items()}

    def cells(*names: str) -> list[str]:
        return next((by_plain[name] for name in names if name in by_plain), [""] * count)

    def is_set(cell: str) -> int:
        return plain_words(cell) not in ("", "no", "n", "f", "false", "0", "nao", "none")

    rows = zip(
        cells("layer", "level", "zlevel", "nivel"),
        cells("bridge", "ponte", "viaduto", "puente"),
        cells("tunnel", "tunel"),
        strict=True,
    )
    return [
        (int(layer) if re.fullmatch(r"-?\d", layer) else 0) or is_set(bridge) - is_set(tunnel)
        for layer, bridge, tunnel in rows
    ]


def _fits(role: str, cells: list[str]) -> bool:
    values = Counter(filter(None, cells))
    if role == "one_way":  # "direction" may as well hold the N, S, E or W of a name
        known = sum(n for value, n in values.items() if _direction(value) is not None)
        return known >= 0.9 * values.total() and not {"E", "W"} & set(values)
    if role == "road_class":
        return (
            any(_road_class(value, "") != RoadClass.LOCAL for value in values) or len(values) == 1
        )
    return role != "name" or not all(value.isdecimal() for value in values)


@cache
def _name(cell: str) -> str:
    name = " ".join(osm_tags.listed(cell)[0].split())
    return "" if plain_words(name) in _NO_NAME else name


@cache
def _direction(cell: str) -> int | None:
    return _DIRECTION_OF.get("-" * cell.startswith("-") + plain_heading(cell))


@cache
def _road_class(cell: str, access: str) -> int:
    def one(value: str) -> int:
        tags = {"highway": value.lower()} | (
            {"access": osm_tags.listed(access)[0]} if access else {}
        )
        if (by_osm := osm_tags.road_class(tags)) is not None:
            return by_osm
        words = plain_words(value)
        return next((k for k, p in _CLASS_WORDS.items() if re.search(p, words)), RoadClass.LOCAL)

    return max(map(one, osm_tags.listed(cell)))  # a street with a stretch of steps cannot be driven
