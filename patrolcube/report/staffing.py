"""The staffing study on paper: one page for the budget, then tours, patterns, posts and rota."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from patrolcube.drawing.staffing_charts import CoverChart
from patrolcube.report.blocks import (
    Bullet,
    Figure,
    KeyFigures,
    OnePage,
    Paragraph,
    TwoColumns,
    heading,
    note,
    study_head,
)
from patrolcube.report.flow import Block, PageBreak
from patrolcube.report.table import Column, Table
from patrolcube.report.text import NOTE, SMALL, STRONG, Style
from patrolcube.report.week import posts_and_breaks
from patrolcube.solver.project import Project
from patrolcube.solver.staffing.officers import Establishment, PatternTrial, StaffingStudy
from patrolcube.solver.units import type_label
from patrolcube.solver.week.figures import Week
from patrolcube.wording import of_staffing, of_staffing_caveats, of_weeks
from patrolcube.wording.of_fits import basis_line
from patrolcube.wording.words import minutes, tr, tr_count

_SIDE_PX = 120
"""Today's column and the proposal's, which line up from table to table."""
_COVER_PX, _DAY_PX = 230, 60
_ANSWER = Style(14, bold=True)
_FOOTNOTE = replace(NOTE, size_px=SMALL.size_px)
_LEAST_CHANGE_MIN = 0.05
_LONGEST_SHORT_ROTA = 20


def staffing_report(project: Project, study: StaffingStudy) -> Iterator[Block]:
    """The budget page stands alone. The rest is for those who carry it out."""
    week = study.proposal.week
    yield OnePage([*study_head(project, tr("Patrol staffing")), *_budget(study)])
    yield heading(tr("The proposed tours"))
    yield note(tr("The number of units that begin each tour, on each day."))
    (tour, *days), *rows = of_staffing.tours_table(study)
    yield Table([Column(tour), *(Column(day, right=True, width_px=_DAY_PX) for day in days)], rows)
    yield from _curve(study)
    yield from _patterns(study.patterns)
    yield heading(tr("Duty table"))
    yield replace(Table.of_figures(_duty_table(week)), size_px=SMALL.size_px)
    yield from posts_and_breaks(week, size_px=SMALL.size_px)
    yield from _rota(study.proposal)


def _budget(study: StaffingStudy) -> Iterator[Block]:
    yield Paragraph(_answer(study), _ANSWER, 10)
    yield Paragraph(of_staffing.question_line(study), space_before=2)
    today = _main_figures(study.today) if study.today else {}
    yield KeyFigures.beside_today(_main_figures(study.proposal), today, space_before=12)
    unchecked = _unchecked(study.proposal.week)
    warnings = filter(None, [" ".join(unchecked), *of_staffing_caveats.warnings(study)])
    yield from (Bullet(line, STRONG, 8) for line in warnings)
    yield Figure(CoverChart(study.staffing).paint, _COVER_PX, fills_page=True)
    yield _side_by_side(_officers_title(study), of_staffing.payroll_table(study))
    terms = tr("A unit-hour is one unit on duty for an hour, and a line is one crew's week.")
    yield Paragraph(
        f"{terms} {of_staffing.relief_line(study.proposal.payroll.setup)}", _FOOTNOTE, 4
    )
    yield _side_by_side(tr("Response, overtime and workload"), _service_table(study))
    terms = tr("Response runs from the call until the first unit arrives.")
    yield Paragraph(f"{terms} {of_staffing.workload_line(study)}", _FOOTNOTE, 4)
    yield Paragraph(tr("What is assumed"), STRONG, 12)
    assumed = [line for line in _assumptions(study) if line not in unchecked]
    yield TwoColumns([Bullet(line, SMALL, 1) for line in assumed])


def _unchecked(week: Week) -> list[str]:
    """Times that no log has checked can be far out, which is no matter for small print."""
    service = week.station.base.service
    lines = [] if service.is_fitted else [basis_line(service), of_weeks.unfitted_line(week)]
    return [line for line in lines if line]


def _answer(study: StaffingStudy) -> str:
    """What the proposal takes and what it gives, for one who reads nothing else."""
    new, old = study.proposal, study.today
    if not old:
        takes = tr_count(
            "The proposal takes {n} officer.", "The proposal takes {n:,} officers.", new.officers
        )
    elif (more := new.officers - old.officers) > 0:
        takes = tr_count(
            "The proposal takes {n} officer more than today.",
            "The proposal takes {n:,} officers more than today.",
            more,
        )
    elif more < 0:
        takes = tr_count(
            "The proposal takes {n} officer fewer than today.",
            "The proposal takes {n:,} officers fewer than today.",
            -more,
        )
    else:
        takes = tr("The proposal takes as many officers as today.")
    return f"{takes} {_gain(new.week, old.week if old else None)}"


def _gain(new: Week, old: Week | None) -> str:
    if new.overloaded:
        return tr("That is too few to keep up with the calls.")
    if not old or old.overloaded:
        return tr(
            "On average, a call is reached in {minutes:.1f} min.", minutes=new.mean_response_min
        )
    saved_min = old.mean_response_min - new.mean_response_min
    if abs(saved_min) <= max(math.hypot(old.margin_min, new.margin_min), _LEAST_CHANGE_MIN):
        return tr("On average, calls are reached about as soon.")
    if saved_min > 0:
        return tr("On average, calls are reached {minutes:.1f} min sooner.", minutes=saved_min)
    return tr("On average, calls are reached {minutes:.1f} min later.", minutes=-saved_min)


def _main_figures(side: Establishment) -> dict[str, str]:
    """By label."""
    week = side.week
    figures = {tr("Officers proposed"): tr("{n:,}", n=side.officers)}
    if side.cost is None:
        figures[tr("Unit-hours a week")] = tr("{value:,.0f}", value=side.payroll.unit_hours)
    else:
        figures[tr("Cost a year")] = tr("{value:,.0f}", value=side.cost)
    figures[tr("Mean response")] = minutes(week.mean_response_min)
    if len(week.responses) > 1 and not week.overloaded:
        urgent = week.responses[0]
        figures[tr("Response, priority {name}", name=urgent.priority)] = minutes(urgent.mean_min)
    return figures


def _officers_title(study: StaffingStudy) -> str:
    if study.staffing.unit_hours == study.staffing.week.unit_hours:
        return tr("Officers")
    return tr(
        "Officers for units of type “{type}”", type=type_label(study.staffing.rules.type_name)
    )


def _service_table(study: StaffingStudy) -> list[list[str]]:
    """The priorities, then those of the main figures that the page does not yet have."""
    heads, *by_priority = of_staffing.response_table(study)
    given = {tr("Officers on the payroll"), tr("Cost a year, without overtime")}
    given.add(tr("Unit-hours a week"))
    if len(study.proposal.week.station.base.service.kinds) == 1:
        given.add(tr("Mean response"))
    others = [row for row in of_staffing.comparison_table(study)[1:] if row[0] not in given]
    return [heads, *by_priority, *others]


def _side_by_side(title: str, cells: list[list[str]]) -> Table:
    (_, *sides), *rows = cells
    columns = [Column(side, right=True, width_px=_SIDE_PX) for side in sides]
    return Table([Column(title), *columns], rows, space_before=12, size_px=NOTE.size_px)


def _assumptions(study: StaffingStudy) -> Iterator[str]:
    yield basis_line(study.proposal.week.station.base.service)
    yield from of_staffing_caveats.assumptions(study)
    yield tr(
        "Each ± is the simulation's own margin, and leaves out any error in these assumptions."
    )


def _curve(study: StaffingStudy) -> Iterator[Block]:
    if not (cells := of_staffing.curve_table(study)):
        return
    (*figures, change), *rows = cells
    yield heading(tr("What more or fewer officers buy"))
    columns = [*(Column(head, right=True) for head in figures), Column(change)]
    yield Table(columns, rows, size_px=SMALL.size_px)


def _patterns(trials: Sequence[PatternTrial]) -> Iterator[Block]:
    if trials:
        yield heading(tr("Patterns side by side"))
        yield Table.of_figures(of_staffing.patterns_table(trials))
        yield from (Paragraph(line, NOTE, 4) for line in of_staffing.pattern_notes(trials))


def _duty_table(week: Week) -> list[list[str]]:
    """Tours that are named for their hours need no column of hours."""
    cells = of_weeks.duty_table(week)
    if all(of_weeks.clock(tour.hours.start_min) in tour.name for tour in week.tours):
        return [[name, *figures] for name, _, *figures in cells]
    return cells


def _rota(proposal: Establishment) -> Iterator[Block]:
    """It is pinned up, so one that is too long to be kept whole starts a page."""
    if proposal.rota:
        cells = of_staffing.rota_table(proposal.rota)
        if len(cells) > _LONGEST_SHORT_ROTA:
            yield PageBreak()
        yield heading(tr("Rota"))
        yield note(of_staffing.rota_line(proposal))
        yield replace(Table.of_figures(cells), size_px=SMALL.size_px)
