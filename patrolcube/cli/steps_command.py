"""What `patrolcube steps` prints."""

import json
import math

from patrolcube.api.steps import Step, Steps
from patrolcube.cli.as_json import corner_id
from patrolcube.cli.as_text import paragraphs, table
from patrolcube.errors import InputError
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.town.network import Network
from patrolcube.wording import of_caveats, of_steps
from patrolcube.wording.of_responses import priority_changes_line
from patrolcube.wording.words import tr


def require_both_ends(project: Project) -> None:
    """Refuse a project with no posts of today or no plan, naming the option that gives them."""
    if not project.today:
        raise InputError(tr("The steps start from today's posts. Give them with --today FILE."))
    if not project.plan:
        raise InputError(tr("There is no plan to move to. Give one with --plan PLAN.csv."))


def as_text(steps: Steps, start_name: str) -> str:
    """How far to go, and then every step."""
    return paragraphs(
        of_steps.advice_line(steps, start_name),
        priority_changes_line(steps.start, steps.goal),
        table(of_steps.step_table(steps, start_name)) if steps.steps else "",
        "\n".join([*of_steps.step_notes(steps), *of_caveats.estimate_caveats(steps.goal)]),
    )


def as_json(steps: Steps) -> str:
    """The steps in their order, for a script."""
    fields = {
        "today_response_min": _response_min(steps.start),
        "plan_response_min": _response_min(steps.goal),
        "required": steps.required,
        "worthwhile": steps.worthwhile,
        "steps": [_record(step, steps.goal.problem.network) for step in steps.steps],
    }
    return json.dumps(fields, indent=2, allow_nan=False)


def _record(step: Step, network: Network) -> dict[str, object]:
    record: dict[str, object] = {"unit": step.unit.name, "type": step.unit.type}
    for key, corner in (("from", step.from_corner), ("to", step.to_corner)):
        record[key] = None if corner is None else corner_id(network, corner)
        record[f"{key}_place"] = None if corner is None else network.place(corner)
    return record | {"mean_response_min": _response_min(step.evaluation)}


def _response_min(figures: Evaluation | None) -> float | None:
    is_known = figures and math.isfinite(figures.mean_response_min)
    return figures.mean_response_min if figures and is_known else None
