"""Puts a fit's estimates into a project, and says what they replace and what they leave."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from patrolcube.solver.fit.estimates import Estimator
from patrolcube.solver.fit.evidence import fingerprint
from patrolcube.solver.from_calls.figures import log_figures
from patrolcube.solver.hours import minute_of_week
from patrolcube.solver.priority import PRIORITY_SETTINGS, Priority
from patrolcube.solver.problem import Model, Targets
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.service import Basis, Service
from patrolcube.solver.settings import Group
from patrolcube.solver.shift import Period
from patrolcube.solver.station import Station
from patrolcube.solver.units import type_label
from patrolcube.wording.words import tr

_SPEED_FACTOR = SETTINGS["problem.speed_factor"]
_FROM_THE_CALLS = ("calls_per_hour", "speed_factor", "on_scene_min", "service.spread")


def adopted(project: Project, found: Estimator, *, through_week: bool) -> tuple[Project, list[str]]:
    """The fitted project, and notes on every setting that it has lost or that the fit passed by."""
    own, told = project.problem, found.told_for_all
    base = replace(
        project.station.base,
        service=_merged(own.service, found),
        on_scene_min=(found.problem if "records" in told else own).on_scene_min,
        targets=_station_s_own(project),
    )
    # Fitted speeds include the traffic of the hours fitted. Each period keeps its ratio to that.
    traffic = _mean_speed_factor(project.station) if through_week else own.speed_factor
    traffic = traffic if any("speed" in rules for rules in found.told.values()) else 1

    def refitted(period: Period) -> Period:
        factor = float(np.clip(period.speed_factor / traffic, *_SPEED_FACTOR.limits or ()))
        rate = None if through_week or period is project.shift.period else period.calls_per_hour
        return replace(period, speed_factor=factor, calls_per_hour=rate)

    periods = tuple(map(refitted, project.station.periods))
    new = project.edited(periods=periods, base=base, fitted_to=fingerprint(project.station))
    notes = [*_on_settings(project, new, found)]
    if through_week:
        is_assumed = project.station.hourly_rates and project.station.hourly_rates.assumed
        new = new.edited(hourly_rates=None) if is_assumed else new
        notes += _on_the_week(project.station, new.station)
    else:
        notes += _on_other_shifts(project, new)
    return new, [*notes, *_on_targets(own.targets, base.targets)]


def _mean_speed_factor(station: Station) -> float:
    """Over the logged calls."""
    assert station.calls, "a fit has a log"
    period = station.period_by_minute[minute_of_week(station.calls.public.time_s)]
    factors = np.array([each.speed_factor for each in station.periods])
    return round(float(factors[period].mean()), 9)


def _merged(own: Service, found: Estimator) -> Service:
    """The log's value of whatever it tells, and the station's own of the rest."""
    fitted = found.problem.service
    if fitted.kinds[0].name:
        own = own.with_mix([Priority(kind.name, kind.weight) for kind in fitted.kinds])

    def merged(kind: Priority) -> Priority:
        logged = fitted.kind_named(kind.name)
        return replace(kind, **{rule: getattr(logged, rule) for rule in found.told[logged.name]})

    for_all = {name: getattr(fitted, name) for name in found.told_for_all}
    kinds = tuple(map(merged, own.kinds))
    own = replace(own, **for_all, priorities=own.priorities if kinds == own.kinds else kinds)
    return replace(own, basis=Basis.FITTED)  # last, as a change of rules would undo it


def _station_s_own(project: Project) -> Targets:
    """The targets, less those of the paper's two that nobody has touched before a first fit.

    They suit a best case. Under real delays, a search bunches the units to chase them.
    """
    own, default = project.problem.targets, Targets()
    has_own_time = own.t_max_min != default.t_max_min and not own.reached
    if project.fitted_to or project.problem.model == Model.PAPER or has_own_time:
        return own
    if (own.coverage, own.alpha) == (default.coverage, default.alpha):
        own = replace(own, coverage=0.0)
    return replace(own, beta=0.0) if own.beta == default.beta else own


def _on_targets(old: Targets, new: Targets) -> Iterator[str]:
    labels = {"coverage": tr("well-covered streets"), "beta": tr("a unit for every corner")}
    if off := [name for name in labels if getattr(old, name) != getattr(new, name)]:
        yield tr(
            "Default targets suit a best case, so these are switched off: {targets}. To bring them "
            "back, press the button under Targets, or add {options} on the command line.",
            targets=", ".join(labels[name] for name in off),
            options=" ".join(f"--{name} {getattr(old, name):g}" for name in off),
        )


def _on_settings(old: Project, new: Project, found: Estimator) -> Iterator[str]:
    before, after = old.problem.service, new.problem.service
    if not before.calls_wait:
        yield tr("A call that finds every unit busy now waits for one.")
    if [(k.name, k.weight) for k in before.kinds] != [(k.name, k.weight) for k in after.kinds]:
        yield tr("The priorities are taken from the log.")
    names = {kind.name.casefold() for kind in after.kinds}
    if gone := [k.name for k in before.kinds if k.name and k.name.casefold() not in names]:
        yield tr(
            "These priorities are not in the log, so they go, with their rules and targets: "
            "{names}.",
            names=", ".join(gone),
        )
    replaced, left = _set_by_hand(old, new, found)
    if replaced:
        yield tr(
            "The log's values replace these earlier ones: {settings}.", settings="; ".join(replaced)
        )
    if left:
        yield tr(
            "The log cannot tell these, so they stay as set, and neither the fit nor its test "
            "allows for them: {settings}.",
            settings="; ".join(left),
        )


def _on_the_week(old: Station, new: Station) -> Iterator[str]:
    if new.hourly_rates:
        yield tr("The fit goes by the log's calls per hour. The project keeps its table of them.")
    elif old.hourly_rates:
        yield tr("The log's calls in each hour replace the typical shape of the week.")
    if len(old.periods) > 1 and old.periods != new.periods:
        yield tr(
            "Every shift now takes its calls per hour from the log. Their speed factors keep "
            "their ratios."
        )


def _on_other_shifts(old: Project, new: Project) -> Iterator[str]:
    if len(old.station.shifts) > 1:
        yield tr(
            "The rules are fitted to the calls of {shift}, and hold for every shift.",
            shift=old.shift.label,
        )
        if old.problem.speed_factor != new.problem.speed_factor:
            yield tr("The other shifts' speed factors change in proportion to this one's.")


def _set_by_hand(old: Project, new: Project, found: Estimator) -> tuple[list[str], list[str]]:
    """The settings that were off their defaults, in words: those replaced, and those left."""
    replaced, left = list[str](), list[str]()
    for path, setting in SETTINGS.items():
        is_rule, value = setting.group == Group.STATION, setting.read(old)
        if is_rule or path.removeprefix("problem.") in _FROM_THE_CALLS:
            entry = f"{setting.label.translated} ({setting.in_words(value)})"
            if value != setting.read(new) and not (is_rule and value == setting.default):
                replaced.append(entry)
            elif is_rule and value != setting.default:
                left += [entry] * (path.rpartition(".")[2] not in found.told_for_all)
    if _loses_own_records(old, new):
        replaced.append(tr("The recorded times on scene"))
    fitted, plain = found.problem.service, Priority("", 1)
    for rule, (label, in_words) in _rules().items():
        lost, kept = {}, {}
        for kind in new.problem.service.kinds:
            earlier = old.problem.service.kind_named(kind.name)
            if (value := getattr(earlier, rule)) == getattr(plain, rule):
                continue
            if value != getattr(kind, rule):
                lost[earlier.name] = in_words(value)
            elif rule not in found.told[fitted.kind_named(kind.name).name]:
                kept[earlier.name] = in_words(value)
        for entries, values in ((replaced, lost), (left, kept)):
            each = (
                tr("{value} for “{name}”", value=text, name=name) if name else text
                for name, text in values.items()
            )
            entries += [f"{label} ({', '.join(each)})"] if values else []
    return replaced, left


def _rules() -> dict[str, tuple[str, Callable[[Any], str]]]:
    """For each rule of a priority that a log may tell: its label, and how its value reads."""
    return {
        "units_per_call": (
            tr("Calls that need 1, 2, 3… units"),
            lambda shares: " / ".join(tr("{share:.0%}", share=s / sum(shares)) for s in shares),
        ),
        "types": (tr("Who may answer"), lambda types: " + ".join(sorted(map(type_label, types)))),
    } | {
        name: (rule.label.translated, rule.in_words)
        for name, rule in PRIORITY_SETTINGS.items()
        if name != "target_min"
    }


def _loses_own_records(old: Project, new: Project) -> bool:
    """Whether times on scene are replaced that came neither with this log nor from its fit."""
    assert old.calls, "a fit has a log"
    own = old.problem.service.records
    others = new.problem.service.records, log_figures(old.calls, old.problem).on_scene
    return own is not None and not any(
        other and np.array_equal(own.minutes, other.minutes) for other in others
    )
