"""From a log's priority codes to a few priorities, the most urgent first."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from patrolcube.solver.arrays import Ints
from patrolcube.solver.call_log import NO_PRIORITY
from patrolcube.solver.service import MAX_PRIORITIES
from patrolcube.wording.spelling import natural_order, plain_words

_LONGEST_NAME = 24
_NO_VALUE = re.compile(
    r"|null|nulo|nan|n a|na|none|nd|n d|unknown|undefined|desconhecid[ao]|desconocid[ao]"
    r"|(no|not|sem|sin|nao) (priorit|prioridad|inform|defin|asign|assign|especif|specif|dato)\w*"
)
_URGENCY_WORDS = (  # the most urgent first; a name takes the first that it holds
    r"emerg|immed|imediat|inmediat|critic|life|maxim|very high|altissim|muy alta|muito alta"
    r"|\b(red|vermelh[ao]|roj[ao])\b",
    r"urgen|high|\balt[ao]\b|in progress|andamento|en curso|\b(orange|laranja|naranja)\b",
    r"prompt|medi[aou]|\bmed\b|moder|normal|standard|\b(yellow|amarel[ao]|amarill[ao])\b",
    r"\blow|baix[ao]|baj[ao]|ro?utin|rotin|minim|schedul|program|agend|\b(green|verde)\b",
)
_NEGATION = re.compile(r"\b(non?|not|nao|sem|sin|less|pouco|poco|menos)\b|\bnon(?=emerg|urgen)")
_NUMBERED = re.compile(r"(?:p\w*? ?|(?:code|codigo|grade|level|nivel) )?(\d+)")
_UNKNOWN_WORD, _NEGATED = 1.5, 2.5  # where they fall among the urgency words
_MEDICAL_LEVELS = ("ECHO", "DELTA", "CHARLIE", "BRAVO", "ALPHA", "OMEGA")
_SCALES = (  # the most urgent first
    _MEDICAL_LEVELS,
    ("ECO", "DELTA", "CHARLIE", "BRAVO", "ALFA", "OMEGA"),
    ("IMMEDIATE", "SIGNIFICANT", "EXTENDED", "REFERRED"),
    ("I", "S", "E", "R"),
)


def rank_priorities(
    codes: Ints, names: Sequence[str], order: Sequence[str] = ()
) -> tuple[Ints, tuple[str, ...]]:
    """Each call's position among the priorities, and those priorities, the most urgent first.

    `codes` index `names`, and are negative for a blank. Priorities listed in `order` come first,
    in that order. Too many codes are grouped by their main level, as 1A and 1B into 1. A column
    with too many even then, or with long values, is free text, and none of it is kept.
    """
    present = np.unique(codes[codes >= 0]).tolist()
    name_of = {code: _tidied(names[code]) for code in present if not _is_placeholder(names[code])}
    if len(set(name_of.values())) > MAX_PRIORITIES:
        name_of = {code: _main_level(name) for code, name in name_of.items()}
    ranked = _by_urgency(set(name_of.values()))
    if len(ranked) > MAX_PRIORITIES or any(len(name) > _LONGEST_NAME for name in ranked):
        name_of, ranked = {}, []
    chosen = [name.casefold() for name in order]
    ranked.sort(key=lambda name: [*chosen, name.casefold()].index(name.casefold()))
    rank = np.full(len(names) + 1, NO_PRIORITY, dtype=np.int8)  # the last serves the blanks
    rank[list(name_of)] = [ranked.index(name) for name in name_of.values()]
    return rank[np.maximum(codes, -1)], tuple(ranked)


def medical_level(name: str) -> str:
    """Delta for "D", in a column that is known to hold medical levels."""
    return next((level for level in _MEDICAL_LEVELS if level[0] == name), name)


def _is_placeholder(name: str) -> bool:
    return bool(_NO_VALUE.fullmatch(plain_words(name)) or re.fullmatch(r"-\d+|99+", name.strip()))


def _tidied(name: str) -> str:
    """A spreadsheet may write priority 1 as 1.0 in one month and as 01 in the next.

    Of a medical code such as 10-D-2, only the letter tells the urgency.
    """
    if medical := re.fullmatch(r"\d\d?-?([A-EO])-?\d\d?-?[A-Z]?", name):
        return medical_level(medical[1])
    whole = re.fullmatch(r"(\d+)([.,]0+)?", name.strip())
    return str(int(whole[1])) if whole else name.strip()


def _main_level(name: str) -> str:
    """The number in "2B" or "P2.1", or the letter in "B12"."""
    level = re.match(
        r"(?:P(?:RI\w*?)?[ -]?)?(\d+)(?![\d:/-])|([A-Z])[ -]?\d+$", name, re.IGNORECASE
    )
    return level[1] or level[2] if level else name


def _by_urgency(names: Collection[str]) -> list[str]:
    """Numbers run from the most urgent, unless the words beside them all say the opposite."""

    def steps_used(scale: Sequence[str]) -> int:
        return len({_step_on(scale, name) for name in names} - {len(scale)})

    if steps_used(scale := max(_SCALES, key=steps_used)) > max(1, len(names) / 2):
        return sorted(names, key=lambda name: (_step_on(scale, name), _urgency(name)))
    urgencies = {name: _urgency(name) for name in names}
    ranked = sorted(names, key=urgencies.__getitem__)
    numbered = [name for name in ranked if 0 <= urgencies[name][0] < np.inf]
    by_word = [urgencies[name][1] for name in numbered if urgencies[name][1] != _UNKNOWN_WORD]
    if len(set(by_word)) > 1 and by_word == sorted(by_word, reverse=True):
        backwards = reversed(numbered)
        return [next(backwards) if name in numbered else name for name in ranked]
    return ranked


def _step_on(scale: Sequence[str], name: str) -> int:
    """A name that is not on the scale comes after it."""
    words = plain_words(name).upper().split()
    return next((step for step, word in enumerate(scale) if word in words), len(scale))


def _urgency(name: str) -> tuple[float, float, str]:
    """By its number if it has one, then by its words, then by the alphabet."""
    words, digits = plain_words(name), _NUMBERED.match(name.lower())
    by_word = next(
        (rank for rank, pattern in enumerate(_URGENCY_WORDS) if re.search(pattern, words)),
        _UNKNOWN_WORD,
    )
    if _NEGATION.search(words):
        by_word = _NEGATED
    # Beside numbers, an emergency comes first and other names last.
    level = int(digits[1]) if digits else np.inf
    return (-1 if name.casefold().startswith("emerg") else level), by_word, natural_order(words)
