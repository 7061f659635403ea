"""The codings of a one-way column. Each is settled once, from all of the column's values."""

import re
from collections import Counter
from enum import Enum

from patrolcube.wording.spelling import plain_heading


class Flow(Enum):
    AS_DRAWN = 1
    AGAINST = -1
    BOTH = 0
    NEITHER = None


# These could be in a column about anything.
_SHORT_CODES = {
    Flow.AS_DRAWN: "1 yes y true f sim s si verdadeiro verdadero with w positive +",
    Flow.AGAINST: "-1 t against a negative -",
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
_COMPASS = re.compile(r"[nsew]b|e|(north|south|east|west)(bound)?|norte|su[lr]|[lo]?este")


def flows(values: Counter[str]) -> dict[str, Flow]:
    """What each value means, where that is known. `values` counts the blanks too."""
    plain = {value: _plain(value) for value in values if value}
    codes = set(plain.values())
    short = dict(_FLOW_OF_CODE)
    if any(map(_COMPASS.fullmatch, codes)) or ("w" in codes and not codes & {"a", "t"}):
        short = {code: flow for code, flow in short.items() if code not in ("n", "s", "w")}
    if codes <= {"t", "f"}:
        short |= {"t": Flow.AS_DRAWN, "f": Flow.BOTH}
    found = {
        value: flow for value, code in plain.items() if (flow := short.get(code) or _phrase(code))
    }
    if codes & {"ft", "tf"} and not codes & {"y", "yes"}:
        # Esri's N closes a street. Where it is the usual value, though, it can only mean "no".
        noes = [value for value, code in plain.items() if code == "n"]
        two_way = values[""] + sum(values[v] for v, flow in found.items() if flow is Flow.BOTH)
        if 2 * sum(values[value] for value in noes) < two_way:
            found |= dict.fromkeys(noes, Flow.NEITHER)
    return found


def speaks_for_itself(values: Counter[str]) -> bool:
    """Whether these are one-way rules under any heading, as FT, TF and B are."""
    spelt_out = {_phrase(_plain(value)) for value in values}
    return bool(spelt_out & {Flow.AS_DRAWN, Flow.AGAINST}) and len({*flows(values).values()}) > 1


def _plain(value: str) -> str:
    return "-" * value.startswith("-") + plain_heading(value.removesuffix(".0")) or value


def _phrase(code: str) -> Flow | None:
    return next((flow for flow, pattern in _PHRASES if re.search(pattern, code)), None)
