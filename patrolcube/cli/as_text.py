"""Output for people."""

from collections.abc import Sequence

from patrolcube import wording
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.search.result import Progress, Result
from patrolcube.words import tr


def town(project: Project) -> str:
    network = project.problem.network
    counts = [
        (tr("Corners"), tr("{n:,}", n=network.corner_count)),
        (tr("Street segments"), tr("{n:,}", n=network.segments.street_count)),
        (tr("One-way segments"), tr("{n:,}", n=network.segments.one_way_count)),
        (tr("Length of streets"), tr("{km:,.1f} km", km=network.segments.street_km)),
    ]
    notes = [*project.warnings, project.problem.demand.caveat, network.credit]
    return _paragraphs(project.title, _table(counts), "\n".join(filter(None, notes)))


def result(found: Result) -> str:
    return _paragraphs(figures(found.evaluation), tr("Searched for {s:.1f} s.", s=found.seconds))


def figures(evaluation: Evaluation) -> str:
    network = evaluation.problem.network
    targets = [
        (line.label, line.value, tr("met") if line.met else tr("MISSED"), line.target)
        for line in wording.target_lines(evaluation)
    ]
    posts = [
        (unit.name, tr("{busy:.0%}", busy=busy), network.place(unit.corner))
        for unit, busy in zip(evaluation.plan, evaluation.busy, strict=True)
    ]
    return _paragraphs(
        wording.verdict_line(evaluation),
        _table([*targets, *((*line, "", "") for line in wording.key_figures(evaluation))]),
        _table([(tr("Unit"), tr("Busy"), tr("Post")), *posts]),
        "\n".join(wording.caveats(evaluation)),
    )


def progress(step: Progress) -> str:
    return tr(
        "{seconds:4.0f} s  mean travel {minutes:.2f} min  {verdict}",
        seconds=step.seconds,
        minutes=step.evaluation.mean_travel_min,
        verdict=wording.verdict_line(step.evaluation),
    )


def _table(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _paragraphs(*paragraphs: str) -> str:
    return "\n\n".join(filter(None, paragraphs))
