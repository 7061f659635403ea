"""Names the options that a command accepts but has no use for, and what the others reset."""

import math
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from patrolcube import read_plan
from patrolcube.api.edits import has_call_sign
from patrolcube.api.files import street_file_columns
from patrolcube.api.studies import CHECKED, checking_method, default_method
from patrolcube.cli.tonight_options import is_roll_call
from patrolcube.cli.week_options import WEEKLY
from patrolcube.io.endings import GIS_ENDINGS, PROJECT_ENDING
from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.evaluation import Method
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.settings import Group
from patrolcube.solver.units import Roster, roster_of, type_label
from patrolcube.wording.of_caveats import week_caveat
from patrolcube.wording.of_edits import barred_units_note, edit_notes
from patrolcube.wording.words import tr


def _options_in(*groups: Group) -> set[str]:
    settings = (*SETTINGS.values(), *PRIORITY_SETTINGS.values())
    return {setting.option for setting in settings if setting.group in groups and setting.option}


_OPTION_BY_DEST = {
    **{path: setting.option for path, setting in SETTINGS.items() if setting.option},
    **{f"priority.{field}": rule.option for field, rule in PRIORITY_SETTINGS.items()},
    "priority.units_per_call": "--units-per-call",
    "priority.types": "--answered-by",
}
"""Any other option is named after its `dest`."""
_COLUMNS = {f"--street-{role}" for role in ("name", "one-way", "speed", "class", "speed-unit")}
_POLYGON_FILES = ("area", "built_up", "demand_areas", "districts", "today", "zones", "from_today")
_REPORT = {"--station", "--town", "--logo", "--paper", "--sections", "--districts", "--backdrop"}
_TODAY = {"--today", "--today-type"}
_ROUNDS = _options_in(Group.ROUNDS)
_POSTS = {"--forbid", "--only-posts", "--motorway-posts", "--posted"}
_TARGETS = _options_in(Group.TARGETS) | {"--max-busy", "--exempt", "--response-target", "--model"}
_SPREAD = _options_in(Group.SERVICE)
_SCENES = _SPREAD | {"--on-scene", "--on-scene-records", "--first-on-scene"}
_QUEUE = {"--calls-per-hour", "--queue", "--dispatch", "--tolerance", "--scatter", "--other-duties"}
_QUEUE |= {"--handling", "--start-delay", "--reserve", "--answered-by"} | _SPREAD
_UNITS = {"--units", "--unit-type", "--call-signs", "--road-speeds", "--avoid-motorways"}
_WORK = _options_in(Group.CALLS, Group.PRIORITY)
_WORK |= {"--units-per-call", "--work-like", "--priorities", "--close", "--seed"}
_DUTY_RULES = {"--called-out-by", "--wind-down"}
_UNUSED_BY = {
    "week": _TARGETS - {"--t-max", "--response-target"},
    "staff": _TARGETS - {"--t-max", "--response-target"} | {"--tolerance"},
    "adopt": _POSTS | _TARGETS | {"--tolerance"},
    "review": _POSTS | _TARGETS | _QUEUE - {"--answered-by", "--dispatch"} | _WORK - {"--close"},
    "solve": set(),
    "size": set(),
    "evaluate": _POSTS,
    "steps": set(),
    "rounds": _POSTS | _TARGETS,
    "fit": _POSTS | _TARGETS | {"--tolerance"},
    "beats": _TARGETS | _QUEUE,
    "replay": _POSTS | _TARGETS - {"--t-max"} | {"--calls-per-hour", "--call-signs", "--tolerance"},
    "inspect": _POSTS | _TARGETS | _QUEUE | _UNITS | _WORK,
}
"""By command, beside the options for the report, today's posts and the rounds."""
_PER_SHIFT = {"--units", "--calls-per-hour", "--speed-factor", "--demand-areas"}


def option_notes(opened: Project, project: Project, options: Namespace) -> list[str]:
    """A sentence on each, given the project before and after the options were applied."""
    typed, roster = _typed(options), _on_duty(project, options)
    notes = [
        *edit_notes(opened, project.edited(roster=roster)),
        barred_units_note(project.problem.service, +Counter(roster)),
        *_unit_notes(opened, project, options, roster),
        *_overruled(opened, project, options, typed),
    ]
    if unused := typed & (_unread(options) | _unused(opened, project, options, roster)):
        notes.append(
            tr(
                "These options change nothing in this run of “{command}”: {options}.",
                command=options.command,
                options=", ".join(sorted(unused)),
            )
        )
    told = " ".join(set(project.warnings) - set(opened.warnings))  # printed as the log's notes
    return [note for note in dict.fromkeys(notes) if note not in told]


def _typed(options: Namespace) -> set[str]:
    """A setting's switch is False if typed with "no-", and any other switch if not typed."""
    return {
        _OPTION_BY_DEST.get(dest, f"--{dest.replace('_', '-')}")
        for dest, value in vars(options).items()
        if value not in (None, []) and (value is not False or dest in _OPTION_BY_DEST)
    }


def _on_duty(project: Project, options: Namespace) -> Roster:
    """A plan table says who is on duty, unless a search is given --units."""
    table = getattr(options, "plan", None)
    if not table or (options.units and options.command in ("solve", "size")):
        return project.roster
    return roster_of(read_plan(table, project.problem, on_note=lambda _: None))


def _unit_notes(
    opened: Project, project: Project, options: Namespace, roster: Roster
) -> Iterator[str]:
    known = [replace(kind, call_signs=()) for kind in opened.problem.unit_types]
    signed, counted = dict(options.call_signs), getattr(options, "type", None)
    changed = (
        kind.name
        for kind in project.problem.unit_types
        if kind.name in signed or replace(kind, call_signs=()) not in known
    )
    if idle := [name for name in changed if not roster.get(name) and name != counted]:
        yield tr(
            "No unit of these types is on duty, so their settings change no figure: {types}. "
            "Put some on duty with --units.",
            types=", ".join(map(type_label, idle)),
        )
    if getattr(options, "plan", None) or options.command not in (
        "evaluate",
        "replay",
        "rounds",
        "steps",
    ):
        return
    if project.plan and (unposted := Counter(roster) - Counter(roster_of(project.plan))):
        yield tr(
            "These units are on duty but have no post, so the figures leave them out: {units}. "
            "Post them with “patrolcube solve”.",
            units=",".join(f"{name}={count}" for name, count in unposted.items()),
        )


def _overruled(
    opened: Project, project: Project, options: Namespace, typed: set[str]
) -> Iterator[str]:
    """Where one option undoes another, or what the project held."""
    service = opened.problem.service
    if options.work_like and not (service.is_plain or service.is_fitted):
        yield tr("--work-like replaces every rule that the project had, except its targets.")
    if options.demand_areas not in (None, "none") and project.shift.period.demand.from_log:
        yield tr("The call log says where calls arise. --demand-areas only stands in for it.")
    yield from _duty_notes(opened, project, options)
    if per_shift := typed & _reaching_one_of_many(project, options):
        yield tr(
            "These options reach only the shift “{shift}”: {options}. Choose it with --shift.",
            shift=project.shift.name,
            options=", ".join(sorted(per_shift)),
        )
    if table := getattr(options, "plan", None):
        if options.units and options.command not in ("solve", "size"):
            yield tr("--units changes nothing, as --plan says who is on duty.")
        plan = read_plan(table, project.problem, on_note=lambda _: None)
        signs = dict(options.call_signs)
        if any(has_call_sign(u) and u.name not in signs.get(u.type, [u.name]) for u in plan):
            yield tr("--call-signs does not rename the units that --plan names.")


def _reaching_one_of_many(project: Project, options: Namespace) -> set[str]:
    """The options that change only one of the shifts that the command works on."""
    if options.command not in WEEKLY:
        reaching = _PER_SHIFT if getattr(options, "all_shifts", False) else set()
    elif len(project.station.tours) == 1:
        reaching = set()
    else:
        reaching = _PER_SHIFT if len(project.station.periods) > 1 else {"--units"}
    told_apart = options.add_shift or (options.command in WEEKLY and options.duties)
    return reaching - {"--units"} if told_apart else reaching


def _duty_notes(opened: Project, project: Project, options: Namespace) -> Iterator[str]:
    tours, rules = project.station.tours, project.station.duty_rules
    if rules != opened.station.duty_rules and rules.wind_down_min and not rules.called_out_by:
        yield tr("With no --called-out-by, a unit takes no call at all in its last minutes.")
    if not getattr(options, "duties", None):
        return
    if options.units and options.command not in ("solve", "size"):
        yield tr("--units changes nothing, as --duties says who is on duty.")
    if options.command in (*WEEKLY, "fit") or getattr(options, "all_shifts", False):
        return
    if len(tours) > 1 and not options.shift:
        yield tr(
            "This is for the tour {tour}. Choose another with --shift: {others}.",
            tour=project.shift.label,
            others=", ".join(name for name in project.shift_names if name != project.shift.name),
        )
    if options.command not in ("solve", "evaluate"):  # which say so after their figures
        yield week_caveat(project)


def _unread(options: Namespace) -> set[str]:
    """The options that say how to read a kind of file, where there is no such file."""
    given, source = vars(options), options.source
    files = [*options.backdrop, *(given.get(dest) for dest in _POLYGON_FILES)]
    unread = set() if set(files) - {None, "none", "auto"} else {"--area-crs"}
    if source is None or source.suffix.lower() == PROJECT_ENDING:
        unread |= {"--crs", "--service-roads"} | _COLUMNS
        unread |= set() if options.calls or options.add_calls else {"--encoding"}
    elif _typed(options) & _COLUMNS and not street_file_columns(source, encoding=options.encoding):
        unread |= _COLUMNS
    return unread


def _unused(opened: Project, project: Project, options: Namespace, roster: Roster) -> set[str]:
    """The options that reach neither what the command prints nor any file that it writes."""
    command, given = options.command, vars(options)
    searches_as_paper = (given.get("search") or project.search.search) == "paper"
    unused = set() if searches_as_paper else {"--start"}
    if not given.get("report") or is_roll_call(options):
        unused.add("--reader")
    if command == "window" or given.get("save"):
        return unused
    if given.get("reader") or command in (*WEEKLY, "review"):
        unused.add("--sections")
    if command != "rounds" and not (given.get("report") and project.rounds.printed):
        unused |= _ROUNDS
    if given.get("report"):
        return unused
    unused |= _UNUSED_BY[command] | _REPORT
    if command not in (*WEEKLY, "fit", "adopt", "review") and not given.get("all_shifts"):
        unused |= _DUTY_RULES
    if command in ("replay", "beats", "inspect"):
        unused.add("--hourly-rates")
    elif command not in (*WEEKLY, "adopt") and options.hourly_rates == "typical":
        unused.add("--hourly-rates")  # it leaves each shift's mean as it was
    if command == "week" and not options.optimise and all(t.plan for t in project.station.tours):
        unused |= _POSTS | {"--tolerance"}
    if command == "replay":
        unused |= _told_by_log(project)
    if command == "beats" and _is_alike_for_beats(opened.problem, project.problem):
        unused |= {"--work-like", "--priorities", "--units-per-call"}
    if command == "rounds" and not project.calls:
        unused.add("--hot-streets")
        unused |= set() if _has_places(project, options) else {"--round-stop", "--alternatives"}
    if command in ("replay", "beats") and project.problem.service.is_plain:
        unused.add("--priorities")
    if not _needs_today(project, options):
        unused |= _TODAY
    exports = {path.suffix.lower() for path in given.get("export", ())}
    if ".png" in exports:
        unused.remove("--backdrop")
    if (".xlsx" in exports and command not in WEEKLY) or (
        command == "inspect" and not options.json
    ):
        unused.remove("--town")
    return unused if exports else unused | _unseen_by_method(project, options, roster)


def _told_by_log(project: Project) -> set[str]:
    """A replay draws from the settings only what the log lacks."""
    if not (log := project.calls and project.calls.public):
        return set()
    scenes = set() if np.isnan(log.on_scene_min).any() else _SCENES
    places = set() if (log.corner == UNPLACED).any() else {"--smooth", "--demand-areas"}
    nothing_drawn = scenes and places and project.problem.service.is_plain
    return scenes | places | ({"--seed"} if nothing_drawn else set())


def _is_alike_for_beats(before: Problem, after: Problem) -> bool:
    """Of the station's rules, beats go only by the mean speed and the mean time on scene."""
    same_speed = math.isclose(before.mean_slowness, after.mean_slowness)
    return same_speed and math.isclose(before.request_on_scene_min, after.request_on_scene_min)


def _has_places(project: Project, options: Namespace) -> bool:
    """Whether a round could have anywhere to stop."""
    return bool(project.calls or project.rounds.added or options.add_places)


def _needs_today(project: Project, options: Namespace) -> bool:
    """A fit and a fitted project go by today's posts, and own-beat dispatch may adopt its beats."""
    are_beats = Path(options.today or "").suffix.lower() in GIS_ENDINGS
    adopted = are_beats and getattr(options, "problem.dispatch") is not None
    is_fitted = project.problem.service.is_fitted
    uses = ("fit", "solve", "size", "evaluate") if is_fitted else ("fit",)
    return adopted or options.command in (*uses, "steps", "staff")


def _unseen_by_method(project: Project, options: Namespace, roster: Roster) -> set[str]:
    problem, command = project.problem, options.command
    if command not in ("solve", "size", "evaluate", "rounds"):
        return set()
    method = options.method or (CHECKED if command == "rounds" else default_method(problem))
    method = checking_method(problem, sum(roster.values())) if method == CHECKED else method
    searches = _has_places(project, options) if command == "rounds" else command != "evaluate"
    unseen = set() if method == Method.JARVIS or searches else {"--tolerance"}
    if method == Method.JARVIS or (method == Method.EXACT and problem.service.is_plain):
        unseen |= set() if searches else {"--seed"}
        unseen |= {"--priorities"} if problem.service.is_plain else set()
    return unseen
