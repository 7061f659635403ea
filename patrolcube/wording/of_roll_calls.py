"""A roll call and its events, in the words of the window, the command line and the sheet."""

from collections import Counter
from collections.abc import Iterable, Iterator

import numpy as np

from patrolcube.solver.analysis.roll_call import Cover, Stretch, Tonight
from patrolcube.solver.editing.closures import cut_off_notice
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.event import Event
from patrolcube.solver.hours import DAY_MIN
from patrolcube.solver.town.network import Network
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import Roster, roster_of, type_label
from patrolcube.wording.of_responses import leads_with_response
from patrolcube.wording.of_targets import verdict_line
from patrolcube.wording.words import tr, tr_count

_LEAST_COVER_SHARE = 0.1
_MOST_COVERING = 3


def absent_line(tonight: Tonight) -> str:
    if not tonight.absent:
        return tr("Nobody is absent.")
    return tr("Absent: {units}.", units=", ".join(tonight.absent))


def hours_text(spans: Iterable[range]) -> str:
    """Such as "14:00–18:00, 21:00–22:00"."""

    def clock(minute: int) -> str:
        return "{:02}:{:02}".format(*divmod(minute, 60))

    return ", ".join(
        f"{clock(span.start % DAY_MIN)}–{clock(span.stop % DAY_MIN or DAY_MIN)}" for span in spans
    )


def stretch_title(stretch: Stretch) -> str:
    """Its hours, and its events."""
    names = " + ".join(event.name for event in stretch.events) or tr("no event")
    return tr("{hours}: {events}", hours=hours_text(stretch.minutes), events=names)


def advice_line(stretch: Stretch) -> str:
    moved = sum(move.from_corner is not None for move in stretch.moves)
    if moved:
        return tr_count(
            "Move {n} unit. The others stay.", "Move {n} units. The others stay.", moved
        )
    if stretch.moves:
        return tr_count(
            "Post the extra unit. The others stay.",
            "Post the {n} extra units. The others stay.",
            len(stretch.moves),
        )
    return tr("All units stay at their posts.")


def move_rows(stretch: Stretch) -> list[tuple[str, str, str]]:
    """The heads, and a row for each move. Empty if there is none."""
    place = stretch.evaluation.problem.network.place
    rows = [
        (
            move.unit.name,
            tr("extra unit") if move.from_corner is None else place(move.from_corner),
            place(move.unit.corner),
        )
        for move in stretch.moves
    ]
    return [(tr("Unit"), tr("From"), tr("To")), *rows] if rows else []


def cost_line(tonight: Tonight, stretch: Stretch) -> str:
    """The mean time against the standing plan's, and against moving nobody."""
    problem = stretch.evaluation.problem
    by_response = leads_with_response(problem) or problem.service.calls_wait

    def minutes(evaluation: Evaluation) -> float:
        return round(evaluation.mean_response_min if by_response else evaluation.mean_travel_min, 1)

    if stretch.evaluation.overloaded:
        return tr("These units cannot keep up with the calls, wherever they stand. Add a unit.")
    now, usual = minutes(stretch.evaluation), minutes(tonight.standing)
    label = tr("Mean response") if by_response else tr("Mean travel")
    if tonight.standing.overloaded:
        line = tr("{label}: {now:.1f} min. The standing plan is overloaded.", label=label, now=now)
    elif now == usual:
        line = tr("{label}: {now:.1f} min, as under the standing plan.", label=label, now=now)
    else:
        line = tr(
            "{label}: {now:.1f} min, against {usual:.1f} under the standing plan ({cost:+.1f}).",
            label=label,
            now=now,
            usual=usual,
            cost=now - usual,
        )
    if stretch.unmoved.overloaded:
        return f"{line} {tr('With no moves, the queue would grow without end.')}"
    if (unmoved := minutes(stretch.unmoved)) != now:
        return f"{line} {tr('With no moves it would be {minutes:.1f} min.', minutes=unmoved)}"
    return line


def stretch_lines(tonight: Tonight, stretch: Stretch) -> list[str]:
    """All that follows the moves: who covers for whom, the cost, and what the events change."""
    figures, usual = stretch.evaluation, tonight.standing
    lines = [*map(_cover_line, stretch.covers), cost_line(tonight, stretch)]
    if not figures.waiting and round(figures.lost_share, 2) != round(usual.lost_share, 2):
        lines.append(
            tr(
                "{now:.0%} of calls find no unit free, against {usual:.0%}.",
                now=figures.lost_share,
                usual=usual.lost_share,
            )
        )
    is_judged = not (figures.overloaded or tonight.project.shift.tour.awaits_units)
    if is_judged and (figures.problem.has_targets or figures.unanswered):
        lines.append(f"{verdict_line(figures)}.")
    for event in stretch.events:
        changes = event_changes(event, figures.problem.network, stretch.tied_up)
        lines += [f"{event.name}: {changes}"] if changes else []
    if figures.problem.closures != usual.problem.closures:
        lines.append(cut_off_notice(figures.problem))
    if stretch.events and stretch.moves and not tonight.stretches[0].events:
        lines.append(tr("Outside these hours, units hold the posts that they have with no event."))
    return list(filter(None, lines))


def _cover_line(cover: Cover) -> str:
    first, *others = cover.shares[:_MOST_COVERING]
    named = [first, *(each for each in others if each[1] >= _LEAST_COVER_SHARE)]
    if first[1] > 1 - _LEAST_COVER_SHARE:
        return tr("{unit} covers the beat of {missing}.", unit=first[0], missing=cover.missing.name)
    shares = (tr("{unit} ({share:.0%})", unit=name, share=share) for name, share in named)
    return tr(
        "Calls in the beat of {missing} go first to: {shares}.",
        missing=cover.missing.name,
        shares=", ".join(shares),
    )


def event_changes(event: Event, network: Network, on_duty: Iterable[str] | None = None) -> str:
    """What it closes, adds and ties up. Given `on_duty`, only those of its units are named."""
    parts = [closure_text(closure, network) for closure in event.closures]
    if event.calls_per_hour and event.corner is not None:
        place = network.place(event.corner)
        parts.append(
            tr("Extra calls around {place}: {n:g} an hour.", n=event.calls_per_hour, place=place)
        )
    if tied_up := [name for name in event.tied_up if on_duty is None or name in on_duty]:
        parts.append(tr("Tied up: {units}.", units=", ".join(tied_up)))
    if any(event.added.values()):
        parts.append(tr("Added: {units}.", units=_counted(event.added)))
    return " ".join(parts)


def closure_text(closure: Closure, network: Network) -> str:
    """Which streets are closed, how far, and to whom."""
    segments = network.segments
    blocks, names = np.array(sorted(closure.segments), dtype=int), []
    for street in np.unique(segments.name[blocks]):
        name = segments.names[street] or tr("an unnamed street")
        closed = blocks[segments.name[blocks] == street]
        corners = segments.ends[closed][segments.ends[closed] < network.corner_count]
        if len(corners) and len(closed) < (segments.name == street).sum():
            xy = network.corner_xy[corners]
            along = xy[:, np.ptp(xy, axis=0).argmax()]
            first, last = (network.place(corners[end]) for end in (along.argmin(), along.argmax()))
            name = tr("from {first} to {last}", first=first, last=last)
        names.append(name)
    if not closure.types:
        return tr("Closed: {streets}.", streets=", ".join(names))
    types = ", ".join(map(type_label, sorted(closure.types)))
    return tr("Closed to {types}: {streets}.", types=types, streets=", ".join(names))


def _counted(roster: Roster) -> str:
    return ", ".join(f"{type_label(name)} × {count}" for name, count in roster.items() if count)


def notes(tonight: Tonight) -> Iterator[str]:
    """What the orders and the figures leave out."""
    project = tonight.project
    posted = {unit.name for unit in project.plan}
    for event in tonight.events:
        if off := [name for name in event.tied_up if name in tonight.absent]:
            yield tr(
                "“{event}” needs {units}, marked absent. Nobody is counted in their place.",
                event=event.name,
                units=", ".join(off),
            )
        if elsewhere := [name for name in event.tied_up if name not in posted]:
            yield tr(
                "“{event}” also ties up units that are not on this shift: {units}.",
                event=event.name,
                units=", ".join(elsewhere),
            )
        if event.calls_per_hour and not project.problem.in_area[event.corner]:
            yield tr("The calls of “{event}” are outside the area, and left out.", event=event.name)
    if unposted := Counter(project.roster) - Counter(roster_of(project.plan)):
        yield tr(
            "These units have no post in the standing plan, and are left out: {units}.",
            units=_counted(unposted),
        )
    if project.station.has_handovers:
        yield tr("These figures leave out briefings, breaks and the units of other shifts.")
