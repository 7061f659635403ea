"""What a reader must know before acting on a staffing study: its warnings and assumptions."""

import numpy as np

from patrolcube.solver.evaluation import IN_TIME_SHARE
from patrolcube.solver.hours import day_names
from patrolcube.solver.payroll_setup import PayrollSetup
from patrolcube.solver.staffing.officers import (
    Establishment,
    StaffingStudy,
)
from patrolcube.solver.staffing.rules import Scope, StaffingRules
from patrolcube.solver.units import type_label
from patrolcube.solver.week.figures import Week
from patrolcube.wording import of_weeks
from patrolcube.wording.of_responses import priority_label
from patrolcube.wording.words import minutes, percent_down, tr

_LEAST_SHOWN_SHARE = 0.0005


def warnings(study: StaffingStudy) -> list[str]:
    """What a reader must know before acting on the proposal, the gravest first."""
    week = study.proposal.week
    lines = [
        of_weeks.overload_line(week),
        _missed_rules_line(study),
        _slower_line(study),
        _overtime_line(study),
        _over_budget_line(study),
        _obstacle_line(study.proposal),
        _missed_target_line(study),
        of_weeks.nobody_line(week),
        of_weeks.missed_breaks_line(week),
        _lost_calls_line(week),
        tr("The search did not finish, so better tours may exist.") * study.staffing.is_rough,
    ]
    return [line for line in lines if line]


def _missed_rules_line(study: StaffingStudy) -> str:
    if study.staffing.meets_rules:
        return ""
    missed = _misses(study.proposal.week, study.staffing.rules)
    if study.staffing.is_rough:  # easing a rule is no advice for a search that was cut short
        return " ".join(missed)
    return " ".join(
        [
            tr("No tours were found that meet every rule. These come nearest."),
            *(missed or [tr("They miss by no more than the simulation's noise.")]),
            tr("Allow more start times, tour lengths, units or hours, or ease the rule."),
        ]
    )


def _misses(week: Week, rules: StaffingRules) -> list[str]:
    lines, kinds = [], week.station.base.service.kinds
    for index, kind in enumerate(kinds if rules.unit_hours is None else ()):
        late = np.nan_to_num(week.late_share(index, rules.scope.hours)[0])
        if kind.target_min and late.max() > 1 - IN_TIME_SHARE:
            lines.append(
                tr(
                    "{calls}: at worst ({when}), {share} are reached within {minutes:g} min, "
                    "where {goal:.0%} should be.",
                    calls=priority_label(kind.name),
                    when=_scope_label(rules.scope, int(late.argmax())),
                    share=percent_down(float(1 - late.max())),
                    minutes=kind.target_min,
                    goal=IN_TIME_SHARE,
                )
            )
    on_duty = np.sum(
        [
            tour.hours.by_minute * sum(unit.type == rules.type_name for unit in tour.plan)
            for tour in week.tours
        ],
        axis=0,
    )
    scopes = 168 // rules.scope.hours
    on_calls = week.units.on_calls.reshape(scopes, -1).mean(axis=1)
    busy = on_calls / on_duty.reshape(scopes, -1).mean(axis=1).clip(min=1e-9)
    if rules.max_busy < 1 and busy.max() > rules.max_busy:
        lines.append(
            tr(
                "At worst ({when}), calls take {share:.0%} of the time on duty, above the "
                "ceiling of {ceiling:.0%}.",
                when=_scope_label(rules.scope, int(busy.argmax())),
                share=min(float(busy.max()), 1),
                ceiling=rules.max_busy,
            )
        )
    if (fewest := int(on_duty.min())) < rules.min_on_duty:
        lines.append(
            tr(
                "The number on duty falls to {units}, below the minimum of {limit}.",
                units=fewest,
                limit=rules.min_on_duty,
            )
        )
    if (most := int(on_duty.max())) > rules.max_on_duty:
        lines.append(
            tr(
                "The number on duty rises to {units}, above the {limit} available.",
                units=most,
                limit=rules.max_on_duty,
            )
        )
    return lines


def _scope_label(scope: Scope, index: int) -> str:
    if scope == Scope.HOUR:
        return of_weeks.hour_label(index)
    return day_names()[index] if scope == Scope.DAY else tr("all the week")


def _slower_line(study: StaffingStudy) -> str:
    if not (study.today and study.is_slower):
        return ""
    return tr(
        "The proposal is slower than today: a mean response of {new}, against {old}.",
        new=minutes(study.proposal.week.mean_response_min),
        old=minutes(study.today.week.mean_response_min),
    )


def _overtime_line(study: StaffingStudy) -> str:
    if not (study.today and study.has_more_overtime):
        return ""
    return tr(
        "The proposal leans on more overtime: {new:.1f} min for each tour worked, against "
        "{old:.1f} today. That is not in its officers or its cost.",
        new=study.proposal.overtime_min_per_tour,
        old=study.today.overtime_min_per_tour,
    )


def _over_budget_line(study: StaffingStudy) -> str:
    allowed = study.officers_allowed
    if allowed is None or study.proposal.officers <= allowed:
        return ""
    return tr(
        "The rota for these tours takes {officers:,} officers, and only {allowed:,} were given. "
        "Ease the rota's rules, or search again with fewer.",
        officers=study.proposal.officers,
        allowed=allowed,
    )


def _obstacle_line(establishment: Establishment) -> str:
    if not establishment.rota_obstacle:
        return ""
    longer = tr("That longer rota is the one given, and the officers are counted by it.")
    return f"{establishment.rota_obstacle} {longer}"


def _missed_target_line(study: StaffingStudy) -> str:
    """Where the search was not asked to hold the targets in every hour."""
    rules = study.staffing.rules
    was_asked = rules.unit_hours is None and rules.scope == Scope.HOUR
    return "" if was_asked else of_weeks.missed_target_line(study.proposal.week)


def _lost_calls_line(week: Week) -> str:
    if week.lost_share < _LEAST_SHOWN_SHARE:
        return ""
    return tr(
        "A call that finds no unit free is taken to be lost, not queued: {share} of calls here. "
        "Mean response leaves those out. If your calls wait, say so and search again.",
        share=tr("{share:.1%}", share=week.lost_share),
    )


def assumptions(study: StaffingStudy) -> list[str]:
    """What the figures take on trust."""
    week, setup = study.proposal.week, study.proposal.payroll.setup
    default, log = PayrollSetup(), week.station.calls
    lines = [of_weeks.rates_line(week.rates.origin)]
    if log and log.made_up:
        lines.append(tr("The calls are made up, and are no real station's."))
    elif not week.station.base.service.is_fitted:
        unfitted = tr("The model is not fitted to a call log, so its times are only as typed.")
        lines.append(of_weeks.unfitted_line(week) or unfitted)
    if PayrollSetup(rota=setup.rota) == setup:
        lines.append(
            tr(
                "The relief factor of {factor:.2f} is assumed, as the station's own hours of "
                "leave, sickness, training and court were not entered.",
                factor=default.relief_factor,
            )
        )
    lines.append(_rests_line(week))
    if study.today:
        lines.append(of_weeks.assumed_line(study.today.week))
        lines.append(tr("Today's officers are worked out from its tours, as the proposal's are."))
        lines.append(tr("The proposal's response comes from new posts as well as new hours."))
    if others := {u.type for t in week.tours for u in t.plan} - {study.staffing.rules.type_name}:
        lines.append(
            tr(
                "These types keep their tours, and are not in the officers or the cost: {types}.",
                types=", ".join(sorted(map(type_label, others))),
            )
        )
    lines.append(tr("Supervisors and desk staff are not counted."))
    return [line for line in (*lines, of_weeks.method_line(week)) if line]


def _rests_line(week: Week) -> str:
    briefed = any(tour.briefing_min for tour in week.tours)
    rested = any(any(tour.breaks.values()) for tour in week.tours)
    if briefed and rested:
        return tr("Briefings and breaks are as long as today's.")
    if briefed:
        return tr("No breaks are known, so none are allowed for. Real tours will need more units.")
    if rested:
        return tr("No briefings are known, so none are allowed for.")
    return tr(
        "No briefings or breaks are known, so none are allowed for. Real tours will need more "
        "units."
    )
