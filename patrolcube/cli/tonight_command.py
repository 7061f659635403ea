"""`solve` and `evaluate` for one night: with units absent or extra, or with events."""

import time
from argparse import Namespace

import patrolcube
from patrolcube import Method, Project, Result, Verdict, set_plan
from patrolcube.api.studies import (
    CHECKED,
    report_method,
)
from patrolcube.api.tonight import Tonight, as_project
from patrolcube.cli import (
    as_json,
    as_text,
    tonight_options,
)
from patrolcube.cli.before_and_after import (
    chosen_method,
    to_search_from,
    with_given_events,
)
from patrolcube.cli.project_options import warn
from patrolcube.errors import InputError
from patrolcube.wording.words import tr


def solve_tonight(project: Project, options: Namespace) -> None:
    """The fewest moves worth making. Units that have no post are given their standing one first."""
    if options.all_shifts or options.remedies or options.search == "paper":
        raise InputError(
            tr("A roll call is for one shift, with no --all-shifts, --remedies or --search paper.")
        )
    project, began = to_search_from(project, options), time.monotonic()
    method = chosen_method(project, options)
    if len(project.plan) < sum(project.roster.values()):
        warn(tr("Some units have no post. Finding the standing plan first…"))
        moves = 0 if project.plan else None
        found = patrolcube.optimise(
            project, max_moves=moves, method=method, seconds=options.seconds
        )
        project = set_plan(project, found.plan, suggested=True)
    is_quick = method == CHECKED and not options.method
    tonight = _take_roll_call(
        with_given_events(project, options),
        options,
        options.max_moves,
        None if is_quick else method,
    )
    shown = tonight.stretches[0].evaluation
    verdict = Verdict.FEASIBLE if shown.feasible else Verdict.NOT_FOUND
    if options.json:
        result = Result(shown, verdict, time.monotonic() - began)
        usual = as_json.result(result, shown, project, None, None, add_checked=False)
        print(tonight_options.as_json(tonight, usual))
    else:
        print(tonight_options.as_text(tonight))


def evaluate_tonight(project: Project, options: Namespace) -> None:
    """The figures with every unit that is left at its own post."""
    method = chosen_method(project, options)
    tonight = _take_roll_call(project, options, 0, method)
    first = tonight.stretches[0]
    bent = as_project(tonight, first)
    scenarios = [*patrolcube.what_if(bent, method=method)] if options.what_if else []
    figures = first.evaluation, scenarios, None, None, project.shift.tour
    if options.json:
        print(tonight_options.as_json(tonight, as_json.figures(*figures)))
    else:
        print(as_text.paragraphs(tonight_options.as_text(tonight), as_text.figures(*figures)))


def _take_roll_call(
    project: Project, options: Namespace, max_moves: int | None, method: str | None
) -> Tonight:
    """Also writes the files asked for. The saved project keeps its standing plan."""
    if options.report and method == Method.JARVIS:
        method = None  # what is printed is always checked
    tonight = patrolcube.take_roll_call(
        project,
        options.absent or (),
        extra=options.extra,
        day=options.date,
        max_moves=max_moves,
        method=method,
    )
    if options.save:
        patrolcube.save(project, options.save)
        warn(tr("The project is saved with its standing plan, and without this roll call."))
    if options.export:
        bent = as_project(tonight, tonight.stretches[0])
        patrolcube.export(bent, *options.export, method=report_method(options.method))
    if options.report:
        patrolcube.write_report(tonight.project, options.report, study=tonight)
    return tonight
