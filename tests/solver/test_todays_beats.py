from dataclasses import replace

import numpy as np
import pytest
import shapely

from patrolcube import Project, compare, evaluate
from patrolcube.report.content import ReportContent
from patrolcube.solver.analysis.comparison import with_today_in_beats
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import make_plan
from tests.fixed_beats import with_beats
from tests.towns import grid, problem_on


def test_todays_posts_are_judged_by_todays_beats_and_not_by_the_new_ones():
    town, today = problem_on(grid(6, 2)), np.array([0, 1, 1, 1, 1, 1] * 2)
    zones = np.array([zone.shape for zone in with_beats(town, today).beat_plan.zoning.zones])
    polygons = [
        Area.from_shape(shapely.union_all(zones[today == b]), f"Car {b + 1}") for b in (1, 0)
    ]
    new = Project("Town", with_beats(town, [0, 0, 0, 1, 1, 1] * 2), roster={"car": 2})
    project = with_today_in_beats(
        replace(new, plan=make_plan(["car"] * 2, [1, 4])), polygons, "car"
    )
    posts = project.kept[0].plan
    expected = evaluate(with_beats(town, today), posts, method="exact").mean_travel_min
    assert expected != pytest.approx(evaluate(new.problem, posts, method="exact").mean_travel_min)
    assert compare(project, posts).before.mean_travel_min == pytest.approx(expected)
    assert ReportContent(project).today.mean_travel_min == pytest.approx(expected)
