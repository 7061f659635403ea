"""Places a call by its address: a house or block number, a crossing, or a short street."""

import math
import re
from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache
from itertools import combinations, product
from typing import NamedTuple

from patrolcube.io.calls.places.gazetteer import SHORT_STREET_M, Gazetteer
from patrolcube.io.calls.places.street_names import Match
from patrolcube.solver.town.network import Network

_LONGEST_ADDRESS = 200
_REMEMBERED = 200_000
_MOST_STREETS = 4
_CLAUSES = re.compile(r"\s*(?:[\n,;:()]|\s-\s)\s*")
_CALLE = re.compile(r"(^|\s[xy]\s|\scon\s)c/\s*")  # elsewhere, "c/" is "com" or "con"
_SLASH = r"(?!(?<=\bs)/n[oº]?$)(?!(?<=\b1)/2\b)/"  # not in "s/n" or "12 1/2"
_SIGNS = rf"[&×@\\+|]|(?<=\s)c/|{_SLASH}"
_CLEAR_WORDS = r"and|at|between|btwn?|entre|(?:esq\.?|esquina|cruzamento|cruce)(?: (?:co[mn]|c/))?"
_JOINS = re.compile(rf"\s*(?:{_SIGNS}|\s(?:{_CLEAR_WORDS})\s)\s*")
_DOUBTFUL_JOINS = re.compile(r"\s(?:x|com|con|y|e|-)\s")  # these are also parts of names
_LEAD_IN = re.compile(
    r"^(?:(?:corner|intersection) of|(?:esquina|cruzamento|cruce)(?: d[aeo])?)\s+"
)
_NUMBER_FIRST = re.compile(
    r"(?P<number>\d{1,6}|(?=xx))(?P<masked>x{1,3}|\*{1,3})?(?:[a-z]|\s?-\s?\d+| 1/2)?"
    r"(?P<block>[\s-]*(?:block|blk|blo?c?k?\.)(?: of)?)?\s+(?P<street>\S.*)"
)
_NUMBER_AFTER = re.compile(
    r"(?:[\s,]+(?:(?:n|no|nro|num|n[uú]mero|al|altura)\b[.°º]*|n[°º]\.?)?|\s*#)\s*"
    r"(?P<number>\d{1,2}\.\d{3}|\d{1,6})[a-z]?\b"
)
_NO_NUMBER = re.compile(r"[\s,]+(?:s/?n[°ºo]?|sem n[uú]mero|sin n[uú]mero)\b.*|\s+(?:apt|unit)\b.*")
_GRID_ADDRESS = re.compile(r"(.+?)\s*(?:#|\bn[o°º]\.?)\s*(\d+ ?[a-z]?)\s*-\s*\d+")


class PlacedBy(IntEnum):
    """What an address was placed by."""

    NOTHING = 0
    LONG_STREET = 1
    """The street is known, but not where along it, so the call is not placed."""
    SHORT_STREET = 2
    NUMBER = 3
    CROSSING = 4


class Located(NamedTuple):
    by: PlacedBy
    x: float = math.nan
    y: float = math.nan
    exact: bool = True
    """False where a street's name had to be taken as shortened or misspelt."""


NOT_FOUND = Located(PlacedBy.NOTHING)


class AddressFinder:
    def __init__(self, network: Network) -> None:
        self._town = Gazetteer(network)
        self._matches = lru_cache(_REMEMBERED)(self._find_matches)
        self._crossing = lru_cache(_REMEMBERED)(self._find_crossing)
        self.find = lru_cache(_REMEMBERED)(self._find)

    def _find(self, address: str, cross_street: str = "", house_number: str = "") -> Located:
        """The last two are the cells of columns of their own, where the log has them."""
        text = (address or cross_street)[:_LONGEST_ADDRESS].lower().strip()
        if not text:
            return NOT_FOUND
        if "c/" in text:
            text = _CALLE.sub(r"\1calle ", text)
        if house_number[:1].isdigit():
            numbered = f"{house_number.lower().removesuffix('.0')} {text}"
            if found := self._house(numbered):
                return found
        if found := self._house(text):
            return found
        clauses = _CLAUSES.split(text)
        if found := self._crossing(clauses[0], cross_street.lower()):
            return found
        # The address may follow the name of a shop, and the cross street may follow a comma.
        for clause in clauses[1:3]:
            if found := self._house(clause) or self._crossing(clause, ""):
                return found
        if len(clauses) > 1 and (found := self._crossing(" ".join(clauses[:2]), "", False)):
            return found
        return self._street(clauses[0])

    def _house(self, text: str) -> Located | None:
        # In Colombia, "Calle 45 # 12-30" is 30 metres from Carrera 12.
        grid = _GRID_ADDRESS.match(text) if "-" in text else None
        if grid and (found := self._meeting([grid[1], grid[2]])):
            return found
        for street, numbers in _numbered(text):
            # A looser reading could be another street, on which the number would also be found.
            for streets, exact in self._matches(street)[:1]:
                for number in numbers:
                    if point := self._town.house(streets, number):
                        return Located(PlacedBy.NUMBER, *point, exact)
        return None

    def _find_crossing(self, text: str, cross_street: str, any_join: bool = True) -> Located | None:
        names = _JOINS.split(_LEAD_IN.sub("", text))
        if cross_street:
            names += _JOINS.split(_CLAUSES.split(cross_street[:_LONGEST_ADDRESS])[0])
        names = list(filter(None, names))[:_MOST_STREETS]
        if not names:
            return None
        # "entre A y B" has one clear join and one doubtful one.
        last = names[-1]
        joins = _DOUBTFUL_JOINS.finditer(last) if any_join or len(names) > 1 else ()
        splits = [[*names[:-1], last[: join.start()], last[join.end() :]] for join in joins]
        meetings = filter(None, map(self._meeting, [names, *splits]))
        return max(meetings, key=lambda found: found.exact, default=None)

    def _meeting(self, names: list[str]) -> Located | None:
        """Where any two of the streets meet; or on the first, midway between the other two."""
        if len(names) < 2:
            return None
        streets = list(map(self._named, names))
        found = list(filter(None, (self._pair(*pair) for pair in combinations(streets, 2))))
        if len(found) == 2 and math.dist(found[0][1:3], found[1][1:3]) <= SHORT_STREET_M:
            one, other = found
            x, y = (one.x + other.x) / 2, (one.y + other.y) / 2
            return Located(PlacedBy.CROSSING, x, y, one.exact and other.exact)
        return found[0] if found else None

    def _pair(self, first: list[Match], second: list[Match]) -> Located | None:
        town = self._town
        pairs = [(a, b) for a, b in product(first, second) if a.streets.isdisjoint(b.streets)]
        if not pairs:
            return None
        met = next(((a, b) for a, b in pairs if town.meet(a.streets, b.streets)), None)
        one, other = met or pairs[0]
        point = (town.crossing if met else town.near_miss)(one.streets, other.streets)
        return Located(PlacedBy.CROSSING, *point, one.exact and other.exact) if point else None

    def _street(self, text: str) -> Located:
        for streets, exact in self._named(text)[:1]:
            if not (point := self._town.middle(streets)):
                return Located(PlacedBy.LONG_STREET)
            # With no number or crossing to bear it out, a near match is not enough.
            if exact:
                return Located(PlacedBy.SHORT_STREET, *point)
        return NOT_FOUND

    def _named(self, text: str) -> list[Match]:
        """The street in a text that may also hold a house number."""
        names = [text, *(street for street, _ in _numbered(text))]
        return next(filter(None, map(self._matches, names)), [])

    def _find_matches(self, text: str) -> list[Match]:
        """The street that a text starts with."""
        name = _JOINS.split(_CLAUSES.split(text)[0])[0]
        return self._town.names.matches(_NO_NUMBER.sub("", name))


def _numbered(text: str) -> Iterator[tuple[str, tuple[int, ...]]]:
    """Each way of reading a street and a number. A block is its middle number, else its first."""
    if found := _NUMBER_FIRST.match(text):
        number, block = int(found["number"] or 0), 100 if found["block"] else 0
        if found["masked"]:
            block = 10 ** len(found["masked"])
            number *= block
        yield found["street"], (number + block // 2, number) if block else _known(number)
    for found in _NUMBER_AFTER.finditer(text):
        yield text[: found.start()], _known(int(found["number"].replace(".", "")))


def _known(number: int) -> tuple[int, ...]:
    """Logs write 0 for a number that they do not know."""
    return (number,) if number else ()
