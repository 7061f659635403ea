"""The duty table: a plan table with a row for each unit on each tour."""

import codecs
import re
import warnings
from collections.abc import Iterator, Sequence
from io import BytesIO
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple

from patrolcube.errors import InputError
from patrolcube.io.atomic import require_writable, write_whole
from patrolcube.io.exports.records import Record, Verbatim, records_as_csv
from patrolcube.io.plan_table import PLAN_HEADINGS, TYPE, OnNote, units_in
from patrolcube.io.tables.clock import Clock, days_in, days_text, time_text
from patrolcube.io.tables.table import Table, read_table
from patrolcube.solver.hours import DAY_MIN, EVERY_DAY, Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Break, Tour
from patrolcube.solver.units import Unit, roster_of
from patrolcube.wording.spelling import number, plain_heading
from patrolcube.wording.words import tr

_DAYS = ("days", "day", "weekdays", "dias", "dia")
_FROM = ("from", "start", "starts", "start time", "de", "desde", "inicio", "entrada")
_TO = ("to", "end", "ends", "end time", "until", "até", "hasta", "a", "fim", "fin", "saida")
_BRIEFING = ("briefing_min", "briefing", "briefing minutes", "preleção", "preleção_min")
_BREAK_AT = ("break_at", "break start", "break time", "pausa às", "descanso a las")
_BREAK_MIN = ("break_min", "break minutes", "break length", "pausa_min", "descanso_min")
_TOUR = ("tour", "shift", "turno")
_NOTHING = ("", "-", "–", "—", "none", "n/a", "na", "null", "nan")


class _Duty(NamedTuple):
    """One row."""

    unit: Unit
    hours: Hours
    briefing_min: float
    breaks: tuple[Break, ...]
    tour_name: str


def read_duties(
    path: str | Path, project: Project, *, on_note: OnNote = warnings.warn
) -> tuple[Tour, ...]:
    """Read the tours of a table of `type,corner,name,days,from,to,briefing_min,break_at,break_min`.

    Rows with the same days, hours and briefing make one tour. One that has the hours of a shift of
    the project takes its name and its kept plans. `on_note` is given each warning.
    """
    table = read_table(Path(path), having=TYPE)
    by_tour: dict[tuple[Hours, float, str], list[_Duty]] = {}
    for duty in _duties(table, project.problem):
        by_tour.setdefault((duty.hours, duty.briefing_min, duty.tour_name), []).append(duty)
    tours: dict[tuple[Hours, float, str], Tour] = {}
    for key in sorted(by_tour, key=lambda key: -len(by_tour[key])):  # the largest is named first
        tours[key] = _tour(by_tour[key], project.station.tours, list(tours.values()))
    for note in (*table.notes, *_unread_columns(table)):
        on_note(note)
    return tuple(tours[key] for key in by_tour)


def check_duties_path(path: Path) -> None:
    """Refuse, before any work, a file that `write_duties` could not write."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(tr("“{path}” must end in .csv or .xlsx. Change its name.", path=path))
    require_writable(path)


def write_duties(project: Project, path: str | Path) -> None:
    """Write the posted units of every tour to a .csv or .xlsx file that `read_duties` reads."""
    check_duties_path(path := Path(path))
    for tour in project.station.tours:
        if tour.name and any(tour.roster.values()) and not tour.plan:
            raise InputError(tr("“{tour}” has no posts yet. Optimise first.", tour=tour.name))
    if not (records := list(_records(project))):
        raise InputError(tr("No tour has a unit at a post yet. Optimise, or post some, first."))
    write_whole(path, _as_csv(records) if path.suffix.lower() == ".csv" else _as_xlsx(records))


def _duties(table: Table, problem: Problem) -> list[_Duty]:
    start, end, break_at = table.require(*_FROM), table.require(*_TO), table.find(*_BREAK_AT)
    clock = Clock.of(chain(*map(table.texts, (start, end, break_at))))
    tour_names, duties = table.texts(table.find(*_TOUR)), []
    units = units_in(table, problem)
    for row, unit in enumerate(units):
        first, last = (_times(table, row, column, clock, only=1)[0] for column in (start, end))
        hours = Hours(first % DAY_MIN, last, _days(table, row))
        briefing_min, breaks = _briefing(table, row, hours), _breaks(table, row, hours, clock)
        duties.append(_Duty(unit, hours, briefing_min, breaks, tour_names[row]))
    _require_one_place_at_a_time(table, duties)
    return duties


def _days(table: Table, row: int) -> frozenset[int]:
    if (column := table.find(*_DAYS)) is None:
        return EVERY_DAY
    if days := days_in(table.rows[row][column]):
        return days
    raise table.cell_error(row, column, tr("Write days there, as in “Mon-Fri, Sun” or “daily”."))


def _times(table: Table, row: int, column: int, clock: Clock, *, only: int = 0) -> list[int]:
    times = clock.minutes(table.rows[row][column])
    if not times or only not in (0, len(times)):
        raise table.cell_error(row, column, tr("Write a time of day there, as in “19:30”."))
    return times


def _lengths_min(table: Table, row: int, column: int | None, *, several: bool) -> list[float]:
    """From such as "40", "40 min", "0:40" or, for several, "40; 15". Empty for none."""
    if column is None or (cell := table.rows[row][column].casefold()) in _NOTHING:
        return []
    lengths = []
    for part in re.split(
        r"[\s;/|+,]+" if several else r"[;/|+]", re.sub(r"\s*min\w*\.?", "", cell)
    ):
        timed = re.fullmatch(r"(\d\d?)[:h]([0-5]\d)?(?::00)?", part)
        lengths.append(60 * int(timed[1]) + int(timed[2] or 0) if timed else number(part))
    if not all(length == 0 or 1 <= length <= DAY_MIN for length in lengths):
        raise table.cell_error(row, column, tr("Write a number of minutes there, or 0 for none."))
    return lengths


def _briefing(table: Table, row: int, hours: Hours) -> float:
    minutes = sum(_lengths_min(table, row, table.find(*_BRIEFING), several=False))
    if minutes >= hours.length_min:
        raise table.row_error(row, tr("A briefing must be shorter than its tour. Shorten it."))
    return float(minutes)


def _breaks(table: Table, row: int, hours: Hours, clock: Clock) -> tuple[Break, ...]:
    at, length = table.find(*_BREAK_AT), table.find(*_BREAK_MIN)
    cell = "" if at is None else table.rows[row][at]
    if length is None and cell.casefold() not in _NOTHING:
        table.require(*_BREAK_MIN)
    lengths = _lengths_min(table, row, length, several=len(clock.minutes(cell) or ()) > 1)
    if not any(lengths):
        return ()
    times = _times(table, row, table.require(*_BREAK_AT), clock)
    if len(lengths) not in (1, len(times)):
        raise table.row_error(row, tr("Give one length for all breaks, or one for each."))
    pairs = zip(times, lengths * len(times), strict=False)
    due = sorted(
        ((time - hours.start_min) % DAY_MIN, minutes) for time, minutes in pairs if minutes
    )
    free_from = 0.0
    for after_min, minutes in due:
        if after_min < free_from:
            raise table.row_error(row, tr("Two breaks overlap. Move one."))
        if (free_from := after_min + minutes) > hours.length_min:
            problem = tr(
                "The break of {minutes:g} min at {time} lies outside its tour ({hours}). Move it.",
                minutes=minutes,
                time=time_text((hours.start_min + after_min) % DAY_MIN),
                hours=hours.label,
            )
            raise table.row_error(row, problem)
    return tuple(Break(float(after_min), float(minutes)) for after_min, minutes in due)


def _require_one_place_at_a_time(table: Table, duties: Sequence[_Duty]) -> None:
    rows_of: dict[str, list[int]] = {}
    for row, duty in enumerate(duties):
        rows = rows_of.setdefault(duty.unit.name.casefold(), [])
        for earlier in rows:
            if _overlap(duty.hours, duties[earlier].hours):
                problem = tr(
                    "“{name}” would be in two places at once: line {line} has it on duty {hours}. "
                    "Change the hours, or rename one of the two.",
                    name=duty.unit.name,
                    line=table.line_numbers[earlier],
                    hours=duties[earlier].hours.label,
                )
                raise table.row_error(row, problem)
        rows.append(row)


def _overlap(one: Hours, other: Hours) -> bool:
    return bool((one.by_minute & other.by_minute).any())


def _tour(duties: Sequence[_Duty], known: Sequence[Tour], earlier: Sequence[Tour]) -> Tour:
    first, taken = duties[0], {tour.name.casefold() for tour in earlier}
    alike = [tour for tour in known if tour.hours == first.hours and tour.name]
    alike = [tour for tour in alike if first.tour_name in ("", tour.name)]
    shift = next((tour for tour in alike if tour.name.casefold() not in taken), None)
    if shift is None:
        if not first.tour_name:
            taken |= {tour.name.casefold() for tour in known}
        name = next(name for name in _names(first) if name.casefold() not in taken)
        shift = Tour(name, first.hours)
    plan = tuple(duty.unit for duty in duties)
    return Tour(
        shift.name,
        first.hours,
        roster=roster_of(plan),
        plan=plan,
        suggested=shift.suggested if shift.suggested == plan else (),
        kept=shift.kept,
        briefing_min=first.briefing_min,
        breaks={duty.unit.name: duty.breaks for duty in duties},
    )


def _names(duty: _Duty) -> Iterator[str]:
    """Names for a tour, the plainest first: as given, or by the time of day of its middle."""
    hours = duty.hours
    middle_hour = (hours.start_min + hours.length_min / 2) % DAY_MIN / 60
    by_clock = tr("Day") if 7 <= middle_hour < 17 else tr("Night")
    by_clock = tr("Evening") if 17 <= middle_hour < 23 else by_clock
    name = duty.tour_name or (tr("All day") if hours.length_min == DAY_MIN else by_clock)
    days = hours.label.rpartition(", ")[0]
    told_by = days if len(hours.days) < 7 else time_text(hours.start_min)
    return chain([name, f"{name} {told_by}"], (f"{name} {number}" for number in count(2)))


def _unread_columns(table: Table) -> Iterator[str]:
    """A misspelt heading must not pass for a table that has no such column."""
    missing = [n[0] for n in (_DAYS, _BRIEFING, _BREAK_AT) if table.find(*n) is None]
    read = {*chain(_DAYS, _FROM, _TO, _BRIEFING, _BREAK_AT, _BREAK_MIN, _TOUR), *PLAN_HEADINGS}
    unread = [h for h in table.headings if h and plain_heading(h) not in map(plain_heading, read)]
    if missing and unread:
        yield tr(
            "These columns of “{file}” were not read: {unread}. "
            "If they give days, briefings or breaks, head them: {missing}.",
            file=table.file_name,
            unread=", ".join(unread)[:200],
            missing=", ".join(missing),
        )


def _records(project: Project) -> Iterator[Record]:
    corner_ids, tours = project.problem.network.corner_ids, project.station.tours
    has_pins = any(unit.pinned for tour in tours for unit in tour.plan)
    for position, tour in enumerate(tours):
        hours = tour.hours
        # Each shift numbers its own cars from 1, but one name cannot be in two places at once.
        beside = (other for other in tours[:position] if _overlap(other.hours, hours))
        taken = {unit.name.casefold() for other in beside for unit in other.plan}
        for index, unit in enumerate(tour.plan):
            breaks = tour.breaks_of(index)
            due = (time_text((hours.start_min + rest.after_min) % DAY_MIN) for rest in breaks)
            yield {
                "type": unit.type,
                "corner": corner_ids[unit.corner],
                "name": unit.name + f" ({tour.name})" * (unit.name.casefold() in taken),
                "days": days_text(hours.days),
                "from": Verbatim(time_text(hours.start_min)),
                "to": Verbatim(time_text(hours.end_min)),
                "briefing_min": Verbatim(f"{tour.briefing_min:g}"),
                "break_at": Verbatim(" / ".join(due)),
                "break_min": Verbatim(" + ".join(f"{rest.length_min:g}" for rest in breaks)),
                "tour": tour.name,
                **({"pinned": "yes" if unit.pinned else "no"} if has_pins else {}),
            }


def _as_csv(records: list[Record]) -> bytes:
    """The mark that tells Excel of accents trips scripts, so a file without any has none."""
    content = records_as_csv(records)
    return bare if (bare := content.removeprefix(codecs.BOM_UTF8)).isascii() else content


def _as_xlsx(records: list[Record]) -> bytes:
    from xlsxwriter import Workbook  # slow to import

    from patrolcube.io.exports.workbook import add_sheet

    content = BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        rows = [[(cell, "@") for cell in record.values()] for record in records]
        add_sheet(book, tr("Duties"), list(records[0]), rows)
    return content.getvalue()
