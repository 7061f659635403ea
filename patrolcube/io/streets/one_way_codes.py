"""The codings of a one-way column. Each is settled once, from all of the column's values."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from enum import Enum

from patrolcube.wording.spelling import plain_heading


class Flow(Enum):
    AS_DRAWN = 1
    AGAINST = -1
    BOTH = 0
    NEITHER = None


# These could be in a column about anything.
_SHORT_CODES = {
    Flow.AS_DRAWN: "1 yes y true f sim s si verdadeiro verdadero with w o ow positive +",
    Flow.AGAINST: "-1 t against a r negative -",
    Flow.BOTH: "0 no n false falso b both tw nao none null na reversible alternating",
}
_FLOW_OF_CODE = {code: flow for flow, codes in _SHORT_CODES.items() for code in codes.split()}
_PHRASES = (  # the first that fits decides
    (Flow.NEITHER, r"^(closed|cerrad[oa]|fechad[oa]|interditad[oa]|notravel|neither)"),
    (Flow.BOTH, r"(two|2|both)(way|dir)|^bidir|dupl[oa]|doble|do(i?s)sentidos|^amb[oa]s|idaev"),
    (Flow.AGAINST, r"^tf$|tofrom|against|opposite|revers[eo]|backward|invers|contra|decre[sc]"),
    (Flow.AS_DRAWN, r"^ft$|fromto|(one|1)way$|forward|digiti[sz]|^unidir|unic[oa]$|u[nm]sentido"),
    (Flow.AS_DRAWN, r"^(increas|cres?c[ie]|dire[c]?to$)"),
)
_BEARINGS = {  # in degrees from north
    code: 45 * eighth
    for eighth, codes in enumerate(
        (
            "n north norte",
            "ne northeast nordeste noreste",
            "e l east leste este",
            "se southeast sudeste sureste",
            "s south sul sur",
            "sw so southwest sudoeste suroeste",
            "w o west oeste",
            "nw northwest noroeste",
        )
    )
    for code in codes.split()
}
_ALSO_RULES = {"n", "s", "w", "o", "l"}  # no, sim, with, one-way
_WIDEST_ANGLE = 80


def flows(values: Counter[str]) -> dict[str, Flow]:
    """What each value means, where that is known. `values` counts the blanks too."""
    plain = {value: _plain(value) for value in values if value}
    codes = set(plain.values())
    short = dict(_FLOW_OF_CODE)
    if codes <= {"t", "f"}:
        short |= {"t": Flow.AS_DRAWN, "f": Flow.BOTH}
    elif _t_is_two_way(codes):
        short["t"] = Flow.BOTH
    compass = _bearings(values)
    found = {
        value: flow
        for value, code in plain.items()
        if value not in compass and (flow := short.get(code) or _phrase(code))
    }
    if codes & {"ft", "tf"} and not codes & {"y", "yes"}:
        # Esri's N closes a street. Where it is the usual value, though, it can only mean "no".
        noes = [value for value, code in plain.items() if code == "n"]
        two_way = values[""] + sum(values[v] for v, flow in found.items() if flow is Flow.BOTH)
        if 2 * sum(values[value] for value in noes) < two_way:
            found |= dict.fromkeys(noes, Flow.NEITHER)
    return found


def flows_by_row(cells: list[str], drawn: Sequence[float] | None) -> list[Flow | None]:
    """None where a cell is not understood. `drawn` is each line's bearing, from end to end."""
    values = Counter(cells)
    coded, compass = flows(values), _bearings(values)
    if drawn is None or not compass:
        return list(map(coded.get, cells))
    return [
        _along(compass[cell], bearing) if cell in compass else coded.get(cell)
        for cell, bearing in zip(cells, drawn, strict=True)
    ]


def bearing_of(value: str) -> int | None:
    """In degrees from north, for such as "N", "EB" or "Southbound"."""
    return _BEARINGS.get(re.sub(r"^oneway|(b|bound|only)$", "", plain_heading(value)))


def _bearings(values: Counter[str]) -> dict[str, int]:
    """The values that are points of the compass, if the column is coded so."""
    found = {value: bearing for value in values if (bearing := bearing_of(value)) is not None}
    codes = set(map(_plain, values))
    is_west = "w" in codes and not codes & {"a", "t"}
    if not is_west and _ALSO_RULES.issuperset(map(_plain, found)):
        return {}
    # Most of a town's streets do not run north, so there N is "no".
    return {v: b for v, b in found.items() if _plain(v) != "n" or 2 * values[v] <= values.total()}


def _along(bearing: float, drawn: float) -> Flow | None:
    """None for a line that runs across the bearing, or in a ring."""
    cosine = math.cos(math.radians(bearing - drawn))
    if abs(cosine) > math.cos(math.radians(_WIDEST_ANGLE)):
        return Flow.AS_DRAWN if cosine > 0 else Flow.AGAINST
    return None


def _t_is_two_way(codes: set[str]) -> bool:
    """T is "to" beside F for "from", but "two-way" beside W and A, F and R, or O."""
    others = {_FLOW_OF_CODE.get(code) or _phrase(code) for code in codes - {"t"}}
    if codes & {"w", "a", "o"}:
        return True
    return Flow.BOTH not in others and (Flow.AGAINST in others or "f" not in codes)


def speaks_for_itself(values: Counter[str]) -> bool:
    """Whether these are one-way rules under any heading, as FT, TF and B are."""
    spelt_out = {_phrase(_plain(value)) for value in values}
    return bool(spelt_out & {Flow.AS_DRAWN, Flow.AGAINST}) and len({*flows(values).values()}) > 1


def _plain(value: str) -> str:
    return "-" * value.startswith("-") + plain_heading(value.removesuffix(".0")) or value


def _phrase(code: str) -> Flow | None:
    return next((flow for flow, pattern in _PHRASES if re.search(pattern, code)), None)
