"""What each command does."""

from argparse import Namespace

import patrolcube
from patrolcube import Method, Progress, Project, set_plan
from patrolcube.api.edits import with_suggestions
from patrolcube.api.rounds import check_rounds_export
from patrolcube.api.staffing import check_rota_export
from patrolcube.api.studies import (
    each_shift,
    optimise_shifts,
    report_method,
    tradeoff_of,
)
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
from patrolcube.cli.before_and_after import (
    check_outputs,
    chosen_method,
    point_to_week,
    prepared,
    qualify_figures,
    to_search_from,
    todays_figures,
    with_given_events,
    with_given_plan,
    write_files,
)
from patrolcube.cli.first_start import watch_compiling
from patrolcube.cli.project_options import load_project, warn
from patrolcube.cli.tonight_command import evaluate_tonight, solve_tonight
from patrolcube.errors import InputError
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.wording.of_caveats import dispatch_caveat
from patrolcube.wording.words import tr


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
    check_outputs(options)
    project, found = load_project(options)
    project = with_given_events(project, options)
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
    project = prepared(options)
    search, start = options.search or project.search.search, options.start or project.search.start
    project = project.edited(search=SearchChoice.of(search, start))
    if tonight_options.is_roll_call(options):
        solve_tonight(project, options)
        return
    if options.all_shifts:
        _solve_all_shifts(with_given_events(project, options), options)
        return
    project = with_given_events(to_search_from(project, options), options)
    asked, writes = chosen_method(project, options), bool(options.report or options.export)
    # Reports and exports hold checked figures, so their plan must be searched for by them.
    method = report_method(asked) if writes else asked
    result = patrolcube.optimise(
        project,
        max_moves=options.max_moves,
        method=method,
        seconds=options.seconds,
        on_progress=_ProgressLines(project).tell,
    )
    write_files(set_plan(project, result.plan, suggested=True), options)
    if not options.json:
        text = as_text.result(result, todays_figures(project, method), project.shift.tour)
        print(text, end="\n\n" if options.remedies else "\n", flush=True)
    qualify_figures(project, result.evaluation)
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
        today = todays_figures(project, asked)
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
    project = to_search_from(prepared(options), options)
    sizing = patrolcube.fewest_units(
        project,
        options.type,
        max_moves=options.max_moves,
        method=chosen_method(project, options),
        on_point=lambda point: warn(as_text.size_progress(point, options.type)),
    )
    print((as_json if options.json else as_text).sizing(sizing, options.type))


@watch_compiling(share=False)
def run_evaluate(options: Namespace) -> None:
    """Print the figures of the given plan or the project's, and write the files asked for."""
    project = with_given_plan(prepared(options), options)
    method = chosen_method(project, options)
    if not project.plan:
        raise InputError(tr("There is no plan to evaluate. Give one with --plan PLAN.csv."))
    project = with_given_events(project, options)
    if tonight_options.is_roll_call(options):
        evaluate_tonight(project, options)
        return
    evaluation = patrolcube.evaluate(
        project.problem, project.plan, method=method, seed=project.seed
    )
    scenarios = [*patrolcube.what_if(project, method=method)] if options.what_if else []
    tradeoff = tradeoff_of(evaluation, project.seed)
    write_files(project, options)
    today = todays_figures(project, method)
    output = as_json if options.json else as_text
    print(output.figures(evaluation, scenarios, tradeoff, today, project.shift.tour))
    qualify_figures(project, evaluation)


@watch_compiling(share=False)
def run_steps(options: Namespace) -> None:
    """Print the moves from today's posts to the plan's, and write the files asked for."""
    if options.take is not None and not options.save:
        raise InputError(tr("--take changes the plan. Give a file for it with --save."))
    project = with_given_plan(prepared(options), options)
    steps_command.require_both_ends(project)
    steps = patrolcube.plan_steps(project)
    taken = project if options.take is None else patrolcube.take_steps(project, steps, options.take)
    if options.save:
        patrolcube.save(taken, options.save)
    if options.report:
        known = steps if taken is project else None
        patrolcube.write_report(taken, options.report, reader=options.reader, study=known)
    name = project.kept[0].name
    print(steps_command.as_json(steps) if options.json else steps_command.as_text(steps, name))
    point_to_week(project)


@watch_compiling(share=False)
def run_replay(options: Namespace) -> None:
    """Print what would have happened to the logged calls under the plan."""
    project = with_given_plan(prepared(options), options)
    outcome = patrolcube.replay(project)
    if caveat := dispatch_caveat(project.problem, project.plan):
        warn(caveat)
    print((as_json if options.json else as_text).replay(outcome))


def run_fit(options: Namespace) -> None:
    """Fit the model to the call log, print its error, and save the project if asked."""
    project = with_given_plan(prepared(options), options)
    duties = project.station.tours if options.duties else ()
    today = project.plan if options.plan else ()
    fit = patrolcube.fit(project, today=today, duties=duties, since=options.since)
    if options.save:
        patrolcube.save(fit.project, options.save)
    print((as_json if options.json else as_text).fit(fit))


@watch_compiling(share=False)
def run_beats(options: Namespace) -> None:
    """Design a beat for each unit on duty, write the files asked for, and print the beats."""
    found, today = beats_command.design(prepared(options), options)
    if options.save:
        patrolcube.save(found.project, options.save)
    patrolcube.export_beats(found.project, *options.export)
    if options.report:
        patrolcube.write_report(found.project, options.report, reader=options.reader)
    print(
        beats_command.as_json(found, today, options)
        if options.json
        else beats_command.as_text(found, today)
    )


@watch_compiling(share=False)
def run_rounds(options: Namespace) -> None:
    """Plan and print each unit's patrol rounds, and write the files asked for."""
    project = prepared(options, lambda town, path: check_rounds_export(town.problem.network, path))
    project = rounds_command.with_places(with_given_plan(project, options), options)
    method = report_method(options.method)
    found = patrolcube.plan_rounds(project, method=method)
    print(rounds_command.as_json(found) if options.json else rounds_command.as_text(found))
    if options.save:
        patrolcube.save(project, options.save)
    if options.report:
        patrolcube.write_report(project, options.report, method=method, reader=options.reader)
    patrolcube.export_rounds(found, *options.export)


@watch_compiling(share=False)
def run_week(options: Namespace) -> None:
    """Print how the tours do through the week, and write the files asked for."""
    project = prepared(options, lambda _, path: check_duties_path(path))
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
        patrolcube.write_report(project, options.report, study=week)
    print(week_command.as_json(week) if options.json else week_command.as_text(week))


@watch_compiling(share=False)
def run_staff(options: Namespace) -> None:
    """Print the tours, officers and rota that the week needs, and write the files asked for."""
    if options.export_rota:
        check_rota_export(options.export_rota)
    project = prepared(options, lambda _, path: check_duties_path(path))
    project = staff_command.with_options(project, options)
    study = staff_command.study(project, options)
    print(staff_command.as_json(study) if options.json else staff_command.as_text(study))
    proposed = patrolcube.with_proposal(project, study)
    if options.save:
        patrolcube.save(proposed, options.save)
    for path in options.export:
        patrolcube.write_duties(proposed, path)
    if options.report:
        patrolcube.write_report(project, options.report, study=study)
    if options.export_rota:
        patrolcube.write_rota(study, options.export_rota)


@watch_compiling(share=False)
def run_adopt(options: Namespace) -> None:
    """Record the duties with their forecast, print that, and save the project if asked."""
    check_outputs(options)
    adoption = review_command.adopted(prepared(review_command.without_duties(options)), options)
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
    project = prepared(options)
    review = patrolcube.review(project, since=options.since)
    if options.save:
        patrolcube.save(project, options.save)
    if options.report:
        patrolcube.write_report(project, options.report, study=review)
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
    each_shift(project, lambda shift: to_search_from(shift, options))  # refuses at once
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
    todays = each_shift(project, lambda shift: todays_figures(shift, chosen_method(shift, options)))
    plans = {name: result.plan for name, result in results.items()}
    write_files(with_suggestions(project, plans), options)
    print(
        as_json.shifts(results, todays, project)
        if options.json
        else as_text.shifts(results, todays, project)
    )
    point_to_week(project)
