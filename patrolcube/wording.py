"""A plan's figures in the officer's words, for the window, the report and the command line."""

from typing import NamedTuple

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Model
from patrolcube.words import tr, tr_count


class TargetLine(NamedTuple):
    met: bool
    label: str
    value: str
    target: str
    short_target: str


def target_lines(evaluation: Evaluation) -> list[TargetLine]:
    targets = evaluation.problem.targets
    coverage = TargetLine(
        evaluation.meets_coverage,
        tr("Calls reached within {minutes:g} min", minutes=targets.t_max_min),
        percent_down(evaluation.coverage),
        tr(
            "at least {share:g}%, where a unit is free {alpha:g}% of the time",
            share=100 * targets.coverage,
            alpha=100 * targets.alpha,
        ),
        tr("target {share:g}%", share=100 * targets.coverage),
    )
    closeness = TargetLine(
        evaluation.corners_not_close == 0,
        tr("Corners reached within {minutes:g} min", minutes=2 * targets.t_max_min),
        percent_down(evaluation.closeness),
        tr("all, with a unit free {beta:g}% of the time", beta=100 * targets.beta),
        tr("target {share:g}%", share=100),
    )
    return [coverage, closeness]


def key_figures(evaluation: Evaluation) -> list[tuple[str, str]]:
    """Labels and values of the figures that have no target."""
    return [
        (tr("Mean travel time"), tr("{minutes:.2f} min", minutes=evaluation.mean_travel_min)),
        (tr("Calls that find every unit busy"), tr("{share:.1%}", share=evaluation.lost_share)),
        (tr("The paper's objective"), tr("{metres:,.0f} m", metres=evaluation.paper_objective_m)),
    ]


def verdict_line(evaluation: Evaluation) -> str:
    far = evaluation.corners_not_close
    if evaluation.feasible:
        return tr("All targets met")
    if evaluation.meets_coverage:
        return tr_count(
            "{n} corner is too far from help", "{n:,} corners are too far from help", far
        )
    if not far:
        return tr("Too few calls are reached in time")
    return tr_count(
        "Too few calls are reached in time, and {n} corner is too far from help",
        "Too few calls are reached in time, and {n:,} corners are too far from help",
        far,
    )


def caveats(evaluation: Evaluation) -> list[str]:
    """What a reader must know before acting on these figures."""
    return [evaluation.problem.demand.caveat, *method_caveats(evaluation)]


def method_caveats(evaluation: Evaluation) -> list[str]:
    lines = []
    if evaluation.problem.model == Model.PAPER:
        lines.append(paper_model_warning())
    if not evaluation.converged:
        lines.append(tr("The calculation did not settle, so these figures are rough."))
    return lines


def paper_model_warning() -> str:
    return tr("The paper's model gains by abandoning streets: it covers no more than it must.")


def percent_down(share: float) -> str:
    """Rounded down, so that a missed target never reads as met."""
    return tr("{percent:.1f}%", percent=int(share * 1000 + 1e-9) / 10)
