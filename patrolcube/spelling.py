"""Comparing words and reading numbers, however people spell them."""

import math
import re
import unicodedata


def plain_words(text: str) -> str:
    """Lower case, without accents or punctuation: "Av. São João" gives "av sao joao"."""
    letters = (
        c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c)
    )
    return " ".join(re.findall(r"[^\W_]+", "".join(letters)))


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
