"""How far figures can be trusted: their method, what it leaves out, and the files behind them."""

from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan
from patrolcube.wording.of_edits import barred_units_note
from patrolcube.wording.words import tr, tr_count

_MANY_WAIT = 1 / 3
"""The share of calls that wait, beyond which the pull towards the middle is explained."""


def method_line(evaluation: Evaluation) -> str:
    if evaluation.method == Method.JARVIS:
        return tr("Approximate, by Jarvis's method.")
    if evaluation.method == Method.EXACT:
        return tr("Checked by the exact hypercube model.")
    if (run := evaluation.simulated) and run.calls:
        return tr(
            "Checked by a simulation of {calls:,} calls, with seed {seed}. "
            "Mean travel is within {margin:.3f} min, with 95% confidence.",
            calls=run.calls,
            seed=run.seed,
            margin=run.margins["mean_travel_min"],
        )
    return tr("Checked: the outcome is certain, so no call had to be simulated.")


def reading_summary(project: Project) -> str:
    """One line on whether any of `project.warnings` needs the user."""
    if not project.warnings:
        return tr("The files were read with nothing repaired, assumed or left out.")
    if project.calls and project.calls.made_up and len(project.warnings) == 1:
        return project.warnings[0]  # the sample's one note, that its log is made up
    if not (pressing := [n for n in project.warnings if n not in project.routine_warnings]):
        return tr("Nothing in the files needs your attention. The repairs were all routine.")
    return tr_count(
        "{n} note on the files needs a look, as it may affect the figures.",
        "{n:,} notes on the files need a look, as they may affect the figures.",
        len(pressing),
    )


def caveats(evaluation: Evaluation) -> list[str]:
    """What a reader must know before acting on these figures."""
    return [evaluation.problem.demand.caveat, *method_caveats(evaluation)]


def week_caveat(project: Project) -> str:
    """What one shift's steady figures leave out of the station's tours. Empty if nothing."""
    if not project.station.has_handovers:
        return ""
    return tr(
        "These figures leave out briefings, breaks and overlapping tours. The week includes them."
    )


def paper_caveat(problem: Problem) -> str:
    """Empty under any other model."""
    if problem.model != Model.PAPER:
        return ""
    return tr("The paper's model gains by abandoning streets: it covers no more than it must.")


def method_caveats(evaluation: Evaluation) -> list[str]:
    lines = [*filter(None, [paper_caveat(evaluation.problem)]), *estimate_caveats(evaluation)]
    if (start_min := evaluation.problem.mean_start_min) and not evaluation.meets_coverage:
        lines.append(
            tr(
                "Travel times now include a start delay of {start:.1f} min on average. The "
                "travel-time target of {target:g} min may need raising to match.",
                start=start_min,
                target=evaluation.problem.targets.t_max_min,
            )
        )
    if evaluation.waiting and evaluation.waiting.share > _MANY_WAIT and len(evaluation.plan) > 1:
        lines.append(
            tr(
                "Many calls wait for whichever unit clears first, and it is taken to set out from "
                "its post. That favours central posts. With more units, the best posts spread out."
            )
        )
    barred = barred_units_note(evaluation.problem.service, (unit.type for unit in evaluation.plan))
    lines += filter(None, [barred, dispatch_caveat(evaluation.problem, evaluation.plan)])
    if not evaluation.converged:
        lines.append(tr("The calculation did not settle, so these figures are rough."))
    return lines


def estimate_caveats(evaluation: Evaluation) -> list[str]:
    """What the method left out, if anything."""
    if not evaluation.left_out:
        return []
    return [tr("These figures leave out: {rules}.", rules="; ".join(evaluation.left_out))]


def dispatch_caveat(problem: Problem, plan: Plan) -> str:
    """A warning where some calls have no unit of their own beat to go to; else empty."""
    if not problem.beat_plan:
        if problem.dispatch == DispatchRule.OWN_BEAT:
            return tr("There are no fixed beats, so the nearest free unit is sent first.")
        return ""
    on_duty = {unit.name for unit in plan}
    if absent := [name for name in problem.beat_plan.units if name not in on_duty]:
        return tr(
            "Beats whose unit is not in the plan go to the nearest units: {units}.",
            units=", ".join(absent),
        )
    return ""
