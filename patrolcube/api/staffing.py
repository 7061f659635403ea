"""How many officers a station needs, at what hours, and on which rota."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from patrolcube.api.week import with_missing_posts
from patrolcube.errors import InputError
from patrolcube.io.exports.rota_table import check_rota_export, write_rotas
from patrolcube.solver.editing.tours import with_tours
from patrolcube.solver.fit.evidence import is_optimised
from patrolcube.solver.from_calls.span import observed_span
from patrolcube.solver.progress import OnProgress, Stop, never, quietly, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.rota.patterns import PATTERNS, Pattern, cover_with, pattern_named
from patrolcube.solver.rota.payroll import payroll_for, unit_hours_from
from patrolcube.solver.settings import require_between
from patrolcube.solver.staffing.officers import (
    Establishment,
    OfficerStep,
    PatternTrial,
    StaffingStudy,
    establishment_of,
)
from patrolcube.solver.staffing.rules import Scope, StaffingRules
from patrolcube.solver.staffing.schedule import unit_hours_of
from patrolcube.solver.staffing.study import Staffing, staff, todays_tours
from patrolcube.solver.units import roster_of, type_label
from patrolcube.wording.words import tr

__all__ = [
    "PATTERNS",
    "Establishment",
    "OfficerStep",
    "Pattern",
    "PatternTrial",
    "Scope",
    "StaffingRules",
    "StaffingStudy",
    "check_rota_export",
    "compare_patterns",
    "pattern_named",
    "recosted",
    "study_staffing",
    "todays_unit_hours",
    "with_budget",
    "with_proposal",
    "write_rota",
    "write_rotas",
]

_PATTERN_EFFORT = 0.25
"""Of a full search. Days that are all alike settle far sooner."""


def todays_unit_hours(project: Project, type_name: str) -> float:
    """A week's, of one type. Units that are only assumed do not count."""
    tours = [tour for tour in todays_tours(project.station) if not tour.roster_assumed]
    unposted = sum(
        tour.roster.get(type_name, 0) * len(tour.hours.days) * tour.hours.length_min / 60
        for tour in tours
        if not tour.plan
    )
    return unit_hours_of(tours, type_name) + unposted


def with_budget(
    project: Project, rules: StaffingRules, *, officers: int | None = None, as_today: bool = False
) -> StaffingRules:
    """The rules with the unit-hours that so many officers give, or with today's."""
    kind = project.problem.unit_type(rules.type_name)
    if (rules.unit_hours is not None) + (officers is not None) + as_today > 1:
        raise InputError(tr("Give one budget: unit-hours, officers, or today's."))
    if as_today:
        if not (hours := todays_unit_hours(project, kind.name)):
            raise InputError(
                tr(
                    "Today's tours have no unit of type “{type}”. Give today's tours, or a "
                    "number of unit-hours or officers.",
                    type=type_label(kind.name),
                )
            )
        return replace(rules, unit_hours=hours)
    if officers is None:
        return rules
    if (hours := unit_hours_from(officers, kind, project.payroll)) <= 0:
        raise InputError(
            tr(
                "It takes {fewest} officers to fill one line of a rota. Give more than {given}.",
                fewest=payroll_for(1, kind, project.payroll).officers,
                given=officers,
            )
        )
    return replace(rules, unit_hours=hours)


def study_staffing(
    project: Project,
    rules: StaffingRules | None = None,
    *,
    officers: int | None = None,
    as_today: bool = False,
    effort: float = 1.0,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
    on_answer: Callable[[StaffingStudy], None] = lambda _: None,
) -> StaffingStudy:
    """Find the least tours that meet the targets or, given a budget, the quickest within it.

    The budget is the rules' `unit_hours`, or `officers`, or `as_today`. `on_answer` is given each
    rough answer, which has no rota. Once `stop` is true the best so far is returned, or
    CancelledError raised if there is none.
    """
    rules = with_budget(project, rules or StaffingRules(), officers=officers, as_today=as_today)
    require_between(tr("The effort"), effort, 0.01, 10)
    kind, setup = project.problem.unit_type(rules.type_name), project.payroll
    searching = tr("Searching for tours")

    def tell(rough: Staffing, done: float) -> None:
        proposal = establishment_of(rough.week, kind, setup, with_rota=False)
        on_answer(StaffingStudy(rough, proposal, officers_allowed=officers))
        on_progress(searching, done)

    station = _posted(project, stop, on_progress).station
    on_progress(searching, 0)
    found = staff(station, rules, effort=effort, stop=stop, on_progress=tell)
    if not stop():  # `on_progress` may then raise, and the answer would be lost
        on_progress(tr("Drawing up the rota"), 0.95)
    today = establishment_of(found.today, kind, setup) if found.today else None
    return StaffingStudy(found, establishment_of(found.week, kind, setup), today, officers)


def recosted(study: StaffingStudy, project: Project) -> StaffingStudy:
    """The same tours under the project's present crew, cost, relief and rules for the rota."""
    kind, setup = project.problem.unit_type(study.staffing.rules.type_name), project.payroll

    def anew(old: Establishment) -> Establishment:
        if old.payroll.setup.rota == setup.rota:
            return replace(old, payroll=replace(old.payroll, unit_type=kind, setup=setup))
        return establishment_of(old.week, kind, setup)

    trials = tuple(
        replace(each, payroll=each.payroll and replace(each.payroll, unit_type=kind, setup=setup))
        for each in study.patterns
    )
    today = study.today and anew(study.today)
    return replace(study, proposal=anew(study.proposal), today=today, patterns=trials)


def compare_patterns(
    project: Project,
    rules: StaffingRules | None = None,
    patterns: Iterable[Pattern | str] = PATTERNS,
    *,
    effort: float = 1.0,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> tuple[PatternTrial, ...]:
    """Try each pattern on tours of its length, the same every day, and otherwise by these rules.

    Patterns of one length share one short search. Raises CancelledError once `stop` is true.
    """
    chosen = [pattern_named(each) if isinstance(each, str) else each for each in patterns]
    rules, station = rules or StaffingRules(), _posted(project, stop, on_progress).station
    kind, lengths = station.base.unit_type(rules.type_name), sorted({p.tour_hours for p in chosen})
    trials: dict[Pattern, PatternTrial] = {}

    def search(index: int, hours: float) -> Staffing:
        what = tr("Searching for tours of {hours:g} hours", hours=hours)
        on_progress(what, index / len(lengths))
        return staff(
            station,
            replace(rules, tour_hours=(hours,), same_every_day=True),  # type: ignore[arg-type]
            effort=effort * _PATTERN_EFFORT,
            with_curve=False,
            stop=stop,
            on_progress=lambda _, done: on_progress(what, (index + done) / len(lengths)),
        )

    for index, hours in enumerate(lengths):
        alike = [pattern for pattern in chosen if pattern.tour_hours == hours]
        try:
            found = search(index, hours)
            for pattern in alike:
                raise_on(stop)
                cover = cover_with(pattern, found.tours, kind.name)
                payroll = payroll_for(found.unit_hours, kind, station.payroll, lines=cover.lines)
                trials[pattern] = PatternTrial(pattern, found, cover, payroll)
        except InputError as error:
            trials |= {pattern: PatternTrial(pattern, refusal=str(error)) for pattern in alike}
    return tuple(trials[pattern] for pattern in chosen)


def with_proposal(project: Project, study: StaffingStudy) -> Project:
    """Take the proposed tours as the project's. Today's stay in its record, to compare with."""
    station, known = project.station, study.staffing.week.station
    today = tuple(
        replace(tour, roster=roster_of(tour.plan), suggested=(), kept=())
        for tour in todays_tours(known)
        if tour.plan and not tour.roster_assumed
    )
    if today and not (station.record and station.record[-1].tours == today):
        are_held = all(t.today or (t.plan and not is_optimised(t)) for t in station.tours)
        station = station.with_in_force(_first_day_of_today(project, are_held), today)
    return with_tours(project.edited(station=station), study.staffing.tours)


def write_rota(study: StaffingStudy, path: str | Path) -> None:
    """Write the proposal's rota to a .csv or .xlsx file, with a row for each line."""
    if not study.proposal.rota:
        raise InputError(
            tr("Units that are on duty all the week have no rota. Search without keeping them.")
        )
    write_rotas([study.proposal.rota], Path(path))


def _first_day_of_today(project: Project, are_held: bool) -> date:
    """Posts that a search found were not worked in the log's days, so a fit must not use them."""
    if record := project.station.record:
        return max(date.today(), record[-1].since + timedelta(days=1))
    span = observed_span(project.calls) if project.calls and are_held else None
    return span.first if span else date.today()


def _posted(project: Project, stop: Stop, on_progress: OnProgress) -> Project:
    """With posts for today's units, so that they count."""
    if any(tour.roster_assumed for tour in project.station.tours):
        return project
    return with_missing_posts(project, stop=stop, on_progress=on_progress)
