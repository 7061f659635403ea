import json
from dataclasses import replace
from itertools import product

import networkx as nx
import numpy as np
import pytest
import shapely

import patrolcube
from patrolcube import InputError, Project, Unit
from patrolcube.cli import main
from patrolcube.solver.districting.annealing import anneal
from patrolcube.solver.districting.design import beats_from_names
from patrolcube.solver.districting.designer import compile_designer
from patrolcube.solver.districting.zone_map import zone_map
from patrolcube.solver.districting.zoning import block_zoning, zoning_from
from patrolcube.solver.editing.unit_types import with_call_signs, with_unit_named
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.network import RoadClass
from tests.towns import grid, problem_on

SIDE = 3
CELLS = [(x, y) for y in range(SIDE) for x in range(SIDE)]


def town(calls, beats, *, half_m=250):
    """A square zone round each corner of a grid on which a block takes a minute."""
    problem = problem_on(grid(SIDE, SIDE))
    squares = [
        Area.from_shape(shapely.Point(xy).buffer(half_m, cap_style="square"), f"={number}")
        for number, xy in enumerate(problem.network.corner_xy)
    ]
    project = Project(title="Grid", problem=problem, roster={"car": beats})
    return project, zoning_from(problem, squares, np.array(calls, dtype=float))


def every_balanced_split(calls, tolerance, *, on_scene_min=None):
    """Each way to make two beats of the grid, with its mean travel."""
    minutes = np.abs(np.array(CELLS)[:, None] - np.array(CELLS)).sum(axis=2)
    graph = nx.from_numpy_array(minutes == 1)
    for split in product((0, 1), repeat=len(CELLS)):
        beats = [np.flatnonzero(np.array(split) == beat) for beat in (0, 1)]
        if all(len(zones) and nx.is_connected(graph.subgraph(zones)) for zones in beats):
            travel = np.array([(minutes[np.ix_(z, z)] @ calls[z]).min() for z in beats])
            loads = np.array([calls[zones].sum() for zones in beats])
            loads = loads if on_scene_min is None else loads * on_scene_min + travel
            if np.abs(loads / loads.mean() - 1).max() <= tolerance:
                yield split, travel.sum() / calls.sum()


@pytest.mark.parametrize(("seed", "balance"), list(product((0, 2, 3), ["calls", "workload"])))
def test_the_design_is_the_best_of_all_balanced_splits(seed, balance):
    calls = np.random.default_rng(seed).integers(1, 30, len(CELLS))
    project, zones = town(calls, 2)
    on_scene_min = 15 if balance == "workload" else None
    best = min(travel for _, travel in every_balanced_split(calls, 0.05, on_scene_min=on_scene_min))
    design = patrolcube.design_beats(project, zones=zones, balance=balance)
    assert design.reason == ""
    assert design.figures.mean_travel_min == pytest.approx(best, rel=1e-5)
    for beat, unit in zip(design.figures.beats, design.project.plan, strict=True):
        assert (beat.unit, beat.centre, beat.pieces) == (unit.name, unit.corner, 1)


@pytest.mark.parametrize("seed", [0, 2, 3, 4])
def test_from_today_the_fewest_zones_move_and_none_hangs_by_a_corner(seed):
    calls, today = np.random.default_rng(seed).integers(1, 30, len(CELLS)), [0, 0, *[1] * 7]
    project, zones = town(calls, 2)
    splits = dict(every_balanced_split(calls, 0.05))
    fewest = min(np.not_equal(split, today).sum() for split in splits)
    start = beats_from_names(zones, ["AB"[beat] for beat in today])
    design = patrolcube.design_beats(project, from_today=start)
    assert (len(design.moved), design.reason) == (fewest, "")
    assert design.project.problem.beat_plan.beat_of_zone in splits
    assert [unit.name for unit in design.project.plan] == ["A", "B"]


@pytest.mark.parametrize("units", [1, 3])
def test_from_today_the_number_of_beats_may_change(units):
    project, zones = town([1] * 9, units)
    design = patrolcube.design_beats(project, from_today=beats_from_names(zones, "AAABBBBBB"))
    assert [len(beat.zones) for beat in design.figures.beats] == [9 // units] * units
    assert len(design.moved) == 3


def test_a_zone_that_is_too_busy_is_named_and_the_rest_are_shared_evenly():
    project, zones = town([100, *[1] * 8], 3)
    design = patrolcube.design_beats(project, zones=zones)
    assert "“=0” alone has 92.6%" in design.reason
    assert sorted(len(beat.zones) for beat in design.figures.beats) == [1, 4, 4]


def test_zones_that_touch_nothing_are_joined_by_the_streets():
    project, zones = town([1] * 9, 3, half_m=100)
    figures = patrolcube.design_beats(project, zones=zones).figures
    assert (figures.balanced, figures.mean_travel_min) == (True, pytest.approx(2 / 3))


def test_more_units_than_zones_are_refused():
    project, zones = town([1] * 9, 10)
    with pytest.raises(InputError, match="fewer zones"):
        patrolcube.design_beats(project, zones=zones)


def in_rows():
    project, zones = town([1] * 9, 3)
    return patrolcube.adopt_beats(project, beats_from_names(zones, "AAABBBCCC"))


def test_figures_follow_zones_moved_by_hand():
    figures = patrolcube.beat_figures(patrolcube.move_zones(in_rows(), [4], 0).problem)
    assert [beat.pieces for beat in figures.beats] == [1, 2, 1]
    assert figures.worst_imbalance == pytest.approx(1 / 3)


@pytest.mark.parametrize("corners", [(0,), (0, 8), (0, 1)])
def test_pinned_units_keep_their_posts_and_names_and_get_a_beat_each(corners):
    project, zones = town([1] * 9, 3)
    pinned = tuple(Unit(f"K{corner}", "car", corner, pinned=True) for corner in corners)
    designed = patrolcube.design_beats(replace(project, plan=pinned), zones=zones).project
    beats = designed.problem.beat_plan
    assert set(pinned) < set(designed.plan)
    assert beats.units == tuple(unit.name for unit in designed.plan)
    assert len(set(beats.units)) == 3
    assert beats.units[beats.beat_of_corner[0]] == "K0"


def test_a_border_between_blocks_weighs_its_length_and_less_along_a_main_road():
    network = grid(3, 3, block_m=200)
    segments = network.segments
    on_middle_avenue = (network.node_xy[segments.ends, 0] == network.node_xy[4, 0]).all(axis=1)
    classes = np.where(on_middle_avenue, RoadClass.MAIN, RoadClass.LOCAL)
    problem = problem_on(replace(network, segments=replace(segments, road_class=classes)))
    x, y = network.corner_xy[4]
    boxes = [shapely.box(x, y, x + dx, y + dy) for dy in (-200, 200) for dx in (-200, 200)]
    blocks = zone_map(problem, zoning_from(problem, [Area.from_shape(box) for box in boxes]))
    links = blocks.neighbours(np.ones(4, bool), at_points=False)
    across_main_road, across_side_street = blocks.border_weights(np.ones(4, bool), links)[:2]
    assert across_main_road == pytest.approx(0.3 * 200, rel=0.15)
    assert across_side_street == pytest.approx(200, rel=0.15)


def test_a_renamed_unit_keeps_its_beat():
    assert with_unit_named(in_rows(), 1, "Z").problem.beat_plan.units == ("A", "Z", "C")
    assert with_call_signs(in_rows(), "car", ("X", "C")).problem.beat_plan.units == ("X", "B", "C")


def test_the_zone_table_keeps_names_as_text(tmp_path):
    patrolcube.export_beats(in_rows(), tmp_path / "zones.csv")
    lines = (tmp_path / "zones.csv").read_text("utf-8-sig").splitlines()
    assert (lines[0], lines[4]) == ('"zone","beat"', '"\t=3","B"')


def test_blocks_follow_the_streets_and_merge_without_loss():
    problem = problem_on(grid(5, 5, block_m=200))
    blocks, merged = block_zoning(problem).zones, block_zoning(problem, most=6).zones
    assert len(merged) == 6
    assert sum(z.shape.area for z in merged) == pytest.approx(sum(z.shape.area for z in blocks))
    streets = shapely.union_all(problem.network.segments.shapes)
    assert not any(zone.shape.buffer(-1).intersects(streets) for zone in blocks)


def test_the_command_gives_positions_in_the_file_and_saves_the_beats(tmp_path, capsys):
    sample = patrolcube.load()
    features = [beat.__geo_interface__ for beat in patrolcube.beats(sample)]
    for feature in features:
        feature["properties"] = {"calls": 5}
    blank = {"type": "Feature", "geometry": None, "properties": {"calls": 5}}
    zones, saved, outlines = (tmp_path / name for name in ("z.geojson", "b.patrol", "b.geojson"))
    zones.write_text(json.dumps({"type": "FeatureCollection", "features": [blank, *features]}))
    options = ["--zones", zones, "--zone-calls", "calls", "--units", "car=2", "--balance", "0.2"]
    outputs = ["--json", "--save", saved, "--export", outlines, "--export", tmp_path / "b.xlsx"]
    assert main(["beats", *map(str, options + outputs), "--seconds", "0.1"]) == 0
    beats = json.loads(capsys.readouterr().out)["beats"]
    assert sorted(z for beat in beats for z in beat["zones"]) == [*range(1, len(features) + 1)]
    assert [beat["calls_share"] for beat in beats] == pytest.approx(
        [len(beat["zones"]) / len(features) for beat in beats]
    )
    assert patrolcube.load(saved).problem.beat_plan.units == ("Car 1", "Car 2")
    assert len(json.loads(outlines.read_text("utf-8"))["features"]) == 2


def test_the_annealing_compiled_ahead_is_the_one_that_a_design_calls():
    compile_designer()
    project, zones = town([1] * 9, 3)
    patrolcube.design_beats(project, zones=zones, balance="workload", seconds=0.01)
    assert len(anneal.signatures) == 1
