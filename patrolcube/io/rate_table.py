"""Calls per hour for each hour of the week, from a table of `hour,calls_per_hour`."""

import warnings
from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.plan_table import OnNote
from patrolcube.io.tables.table import Table, read_table
from patrolcube.solver.hours import WEEK_HOURS, HourlyRates
from patrolcube.solver.service import MAX_CALLS_PER_HOUR
from patrolcube.wording.words import tr

_HOUR = ("hour", "hour of week", "hour of the week", "hora", "hora da semana", "hora de la semana")
_RATE = ("calls_per_hour", "rate", "calls", "chamadas por hora", "llamadas por hora")


def read_hourly_rates(path: str | Path, *, on_note: OnNote = warnings.warn) -> HourlyRates:
    """Read hours 0 to 167, of which 0 begins Monday; or 0 to 23, for every day alike."""
    table = read_table(Path(path), having=_HOUR)
    column = table.require(*_RATE)
    hours, rates = _hours(table), table.numbers(column, allow_negative=False)
    if rates.max() > MAX_CALLS_PER_HOUR:
        remedy = tr("Write at most {most:,g} calls an hour.", most=MAX_CALLS_PER_HOUR)
        raise table.cell_error(int(rates.argmax()), column, remedy)
    if not rates.any():
        raise InputError(
            tr("Every rate in “{file}” is 0. Give some above 0.", file=table.file_name)
        )
    if len(hours) < WEEK_HOURS:
        on_note(tr("“{file}” has 24 hours, so every day is taken alike.", file=table.file_name))
    for note in table.notes:
        on_note(note)
    return HourlyRates(np.resize(rates[np.argsort(hours)], WEEK_HOURS))


def _hours(table: Table) -> list[int]:
    column, hours = table.require(*_HOUR), list[int]()
    for row, hour in enumerate(table.numbers(column).tolist()):
        if hour not in range(WEEK_HOURS):
            remedy = tr("Write an hour of the week there, from 0 (Monday 00:00) to 167.")
            raise table.cell_error(row, column, remedy)
        if hour in hours:
            raise table.cell_error(row, column, tr("That hour is given twice. Keep one."))
        hours.append(int(hour))
    if missing := set(range(24 if max(hours, default=0) < 24 else WEEK_HOURS)).difference(hours):
        raise InputError(
            tr(
                "“{file}” has no row for hour {hour}. Give every hour from 0 to 167.",
                file=table.file_name,
                hour=min(missing),
            )
        )
    return hours
