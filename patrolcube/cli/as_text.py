"""Output for people."""

import math
import shlex
from collections.abc import Mapping, Sequence

from patrolcube.api.calls import CallImport, Fit, Replay, log_figures
from patrolcube.api.studies import (
    DispatchTradeoff,
    Progress,
    Remedy,
    Result,
    Scenario,
    SizePoint,
    Sizing,
    count_of,
)
from patrolcube.api.week import tours_from_log
from patrolcube.cli.as_json import options_for
from patrolcube.io.calls import conclusions
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.hours import day_names
from patrolcube.solver.project import Project
from patrolcube.solver.service import priority_shares
from patrolcube.solver.shift import Tour
from patrolcube.wording import of_caveats, of_fits, of_plans, of_responses, of_targets, words
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.words import length, tr

_BAR_WIDTH = 20


def town(project: Project, found: CallImport | None) -> str:
    """For `inspect`. `found` is the import made in this run, whose columns are then shown."""
    network = project.problem.network
    counts = [
        (tr("Corners"), tr("{n:,}", n=network.original_corner_count)),
        (tr("Corners added along long streets"), tr("{n:,}", n=network.added_corner_count)),
        (tr("Corners in the outskirts"), tr("{n:,}", n=project.problem.outskirts.sum())),
        (tr("Street segments"), tr("{n:,}", n=network.block_count)),
        (tr("One-way segments"), tr("{n:,}", n=network.one_way_block_count)),
        (tr("Length of streets"), length(1000 * network.segments.street_km)),
    ]
    notes = [*project.warnings, project.problem.demand.caveat, network.credit]
    return paragraphs(
        project.title, table(counts), _calls(project, found), "\n".join(filter(None, notes))
    )


def _calls(project: Project, found: CallImport | None) -> str:
    if (log := project.calls) is None:
        return ""
    figures, by_hour = log_figures(log, project.problem), conclusions.calls_by_hour_of_day(log)
    rows = [*conclusions.account_rows(log), *conclusions.figure_rows(log, figures)]
    rows += [
        (tr("Priority {name}", name=name), tr("{share:.1%}", share=share))
        for name, share in priority_shares(figures.priorities)
    ]
    hours = [
        (f"{hour:02}:00", _bar(count, by_hour.max()), tr("{n:,}", n=count))
        for hour, count in enumerate(by_hour)
    ]
    return paragraphs(
        table(conclusions.column_rows(found)) if found else "",
        table(conclusions.example_rows(found)) if found else "",
        table(rows),
        table(conclusions.type_rows(found)) if found and found.types else "",
        table([(tr("Hour"), tr("Calls"), ""), *hours]) if by_hour.any() else "",
        _logged_tours(project),
    )


def _logged_tours(project: Project) -> str:
    """The tours that the log shows or, failing that, the units seen at work in each hour."""
    found = tours_from_log(project)
    if not found.tours:
        at_work = found.units_at_work
        seen = [] if at_work is None else at_work.reshape(7, 24).T.tolist()
        rows = [(f"{h:02}:00", *(tr("{n:.1f}", n=n) for n in days)) for h, days in enumerate(seen)]
        grid = table([(tr("Units at work"), *day_names()), *rows]) if rows else ""
        return paragraphs(found.why_none, grid, "\n".join(found.notes))
    rows = [
        (
            tour.hours.label,
            str(tour.units),
            tr("{minutes:.4g} min", minutes=tour.briefing_min),
            ", ".join(tour.call_signs),
        )
        for tour in found.tours
    ]
    return paragraphs(
        table([(tr("Tours in the log"), tr("Units"), tr("Briefing"), tr("Call signs")), *rows]),
        "\n".join([*found.notes, tr("Take them up with “patrolcube week --duties log”.")]),
    )


def result(found: Result, today: Evaluation | None = None, tour: Tour | None = None) -> str:
    """For `solve`: the plan's figures, after the verdict if it misses a target."""
    missed = paragraphs(
        of_targets.search_verdict(found), tr("This is the plan found, and where it falls short.")
    )
    return paragraphs(
        "" if found.evaluation.feasible else missed,
        figures(found.evaluation, today=today, tour=tour),
        tr("Searched for {s:.1f} s.", s=found.seconds),
    )


def shifts(
    results: Mapping[str, Result], todays: Mapping[str, Evaluation | None], project: Project
) -> str:
    """For `solve --all-shifts`: each shift's result, under its name and hours."""
    return paragraphs(
        *(
            f"{s.label}\n{result(results[s.name], todays[s.name], s.tour)}"
            for s in project.station.shifts
        )
    )


def replay(outcome: Replay) -> str:
    """For `replay`: what became of the logged calls."""
    return paragraphs(outcome.title, table(outcome.rows), "\n".join(outcome.notes))


def fit(found: Fit) -> str:
    """For `fit`: the later calls compared with the model, and then the fitted settings."""
    return paragraphs(
        of_fits.fit_headline(found),
        table(of_fits.match_table(found.held_out)),
        table(of_fits.by_hour_table(found.held_out)),
        tr("These settings are fitted to the whole log:"),
        table(of_fits.rules_table(found.project.problem.service)),
        table(of_fits.station_rows(found.project)),
        "\n".join(found.notes),
    )


def remedies(found: Sequence[Remedy], project: Project, *, are_offers: bool = False) -> str:
    """A numbered list of remedies, each with the options that apply it.

    Offers are those made for a plan that already meets its targets, to make it quicker.
    """
    if not found:
        return tr("There is no remedy to offer.")
    checked = tr("Each of these was checked, and meets every target:")
    lines = [tr("A quicker plan is to be had:") if are_offers else checked]
    for number, remedy in enumerate(found, 1):
        mean = words.minutes(of_plans.lead_min(remedy.evaluation))
        options = shlex.join(options_for(remedy, project)) or tr("Allow more --seconds.")
        lines += [
            f"{number}. {remedy.description}",
            f"   {of_plans.lead_label(project.problem)} {mean}.  {options}",
        ]
    return "\n".join(lines)


def sizing(found: Sizing, type_name: str) -> str:
    """For `size`: the answer, and a row with bars for each number of units that was tried."""
    answer, by_count = found.reason, {point.count: point.evaluation for point in found.points}
    chosen = by_count[max(by_count) if found.fewest is None else found.fewest]
    if found.fewest is not None:
        units = count_of(type_name, found.fewest)
        if found.today and not chosen.problem.has_targets:
            answer = tr("The fewest found to be as quick as today: {units}.", units=units)
        else:
            answer = tr("The fewest found to meet the targets: {units}.", units=units)
        answer = f"{answer} {found.against_today}".rstrip()
    times = [of_plans.lead_min(point.evaluation) for point in found.points]
    longest_min = max(filter(math.isfinite, times), default=0)
    rows = [_size_row(point, longest_min) for point in found.points]
    cells = [list(rows[0]), *(list(row.values()) for row in rows)]
    return paragraphs(answer, table(cells), "\n".join(of_caveats.caveats(chosen)))


def _size_row(point: SizePoint, longest_min: float) -> dict[str, str]:
    """By heading."""
    found, problem = point.evaluation, point.evaluation.problem
    targets, mean_min = problem.targets, of_plans.lead_min(found)
    lead = tr("{figure} (min)", figure=of_plans.lead_label(problem))
    row = {
        tr("Units"): f"{point.count:5}",
        lead: f"{mean_min:5.2f} {_bar(mean_min, longest_min)}"
        if math.isfinite(mean_min)
        else words.minutes(mean_min),
    }
    if of_plans.shows_reached(problem):
        bar = _bar(found.reached_share, 1, mark=targets.reached or None)
        row[of_targets.reached_label(problem)] = (
            f"{words.percent_down(found.reached_share):>6} {bar}"
        )
    if targets.coverage:
        row[tr("Well covered")] = f"{words.percent_down(found.coverage):>6}"
    if targets.beta:
        row[tr("Far corners")] = f"{found.corners_not_close:11}"
    if not problem.has_targets:
        return row | {tr("Enough"): tr("yes") if point.enough else tr("no")}
    return row | {tr("Targets"): tr("met") if point.enough else tr("MISSED")}


def size_progress(point: SizePoint, type_name: str) -> str:
    """One line on a number of units that `size` has just tried."""
    found = point.evaluation
    mean = f"{of_plans.lead_label(found.problem)} {words.minutes(of_plans.lead_min(found))}"
    outcome = of_targets.verdict_line(found) if of_targets.is_judged(found) else mean
    return f"{count_of(type_name, point.count)}: {outcome}"


def figures(
    evaluation: Evaluation,
    scenarios: Sequence[Scenario] = (),
    tradeoff: DispatchTradeoff | None = None,
    today: Evaluation | None = None,
    tour: Tour | None = None,
) -> str:
    """A plan's verdict, figures and posts, with any what-if cases and both dispatch rules."""
    network = evaluation.problem.network
    assumed = assumed_units_note(tour) if tour and tour.awaits_units else ""
    met = "" if assumed else tr("met")
    targets = [
        (line.label, line.value, met if line.met else tr("MISSED"), line.target)
        for line in of_targets.target_lines(evaluation)
    ]
    totals = [*of_plans.key_figures(evaluation), *of_responses.queue_figures(evaluation)]
    responses = table(of_responses.response_table(evaluation, today))
    is_fitted = of_responses.leads_with_response(evaluation.problem)
    if is_fitted:
        totals = [*dict.fromkeys([of_responses.response_figure(evaluation), *totals])]
    verdicts = [assumed or of_targets.verdict_line(evaluation)]
    if of_plans.has_response_headline(evaluation):
        judged = assumed or of_targets.is_judged(evaluation)
        verdicts = [*of_plans.response_headline(evaluation, today), *(verdicts if judged else ())]
    times = {tr("Busy"): evaluation.busy}
    if evaluation.problem.service.other_duties:
        times |= {tr("Other duties"): evaluation.other_duties, tr("Free"): evaluation.free}
    posts = [
        (
            unit.name,
            *(tr("{busy:.0%}", busy=shares[index]) for shares in times.values()),
            network.place(unit.corner),
            tr("pinned") if unit.pinned else "",
        )
        for index, unit in enumerate(evaluation.plan)
    ]
    return paragraphs(
        "\n".join(verdicts),
        responses if is_fitted else "",
        table([*targets, *((*line, "", "") for line in totals)]),
        "" if is_fitted else responses,
        of_targets.failing_places(evaluation),
        of_targets.exemption_line(evaluation.problem),
        of_plans.outskirts_line(evaluation),
        table([(tr("Unit"), *times, tr("Post"), ""), *posts]),
        of_plans.seldom_first_line(evaluation),
        tradeoff.sentence if tradeoff else "",
        _what_if(scenarios, judged=not assumed),
        "\n".join([of_caveats.method_line(evaluation), *of_caveats.caveats(evaluation)]),
    )


def _what_if(scenarios: Sequence[Scenario], *, judged: bool) -> str:
    rows = [_what_if_row(case, judged=judged) for case in scenarios]
    return table([list(rows[0]), *(list(row.values()) for row in rows)]) if rows else ""


def _what_if_row(case: Scenario, *, judged: bool) -> dict[str, str]:
    """By heading."""
    found, problem = case.evaluation, case.evaluation.problem
    mean = words.minutes(of_plans.lead_min(found)) if found.plan else ""
    row = {tr("What if"): case.label, of_plans.lead_label(problem): mean}
    if of_plans.shows_reached(problem):
        row[tr("Calls reached")] = words.percent_down(found.reached_share)
    if problem.targets.coverage:
        row[tr("Well covered")] = words.percent_down(found.coverage)
    row[tr("Method")] = found.method
    if problem.has_targets and judged:
        row[tr("Targets")] = of_targets.verdict_line(found)
    return row


def progress(step: Progress, *, judged: bool = True) -> str:
    """One line on the best plan that a search has found so far."""
    found = step.evaluation
    verdict = of_targets.verdict_line(found) if judged and of_targets.is_judged(found) else ""
    return tr(
        "{seconds:4.0f} s  {figure} {minutes}  {verdict}",
        seconds=step.seconds,
        figure=of_plans.lead_label(found.problem).lower(),
        minutes=words.minutes(of_plans.lead_min(found)),
        verdict=tr("(rough, not yet checked)") if found.left_out else verdict,
    ).rstrip()


def table(rows: Sequence[Sequence[str]]) -> str:
    """Rows of equal length, as left-aligned columns."""
    rows = [[cell.replace("\n", " ") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def paragraphs(*paragraphs: str) -> str:
    """Join the texts that are not empty, with a blank line between them."""
    return "\n\n".join(filter(None, paragraphs))


def _bar(value: float, full: float, *, mark: float | None = None) -> str:
    """A bar that any console can show. `mark` is a target, on the same scale."""

    def cells(amount: float) -> int:
        return round(_BAR_WIDTH * amount / full) if full else 0

    drawn = ("#" * cells(value)).ljust(_BAR_WIDTH, ".")
    return drawn if mark is None else f"{drawn[: cells(mark)]}|{drawn[cells(mark) :]}"
