"""What each command does."""

import sys
from argparse import Namespace
from dataclasses import replace
from functools import partial

from patrolcube import evaluate, read_plan, save
from patrolcube.cli import as_json, as_text
from patrolcube.cli.given import warn
from patrolcube.cli.outputs import check_outputs, exports, write_files
from patrolcube.cli.settings import load_project, load_with_import
from patrolcube.errors import InputError
from patrolcube.io.exports.formats import check_export
from patrolcube.solver.advice.remedies import Remedy, advise
from patrolcube.solver.advice.sizing import SizePoint, fewest_units
from patrolcube.solver.analysis.replay import replay
from patrolcube.solver.analysis.what_if import what_ifs
from patrolcube.solver.editing.plans import with_plan, with_roster, with_suggestion
from patrolcube.solver.editing.shifts import each_shift, shift_caveat, with_suggestions
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import fit_to_print
from patrolcube.solver.search.checked import search_judged_by
from patrolcube.solver.search.task import Task
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.solve import Progress, Result, solve_task
from patrolcube.words import tr


def run_window(options: Namespace) -> None:
    from patrolcube.qt_support import require_display

    require_display()  # before Qt loads, as Qt would abort
    from patrolcube.gui.startup.app import run

    run(partial(load_project, options), options.source, options.language, miles=options.miles)


def run_inspect(options: Namespace) -> None:
    check_outputs(options)
    project, found = load_with_import(options)
    if options.save:
        save(project, options.save)
    print(as_json.town(project) if options.json else as_text.town(project, found))


def run_solve(options: Namespace) -> None:
    project = _prepare(options)
    search, start = options.search or project.search.search, options.start or project.search.start
    project = replace(project, search=SearchChoice.of(search, start))
    if options.all_shifts:
        _solve_all_shifts(project, options)
        return
    task = _task(project, options)
    # Reports and exports hold checked figures, so their plan must be searched for by them.
    checked = options.report or options.export
    method = fit_to_print(options.method) if checked else options.method or Method.JARVIS
    result = _solve(task, method, options)
    write_files(with_suggestion(project, result.plan), options)
    if options.json:
        remedies = _remedies(task, result.evaluation, method) if options.remedies else None
        asked = options.method or Method.JARVIS
        figures = result.evaluation if asked == method else evaluate(task.problem, result.plan)
        print(as_json.result(result, figures, task, remedies))
        return
    print(as_text.result(result), end="\n\n" if options.remedies else "\n", flush=True)
    if options.remedies:
        print(as_text.remedies(_remedies(task, result.evaluation, method), task))
    elif not result.evaluation.feasible:
        print(tr("Add --remedies to see what would meet the targets."))


def run_size(options: Namespace) -> None:
    def report(point: SizePoint) -> None:
        print(as_text.size_progress(point, options.type), file=sys.stderr)

    task = _task(_prepare(options), options)
    search = search_judged_by(options.method or Method.JARVIS)
    sizing = fewest_units(task, options.type, on_point=report, search=search)
    print((as_json if options.json else as_text).sizing(sizing, options.type))


def run_evaluate(options: Namespace) -> None:
    project = _with_given_plan(_prepare(options), options)
    if not project.plan:
        raise InputError(tr("There is no plan to evaluate. Give one with --plan PLAN.csv."))
    problem, plan, seed = project.problem, project.plan, project.seed
    method = options.method or Method.JARVIS
    evaluation = evaluate(problem, plan, method=method, seed=seed)
    scenarios = list(what_ifs(problem, plan, method=method, seed=seed)) if options.what_if else []
    write_files(project, options)
    print((as_json if options.json else as_text).figures(evaluation, scenarios))


def run_replay(options: Namespace) -> None:
    outcome = replay(_with_given_plan(_prepare(options), options))
    print((as_json if options.json else as_text).replay(outcome))


COMMANDS = {
    "window": run_window,
    "inspect": run_inspect,
    "solve": run_solve,
    "size": run_size,
    "evaluate": run_evaluate,
    "replay": run_replay,
}


def _prepare(options: Namespace) -> Project:
    check_outputs(options)
    project = load_project(options)
    for path in exports(options):
        check_export(project, path)
    for warning in filter(None, [*project.warnings, shift_caveat(project, project.shift)]):
        print(warning, file=sys.stderr)
    return project


def _with_given_plan(project: Project, options: Namespace) -> Project:
    if not options.plan:
        return project
    return with_plan(project, read_plan(options.plan, project.problem, on_note=warn))


def _solve(task: Task, method: str, options: Namespace) -> Result:
    return solve_task(task, method=method, seconds=options.seconds, on_progress=_ProgressLines())


def _solve_all_shifts(project: Project, options: Namespace) -> None:
    if options.plan or options.report or options.remedies:
        raise InputError(
            tr("--plan, --report and --remedies are for one shift. Use them with --shift NAME.")
        )
    if options.export:
        raise InputError(tr("--export is for one shift. Use it with --shift NAME."))
    tasks = each_shift(project, partial(_task, options=options))
    method = options.method or Method.JARVIS
    results = {name: _solve(task, method, options) for name, task in tasks.items()}
    plans = {name: result.plan for name, result in results.items()}
    write_files(with_suggestions(project, plans), options)
    print(as_json.shifts(results) if options.json else as_text.shifts(results, project))


def _task(project: Project, options: Namespace) -> Task:
    """A plan table says who is on duty, unless --units does."""
    if options.plan:
        project = _with_given_plan(project, options)
        project = with_roster(project, options.units or project.roster)
    if options.max_moves is not None and not project.plan:
        raise InputError(tr("--max-moves needs a plan to move from. Give one with --plan."))
    return Task.of(project, options.max_moves)


def _remedies(task: Task, found: Evaluation, method: str) -> list[Remedy]:
    print(tr("Looking for remedies…"), file=sys.stderr)
    return list(advise(task, found, search=search_judged_by(method)))


class _ProgressLines:
    """At most a line a second, on standard error."""

    def __init__(self) -> None:
        self._due_s = 1.0

    def __call__(self, progress: Progress) -> None:
        if progress.seconds >= self._due_s:
            self._due_s = progress.seconds + 1
            print(as_text.progress(progress), file=sys.stderr)
