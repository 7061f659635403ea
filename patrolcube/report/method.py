"""The report's last section: inputs, method and seed, and what to bear in mind."""

from collections.abc import Iterator

from patrolcube.report.blocks import Bullet, Paragraph, heading
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Column, Table
from patrolcube.report.text import NOTE
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.from_calls.span import observed_span
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.service import priority_shares
from patrolcube.solver.settings import Group
from patrolcube.solver.units import UnitType, roster_of, type_label
from patrolcube.version import VERSION
from patrolcube.wording.of_caveats import caveats, method_line
from patrolcube.wording.of_fits import rules_table
from patrolcube.wording.of_plans import shows_reached
from patrolcube.wording.words import length, speed, tr, tr_count

Rows = Iterator[list[str]]
"""Each is a label and its value."""


def inputs(content: ReportContent) -> Iterator[Block]:
    """The town, the calls and every setting that counts, so that the plan can be made again."""
    project, problem = content.project, content.evaluation.problem
    groups = {tr("Town"): [*_town_rows(project)], Group.CALLS.title: [*_call_rows(project)]}
    for group in Group:
        groups.setdefault(group.title, []).extend(_setting_rows(project, group))
    groups[Group.ADVANCED.title] += _origin_rows(project)
    rows = [
        [title, " · ".join(f"{label}: {value}" for label, value in own)]
        for title, own in groups.items()
        if own
    ]
    posted = roster_of(content.evaluation.plan)
    yield heading(tr("Inputs"))
    yield Table([Column(tr("Input")), Column(tr("Value"))], rows)
    yield Table(
        [Column(tr("Unit type")), Column(tr("Posted")), Column(tr("Travels"))],
        [
            [type_label(kind.name), tr("{n}", n=posted[kind.name]), _how_it_travels(kind)]
            for kind in problem.unit_types
            if kind.name in posted
        ],
    )
    if rules := rules_table(problem.service):
        yield Table.of_figures(rules)


def method(content: ReportContent) -> Iterator[Block]:
    """The model in a few sentences, and how the figures were checked."""
    evaluation = content.evaluation
    yield heading(tr("Method"))
    yield Paragraph(_dispatch_rule(evaluation))
    if evaluation.problem.beat_plan:
        yield Paragraph(_beat_rule(evaluation.problem))
    if terms := " ".join(_terms(evaluation.problem)):
        yield Paragraph(terms)
    credit = tr("The model is that of Mendes and dos Santos (2016).")
    if evaluation.problem.targets.coverage or evaluation.problem.model == Model.PAPER:
        credit += " " + tr(
            "Their paper's objective, the expected distance travelled to covered corners, is "
            "{length} for this plan.",
            length=length(evaluation.paper_objective_m),
        )
    again = tr(
        "The saved project gives these figures again. The same seed gives the same posts, unless "
        "the search is stopped or timed."
    )
    yield Paragraph(f"{method_line(evaluation)} {again}")
    yield Paragraph(credit)


def _terms(problem: Problem) -> Iterator[str]:
    """The meaning of each figure and target that the report shows."""
    targets = problem.targets
    if shows_reached(problem):
        yield tr(
            "A call is reached in time when a unit is there within {near:g} min.",
            near=targets.t_max_min,
        )
    if targets.coverage:
        yield tr(
            "A street is well covered when a unit within {near:g} min of it is free at least "
            "{alpha:g}% of the time. Such streets must hold {share:g}% of the calls.",
            near=targets.t_max_min,
            alpha=100 * targets.alpha,
            share=100 * targets.coverage,
        )
    if targets.beta:
        yield tr(
            "A corner is close when a unit within {far:g} min is free at least {beta:g}% of the "
            "time. Every corner of the town must be close.",
            far=2 * targets.t_max_min,
            beta=100 * targets.beta,
        )


def cautions(content: ReportContent) -> Iterator[Block]:
    """What the figures rest on, and what was assumed or repaired when the files were read."""
    yield heading(tr("Before you act on this plan"))
    project = content.project
    routine = [line for line in project.warnings if line in project.routine_warnings]
    lines = [*caveats(content.evaluation), project.log_caveat, *project.warnings]
    for line in dict.fromkeys(line for line in lines if line and line not in routine):
        yield Bullet(line, space_before=4)
    if routine:
        yield Paragraph(" ".join([tr("Routine notes on the files:"), *routine]), NOTE)


def _town_rows(project: Project) -> Rows:
    problem, streets = project.problem, project.problem.network.segments
    size = [_corners(problem.network.corner_count), length(1000 * streets.street_km)]
    yield [tr("Streets"), ", ".join([project.title, *size])]
    if problem.area:
        inside = _corners(int(problem.in_area.sum()))
        yield [tr("Area of responsibility"), ", ".join(filter(None, [problem.area.name, inside]))]
    if problem.outskirts.any():
        yield [tr("Outskirts"), _corners(int(problem.outskirts.sum()))]
    yield from _closure_rows(problem)


def _corners(count: int) -> str:
    return tr_count("{n:,} corner", "{n:,} corners", count)


def _closure_rows(problem: Problem) -> Rows:
    streets = problem.network.segments
    for closure in problem.closures:
        names = {streets.names[streets.name[segment]] for segment in closure.segments}
        types = ", ".join(sorted(map(type_label, closure.types)))
        yield [
            tr("Closed to: {types}", types=types) if types else tr("Closed to all units"),
            tr_count(
                "{n} stretch of {streets}",
                "{n} stretches of {streets}",
                len(closure.segments),
                streets=", ".join(sorted(name or tr("an unnamed street") for name in names)),
            ),
        ]


def _call_rows(project: Project) -> Rows:
    if log := project.calls:
        used = tr("{used:,} of {rows:,} rows are on the map.", used=log.used, rows=log.rows)
        yield [tr("Call log"), used.removesuffix(".")]
        if span := observed_span(log):
            yield [tr("Period"), tr("{first} to {last}", first=span.first, last=span.last)]
    if shares := [
        tr("{name} ({share:.1%})", name=name, share=share)
        for name, share in priority_shares(project.problem.service.priorities)
    ]:
        yield [tr("Priorities, the most urgent first"), "; ".join(shares)]


def _setting_rows(project: Project, group: Group) -> Rows:
    for setting in SETTINGS.values():
        if setting.group == group and setting.applies(project):
            yield [setting.label.translated, setting.in_words(setting.read(project))]


def _origin_rows(project: Project) -> Rows:
    as_found = project.plan == project.suggested
    yield [tr("Posts"), tr("As the search left them") if as_found else tr("Set or moved by hand")]
    yield [tr("Version"), f"PatrolCube {VERSION}"]


def _how_it_travels(kind: UnitType) -> str:
    if kind.on_foot:
        return tr(
            "At {speed}, on streets and paths, in either direction", speed=speed(kind.speed_kph)
        )
    if kind.road_speeds:
        return tr("At each road's speed, obeying one-way streets")
    return tr("At {speed}, obeying one-way streets", speed=speed(kind.speed_kph))


def _beat_rule(problem: Problem) -> str:
    if problem.dispatch == DispatchRule.OWN_BEAT:
        return tr(
            "One rule comes before that: the beats are fixed, and a call goes to its beat's own "
            "unit whenever that is free and may answer, even if another is nearer."
        )
    return tr("The beats are fixed. They decide where units are posted, but not who is sent.")


def _dispatch_rule(evaluation: Evaluation) -> str:
    if not evaluation.problem.service.is_plain:
        return tr(
            "Calls come at random, and are handled by the rules listed under Inputs. The nearest "
            "free units that may answer go from their posts. Travel runs from dispatch to the "
            "first arrival, and response from the call to the first arrival."
        )
    if evaluation.waiting:
        return tr(
            "Calls come at random. Each goes to the free unit that can get there soonest from its "
            "post, and waits if every unit is busy. Response is that wait plus travel: it leaves "
            "out taking the call and dispatch."
        )
    return tr(
        "Calls come at random. Each goes to the free unit that can get there soonest from its "
        "post, and is lost if every unit is busy. Travel time is not response time: it leaves "
        "out taking the call, dispatch and any wait."
    )
