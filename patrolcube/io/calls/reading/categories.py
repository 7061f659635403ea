"""Which text may leave an import: only the values of a true category, such as a call's type.

A name, a telephone number or a narrative must reach neither the project nor a warning.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from patrolcube.io.calls.headings import has_word, is_blank
from patrolcube.wording.spelling import plain_words, word_set

LONGEST_CALL_SIGN = 16
NAME_WITHHELD = "#"
_FEWEST_USES = 3
_LEAST_REPEATED = 0.7
_LONGEST_LABEL = 80
_PRIVATE = (
    r"narra|comm?ent|remark|\bnotes?\b|\bnotas?\b|memo|\bobs\b|observa|histori|relato|resum"
    r"|summary|synops|free text|phone|telef|\btel\b|fone|celular|e ?mail|plate|placa|addr|endere"
    r"|direcc|domicil|caller|complainant|victim|vitima|suspe|witness|solicitante|denunciante"
)
_NAME = r"name|\bnomes?\b|\bnombres?\b|apellido"
_NAMED_THING = (
    r"type|tipo|natur|offen|crime|delito|categ|class|problem|incid|event|\bcall\b|priori|unit|unid"
    r"|agenc|dispo|status|beat|district|sector|zon"
)
_FLEET_WORDS = word_set(
    "alpha alfa bravo charlie delta echo eco foxtrot golf hotel india kilo papa quebec sierra "
    "tango uniform whiskey xray yankee zulu car unit patrol beat sector zone area district post "
    "north south east west central traffic motor moto bike foot van dog canine sgt sergeant sup "
    "supervisor cmd command chief det engine eng ladder truck medic med amb ambulance rescue squad "
    "vtr viatura carro setor equipe patrulha radio tatico norte sul leste oeste unidad patrulla "
    "movil auto cuadrante zona sur este"
)
_RADIO_NAMES = word_set(  # which are call signs only beside a number
    "adam baker boy charles david edward frank george henry ida john king lincoln mary nora ocean "
    "paul queen robert sam tom union victor william young zebra juliet lima mike november oscar "
    "romeo"
)
_WORD = re.compile(r"(?<![a-z])(?![a-z]{3}\d)[a-z]{3,}")  # ENG3 is a code, and LEE 3 is not
_PERSONAL = re.compile(r"\d(?:[ ().-]{0,2}\d){6}|\w@\w")  # a telephone, a document, an e-mail


def is_private(heading: str) -> bool:
    """Whether a heading announces free text, or something about a person."""
    of_a_person = has_word(heading, _NAME) and not has_word(heading, _NAMED_THING)
    return of_a_person or has_word(heading, _PRIVATE)


def is_category(heading: str, cells: Sequence[str]) -> bool:
    """Whether a column draws on a list of values, as shown by their coming again and again."""
    uses = [n for cell, n in Counter(cells).items() if not is_blank(cell)]
    repeated = sum(n for n in uses if n > 1)
    return repeated > _LEAST_REPEATED * sum(uses) and not is_private(heading)


def is_label(value: str, calls: int) -> bool:
    """Whether a category's value may be kept. A rare one may have been typed in by hand."""
    return calls >= _FEWEST_USES and len(value) <= _LONGEST_LABEL and not _PERSONAL.search(value)


def nameless(units: Sequence[str], known: Iterable[str]) -> tuple[str, ...]:
    """These distinct call signs, with a number in place of each that may be a person's name.

    A word is a name unless fleets use it, it is in the station's `known` names for its units, or
    units are numbered under it, as in Falcon 1 and Falcon 2.
    """
    allowed = _FLEET_WORDS.union(*(_WORD.findall(plain_words(name)) for name in known))
    words = {unit: frozenset(_WORD.findall(plain_words(unit))) - allowed for unit in units}
    numbered = [unit for unit in units if len(words[unit]) == 1 and re.search(r"\d", unit)]
    uses = Counter(words[unit] for unit in numbered)
    in_series = [unit for unit in numbered if uses[words[unit]] > 1 or words[unit] <= _RADIO_NAMES]
    # Among many officers with badge numbers, a few share a surname or are called Young.
    if 2 * len(in_series) > sum(map(bool, words.values())):
        words |= dict.fromkeys(in_series, frozenset())
    return tuple(
        f"{NAME_WITHHELD}{index}"
        if words[unit] or len(unit) > LONGEST_CALL_SIGN or _PERSONAL.search(unit)
        else unit
        for index, unit in enumerate(units, 1)
    )
