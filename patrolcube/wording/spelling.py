"""Comparing words and reading numbers, however people spell them."""

import math
import re
import unicodedata
from collections.abc import Container, Iterable, Sequence

_YES = ("yes", "y", "true", "1", "x", "sim", "s", "si", "verdadeiro", "verdadero")
_NO = ("no", "n", "false", "0", "nao", "falso")
_EITHER_WAY = re.compile(r"[-−+]?[1-9]\d{0,2}([.,])\d{3}")
_THOUSANDS = re.compile(r"[-−+]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})+")
_DECIMALS = re.compile(r"[-−+]?(?:\d*|\d{1,3}(?:[.,\s]\d{3})+)([.,])\d+")
_POINT_ZERO = re.compile(r"(-?\d+)[.,](0+)")


def plain_words(text: str) -> str:
    """Lower case, without accents or punctuation: "Av. São João" gives "av sao joao"."""
    letters = (
        c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c)
    )
    return " ".join(re.findall(r"[^\W_]+", "".join(letters)))


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def plain_heading(heading: str) -> str:
    return plain_words(heading).replace(" ", "")


def natural_order(name: str) -> str:
    """A key that sorts beat 2 ahead of beat 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name.casefold())


def number(cell: str) -> float:
    """Either decimal mark will do; with both, the last is it. NaN stands for anything else."""
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        bare = "".join(cell.replace("−", "-").strip("'=\"°").split())
        if "," in bare and "." in bare:
            bare = bare.replace(min(",.", key=bare.rfind), "")
        return number(bare) if bare != cell else math.nan


def yes_or_no(cell: str) -> bool | None:
    """Read a yes or a no in English, Portuguese or Spanish. None for anything else, or a blank."""
    word = whole[1] if (whole := _POINT_ZERO.fullmatch(cell)) else cell
    word = word if word.startswith("-") else plain_words(word)
    return True if word in _YES else False if word in _NO else None


def doubtful_mark(cell: str) -> str | None:
    """The mark of a number such as 1,610, which may part either thousands or decimals."""
    found = _EITHER_WAY.fullmatch(cell)
    return found[1] if found else None


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The marks that these cells show, beyond doubt, to be decimal."""
    marks = set()
    for cell in cells:
        if grouped := _THOUSANDS.fullmatch(cell):
            marks.add("," if grouped[1] == "." else ".")
        elif (decimal := _DECIMALS.fullmatch(cell)) and not doubtful_mark(cell):
            marks.add(decimal[1])
    return marks


def grouped_number(cell: str, thousands_marks: Container[str]) -> float:
    """Read a number from a column in which these marks are known to part thousands."""
    if _THOUSANDS.fullmatch(cell) or doubtful_mark(cell) in thousands_marks:
        return number(cell.replace(",", "").replace(".", ""))
    return number(cell)


def plain_ids(cells: Sequence[str]) -> list[str]:
    """A column of ids without what a spreadsheet adds to whole numbers, as in 101.0 or 1,001."""
    zeros = [_POINT_ZERO.fullmatch(cell) for cell in cells]
    all_have_zeros = all(zeros)
    ids = []
    for cell, whole in zip(cells, zeros, strict=True):
        if whole and (all_have_zeros or not doubtful_mark(cell)):
            ids.append(whole[1])
        elif doubtful_mark(cell) or _THOUSANDS.fullmatch(cell):
            ids.append(cell.replace(",", "").replace(".", ""))
        else:
            ids.append(cell)
    return ids
