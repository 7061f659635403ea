"""What may be typed. Scripts rely on these names: add to them, rename none."""

from argparse import (
    SUPPRESS,
    Action,
    ArgumentParser,
    BooleanOptionalAction,
    HelpFormatter,
    Namespace,
)
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

from patrolcube.cli import beats, values
from patrolcube.errors import InputError
from patrolcube.solver.call_options import ROLES
from patrolcube.solver.priority import PRIORITY_SETTINGS
from patrolcube.solver.project import SETTINGS
from patrolcube.solver.queueing.methods import METHODS
from patrolcube.solver.report_setup import Paper, Section
from patrolcube.solver.search_choice import SEARCHES, STARTS
from patrolcube.solver.settings import Group, Measure, Setting
from patrolcube.solver.starting_points import StartingPoint
from patrolcube.solver.units import PostZone, split_call_signs
from patrolcube.version import VERSION
from patrolcube.words import tr

Add = Callable[..., Action]
"""Takes an option, its placeholder and its help, and then the keywords of `add_argument`."""
_PLACEHOLDERS = {Measure.MINUTES: "MIN", Measure.SHARE: "SHARE", Measure.WHOLE: "N"}


class _Formatter(HelpFormatter):
    def add_usage(
        self, usage: str | None, actions: Iterable[Action], groups: Any, prefix: str | None = None
    ) -> None:
        super().add_usage(usage, actions, groups, tr("usage: ") if prefix is None else prefix)


class _Parser(ArgumentParser):
    def __init__(self, **details: Any) -> None:
        super().__init__(**details, add_help=False, allow_abbrev=False, formatter_class=_Formatter)

    def error(self, message: str) -> NoReturn:
        raise InputError(tr("{message}. See “{prog} --help”.", message=message, prog=self.prog))


def parse(arguments: Sequence[str]) -> Namespace:
    purpose = tr(
        "Tells a police station where to post its units. With no command, opens the window."
    )
    parser = _Parser(prog="patrolcube", description=purpose)
    add = _add_general(parser)
    add(
        "--version", None, tr("show the version"), action="version", version=f"PatrolCube {VERSION}"
    )
    commands = parser.add_subparsers(title=tr("commands"), dest="command", metavar="COMMAND")
    for name, (purpose, groups) in _commands().items():
        usage = f"patrolcube {name} [SOURCE] [{tr('options')}]"
        command = commands.add_parser(name, help=purpose, description=purpose, usage=usage)
        add = _add_general(command)
        source = tr(
            "a street file, a folder of node and edge tables or a project; else the sample town"
        )
        add("source", "SOURCE", source, nargs="?", type=Path)
        for add_options in groups:
            add_options(add)
        _add_project_options(command)
    named = arguments and arguments[0] in (*commands.choices, "-h", "--help", "--version")
    return parser.parse_args(arguments if named else ["window", *arguments])


def parse_language(arguments: Sequence[str]) -> Namespace:
    """Read --language and --miles first, so that help and errors can follow them."""
    parser = _Parser(prog="patrolcube")
    _add_language(_section(parser, ""))
    return parser.parse_known_args(arguments)[0]


def _commands() -> dict[str, tuple[str, list[Callable[[Add], None]]]]:
    """By name: what it does, and the options that are its own."""
    return {
        "window": (tr("open the window"), []),
        "inspect": (tr("say what was read, repaired and left out"), [_add_json, _add_save]),
        "solve": (
            tr("find posts for the units on duty"),
            [_add_search, _add_plan, _add_moves, _add_method, _add_json, _add_save, _add_outputs],
        ),
        "size": (
            tr("find the fewest units of one type that meet the targets"),
            [_add_type, _add_plan, _add_moves, _add_method, _add_json],
        ),
        "evaluate": (
            tr("work out the figures of a plan"),
            [_add_plan, _add_what_if, _add_method, _add_json, _add_save, _add_outputs],
        ),
        "beats": (
            tr("design balanced beats, one for each unit on duty"),
            [beats.add_options, _add_json, _add_save, _add_outputs],
        ),
        "replay": (tr("run the logged calls through a plan"), [_add_plan, _add_json]),
        "fit": (
            tr("fit the model to the call log, and show its error"),
            [_add_plan, _add_json, _add_save],
        ),
        "rounds": (
            tr("plan patrol rounds through each beat's hot spots"),
            [_add_plan, _add_method, _add_json, _add_save, _add_rounds],
        ),
    }


def _section(parser: ArgumentParser, title: str, description: str | None = None) -> Add:
    return partial(_add, parser.add_argument_group(title, description))


def _add(group: Any, option: str, placeholder: str | None, purpose: str, **details: Any) -> Action:
    """With no placeholder and no other action, the option is a switch."""
    if placeholder:
        details["metavar"] = placeholder
    elif "choices" not in details:
        details.setdefault("action", "store_true")
    if details.get("action") == "append":
        details["default"] = []
        purpose = tr("{purpose}; may be repeated", purpose=purpose)
    return group.add_argument(*option.split(), help=purpose.replace("%", "%%"), **details)


def _add_general(parser: ArgumentParser) -> Add:
    add = _section(parser, tr("options"))
    add("-h --help", None, tr("show this help"), action="help", default=SUPPRESS)
    _add_language(add)
    return add


def _add_language(add: Add) -> None:
    add("--language", None, tr("of messages and reports"), choices=("en", "pt_BR", "es"))
    add("--miles", None, tr("show miles and feet; options and JSON stay metric"))


def _add_search(add: Add) -> None:
    add("--search", None, tr("which search to use"), choices=SEARCHES)
    add("--start", None, tr("where the paper's search starts"), choices=STARTS)
    add("--seconds", "S", tr("a time limit"), type=float)
    add("--remedies", None, tr("list what would meet the targets"))
    add("--all-shifts", None, tr("find posts for every shift"))


def _add_type(add: Add) -> None:
    add("--type", "TYPE", tr("the type to count; the others stay on duty"), required=True)


def _add_plan(add: Add) -> None:
    add("--plan", "PLAN.csv", tr("a table of units, in place of the project's plan"), type=Path)


def _add_moves(add: Add) -> None:
    add("--max-moves", "K", tr("move at most this many of the plan's units"), type=int)


def _add_what_if(add: Add) -> None:
    add("--what-if", None, tr("also with other loads, and with each unit out of service"))


def _add_method(add: Add) -> None:
    add("--method", None, tr("how figures are worked out; jarvis unless given"), choices=METHODS)


def _add_json(add: Add) -> None:
    add("--json", None, tr("print JSON in place of a table"))


def _add_save(add: Add) -> None:
    add("--save", "F.patrol", tr("write a project file"), type=Path)


def _add_outputs(add: Add) -> None:
    add("--report", "F.pdf", tr("write the report"), type=Path)
    purpose = tr("write the posts and figures, the beats or the map")
    add("--export", "F.csv|.xlsx|.geojson|.png", purpose, type=Path, action="append")


def _add_rounds(add: Add) -> None:
    corners = partial(add, type=values.table_or_text)
    corners("--add-places", "CORNERS", tr("corners to stop at whatever their calls"))
    corners("--strike-places", "CORNERS", tr("corners whose hot spots get no stop"))
    add("--report", "F.pdf", tr("write the report"), type=Path)
    add("--export", "F.gpx|.geojson|.csv", tr("write the rounds"), type=Path, action="append")


def _add_project_options(parser: ArgumentParser) -> None:
    """Those that every command takes. What is not given stays as the project has it."""
    _add_units(_section(parser, tr("Units")))
    for group in Group:
        add = _section(parser, group.title)
        for setting in SETTINGS.values():
            if setting.group == group and setting.option:
                _add_setting(add, setting)
        if group == Group.CALLS:
            add(
                "--priorities",
                "A=1,B=3",
                tr("shares of the calls, the most urgent first"),
                type=values.priorities,
            )
        if group == Group.SERVICE:
            add("--on-scene-records", "FILE", tr("a table of minutes on scene"), type=Path)
        if group == Group.STATION:
            _add_ways_of_working(add)
        if group == Group.PRIORITY:
            _add_priority_rules(add)
    _add_streets(_section(parser, tr("Streets")))
    _add_area(_section(parser, tr("Area and closures")))
    _add_calls(parser)
    _add_shifts(_section(parser, tr("Shifts")))
    corners = tr("CORNERS is ids with commas between, a table of corner or lon,lat, or “none”")
    _add_rules(_section(parser, tr("Rules"), corners))
    _add_report(_section(parser, tr("Report")))


def _add_setting(add: Add, setting: Setting) -> None:
    purpose = f"{setting.label.translated}. {setting.help.translated} [{setting.default}]"
    if setting.limits:
        number = int if setting.measure == Measure.WHOLE else float
        placeholder = _PLACEHOLDERS.get(setting.measure, "X")
        add(setting.option, placeholder, purpose, dest=setting.path, type=number)
    elif isinstance(setting.default, bool):
        add(
            setting.option,
            None,
            setting.help.translated,
            dest=setting.path,
            action=BooleanOptionalAction,
        )
    else:
        kind = type(setting.default)
        add(
            setting.option,
            None,
            purpose,
            dest=setting.path,
            type=kind,
            choices=list(setting.choices),
        )


def _add_ways_of_working(add: Add) -> None:
    purpose = tr("assume typical delays, backups and other duties")
    add("--work-like", None, purpose, type=StartingPoint, choices=list(StartingPoint))
    purpose = tr("their share of the time that calls leave, and the mean length of one")
    add("--other-duties", "SHARE:MINUTES", purpose, type=values.other_duties)


def _add_priority_rules(add: Add) -> None:
    """Each option's `dest` is the field of `Priority` that it sets."""

    def add_rule(option: str, field: str, shape: str, purpose: str, read: Any) -> None:
        details = {"type": partial(values.for_priority, read), "action": "append"}
        add(option, f"[PRIORITY=]{shape}", purpose, dest=f"priority.{field}", **details)

    purpose = tr("the shares of calls that need 1, 2, 3… units")
    add_rule("--units-per-call", "units_per_call", "60,30,10", purpose, values.numbers)
    purpose = tr("the unit types that may answer, or all")
    add_rule("--answered-by", "types", "TYPE,...", purpose, values.type_names)
    for field, rule in PRIORITY_SETTINGS.items():
        purpose = f"{rule.label.translated}. {rule.help.translated}".rstrip(".")
        number = int if rule.measure == Measure.WHOLE else float
        add_rule(rule.option, field, _PLACEHOLDERS.get(rule.measure, "X"), purpose, number)


def _add_units(add: Add) -> None:
    add("--units", "TYPE=N,...", tr("who is on duty, as in foot=7,car=7"), type=values.roster)
    purpose = tr("add or change a unit type; :foot lets it take paths and ignore one-way rules")
    add("--unit-type", "NAME=KPH[:foot]", purpose, type=values.unit_type, action="append")
    purpose = tr("the station's own names for units of a type")
    add("--call-signs", "TYPE=A,B", purpose, type=values.call_signs, action="append")
    add("--road-speeds", "TYPE,...", tr("the types that follow road speeds, or none"))
    add("--avoid-motorways", "TYPE,...", tr("the types that keep off motorways, or none"))
    zones = f"TYPE={'|'.join(PostZone)}"
    add("--posted", zones, tr("where a type may be posted"), type=values.post_zone, action="append")


def _add_streets(add: Add) -> None:
    add("--crs", "CRS", tr("the streets' coordinate system, such as EPSG:31983"))
    add("--service-roads", None, tr("keep alleys, driveways and car parks"))
    for role in ("name", "one-way", "speed", "class"):
        add(f"--street-{role}", "COLUMN", tr('correct the guess at this column; "" for none'))
    add("--street-speed-unit", None, tr("for speeds that name no unit"), choices=("kph", "mph"))
    add("--encoding", "NAME", tr("of the text in street files and call logs, such as cp850"))


def _add_area(add: Add) -> None:
    add("--area", "FILE", tr("polygons of the area of responsibility, or none"))
    add("--built-up", "auto|none|FILE", tr("the town, as against its outskirts"))
    purpose = tr("water, parks, railways, districts or police stations for the map, or none")
    add("--backdrop", "FILE", purpose, action="append")
    add("--area-crs", "CRS", tr("for polygon files that name no coordinate system"))
    purpose = tr("close a street, to all or some unit types; none reopens all")
    add("--close", "STREET[:TYPE,...]", purpose, action="append")
    add("--demand-areas", "FILE", tr("polygons with counts or population, or none"))
    add("--demand-column", "NAME", tr("the column of --demand-areas to use"))


def _add_calls(parser: ArgumentParser) -> None:
    group = parser.add_argument_group(tr("Call log"))
    add = partial(_add, group)
    log = partial(_add, group.add_mutually_exclusive_group(), type=Path, action="append")
    log("--calls", "FILE", tr("gives the demand, rate, priorities and time on scene"))
    log("--add-calls", "FILE", tr("add to the project's calls, read as those were"))
    add("--calls-crs", "CRS", tr("the calls' coordinate system, such as EPSG:31983"))
    purpose = tr("keep only these rows; COL!=V leaves rows out")
    add("--calls-filter", "COL=V1,V2", purpose, type=values.row_filter, action="append")
    purpose = tr("correct a guess; ROLE= uses no column; roles: {roles}", roles=", ".join(ROLES))
    add("--calls-column", "ROLE=COL", purpose, type=values.column_role, action="append")
    order = partial(
        _add, group.add_mutually_exclusive_group(), dest="day_first", action="store_const"
    )
    order("--day-first", None, tr("03/04 is 3 April"), const=True)
    order("--month-first", None, tr("03/04 is 4 March"), const=False)
    add("--time-zone", "NAME", tr("the station's, such as America/Toronto, for times in UTC"))
    add(
        "--priority-order",
        "A,B",
        tr("the log's priorities, the most urgent first"),
        type=split_call_signs,
    )
    add("--snap-distance", "METRES", tr("how far a call may lie from its corner"), type=float)
    add("--smooth", "auto|METRES", tr("spread each call along the streets; auto chooses how far"))


def _add_shifts(add: Add) -> None:
    purpose = tr("add a shift, such as “Night=Mon-Fri 22:30-6”; it begins on those days")
    add("--add-shift", "NAME=[DAYS ]FROM-TO", purpose, type=values.shift, action="append")
    add("--shift", "NAME", tr("the shift that the other options apply to"))


def _add_rules(add: Add) -> None:
    corners = partial(add, type=values.table_or_text)
    corners(
        "--exempt", "CORNERS", tr("corners that need not have a unit within twice the target time")
    )
    corners("--forbid", "CORNERS", tr("corners where no unit may be posted"))
    corners("--only-posts", "CORNERS", tr("the only corners where units may be posted"))
    add("--motorway-posts", None, tr("allow posts on motorways"))


def _add_report(add: Add) -> None:
    add(
        "--today",
        "FILE",
        tr("today's posts, to compare with: a table, or beat polygons"),
        type=Path,
    )
    add("--today-type", "TYPE", tr("the type of unit in each of today's beats; car unless given"))
    add("--districts", "FILE", tr("polygons to give results by"), type=Path)
    add("--station", "NAME", tr("printed at the report's head"))
    add("--town", "NAME", tr("printed at the report's head"))
    add("--logo", "PICTURE", tr("printed at the report's head"), type=Path)
    add("--paper", None, tr("the size of the pages"), type=Paper, choices=list(Paper))
    purpose = tr("which to print, of: {known}", known=", ".join(Section))
    add("--sections", "A,B", purpose, type=values.sections)
