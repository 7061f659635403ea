"""Which columns of a call log say where its calls are.

A column is judged by whether its values fall on the town. Its heading only settles a tie, or
stands in where there is no town to try them on.
"""

import re
from collections.abc import Callable, Sequence
from itertools import islice

import numpy as np

from patrolcube.io.calls.headings import Columns, has_word, heading_words
from patrolcube.io.calls.places.addresses import AddressFinder, PlacedBy
from patrolcube.io.calls.places.coordinates import Coordinates, is_placeholder, split_pair
from patrolcube.io.calls.places.frames import Fit, possible_fits
from patrolcube.io.calls.places.street_names import read_name
from patrolcube.io.projection import LON_LAT
from patrolcube.solver.arrays import Floats
from patrolcube.solver.town.network import Network

ADDRESS_ROLES = ("crossing", "cross_street", "house_number")

_ROWS_TRIED = 300
_CELLS_GLANCED_AT = 20
_MOST_COLUMNS = 100
_MOST_STREETS = 6  # columns; every pair of them is tried
_LEAST_SHARE = 0.25  # of a column's values, where its heading gives no clue
_CLUE_WEIGHT, _ELSEWHERE_WEIGHT, _NEIGHBOUR_WEIGHT = 1.3, 0.3, 1.1
_MOSTLY = 0.8
_LEAST_SPREAD = 0.005  # of the town's width
_SAME_PLACE_M = 250
_WORTH = {
    PlacedBy.NOTHING: 0,
    PlacedBy.LONG_STREET: 0.2,
    PlacedBy.SHORT_STREET: 0.3,
    PlacedBy.NUMBER: 1,
    PlacedBy.CROSSING: 1,
}

_X = r"longitud|\b(lon|long|lng|x|easting|leste|este)\b|(lon|lng)$|^(geo|map|utm|coord)x|^xcoord"
_Y = r"latitud|\b(lat|y|northing|norte)\b|lat$|^(geo|map|utm|coord)y|^ycoord"
_AXIS = r"(long|lat)itude?|\b(lon|long|lng|lat)\b", r"(east|north)ing", r"\b[xy]\b"
_POINT = r"geom|wkt|point|coord|loca|ubica"
_ADDRESS = r"addr|street|loca|intersec|ender|logra|\brua\b|direcc|domicil|calle\b|\bvia\b"
_CROSS = r"cross|xst|\bx st|intersec|cruz|cruce|esquina|entre"
_NUMBER = (
    r"house|block|\bblk|altura|exterior|puerta|predial"
    r"|^(st|street|addr|address)? ?(n|no|nr|nro|num|nbr|number|numero)( (do )?(logra|ender).*)?$"
)
_ELSEWHERE = (
    r"station|\bunit|vehicle|avl|hospital|destin|centroid|caller|victim|suspect|home|resid|mail"
    r"|delegacia|viatura|vitima|solicitante|comisaria|unidad|patrulla|denunciante"
)
_DISTRICT = r"city|town|neighbo|district|beat|cidade|municip|bairro|ciudad|comuna|colonia|barrio"


def guess_place_columns(sample: Columns, network: Network | None) -> dict[str, str]:
    """Headings by role: x, y, point, crossing (any address), cross_street and house_number.

    A role with no column is left out. `sample` is some rows' cells, by heading.
    """
    filled = {heading: cells for heading, cells in sample.items() if any(cells)}
    # Every nth row could fall in step with a pattern in the file.
    count = max(map(len, filled.values()), default=0)
    tried = np.sort(np.random.default_rng(0).permutation(count)[:_ROWS_TRIED]).tolist()
    columns = {heading: [cells[row] for row in tried] for heading, cells in filled.items()}
    numbers = _those(columns, _are_numbers)
    pairs = _those(columns, lambda cells: sum(any(split_pair(c)) for c in cells) > len(cells) / 5)
    texts = _those(columns, lambda cells: any(re.search(r"[^\W\d]{2}", cell) for cell in cells))
    if network is None:
        return _named_coordinates(numbers, pairs) | _named_address(texts)
    coordinates = _fitting_pair(numbers, network) | _fitting_point(pairs, network)
    address, share = _fitting_address(columns, texts, network)
    if not coordinates and share < 0.5:
        # Reading them lets the import say that they lie far from the town.
        coordinates = _named_coordinates(numbers, pairs)
    return coordinates | address or _named_address(texts)


def rival_coordinates(
    sample: Columns, x: str, y: str, network: Network
) -> tuple[str, str, float] | None:
    """Another pair of columns that fits the town as well, and its median metres from this one."""

    def in_town(*pair: str) -> Floats:
        written = Coordinates.from_columns([sample[heading] for heading in pair])
        xy = np.full(written.values.shape, np.nan)
        if fit := max(possible_fits(written, network), key=lambda fit: fit.rows, default=None):
            rows = fit.within_bounds(written)
            xy[rows] = fit.to_town(written[rows], network)
        return xy

    for pair in _named_pairs([h for h in sample if h not in (x, y)]):
        if _variety(sample[pair[0]]) >= _MOSTLY * _variety(sample[x]):
            own = in_town(x, y)
            apart_m = np.hypot(*(in_town(*pair) - own).T)
            apart_m = apart_m[np.isfinite(apart_m)]
            fits = len(apart_m) > _MOSTLY * np.isfinite(own[:, 0]).sum()
            if fits and np.median(apart_m) > _SAME_PLACE_M:
                return *pair, float(np.median(apart_m))
    return None


def _named_pairs(headings: Sequence[str]) -> list[tuple[str, str]]:
    """An x and a y whose headings differ only in the axis, as "Grid Easting" and its northing."""
    xs, ys = (
        [h for h in headings if has_word(h, axis) and not has_word(h, _ELSEWHERE)]
        for axis in (_X, _Y)
    )
    return [(x, y) for x in xs for y in ys if x != y and _less_axis(x) == _less_axis(y)]


def _less_axis(heading: str) -> str:
    words = heading_words(heading)
    for family, axis in enumerate(_AXIS):
        words = re.sub(axis, f"<{family}>", words)
    return words


def _those(columns: Columns, fits: Callable[[list[str]], bool]) -> Columns:
    """The columns whose first few distinct values pass a test."""
    glances = ((h, list(filter(None, dict.fromkeys(cells)))) for h, cells in columns.items())
    found = (heading for heading, cells in glances if cells and fits(cells[:_CELLS_GLANCED_AT]))
    return {heading: columns[heading] for heading in islice(found, _MOST_COLUMNS)}


def _are_numbers(cells: list[str]) -> bool:
    return bool(Coordinates.from_columns([cells]).filled.mean() >= 0.3)


def _weight(heading: str, clue: str) -> float:
    """How much more, or less, a heading makes its column's values count."""
    if has_word(heading, _ELSEWHERE):
        return _ELSEWHERE_WEIGHT
    return _CLUE_WEIGHT if has_word(heading, clue) else 1


def _variety(cells: Sequence[str]) -> float:
    """Grows slowly with the distinct values: a district's centre is a poorer place than a door."""
    return float(len(set(cells)) ** 0.25)


def _named(columns: Columns, clue: str) -> str | None:
    named = [heading for heading in columns if has_word(heading, clue)]
    return max(named, key=lambda heading: _weight(heading, clue), default=None)


def _named_coordinates(numbers: Columns, pairs: Columns) -> dict[str, str]:
    x, y, point = _named(numbers, _X), _named(numbers, _Y), _named(pairs, _POINT)
    found = {"x": x, "y": y} if x and y and x != y else {}
    return found | ({"point": point or next(iter(pairs))} if pairs else {})


def _named_address(texts: Columns) -> dict[str, str]:
    heading = _named(texts, _ADDRESS) or _named(texts, _CROSS)
    return {"crossing": heading} if heading else {}


def _fitting_pair(numbers: Columns, network: Network) -> dict[str, str]:
    if len(headings := list(numbers)) < 2:
        return {}
    written = Coordinates.from_columns(list(numbers.values()))
    real = np.isfinite(written.values) & ~is_placeholder(written.values)
    named = [has_word(heading, f"{_X}|{_Y}") for heading in headings]
    weight = [_weight(h, f"{_X}|{_Y}") * _variety(cells) for h, cells in numbers.items()]

    pairs = [set(map(headings.index, pair)) for pair in _named_pairs(headings)]

    def shows_a_region(fit: Fit) -> bool:
        """Plain degrees that put many rows out of town are believed over whatever else fits."""
        both = [fit.x_column, fit.y_column]
        filled = real[:, both].all(axis=1).sum()
        plain = set(both) in pairs and fit.frame.is_plainly_in(LON_LAT)
        return bool(plain and filled >= _MOSTLY * len(real) and fit.rows < _MOSTLY * filled)

    def is_credible(fit: Fit) -> bool:
        both = [fit.x_column, fit.y_column]
        if set(both) in pairs:
            return True
        if any(column in pair for column in both for pair in pairs):
            return False
        if all(named[column] for column in both):
            return True
        # Hours, counts and codes would fit a town near its origin, or at whole degrees.
        values = written.values[real[:, both].all(axis=1)][:, both]
        like_codes = ((values % 1 == 0) & (np.abs(values) < 10_000)).all()
        enough = bool(network.crs) and fit.rows >= _LEAST_SHARE * len(values)
        return not like_codes and enough and not _collapses(fit, written)

    def merit(fit: Fit) -> float:
        side_by_side = _NEIGHBOUR_WEIGHT if abs(fit.x_column - fit.y_column) == 1 else 1
        return fit.rows * (weight[fit.x_column] * weight[fit.y_column]) ** 0.5 * side_by_side

    fits = list(filter(is_credible, possible_fits(written, network)))
    best = max([*filter(shows_a_region, fits)] or fits, key=merit, default=None)
    if best is None:
        return {}
    x, y = headings[best.x_column], headings[best.y_column]
    # Headings that are the wrong way round keep their roles, so that the import says so.
    return {"x": y, "y": x} if has_word(x, _Y) and has_word(y, _X) else {"x": x, "y": y}


def _collapses(fit: Fit, written: Coordinates) -> bool:
    """Whether many different numbers all come to one spot, as serial numbers and codes do."""
    inside = written[fit.within_bounds(written)]
    spreads = (
        np.ptp(fit.frame.along(axis, inside)[:, column]) / np.ptp(fit.frame.town[axis])
        for axis, column in enumerate((fit.x_column, fit.y_column))
    )
    varied = len(np.unique(inside.values[:, [fit.x_column, fit.y_column]], axis=0)) > 10
    return varied and bool(max(spreads) < _LEAST_SPREAD)


def _fitting_point(pairs: Columns, network: Network) -> dict[str, str]:
    def merit(heading: str) -> float:
        written = Coordinates.from_pairs(pairs[heading])
        rows = max((fit.rows for fit in possible_fits(written[written.filled], network)), default=0)
        return rows * _weight(heading, _POINT) * _variety(pairs[heading])

    merits = {heading: merit(heading) for heading in pairs}
    return {"point": max(merits, key=merits.__getitem__)} if any(merits.values()) else {}


def _fitting_address(
    columns: Columns, texts: Columns, network: Network
) -> tuple[dict[str, str], float]:
    """The address's columns, and roughly the share of the rows that they place."""
    if not texts:
        return {}, 0
    finder, blank = AddressFinder(network), [""] * len(next(iter(columns.values())))

    def worth(roles: dict[str, str]) -> float:
        cells = (columns.get(roles.get(role, ""), blank) for role in ADDRESS_ROLES)
        return sum(_WORTH[found.by] for found in map(finder.find, *cells)) / len(blank)

    streets = [heading for heading in texts if _holds_streets(heading, texts[heading], finder)]
    alone = {heading: worth({"crossing": heading}) for heading in streets}
    streets = sorted(filter(alone.get, streets), key=lambda heading: -alone[heading])
    del streets[_MOST_STREETS:]
    options = []
    for street in streets:
        roles = {"crossing": street}
        for role, headings in (
            ("cross_street", [h for h in streets if h != street and not has_word(h, _ELSEWHERE)]),
            ("house_number", _number_columns(columns, street)),
        ):
            # The first of equals wins, so a column that places no more rows is not taken.
            roles = max([roles, *(roles | {role: heading} for heading in headings)], key=worth)
        options.append(roles)

    def merit(roles: dict[str, str]) -> float:
        street = roles["crossing"]
        is_second = "cross_street" in roles and has_word(street, _CROSS)
        return worth(roles) * (1 if is_second else _weight(street, f"{_ADDRESS}|{_CROSS}"))

    best = max(options, key=merit, default={})
    return best, worth(best)


def _holds_streets(heading: str, cells: Sequence[str], finder: AddressFinder) -> bool:
    """Districts and people are often named like streets, but have no numbers or crossings."""
    if has_word(heading, f"{_ADDRESS}|{_CROSS}"):
        return True
    distinct = list(filter(None, dict.fromkeys(cells)))[: 3 * _CELLS_GLANCED_AT]
    found = [finder.find(cell).by for cell in distinct]
    if sum(by >= PlacedBy.NUMBER for by in found) >= _LEAST_SHARE * len(found):
        return True
    has_kind = (bool(read_name(cell).kind) for cell in distinct)
    streets = sum(bool(by) and kind for by, kind in zip(found, has_kind, strict=True))
    return streets >= len(found) / 2 and not has_word(heading, _DISTRICT)


def _number_columns(columns: Columns, street: str) -> list[str]:
    """Any small number is found on some street, so the heading or the position must agree."""
    headings = list(columns)
    place = headings.index(street)
    named = [heading for heading in headings if has_word(heading, _NUMBER)]
    beside = [h for h in headings[max(place - 1, 0) : place + 2] if _like_house_numbers(columns[h])]
    by_nearness = sorted(named, key=lambda heading: abs(headings.index(heading) - place))
    return [h for h in by_nearness if h != street and not _counts_up(columns[h])] or beside


def _like_house_numbers(cells: Sequence[str]) -> bool:
    """Too many and too large to be hours, priorities or beats."""
    numbers = {int(cell) for cell in cells if cell.isdecimal() and len(cell) <= 6}
    return len(numbers) > 10 and max(numbers) > 100 and not _counts_up(cells)


def _counts_up(cells: Sequence[str]) -> bool:
    """As the rows' own numbers do, and times of day mostly do."""
    numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) <= 18]
    return len(numbers) > 10 and bool(abs(np.sign(np.diff(numbers)).mean()) > 0.7)
