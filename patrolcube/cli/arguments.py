"""The commands, and their own options. Scripts rely on these names: add to them, rename none."""

from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from patrolcube.api.studies import METHODS
from patrolcube.cli import beats_command, review_command, staff_command, values
from patrolcube.cli.parser import Add, Parser, section
from patrolcube.cli.project_arguments import add_project_options
from patrolcube.cli.tonight_options import add_event_options, add_roll_call_options
from patrolcube.solver.report_setup import Reader
from patrolcube.solver.search_choice import SEARCHES, STARTS
from patrolcube.version import VERSION
from patrolcube.wording.words import tr


def parse(arguments: Sequence[str]) -> Namespace:
    """Read the command and its options. With no command, it is "window"."""
    parser = _parser()
    _, others = _language_parser().parse_known_args(arguments)
    first = others[0] if others else None
    if first in ("-h", "--help", "--version"):
        return parser.parse_args(arguments)
    if first not in _commands():
        return parser.parse_args(["window", *arguments])
    at = arguments.index(first)  # --language and --miles may come before the command
    return parser.parse_args([first, *arguments[:at], *arguments[at + 1 :]])


def parse_language(arguments: Sequence[str]) -> Namespace:
    """Read only --language and --miles, so that help and errors can follow them."""
    return _language_parser().parse_known_args(arguments)[0]


def _parser() -> Parser:
    purpose = tr(
        "Tells a police station where to post its units. With no command, opens the window."
    )
    more = tr("“patrolcube COMMAND --help” lists a command's options.")
    parser = Parser(prog="patrolcube", description=purpose, epilog=more)
    add = _add_general(parser)
    add(
        "--version", None, tr("show the version"), action="version", version=f"PatrolCube {VERSION}"
    )
    commands = parser.add_subparsers(title=tr("commands"), dest="command", metavar="COMMAND")
    key = tr(
        "An option that is not given keeps the project's value, or takes the default shown in "
        "brackets. MIN is minutes. SHARE is a fraction: type 0.9 for 90%."
    )
    for name, (purpose, groups) in _commands().items():
        usage = f"patrolcube {name} [SOURCE] [{tr('options')}]"
        command = commands.add_parser(
            name, help=purpose, description=purpose, usage=usage, epilog=key
        )
        add = _add_general(command)
        source = tr(
            "a street file, a folder of node and edge tables or a project; else the sample town"
        )
        add("source", "SOURCE", source, nargs="?", type=Path)
        for add_options in groups:
            add_options(add)
        add_project_options(command)
    return parser


def _language_parser() -> Parser:
    parser = Parser(prog="patrolcube")
    _add_language(section(parser, ""))
    return parser


def _commands() -> dict[str, tuple[str, list[Callable[[Add], None]]]]:
    """By name: what it does, and the options that are its own."""
    tonight = add_roll_call_options, add_event_options
    return {
        "window": (tr("open the window"), []),
        "inspect": (
            tr("say what was read, repaired and left out"),
            [_add_json, _add_save, add_event_options],
        ),
        "solve": (
            tr("find posts for the units on duty"),
            [
                _add_search,
                _add_plan,
                _add_moves,
                _add_method,
                _add_json,
                _add_save,
                _add_outputs,
                *tonight,
            ],
        ),
        "size": (
            tr("find the fewest units of one type that meet the targets"),
            [_add_type, _add_plan, _add_moves, _add_method, _add_json],
        ),
        "evaluate": (
            tr("work out the figures of a plan"),
            [_add_plan, _add_what_if, _add_method, _add_json, _add_save, _add_outputs, *tonight],
        ),
        "week": (
            tr("work out how the tours do through the week, hour by hour"),
            [_add_duties, _add_week, _add_json, _add_save],
        ),
        "staff": (
            tr("find the tours, officers and rota that the week needs"),
            [_add_duties, staff_command.add_options, _add_json, _add_save],
        ),
        "beats": (
            tr("design balanced beats, one for each unit on duty"),
            [beats_command.add_options, _add_json, _add_save, _add_outputs],
        ),
        "steps": (
            tr("rank the moves from today's posts to the plan's"),
            [_add_plan, _add_steps, _add_json, _add_save],
        ),
        "replay": (tr("run the logged calls through a plan"), [_add_plan, _add_json]),
        "fit": (
            tr("fit the model to the call log, and show its error"),
            [_add_plan, review_command.add_fit_options, _add_json, _add_save],
        ),
        "adopt": (
            tr("record a plan or a duty table as worked from some day, with its forecast"),
            [_add_plan, review_command.add_adoption_options, _add_json, _add_save],
        ),
        "review": (
            tr("hold an adopted plan's forecast against the calls logged since"),
            [review_command.add_review_options, _add_json, _add_save],
        ),
        "rounds": (
            tr("plan patrol rounds through each beat's hot spots"),
            [_add_plan, _add_checking_method, _add_json, _add_save, _add_rounds],
        ),
    }


def _add_general(parser: ArgumentParser) -> Add:
    add = section(parser, tr("options"))
    add("-h --help", None, tr("show this help"), action="help", default=SUPPRESS)
    _add_language(add)
    return add


def _add_language(add: Add) -> None:
    add(
        "--language",
        None,
        tr("the language of messages and reports"),
        choices=("en", "pt_BR", "es"),
    )
    add("--miles", None, tr("show miles and feet; options and JSON stay metric"))


def _add_search(add: Add) -> None:
    add(
        "--search", None, tr("the default search, or the one from the 2016 paper"), choices=SEARCHES
    )
    add("--start", None, tr("where the paper's search starts"), choices=STARTS)
    add("--seconds", "S", tr("a time limit"), type=float)
    add("--remedies", None, tr("list changes that would meet the targets"))
    add("--all-shifts", None, tr("find posts for every shift"))


def _add_type(add: Add) -> None:
    add("--type", "TYPE", tr("the type to count; the others stay on duty"), required=True)


def _add_plan(add: Add) -> None:
    add("--plan", "PLAN.csv", tr("a table of units, in place of the project's plan"), type=Path)
    _add_duties(add)


def _add_duties(add: Add) -> None:
    purpose = tr("a duty table, or the tours that the log shows, in place of the project's shifts")
    add("--duties", "FILE|log", purpose)


def _add_week(add: Add) -> None:
    add("--optimise", None, tr("find posts for all tours together"))
    add("--report", "F.pdf", tr("write the report"), type=Path)
    add("--export", "DUTIES.csv|.xlsx", tr("write the duty table"), type=Path, action="append")


def _add_steps(add: Add) -> None:
    add("--take", "N", tr("with --save: make the plan what the first N steps lead to"), type=int)
    _add_report(add)


def _add_moves(add: Add) -> None:
    add("--max-moves", "K", tr("move at most this many of the plan's units"), type=int)


def _add_what_if(add: Add) -> None:
    purpose = tr("also try other call rates and times on scene, and each unit out of service")
    add("--what-if", None, purpose)


def _add_method(add: Add) -> None:
    purpose = tr(
        "how figures are worked out; jarvis is quick but approximate, and checked picks exact or "
        "simulation; the default is checked where calls wait or the station has rules, else jarvis"
    )
    add("--method", None, purpose, choices=METHODS)


def _add_checking_method(add: Add) -> None:
    purpose = tr("how the units' free time is worked out; checked unless given")
    add("--method", None, purpose, choices=METHODS)


def _add_json(add: Add) -> None:
    add("--json", None, tr("print JSON in place of a table"))


def _add_save(add: Add) -> None:
    add("--save", "F.patrol", tr("write a project file"), type=Path)


def _add_report(add: Add) -> None:
    add("--report", "F.pdf", tr("write the report"), type=Path)
    purpose = tr("whom the report is for; without this, it holds the study and the units' sheets")
    add("--reader", None, purpose, type=Reader, choices=list(Reader))


def _add_outputs(add: Add) -> None:
    _add_report(add)
    purpose = tr("write the posts and figures, the beats or the map")
    add("--export", "F.csv|.xlsx|.geojson|.png", purpose, type=Path, action="append")


def _add_rounds(add: Add) -> None:
    corners = partial(add, type=values.table_or_text)
    corners("--add-places", "CORNERS", tr("corners to stop at even if they have few calls"))
    corners("--strike-places", "CORNERS", tr("corners whose hot spots get no stop"))
    add("--hot-types", "A,B|all", tr("the call types that make hot spots"), type=values.listed)
    _add_report(add)
    add("--export", "F.gpx|.geojson|.csv", tr("write the rounds"), type=Path, action="append")
