"""A column of times on scene, whose unit is settled once from its heading and all its values."""

import math
import re
from collections.abc import Sequence

import numpy as np

from patrolcube.io.calls.headings import heading_words
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.wording.spelling import number
from patrolcube.wording.words import tr

_WITH_COLONS = re.compile(r"(?:(\d+) ?d\w*,? |\d{4}-\S+ )?(\d+):(\d\d)(?::(\d\d(?:[.,]\d+)?))?")
_WITH_UNITS = re.compile(
    r"(?:pt)?(?:(\d+(?:[.,]\d+)?) ?h[a-z]*\.? ?)?(?:(\d+(?:[.,]\d+)?) ?(?:m[a-z]*\.?|$) ?)?"
    r"(?:(\d+) ?s[a-z]*\.?)?"
)
_WITH_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,]\d{3})+")
_PLACEHOLDERS = (-1, -99, -999, 999, 9999, 99_999)
_LONGEST_MEDIAN_MIN = 240
_LARGEST = 1e9  # too long for a stay even in milliseconds


def read_durations(texts: Sequence[str], codes: Ints, heading: str) -> tuple[Floats, str]:
    """Minutes by row, and how they were read. `codes` index the distinct `texts`."""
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
            return minutes / 60, tr("minutes and seconds")
        return minutes, tr("hours and minutes")
    numbers[np.isin(numbers, _PLACEHOLDERS) | (np.abs(numbers) > _LARGEST)] = np.nan
    unit_min, name = _unit(heading, numbers[numbers > 0])
    return np.where(np.isnan(numbers), minutes, numbers * unit_min), name


def _spelt_min(text: str) -> float:
    """From "1:07", "1:07:00", "1 day, 1:07:00" or "1h 7m"."""
    if found := _WITH_COLONS.fullmatch(text):
        days, hours, minutes, seconds = (number(part or "0") for part in found.groups())
        return (days * 24 + hours) * 60 + minutes + seconds / 60
    if (found := _WITH_UNITS.fullmatch(text.lower())) and any(found.groups()):
        hours, minutes, seconds = (number(part or "0") for part in found.groups())
        return hours * 60 + minutes + seconds / 60
    return math.nan


def _unit(heading: str, values: Floats) -> tuple[float, str]:
    """In minutes, and by name: the one in the heading, or else one that makes a likely median."""
    median = float(np.median(values)) if len(values) else math.nan
    fractions = bool((values % 1).any())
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
        (r"\b(h|hrs?|hours|horas)\b", 60, tr("hours with decimals"), fractions and median < 2),
    )
    named = [unit for unit in units if re.search(unit[0], heading_words(heading))]
    _, unit_min, name, _ = [*named, *(unit for unit in units if unit[3]), units[0]][0]
    return unit_min, name
