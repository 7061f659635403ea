"""What the first page advises, drawn from figures that are already known."""

from collections.abc import Iterator

from patrolcube.report.comparison import speed_gain
from patrolcube.report.fixed_beats import redrawn_from
from patrolcube.report.targets import shortfalls
from patrolcube.report.what_if_table import checked_only, harm, margin_line
from patrolcube.solver.advice.changes import far_corners
from patrolcube.solver.analysis.briefs import spoken_name
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.analysis.findings import Findings
from patrolcube.solver.analysis.what_if import Kind
from patrolcube.solver.districting.design import moved_zones
from patrolcube.solver.districting.figures import stored_beats
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr, tr_count

_MOST_POSTS_NAMED = 3


def next_steps(project: Project, findings: Findings) -> list[str]:
    """Which units to move, what to do about missed targets, and how to prepare for a bad day."""
    if project.shift.tour.awaits_units:
        return [tr("Say who is on duty, and optimise again.")]
    planned = findings.evaluation
    today = findings.kept[:1] if project.today else ()
    moves = [_moves(Comparison(before, planned), name) for name, before in today]
    steps = [*_redrawing(project), *moves, *_for_missed_targets(planned), *_for_bad_days(findings)]
    return steps or [tr("Post the units as the map shows.")]


def _redrawing(project: Project) -> Iterator[str]:
    if today := redrawn_from(project):
        count = len(moved_zones(today, stored_beats(project.problem)))
        yield tr_count(
            "Redraw the beats: {n} zone changes beat.",
            "Redraw the beats: {n:,} zones change beat.",
            count,
        )


def _moves(change: Comparison, name: str) -> str:
    before, after, moved = change.before, change.after, change.moved
    if not moved:
        return tr("No unit needs a new post: all stand as in “{name}”.", name=name)
    gains = speed_gain(change) > 0 or (after.feasible and not before.feasible)
    if not gains and len(after.plan) >= len(before.plan):
        return tr("Consider keeping “{name}”: these posts are not clearly faster.", name=name)
    if len(moved) == len(after.plan) > _MOST_POSTS_NAMED:
        return tr("Send all {n} units to the new posts on the map.", n=len(moved))
    if len(moved) > _MOST_POSTS_NAMED:
        return tr(
            "Send {n} of the {units} units to new posts, as the map shows.",
            n=len(moved),
            units=len(after.plan),
        )
    place = after.problem.network.place
    return " ".join(
        tr("Send {unit} to {place}.", unit=spoken_name(unit), place=place(unit.corner))
        for unit in moved
    )


def _for_missed_targets(planned: Evaluation) -> Iterator[str]:
    if planned.overloaded:
        yield tr("Add units: no choice of posts makes up for too few.")
        return
    if planned.unanswered:
        yield tr("Put units on duty that may answer every priority, or ease the reserve.")
        return
    if far := far_corners(planned):
        yield tr_count(
            "Bring a unit nearer to {place}, or exempt that corner if it needs no patrol.",
            "Bring a unit nearer to the corners crossed on the map, or exempt those that need no "
            "patrol.",
            len(far),
            place=planned.problem.network.place(far[0]),
        )
    if shortfalls(planned):
        yield tr("Put more units on duty, or agree on easier targets.")


def _for_bad_days(findings: Findings) -> Iterator[str]:
    planned, cases = findings.evaluation, checked_only(findings.scenarios)
    losses = [case for case in cases if case.kind == Kind.UNIT_OUT and case.evaluation.plan]
    if losses and not planned.overloaded:
        breaking = [case for case in losses if not case.evaluation.feasible]
        left = max(breaking or losses, key=harm).evaluation.plan
        unit = next(unit for unit in planned.plan if unit not in left)
        yield tr("When short of units, fill the post of {unit} first.", unit=spoken_name(unit))
    if planned.feasible and not all(case.evaluation.feasible for case in cases):
        yield f"{tr('Have a spare unit ready.')} {margin_line(planned, cases)}".rstrip()
