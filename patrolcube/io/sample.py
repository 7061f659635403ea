"""The sample town: real streets and population, with made-up calls, tours, posts and record."""

from dataclasses import replace
from importlib import resources

from patrolcube.io.project_file import read_project
from patrolcube.io.streets.lines import OSM_CREDIT
from patrolcube.solver.call_options import type_name
from patrolcube.solver.editing.calls import without_calls
from patrolcube.solver.editing.default_names import DEFAULT_NAMES, with_default_names
from patrolcube.solver.hours import Hours
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Period
from patrolcube.wording.words import Text, tr

CALL_TYPES = (
    *(Text("Assault"), Text("Robbery"), Text("Burglary"), Text("Traffic accident")),
    *(Text("Disturbance"), Text("Theft"), Text("Noise"), Text("Suspicious person")),
    *(Text("Traffic stop"), Text("Business check")),
)
"""Those of the sample's log, in its order."""


def load_sample() -> Project:
    """Open the sample town, with its shifts, units and note worded in the user's language."""
    with resources.as_file(resources.files("patrolcube") / "resources/coquimbo.patrol") as path:
        station = read_project(path).station
    log = station.calls
    assert log, "the sample is made with a log"
    notes = (
        tr(
            "The sample's call log is made up, as are its shifts, today's posts and their "
            "adoption. These are not real calls."
        ),
    )
    credit = tr("Streets {osm}. Population from AequilibraE’s Coquimbo model.", osm=OSM_CREDIT)
    base = replace(station.base, network=replace(station.base.network, credit=credit))
    types = tuple(type_name(name.translated) for name in CALL_TYPES)
    log = replace(log, notes=notes, call_types=types)
    station = replace(station, base=base, calls=log, warnings=notes)
    return with_default_names(Project(station=station), {name: name for name in DEFAULT_NAMES})


def without_made_up_work(project: Project) -> Project:
    """The sample as a bare town, whose calls follow its population. Any other project as it is."""
    if not (project.calls and project.calls.made_up):
        return project
    rate, bare = project.shift.period.calls_per_hour, without_calls(project)
    period, tour = bare.shift
    rate = Period.calls_per_hour if rate is None else rate
    return bare.edited(
        periods=(replace(period, name="", hours=Hours(), calls_per_hour=rate),),
        tours=(replace(tour, name="", hours=Hours(), kept=()),),
        shift_index=0,
    )
