"""Berkeley's hot spots against its later calls, and the rounds that each limit on cost allows."""

import time

from benchmarks.instances import DATA
from patrolcube import RoundSetup, load, load_calls, plan_rounds, set_area, set_plan, solve
from patrolcube.solver.hours import Hours
from patrolcube.solver.rounds.hot_spots import find_hot_spots

BERKELEY = DATA / "data" / "berkeley"


def main() -> None:
    beats = BERKELEY / "current_beats.zip"
    project = load_calls(
        set_area(load(BERKELEY / "Centerlines.zip"), beats), BERKELEY / "calls.csv"
    )
    problem = project.problem
    for hours in ("0-24", "6-14", "14-22", "22-6"):
        found = find_hot_spots(project.calls, problem, Hours.parse(hours), RoundSetup.street_share)
        print(hours, f"{found.calls} calls, {len(found.spots)} hot spots", found.forecast)
    project = set_plan(project, solve(problem, {"car": 14}, seconds=3).plan)
    for limit_min in (0.05, 0.1, 0.25):
        started = time.process_time()
        rounds = plan_rounds(project.edited(rounds=RoundSetup(max_cost_min=limit_min)))
        print(
            f"limit {60 * limit_min:.0f} s: cost {60 * rounds.cost_min:.1f} s on "
            f"{rounds.evaluation.mean_travel_min:.2f} min, {len(rounds.visited)} places, "
            f"rounds by unit {[len(own.rounds) for own in rounds.units]}, "
            f"{time.process_time() - started:.1f} s of CPU"
        )


if __name__ == "__main__":
    main()
