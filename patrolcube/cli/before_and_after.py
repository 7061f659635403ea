"""What the commands do before their own work, and after it."""

from argparse import Namespace
from collections.abc import Callable
from os.path import exists
from pathlib import Path

import patrolcube
from patrolcube import Evaluation, Method, Project, set_plan
from patrolcube.api.edits import with_roster
from patrolcube.api.files import check_export
from patrolcube.api.review import surprise
from patrolcube.api.studies import (
    CHECKED,
    check_kept,
    default_method,
    report_method,
)
from patrolcube.cli import (
    tonight_options,
)
from patrolcube.cli.project_options import open_source, warn, with_options
from patrolcube.cli.week_options import WEEKLY
from patrolcube.errors import InputError
from patrolcube.io.overwriting import check_destinations
from patrolcube.wording.of_caveats import reading_summary, week_caveat
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.of_fits import reality_check
from patrolcube.wording.of_responses import leads_with_response
from patrolcube.wording.words import tr

_OUTPUTS = ("save", "export", "export_rota", "report")


def prepared(options: Namespace, check: Callable[[Project, Path], None] = check_export) -> Project:
    check_outputs(options)
    opened = open_source(options)
    project, found = with_options(opened, options)
    for path in getattr(options, "export", ()):
        check(project, path)
    is_saved = options.source and Path(options.source).suffix.lower() == ".patrol"
    imported = project.calls.notes if found and project.calls else ()
    _tell_notes(project, set(opened.warnings if is_saved else ()).difference(imported))
    if options.command not in (*WEEKLY, "fit", "adopt", "review") and not getattr(
        options, "plan", None
    ):
        every = getattr(options, "all_shifts", False)
        for tour in project.station.tours if every else [project.shift.tour]:
            if tour.awaits_units:
                warn(assumed_units_note(tour))
    return project


def _tell_notes(project: Project, told_before: set[str]) -> None:
    """Those of this run in full, and those that a saved project brought in one line."""
    if old := tuple(note for note in project.warnings if note in told_before):
        summary = reading_summary(project.edited(warnings=old))
        warn(f"{summary} {tr('See “patrolcube inspect”.')}")
    for note in (*project.warnings, project.log_caveat):
        if note and note not in told_before:
            warn(note)


def chosen_method(project: Project, options: Namespace) -> str:
    """The one asked for; else Jarvis's, but only where it sees every rule."""
    return str(options.method or default_method(project.problem))


def todays_figures(project: Project, method: str) -> Evaluation | None:
    """The figures of today's posts, where a fitted project is judged against them."""
    if not (project.today and leads_with_response(project.problem)):
        return None
    method = Method.JARVIS if method == Method.JARVIS else CHECKED  # they may be too many for exact
    return check_kept(project, project.today, method=method)


def qualify_figures(project: Project, evaluation: Evaluation) -> None:
    """Say how far a shift's figures can be trusted: against the log, and against the week."""
    check = reality_check(project, evaluation)
    is_adopted = (latest := surprise(project.station)) and latest.is_adopted
    see = tr("See “patrolcube review”.") if is_adopted else tr("See “patrolcube fit --help”.")
    warn(f"{check.text} {see}" if check.differs else check.text)
    point_to_week(project)


def point_to_week(project: Project) -> None:
    if caveat := week_caveat(project):
        warn(f"{caveat} {tr('See “patrolcube week --help”.')}")


def with_given_plan(project: Project, options: Namespace) -> Project:
    if not options.plan:
        return project
    return set_plan(project, patrolcube.read_plan(options.plan, project.problem, on_note=warn))


def to_search_from(project: Project, options: Namespace) -> Project:
    """A plan table says who is on duty, unless --units does."""
    if options.plan:
        project = with_given_plan(project, options)
        given, project = project, with_roster(project, options.units or project.roster)
        for note in patrolcube.edit_notes(given, project):
            warn(note)
    if options.max_moves is not None and not project.plan:
        raise InputError(tr("--max-moves needs a plan to move from. Give one with --plan."))
    return project


def with_given_events(project: Project, options: Namespace) -> Project:
    project = tonight_options.with_events(project, options)
    for note in tonight_options.event_notes(project, options):
        warn(note)
    return project


def check_outputs(options: Namespace) -> None:
    """Refuse at the start what would waste the work, or replace an input or another output."""
    given = vars(options)
    inputs = _files_named([value for name, value in given.items() if name not in _OUTPUTS])
    outputs = filter(
        None, [*given.get("export", ()), given.get("export_rota"), given.get("report")]
    )
    check_destinations(outputs, inputs, project=given.get("save"))


def _files_named(value: object) -> list[Path]:
    """Some options take a file or a word, such as `none`, and some may be repeated."""
    if isinstance(value, list | tuple):
        return [path for item in value for path in _files_named(item)]
    # Unlike Path.exists, this does not raise when a list of ids is too long for a file name.
    is_file = isinstance(value, str | Path) and exists(value)  # noqa: PTH110
    return [Path(str(value))] if is_file else []


def write_files(project: Project, options: Namespace) -> None:
    if options.save:
        patrolcube.save(project, options.save)
    if options.export:
        patrolcube.export(project, *options.export, method=report_method(options.method))
    if options.report:
        method = report_method(options.method)
        patrolcube.write_report(project, options.report, method=method, reader=options.reader)
