"""The options that say how calls are handled."""

from argparse import ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace
from dataclasses import replace
from pathlib import Path

from patrolcube.cli.given import given
from patrolcube.io.durations import read_durations
from patrolcube.solver.project import Project
from patrolcube.solver.service import Priority, Spread
from patrolcube.words import tr


def add_service(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("handling calls (for checked figures)").add_argument
    add("--queue", action=BooleanOptionalAction, help="calls wait when every unit is busy (no)")
    add("--priorities", type=_priorities, metavar="A=1,B=3", help="shares, the most urgent first")
    add("--on-scene-spread", type=Spread, choices=list(Spread), help="(exponential)")
    add("--on-scene-variation", type=float, metavar="X", help="lognormal: deviation over mean (1)")
    add("--on-scene-records", type=Path, metavar="FILE", help="a table of minutes on scene")


def with_service(project: Project, options: Namespace) -> Project:
    problem, warnings = project.problem, project.warnings
    if options.on_scene_records:
        records, notes = read_durations(options.on_scene_records)
        service = replace(problem.service, spread=Spread.RECORDS, records=records)
        problem = replace(problem, service=service, on_scene_min=float(records.minutes.mean()))
        warnings += notes
    chosen = given(
        calls_wait=options.queue,
        priorities=options.priorities,
        spread=options.on_scene_spread,
        variation=options.on_scene_variation,
    )
    problem = replace(problem, service=replace(problem.service, **chosen))
    return replace(project, problem=problem, warnings=warnings)


def _priorities(text: str) -> tuple[Priority, ...]:
    pairs = (part.rpartition("=") for part in text.split(","))
    try:
        return tuple(Priority(name.strip(), float(weight)) for name, _, weight in pairs)
    except ValueError:
        raise ArgumentTypeError(tr("give each priority a share above 0, as in A=1,B=3")) from None
