"""Which of the town's streets a name means, allowing for the ways in which logs spell it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from patrolcube.wording.spelling import plain_words


def _first_of(groups: str) -> dict[str, str]:
    """From each spelling to the first in its group."""
    return {word: group.split()[0] for group in groups.split(",") for word in group.split()}


def _counting(words: str, start: int = 1, step: int = 1) -> dict[str, int]:
    groups = enumerate(words.split())
    return {word: start + step * place for place, group in groups for word in group.split("/")}


_KINDS_AFTER = _first_of(
    "st str street,av ave avenue,blvd bl blv boulevard,rd road,dr drv drive,wy way,ln lane,"
    "ct crt court,pl place,ter te terr terrace,hwy hw hy highway,pkwy pky pw parkway,sq square,"
    "cir ci cr circle,aly alley,trl tr trail,fwy frwy freeway,expy expwy expressway,loop lp,"
    "cres crescent,plz plaza,tpke turnpike,cv cove,xing crossing,gdns gardens,close,path,walk"
)
_KINDS_BEFORE = _first_of(
    "av ave avd avda avenue avenida,blvd blvr boulevard bulevar,hwy highway,rte rt route ruta,"
    "r rua,tv trav travessa,al alameda,pca pc praca,rod rodovia,estr est estrada,lg lgo largo,"
    "bc beco,vd viaduto,c cl cll calle,cra cr kr kra carrera,pje psje pasaje,calz calzada,"
    "pso paseo,plz pza plaza,ctra carr carretera,cam camino,priv privada,cda cerrada,jr jiron,"
    "dg diag diagonal,cjon callejon,prol prolongacion,st street"
)
del _KINDS_BEFORE["st"]  # which is Saint there
_KINDS_EITHER_SIDE = frozenset({"avenida", "calle", "rua", "travessa"})  # "5a Avenida"
_DIRECTIONS = _first_of(
    "n north norte nte,s south sur sul,e east este leste oriente ote,w west oeste poniente pte,"
    "ne northeast,nw northwest,se southeast,sw southwest"
)
_TITLES = _first_of(
    "s st saint san sao santo santa sto sta,dr dra doctor doutor doutora,prof profa professor "
    "professora profesor,pres pdte presidente president,gen gral gal general,cel cnel coronel,"
    "mal mcal marechal mariscal,gov gob governador gobernador,sen senador,dep deputado diputado,"
    "ver vereador,pref prefeito,pe padre,d dom don dona,cap capitao capitan,ten tte tenente "
    "teniente,maj major,sgt sgto sargento,alm almirante,brig brigadeiro,eng ing engenheiro "
    "ingeniero,lic licenciado,min ministro,des desembargador,com comendador,cons conselheiro,"
    "visc visconde,br barao,mons monsenhor,n nsa nossa ntra nuestra,sra senhora senora,jr junior"
)
_SHORT = _TITLES | _first_of("mt mount,ft fort,pt point,hts heights,ctr center centre,pk park")
_PARTICLES = {"the", "of", "de", "da", "do", "das", "dos", "del", "la", "las", "los", "el"}
_NUMBERS = (
    _counting(
        "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth "
        "thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth"
    )
    | _counting("one two three four five six seven eight nine ten")
    | _counting(
        "um/uno dois/dos tres quatro/cuatro cinco seis sete/siete oito/ocho nove/nueve dez/diez "
        "onze/once doze/doce treze/trece catorze/quatorze/catorce quinze/quince "
        "dezesseis/dieciseis dezessete/diecisiete dezoito/dieciocho dezenove/diecinueve "
        "vinte/veinte veintiuno veintidos veintitres veinticuatro veinticinco veintiseis "
        "veintisiete veintiocho veintinueve trinta/treinta"
    )
    | _counting(
        "primeiro/primeira/primero/primera segundo/segunda terceira/tercera quarta/cuarta quinta "
        "sexta setima/septima oitava/octava nona/novena decima"
    )
    | _counting("ii iii iv", 2)
    | _counting("vi vii viii ix", 6)
    | _counting("xi xii xiii xiv xv xvi xvii xviii xix xx xxi xxii xxiii xxiv xxv", 11)
    | _counting(
        "twenty/twentieth thirty/thirtieth forty/fortieth fifty/fiftieth sixty/sixtieth "
        "seventy/seventieth eighty/eightieth ninety/ninetieth",
        20,
        10,
    )
)
_ORDINAL = re.compile(r"0*(\d+)(?:st|nd|rd|th|er|r[ao]|d[ao]|t[ao]|m[ao]|v[ao]|n[ao]|o)?")
_SHORTEST_MISSPELT = 6  # letters; shorter names are too often one letter from another


class StreetName(NamedTuple):
    """Both "N. SIXTH STREET" and "North 6th St" are ("6",), "st", "n"."""

    words: tuple[str, ...]
    kind: str
    direction: str


class Match(NamedTuple):
    streets: frozenset[StreetName]
    exact: bool
    """False where the name had to be taken as shortened or misspelt."""


def read_name(text: str) -> StreetName:
    words = plain_words(re.sub(r"[ºª°]", " ", text)).split()
    direction = kind = ""
    # "West St" and "Avenue N" are named by their direction, so a name must be left over.
    for end in (-1, 0):
        rest = words[:-1] if end else words[1:]
        if not _only_kinds(rest) and words[end] in _DIRECTIONS:
            direction, words = _DIRECTIONS[words[end]] + direction, rest
    while len(words) > 1 and words[-1] in _KINDS_AFTER:
        kind = _KINDS_AFTER[words.pop()]  # some logs say it twice: "4TH STREET ST"
    if not kind and len(words) > 1:
        if words[0] in _KINDS_BEFORE:
            kind = _KINDS_BEFORE[words.pop(0)]
        elif words[-1] in _KINDS_EITHER_SIDE:
            kind = _KINDS_BEFORE[words.pop()]
    return StreetName(_own_words(words), kind, direction)


class StreetNames:
    """The names of a town's streets."""

    def __init__(self, names: Iterable[StreetName]) -> None:
        self._names = {name for name in names if name.words}
        self._by_letters = _index((name, ["".join(name.words)]) for name in self._names)

    def matches(self, text: str) -> list[Match]:
        """The streets that a name may mean, the closest reading first."""
        name = read_name(text)
        letters = "".join(name.words)
        found = [Match(streets, True) for streets in _narrowed(self._by_letters.get(letters), name)]
        if name.words and not found:
            similar = self._shortened(name) or self._misspelt(letters)
            found = [Match(streets, False) for streets in _narrowed(similar, name)]
        if not found and (head := _up_to_kind(text)):
            return self.matches(head)
        return found

    def _shortened(self, name: StreetName) -> set[StreetName]:
        """Either the log or the street file may have the shorter form."""
        words = _untitled(name.words)
        found = self._by_untitled.get("".join(words)) or self._by_short_form.get("".join(words))
        return found or _gathered(self._by_untitled, _short_forms(words))

    def _misspelt(self, letters: str) -> set[StreetName]:
        """Names with one letter added, dropped, changed or moved."""
        return _gathered(self._by_slip, _slips(letters))

    @cached_property
    def _by_untitled(self) -> dict[str, set[StreetName]]:
        return _index((name, ["".join(_untitled(name.words))]) for name in self._names)

    @cached_property
    def _by_short_form(self) -> dict[str, set[StreetName]]:
        """A person's street also goes by the surname."""
        untitled = ((name, _untitled(name.words)) for name in self._names)
        return _index((name, [*_short_forms(words), words[-1]]) for name, words in untitled)

    @cached_property
    def _by_slip(self) -> dict[str, set[StreetName]]:
        return _index((name, _slips("".join(name.words))) for name in self._names)


def _only_kinds(words: list[str]) -> bool:
    return all(word in _KINDS_AFTER for word in words) or (
        len(words) == 1 and words[0] in _KINDS_BEFORE
    )


def _own_words(words: list[str]) -> tuple[str, ...]:
    """With numbers in figures, titles shortened and particles dropped."""
    own: list[str] = []
    tens = 0
    for place, word in enumerate(words):
        # "dos" is two in "Calle Dos de Mayo", but not in "Rua dos Andradas".
        if word == "dos" and not tens and words[place + 1 : place + 2] not in ([], ["de"]):
            continue
        if value := _NUMBERS.get(word):
            if tens and value < 10:
                value += int(own.pop())
            own.append(str(value))
            tens = value if value >= 20 and value % 10 == 0 else 0
        elif not (word in _PARTICLES or (tens and word in ("e", "y"))):
            own.append(
                figures[1] if (figures := _ORDINAL.fullmatch(word)) else _SHORT.get(word, word)
            )
            tens = 0
    return tuple(own or words)


def _untitled(words: tuple[str, ...]) -> tuple[str, ...]:
    """Also without the letter of "5a", which may be an ordinal's."""
    kept = (re.sub(r"(?<=\d)a$", "", word) for word in words if word not in _TITLES)
    return tuple(kept) or words


def _short_forms(words: tuple[str, ...]) -> list[str]:
    """For Martin Luther King: M L King, Martin L King, Martin King and MLK."""
    if len(words) < 2 or any(word[0].isdigit() for word in words):
        return []
    first, *middle, last = words
    initials = "".join(word[0] for word in middle)
    forms = [first[0] + initials + last]
    if middle:
        forms += [first + initials + last, first + last, first[0] + initials + last[0]]
    return forms


def _slips(letters: str) -> list[str]:
    """The name, and the name less each letter in turn. Numbers must be exact."""
    if len(letters) < _SHORTEST_MISSPELT or not letters.isalpha():
        return []
    return [letters[:place] + letters[place + 1 :] for place in range(len(letters) + 1)]


def _narrowed(streets: set[StreetName] | None, name: StreetName) -> Iterator[frozenset[StreetName]]:
    """Those of its own kind and direction first, since logs often drop or mistake them."""
    facing = {s for s in streets or () if not name.direction or s.direction in ("", name.direction)}
    of_kind = {s for s in facing if not name.kind or s.kind in ("", name.kind)}
    closest = {s for s in of_kind if s.direction == name.direction}
    return iter(dict.fromkeys(frozenset(group) for group in (closest, of_kind, facing) if group))


def _up_to_kind(text: str) -> str:
    """Drops what follows the name: "Oak St N Apt 4 Springfield" gives "oak st n"."""
    words = plain_words(text).split()
    for end in range(len(words) - 1, 1, -1):
        if words[end - 1] in _KINDS_AFTER:
            with_direction = words[end] in _DIRECTIONS and end + 1 < len(words)
            return " ".join(words[: end + with_direction])
    return ""


def _index(keys: Iterable[tuple[StreetName, list[str]]]) -> dict[str, set[StreetName]]:
    index = defaultdict(set)
    for name, its_keys in keys:
        for key in its_keys:
            index[key].add(name)
    return index


def _gathered(index: dict[str, set[StreetName]], keys: list[str]) -> set[StreetName]:
    return {name for key in keys for name in index.get(key, ())}
