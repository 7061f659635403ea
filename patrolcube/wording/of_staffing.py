"""A staffing study in the chief's words, for the window, the report and the command line.

Each table is its heads, and then its rows.
"""

import math
from collections.abc import Callable, Sequence

from patrolcube.solver.evaluation import Response
from patrolcube.solver.hours import day_names
from patrolcube.solver.payroll_setup import PayrollSetup
from patrolcube.solver.rota.payroll import USUAL_WORKLOAD
from patrolcube.solver.rota.rotating import Rota
from patrolcube.solver.staffing.officers import (
    Establishment,
    OfficerStep,
    PatternTrial,
    StaffingStudy,
)
from patrolcube.solver.staffing.rules import Scope
from patrolcube.solver.week.figures import Week
from patrolcube.wording import of_weeks
from patrolcube.wording.of_responses import priority_label
from patrolcube.wording.words import NO_FIGURE, minutes, percent_down, tr, tr_count

Table = list[list[str]]
_Row = tuple[str, Callable[[Establishment], str]]


def headline(study: StaffingStudy) -> str:
    """The answer: officers, unit-hours and response, and then today's."""
    new, old = study.proposal, study.today
    line = tr(
        "The proposal takes {officers:,} officers for {hours:,.0f} unit-hours a week. "
        "Mean response: {response}.",
        officers=new.officers,
        hours=new.payroll.unit_hours,
        response=minutes(new.week.mean_response_min),
    )
    if not old:
        return line
    today = tr(
        "Today's tours take {officers:,} officers for {hours:,.0f}, and give {response} from "
        "today's posts.",
        officers=old.officers,
        hours=old.payroll.unit_hours,
        response=minutes(old.week.mean_response_min),
    )
    return f"{line} {today}"


def question_line(study: StaffingStudy) -> str:
    """What was asked."""
    rules = study.staffing.rules
    if study.officers_allowed is not None:
        return tr("Sought: the quickest response from {n:,} officers.", n=study.officers_allowed)
    if rules.unit_hours is not None:
        return tr(
            "Sought: the quickest response from {hours:,.0f} unit-hours a week.",
            hours=rules.unit_hours,
        )
    return {
        Scope.HOUR: tr("Sought: the fewest unit-hours that meet the targets in every hour."),
        Scope.DAY: tr("Sought: the fewest unit-hours that meet the targets over each day."),
        Scope.WEEK: tr("Sought: the fewest unit-hours that meet the targets over the week."),
    }[rules.scope]


def comparison_table(study: StaffingStudy) -> Table:
    """The main figures: a column for today, if it is known, and one for the proposal."""
    service = study.proposal.week.station.base.service
    aims = any(kind.target_min for kind in service.kinds)
    rows: list[_Row] = [
        (tr("Officers on the payroll"), lambda each: _whole(each.officers)),
        *_cost_row(study),
        (tr("Unit-hours a week"), lambda each: _whole(each.payroll.unit_hours)),
        (tr("Mean response"), lambda each: _mean_response(each.week)),
        *[(tr("Calls that get no unit"), lambda each: _lost(each.week))] * (not service.calls_wait),
        *[(tr("Hours of the week that miss a target"), _hours_missed)] * aims,
        (tr("Hours of overtime a week"), lambda each: _tenths(each.overtime_hours)),
        (
            tr("Overtime for each tour worked"),
            lambda each: tr("{minutes:.1f} min", minutes=each.overtime_min_per_tour),
        ),
        (tr("Workload: share of time on calls"), lambda each: _percent(each.workload.share)),
    ]
    return _side_by_side(study, rows)


def response_table(study: StaffingStudy) -> Table:
    """For each priority its mean with the margin, and its share in time if it has a target."""
    rows: list[_Row] = []
    for kind in study.proposal.week.station.base.service.kinds:
        rows += _priority_rows(kind.name, kind.target_min)
    return _side_by_side(study, rows)


def _priority_rows(name: str, target_min: float | None) -> list[_Row]:
    def cell(text: Callable[[Response], str]) -> Callable[[Establishment], str]:
        def of(each: Establishment) -> str:
            own = [response for response in each.week.responses if response.priority == name]
            return text(own[0]) if own and not each.week.overloaded else NO_FIGURE

        return of

    calls = priority_label(name)
    mean = cell(lambda response: _with_margin(response.mean_min, response.margin_min))
    rows = [(tr("{calls}: mean response", calls=calls), mean)]
    if target_min:
        label = tr("{calls}: reached within {minutes:g} min", calls=calls, minutes=target_min)
        rows.append((label, cell(lambda response: percent_down(response.in_time_share))))
    return rows


def payroll_table(study: StaffingStudy) -> Table:
    """The arithmetic from unit-hours to officers and cost."""
    own = study.proposal.payroll
    rows: list[_Row] = [
        (tr("Unit-hours a week"), lambda each: _whole(each.payroll.unit_hours)),
        (
            tr("Lines of the rota, at up to {hours:g} hours", hours=own.setup.rota.weekly_hours),
            lambda each: _whole(each.payroll.lines),
        ),
        (
            tr("× a crew of {crew}: officers on the rota", crew=own.unit_type.crew),
            lambda each: _whole(each.payroll.on_rota),
        ),
        (
            tr("× a relief factor of {factor:.2f}: on the payroll", factor=own.relief_factor),
            lambda each: _whole(each.officers),
        ),
    ]
    if (cost := own.unit_type.officer_cost) is not None:
        label = tr("× {cost:,.0f} each: cost a year, without overtime", cost=cost)
        rows.append((label, lambda each: _whole(each.cost)))
    return _side_by_side(study, rows)


def relief_line(setup: PayrollSetup) -> str:
    """Where the relief factor comes from."""
    return tr(
        "Of {paid:,.0f} paid hours a year, {leave:g} go on leave, {sick:g} on sickness, "
        "{training:g} on training and {court:g} on court. That leaves {patrol:,.0f}, so the "
        "relief factor is {factor:.2f}.",
        paid=setup.paid_hours,
        leave=setup.leave_hours,
        sick=setup.sick_hours,
        training=setup.training_hours,
        court=setup.court_hours,
        patrol=setup.patrol_hours,
        factor=setup.relief_factor,
    )


def workload_line(study: StaffingStudy) -> str:
    """The consultants' figure beside ours."""
    return tr(
        "The usual rule, that calls take at most {share:.0%} of the time on duty, gives "
        "{officers:,} officers. It goes by the week's average, and knows nothing of busy hours, "
        "travel or response.",
        share=USUAL_WORKLOAD,
        officers=study.proposal.workload.by_rule.officers,
    )


def curve_table(study: StaffingStudy) -> Table:
    """Each step adds to those between it and the proposal. Empty if there is no curve."""
    if len(steps := study.curve) < 2:
        return []
    kinds = study.proposal.week.station.base.service.kinds
    urgent = len(kinds) > 1
    heads = [tr("Officers"), tr("Unit-hours"), tr("Mean response")]
    heads += [tr("Priority {name}", name=kinds[0].name)] * urgent
    rows = [
        [
            _officers_of(step),
            _whole(step.point.unit_hours),
            minutes(step.point.mean_response_min),
            *[minutes(step.point.first_priority_min)] * urgent,
            _each_officer(step, study),
            _change(step, study),
        ]
        for step in steps
    ]
    return [[*heads, tr("Each officer"), tr("Change, from the row nearer the proposal")], *rows]


def curve_lines(study: StaffingStudy) -> list[str]:
    """What the first step up buys, and what the first step down costs."""
    steps, lines = study.curve, []
    now_min = study.proposal.week.mean_response_min
    if more := next((step for step in steps if step.more_officers > 0), None):
        lines.append(
            tr_count(
                "One more officer would take the mean response from {now} to {then}.",
                "{n} more officers would take the mean response from {now} to {then}.",
                more.more_officers,
                now=minutes(now_min),
                then=minutes(more.point.mean_response_min),
            )
        )
    if fewer := next((step for step in reversed(steps) if step.more_officers < 0), None):
        lines.append(
            tr_count(
                "With one officer fewer it would be {then}.",
                "With {n} officers fewer it would be {then}.",
                -fewer.more_officers,
                then=minutes(fewer.point.mean_response_min),
            )
        )
    return lines if more else []


def _officers_of(step: OfficerStep) -> str:
    if not step.changed:
        return _whole(step.payroll.officers)
    return tr("{officers:,} ({more:+})", officers=step.payroll.officers, more=step.more_officers)


def _is_addition(step: OfficerStep, study: StaffingStudy) -> bool:
    return step.point.unit_hours > study.staffing.unit_hours


def _each_officer(step: OfficerStep, study: StaffingStudy) -> str:
    if step.min_per_officer is None or not math.isfinite(step.min_per_officer):
        return NO_FIGURE
    sign = -1 if _is_addition(step, study) else 1
    return tr("{minutes:+.2f} min", minutes=sign * step.min_per_officer)


def _change(step: OfficerStep, study: StaffingStudy) -> str:
    if not (hours := step.changed):
        return tr("The proposal")
    when = of_weeks.when(hours.days, hours.start_min, hours.length_min)
    if _is_addition(step, study):
        return tr("One more unit, {when}", when=when)
    return tr("One unit fewer, {when}", when=when)


def tours_table(study: StaffingStudy) -> Table:
    """The units of the staffed type that begin at each time, on each day."""
    units: dict[tuple[int, int], list[int]] = {}
    for tour in study.staffing.tours:
        if count := sum(unit.type == study.staffing.rules.type_name for unit in tour.plan):
            by_day = units.setdefault((tour.hours.start_min, tour.hours.length_min), [0] * 7)
            for day in tour.hours.days:
                by_day[day] += count
    rows = [
        [_times(*times), *(str(count or NO_FIGURE) for count in by_day)]
        for times, by_day in sorted(units.items())
    ]
    return [[tr("Tour"), *day_names()], *rows]


def _times(start_min: int, length_min: int) -> str:
    return f"{of_weeks.clock(start_min)}–{of_weeks.clock((start_min + length_min - 1) % 1440 + 1)}"


def rota_table(rota: Rota) -> Table:
    """A row for each line. A day off is a dash."""
    rows = [
        [
            str(number),
            *(_times(*duty) if duty else NO_FIGURE for duty in line),
            tr("{hours:g}", hours=round(hours, 2)),
        ]
        for number, (line, hours) in enumerate(zip(rota.duties, rota.hours_by_line, strict=True), 1)
    ]
    return [[tr("Line"), *day_names(), tr("Hours")], *rows]


def rota_line(establishment: Establishment) -> str:
    """How to read the rota, and what it asks of a crew. Empty if there is none."""
    if not (rota := establishment.rota):
        return ""
    rules = establishment.payroll.setup.rota
    return tr(
        "Each crew works one of the {lines} lines for a week, and then the next. It has a mean of "
        "{hours:.1f} hours a week, {weekends:.0%} of weekends off, at least {rest:g} hours of "
        "rest, and at most {days} days running.",
        lines=len(rota.duties),
        hours=rota.mean_hours,
        weekends=rota.weekends_off,
        rest=rules.rest_hours,
        days=rules.days_running,
    )


def patterns_table(trials: Sequence[PatternTrial]) -> Table:
    """A row for each pattern. `pattern_notes` says why one has no figures."""
    costed = any(trial.payroll and trial.payroll.cost is not None for trial in trials)
    heads = [tr("Pattern"), tr("Tour (h)"), tr("Hours a week"), tr("Unit-hours"), tr("Officers")]
    heads += [*[tr("Cost a year")] * costed, tr("Mean response"), tr("Weekends off")]
    rows = []
    for trial in trials:
        pattern = trial.pattern
        row = [pattern.name, tr("{hours:g}", hours=pattern.tour_hours)]
        row.append(_tenths(pattern.weekly_hours))
        if trial.staffing and trial.cover and trial.payroll:
            row += [_whole(trial.payroll.unit_hours), _whole(trial.payroll.officers)]
            row += [_whole(trial.payroll.cost)] * costed
            row.append(minutes(trial.staffing.week.mean_response_min))
            row.append(_percent(trial.cover.weekends_off))
        rows.append(row + [NO_FIGURE] * (len(heads) - len(row)))
    return [heads, *rows]


def pattern_notes(trials: Sequence[PatternTrial]) -> list[str]:
    """What the table of patterns does not show."""
    notes = [
        tr("{pattern}: {note}", pattern=trial.pattern.name, note=note)
        for trial in trials
        if (note := _pattern_note(trial))
    ]
    method = tr(
        "Patterns of one length share the tours of one short search, the same every day. "
        "Officers are those that the cycle needs to fill them, with relief. Hours a week above "
        "the paid ones are not costed."
    )
    return [*notes, method]


def _pattern_note(trial: PatternTrial) -> str:
    if not (trial.staffing and trial.cover):
        return trial.refusal
    if not trial.staffing.meets_rules:
        return tr("No tours of this length were found that meet every rule.")
    if trial.cover.spare_hours > 0.1 * trial.staffing.unit_hours:
        return tr(
            "Its cycle puts {hours:,.0f} more unit-hours a week on duty than the tours ask. The "
            "response leaves them out.",
            hours=trial.cover.spare_hours,
        )
    return ""


def _side_by_side(study: StaffingStudy, rows: Sequence[_Row]) -> Table:
    sides = {tr("Today"): study.today, tr("Proposal"): study.proposal}
    known = {head: side for head, side in sides.items() if side}
    return [["", *known], *([label, *map(cell, known.values())] for label, cell in rows)]


def _cost_row(study: StaffingStudy) -> list[_Row]:
    row: _Row = tr("Cost a year, without overtime"), lambda each: _whole(each.cost)
    return [] if study.proposal.cost is None else [row]


def _hours_missed(side: Establishment) -> str:
    return _whole(len(side.week.hours_missing_a_target))


def _mean_response(week: Week) -> str:
    if week.overloaded:
        return minutes(math.inf)
    return _with_margin(week.mean_response_min, week.margin_min)


def _with_margin(mean_min: float, margin_min: float) -> str:
    return tr("{mean:.2f} ± {margin:.2f} min", mean=mean_min, margin=margin_min)


def _lost(week: Week) -> str:
    return tr("{share:.1%}", share=week.lost_share)


def _whole(value: float | None) -> str:
    return NO_FIGURE if value is None else tr("{value:,.0f}", value=value)


def _tenths(value: float) -> str:
    return tr("{value:,.1f}", value=value)


def _percent(share: float) -> str:
    return tr("{share:.0%}", share=share)
