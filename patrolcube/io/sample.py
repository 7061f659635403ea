"""The sample town: real streets and population, with made-up calls, shifts and posts of today."""

from dataclasses import replace
from importlib import resources

from patrolcube.io.project_file import read_project
from patrolcube.solver.editing.calls import without_calls
from patrolcube.solver.editing.shifts import usual_shifts
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Shift
from patrolcube.solver.units import NamedPlan, Plan, Unit, type_label
from patrolcube.words import tr


def load_sample() -> Project:
    """Its shifts, units and note are worded afresh, in the user's language."""
    with resources.as_file(resources.files("patrolcube") / "resources/coquimbo.patrol") as path:
        station = read_project(path).station
    log = station.calls
    assert log, "the sample is made with a log"
    assert log.units, "which names the units sent"
    signs = {unit.name: _name(unit) for shift in station.shifts for unit in shift.kept[0].plan}
    notes = (
        tr(
            "The sample's call log is made up, as are its shifts and today's posts. "
            "These are not real calls."
        ),
    )
    units = replace(log.units, call_signs=tuple(signs[sign] for sign in log.units.call_signs))
    shifts = tuple(map(_translated, station.shifts, usual_shifts()))
    log = replace(log, units=units, notes=notes)
    return Project.of(replace(station, calls=log, shifts=shifts, warnings=notes))


def without_made_up_work(project: Project) -> Project:
    """The sample as a bare town, whose calls follow its population. Any other project as it is."""
    if not (project.calls and project.calls.made_up):
        return project
    rate, bare = project.shift.calls_per_hour, without_calls(project)
    whole_week = replace(
        bare.shift,
        name="",
        hours=Shift().hours,
        calls_per_hour=Shift.calls_per_hour if rate is None else rate,
        kept=(),
    )
    return Project.of(replace(bare.station, shifts=(whole_week,)))


def _translated(shift: Shift, name: str) -> Shift:
    plan, today = _renamed(shift.plan), NamedPlan(tr("Today"), _renamed(shift.kept[0].plan))
    return replace(shift, name=name, plan=plan, suggested=plan, kept=(today,))


def _renamed(plan: Plan) -> Plan:
    return tuple(replace(unit, name=_name(unit)) for unit in plan)


def _name(unit: Unit) -> str:
    return f"{type_label(unit.type)} {unit.name.split()[-1]}"
