"""The report on fixed beats, and on the zones that change beat."""

from collections import defaultdict
from collections.abc import Iterator

from patrolcube.report.blocks import Paragraph, heading
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Cell, Column, Table
from patrolcube.solver.beat_plan import NOBODY, BeatPlan
from patrolcube.solver.districting.design import moved_zones, on_zones
from patrolcube.solver.districting.figures import beat_figures
from patrolcube.solver.project import Project
from patrolcube.wording.words import NO_FIGURE, minutes, tr

_MOST_MOVED_SHARE = 0.2
"""With more, the beats are new ones, and a list of moves would help nobody."""


def fixed_beats(content: ReportContent) -> Iterator[Block]:
    """Each fixed beat's calls and travel, what own-beat dispatch costs, and what is redrawn."""
    evaluation, problem = content.evaluation, content.evaluation.problem
    if not (beats := problem.beat_plan):
        return
    rows: list[list[Cell]] = []
    for index, beat in enumerate(beat_figures(problem).beats):
        weights = problem.shares * (beats.beat_of_corner == index)
        travel_min = weights @ evaluation.travel_min / weights.sum() if weights.any() else None
        zones, share = tr("{n:,}", n=len(beat.zones)), tr("{share:.1%}", share=beat.calls_share)
        rows.append([beat.unit, zones, share, minutes(travel_min)])
    yield heading(tr("Calls and travel by beat"))
    if content.findings.tradeoff:
        yield Paragraph(content.findings.tradeoff.sentence, keep_with_next=True)
    figures = (tr("Zones"), tr("Share of calls"), tr("Mean travel time"))
    yield Table([Column(tr("Unit")), *(Column(name, right=True) for name in figures)], rows)
    if today := redrawn_from(content.project):
        yield from _moves(today, beats)


def redrawn_from(project: Project) -> BeatPlan | None:
    """Today's beats, on the zones of those in use, if these differ from them in a few zones."""
    beats, today = project.problem.beat_plan, project.today_beats
    if not (beats and today):
        return None
    today = on_zones(project.problem, today, beats.zoning)
    few = 0 < len(moved_zones(today, beats)) <= _MOST_MOVED_SHARE * len(beats.beat_of_zone)
    return today if few else None


def _moves(today: BeatPlan, beats: BeatPlan) -> Iterator[Block]:
    """A row for each pair of beats between which zones pass."""
    moved, names = moved_zones(today, beats), defaultdict[tuple[int, int], list[str]](list)
    for zone in moved:
        pair = today.beat_of_zone[zone], beats.beat_of_zone[zone]
        names[pair].append(beats.zoning.zones[zone].name)
    yield heading(tr("Zones that change beat: {count}", count=len(moved)))
    yield Table(
        [Column(tr("Beat today")), Column(tr("New beat")), Column(tr("Zones"))],
        [
            [NO_FIGURE if was == NOBODY else today.units[was], beats.units[now], ", ".join(zones)]
            for (was, now), zones in sorted(names.items())
        ],
    )
