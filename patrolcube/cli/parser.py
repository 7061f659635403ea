"""An argparse parser that speaks the user's language, and a short way to declare its options."""

from argparse import Action, ArgumentParser, HelpFormatter
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, NoReturn

from patrolcube.errors import InputError
from patrolcube.wording.words import tr

Add = Callable[..., Action]
"""Takes an option, its placeholder and its help, and then the keywords of `add_argument`."""


class _Formatter(HelpFormatter):
    def add_usage(
        self, usage: str | None, actions: Iterable[Action], groups: Any, prefix: str | None = None
    ) -> None:
        super().add_usage(usage, actions, groups, tr("usage: ") if prefix is None else prefix)


class Parser(ArgumentParser):
    """Takes no abbreviated options, and raises `InputError` where argparse would exit."""

    def __init__(self, **details: Any) -> None:
        super().__init__(**details, add_help=False, allow_abbrev=False, formatter_class=_Formatter)

    def error(self, message: str) -> NoReturn:
        """Refuse what was typed, and point to the help."""
        raise InputError(tr("{message}. See “{prog} --help”.", message=message, prog=self.prog))


def section(parser: ArgumentParser, title: str, description: str | None = None) -> Add:
    """Start a titled part of the help, and return the function that adds options to it."""
    return partial(add_option, parser.add_argument_group(title, description))


def add_option(
    group: Any, option: str, placeholder: str | None, purpose: str, **details: Any
) -> Action:
    """Add an option to a group. With no placeholder, choices or action, it is a switch."""
    if placeholder:
        details["metavar"] = placeholder
    elif "choices" not in details:
        details.setdefault("action", "store_true")
    if details.get("action") == "append":
        details["default"] = []
        purpose = tr("{purpose}; may be repeated", purpose=purpose)
    return group.add_argument(*option.split(), help=purpose.replace("%", "%%"), **details)
