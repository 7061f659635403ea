"""One row for each unit, which Excel opens and `read_plan` reads back."""

import csv
import io
import re

from patrolcube.io.exports.records import Cell, plan_record, post_records
from patrolcube.solver.evaluation import Evaluation
from patrolcube.words import tr

_SAFE_NUMBER = re.compile(r"0|[1-9][0-9]{0,10}")
"""A spreadsheet shortens longer ones, and drops leading zeros."""
_FORMULA_OR_DATE = re.compile(r"\s*[=+\-@\d]")


def as_csv(evaluation: Evaluation) -> bytes:
    totals = plan_record(evaluation)
    records = [record | totals for record in post_records(evaluation)]
    text = io.StringIO()
    # Where the decimal mark is a comma, Excel expects semicolons between cells.
    separator = ";" if "," in _cell(0.5) else ","
    writer = csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL)
    writer.writerow(records[0])
    writer.writerows(map(_cell, record.values()) for record in records)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles accents


def _cell(value: Cell) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        return tr("{number}", number=value)
    if _FORMULA_OR_DATE.match(value) and not _SAFE_NUMBER.fullmatch(value):
        return "\t" + value  # keeps it text; unlike an apostrophe, unseen and trimmed when read
    return value
