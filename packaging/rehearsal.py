"""Every study, on the sample and on a made-up station's raw files, each cut as short as it goes.

precompile.py runs them to find the kernels, and smoke_test.py to see that none was missed.
"""

import csv
import json
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

STUDIES = {
    "solves the sample": "solve --seconds 1 --report plan.pdf --export plan.xlsx --language pt_BR",
    "runs the paper's search": "solve --seconds 1 --search paper",
    "checks a large shift": "solve --seconds 1 --units car=30 --method checked",
    "designs beats": "beats --seconds 0.1 --save beats.patrol",
    "judges fixed beats": "evaluate beats.patrol --dispatch own-beat --method checked",
    "plans rounds": "rounds",
    "fits a log": "fit grid.geojson --calls spring.csv --duties log --save fitted.patrol",
    "replays it": "replay fitted.patrol",
    "finds the fewest cars": "size fitted.patrol --type car",
    "posts a fitted shift": "solve fitted.patrol --seconds 1 --save solved.patrol",
    "ranks the steps": "steps solved.patrol --report steps.pdf",
    "takes a roll call": "solve solved.patrol --seconds 1 --extra car=1 --report tonight.pdf",
    "works out the week": "week fitted.patrol --optimise --report week.pdf",
    "finds tours": "staff fitted.patrol --unit-hours 840 --effort 0.02 --report budget.pdf",
    "finds the least staffing": "staff fitted.patrol --response-target 20 --effort 0.02",
    "adopts a plan": "adopt solved.patrol --from 2025-04-14 --save adopted.patrol",
    "reviews it": "review adopted.patrol --add-calls summer.csv --report review.pdf",
}
"""What the program does, and the command. Later ones read what earlier ones save."""
_LONGITUDES, _LATITUDES = np.linspace(-45, -44.98, 6), np.linspace(-20, -19.98, 6)
_WEEKS, _CARS = 6, 4


def write_station(folder: Path) -> None:
    """A grid of streets, and its logs before and after the day of the adoption."""
    corners = np.stack(np.meshgrid(_LONGITUDES, _LATITUDES), axis=-1)
    streets = [
        {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": xy}}
        for xy in corners.tolist() + corners.swapaxes(0, 1).tolist()
    ]
    collection = {"type": "FeatureCollection", "features": streets}
    (folder / "grid.geojson").write_text(json.dumps(collection))
    _write_log(folder / "spring.csv", datetime(2025, 3, 3))
    _write_log(folder / "summer.csv", datetime(2025, 4, 14))


def _write_log(path: Path, start: datetime) -> None:
    """Two calls an hour, taken in turn by the cars of a day tour and a night tour."""
    rng, hours = np.random.default_rng(start.month), _WEEKS * 168
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        stages = ["Received", "Dispatched", "Arrived", "Cleared"]
        table.writerow(["Incident", "Priority", "Unit", "Longitude", "Latitude", *stages])
        for call, hour in enumerate(np.sort(rng.uniform(0, hours, 2 * hours))):
            minutes = 60 * hour + np.cumsum([0, *rng.gamma(3, [0.5, 1.5, 6])])
            times = [start + timedelta(seconds=round(60 * each)) for each in minutes]
            unit = f"{'D' if 6 <= times[1].hour < 18 else 'N'}{call % _CARS + 1}"
            place = rng.choice(_LONGITUDES), rng.choice(_LATITUDES)
            table.writerow([f"{start:%m}-{call}", rng.integers(1, 4), unit, *place, *times])
