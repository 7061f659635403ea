"""Estimates each setting of the station's model that a log can support."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np

from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.fit.evidence import Evidence
from patrolcube.solver.fit.match import (
    MODELLED_CALLS,
    Modelled,
    busy_minutes,
    logged_waits,
    model_calls,
)
from patrolcube.solver.fit.stamps import FEWEST_VALUES, plausible
from patrolcube.solver.fit.trips import NOT_IN_PLAN, Trips, log_deviation
from patrolcube.solver.priority import MAX_ON_SCENE_MIN, MAX_UNITS_PER_CALL, Priority
from patrolcube.solver.service import Durations, Spread
from patrolcube.solver.station import Station
from patrolcube.wording.words import tr

_MOST_DUTY_SHARE = 0.8
_MOST_SCATTER = 1.5
_MOST_RECORDS = 20_000
_LONG_HANDLING_MIN = 10
_WHOLE_ROSTER = 0.9
"""The share of a log's jobs that a plan's units must have done, to pass for the whole roster."""


class Estimator:
    """Each step changes `problem`, or adds to `notes` what the log cannot tell."""

    def __init__(
        self,
        evidence: Evidence,
        *,
        from_posts: bool,
        model: Station | None = None,
        calls: int = MODELLED_CALLS,
    ) -> None:
        """`from_posts`: whether the log's trips are known to start from the duties' posts.

        A `model` to start from keeps its rules of dispatch, and whatever the log cannot tell.
        `calls` is how many to simulate at a time.
        """
        self._calls = calls
        self._model, self._keeps_dispatch = model or evidence.station, model is not None
        self._evidence, self._stamps = evidence, evidence.stamps
        self._trips = evidence.trips if from_posts else None
        self.problem, self.notes = self._model.base, list[str]()
        self.told_for_all = set[str]()
        self.told = defaultdict[str, set[str]](set)
        """The fields that the log has told: of the service, and of each priority by its name."""

    def estimate(self, seed: int) -> None:
        self._set(calls_wait=True)
        self._units_per_call()
        self._times_on_scene()
        self._other_duties()
        if self._trips:
            self._trips_from_posts(self._trips)
        else:
            self._trips_from_anywhere(seed)
        self._handling(seed)

    def modelled(self, seed: int) -> Modelled:
        """The evidence's calls and duties, simulated under the estimates so far."""
        return model_calls(self._model.edited(base=self.problem), seed, self._calls)

    def _units_per_call(self) -> None:
        if not self._stamps.log.units_per_call:
            self.notes.append(
                tr("The log does not list each unit sent, so backups are not fitted.")
            )
            return
        for kind, calls in self._priorities():
            sent = self._stamps.units_sent[calls].clip(max=MAX_UNITS_PER_CALL)
            if (counts := np.bincount(sent)[1:]).sum() >= FEWEST_VALUES:
                self._set_rules(
                    kind, units_per_call=tuple(np.round(100 * counts / counts.sum(), 1))
                )

    def _times_on_scene(self) -> None:
        stamps, scaled = self._stamps, []
        roles = {"on_scene_min": stamps.is_first, "backup_on_scene_min": ~stamps.is_first}
        for kind, calls in self._priorities():
            for rule, role in roles.items():
                if len(minutes := plausible(stamps.scene_min[calls[stamps.jobs.call] & role])):
                    self._set_rules(kind, **{rule: round(minutes.mean(), 1)})
                    scaled.append(minutes / minutes.mean())
        if not scaled:
            self.notes.append(tr("The log has too few times on scene, so they are not fitted."))
            return
        # Only the shape of the records matters, and evenly spaced quantiles keep it.
        shape = np.sort(np.concatenate(scaled))
        shape = shape[:: 1 + len(shape) // _MOST_RECORDS]
        self._set(
            spread=Spread.RECORDS, records=Durations(shape * (self.problem.on_scene_min or 1))
        )

    def _other_duties(self) -> None:
        stamps, trips = self._stamps, self._trips
        own, street_min = stamps.is_own[stamps.jobs.call], self._evidence.on_street_min
        counted = np.ones(len(own), bool)
        # Where crews take turns on a tour, its listed call signs stand for all of them.
        if trips and (self._evidence.is_steady or trips.matched_share >= _WHOLE_ROSTER):
            counted = trips.unit != NOT_IN_PLAN
            street_min = street_min[np.unique(trips.unit[counted])]
        lengths = plausible(stamps.job_min[own & counted])
        if not len(lengths := lengths if len(lengths) else plausible(stamps.scene_min[own])):
            self.notes.append(
                tr(
                    "The log shows too little of officers' own activity, so other duties are not "
                    "fitted. Set them yourself."
                )
            )
            return
        left_min = street_min.sum() - busy_minutes(stamps, ~own & counted)
        left_min += trips.overtime_min(counted) if trips else 0
        share = lengths.mean() * np.sum(own & counted) / max(left_min, 1)
        if share > _MOST_DUTY_SHARE:
            self.notes.append(
                tr(
                    "The log holds more work than {n} units could do. Check the roster.",
                    n=len(street_min),
                )
            )
        length_min = max(round(lengths.mean(), 1), 0.1)
        self._set(other_duties=round(min(share, _MOST_DUTY_SHARE), 3), other_duty_min=length_min)

    def _trips_from_posts(self, trips: Trips) -> None:
        ratios, whole_roster = [], trips.matched_share >= _WHOLE_ROSTER
        for kind, calls in self._priorities():
            if not self._keeps_dispatch:
                self._set_rules(kind, types=trips.answering_types(calls))
                if whole_roster:
                    self._set_rules(kind, reserve=trips.reserve(calls))
            if line := trips.start_and_speed(calls):
                self._set_rules(kind, start_min=round(line[0], 2), speed=round(line[1], 3))
                ratios.append(line[2])
        if ratios:
            self._set_scatter(log_deviation(np.log(np.concatenate(ratios))) ** 2)
        if not whole_roster:
            self.notes.append(
                tr(
                    "Units that are not in the plan did {share:.0%} of the log's jobs, so the "
                    "plan's units seem busier than they were.",
                    share=1 - trips.matched_share,
                )
            )

    def _trips_from_anywhere(self, seed: int) -> None:
        """With no posts to measure from, the start delay takes up what routes leave unexplained."""
        logged = [plausible(self._stamps.travel_min[calls]) for _, calls in self._priorities()]
        if not any(map(len, logged)):
            self.notes.append(tr("The log has too few travel times, so they are not fitted."))
            return
        self.notes.append(
            tr(
                "The log's trips cannot be traced to today's posts by call sign, so it cannot tell "
                "the roster, the speeds or a reserve. Units go at their usual speeds, and the "
                "start delay takes up the rest of the logged travel time."
            )
        )
        for _ in range(2):  # a backup that overtakes the first unit makes one round fall short
            modelled, variances = self.modelled(seed), []
            for index, kind in enumerate(self.problem.service.kinds):
                travel_min = modelled.answered(index).travel_min
                if len(logged[index]) and len(travel_min):
                    start_min = max(kind.start_min + logged[index].mean() - travel_min.mean(), 0)
                    self._set_rules(kind, start_min=round(start_min, 2), speed=kind.speed)
                    travel_min = travel_min + start_min - kind.start_min
                    spreads = (
                        log_deviation(np.log(t.clip(0.1))) for t in (logged[index], travel_min)
                    )
                    variances.append((np.subtract(*np.square([*spreads])), len(logged[index])))
            if variances:
                missing, weights = np.array(variances).T
                present = np.log1p(self.problem.service.scatter**2)
                self._set_scatter(present + float(np.average(missing, weights=weights)))

    def _handling(self, seed: int) -> None:
        """Handling is the part of the logged wait that the model's queue does not explain."""
        stamps, rng, fitted = self._stamps, np.random.default_rng(seed), False
        modelled = self.modelled(seed)
        for index, (kind, calls) in enumerate(self._priorities()):
            logged, own = logged_waits(stamps, calls), modelled.answered(index)
            explained_min = own.wait_min
            if not len(logged):  # the log may still tell the whole response
                logged = plausible(stamps.response_min[calls])
                explained_min = own.wait_min + own.travel_min
            if len(logged) and len(explained_min):
                handling_min, fitted = _added_mean(logged, explained_min, rng), True
                self._set_rules(kind, handling_min=round(handling_min, 2))
                if handling_min > _LONG_HANDLING_MIN:
                    self.notes.append(
                        tr(
                            "Priority “{name}” waits {minutes:.0f} min more than a queue explains. "
                            "That is taken as handling, which more units do not shorten. If those "
                            "calls were waiting for a unit, fewer were free than the model has.",
                            name=kind.name or tr("All calls"),
                            minutes=handling_min,
                        )
                    )
        if not fitted:
            self.notes.append(tr("The log has too few dispatch times, so handling is not fitted."))

    def _priorities(self) -> list[tuple[Priority, Bools]]:
        return [(kind, self._stamps.calls_of(kind.name)) for kind in self.problem.service.kinds]

    def _set_scatter(self, log_variance: float) -> None:
        self._set(
            scatter=round(min(float(np.sqrt(np.expm1(max(log_variance, 0)))), _MOST_SCATTER), 3)
        )

    def _set(self, **settings: Any) -> None:
        self.told_for_all.update(settings)
        self.problem = replace(
            self.problem, service=replace(self.problem.service, **_floats(settings))
        )

    def _set_rules(self, kind: Priority, **rules: Any) -> None:
        self.told[kind.name].update(rules)
        service = self.problem.service.with_rules(kind.name or None, **_floats(rules))
        self.problem = replace(self.problem, service=service)


def _added_mean(logged: Floats, explained: Floats, rng: np.random.Generator) -> float:
    """The mean of an exponential time that, added to `explained`, matches `logged`.

    Both are capped at the log's 90th percentile, so that absurd stamps have no say.
    """
    cap, draws = np.quantile(logged, 0.9), rng.exponential(1, len(explained))
    wanted = np.minimum(logged, cap).mean()

    def excess(mean: float) -> float:
        return float(np.minimum(explained + mean * draws, cap).mean() - wanted)

    if excess(0) >= 0:
        return 0.0
    if excess(MAX_ON_SCENE_MIN) <= 0:  # every logged time is alike
        return float(np.clip(logged.mean() - explained.mean(), 0, MAX_ON_SCENE_MIN))
    from scipy.optimize import brentq  # slow to import

    return float(brentq(excess, 0, MAX_ON_SCENE_MIN, xtol=1e-3))


def _floats(values: dict[str, Any]) -> dict[str, Any]:
    return {k: float(v) if isinstance(v, np.floating) else v for k, v in values.items()}
