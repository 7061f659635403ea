"""How often a review names a planted cause first, and how often it cries wolf.

    python -m benchmarks.review [RUNS]
    python -m benchmarks.review STREETS LOG.csv CARS

Each run fits eight weeks of a made-up station's log, adopts better duties, and reviews eight more
weeks with one cause planted, or none. The second form cuts a real log in two, and changes nothing.
"""

import sys
from collections import Counter
from datetime import timedelta

import patrolcube
from patrolcube.api.review import Outcome, adopt, review
from patrolcube.cli.review_command import review_text
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.from_calls.merging import merged
from patrolcube.solver.from_calls.span import chosen_span, observed_span
from tests.reviews import PLANTED, STATIONS, adopted_town, reviewed_town


def rates(runs: int) -> None:
    for name, (today, new) in STATIONS.items():
        outcomes, firsts = ({plant: Counter[str]() for plant in PLANTED} for _ in range(2))
        for seed in range(runs):
            project = adopted_town(today, new, seed=seed)
            for plant in PLANTED:
                found = review(reviewed_town(project, today, new, plant, seed=1000 + seed))
                outcomes[plant][found.outcome.value] += 1
                firsts[plant][found.causes[0].cause.value] += 1
        for plant, (cause, _) in PLANTED.items():
            wolves = outcomes[plant][Outcome.BETTER] + outcomes[plant][Outcome.WORSE]
            score = f"named first {firsts[plant][cause]}" if cause else f"cried wolf {wolves}"
            print(
                f"{name}, {plant}: {score} of {runs};", dict(outcomes[plant]), dict(firsts[plant])
            )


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
        rates(int(sys.argv[1]) if len(sys.argv) > 1 else 10)
