"""The way from today to a plan, in words: the steps, and changes of beats."""

from collections.abc import Iterator

from patrolcube.solver.analysis.briefs import spoken_name
from patrolcube.solver.analysis.steps import Step, Steps
from patrolcube.solver.districting.redrawing import Redrawing, Transfer
from patrolcube.solver.districting.zoning import is_block
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import NO_FIGURE, minutes, tr, tr_count


def step_sentence(step: Step, network: Network) -> str:
    """The step as an order."""
    unit = spoken_name(step.unit)
    if step.to_corner is None:
        return tr("Take {unit} off duty.", unit=unit)
    place = network.place(step.to_corner)
    if step.from_corner is None:
        return tr("Add {unit} at {place}.", unit=unit, place=place)
    return tr("Send {unit} to {place}.", unit=unit, place=place)


def step_table(steps: Steps, start_name: str) -> list[list[str]]:
    """The heads, a row for the start, and one for each step. The last worthwhile one is marked."""

    def place(corner: int | None) -> str:
        return tr("Off duty") if corner is None else steps.goal.problem.network.place(corner)

    def row(count: int, *cells: str) -> list[str]:
        number, share = tr("{n}", n=count), steps.share_of_gain(count)
        figures = steps.after(count)
        return [
            f"{number} ★" if count == steps.worthwhile and not steps.redraws_beats else number,
            *cells,
            minutes(figures.mean_response_min if figures else None),
            tr("{share:z.0%}", share=share) if count and share is not None else NO_FIGURE,
        ]

    return [
        [tr("Step"), tr("Unit"), tr("From"), tr("To"), tr("Response"), tr("Of the gain")],
        row(0, "", start_name, ""),
        *(
            row(count, step.unit.name, place(step.from_corner), place(step.to_corner))
            for count, step in enumerate(steps.steps, start=1)
        ),
    ]


def advice_line(steps: Steps, start_name: str) -> str:
    """How far to go, and what that gains."""
    count, total = steps.worthwhile, len(steps.steps)
    if not total:
        return tr("No unit needs a new post: all stand as in “{name}”.", name=start_name)
    if not count:
        return tr("Consider keeping “{name}”: these posts are not clearly faster.", name=start_name)
    if steps.redraws_beats:
        how_far = required_line(steps)
    elif count == total:
        how_far = tr_count("Take the {n} step.", "Take all {n} steps.", total)
    else:
        how_far = tr_count(
            "Take the first step of {total}.",
            "Take the first {n} steps of {total}.",
            count,
            total=total,
        )
    return f"{how_far} {outcome_line(steps, count)}"


def outcome_line(steps: Steps, count: int) -> str:
    """What the first `count` steps do. Empty if their figures were not worked out."""
    if not (figures := steps.after(count)):
        return ""
    values = {
        "before": minutes(steps.start.mean_response_min),
        "after": minutes(figures.mean_response_min),
    }
    share = steps.share_of_gain(count)
    if share is not None and share > 0 and count < len(steps.steps):
        line = tr(
            "Mean response goes from {before} to {after}, which is {share:.0%} of the whole gain.",
            share=share,
            **values,
        )
    else:
        line = tr("Mean response goes from {before} to {after}.", **values)
    if not (steps.goal.feasible and steps.goal.problem.has_targets):
        return line
    if not figures.feasible:
        return f"{line} {tr('That misses a target, which the whole plan meets.')}"
    return line if steps.start.feasible else f"{line} {tr('That meets the targets.')}"


def step_notes(steps: Steps) -> Iterator[str]:
    """What the table does not explain by itself."""
    if not steps.steps:
        return
    if steps.redraws_beats:
        yield tr("The new beats apply from the first step. The report says if they are worth it.")
    else:
        yield tr("★ marks where further steps stop being worth it.")
        if steps.required:
            yield required_line(steps)
    if steps.steps[-1].plan != steps.goal.plan:
        yield tr("Units keep their call signs, so some posts have other names than in the plan.")


def required_line(steps: Steps) -> str:
    """Which steps cannot be left out, and why."""
    if steps.redraws_beats:
        return tr("New beats are taken up whole, with all their posts.")
    return tr_count(
        "The first step follows from the roster, a pin, a beat or a rule, and cannot be left out.",
        "The first {n} steps follow from the roster, pins, beats or rules, and cannot be left out.",
        steps.required,
    )


def balance_line(redrawing: Redrawing) -> str:
    return tr(
        "The most uneven beat goes from {before:.0%} to {after:.0%} off an equal share.",
        before=redrawing.before.worst_imbalance,
        after=redrawing.after.worst_imbalance,
    )


def tradeoff_line(redrawing: Redrawing) -> str:
    """The gain in balance, beside the cost in time."""
    travel = tr(
        "Mean travel from the beats' centres goes from {before} to {after}.",
        before=minutes(redrawing.before.mean_travel_min),
        after=minutes(redrawing.after.mean_travel_min),
    )
    return f"{balance_line(redrawing)} {travel}"


def transfer_table(redrawing: Redrawing) -> list[list[str]]:
    """The heads, and a row for each piece of land that changes beat."""
    rows = (
        [each.from_unit or NO_FIGURE, each.to_unit, land_name(redrawing, each)]
        for each in redrawing.transfers
    )
    return [[tr("Beat today"), tr("New beat"), tr("Where")], *rows]


def land_name(redrawing: Redrawing, transfer: Transfer) -> str:
    """By its streets, after the names of its zones if those are the station's own."""
    match transfer.streets:
        case [*others, last] if others:
            where = tr("Between {streets} and {last}", streets=", ".join(others), last=last)
        case _:
            where = tr("Around {place}", place=redrawing.problem.network.place(transfer.corner))
    zones = (redrawing.beats.zoning.zones[zone] for zone in transfer.zones)
    names = ", ".join(zone.name for zone in zones if zone.name and not is_block(zone))
    return f"{where} ({names})" if names else where
