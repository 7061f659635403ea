"""Design 12 beats for Carrollton, and score them on its published table of travel times.

python benchmarks/beats.py FOLDER [SECONDS] [SEEDS]

FOLDER holds streets.zip, zones.zip and minutes.csv.
"""

import sys
import time
from pathlib import Path

import numpy as np

import patrolcube


def main(folder: Path, seconds: float = 10, seeds: float = 3) -> None:
    project = patrolcube.load(folder / "streets.zip").edited(roster={"car": 12})
    today = patrolcube.beats_from_column(
        project, folder / "zones.zip", "today", calls_column="calls"
    )
    minutes = np.loadtxt(folder / "minutes.csv", delimiter=",", skiprows=1)[:, 1:]
    calls = np.asarray(today.zoning.calls)
    runs = [(f"seed {seed}", seed, None) for seed in range(int(seeds))] + [("from today", 0, today)]
    for label, seed, start in runs:
        began = time.perf_counter()
        design = patrolcube.design_beats(
            project.edited(seed=seed), zones=today.zoning, from_today=start, seconds=seconds
        )
        figures = design.figures
        beats = [list(beat.zones) for beat in figures.beats]
        score = sum((minutes[np.ix_(zones, zones)] @ calls[zones]).min() for zones in beats)
        print(
            f"{label}: {score / calls.sum():.4f} min on the table, "
            f"{figures.mean_travel_min:.4f} on the streets, "
            f"within {figures.worst_imbalance:.2%}, "
            f"{sum(beat.pieces for beat in figures.beats)} pieces, "
            f"{len(design.moved)} zones moved, {time.perf_counter() - began:.1f} s"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]), *map(float, sys.argv[2:]))
