"""Comparisons of plans and districts: the report's sections, and tables the dialog shares."""

from collections.abc import Iterator, Sequence

from patrolcube.drawing.change_map import ChangeMap
from patrolcube.drawing.step_curve import StepCurve
from patrolcube.report.blocks import Figure, Paragraph, heading, note
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Column, Table
from patrolcube.report.text import NOTE, STRONG
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.analysis.districts import DistrictFigures, by_district
from patrolcube.solver.analysis.steps import Steps
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.areas import Area
from patrolcube.wording import of_plans, of_responses, of_steps, words
from patrolcube.wording.words import NO_FIGURE, percent_down, tr

_MAP_PX, _CURVE_PX = 520, 170
_MOVE_COLUMNS = 4


def comparison(content: ReportContent) -> Iterator[Block]:
    """A table of all kept plans, with a summary and a map against the first, and the steps."""
    present = content.evaluation
    if not (kept := content.kept):
        return
    name, before = kept[0]
    change = Comparison(before, present)
    plans = Table.of_figures(plan_table([(tr("This plan"), present), *kept], judged=content.judged))
    if content.is_as_today:
        if len(kept) > 1:
            yield heading(tr("Plans side by side"))
            yield plans
        return
    yield heading(tr("What the change gains"))
    yield Paragraph(gain_line(change, name), STRONG, keep_with_next=True)
    details = of_responses.priority_changes_line(before, present), detail_line(change)
    yield Paragraph(" ".join(details), keep_with_next=True)
    yield plans
    yield Paragraph(
        tr("Where this plan does better and worse than “{name}”", name=name),
        STRONG,
        space_before=14,
        keep_with_next=True,
    )
    yield Figure(ChangeMap(content.scene.geometry, change, name).paint, _MAP_PX, fills_page=True)
    if (steps := content.steps) and steps.steps:
        yield from _step_by_step(steps, name)


def _step_by_step(steps: Steps, name: str) -> Iterator[Block]:
    """The curve has the figures, and the table the moves."""
    yield heading(tr("Step by step"))
    yield Paragraph(of_steps.advice_line(steps, name), STRONG, keep_with_next=True)
    yield note(*of_steps.step_notes(steps))
    yield Figure(StepCurve(steps).paint, _CURVE_PX)
    yield moves_table(steps)


def moves_table(steps: Steps) -> Table:
    """Who goes where. A unit keeps its call sign, which the map may give to another post."""
    heads, _, *rows = (row[:_MOVE_COLUMNS] for row in of_steps.step_table(steps, ""))
    if steps.steps[-1].plan != steps.goal.plan:
        on_map = {unit.corner: unit.name for unit in steps.goal.plan}
        heads.append(tr("On the map as"))
        for row, step in zip(rows, steps.steps, strict=True):
            row.append(NO_FIGURE if step.to_corner is None else on_map[step.to_corner])
    return Table([Column(head) for head in heads], rows, size_px=NOTE.size_px)


def districts(content: ReportContent) -> Iterator[Block]:
    """The figures of each district, if districts are loaded."""
    if not (areas := content.project.districts):
        return
    name, before = next(iter(content.kept), ("", None))
    yield heading(tr("Results by district"))
    if before:
        yield note(brackets_line(name))
    yield Table.of_figures(district_table(areas, content.evaluation, before))


def gain_line(change: Comparison, name: str) -> str:
    """How mean travel, or a fitted project's response, changes from the plan of this name."""
    if of_responses.leads_with_response(change.after.problem):
        return _response_gain_line(change, name)
    values = {
        "name": name,
        "before": change.before.mean_travel_min,
        "after": change.after.mean_travel_min,
    }
    if not speed_gain(change):
        return tr("Against “{name}”, this plan shows no clear change in mean travel.", name=name)
    if change.saved_min > 0:
        return tr(
            "Against “{name}”, this plan cuts mean travel from {before:.2f} to {after:.2f} min.",
            **values,
        )
    return tr(
        "Against “{name}”, this plan raises mean travel from {before:.2f} to {after:.2f} min.",
        **values,
    )


def _response_gain_line(change: Comparison, name: str) -> str:
    if not speed_gain(change):
        return tr("Against “{name}”, this plan shows no clear change in mean response.", name=name)
    return tr(
        "Against “{name}”, mean response goes from {before} to {after}.",
        name=name,
        before=words.minutes(change.before.mean_response_min),
        after=words.minutes(change.after.mean_response_min),
    )


def speed_gain(change: Comparison) -> int:
    """1 if the plan is clearly quicker than before, -1 if clearly slower, and otherwise 0."""
    if not of_plans.is_clear_change(change.before, change.after):
        return 0
    return 1 if of_plans.lead_min(change.after) < of_plans.lead_min(change.before) else -1


def detail_line(change: Comparison) -> str:
    """How many calls gain and lose, with a caution if the rosters differ."""
    line = tr(
        "Travel gets shorter for {better:.0%} of calls and longer for {worse:.0%}.",
        better=change.share_of_calls(change.better),
        worse=change.share_of_calls(change.worse),
    )
    if of_plans.shows_reached(change.after.problem):
        line += " " + tr(
            "Calls reached within {minutes:g} min go from {before} to {after}.",
            minutes=change.after.problem.targets.t_max_min,
            before=percent_down(change.before.reached_share),
            after=percent_down(change.after.reached_share),
        )
    before, after = (sorted(u.type for u in side.plan) for side in (change.before, change.after))
    if before == after:
        return line
    caution = tr("The plans differ in their units, so the change is not due to the posts alone.")
    return f"{line} {caution}"


def plan_table(plans: Sequence[tuple[str, Evaluation]], *, judged: bool) -> list[list[str]]:
    """The heads, then a row of figures for each named plan. Only `judged` ones get a verdict."""
    rows = [_plan_row(name, figures, judged) for name, figures in plans]
    return [list(rows[0]), *(list(row.values()) for row in rows)]


def _plan_row(name: str, figures: Evaluation, judged: bool) -> dict[str, str]:
    """By heading."""
    problem = figures.problem
    row = {tr("Plan"): name, tr("Units"): tr("{n}", n=len(figures.plan))}
    if of_responses.leads_with_response(problem):
        row[tr("Mean response")] = words.minutes(figures.mean_response_min)
    row |= _service(problem, figures)
    row[tr("Highest workload")] = tr("{share:.0%}", share=figures.busy.max())
    if judged and problem.has_targets:
        row[tr("Targets")] = tr("Met") if figures.feasible else tr("Missed")
    return row


def district_table(
    districts: Sequence[Area], after: Evaluation, before: Evaluation | None = None
) -> list[list[str]]:
    """Figures by district, with those of `before` in brackets if it is given."""
    now = by_district(after, districts)
    rows = [[tr("{n}", n=row.posts), *_service(after.problem, row).values()] for row in now]
    if before:
        earlier = [row[2:] for row in district_table(districts, before)[1:]]
        rows = [
            [f"{cell} ({old})" for cell, old in zip(cells, olds, strict=True)]
            for cells, olds in zip(rows, earlier, strict=True)
        ]
    return [
        [tr("District"), tr("Share of calls"), tr("Posts"), *_service(after.problem, after)],
        *(
            [row.name, tr("{share:.1%}", share=row.share_of_calls), *cells]
            for row, cells in zip(now, rows, strict=True)
        ),
    ]


def brackets_line(name: str) -> str:
    """Says whose figures `district_table` has in brackets."""
    return tr("Figures are for this plan, with those of “{name}” in brackets.", name=name)


def _service(problem: Problem, figures: Evaluation | DistrictFigures) -> dict[str, str]:
    """By heading."""
    travel_min, reached = figures.mean_travel_min, figures.reached_share
    travel = NO_FIGURE if travel_min is None else tr("{minutes:.2f}", minutes=travel_min)
    cells = {tr("Mean travel (min)"): travel}
    if of_plans.shows_reached(problem):
        within = tr("Calls within {minutes:g} min", minutes=problem.targets.t_max_min)
        cells[within] = NO_FIGURE if reached is None else percent_down(reached)
    if problem.targets.beta:
        cells[tr("Corners too far")] = tr("{n:,}", n=figures.corners_not_close)
    return cells
