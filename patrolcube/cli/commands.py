"""What each command does."""

import time
from argparse import Namespace
from collections.abc import Callable
from os.path import exists
from pathlib import Path

import patrolcube
from patrolcube import Evaluation, Method, Progress, Project, Result, Verdict, set_plan
from patrolcube.api.edits import with_roster, with_suggestions
from patrolcube.api.files import check_export
from patrolcube.api.review import surprise
from patrolcube.api.rounds import check_rounds_export
from patrolcube.api.staffing import check_rota_export
from patrolcube.api.studies import (
    CHECKED,
    check_kept,
    default_method,
    each_shift,
    optimise_shifts,
    report_method,
    tradeoff_of,
)
from patrolcube.api.tonight import Tonight, as_project
from patrolcube.api.week import (
    check_duties_path,
    overlapping_tours,
    post_together,
    with_missing_posts,
)
from patrolcube.cli import (
    as_json,
    as_text,
    beats_command,
    review_command,
    rounds_command,
    staff_command,
    steps_command,
    tonight_options,
    week_command,
)
from patrolcube.cli.first_start import watch_compiling
from patrolcube.cli.project_options import load_project, open_source, warn, with_options
from patrolcube.cli.week_options import WEEKLY
from patrolcube.errors import InputError
from patrolcube.io.overwriting import check_destinations
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.of_fits import reality_check
from patrolcube.wording.of_plans import (
    dispatch_caveat,
    leads_with_response,
    reading_summary,
    week_caveat,
)
from patrolcube.wording.words import tr

_OUTPUTS = ("save", "export", "export_rota", "report")


def run_window(options: Namespace) -> None:
    """Open the window on the project that the options describe."""
    from patrolcube.qt_support import require_display

    require_display()  # before Qt loads, as Qt would abort
    from patrolcube.gui.startup.app import run

    run(
        lambda tell: load_project(options, tell)[0],
        options.source,
        options.language,
        miles=options.miles,
    )


def run_inspect(options: Namespace) -> None:
    """Print what was read, repaired and left out, and save the project if asked."""
    _check_outputs(options)
    project, found = load_project(options)
    project = _with_events(project, options)
    if options.save:
        patrolcube.save(project, options.save)
    if options.json:
        print(as_json.town(project))
    else:
        events = tonight_options.events_as_text(project)
        print(as_text.paragraphs(as_text.town(project, found), events))


@watch_compiling(share=True)
def run_solve(options: Namespace) -> None:
    """Find posts for one shift or all, write the files asked for, and print the result."""
    project = _prepare(options)
    search, start = options.search or project.search.search, options.start or project.search.start
    project = project.edited(search=SearchChoice.of(search, start))
    if tonight_options.is_roll_call(options):
        _solve_tonight(project, options)
        return
    if options.all_shifts:
        _solve_all_shifts(_with_events(project, options), options)
        return
    project = _with_events(_to_search_from(project, options), options)
    asked, writes = _method(project, options), bool(options.report or options.export)
    # Reports and exports hold checked figures, so their plan must be searched for by them.
    method = report_method(asked) if writes else asked
    result = patrolcube.optimise(
        project,
        max_moves=options.max_moves,
        method=method,
        seconds=options.seconds,
        on_progress=_ProgressLines(project).tell,
    )
    _write_files(set_plan(project, result.plan, suggested=True), options)
    if not options.json:
        text = as_text.result(result, _today(project, method), project.shift.tour)
        print(text, end="\n\n" if options.remedies else "\n", flush=True)
    _qualify_figures(project, result.evaluation)
    remedies, is_met = None, result.evaluation.feasible
    if options.remedies:
        warn(tr("Looking for remedies…"))
    is_told = not (options.json or project.shift.tour.awaits_units)
    if options.remedies or (is_met and is_told):  # offers tell what the targets cost
        moves = options.max_moves
        remedies = [*patrolcube.find_remedies(project, result, max_moves=moves, method=method)]
    if options.json:
        shown = (
            result.evaluation
            if asked == method
            else patrolcube.evaluate(project.problem, result.plan)
        )
        add_checked = writes and options.method in (None, Method.JARVIS)
        today = _today(project, asked)
        print(as_json.result(result, shown, project, remedies, today, add_checked=add_checked))
    elif options.remedies:
        print(as_text.remedies(remedies or [], project, are_offers=is_met))
    elif remedies:
        print(f"\n{as_text.remedies(remedies, project, are_offers=True)}")
    elif not is_met:
        print(tr("Add --remedies to see what would meet the targets."))


@watch_compiling(share=True)
def run_size(options: Namespace) -> None:
    """Print the fewest units of one type that meet the targets."""
    project = _to_search_from(_prepare(options), options)
    sizing = patrolcube.fewest_units(
        project,
        options.type,
        max_moves=options.max_moves,
        method=_method(project, options),
        on_point=lambda point: warn(as_text.size_progress(point, options.type)),
    )
    print((as_json if options.json else as_text).sizing(sizing, options.type))


@watch_compiling(share=False)
def run_evaluate(options: Namespace) -> None:
    """Print the figures of the given plan or the project's, and write the files asked for."""
    project = _with_given_plan(_prepare(options), options)
    method = _method(project, options)
    if not project.plan:
        raise InputError(tr("There is no plan to evaluate. Give one with --plan PLAN.csv."))
    project = _with_events(project, options)
    if tonight_options.is_roll_call(options):
        _evaluate_tonight(project, options)
        return
    evaluation = patrolcube.evaluate(
        project.problem, project.plan, method=method, seed=project.seed
    )
    scenarios = [*patrolcube.what_if(project, method=method)] if options.what_if else []
    tradeoff = tradeoff_of(evaluation, project.seed)
    _write_files(project, options)
    today = _today(project, method)
    output = as_json if options.json else as_text
    print(output.figures(evaluation, scenarios, tradeoff, today, project.shift.tour))
    _qualify_figures(project, evaluation)


@watch_compiling(share=False)
def run_steps(options: Namespace) -> None:
    """Print the moves from today's posts to the plan's, and write the files asked for."""
    if options.take is not None and not options.save:
        raise InputError(tr("--take changes the plan. Give a file for it with --save."))
    project = _with_given_plan(_prepare(options), options)
    steps_command.require_both_ends(project)
    steps = patrolcube.plan_steps(project)
    taken = project if options.take is None else patrolcube.take_steps(project, steps, options.take)
    if options.save:
        patrolcube.save(taken, options.save)
    if options.report:
        patrolcube.write_report(taken, options.report, steps=steps if taken is project else None)
    name = project.kept[0].name
    print(steps_command.as_json(steps) if options.json else steps_command.as_text(steps, name))
    _point_to_week(project)


@watch_compiling(share=False)
def run_replay(options: Namespace) -> None:
    """Print what would have happened to the logged calls under the plan."""
    project = _with_given_plan(_prepare(options), options)
    outcome = patrolcube.replay(project)
    if caveat := dispatch_caveat(project.problem, project.plan):
        warn(caveat)
    print((as_json if options.json else as_text).replay(outcome))


def run_fit(options: Namespace) -> None:
    """Fit the model to the call log, print its error, and save the project if asked."""
    project = _with_given_plan(_prepare(options), options)
    duties = project.station.tours if options.duties else ()
    today = project.plan if options.plan else ()
    fit = patrolcube.fit(project, today=today, duties=duties, since=options.since)
    if options.save:
        patrolcube.save(fit.project, options.save)
    print((as_json if options.json else as_text).fit(fit))


@watch_compiling(share=False)
def run_beats(options: Namespace) -> None:
    """Design a beat for each unit on duty, write the files asked for, and print the beats."""
    found, today = beats_command.design(_prepare(options), options)
    if options.save:
        patrolcube.save(found.project, options.save)
    patrolcube.export_beats(found.project, *options.export)
    if options.report:
        patrolcube.write_report(found.project, options.report)
    print(
        beats_command.as_json(found, today, options)
        if options.json
        else beats_command.as_text(found, today)
    )


@watch_compiling(share=False)
def run_rounds(options: Namespace) -> None:
    """Plan and print each unit's patrol rounds, and write the files asked for."""
    project = _prepare(options, lambda town, path: check_rounds_export(town.problem.network, path))
    project = rounds_command.with_places(_with_given_plan(project, options), options)
    method = report_method(options.method)
    found = patrolcube.plan_rounds(project, method=method)
    print(rounds_command.as_json(found) if options.json else rounds_command.as_text(found))
    if options.save:
        patrolcube.save(project, options.save)
    if options.report:
        patrolcube.write_report(project, options.report, method=method)
    patrolcube.export_rounds(found, *options.export)


@watch_compiling(share=False)
def run_week(options: Namespace) -> None:
    """Print how the tours do through the week, and write the files asked for."""
    project = _prepare(options, lambda _, path: check_duties_path(path))
    if options.optimise:
        project = patrolcube.optimise_week(project)
    else:
        for note in week_command.unposted_notes(project):
            warn(note)
        project = with_missing_posts(project)
    week = patrolcube.simulate_week(project)
    if options.save:
        patrolcube.save(project, options.save)
    for path in options.export:
        patrolcube.write_duties(project, path)
    if options.report:
        patrolcube.write_report(project, options.report, week=week)
    print(week_command.as_json(week) if options.json else week_command.as_text(week))


@watch_compiling(share=False)
def run_staff(options: Namespace) -> None:
    """Print the tours, officers and rota that the week needs, and write the files asked for."""
    if options.export_rota:
        check_rota_export(options.export_rota)
    project = _prepare(options, lambda _, path: check_duties_path(path))
    project = staff_command.with_options(project, options)
    study = staff_command.study(project, options)
    print(staff_command.as_json(study) if options.json else staff_command.as_text(study))
    proposed = patrolcube.with_proposal(project, study)
    if options.save:
        patrolcube.save(proposed, options.save)
    for path in options.export:
        patrolcube.write_duties(proposed, path)
    if options.report:
        patrolcube.write_report(project, options.report, staffing=study)
    if options.export_rota:
        patrolcube.write_rota(study, options.export_rota)


@watch_compiling(share=False)
def run_adopt(options: Namespace) -> None:
    """Record the duties with their forecast, print that, and save the project if asked."""
    _check_outputs(options)
    adoption = review_command.adopted(_prepare(review_command.without_duties(options)), options)
    for note in adoption.notes:
        warn(note)
    if options.save:
        patrolcube.save(adoption.project, options.save)
    else:
        warn(tr("Nothing is recorded without --save F.patrol."))
    as_asked = review_command.adoption_json if options.json else review_command.adoption_text
    print(as_asked(adoption))


@watch_compiling(share=False)
def run_review(options: Namespace) -> None:
    """Print how the log bears out an adoption's forecast, and write the files asked for."""
    project = _prepare(options)
    review = patrolcube.review(project, since=options.since)
    if options.save:
        patrolcube.save(project, options.save)
    if options.report:
        patrolcube.write_report(project, options.report, review=review)
    print((review_command.review_json if options.json else review_command.review_text)(review))


COMMANDS = {
    "window": run_window,
    "inspect": run_inspect,
    "solve": run_solve,
    "size": run_size,
    "evaluate": run_evaluate,
    "steps": run_steps,
    "replay": run_replay,
    "fit": run_fit,
    "adopt": run_adopt,
    "review": run_review,
    "rounds": run_rounds,
    "beats": run_beats,
    "week": run_week,
    "staff": run_staff,
}


def _prepare(options: Namespace, check: Callable[[Project, Path], None] = check_export) -> Project:
    _check_outputs(options)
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


def _method(project: Project, options: Namespace) -> str:
    """The one asked for; else Jarvis's, but only where it sees every rule."""
    return str(options.method or default_method(project.problem))


def _today(project: Project, method: str) -> Evaluation | None:
    """The figures of today's posts, where a fitted project is judged against them."""
    if not (project.today and leads_with_response(project.problem)):
        return None
    method = Method.JARVIS if method == Method.JARVIS else CHECKED  # they may be too many for exact
    return check_kept(project, project.today, method=method)


def _qualify_figures(project: Project, evaluation: Evaluation) -> None:
    """Say how far a shift's figures can be trusted: against the log, and against the week."""
    check = reality_check(project, evaluation)
    is_adopted = (latest := surprise(project.station)) and latest.is_adopted
    see = tr("See “patrolcube review”.") if is_adopted else tr("See “patrolcube fit --help”.")
    warn(f"{check.text} {see}" if check.differs else check.text)
    _point_to_week(project)


def _point_to_week(project: Project) -> None:
    if caveat := week_caveat(project):
        warn(f"{caveat} {tr('See “patrolcube week --help”.')}")


def _with_given_plan(project: Project, options: Namespace) -> Project:
    if not options.plan:
        return project
    return set_plan(project, patrolcube.read_plan(options.plan, project.problem, on_note=warn))


def _to_search_from(project: Project, options: Namespace) -> Project:
    """A plan table says who is on duty, unless --units does."""
    if options.plan:
        project = _with_given_plan(project, options)
        given, project = project, with_roster(project, options.units or project.roster)
        for note in patrolcube.edit_notes(given, project):
            warn(note)
    if options.max_moves is not None and not project.plan:
        raise InputError(tr("--max-moves needs a plan to move from. Give one with --plan."))
    return project


class _ProgressLines:
    """Tells of a search's best plan, at most once a second."""

    def __init__(self, project: Project) -> None:
        self.restart(project)

    def restart(self, project: Project, *_: object) -> None:
        self._due_s, self._judged = 1.0, not project.shift.tour.awaits_units

    def tell(self, progress: Progress) -> None:
        if progress.seconds >= self._due_s:
            self._due_s = progress.seconds + 1
            warn(as_text.progress(progress, judged=self._judged))


def _solve_all_shifts(project: Project, options: Namespace) -> None:
    if options.plan or options.report or options.remedies:
        raise InputError(
            tr("--plan, --report and --remedies are for one shift. Use them with --shift NAME.")
        )
    if options.export:
        raise InputError(tr("--export is for one shift. Use it with --shift NAME."))
    each_shift(project, lambda shift: _to_search_from(shift, options))  # refuses at once
    lines = _ProgressLines(project)
    results = optimise_shifts(
        project,
        max_moves=options.max_moves,
        method=options.method,
        seconds=options.seconds,
        on_shift=lines.restart,
        on_progress=lines.tell,
    )
    if names := ", ".join(overlapping_tours(project)):
        if options.max_moves is None and project.search == SearchChoice.BEST:
            results = post_together(
                project, results, method=options.method, seconds=options.seconds
            )
            warn(tr("These shifts overlap, so they were posted together: {names}.", names=names))
        else:
            warn(
                tr("These shifts overlap, but this search posts each alone: {names}.", names=names)
            )
        warn(tr("A shift's figures count only its own units. “patrolcube week” counts them all."))
    todays = each_shift(project, lambda shift: _today(shift, _method(shift, options)))
    plans = {name: result.plan for name, result in results.items()}
    _write_files(with_suggestions(project, plans), options)
    print(
        as_json.shifts(results, todays, project)
        if options.json
        else as_text.shifts(results, todays, project)
    )
    _point_to_week(project)


def _with_events(project: Project, options: Namespace) -> Project:
    project = tonight_options.with_events(project, options)
    for note in tonight_options.event_notes(project, options):
        warn(note)
    return project


def _solve_tonight(project: Project, options: Namespace) -> None:
    """The fewest moves worth making. Units that have no post are given their standing one first."""
    if options.all_shifts or options.remedies or options.search == "paper":
        raise InputError(
            tr("A roll call is for one shift, with no --all-shifts, --remedies or --search paper.")
        )
    project, began = _to_search_from(project, options), time.monotonic()
    method = _method(project, options)
    if len(project.plan) < sum(project.roster.values()):
        warn(tr("Some units have no post. Finding the standing plan first…"))
        moves = 0 if project.plan else None
        found = patrolcube.optimise(
            project, max_moves=moves, method=method, seconds=options.seconds
        )
        project = set_plan(project, found.plan, suggested=True)
    is_quick = method == CHECKED and not options.method
    tonight = _take_roll_call(
        _with_events(project, options), options, options.max_moves, None if is_quick else method
    )
    shown = tonight.stretches[0].evaluation
    verdict = Verdict.FEASIBLE if shown.feasible else Verdict.NOT_FOUND
    if options.json:
        result = Result(shown, verdict, time.monotonic() - began)
        usual = as_json.result(result, shown, project, None, None, add_checked=False)
        print(tonight_options.as_json(tonight, usual))
    else:
        print(tonight_options.as_text(tonight))


def _evaluate_tonight(project: Project, options: Namespace) -> None:
    """The figures with every unit that is left at its own post."""
    method = _method(project, options)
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
        patrolcube.write_roll_call(tonight, options.report)
    return tonight


def _check_outputs(options: Namespace) -> None:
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


def _write_files(project: Project, options: Namespace) -> None:
    if options.save:
        patrolcube.save(project, options.save)
    if options.export:
        patrolcube.export(project, *options.export, method=report_method(options.method))
    if options.report:
        patrolcube.write_report(project, options.report, method=report_method(options.method))
