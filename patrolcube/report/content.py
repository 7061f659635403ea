"""A plan, and the studies that its print-outs present."""

from collections.abc import Callable
from functools import cached_property, wraps
from typing import TypeVar

import numpy as np

from patrolcube.drawing.scene import MapScene
from patrolcube.errors import InputError
from patrolcube.report.maps import printed_scene
from patrolcube.solver.advice.remedies import Remedy, price_paid
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.analysis.briefs import Brief, unit_briefs
from patrolcube.solver.analysis.findings import check, check_kept
from patrolcube.solver.analysis.steps import Steps, rank_steps
from patrolcube.solver.analysis.tradeoff import DispatchTradeoff, tradeoff_of
from patrolcube.solver.analysis.what_if import Scenario, checked_count, what_ifs
from patrolcube.solver.districting.redrawing import Redrawing, redrawing_of
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import OnProgress, Stop, never, quietly, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED, report_method
from patrolcube.solver.review.review import Review, review
from patrolcube.solver.rounds.planning import Rounds, find_rounds
from patrolcube.solver.search.task import Task
from patrolcube.solver.station import Station
from patrolcube.solver.units import posts_of
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.solver.week.figures import Week, week_of
from patrolcube.solver.week.rates import week_rates
from patrolcube.wording.words import tr

_MOST_STEPS_CHECKED = 4
"""Besides the one at the mark. Each takes as long as a what-if case."""
_LEAST_SWING = 0.25
"""Of the mean calls per hour. A week that varies less is the same in every hour."""

Found = TypeVar("Found")


def _study(work: Callable[["ReportContent"], Found]) -> "cached_property[Found]":
    """A cached property that keeps nothing of work that was stopped."""

    @wraps(work)
    def finished(content: "ReportContent") -> Found:
        found = work(content)
        raise_on(content.stop)
        return found

    return cached_property(finished)


class ReportContent:
    """Each study is made when a page first needs it, and then serves every reader.

    It is for one thread at a time. `steps` are the plan's, if those are at hand.
    """

    def __init__(self, project: Project, method: str = CHECKED, steps: Steps | None = None) -> None:
        self.project = project
        """Only its title and its report set-up may be changed, as no study rests on them."""
        self.stop: Stop = never
        self.on_progress: OnProgress = quietly
        self._method, self._given_steps = report_method(method), steps

    @property
    def judged(self) -> bool:
        """Whether targets may be called met or missed: not while the units are only assumed."""
        return not self.project.shift.tour.awaits_units

    @property
    def is_as_today(self) -> bool:
        """Whether the plan has today's posts and beats, so that there is no change to tell of."""
        return posts_of(self.project.plan) == posts_of(self.project.today) and not self.redrawing

    @_study
    def evaluation(self) -> Evaluation:
        """The checked figures of the plan."""
        return check(self.project, self.project.plan, method=self._method, stop=self.stop)

    @_study
    def today(self) -> Evaluation | None:
        """The checked figures of today's posts, if they have been entered."""
        # Kept plans may be too large for the method that was asked for.
        posts = self.project.today
        return check_kept(self.project, posts, stop=self.stop) if posts else None

    @_study
    def kept(self) -> tuple[tuple[str, Evaluation], ...]:
        """The name and figures of each kept plan."""
        plans, known = self.project.kept, [self.today] if self.today else []
        others = [check_kept(self.project, k.plan, stop=self.stop) for k in plans[len(known) :]]
        return tuple(zip((kept.name for kept in plans), known + others, strict=True))

    @_study
    def scenarios(self) -> tuple[Scenario, ...]:
        """The what-if cases."""
        project, found = self.project, list[Scenario]()
        for case in what_ifs(
            project.problem, project.plan, method=self._method, seed=project.seed, stop=self.stop
        ):
            found.append(case)
            done = min(len(found) / checked_count(project.plan), 1.0)
            self.on_progress(tr("Working out the what-if cases…"), done)
        return tuple(found)

    @_study
    def tradeoff(self) -> DispatchTradeoff | None:
        """The plan under each rule of dispatch, where beats are fixed."""
        return tradeoff_of(self.evaluation, self.project.seed, self.stop)

    @_study
    def redrawing(self) -> Redrawing | None:
        """How the beats differ from today's, if they do."""
        return redrawing_of(self.project)

    @_study
    def steps(self) -> Steps | None:
        """The moves from today's posts. New beats are taken up whole, so they have no steps."""
        if self._given_steps or self.redrawing or not self.today:
            return self._given_steps
        return rank_steps(
            self.today,
            self.evaluation,
            seed=self.project.seed,
            most_checked=_MOST_STEPS_CHECKED,
            stop=self.stop,
            on_progress=self.on_progress,
        )

    @_study
    def price(self) -> Remedy | None:
        """What the targets cost a plan that the search gave, if that is worth telling."""
        if not (self.judged and self.project.plan == self.project.suggested):
            return None
        self.on_progress(tr("Working out what the targets cost…"), 0.0)
        task = Task.of(self.project, method=self._method)
        return price_paid(task, self.evaluation, stop=self.stop)

    @_study
    def week(self) -> Week | None:
        """All tours together, where that tells more than this shift's figures do."""
        station = self.project.station
        if not _has_a_week(station):
            return None
        self.on_progress(tr("Simulating the week…"), 0.0)
        calls = WeekCalls(station, seed=self.project.seed)
        raise_on(self.stop)
        return week_of(calls, station.tours)

    @_study
    def review(self) -> Review | str | None:
        """The last adoption against the log, or why that cannot be told. None with no adoption."""
        if not any(entry.forecast for entry in self.project.station.record):
            return None
        self.on_progress(tr("Holding the forecast against the log…"), 0.0)
        try:
            return review(self.project, stop=self.stop)
        except InputError as refusal:
            return str(refusal)

    @_study
    def rounds(self) -> Rounds | None:
        """The plan's patrol rounds. None unless the station has them printed."""
        return find_rounds(self.project, self.evaluation) if self.project.rounds.printed else None

    @cached_property
    def briefs(self) -> tuple[Brief, ...]:
        """By unit: its share of the calls, and its backups."""
        return unit_briefs(self.evaluation)

    @cached_property
    def beats(self) -> Beats:
        """The fixed beats, or else where each unit is first due."""
        return Beats(self.evaluation.problem, self.evaluation.plan)

    @cached_property
    def scene(self) -> MapScene:
        """The town by travel time. Other maps are variants of it."""
        return printed_scene(self.evaluation, self.project.backdrop)


def _has_a_week(station: Station) -> bool:
    """Plain shifts make one only once they fill it, and if one hour differs from another."""
    if station.has_own_tours:
        return True
    is_filled = sum(tour.hours.by_minute for tour in station.tours if tour.plan)
    rates = week_rates(station).per_hour
    varies = len(station.tours) > 1 or np.ptp(rates) > _LEAST_SWING * rates.mean()
    return bool(np.all(is_filled) and varies and rates.any())
