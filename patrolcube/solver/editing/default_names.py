"""The names that PatrolCube itself gave, put into the user's language."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from patrolcube.solver.beat_plan import BeatPlan
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import Plan, type_label
from patrolcube.wording.words import Text

DEFAULT_NAMES = (
    *(Text("Foot"), Text("Motorcycle"), Text("Car")),
    *(Text("Day"), Text("Evening"), Text("Night"), Text("Today")),
)
_Translate = Callable[[str], str]


def with_default_names(project: Project, meanings: Mapping[str, Text]) -> Project:
    """Reword units such as "Car 3", and in the sample the shifts and today's posts too.

    `meanings` gives, for a word in another language, which of `DEFAULT_NAMES` it is.
    A name stays if it is a call sign, if a real log uses it, or if its translation is taken.
    """

    def translate(word: str) -> str:
        return meanings[word].translated if word in meanings else word

    station, log = project.station, project.calls
    is_sample = log is not None and log.made_up
    units = _new_unit_names(project, translate)
    plans = {kept.name for tour in station.tours for kept in tour.kept}
    others = _new_names([set(project.shift_names), plans], translate) if is_sample else {}
    if not units and not others:
        return project

    def renamed(plan: Plan) -> Plan:
        return tuple(replace(unit, name=units.get(unit.name, unit.name)) for unit in plan)

    def each_renamed(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(units.get(name, name) for name in names)

    def reworded(tour: Tour) -> Tour:
        kept = tuple(replace(each, name=others.get(each.name, each.name)) for each in tour.kept)
        breaks = {units.get(name, name): rests for name, rests in tour.breaks.items()}
        name = others.get(tour.name, tour.name)
        return replace(tour, name=name, kept=kept, breaks=breaks).with_each_plan(renamed)

    def reassigned(beats: BeatPlan | None) -> BeatPlan | None:
        return beats and replace(beats, units=each_renamed(beats.units))

    if log and log.units and is_sample:
        log = replace(log, units=replace(log.units, call_signs=each_renamed(log.units.call_signs)))
    base = station.base
    if base.beat_plan:
        base = replace(base, beat_plan=reassigned(base.beat_plan))
    periods = tuple(replace(p, name=others.get(p.name, p.name)) for p in station.periods)
    beats = reassigned(station.today_beats)
    events = tuple(event.with_units_renamed(units) for event in station.events)
    station = station.with_each_tour(
        reworded, periods=periods, base=base, calls=log, today_beats=beats, events=events
    )
    return project.edited(station=station)


def _new_unit_names(project: Project, translate: _Translate) -> dict[str, str]:
    station, log, kinds = project.station, project.calls, project.problem.unit_types
    call_signs = {sign for kind in kinds for sign in kind.call_signs}
    if log and log.units and not log.made_up:
        call_signs.update(log.units.call_signs)
    labels = {type_label(kind.name) for kind in kinds} - {kind.name for kind in kinds}

    def translate_unit(name: str) -> str:
        label, _, number = name.rpartition(" ")
        new = f"{translate(label)} {number}"
        is_default = translate(label) in labels and number.isdecimal()
        return new if is_default and call_signs.isdisjoint((name, new)) else name

    groups = [{unit.name for unit in plan} for tour in station.tours for plan in tour.plans]
    groups += [set(beats.units) for beats in (station.base.beat_plan, station.today_beats) if beats]
    return _new_names(groups, translate_unit)


def _new_names(groups: list[set[str]], translate: _Translate) -> dict[str, str]:
    """By old name, for those that change. No two in one group end up alike."""
    taken = [{name.casefold() for name in group} for group in groups]
    changed = {}
    for name in sorted(set().union(*groups)):
        beside = [names for names, group in zip(taken, groups, strict=True) if name in group]
        new = translate(name)
        if not any(new.casefold() in names for names in beside):
            changed[name] = new
            for names in beside:
                names.add(new.casefold())
    return changed
