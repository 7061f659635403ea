"""Importing a million calls, beside merely splitting the same file into cells."""

import csv
import resource
import time
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from patrolcube import load
from patrolcube.io.calls.importer import import_calls
from patrolcube.io.calls.reading.source import open_calls
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.town.network import Network

CALLS = 1_000_000


def main() -> None:
    problem = load().problem
    with TemporaryDirectory() as folder:
        path = Path(folder, "calls.csv")
        write_log(path, problem.network)
        began = time.process_time()
        with path.open(newline="") as file:
            rows = sum(1 for _ in csv.reader(file))
        split_s = time.process_time() - began
        used = import_calls(open_calls(path), problem).log.used
        import_s = time.process_time() - began - split_s
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{used:,} of {rows - 1:,} calls in {import_s:.1f} s of processor time, {peak_mb:.0f} MB")
    print(f"That is {import_s / split_s:.0f} times as long as splitting the file into cells.")


def write_log(path: Path, network: Network) -> None:
    """No two places or times are alike, which is the slowest case."""
    random, start = Random(0), datetime(2024, 1, 1)
    corners = to_lon_lat(network.corner_xy, network.crs or "").tolist()
    with path.open("w", newline="") as file:
        write = csv.writer(file).writerow
        write(["incident no", "received", "on scene", "closed", "priority", "lon", "lat", "notes"])
        for call in range(CALLS):
            times = (start + timedelta(seconds=31 * call + after) for after in (0, 400, 1500))
            place = (
                f"{degrees + random.uniform(-2e-4, 2e-4):.7f}" for degrees in random.choice(corners)
            )
            spelt = (f"{moment:%m/%d/%Y %I:%M:%S %p}" for moment in times)
            write([call + 1, *spelt, random.choice("ABC"), *place, "caller reports a noise " * 3])


if __name__ == "__main__":
    main()
