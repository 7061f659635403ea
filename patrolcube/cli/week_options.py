"""The options that say who works when, and how many calls come in each hour."""

from argparse import Namespace
from collections.abc import Callable
from dataclasses import replace

from patrolcube.api.edits import with_roster
from patrolcube.api.week import posted_tours, read_duties, set_tours, tours_from_log
from patrolcube.errors import InputError
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Tour
from patrolcube.wording.words import tr

OnNote = Callable[[str], object]
WEEKLY = ("week", "staff")
"""The commands that work on all tours at once."""


def with_duties(project: Project, options: Namespace, on_note: OnNote) -> Project:
    """Put the tours of --duties, a table or the word `log`, in place of the project's."""
    if not (source := getattr(options, "duties", None)):
        return project
    if getattr(options, "plan", None):
        raise InputError(tr("--plan and --duties both say who is on duty. Give one of them."))
    if source == "log":
        tours = _logged_tours(project, on_note)
    else:
        tours = read_duties(source, project, on_note=on_note)
    names = {tour.name for tour in tours}
    if gone := [name for name in project.shift_names if name not in names]:
        on_note(tr("--duties takes the place of these shifts: {shifts}.", shifts=", ".join(gone)))
    return set_tours(project, tours)


def _logged_tours(project: Project, on_note: OnNote) -> tuple[Tour, ...]:
    found = tours_from_log(project)
    if not found.tours:
        raise InputError(f"{found.why_none} {tr('Give a duty table with --duties FILE.')}")
    on_note(tr("The tours and posts are a guess from the log. Check them with “week --export”."))
    for note in found.notes:
        on_note(note)
    return posted_tours(project, found.tours)


def with_units(project: Project, options: Namespace, on_note: OnNote) -> Project:
    """--units reaches the shift in view, and those that this command adds with no units given."""
    has_table = getattr(options, "duties", None)
    if not options.units or (has_table and options.command not in ("solve", "size")):
        return project
    in_view, added = project.shift_index, {name for name, _ in options.add_shift}
    others = [
        tour.name
        for tour in project.station.tours
        if tour.name in added - {project.shift.name} and not has_table
        if tour.roster_assumed
    ]
    for name in others:
        project = with_roster(project.in_shift(name), options.units)
    if others:
        on_note(tr("These new shifts take the same --units: {shifts}.", shifts=", ".join(others)))
    return with_roster(project.edited(shift_index=in_view), options.units)


def with_rate_of_week(project: Project, options: Namespace) -> Project:
    """Where all tours share one period, a typed rate or speed is for the whole week."""
    if options.command not in WEEKLY or options.shift or len(project.station.periods) > 1:
        return project
    typed = {
        name: getattr(options, f"problem.{name}") for name in ("calls_per_hour", "speed_factor")
    }
    given = {name: value for name, value in typed.items() if value is not None}
    return project.edited(periods=(replace(project.station.periods[0], **given),))


def with_duty_rules(project: Project, options: Namespace) -> Project:
    rules, known = project.station.duty_rules, [kind.name for kind in project.problem.service.kinds]
    if options.wind_down is not None:
        rules = replace(rules, wind_down_min=options.wind_down)
    if (typed := options.called_out_by) is not None:
        names = {"all": known, "none": []}.get(typed, [name.strip() for name in typed.split(",")])
        for unknown in sorted(set(names).difference(known)):
            raise InputError(
                tr(
                    "There is no priority “{name}”. Give --called-out-by some of: {known}.",
                    name=unknown,
                    known=", ".join([*filter(None, known), "all", "none"]),
                )
            )
        rules = replace(rules, called_out_by=frozenset(names))
    return project if rules is project.station.duty_rules else project.edited(duty_rules=rules)
