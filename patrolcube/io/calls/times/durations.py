"""A column of times on scene, whose unit is settled once from its heading and all its values."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from patrolcube.io.calls.headings import heading_words
from patrolcube.io.calls.times.plausible import is_likely_stay
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.wording.spelling import number
from patrolcube.wording.words import tr

OTHER_UNIT = "other-unit"
_WITH_COLONS = re.compile(r"(?:(\d+) ?d\w*,? |\d{4}-\S+ )?(\d+):(\d\d)(?::(\d\d(?:[.,]\d+)?))?")
_WITH_UNITS = re.compile(
    r"(?:pt)?(?:(\d+(?:[.,]\d+)?) ?h[a-z]*\.? ?)?(?:(\d+(?:[.,]\d+)?) ?(?:m[a-z]*\.?|$) ?)?"
    r"(?:(\d+) ?s[a-z]*\.?)?"
)
_WITH_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,]\d{3})+")
_PLACEHOLDERS = (-1, -99, -999, 999, 9999, 99_999)
_LONGEST_MEDIAN_MIN = 240
_LARGEST = 1e9  # too long for a stay even in milliseconds


class Stays(NamedTuple):
    minutes: Floats
    """By row."""
    unit: str
    """How they were read, for the user."""
    rival: "Stays | None" = None
    """In another unit, if that makes likely times on scene and this one does not."""

    @property
    def typical_min(self) -> float:
        return _median(self.minutes)


def read_durations(texts: Sequence[str], codes: Ints, heading: str) -> Stays:
    """`codes` index the distinct `texts`."""
    marked = [text for text in texts if re.fullmatch(r"\d+[.,][\d.,]+", text)]
    if marked and all(map(_WITH_THOUSANDS.fullmatch, marked)) and len(marked) < len(texts) - 1:
        texts = [re.sub("[.,]", "", text) for text in texts]
    numbers = np.array([number(text) for text in texts])
    spelt = [
        _spelt_min(t) if math.isnan(n) else math.nan for t, n in zip(texts, numbers, strict=True)
    ]
    numbers, minutes = numbers[codes], np.array(spelt)[codes]
    if np.isfinite(minutes).sum() > (numbers > 0).sum():
        two_parts = all(text.count(":") < 2 for text in texts)
        if two_parts and np.nanmedian(minutes) > _LONGEST_MEDIAN_MIN:
            return Stays(minutes / 60, tr("minutes and seconds"))
        return Stays(minutes, tr("hours and minutes"))
    numbers[np.isin(numbers, _PLACEHOLDERS) | (np.abs(numbers) > _LARGEST)] = np.nan
    median, units = _median(numbers), _units(heading, numbers[numbers > 0])

    def read_in(unit_min: float, name: str) -> Stays:
        return Stays(np.where(np.isnan(numbers), minutes, numbers * unit_min), name)

    likely = next((unit for unit in units if is_likely_stay(median * unit[0])), units[0])
    return read_in(*units[0])._replace(rival=None if likely is units[0] else read_in(*likely))


def _median(values: Floats) -> float:
    """Of those above 0."""
    return float(np.median(values[values > 0])) if (values > 0).any() else math.nan


def _spelt_min(text: str) -> float:
    """From "1:07", "1:07:00", "1 day, 1:07:00" or "1h 7m"."""
    if found := _WITH_COLONS.fullmatch(text):
        days, hours, minutes, seconds = (number(part or "0") for part in found.groups())
        return (days * 24 + hours) * 60 + minutes + seconds / 60
    if (found := _WITH_UNITS.fullmatch(text.lower())) and any(found.groups()):
        hours, minutes, seconds = (number(part or "0") for part in found.groups())
        return hours * 60 + minutes + seconds / 60
    return math.nan


def _units(heading: str, values: Floats) -> list[tuple[float, str]]:
    """In minutes, and by name. The heading's comes first, then any that the values suggest."""
    median, fractions = _median(values), bool((values % 1).any())
    units = (
        (r"\bmin", 1, tr("minutes"), False),
        (r"\bms\b|mill?is", 1 / 60_000, tr("milliseconds"), median > 60_000),
        (
            r"\b(s|se[cg]s?|seconds?|segundos?)\b",
            1 / 60,
            tr("seconds"),
            median > _LONGEST_MEDIAN_MIN,
        ),
        (r"\b(days|dias)\b", 24 * 60, tr("fractions of a day"), median < 0.1),
        (r"\b(h|hrs?|hours?|horas)\b", 60, tr("hours with decimals"), fractions and median < 2),
    )
    named = [unit for unit in units if re.search(unit[0], heading_words(heading))]
    return [unit[1:3] for unit in (*named, *(unit for unit in units if unit[3]), *units)]
