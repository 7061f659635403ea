"""The one gate for text that users read.

Give these functions literal templates and whole sentences, so that they can be translated.
"""

import datetime
import math
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from numbers import Real
from string import Formatter

METRES_PER_MILE = 1609.344
KM_PER_MILE = METRES_PER_MILE / 1000
METRES_PER_FOOT = 0.3048
NO_FIGURE = "–"

_ISOLATE, _END_ISOLATE = "\N{FIRST STRONG ISOLATE}", "\N{POP DIRECTIONAL ISOLATE}"
_isolating = ContextVar("isolating", default=False)


def _in_english(day: datetime.date) -> str:
    months = "January February March April May June July August September October November December"
    return f"{day.day} {months.split()[day.month - 1]} {day.year}"


@dataclass(frozen=True, kw_only=True)
class Locale:
    language: str = "en"
    translate: Callable[[str], str] = str
    decimal_comma: bool = False
    spell_date: Callable[[datetime.date], str] = _in_english
    miles: bool = False


class Text(str):
    """A literal that is written before the language is known, and translated when it is shown."""

    @property
    def translated(self) -> str:
        return tr(str(self))


class _LocalNumbers(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, datetime.date) and not format_spec:
            return date(value)
        text = format(value, format_spec)
        if _isolating.get() and _ISOLATE not in text and _has_right_to_left(text):
            return _ISOLATE + text + _END_ISOLATE
        swap = _locale.decimal_comma and isinstance(value, Real)
        return text.translate(_SWAPPED_MARKS) if swap else text


def _has_right_to_left(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(c) in ("R", "AL") for c in text)


_SWAPPED_MARKS = str.maketrans(",.", ".,")
_FORMATTER = _LocalNumbers()
_locale = Locale()


def use(locale: Locale) -> None:
    """Set the locale for the whole process: every layer words messages, on every thread."""
    global _locale
    _locale = locale


class Routine(str):
    """A note on a repair that needs nothing of the user. Any other note may."""

    __slots__ = ()


@contextmanager
def isolating() -> Iterator[None]:
    """Within this, on this thread, a right-to-left name cannot reorder the sentence round it.

    It is set between two invisible marks, so this is for text that is drawn, and not for files.
    """
    token = _isolating.set(True)
    try:
        yield
    finally:
        _isolating.reset(token)


def language() -> str:
    return _locale.language


def in_miles() -> bool:
    return _locale.miles


def tr(template: str, /, **values: object) -> str:
    return _FORMATTER.vformat(_locale.translate(template), (), values)


def tr_count(one: str, many: str, n: int, /, **values: object) -> str:
    """The singular or the plural template, whichever suits `n`."""
    return tr(one if n == 1 else many, n=n, **values)


def length(metres: float) -> str:
    if _locale.miles and metres < METRES_PER_MILE:
        return tr("{feet:,.0f} ft", feet=metres / METRES_PER_FOOT)
    if _locale.miles:
        return tr("{miles:,.1f} mi", miles=metres / METRES_PER_MILE)
    if metres < 1000:
        return tr("{metres:,.0f} m", metres=metres)
    return tr("{km:,.1f} km", km=metres / 1000)


def speed(kph: float) -> str:
    if _locale.miles:
        return tr("{mph:.3g} mph", mph=kph / KM_PER_MILE)
    return tr("{kph:.3g} km/h", kph=kph)


def date(day: datetime.date) -> str:
    return _locale.spell_date(day)


def minutes(value: float | None) -> str:
    if value == math.inf:
        return tr("endless")
    return NO_FIGURE if value is None else tr("{minutes:.2f} min", minutes=value)


def share_down(share: float) -> float:
    """A share rounded down to a tenth of a per cent, so that a missed target never reads as met."""
    return int(share * 1000 + 1e-9) / 1000


def percent_down(share: float) -> str:
    return tr("{share:.1%}", share=share_down(share))


def percent_up(share: float) -> str:
    return tr("{share:.1%}", share=math.ceil(share * 1000 - 1e-9) / 1000)
