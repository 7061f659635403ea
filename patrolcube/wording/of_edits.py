"""What an edit leaves without effect, or resets, in the officer's words."""

from collections.abc import Iterable, Iterator

from patrolcube.solver.editing.plans import has_call_sign
from patrolcube.solver.from_calls.figures import log_figures
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.service import Basis, Service, Spread
from patrolcube.solver.settings import Setting
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import type_label, within_roster
from patrolcube.wording.words import tr


def edit_notes(before: Project, after: Project) -> list[str]:
    """A sentence on each change from `before` to `after` that has no effect, or resets a rule."""
    old, new = before.problem.service, after.problem.service
    if new.basis == Basis.FITTED and not new.rules <= old.rules:
        return []  # a fit has notes of its own
    notes = [
        *_settings_in_vain(before, after),
        *_unit_notes(before, after),
        _leavers_note(before, after),
        *old.notes_on_mix(new.priorities),
        _made_up_record_note(before, after),
        *_log_notes(before, after),
        *_hourly_rate_notes(before, after),
        _basis_note(old, new),
        _beat_names_note(before, after),
    ]
    return list(dict.fromkeys(filter(None, notes)))


def barred_units_note(service: Service, type_names: Iterable[str]) -> str:
    """A note that names those of these types that may answer no call. Empty if all may."""
    barred = [name for name in dict.fromkeys(type_names) if not service.may_answer(name)]
    if not barred:
        return ""
    return tr(
        "These units may answer no priority, so they change no figure: {types}. See “Who may "
        "answer” under “How we work” (--answered-by).",
        types=_labels(barred),
    )


def assumed_units_note(tour: Tour) -> str:
    """That a tour's units were never given, and how to give them. Empty if they were."""
    if not tour.roster_assumed:
        return ""
    if not tour.name:
        return tr(
            "Nobody has said who is on duty: 7 on foot and 7 cars are only assumed. "
            "Give the units (--units), or a duty table (--duties)."
        )
    return tr(
        "Nobody has said who is on duty in “{shift}”: 7 on foot and 7 cars are only assumed. "
        "Give its units (--shift and --units), or a duty table (--duties).",
        shift=tour.name,
    )


def _settings_in_vain(before: Project, after: Project) -> Iterator[str]:
    old, new = before.problem.service, after.problem.service
    for setting in SETTINGS.values():
        changed = setting.read(before) != setting.read(after)
        if changed and setting.why_not and not setting.applies(after):
            yield _in_vain(setting, setting.why_not.translated)
    for rule in PRIORITY_SETTINGS.values():
        usual = {kind: (rule.default, rule.read(old.kind_named(kind.name))) for kind in new.kinds}
        set_for = [kind for kind in new.kinds if rule.read(kind) not in usual[kind]]
        if set_for and rule.why_not and not any(map(rule.applies, set_for)):
            yield _in_vain(rule, rule.why_not.translated)
    if new.records and new.records is not old.records and new.spread != Spread.RECORDS:
        yield tr("The spread of the recorded times on scene is not used, as another is chosen.")
    all_on_foot = {after.problem.unit_type(name).on_foot for name in _on_duty(after)} == {True}
    if all_on_foot and after.problem.speed_factor != before.problem.speed_factor:
        yield _in_vain(SETTINGS["problem.speed_factor"], tr("No vehicle is on duty."))


def _in_vain(setting: Setting, why: str) -> str:
    label, option = setting.label.translated, setting.option
    return tr("“{label}” ({option}) changes no figure. {why}", label=label, option=option, why=why)


def _unit_notes(before: Project, after: Project) -> Iterator[str]:
    old, new = before.problem, after.problem
    barred = barred_units_note(new.service, _on_duty(after))
    if barred != barred_units_note(old.service, _on_duty(before)):
        yield barred
    known = {kind.name for kind in new.unit_types}
    for kind in old.service.priorities:
        if kind.types and not (kind.types & known or new.service.kind_named(kind.name).types):
            yield tr(
                "Any unit may now answer the calls that were for these types alone: {types}.",
                types=_labels(sorted(kind.types)),
            )


def _leavers_note(before: Project, after: Project) -> str:
    """A lower count cannot tell who is missing, so it takes the last units of the plan."""
    staying = within_roster(after.roster, before.plan)
    if staying == before.plan or (after.shift.name, after.plan) != (before.shift.name, staying):
        return ""
    return tr(
        "The lower count takes these off duty: {units}. That changes the standing plan. To say "
        "who is absent for one shift, keep the count and use the roll call (--absent).",
        units=", ".join(unit.name for unit in before.plan if unit not in staying),
    )


def _made_up_record_note(before: Project, after: Project) -> str:
    was_sample = before.calls and before.calls.made_up and before.station.record
    if not was_sample or (after.calls and after.calls.made_up):
        return ""
    return tr("The sample's made-up record, today's posts, briefings and breaks left with its log.")


def _log_notes(before: Project, after: Project) -> Iterator[str]:
    """Which settings gave way to a new log's figures, and which did not."""
    if not after.calls or after.calls is before.calls or (before.calls and before.calls.made_up):
        return
    old, new = before.problem, after.problem
    if log_figures(after.calls, new).on_scene and new.service.has_own_scenes:
        yield tr("The priorities keep their own times on scene. A fit takes them from the log.")
    elif new.service.records is not old.service.records:
        logged_min = before.calls and log_figures(before.calls, old).on_scene_min
        was_set = old.on_scene_min not in (logged_min, Problem.on_scene_min, new.on_scene_min)
        if was_set or old.service.spread in (Spread.FIXED, Spread.LOGNORMAL):
            yield tr("The log's times on scene replace the mean and the spread that were set.")
    logged = {period.name for period in after.station.periods if period.calls_per_hour is None}
    rates = {period.calls_per_hour for period in before.station.periods if period.name in logged}
    table = after.station.hourly_rates
    if rates - {None, Problem.calls_per_hour} and (not table or table.assumed):
        yield tr("The log's call rate replaces the calls per hour that were set.")


def _hourly_rate_notes(before: Project, after: Project) -> Iterator[str]:
    """A table, an assumed shape, a log and a typed rate can each say how many calls come."""
    old, new = before.station, after.station
    if not (rates := new.hourly_rates):
        return
    is_new = rates is not old.hourly_rates
    meets_log = new.calls and not new.calls.made_up and (is_new or new.calls is not old.calls)
    if meets_log and rates.assumed:
        yield tr(
            "The week follows the typical shape, which is only assumed, and not the log's own "
            "hours. Remove the hourly rates (--hourly-rates none) to go by the log."
        )
    elif meets_log:
        yield tr(
            "The table of hourly rates says how many calls come, and the log only where and of "
            "what kind. Remove the hourly rates (--hourly-rates none) to go by the log."
        )
    elif is_new and rates.assumed:
        yield tr("The typical shape of the week is an assumption. Your town's hours may differ.")
    if rates.assumed:
        return
    was, now = ({period.calls_per_hour for period in each.periods} for each in (old, new))
    if is_new and not old.hourly_rates and was - now - {None, Problem.calls_per_hour}:
        yield tr("The table of hourly rates replaces the calls per hour that were set.")
    if (now if is_new else now - was) - {None}:
        yield tr("The table of hourly rates is scaled to the calls per hour that were set.")


def _basis_note(old: Service, new: Service) -> str:
    if old.is_fitted and not new.is_fitted:
        return tr("The rules that were fitted to the log are gone. The model is no longer fitted.")
    if (old.basis, new.basis) == (Basis.FITTED, Basis.ADJUSTED):
        return tr("The rules now differ from those that were fitted to the log.")
    return ""


def _beat_names_note(before: Project, after: Project) -> str:
    """A beat and its unit share one name, so beats that bring their own displace call signs."""
    old, new = before.problem.beat_plan, after.problem.beat_plan
    if not new or (old and old.zoning is new.zoning and old.beat_of_zone == new.beat_of_zone):
        return ""
    newcomers = set(new.units) - {unit.name for unit in before.plan}
    lost = [unit.name for unit in before.plan if has_call_sign(unit) and unit.name not in new.units]
    if not (lost and newcomers):
        return ""
    return tr(
        "The units take the names of their beats, in place of {signs}. Rename a unit to rename "
        "its beat.",
        signs=", ".join(lost),
    )


def _on_duty(project: Project) -> list[str]:
    return [name for name, count in project.roster.items() if count]


def _labels(type_names: Iterable[str]) -> str:
    return ", ".join(map(type_label, type_names))
