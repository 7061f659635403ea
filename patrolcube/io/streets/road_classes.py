"""What kind of road a line is, from the words and codes in a file's columns."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from patrolcube.io.streets import osm_tags
from patrolcube.io.streets.lines import CLOSED, NOT_A_ROAD
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.spelling import plain_words, word_set

UNBUILT = (
    r"propos|planned|future|unbuilt|not (yet )?(built|constr)|paper|vacated|abandon|under constr"
    r"|^closed|demolished|pro[jy]e[ct]+ad|planejad|en construccion|em (construcao|obras)"
)
_CLASS_WORDS = (  # the first that fits decides
    (CLOSED, UNBUILT),
    (RoadClass.PATH, r"s17[12]0|s18[23]0|pedest|foot|path|trail|walk|stair|step|bike|bicy|cycle"),
    (RoadClass.PATH, r"bridle|greenway|calcad|escad|ciclo|trilha|passarela"),
    (RoadClass.PATH, r"peaton|sender|andador|escal(er|in)"),
    # TIGER's codes for water, rails, boundaries, pipes and runways, then the same in words.
    (NOT_A_ROAD, r"^[chklpr]\d{4}$|rail|^rr$|subway|\b(tram(way)?|metro|train|tre[mn])$"),
    (NOT_A_ROAD, r"ferro|ferrea|ferry|balsa|\briver\b|stream|creek|brook|canal|ditch|drain"),
    (NOT_A_ROAD, r"water|hydro|hidro|shore|coast ?line|\brio\b|riacho|corrego|ribeirao|arr?o[iy]o"),
    (NOT_A_ROAD, r"quebrada|acequia|boundar|(city|county|property) li|\blimites?\b|divisa|lindero"),
    (NOT_A_ROAD, r"pipe|duc?to\b(?<!viaduto)(?<!viaducto)|power|transmis|runway|taxiway|fence"),
    (RoadClass.LOCAL, r"s1640|frontage|marginal"),
    (RoadClass.SERVICE, r"s1500|s17[3458]0|servic|alley|driveway|privat|parking|track|particular"),
    (RoadClass.MOTORWAY, r"s1100|s1630|(free|motor|express|toll)way|interstate|ramp|^(rmp?|fwy)$"),
    (
        RoadClass.MOTORWAY,
        r"(limited|controlled) access|auto ?(pista|via|estrada)|expres+a|rapid[ao]",
    ),
    (RoadClass.COLLECTOR, r"collector|colet|colect|^(co|coll?)$"),
    (RoadClass.MAIN, r"s1200|highway|arteri|major|primar|principal|rodovia|carretera|troncal"),
    (RoadClass.MAIN, r"estrutural|^(ar|art|hi|hwy|a road|main( road)?)$"),
    (RoadClass.COLLECTOR, r"connector|se[cg][ou]ndar|ter[ct]iar|^b road$"),
    (RoadClass.LOCAL, r"s1400|local|residen|minor|neighbo|vecinal|vicinal|cul de sac|^(rs|res)$"),
    (RoadClass.LOCAL, r"\b(street|road|avenue|bridge|rua|avenida|estrada|calle|camino)\b"),
)
_ORDINARY_ENDINGS = word_set(
    "st ave av rd dr ln ct blvd pl cir ter pkwy way avenue drive lane court boulevard place circle "
    "terrace crescent close r rua avenida travessa tv alameda al praca estrada beco viela largo "
    "calle calzada cerrada privada callejon pasaje paseo bulevar camino carrera jiron"
)
_OTHER_ENDINGS = word_set(
    "street road trail trl tr walk path alley aly hwy highway fwy freeway expy ramp loop run pass "
    "row sq square cv cove creek park plaza rodovia rod carretera autopista"
)
_STREET_ABROAD = re.compile(r"(straat|weg|laan|strasse|gasse|gatan|vej)\b|^(rue|via|viale|ulica) ")
# Unlike Trail or Walk, these are never a mere flourish on the name of a street.
_CLASS_OF_ENDING = {
    ending: kind
    for kind, endings in {
        RoadClass.MOTORWAY: "fwy freeway autopista autovia",
        RoadClass.MAIN: "rodovia carretera",
        RoadClass.PATH: "stairs stairway steps footpath escadaria escada escalera escalinata "
        "ciclovia passarela calcadao peatonal andador",
        NOT_A_ROAD: "railroad railway river ferrovia ferrocarril rio corrego arroyo",
    }.items()
    for ending in endings.split()
}

_BOUND = r"(?: (?:[nsew]b?|(?:north|south|east|west)(?: ?bound)?|hwy|highway))*"
_FREEWAY = re.compile(
    rf"^(?:[nsew] )?(?:i|ih|interstate(?: hwy| highway)?) ?\d{{1,3}}[ensw]?{_BOUND}$"
    rf"|\b(?:fwy|frwy|freeway|motorway|tollway){_BOUND}$|^(?:autopista|autovia|autoestrada) "
)
_RAMP = re.compile(r"\b(?:on|off|exit|entrance) ?ramp\b|^ramp(?:$| to | from )| off i ?\d+$")
_RAMP_OF = re.compile(
    r"(?:(?:exit|off) ?ramp from|(?:entrance|on) ?ramp to) (.+)|(.+) o(?:n|ff) ?ramp"
)
_ROUTE = re.compile(r"(?:hwy|highway|route|sr|sh|us) ?(\d+)\b")
_HIGHWAY = re.compile(r"highway|^(hi|hwy)$")
_OFFICIAL_CODE = re.compile(r"S1\d{3}")


@lru_cache(maxsize=4096)
def class_of(value: str) -> int | None:
    """A `RoadClass`, `CLOSED` or `NOT_A_ROAD`; None for a value that is not understood."""
    kinds = [_class_of_one(one) for one in osm_tags.listed(value)]
    # A street with a stretch of steps cannot be driven.
    return max((kind for kind in kinds if kind is not None), default=None)


def _class_of_one(value: str) -> int | None:
    if value.lower() in osm_tags.NOT_WAYS:
        return NOT_A_ROAD
    if (by_osm := osm_tags.road_class({"highway": value.lower()})) is not None:
        return by_osm
    words = plain_words(value)
    return next((kind for kind, pattern in _CLASS_WORDS if re.search(pattern, words)), None)


def are_name_endings(values: Counter[str]) -> bool:
    """Whether a column holds the St, Ave or Rua of each name, which tell nothing of its class."""
    words = Counter[str]()
    for value, count in values.items():
        words[plain_words(value)] += count
    ordinary = words.keys() & _ORDINARY_ENDINGS
    endings = sum(words[word] for word in words.keys() & (_ORDINARY_ENDINGS | _OTHER_ENDINGS))
    varied = len(ordinary) + bool(words.keys() & {"street", "road"}) > 1
    return (varied or any(len(word) < 3 for word in ordinary)) and endings >= 0.6 * words.total()


def hold_street_names(values: Counter[str]) -> bool:
    """Whether most begin or end as the names of streets do."""
    endings = _ORDINARY_ENDINGS | _OTHER_ENDINGS
    words = (plain_words(value).split() for value in values)
    named = sum(len(w) > 1 and not endings.isdisjoint((w[0], w[-1])) for w in words)
    return 2 * named > len(values)


def mentions_a_street(value: str) -> bool:
    """As "Main St NW" and "Oak Street, Springfield" do, but a sentence does not."""
    name = plain_words(value.partition(",")[0])
    words = name.split()
    has_ending = not (_ORDINARY_ENDINGS | {"street", "road"}).isdisjoint(words)
    return (has_ending and 1 < len(words) <= 5) or bool(_STREET_ABROAD.search(name))


class RoadClassifier:
    """Lets a line's name speak where its class does not tell a freeway from a main road."""

    def __init__(self, names: Iterable[str]) -> None:
        ramps = (_RAMP_OF.match(plain_words(name)) for name in set(names) if "ramp" in name.lower())
        self._roads_of_ramps = [ramp[1] or ramp[2] for ramp in ramps if ramp]

    def classify(self, value: str, name: str, ending: str) -> int:
        stated = class_of(value)
        if stated is not None and (stated > RoadClass.LOCAL or _OFFICIAL_CODE.fullmatch(value)):
            return stated
        name, ending = plain_words(name), plain_words(ending)
        is_highway = _HIGHWAY.search(plain_words(value) or ending)
        if (
            _RAMP.search(name)
            or (stated != RoadClass.LOCAL and _FREEWAY.search(name))
            or (is_highway and self._has_ramps(name))
        ):
            return RoadClass.MOTORWAY
        return _CLASS_OF_ENDING.get(ending, RoadClass.LOCAL) if stated is None else stated

    def _has_ramps(self, name: str) -> bool:
        """A highway that ramps are named after is entered only by them."""
        road = _road(name)
        return sum(f"{_road(other)} ".startswith(f"{road} ") for other in self._roads_of_ramps) > 1


def _road(name: str) -> str:
    """The same for "hwy 24 east" and "hwy24 tunnel"."""
    route = _ROUTE.match(name)
    return f"route {route[1]}" if route else name
