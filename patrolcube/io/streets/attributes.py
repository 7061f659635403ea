"""What the rows of a street file say: each line's name, class, one-way rule and speed."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache, lru_cache

from patrolcube.io.streets import osm_tags
from patrolcube.io.streets.columns import (
    Columns,
    StreetColumns,
    endings_column,
    role_labels,
    unread_column,
)
from patrolcube.io.streets.lines import CLOSED, NOT_A_ROAD, Line, UnknownValues, examples
from patrolcube.io.streets.name_parts import name_parts
from patrolcube.io.streets.one_way_codes import Flow, flows_by_row
from patrolcube.io.streets.road_classes import UNBUILT, RoadClassifier, class_of
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.spelling import plain_heading, plain_words
from patrolcube.wording.words import Routine, tr, tr_count

_NO_NAME = ("unnamed", "unknown", "no name", "null", "none", "sem nome", "sin nombre")
_NO_SPEED = re.compile(r"|0+(\.0*)?|-\d+|null|n/?a", re.IGNORECASE)
_OSM_CLASS_HEADINGS = ("highway", "fclass")
_OTHER_OSM_KINDS = ("waterway", "railway", "aerialway", "barrier", "man_made", "power", "boundary")
_STATUS_HEADING = re.compile(
    r"(st|str|street|rd|road|seg|segment|feat|feature|const|constr|construction|build|built)?"
    r"(status|stat|stage)(code|cd|desc)?|lifecycle\w*|(situacao|situacion|estado)(d[ae])?(via)?"
)
_NOT_THERE = re.compile(rf"{UNBUILT}|^(retired|removed|platted|construction|non ?existent)$")
_NO = ("no", "n", "f", "false", "0", "nao")
_END_LEVEL = re.compile(
    r"(?P<end>f|fr|frm|from|start|t|to|end)(z|z?lev(el)?|z?lvl|elev|grade)(co|code)?"
    r"|(node)?(z|z?lev(el)?|elev)(?P<last>f|from|t|to)"
)
_MOST_LEVELS = 26
_HSTORE_PAIR = re.compile(r'"([^"]+)"=>"([^"]*)"')


class StreetRows:
    """A street file's rows, read through the chosen columns.

    `bearings` tell which way each row's line is drawn, in degrees from north.
    """

    def __init__(
        self, columns: Columns, chosen: StreetColumns, bearings: Sequence[float] | None = None
    ) -> None:
        self._columns, self._chosen = columns, chosen
        count = max(map(len, columns.values()), default=0)
        self._names, self._rules, self._speeds, self._classes, self._endings = (
            columns[heading] if heading else [""] * count
            for heading in (
                chosen.name,
                chosen.one_way,
                chosen.speed,
                chosen.road_class,
                endings_column(columns),
            )
        )
        self._name_parts = name_parts(columns, chosen)
        self._flows = flows_by_row(self._rules, bearings)
        self._status, self._unbuilt = _unbuilt_statuses(columns)
        self._classify = cache(RoadClassifier(self._names).classify)
        self.from_osm = _made_from_osm(columns, chosen)
        self._tags = {
            heading.lower(): cells
            for heading, cells in columns.items()
            if heading.lower().startswith((*osm_tags.RULE_KEYS, *_OTHER_OSM_KINDS, "other_tags"))
            and heading != chosen.one_way
        }
        self._road_classes = list(map(self._road_class, range(count)))

    def line(self, row: int, points: list[int]) -> Line:
        """The row's line, given its points as drawn."""
        if not self._names:  # a file with no columns at all
            return Line(points, self.road_class(row))
        way = self._direction(row)
        speed_kph = osm_tags.speed_kph(self._speeds[row], mph=bool(self._chosen.mph))
        name = _name(self._names[row])
        if name and len(self._name_parts) > 1:
            name = " ".join(filter(None, (_name(self._columns[h][row]) for h in self._name_parts)))
        return Line(points[:: way or 1], self.road_class(row), bool(way), name, None, speed_kph)

    def road_class(self, row: int) -> int:
        return self._road_classes[row] if self._road_classes else RoadClass.LOCAL

    def _road_class(self, row: int) -> int:
        is_unbuilt = self._status and self._columns[self._status][row] in self._unbuilt
        if is_unbuilt or self._flows[row] is Flow.NEITHER:
            return CLOSED
        value = self._classes[row]
        if not self.from_osm:
            return self._classify(value, self._names[row], self._endings[row])
        tags = {"oneway": self._rules[row]} | self._osm_tags(row)
        if not value and ("other_tags" in self._tags or tags.keys() & _OTHER_OSM_KINDS):
            return NOT_A_ROAD
        by_tags = [osm_tags.road_class(tags | {"highway": v}) for v in osm_tags.listed(value)]
        return max(self._classify(value, "", "") if kind is None else kind for kind in by_tags)

    def notes(self) -> tuple[str, ...]:
        """What was taken from where, and what could not be understood."""
        chosen = self._chosen
        headings = {label: getattr(chosen, role) for role, label in role_labels().items()}
        headings[role_labels()["name"]] = "” + “".join(self._name_parts)
        used = [f"{label}: “{heading}”" for label, heading in headings.items() if heading]
        notes: list[str] = []
        if used:
            notes.append(Routine(tr("Columns used. {columns}.", columns="; ".join(used))))
        if self._status:
            notes.append(
                tr(
                    "Lines whose “{name}” is {values} were left out, as streets that do not exist.",
                    name=self._status,
                    values=examples(self._unbuilt),
                )
            )
        if chosen.speed and chosen.mph:
            notes.append(tr("Speeds with no unit were read as miles an hour."))
        if not chosen.one_way and not any(map(self._direction, range(len(self._rules)))):
            notes.append(tr("No column gives one-way rules, so every street is two-way."))
        for role in ("one_way", "speed", "road_class"):
            if not getattr(chosen, role) and (heading := unread_column(self._columns, role)):
                notes.append(
                    tr(
                        "The column “{name}” was not used, as its values were not understood: "
                        "{values}.",
                        name=heading,
                        values=examples(Counter(filter(None, self._columns[heading]))),
                    )
                )
        return (*notes, *self._not_roads(), *self._unknown_values().warnings())

    def _direction(self, row: int) -> int:
        flow = self._flows[row]
        stated = flow.value if flow else None
        set_aside = not self._chosen.one_way and "oneway" in self._tags
        if not self.from_osm or set_aside:
            return stated or 0
        rule = {} if stated is None else {"oneway": str(stated)}
        return osm_tags.direction(self._osm_tags(row) | rule)

    def _osm_tags(self, row: int) -> dict[str, str]:
        """GDAL's export packs the tags that have no column into `other_tags`."""
        tags = {key: osm_tags.listed(c[row])[0] for key, c in self._tags.items() if c[row]}
        packed = dict(_HSTORE_PAIR.findall(tags.pop("other_tags", "")))
        return packed | tags | {"highway": osm_tags.listed(self._classes[row])[0]}

    def _not_roads(self) -> tuple[str, ...]:
        kinds = Counter(
            value or self._endings[row] or self._other_osm_kind(row)
            for row, value in enumerate(self._classes)
            if self.road_class(row) == NOT_A_ROAD
        )
        text = tr_count(
            "{n} line that is not a road ({values}) was left out.",
            "{n:,} lines that are not roads ({values}) were left out.",
            kinds.total(),
            values=examples(kinds),
        )
        return (text,) if kinds else ()

    def _other_osm_kind(self, row: int) -> str:
        tags = self._osm_tags(row)
        return next((kind for kind in _OTHER_OSM_KINDS if kind in tags), "?")

    def _unknown_values(self) -> UnknownValues:
        def failing(cells: list[str], understood: Callable[[str], object]) -> Counter[str]:
            return Counter({v: n for v, n in Counter(cells).items() if v and not understood(v)})

        return UnknownValues(
            one_ways=Counter(
                rule
                for rule, flow in zip(self._rules, self._flows, strict=True)
                if rule and not flow
            ),
            speeds=failing(self._speeds, lambda v: _NO_SPEED.fullmatch(v) or osm_tags.speed_kph(v)),
            driven_classes=failing(self._classes, lambda value: class_of(value) is not None),
        )


def _made_from_osm(columns: Columns, chosen: StreetColumns) -> bool:
    """Then OpenStreetMap's rules hold, such as that a roundabout is one-way."""
    if not chosen.road_class:
        return False
    values = {*columns[chosen.road_class]}
    return (
        chosen.road_class.lower() in _OSM_CLASS_HEADINGS or "osmid" in map(plain_heading, columns)
    ) and any(osm_tags.road_class({"highway": value}) is not None for value in values)


def _unbuilt_statuses(columns: Columns) -> tuple[str, Counter[str]]:
    """The heading of a column that says which streets exist, and its values for those that don't.

    Where that would be most of them, the column is about something else, such as roadworks.
    """
    for heading, cells in columns.items():
        plain = plain_heading(heading)
        if _STATUS_HEADING.fullmatch(plain):
            pattern = _NOT_THERE.pattern
        elif re.fullmatch("(is)?(built|constructed|exists|existing)", plain):
            pattern = f"^({'|'.join(_NO)})$"
        elif re.fullmatch("(is)?(proposed|unbuilt|paper(st|street)?)", plain):
            pattern = "^(yes|y|t|true|1)$"
        else:
            continue
        values = Counter(cells).items()
        unbuilt = Counter({v: n for v, n in values if re.search(pattern, plain_words(v))})
        if 0 < 2 * unbuilt.total() <= len(cells):
            return heading, unbuilt
    return "", Counter()


def end_levels(columns: Columns) -> tuple[list[int], list[int]] | None:
    """The level at each line's start and at its end, from such as F_ZLEV and T_ZLEV.

    The commonest code is the ground, 0. The others only tell levels apart.
    """
    ends: dict[bool, list[str]] = {}
    for heading, cells in columns.items():
        if found := _END_LEVEL.fullmatch(plain_heading(heading)):
            ends.setdefault((found["end"] or found["last"])[0] in "te", cells)
    codes = Counter(cell for cells in ends.values() for cell in cells if cell)
    are_codes = all(re.fullmatch(r"-?\d\d?|[A-Za-z]", code) for code in codes)  # not heights
    if len(ends) < 2 or not are_codes or len(codes) > _MOST_LEVELS:
        return None
    level = {"": 0} | {code: rank for rank, (code, _) in enumerate(codes.most_common())}
    return [level[cell] for cell in ends[False]], [level[cell] for cell in ends[True]]


def levels(columns: Columns, count: int) -> list[int]:
    """Above 0 for a bridge, and below for a tunnel."""
    by_plain = {plain_heading(heading): cells for heading, cells in columns.items()}

    def cells(*names: str) -> list[str]:
        return next((by_plain[name] for name in names if name in by_plain), [""] * count)

    def is_set(cell: str) -> int:
        return plain_words(cell) not in ("", "none", *_NO)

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


@lru_cache(maxsize=4096)
def _name(cell: str) -> str:
    name = " ".join(osm_tags.listed(cell)[0].split())
    return "" if plain_words(name) in _NO_NAME else name
