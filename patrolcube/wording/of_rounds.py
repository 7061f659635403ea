"""Patrol rounds put into words, alike for the window, the report and the command line."""

from collections.abc import Iterator
from string import ascii_uppercase

from patrolcube.solver.rounds.hot_spots import FEWEST_CALLS, HotSpots
from patrolcube.solver.rounds.planning import Place, Round, Rounds, UnitRounds
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import length, tr


def cost_line(rounds: Rounds) -> str:
    """What the rounds cost in response time."""
    if not rounds.visited:
        return tr("No unit has a round.")
    if (seconds := round(60 * rounds.cost_min)) <= 0:
        return tr("These rounds add nothing to the mean response.")
    return tr(
        "These rounds add about {seconds} s to the mean response. The limit is {limit:.0f} s.",
        seconds=seconds,
        limit=60 * rounds.setup.max_cost_min,
    )


def notes(rounds: Rounds) -> Iterator[str]:
    """What the hot spots rest on, and which added places are left out."""
    if chosen := rounds.setup.call_types:
        yield tr("Only these call types count: {types}.", types=", ".join(sorted(chosen)))
    yield from _hot_spot_lines(rounds.hot_spots)
    if missed := rounds.missed:
        yield tr(
            "No round stops at: {places}. Allow more time or a higher cost, or reopen streets.",
            places="; ".join(map(rounds.evaluation.problem.network.place, missed)),
        )


def _hot_spot_lines(found: HotSpots) -> Iterator[str]:
    if found.calls < FEWEST_CALLS:
        yield tr(
            "Too few calls to find hot spots: {calls:,} from the public in this shift, and "
            "{fewest} are needed. Import a longer call log, or add places yourself.",
            calls=found.calls,
            fewest=FEWEST_CALLS,
        )
        return
    if not found.spots:
        yield tr("No hot spot stands out. Allow them more of the streets, or add places yourself.")
        return
    yield tr(
        "Hot spots: {spots:,}, from {calls:,} calls from the public.",
        spots=len(found.spots),
        calls=found.calls,
    )
    if found.forecast:
        yield tr(
            "In a test, the hot spots of the earlier calls took up {streets:.1%} of the streets, "
            "and had {calls:.0%} of the {later:,} later calls.",
            calls=found.forecast.calls_share,
            later=found.forecast.later_calls,
            streets=found.forecast.street_share,
        )
    else:
        yield tr("There are too few dated calls to test them on later ones.")
    if found.ignores_hours:
        yield tr("The log has no times of day, so every shift has the same hot spots.")


def why_none(own: UnitRounds) -> str:
    """Why a unit has no round."""
    if not own.places:
        return tr("No round: its beat has no hot spot or added place that it can reach.")
    if not own.could_go:
        return tr("No round: none fits its {minutes:.0f} free minutes.", minutes=own.free_min)
    return tr("No round: leaving its post would add too much to response times.")


def instructions(rounds: Rounds) -> str:
    """How an officer is to use the rounds."""
    return tr(
        "Make one round every {minutes:g} min. Vary which one, and when you leave. Calls come "
        "first. Times are minutes after leaving the post.",
        minutes=rounds.setup.every_min,
    )


def round_title(number: int, each: Round) -> str:
    """A round's heading: its number, duration and length."""
    return tr(
        "Round {number}: {minutes:.0f} min, {length}",
        number=number,
        minutes=each.minutes,
        length=length(each.metres),
    )


def what_happens(place: Place, between: str = "; ") -> str:
    """The commonest calls at a stop, and their hours. Empty where the log tells neither."""
    if (spot := place.spot) is None:
        return ""
    parts = [", ".join(tr("{value} ({n:,})", value=name, n=n) for name, n in spot.types)]
    if (peak := spot.peak) and peak.stands_out:
        hours = f"{peak.start_hour:02}:00–{peak.end_hour:02}:00"
        parts.append(tr("busiest {hours} ({share:.0%} of calls)", hours=hours, share=peak.share))
    elif peak:
        parts.append(tr("no clear busiest hours"))
    return between.join(filter(None, parts))


def stop_notes(each: Round) -> list[str]:
    """What happens at each stop, after its letter."""
    told = zip(ascii_uppercase, (what_happens(stop.place) for stop in each.stops), strict=False)
    return [tr("{label}: {value}", label=letter, value=what) for letter, what in told if what]


def stop_heads() -> list[str]:
    """The headings above `stop_rows`."""
    return ["", tr("Stop at"), tr("Minutes"), tr("By way of")]


def stop_rows(network: Network, each: Round) -> list[list[str]]:
    """A lettered row for each stop, and one for the way back."""
    rows = [
        [
            letter,
            network.place(stop.place.corner),
            f"{stop.arrive_min:.0f}–{stop.leave_min:.0f}",
            ", ".join(stop.leg.streets),
        ]
        for letter, stop in zip(ascii_uppercase, each.stops, strict=False)
    ]
    back = ["", tr("Back at the post"), f"{each.minutes:.0f}", ", ".join(each.way_back.streets)]
    return [*rows, back]
