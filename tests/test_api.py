"""The public API is a promise. Add to these lists; take nothing away."""

import inspect

import pytest

import patrolcube

PARAMETERS = {
    "load": "source * crs service_roads",
    "load_calls": "project path * crs day_first keep smooth time_zone columns"
    " priorities encoding add call_types answers",
    "read_plan": "path problem",
    "solve": "problem roster * current max_moves search start method seed seconds stop on_progress",
    "evaluate": "problem plan * method seed",
    "export": "project paths * method",
    "save": "project path",
    "write_report": "project path * method reader study",
    "add_shift": "project name hours",
    "set_plan": "project plan * suggested",
    "set_area": "project source * crs",
    "set_backdrop": "project path * crs",
    "close_street": "project name * types",
    "reopen_streets": "project",
    "edit_notes": "before after",
    "optimise": "project * max_moves method seconds stop on_progress",
    "find_remedies": "project result * max_moves method stop",
    "fewest_units": "project type_name * max_moves method stop on_point",
    "what_if": "project * method stop",
    "compare": "project other * method stop",
    "compare_dispatch": "project * method stop",
    "plan_steps": "project * start method stop on_progress",
    "take_steps": "project steps count",
    "replay": "project",
    "adopt": "project since * plan duties",
    "review": "project * since stop",
    "read_duties": "path project * on_note",
    "write_duties": "project path",
    "set_tours": "project tours",
    "set_hourly_rates": "project rates * on_note",
    "simulate_week": "project * calls stop",
    "optimise_week": "project * stop on_progress",
    "study_staffing": "project rules * officers as_today effort stop on_progress",
    "compare_patterns": "project rules patterns * effort stop on_progress",
    "with_proposal": "project study",
    "write_rota": "study path",
    "StaffingRules": "* type_name unit_hours tour_hours starts start_hours same_every_day scope"
    " max_busy min_on_duty max_on_duty keep",
    "take_roll_call": "project absent * extra day max_moves method stop",
    "add_event": "project name day hours * closed place calls_per_hour tied_up added",
    "repeat_event": "project name day",
    "remove_event": "project name day",
    "plan_rounds": "project * method stop",
    "export_rounds": "rounds paths",
    "RoundSetup": "* every_min stop_min max_cost_min street_share alternatives added struck"
    " printed",
    "fit": "project * stop",
    "posts": "project",
    "beats": "project",
    "load_zones": "project path * calls_column crs",
    "beats_from_column": "project path column * calls_column crs",
    "design_beats": "project * zones tolerance balance from_today seconds stop on_progress",
    "adopt_beats": "project beats",
    "move_zones": "project zones beat",
    "beats_from_polygons": "project areas zones * crs",
    "export_beats": "project paths",
    "clear_beats": "project",
    "beat_figures": "problem",
    "to_networkx": "problem * footways",
    "from_networkx": "graph",
    "Demand": "weights",
    "PostRules": "* forbidden only on_motorways",
    "Priority": "name weight * units_per_call types handling_min start_min speed on_scene_min"
    " backup_on_scene_min reserve target_min",
    "Problem": "network demand * calls_per_hour on_scene_min targets model unit_types tolerance"
    " speed_factor service posts exempt",
    "Project": "title problem * roster plan suggested seed warnings",
    "Service": "* calls_wait priorities spread variation scatter other_duties other_duty_min",
    "Targets": "* t_max_min alpha coverage beta max_busy reached",
    "Unit": "name type corner * pinned",
    "UnitType": "name speed_kph * on_foot road_speeds call_signs posted avoids_motorways",
}
NEVER_CALLED = (
    "Beat CancelledError Evaluation InputError Method Model Post PostZone Progress Result Spread"
    " StaffingStudy Verdict Week"
)


def test_the_public_names_are_the_promised_ones():
    assert set(patrolcube.__all__) == {*PARAMETERS, *NEVER_CALLED.split()}


@pytest.mark.parametrize("name", PARAMETERS)
def test_promised_parameters_keep_their_names_and_places(name):
    positional, _, keywords = (part.split() for part in PARAMETERS[name].partition("*"))
    actual = list(inspect.signature(getattr(patrolcube, name)).parameters)
    assert actual[: len(positional)] == positional
    assert set(keywords) <= set(actual)


@pytest.mark.parametrize("name", patrolcube.__all__)
def test_every_public_name_is_described_in_a_sentence(name):
    # Not `inspect.getdoc`, which would take a base class's. A dataclass's default is its signature.
    summary = (getattr(patrolcube, name).__doc__ or "").partition("\n")[0]
    assert summary.endswith(".")
    assert len(summary.split()) >= 3
    assert not summary.startswith((f"{name}(", "For ", "Of ", "These ", "Those "))
