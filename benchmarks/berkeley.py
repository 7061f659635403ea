"""Plans fitted to Berkeley's first four months, and judged on the last two.

Do they beat the centres of its beats? Does a thin log's travel time hold for later calls?
"""

from dataclasses import replace

import numpy as np
from scipy.stats import sem

from benchmarks.instances import DATA
from patrolcube import evaluate, load, solve
from patrolcube.io.areas import read_areas
from patrolcube.io.calls.importer import import_calls
from patrolcube.io.calls.reading.source import open_calls
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import UNPLACED, CallLog
from patrolcube.solver.editing.area import with_area
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.editing.plans import with_plan
from patrolcube.solver.fit.replay import Replay, replay
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.from_calls.span import DAY_S, observed_span
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import make_plan

BERKELEY = DATA / "data" / "berkeley"
SEEDS = range(3)
SEARCH_S = 5
RESAMPLES = 10_000
THIN_CALLS = 150
THIN_SAMPLES = 10
"""Of each kind: runs of consecutive calls, and random draws."""
THIN_SEARCH_S = 1


def part(log: CallLog, kept: Bools) -> CallLog:
    columns = ("corner", "time_s", "priority", "on_scene_min")
    return replace(log, **{name: getattr(log, name)[kept] for name in columns})


def centre(beat: Area, problem: Problem) -> int:
    """The allowed post nearest to its centroid."""
    away_m = np.hypot(*(problem.network.corner_xy - beat.shape.centroid.coords[0]).T)
    return int(np.where(problem.allowed_posts, away_m, np.inf).argmin())


def interval(differences: Floats, time_s: Ints) -> Floats:
    """95%, for the mean. Whole days are resampled, as the calls of one day are not independent."""
    day = np.unique(time_s // DAY_S, return_inverse=True)[1]
    sums, counts = np.bincount(day, differences), np.bincount(day)
    drawn = np.random.default_rng(0).integers(len(sums), size=(RESAMPLES, len(sums)))
    return np.quantile(sums[drawn].sum(axis=1) / counts[drawn].sum(axis=1), [0.025, 0.975])


def describe(name: str, outcome: Replay, beats: Replay) -> str:
    both = outcome.answered & beats.answered
    change_s = 60 * (outcome.travel_min - beats.travel_min)[both]
    low, high = interval(change_s, beats.time_s[both])
    cells = "{mean_travel_min:.2f} min | {p90_min:.2f} min | {reached_share:.1%} | {lost}"
    change = f"{change_s.mean():+.1f} s ({low:+.1f} to {high:+.1f})"
    return f"| {name} | {cells.format(**outcome.figures)} | {change} |"


def thin_samples(log: CallLog, problem: Problem) -> list[CallLog]:
    """Calls in the area: consecutive, as from a short export, or drawn, as in a quieter town."""
    inside = np.flatnonzero((log.corner != UNPLACED) & problem.in_area[log.corner])
    in_order = inside[np.argsort(log.time_s[inside], kind="stable")]
    starts = np.linspace(0, len(in_order) - THIN_CALLS, THIN_SAMPLES).astype(int)
    runs = [in_order[start : start + THIN_CALLS] for start in starts]
    random = np.random.default_rng(0)
    draws = [random.choice(inside, THIN_CALLS, replace=False) for _ in range(THIN_SAMPLES)]
    return [part(log, np.isin(np.arange(len(log.corner)), kept)) for kept in runs + draws]


def judge_thin_logs(town: Project, fitting: CallLog, held_out: CallLog, cars: int) -> None:
    """Print each plan's travel time as reported, and with the later calls as its demand."""
    later = with_calls(town, held_out, smoothing=Smoothing(0)).problem.demand
    samples = thin_samples(fitting, town.problem)
    on_later_min = {}
    for name, smoothing in (("off", Smoothing(0)), ("automatic", Smoothing())):
        rows = []
        for sample in samples:
            problem = with_calls(town, sample, smoothing=smoothing).problem
            plan = solve(problem, {"car": cars}, seconds=THIN_SEARCH_S).plan
            printed, proved = (
                evaluate(replace(problem, demand=demand), plan).mean_travel_min
                for demand in (problem.demand, later)
            )
            rows.append((problem.demand.smoothed_m, printed, proved))
        distance_m, printed_min, later_min = np.transpose(rows)
        on_later_min[name] = later_min
        error = printed_min / later_min - 1
        print(
            f"| {name} | {distance_m.min():.0f} to {distance_m.max():.0f} m "
            f"| {printed_min.mean():.3f} min | {later_min.mean():.3f} min "
            f"| {error.mean():+.1%} ({error.min():+.1%} to {error.max():+.1%}) "
            f"| {np.count_nonzero(abs(error) <= 0.1)} of {len(error)} |",
            flush=True,
        )
    change_s = 60 * (on_later_min["automatic"] - on_later_min["off"])
    print(
        f"Smoothing changes later travel by {change_s.mean():+.1f} s (standard error "
        f"{sem(change_s):.1f}), and cuts it in {np.count_nonzero(change_s < 0)} samples"
    )


def main() -> None:
    town = load(BERKELEY / "Centerlines.zip")
    network = town.problem.network
    log = import_calls(open_calls(BERKELEY / "calls.csv"), town.problem).log
    span = observed_span(log)
    assert span, "the log has dates"
    cut_s = (span.start_s + (span.end_s - span.start_s) * 2 // 3) // DAY_S * DAY_S
    seen = span.holds(log.time_s)
    fitting, held_out = (
        part(log, seen & (log.time_s < cut_s)),
        part(log, seen & (log.time_s >= cut_s)),
    )
    problem = with_calls(town, fitting).problem
    judge = town.edited(problem=problem, calls=held_out)
    areas = read_areas(BERKELEY / "current_beats.zip", network)
    posts = [centre(beat, problem) for beat in areas]
    beats = replay(with_plan(judge, make_plan(["car"] * len(posts), posts)))

    print(f"{span.first} to {span.last}, cut at {np.datetime64(cut_s, 's')}; {len(posts)} cars")
    print(f"Fitted to {fitting.used} placed calls, {problem.calls_per_hour:.2f} an hour in all")
    print(f"Judged on {len(beats.answered)}, with {beats.unplaced} more that have no place")
    print(describe("beat centres", beats, beats))
    city = Area(tuple(ring for beat in areas for ring in beat.rings))
    in_city = with_area(town, city)
    for reach, project in (("the beats' area", in_city), ("the whole street file", town)):
        problem = with_calls(project, fitting).problem
        print(f"Smoothed over {problem.demand.smoothed_m:.0f} m")
        for seed in SEEDS:
            fleet = {"car": len(posts)}
            result = solve(problem, fleet, seed=seed, seconds=SEARCH_S)
            outcome = replay(with_plan(judge, result.plan))
            print(describe(f"{reach}, seed {seed}, {result.verdict}", outcome, beats), flush=True)
    print(f"Fitted to {THIN_CALLS} calls in the beats' area")
    judge_thin_logs(in_city, fitting, held_out, len(posts))


if __name__ == "__main__":
    main()
