"""Tells a police station where to post its units.

The names in `__all__` are the public API. Every module beneath is private and may change.
"""

from patrolcube.api.beats import (
    adopt_beats,
    beat_figures,
    beats_from_column,
    beats_from_polygons,
    clear_beats,
    design_beats,
    export_beats,
    load_zones,
    move_zones,
)
from patrolcube.api.calls import fit, load_calls, replay
from patrolcube.api.edits import (
    add_shift,
    close_street,
    reopen_streets,
    set_area,
    set_backdrop,
    set_plan,
)
from patrolcube.api.files import export, load, save, write_report
from patrolcube.api.review import adopt, review
from patrolcube.api.rounds import export_rounds, plan_rounds
from patrolcube.api.staffing import (
    StaffingRules,
    StaffingStudy,
    compare_patterns,
    study_staffing,
    with_proposal,
    write_rota,
)
from patrolcube.api.steps import plan_steps, take_steps
from patrolcube.api.studies import (
    Beat,
    Post,
    Progress,
    Result,
    Verdict,
    beats,
    compare,
    compare_dispatch,
    evaluate,
    fewest_units,
    find_remedies,
    optimise,
    posts,
    solve,
    what_if,
)
from patrolcube.api.tonight import (
    add_event,
    remove_event,
    repeat_event,
    take_roll_call,
)
from patrolcube.api.week import (
    Week,
    optimise_week,
    read_duties,
    set_hourly_rates,
    set_tours,
    simulate_week,
    write_duties,
)
from patrolcube.errors import CancelledError, InputError
from patrolcube.io.networkx_graphs import from_networkx, to_networkx
from patrolcube.io.plan_table import read_plan
from patrolcube.solver.demand import Demand
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Model, PostRules, Problem, Targets
from patrolcube.solver.project import Project
from patrolcube.solver.round_setup import RoundSetup
from patrolcube.solver.service import Service, Spread
from patrolcube.solver.units import PostZone, Unit, UnitType
from patrolcube.wording.of_edits import edit_notes

__all__ = [
    "Beat",
    "CancelledError",
    "Demand",
    "Evaluation",
    "InputError",
    "Method",
    "Model",
    "Post",
    "PostRules",
    "PostZone",
    "Priority",
    "Problem",
    "Progress",
    "Project",
    "Result",
    "RoundSetup",
    "Service",
    "Spread",
    "StaffingRules",
    "StaffingStudy",
    "Targets",
    "Unit",
    "UnitType",
    "Verdict",
    "Week",
    "add_event",
    "add_shift",
    "adopt",
    "adopt_beats",
    "beat_figures",
    "beats",
    "beats_from_column",
    "beats_from_polygons",
    "clear_beats",
    "close_street",
    "compare",
    "compare_dispatch",
    "compare_patterns",
    "design_beats",
    "edit_notes",
    "evaluate",
    "export",
    "export_beats",
    "export_rounds",
    "fewest_units",
    "find_remedies",
    "fit",
    "from_networkx",
    "load",
    "load_calls",
    "load_zones",
    "move_zones",
    "optimise",
    "optimise_week",
    "plan_rounds",
    "plan_steps",
    "posts",
    "read_duties",
    "read_plan",
    "remove_event",
    "reopen_streets",
    "repeat_event",
    "replay",
    "review",
    "save",
    "set_area",
    "set_backdrop",
    "set_hourly_rates",
    "set_plan",
    "set_tours",
    "simulate_week",
    "solve",
    "study_staffing",
    "take_roll_call",
    "take_steps",
    "to_networkx",
    "what_if",
    "with_proposal",
    "write_duties",
    "write_report",
    "write_rota",
]
