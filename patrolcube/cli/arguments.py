"""What may be typed. Scripts rely on these names: add to them, rename none."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from patrolcube.errors import InputError
from patrolcube.solver.problem import Model
from patrolcube.solver.search.solve import SEARCHES, STARTS
from patrolcube.solver.units import UnitType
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
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, purpose: str) -> ArgumentParser:
        subparser = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        _add_source(subparser)
        _add_settings(subparser)
        return subparser

    command("window", "open the window")
    _add_output(command("inspect", "say what was read, repaired and left out"), figures=False)

    solve = command("solve", "find posts for the units on duty")
    _add_search(solve)
    _add_output(solve)

    evaluate = command("evaluate", "work out the figures of a plan")
    evaluate.add_argument(
        "--plan", type=Path, help="a table of type,corner or type,lon,lat; else the project's plan"
    )
    evaluate.add_argument("--method", choices=["jarvis"], default="jarvis")
    _add_output(evaluate)

    named = arguments and arguments[0] in (*commands.choices, "-h", "--help")
    return parser.parse_args(arguments if named else ["window", *arguments])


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
    add("--model", type=Model, choices=list(Model), help="what to minimise (response)")
    add("--calls-per-hour", type=float, metavar="N", help="(7)")
    add("--on-scene", type=float, metavar="MIN", help="time spent at a call (15)")
    add("--t-max", type=float, metavar="MIN", help="the travel-time target (4)")
    add("--alpha", type=float, help="how often a covered corner has a free unit in time (0.9)")
    add("--beta", type=float, help="how often every corner has one in twice that time (0.5)")
    add("--coverage", type=float, help="the share of calls to cover, 0 to 1 (0.6)")
    add("--tolerance", type=float, help="where Jarvis's iteration ends (1e-6; the paper's is 0.1)")
    add("--seed", type=int, metavar="N", help="the same seed gives the same plan (0)")


def _add_search(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("search").add_argument
    add("--search", choices=SEARCHES, default=SEARCHES[0], help="(%(default)s)")
    add("--start", choices=STARTS, default=STARTS[0], help="for the paper's search (%(default)s)")
    add("--seconds", type=float, metavar="S", help="a time limit")


def _add_output(parser: ArgumentParser, *, figures: bool = True) -> None:
    add = parser.add_argument_group("output").add_argument
    add("--json", action="store_true", help="print JSON in place of a table")
    add("--save", type=Path, metavar="F.patrol", help="write a project file")
    if figures:
        add("--report", type=Path, metavar="F.pdf", help="write the coverage report")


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


def _unit_type(text: str) -> UnitType:
    name, _, speed = text.rpartition("=")
    try:
        speed_kph = float(speed.removesuffix(":foot"))
        return UnitType(name.strip(), speed_kph, on_foot=speed.endswith(":foot"))
    except InputError as error:
        raise ArgumentTypeError(str(error).rstrip(".")) from None
    except ValueError:
        raise ArgumentTypeError(tr("give a name and a speed in km/h, as in van=25")) from None
