"""The `staff` command: its options, what it studies and what it prints."""

import json
from argparse import ArgumentTypeError, Namespace
from dataclasses import replace
from pathlib import Path

from patrolcube.api.edits import with_plans_as_today, with_unit_type
from patrolcube.api.staffing import (
    PATTERNS,
    Establishment,
    OfficerStep,
    Pattern,
    PatternTrial,
    Scope,
    StaffingRules,
    StaffingStudy,
    compare_patterns,
    pattern_named,
    study_staffing,
    with_budget,
)
from patrolcube.cli import week_command
from patrolcube.cli.as_text import paragraphs, table
from patrolcube.cli.parser import Add
from patrolcube.cli.project_arguments import add_setting
from patrolcube.cli.project_options import given, warn
from patrolcube.cli.values import advising
from patrolcube.cli.week_command import or_null
from patrolcube.io.tables.clock import days_text, time_text
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.settings import Group
from patrolcube.wording import of_staffing, of_staffing_caveats
from patrolcube.wording.words import minutes, tr

_TODAY = "today"


def add_options(add: Add) -> None:
    """Declare the options that only `staff` takes."""
    add("--type", "TYPE", tr("the type to staff; the others keep their tours [car]"), default="car")
    purpose = tr("place these a week for the quickest response; else the least that will do")
    add("--unit-hours", "H|today", purpose, type=_unit_hours)
    add("--officers", "N", tr("the same, from the officers on the payroll"), type=int)
    add("--tour-hours", "8,10", tr("the lengths that a tour may have [8]"), type=_whole_hours)
    add("--starts", "N", tr("the most different start times [4]"), type=int)
    add("--start-hours", "6,14,22", tr("the hours at which tours may begin"), type=_whole_hours)
    add("--same-every-day", None, tr("give every day the same tours"))
    purpose = tr("over how long each target and the ceiling must hold [hour]")
    add("--scope", None, purpose, choices=list(map(str, Scope)))
    add("--max-workload", "SHARE", tr("a ceiling on the time on duty spent on calls"), type=float)
    add("--min-on-duty", "N", tr("the fewest units on duty at any time [1]"), type=int)
    add("--max-on-duty", "N", tr("the most on duty at once: the cars available"), type=int)
    add("--keep", "TOUR", tr("leave this tour as it is"), action="append")
    add("--crew", "N", tr("the officers in one unit [1]"), type=int)
    add("--officer-cost", "X", tr("what one officer costs in a year, all told"), type=float)
    for setting in SETTINGS.values():
        if setting.group == Group.PAYROLL:
            add_setting(add, setting)
    purpose = tr(
        "compare these: all, some of {known}, or a cycle and its hours as in DDNN----:12",
        known=", ".join(pattern.name for pattern in PATTERNS),
    )
    add("--patterns", "A,B", purpose, type=_patterns)
    purpose = tr("the share of the usual search and simulation; less is quicker but rougher [1]")
    add("--effort", "X", purpose, type=float, default=1.0)
    add("--report", "F.pdf", tr("write the budget page and the rota"), type=Path)
    add("--export", "DUTIES.csv|.xlsx", tr("write the duty table"), type=Path, action="append")
    add("--export-rota", "ROTA.csv|.xlsx", tr("write the rota"), type=Path)


def _unit_hours(text: str) -> float | str:
    with advising(tr("give a number of unit-hours a week, or today")):
        return text if text == _TODAY else float(text)


def _whole_hours(text: str) -> tuple[int, ...]:
    with advising(tr("give whole hours with commas between, as in 8,10")):
        return tuple(int(part.strip().removesuffix(":00")) for part in text.split(","))


def _patterns(text: str) -> tuple[Pattern, ...]:
    def read(word: str) -> Pattern:
        cycle, colon, hours = word.partition(":")
        if not colon and word.strip() and set(word.upper()) <= set("DEN- "):
            raise ArgumentTypeError(tr("give a cycle its tour's hours, as in DDNN----:12"))
        return Pattern.parse(cycle, int(hours)) if colon else pattern_named(word)

    with advising(tr("give a cycle its tour's hours, as in DDNN----:12")):
        return PATTERNS if text == "all" else tuple(map(read, text.split(",")))


def with_options(project: Project, options: Namespace) -> Project:
    """With the crew and the cost that were typed, and any duty table as today's."""
    kind = project.problem.unit_type(options.type)
    if typed := given(crew=options.crew, officer_cost=options.officer_cost):
        project = with_unit_type(project, replace(kind, **typed))
    return with_plans_as_today(project) if options.duties else project


def study(project: Project, options: Namespace) -> StaffingStudy:
    """Search as the options say, and tell of the progress."""
    rules, as_today = _rules(project, options), options.unit_hours == _TODAY
    placed = with_budget(project, rules, officers=options.officers, as_today=as_today)
    if options.scope and placed.unit_hours is not None and rules.max_busy == 1:
        warn(tr("--scope changes nothing where there is a budget and no --max-workload."))
    if not project.problem.service.calls_wait:
        warn(
            tr("Calls that find no unit free are lost here, not queued. Add --queue if they wait.")
        )
    lines = _ProgressLines()
    found = study_staffing(
        project,
        rules,
        officers=options.officers,
        as_today=as_today,
        effort=options.effort,
        on_progress=lines.tell_stage,
        on_answer=lines.tell_answer,
    )
    if not options.patterns:
        return found
    trials = compare_patterns(
        project, placed, options.patterns, effort=options.effort, on_progress=lines.tell_stage
    )
    return replace(found, patterns=trials)


def _rules(project: Project, options: Namespace) -> StaffingRules:
    return StaffingRules(
        type_name=project.problem.unit_type(options.type).name,
        start_hours=frozenset(options.start_hours or ()),
        same_every_day=options.same_every_day,
        keep=frozenset(options.keep),
        **given(
            unit_hours=None if options.unit_hours == _TODAY else options.unit_hours,
            tour_hours=options.tour_hours,
            starts=options.starts,
            scope=options.scope,
            max_busy=options.max_workload,
            min_on_duty=options.min_on_duty,
            max_on_duty=options.max_on_duty,
        ),
    )


class _ProgressLines:
    """Tells of each stage and each better answer, once."""

    def __init__(self) -> None:
        self._told: set[str] = set()

    def tell_stage(self, what: str, _: float) -> None:
        self._tell(f"{what}…")

    def tell_answer(self, rough: StaffingStudy) -> None:
        self._tell(
            tr(
                "So far: {hours:,.0f} unit-hours a week, mean response {response}",
                hours=rough.staffing.unit_hours,
                response=minutes(rough.proposal.week.mean_response_min),
            )
        )

    def _tell(self, line: str) -> None:
        if line not in self._told:
            self._told.add(line)
            warn(line)


def as_text(found: StaffingStudy) -> str:
    """The answer and its warnings, then the figures, tours, payroll, curve, rota and patterns."""
    new, trials = found.proposal, found.patterns
    return paragraphs(
        f"{of_staffing.question_line(found)}\n{of_staffing.headline(found)}",
        "\n".join(of_staffing_caveats.warnings(found)),
        table(of_staffing.comparison_table(found) + of_staffing.response_table(found)[1:]),
        table(of_staffing.tours_table(found)),
        table(of_staffing.payroll_table(found)),
        f"{of_staffing.relief_line(new.payroll.setup)}\n{of_staffing.workload_line(found)}",
        table(of_staffing.curve_table(found)),
        of_staffing.rota_line(new),
        table(of_staffing.rota_table(new.rota)) if new.rota else "",
        table(of_staffing.patterns_table(trials)) if trials else "",
        "\n".join(of_staffing.pattern_notes(trials)) if trials else "",
        "\n".join(of_staffing_caveats.assumptions(found)),
    )


def as_json(found: StaffingStudy) -> str:
    """For scripts, which rely on these keys: add to them, rename none."""
    new, old = found.proposal, found.today
    fields = {
        **week_command.fields(new.week),
        **_officers(new),
        "type": found.staffing.rules.type_name,
        "meets_rules": found.staffing.meets_rules,
        "warnings": of_staffing_caveats.warnings(found),
        "assumptions": of_staffing_caveats.assumptions(found),
        "tours": [
            start._asdict() | {"hours": start.hours if start.hours % 1 else int(start.hours)}
            for start in found.staffing.starts
        ],
        "today": week_command.totals(old.week) | _officers(old) if old else None,
        "curve": list(map(_step, found.curve)),
        "patterns": list(map(_trial, found.patterns)),
    }
    return json.dumps(fields, indent=2, allow_nan=False)


def _officers(establishment: Establishment) -> dict[str, object]:
    payroll, workload = establishment.payroll, establishment.workload
    return {
        "officers": payroll.officers,
        "cost": payroll.cost,
        "staffed_unit_hours": payroll.unit_hours,
        "lines": payroll.lines,
        "crew": payroll.unit_type.crew,
        "relief_factor": payroll.relief_factor,
        "overtime_min_per_tour": establishment.overtime_min_per_tour,
        "workload_share": workload.share,
        "officers_by_workload": workload.by_rule.officers,
        "rota": establishment.rota.lines if establishment.rota else [],
        "rota_obstacle": establishment.rota_obstacle,
    }


def _step(step: OfficerStep) -> dict[str, object]:
    hours = step.changed
    return {
        "officers": step.payroll.officers,
        "unit_hours": step.point.unit_hours,
        "mean_response_min": or_null(step.point.mean_response_min),
        "min_per_officer": or_null(step.min_per_officer),
        "tour": hours
        and {
            "days": days_text(hours.days),
            "from": time_text(hours.start_min),
            "to": time_text(hours.end_min),
        },
    }


def _trial(trial: PatternTrial) -> dict[str, object]:
    pattern = trial.pattern
    fields = {"name": pattern.name, "tour_hours": pattern.tour_hours, "refusal": trial.refusal}
    if not (trial.staffing and trial.cover and trial.payroll):
        return fields
    return fields | {
        "officers": trial.payroll.officers,
        "cost": trial.payroll.cost,
        "unit_hours": trial.payroll.unit_hours,
        "mean_response_min": or_null(trial.staffing.week.mean_response_min),
        "weekends_off": trial.cover.weekends_off,
        "meets_rules": trial.staffing.meets_rules,
    }
