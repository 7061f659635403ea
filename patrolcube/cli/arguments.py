"""What may be typed. Scripts rely on these names: add to them, rename none."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from os.path import isfile
from pathlib import Path
from typing import NoReturn

from patrolcube.cli.area import add_area
from patrolcube.cli.calls import add_calls
from patrolcube.cli.compare import add_compare
from patrolcube.cli.report import add_report
from patrolcube.cli.service import add_service
from patrolcube.cli.shifts import add_shifts
from patrolcube.cli.streets import add_streets
from patrolcube.errors import InputError
from patrolcube.solver.problem import Model
from patrolcube.solver.queueing.methods import METHODS
from patrolcube.solver.search_choice import SEARCHES, STARTS
from patrolcube.solver.units import PostZone, UnitType, split_call_signs
from patrolcube.version import VERSION
from patrolcube.words import tr


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(tr("{message}. See “{prog} --help”.", message=message, prog=self.prog))


def parse(arguments: Sequence[str]) -> Namespace:
    parser = _Parser(
        prog="patrolcube",
        description="Tells a police station where to post its units. "
        "With no command, opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"PatrolCube {VERSION}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, purpose: str) -> ArgumentParser:
        subparser = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        _add_source(subparser)
        _add_settings(subparser)
        add_streets(subparser)
        add_area(subparser)
        add_calls(subparser)
        add_shifts(subparser)
        add_compare(subparser)
        add_report(subparser)
        _add_language(subparser)
        add_service(subparser)
        _add_rules(subparser)
        return subparser

    command("window", "open the window")
    _add_output(command("inspect", "say what was read, repaired and left out"), figures=False)

    solve = command("solve", "find posts for the units on duty")
    _add_search(solve)
    _add_present_plan(solve)
    solve.add_argument("--remedies", action="store_true", help="list what would meet the targets")
    solve.add_argument("--all-shifts", action="store_true", help="find posts for every shift")
    _add_output(solve)

    size = command("size", "find the fewest units of one type that meet the targets")
    size.add_argument("--type", required=True, help="the type to count; the others stay on duty")
    _add_present_plan(size)
    _add_json(size)

    evaluate = command("evaluate", "work out the figures of a plan")
    evaluate.add_argument(
        "--plan", type=Path, help="a table of type,corner or type,lon,lat; else the project's plan"
    )
    evaluate.add_argument("--what-if", action="store_true", help="other loads, and each unit out")
    for judging in (solve, size, evaluate):
        judging.add_argument(
            "--method", choices=METHODS, help="“checked” picks exact or simulation (jarvis)"
        )
    _add_output(evaluate)

    replay = command("replay", "run the logged calls through a plan")
    replay.add_argument("--plan", type=Path, help="a table of units; else the project's plan")
    _add_json(replay)

    named = arguments and arguments[0] in (*commands.choices, "-h", "--help", "--version")
    return parser.parse_args(arguments if named else ["window", *arguments])


def parse_language(arguments: Sequence[str]) -> Namespace:
    """Ahead of the rest, so that complaints about the rest are in that language."""
    parser = _Parser(prog="patrolcube", add_help=False, allow_abbrev=False)
    _add_language(parser)
    return parser.parse_known_args(arguments)[0]


def _add_language(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("wording").add_argument
    add("--language", choices=("en", "pt_BR", "es"), help="(en; for the window, as last chosen)")
    add("--miles", action="store_true", help="show miles and feet; options and JSON stay metric")


def _add_source(parser: ArgumentParser) -> None:
    parser.add_argument(
        "source",
        nargs="?",
        type=Path,
        metavar="SOURCE",
        help="a street file, a folder of node and edge tables or a project; else the sample town",
    )
    add = parser.add_argument_group("reading").add_argument
    add("--crs", help="the streets' coordinate system, such as EPSG:31983")
    add("--service-roads", action="store_true", help="keep alleys, driveways and car parks")


def _add_settings(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("settings (default: the project's, or as shown)").add_argument
    add("--units", type=_roster, metavar="TYPE=N,...", help="who is on duty (foot=7,car=7)")
    add(
        "--unit-type",
        type=_unit_type,
        action="append",
        default=[],
        metavar="NAME=KPH[:foot]",
        help="add or change a unit type; :foot lets it take paths and ignore one-way rules",
    )
    add(
        "--call-signs",
        type=_call_signs,
        action="append",
        default=[],
        metavar="TYPE=A,B",
        help="the station's own names for units of a type; may be repeated",
    )
    add("--model", type=Model, choices=list(Model), help="what to minimise (response)")
    add("--calls-per-hour", type=float, metavar="N", help="(7)")
    add("--on-scene", type=float, metavar="MIN", help="time spent at a call (15)")
    add("--t-max", type=float, metavar="MIN", help="the travel-time target (4)")
    add("--alpha", type=float, help="how often a covered corner has a free unit in time (0.9)")
    add("--beta", type=float, help="how often every corner has one in twice that time (0.5)")
    add("--coverage", type=float, help="the share of calls from covered corners, 0 to 1 (0.6)")
    add("--reached", type=float, metavar="SHARE", help="of calls, to reach in time (0: no target)")
    add("--max-busy", type=float, metavar="SHARE", help="the highest workload of any unit (1)")
    add("--tolerance", type=float, help="where Jarvis's iteration ends (1e-6; the paper's is 0.1)")
    add("--seed", type=int, metavar="N", help="the same seed gives the same plan (0)")


def _add_rules(parser: ArgumentParser) -> None:
    group = parser.add_argument_group(
        "rules", "CORNERS is ids with commas between, a table of corner or lon,lat, or “none”"
    )
    for option, purpose in (
        ("--exempt", "corners that need not have a unit within twice the target time"),
        ("--forbid", "corners where no unit may be posted"),
        ("--only-posts", "the only corners where units may be posted"),
    ):
        group.add_argument(option, type=_table_or_text, metavar="CORNERS", help=purpose)
    group.add_argument("--motorway-posts", action="store_true", help="allow posts on motorways")
    group.add_argument(
        "--posted",
        type=_post_zone,
        action="append",
        default=[],
        metavar=f"TYPE={'|'.join(PostZone)}",
        help="where a type may be posted; may be repeated (for a street file, foot=busiest)",
    )
    group.add_argument(
        "--avoid-motorways", metavar="TYPE,...", help="the types that keep off them, or none (foot)"
    )


def _add_present_plan(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("the present plan (default: the project's)").add_argument
    add("--plan", type=Path, help="a table of units; those with “yes” under “pinned” stay put")
    add("--max-moves", type=int, metavar="K", help="move at most this many of its units")


def _add_search(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("search").add_argument
    add("--search", choices=SEARCHES, help="(best)")
    add("--start", choices=STARTS, help="for the paper's search (tabu)")
    add("--seconds", type=float, metavar="S", help="a time limit")


def _add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON in place of a table")


def _add_output(parser: ArgumentParser, *, figures: bool = True) -> None:
    _add_json(parser)
    add = parser.add_argument_group("files to write").add_argument
    add("--save", type=Path, metavar="F.patrol", help="write a project file")
    if figures:
        add("--report", type=Path, metavar="F.pdf", help="write the coverage report")
        add(
            "--export",
            type=Path,
            action="append",
            metavar="F.csv|.xlsx|.geojson|.png",
            help="write the posts and figures, the beats or the map; may be repeated",
        )


def _table_or_text(text: str) -> Path | str:
    # Unlike Path.is_file, this does not raise when a list of ids is too long for a file name.
    return Path(text) if isfile(text) else text  # noqa: PTH113


def _roster(text: str) -> dict[str, int]:
    roster: dict[str, int] = {}
    for part in text.split(","):
        name, _, count = (word.strip() for word in part.rpartition("="))
        if not name or name in roster or not count.isdecimal():
            raise ArgumentTypeError(
                tr("name each type once, with a whole number, as in foot=7,car=7")
            )
        roster[name] = int(count)
    return roster


def _call_signs(text: str) -> tuple[str, tuple[str, ...]]:
    type_name, equals, signs = text.partition("=")
    if not equals:
        raise ArgumentTypeError(tr("give a type and its call signs, as in car=A1,A2"))
    return type_name.strip(), split_call_signs(signs)


def _post_zone(text: str) -> tuple[str, PostZone]:
    type_name, _, zone = (word.strip() for word in text.rpartition("="))
    if zone not in list(PostZone):
        raise ArgumentTypeError(
            tr("give a type and one of {known}, as in foot=town", known=", ".join(PostZone))
        )
    return type_name, PostZone(zone)


def _unit_type(text: str) -> UnitType:
    name, _, speed = text.rpartition("=")
    try:
        speed_kph = float(speed.removesuffix(":foot"))
        return UnitType(name.strip(), speed_kph, on_foot=speed.endswith(":foot"))
    except InputError as error:
        raise ArgumentTypeError(str(error).rstrip(".")) from None
    except ValueError:
        raise ArgumentTypeError(tr("give a name and a speed in km/h, as in van=25")) from None
