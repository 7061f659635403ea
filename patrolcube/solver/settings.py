"""A setting is described once, on its field. Its check, widget, option and report line follow."""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, is_dataclass, replace
from enum import Enum, auto
from operator import attrgetter
from typing import Any, TypeVar, get_type_hints

from patrolcube.errors import InputError
from patrolcube.wording.words import Text, tr

Value = TypeVar("Value")
Owner = TypeVar("Owner", bound=Any)


class Measure(Enum):
    """The unit of a number."""

    PLAIN = auto()
    WHOLE = auto()
    MINUTES = auto()
    SHARE = auto()
    """From 0 to 1, and shown in per cent."""


class Group(Enum):
    """Where a setting stands in the window and in `--help`."""

    CALLS = auto()
    TARGETS = auto()
    SERVICE = auto()
    STATION = auto()
    PRIORITY = auto()
    """Each priority has its own value."""
    BEATS = auto()
    ROUNDS = auto()
    PAYROLL = auto()
    """Only the staffing study shows these."""
    ADVANCED = auto()

    @property
    def title(self) -> str:
        return {
            Group.CALLS: tr("Calls"),
            Group.TARGETS: tr("Targets"),
            Group.SERVICE: tr("Time on scene"),
            Group.STATION: tr("How we work"),
            Group.PRIORITY: tr("By priority"),
            Group.BEATS: tr("Beats"),
            Group.ROUNDS: tr("Patrol rounds"),
            Group.PAYROLL: tr("Officers and rota"),
            Group.ADVANCED: tr("Advanced"),
        }[self]


@dataclass(frozen=True)
class Setting:
    label: Text
    help: Text
    group: Group
    option: str = ""
    """On the command line. Empty where options of its own set it."""
    limits: tuple[float, float] | None = None
    measure: Measure = Measure.PLAIN
    choices: Mapping[Any, Text] = field(default_factory=dict)
    """The only values allowed or, beside `limits`, the ones that the window offers."""
    off: Text | None = None
    """What the lowest value is called, where it turns the setting off."""
    applies: Callable[[Any], bool] = lambda _: True
    """Whether it has any effect in a project. The report leaves out one that has none."""
    why_not: Text | None = None
    """What to tell a user who changes it where it does not apply."""
    default: Any = None
    path: str = ""
    """From the project to the field, such as "problem.targets.alpha". `settings_of` fills it in."""

    def check(self, value: Any) -> None:
        """Raise `InputError` unless the value is allowed."""
        if self.limits:
            what = f"“{self.label.translated}”" + (f" ({self.option})" if self.option else "")
            require_between(what, value, *self.limits)
        else:
            require_one_of(value, list(self.choices))

    def read(self, project: object) -> Any:
        return attrgetter(self.path)(project)

    def changed(self, project: Owner, value: object) -> Owner:
        """A copy of the project with this setting at `value`."""
        return _replaced(project, self.path, value)

    def in_words(self, value: Any) -> str:
        """The value as a reader sees it, with its unit."""
        if value in self.choices:
            return self.choices[value].translated
        if self.off and self.limits and value == self.limits[0]:
            return self.off.translated
        if self.measure == Measure.SHARE:
            return tr("{percent:.4g}%", percent=100 * value)
        if self.measure == Measure.MINUTES:
            return tr("{minutes:.4g} min", minutes=value)
        return str(value) if self.measure == Measure.WHOLE else tr("{number:.4g}", number=value)


def setting(default: Value, label: Text, help_text: Text, group: Group, **details: Any) -> Value:
    """A dataclass field that is a setting. `details` are the other fields of `Setting`."""
    described = Setting(label, help_text, group, default=default, **details)
    return field(default=default, metadata={Setting: described})


def check_settings(owner: Any) -> None:
    """Check each field of a dataclass that is a setting."""
    for each in fields(owner):
        if described := each.metadata.get(Setting):
            described.check(getattr(owner, each.name))


def settings_of(owner: type, prefix: str = "") -> Iterator[Setting]:
    """The settings of a dataclass and of those that it holds, in the order of its fields."""
    hints = get_type_hints(owner)
    for each in fields(owner):
        if described := each.metadata.get(Setting):
            yield replace(described, path=prefix + each.name)
        elif isinstance(part := hints[each.name], type) and is_dataclass(part) and each.repr:
            yield from settings_of(part, f"{prefix}{each.name}.")


def require_between(what: str, value: float, low: float, high: float) -> None:
    """Refuse a number outside its range. NaN is outside every range."""
    if not low <= value <= high:
        raise InputError(
            tr(
                "{what} must be between {low:g} and {high:g}, not {value:g}.",
                what=what,
                low=low,
                high=high,
                value=max(min(value, sys.float_info.max), -sys.float_info.max),
            )
        )


def require_one_of(choice: object, choices: Sequence[object]) -> None:
    if choice not in choices:
        known = ", ".join(map(str, choices))
        raise InputError(tr("“{choice}” is not one of: {known}.", choice=choice, known=known))


def _replaced(owner: Owner, path: str, value: object) -> Owner:
    name, _, rest = path.partition(".")
    return replace(owner, **{name: _replaced(getattr(owner, name), rest, value) if rest else value})
