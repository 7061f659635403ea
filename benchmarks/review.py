"""How often a review names a planted cause first, and how often it cries wolf.

    python -m benchmarks.review [RUNS]
    python -m benchmarks.review STREETS LOG.csv CARS

Each run fits eight weeks of a made-up station's log, adopts better duties, and reviews eight more
weeks with one cause planted, or none. The second form cuts a real log in two, and changes nothing.
"""

import sys
from collections import Counter, defaultdict
from datetime import timedelta
from functools import partial

import patrolcube
from patrolcube.api.review import Outcome, adopt, review, surprise
from patrolcube.cli.review_command import review_text
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.from_calls.merging import merged
from patrolcube.solver.from_calls.span import chosen_span, observed_span
from tests.reviews import PLANTED, STATIONS, adopted_town, reviewed_town

_LOGS_WITH_NO_CAUSE = 5
"""For each fit. They need no simulation, and so are cheap."""


def rates(runs: int) -> None:
    """Prints the totals so far after each run."""
    counts = defaultdict[str, Counter[str]](Counter)
    for seed in range(runs):
        for name, (today, new) in STATIONS.items():
            project = adopted_town(today, new, seed=seed)
            next_weeks = partial(reviewed_town, project, today, new)
            for again in range(1, 1 + _LOGS_WITH_NO_CAUSE):
                wolf = surprise(next_weeks("nothing", seed=1000 * again + seed).station)
                counts[f"{name}, nothing"].update(runs=1, cried_wolf=int(bool(wolf)))
            for plant, (cause, _) in PLANTED.items():
                if cause:
                    found = review(next_weeks(plant, seed=1000 + seed))
                    counts[f"{name}, {plant}"].update(
                        runs=1,
                        named_first=int(found.causes[0].cause == cause),
                        worse=int(found.outcome == Outcome.WORSE),
                    )
        print(*(f"{case}: {dict(count)}" for case, count in counts.items()), "", sep="\n")


def cut_in_two(streets: str, log_file: str, cars: int) -> None:
    town = patrolcube.load(streets).edited(roster={"car": cars})
    log = patrolcube.load_calls(town, log_file).calls
    if not (log and (span := observed_span(log))):
        sys.exit("The log has no dates.")
    middle = span.first + timedelta(days=round(span.hours / 48))
    is_later = chosen_span(log, middle, span.last).holds(log.time_s)
    earlier, later = log.of(~is_later), log.of(is_later)
    project = adopt(patrolcube.fit(with_calls(town, earlier)).project, middle).project
    print(review_text(review(with_calls(project, merged(earlier, later)[0]))))


if __name__ == "__main__":
    if len(sys.argv) > 2:
        cut_in_two(sys.argv[1], sys.argv[2], int(sys.argv[3]))
    else:
        rates(int(sys.argv[1]) if len(sys.argv) > 1 else 4)
