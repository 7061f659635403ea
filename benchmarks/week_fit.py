"""The fit through the week, on a made-up station whose true figures are known.

    python -m benchmarks.week_fit FOLDER

FOLDER holds node and edge tables, `log.csv`, the duty tables `today.csv` and `other.csv`, and
`truth.json`. The fit sees the log and `today.csv`, and then the log alone.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np

import patrolcube
from patrolcube.api.week import Week, read_duties, simulate_week, with_tours


def main(folder: Path) -> None:
    project = patrolcube.load_calls(patrolcube.load(folder), folder / "log.csv")
    truths = json.loads((folder / "truth.json").read_text())["truth"]
    tables = {name: read_duties(folder / name, project) for name in truths}
    for seen, duties in (("today.csv", tables["today.csv"]), ("the log's own tours", ())):
        began = time.process_time()
        fitted = patrolcube.fit(project, duties=duties).project
        handling = [kind.handling_min for kind in fitted.problem.service.kinds]
        print(f"Fitted under {seen} in {time.process_time() - began:.1f} s; handling {handling}")
        for name, tours in tables.items():
            compare(name, simulate_week(with_tours(fitted, tours)), truths[name])


def compare(name: str, week: Week, truth: dict) -> None:
    for response in week.responses:
        true = truth["responses"][response.priority]
        errors = response.mean_min / true["mean_min"] - 1, response.p90_min / true["p90_min"] - 1
        print(" ", name, response.priority, "mean {:+.1%}, 90th percentile {:+.1%}".format(*errors))
    minutes, calls = (
        totals.reshape(len(totals), 7, 24, -1).sum(axis=(0, 1, 3))
        for totals in (week.by_clock.response_min, week.by_clock.answered)
    )
    by_hour = minutes / calls / truth["mean_min_by_hour_of_day"] - 1
    worst = int(np.abs(by_hour).argmax())
    print(f"  {name} worst hour of the day: {worst:02}:00, {by_hour[worst]:+.1%}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
