"""What the words of a heading, or of a status, hint at, in English, Portuguese and Spanish."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from patrolcube.wording.spelling import plain_words

Columns = Mapping[str, Sequence[str]]
"""Some rows' cells, by heading."""

DISPATCH, EN_ROUTE, ARRIVAL, CLOSE = "dispatch", "en route", "arrival", "close"
RECEIPT, EVENT, BOOKKEEPING = "receipt", "event", "bookkeeping"

_STAGE_WORDS = {  # the first that is found decides
    BOOKKEEPING: r"updat|modif|\bload|in ?db|\bas of|export|extra[ci]|birth|\bdob\b|nasc|nacim"
    r"|atualiz|actualiz|\bedit|approv|hospital|transport",
    EN_ROUTE: r"\ben ?r(ou)?te|\benr\b|respond|\bresponse d|desloc|saida|salida|camin[ho]|en ruta",
    CLOSE: r"clos(e|ing|ure)|clear|\bclr|avail|complet|finish|\bend(ed)?\b|releas|resol|\bleft\b"
    r"|in service|encerr|fechamento|fechad|termin|cierre|cerrad|finaliz|\bfi[mn]\b|liber|conclu"
    r"|dispon|depart(ed|ure)? (from )?scene|scene depart(ed|ure)?\b",
    ARRIVAL: r"scene|arr?iv|\barr(\b|t|d)|\barv|on site|no local|en (el )?(lugar|sitio)"
    r"|\b(at|on) (the )?(incident|patient|address|location)|\b(at|on) ?loc\b|^(os|ons|toa)\b"
    r"|\battend(ed|ance)|\breached|\b10 (23|97)"
    r"|escena|arrib|presencia|(cheg|lleg)(?!ada d[ae] (la )?(chamad|llamad|liga))",
    DISPATCH: r"dispat|\bdisp(\b|t|d)|\bdsp|assign|\bsent\b|\btoned|\bpaged|mobili[sz]ed|despach"
    r"|empenh|acion(am|ad)|asign|envi[oa]",
    RECEIPT: r"rece[ibp]|recib|\bre?cv|call|creat|queue|\bopen|chamad|llamad|liga[cg]|abert|apert"
    r"|solicit|criac|creac",
    EVENT: r"event|\bocc|ocorr|ocurr|fato|hecho|incid|offen",
}
_STATUS_CODES = {
    DISPATCH: r"di?s?p?|10 76",
    EN_ROUTE: r"en?r?",
    ARRIVAL: r"os|ons|ar?|10 23|10 97",
    CLOSE: r"cl?|av|10 8|10 24|10 98|free|livre|libre",
}
_OF_A_BEGINNING = r"report|start|beg[ia]n|from|logged|ent(er|ry|rad)|inici|regist|comunic|denunc"
_DATE_WORDS = r"date|data|fecha|\bf?dt\b|dt$|\bdia\b|\bday\b|\bfec\b"
_CLOCK_WORDS = r"time|tm\b|hora|hour|\bhr?s?\b|stamp|\bts\b|\bdh\b|clock|epoch|unix|\bat$"
_BLANKS = frozenset(
    {"", "-", "--", "?", ".", "-1", "null", "(null)", "<null>", "\\n", "nulo", "nan", "nat"}
    | {"none", "na", "n/a", "#n/a", "n/d", "nd", "s/d", "s/n", "unknown", "unk"}
)


@lru_cache(maxsize=4096)
def heading_words(heading: str) -> str:
    """Plain words, with "OnSceneDtTm" parted into "on scene dt tm"."""
    return plain_words(re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", heading))


def has_word(heading: str, pattern: str) -> bool:
    return bool(re.search(pattern, heading_words(heading)))


def named_stage(text: str) -> str | None:
    """The stage in a call's life that a heading names."""
    words = heading_words(text)
    return next((stage for stage, clue in _STAGE_WORDS.items() if re.search(clue, words)), None)


def status_stage(status: str) -> str | None:
    """The stage that a status, such as "On scene" or "OS", begins."""
    words = plain_words(status)
    by_code = (stage for stage, code in _STATUS_CODES.items() if re.fullmatch(code, words))
    return next(by_code, None) or named_stage(status)


def names_date(heading: str) -> bool:
    return has_word(heading, _DATE_WORDS)


def names_clock(heading: str) -> bool:
    return has_word(heading, _CLOCK_WORDS)


def subject(heading: str) -> str:
    """What a date or a clock is of: "occ" for both "DATE OCC" and "OCC_HOUR"."""
    words = re.sub(
        rf"{_DATE_WORDS}|{_CLOCK_WORDS}|\b(of|d[eao]l?|la)\b", "", heading_words(heading)
    )
    return words.replace(" ", "")


def is_obscure(heading: str) -> bool:
    """Whether the heading of a time is of something, but of nothing that is known here."""
    about = re.sub(r"^(and|e|y|local|utc|gmt)+$", "", subject(heading))
    return bool(about) and not (named_stage(heading) or has_word(heading, _OF_A_BEGINNING))


def is_blank(cell: str) -> bool:
    """Whether a cell is empty, or holds one of the usual stand-ins for nothing."""
    return cell.casefold() in _BLANKS
