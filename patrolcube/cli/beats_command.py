"""The `beats` command: its options, what it designs and what it prints."""

import json
from argparse import Action, Namespace
from collections.abc import Callable, Sequence
from os.path import exists
from pathlib import Path

from patrolcube.api.beats import (
    BeatDesign,
    Redrawing,
    adopt_beats,
    beat_headings,
    beat_record,
    beats_from_column,
    beats_from_polygons,
    design_beats,
    load_zones,
    stored_beats,
    with_todays_beats,
    zone_label,
)
from patrolcube.cli.as_text import paragraphs, table
from patrolcube.errors import InputError
from patrolcube.io.areas import read_area_table
from patrolcube.solver.beat_plan import NOBODY, Balance, BeatPlan, Zoning
from patrolcube.solver.project import Project
from patrolcube.wording.of_steps import tradeoff_line, transfer_table
from patrolcube.wording.words import tr


def add_options(add: Callable[..., Action]) -> None:
    """Declare the options that only `beats` takes."""
    add("--zones", "FILE", tr("polygons of the reporting zones; else street blocks"), type=Path)
    add("--zone-calls", "COLUMN", tr("the column of --zones with each zone's calls"))
    purpose = tr("how far a beat may be from an equal share; 0.05 unless given")
    add("--balance", "SHARE", purpose, type=float)
    add("--balance-by", None, tr("what beats share equally"), type=Balance, choices=list(Balance))
    purpose = tr("today's beats, to move few zones from: a column of --zones, or polygons")
    add("--from-today", "COLUMN|FILE", purpose)
    add("--seconds", "S", tr("a time limit"), type=float)


def design(project: Project, options: Namespace) -> tuple[BeatDesign, BeatPlan | None]:
    """The design, and the beats of today from which it started."""
    stored, zones = project.problem.beat_plan, _zones(project, options)
    today = _today(project, zones, options)
    if today and not options.units:
        project = adopt_beats(project, today)  # as many units as today
    if today:
        project = with_todays_beats(project, today)
    usual_tolerance = stored.tolerance if stored else BeatPlan.tolerance
    found = design_beats(
        project,
        zones=today.zoning if today else zones,
        tolerance=usual_tolerance if options.balance is None else options.balance,
        balance=options.balance_by or (stored.balance if stored else Balance.CALLS),
        from_today=today,
        seconds=options.seconds,
    )
    return found, today


def as_json(found: BeatDesign, today: BeatPlan | None, options: Namespace) -> str:
    """The designed beats, and the zones that move from today's, for a script."""
    problem, figures = found.project.problem, found.figures
    plan, position = stored_beats(problem), _positions(found.project, options)
    fields = {
        "beats": [
            {
                **beat_record(beat),
                "zones": [position[zone] for zone in beat.zones],
                "type": unit.type,
                "place": problem.network.place(unit.corner),
            }
            for beat, unit in zip(figures.beats, found.project.plan, strict=True)
        ],
        "mean_travel_min": figures.mean_travel_min,
        "worst_imbalance": figures.worst_imbalance,
        "balanced": figures.balanced,
        "balance": plan.tolerance,
        "balance_by": plan.balance,
        "reason": found.reason,
        "moved": [
            {"zone": position[zone], "name": name, "from": before, "to": after}
            for zone, (name, before, after) in zip(found.moved, _moves(found, today), strict=True)
        ],
    }
    return json.dumps(fields, indent=2, allow_nan=False)


def as_text(found: BeatDesign, today: BeatPlan | None) -> str:
    """The designed beats, and the land that changes beat, as tables."""
    figures, network = found.figures, found.project.problem.network
    rows = [
        (
            beat.unit,
            tr("{share:.1%}", share=beat.calls_share),
            tr("{share:.1%}", share=beat.workload_share),
            tr("{number:.2f}", number=beat.mean_travel_min),
            str(beat.pieces),
            str(len(beat.zones)),
            network.place(unit.corner),
        )
        for beat, unit in zip(figures.beats, found.project.plan, strict=True)
    ]
    summary = tr(
        "Calls are {minutes:.2f} min from the centre of their beat, on average. "
        "Every beat is within {worst:.1%} of an equal share.",
        minutes=figures.mean_travel_min,
        worst=figures.worst_imbalance,
    )
    redrawing = Redrawing(found.project.problem, today) if today and found.moved else None
    return paragraphs(
        table([(*beat_headings(), tr("Zones"), tr("Post")), *rows]),
        summary,
        found.reason,
        tr("Zones that change beat: {count}", count=len(found.moved)) if today else "",
        tradeoff_line(redrawing) if redrawing else "",
        table(transfer_table(redrawing)) if redrawing else "",
        found.project.problem.demand.caveat,
    )


def _zones(project: Project, options: Namespace) -> Zoning | None:
    if options.zones:
        column, crs = options.zone_calls, options.area_crs
        return load_zones(project, options.zones, calls_column=column, crs=crs)
    if options.zone_calls:
        raise InputError(tr("--zone-calls needs a file. Give it with --zones."))
    stored = project.problem.beat_plan
    return stored.zoning if stored else None


def _today(project: Project, zones: Zoning | None, options: Namespace) -> BeatPlan | None:
    given, crs = options.from_today, options.area_crs
    if given is None:
        return None
    if options.zones and not (Path(given).suffix and exists(given)):  # noqa: PTH110
        return beats_from_column(
            project, options.zones, given, calls_column=options.zone_calls, crs=crs
        )
    return beats_from_polygons(project, given, zones, crs=crs)


def _positions(project: Project, options: Namespace) -> Sequence[int]:
    """By zone: its place in the file, where features with no area are no zones."""
    if options.zones:
        return read_area_table(options.zones, project.problem.network, crs=options.area_crs).rows
    return range(len(stored_beats(project.problem).beat_of_zone))


def _moves(found: BeatDesign, today: BeatPlan | None) -> list[tuple[str, str | None, str | None]]:
    """For each zone that moves: its name, and its beat before and after."""

    def unit_of(plan: BeatPlan | None, zone: int) -> str | None:
        beat = plan.beat_of_zone[zone] if plan else NOBODY
        return plan.units[beat] if plan and beat != NOBODY else None

    plan, network = stored_beats(found.project.problem), found.project.problem.network
    return [
        (zone_label(plan.zoning.zones[z], network), unit_of(today, z), unit_of(plan, z))
        for z in found.moved
    ]
