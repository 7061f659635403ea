"""A workbook for people to read: one sheet of posts and one of figures."""

from collections.abc import Iterator
from io import BytesIO
from typing import NamedTuple

from xlsxwriter import Workbook

from patrolcube.io.exports.records import Cell, post_records
from patrolcube.solver.evaluation import IN_TIME_SHARE, Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.units import type_label
from patrolcube.wording import of_caveats, of_plans, of_responses, of_targets
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.words import share_down, tr

_SHARE, _MINUTES, _DEGREES = "0.0%", "0.00", "0.000000"
_WIDEST_COLUMN_PX = 520


class _Figure(NamedTuple):
    label: str
    value: Cell = None
    target: Cell = None
    form: str = "General"


def as_xlsx(project: Project, evaluation: Evaluation) -> bytes:
    content = BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        _add_posts(book, evaluation)
        _add_figures(book, project, evaluation)
    return content.getvalue()


def _add_posts(book: Workbook, evaluation: Evaluation) -> None:
    duties = {"other_duties": (tr("Other duties"), _SHARE), "free": (tr("Free"), _SHARE)}
    columns = {
        "name": (tr("Unit"), "@"),
        "type": (tr("Type"), "@"),
        "place": (tr("Post"), "@"),
        "workload": (tr("Workload"), _SHARE),
        **(duties if evaluation.problem.service.other_duties else {}),
        "calls_in_beat": (tr("Calls in its beat"), _SHARE),
        "answered_outside_beat": (tr("Answered outside its beat"), _SHARE),
        "backups": (tr("Backed up by"), "@"),
        "pinned": (tr("Pinned"), "@"),
        "corner": (tr("Corner"), "@"),
        "lon": (tr("Longitude"), _DEGREES),
        "lat": (tr("Latitude"), _DEGREES),
    }
    records = post_records(evaluation)
    for index, (record, unit) in enumerate(zip(records, evaluation.plan, strict=True)):
        record["type"] = type_label(unit.type)
        record["pinned"] = tr("yes") if unit.pinned else tr("no")
        record["other_duties"] = float(evaluation.other_duties[index])
        record["free"] = float(evaluation.free[index])
    rows = [[(record[key], form) for key, (_, form) in columns.items()] for record in records]
    add_sheet(book, tr("Posts"), [heading for heading, _ in columns.values()], rows)


def _add_figures(book: Workbook, project: Project, evaluation: Evaluation) -> None:
    rows: list[list[tuple[Cell, str]]] = [
        [(figure.label, "@"), (figure.value, figure.form), (figure.target, figure.form)]
        for figure in _figures(evaluation)
    ]
    tour = project.shift.tour
    notes = [
        project.title,
        project.shift.label,
        assumed_units_note(tour) if tour.awaits_units else of_targets.verdict_line(evaluation),
        of_caveats.method_line(evaluation),
        of_targets.exemption_line(evaluation.problem),
        of_plans.outskirts_line(evaluation),
        *of_caveats.caveats(evaluation),
        evaluation.problem.network.credit,
    ]
    rows.append([])
    rows.extend([(note, "@")] for note in notes if note)
    add_sheet(book, tr("Figures"), [tr("Figure"), tr("This plan"), tr("Target")], rows)


def _figures(evaluation: Evaluation) -> Iterator[_Figure]:
    targets = evaluation.problem.targets
    reached = share_down(evaluation.reached_share)
    yield _Figure(
        of_targets.reached_label(evaluation.problem), reached, targets.reached or None, _SHARE
    )
    if targets.coverage:
        covered = share_down(evaluation.coverage)
        yield _Figure(of_targets.coverage_label(), covered, targets.coverage, _SHARE)
    if targets.beta:
        yield _Figure(tr("Corners too far from help"), evaluation.corners_not_close, 0)
    limit = targets.max_busy if targets.max_busy < 1 else None
    yield _Figure(tr("Workload of the busiest unit"), float(evaluation.busy.max()), limit, _SHARE)
    yield _Figure(
        of_plans.all_busy_label(evaluation.problem), evaluation.all_busy_share, form=_SHARE
    )
    yield _Figure(tr("Mean travel time (min)"), evaluation.mean_travel_min, form=_MINUTES)
    if waiting := evaluation.waiting:
        wait = tr("grows without end") if waiting.overloaded else waiting.mean_min
        yield _Figure(tr("Mean wait for a unit (min)"), wait, form=_MINUTES)
    if not evaluation.overloaded and evaluation.mean_response_min > evaluation.mean_travel_min:
        yield _Figure(tr("Mean response (min)"), evaluation.mean_response_min, form=_MINUTES)
    for response in of_responses.responses_of(evaluation).values():
        if response.priority:
            label = tr("Mean response, priority {name} (min)", name=response.priority)
            yield _Figure(label, response.mean_min, form=_MINUTES)
        if response.target_min:
            in_time = share_down(response.in_time_share)
            yield _Figure(of_targets.in_time_label(response), in_time, IN_TIME_SHARE, _SHARE)
    yield _Figure(tr("Calls per hour"), evaluation.problem.calls_per_hour, form=_MINUTES)


def add_sheet(
    book: Workbook, name: str, headings: list[str], rows: list[list[tuple[Cell, str]]]
) -> None:
    """Each cell is a value and its number format."""
    sheet = book.add_worksheet(name)
    sheet.write_row(0, 0, headings, book.add_format({"bold": True, "bottom": 1}))
    forms = {form for row in rows for _, form in row}
    styles = {form: book.add_format({"num_format": form}) for form in forms}
    for row, cells in enumerate(rows, 1):
        for column, (value, form) in enumerate(cells):
            if isinstance(value, str):  # plain `write` would make formulas and links
                # XlsxWriter would take a string in <r> and </r> for its own markup.
                text = value + " " if value.endswith("</r>") else value
                sheet.write_string(row, column, text, styles[form])
            elif value is not None:
                sheet.write_number(row, column, value, styles[form])
    sheet.freeze_panes(1, 1)
    sheet.autofit(_WIDEST_COLUMN_PX)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
