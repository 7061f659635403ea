"""How a station handles its calls: queueing, priorities, times on scene and other duties."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import InitVar, dataclass, replace
from enum import StrEnum

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats
from patrolcube.solver.priority import MAX_ON_SCENE_MIN, Priority
from patrolcube.solver.settings import Group, Measure, check_settings, require_between, setting
from patrolcube.wording.words import Text, tr

MAX_PRIORITIES = 12
MAX_CALLS_PER_HOUR = 100_000


class Spread(StrEnum):
    """How time on scene varies round its mean."""

    EXPONENTIAL = "exponential"
    FIXED = "fixed"
    LOGNORMAL = "lognormal"
    RECORDS = "records"


class Basis(StrEnum):
    """Where the station's rules came from."""

    SET = "set"
    ASSUMED = "assumed"
    """From a typical starting point."""
    FITTED = "fitted"
    ADJUSTED = "adjusted"
    """Fitted, and changed since."""


@dataclass(frozen=True, eq=False)
class Durations:
    """The station's own times on scene. They are scaled to the problem's mean."""

    minutes: Floats

    def __post_init__(self) -> None:
        minutes = np.array(self.minutes, dtype=np.float64).ravel()
        if not (np.isfinite(minutes.sum()) and (minutes >= 0).all() and minutes.any()):
            raise InputError(tr("Times on scene must be 0 minutes or more, and some above 0."))
        object.__setattr__(self, "minutes", minutes)


@dataclass(frozen=True, kw_only=True)
class Service:
    """The rules by which a station answers calls: the queue, priorities and other duties."""

    calls_wait: bool = setting(
        False,
        Text("If all are busy, calls"),
        Text("Whether a call that finds every unit busy waits for one, or is lost."),
        Group.CALLS,
        option="--queue",
        choices={False: Text("are lost"), True: Text("wait")},
    )
    priorities: tuple[Priority, ...] = ()
    """The most urgent first. With none, all calls are alike."""
    spread: Spread = setting(
        Spread.EXPONENTIAL,
        Text("Spread of time on scene"),
        Text("How time on scene varies round its mean. Only checked figures allow for it."),
        Group.SERVICE,
        option="--on-scene-spread",
        choices={
            Spread.EXPONENTIAL: Text("Varies widely (exponential)"),
            Spread.FIXED: Text("Always the same"),
            Spread.LOGNORMAL: Text("Varies by a set amount (lognormal)"),
            Spread.RECORDS: Text("As in the station's records"),
        },
    )
    variation: float = setting(
        1.0,
        Text("Variation, if lognormal"),
        Text("The standard deviation, as a share of the mean."),
        Group.SERVICE,
        option="--on-scene-variation",
        limits=(0, 10),
        measure=Measure.SHARE,
        applies=lambda project: project.problem.service.spread == Spread.LOGNORMAL,
        why_not=Text("The spread of time on scene is not lognormal."),
    )
    records: Durations | None = None
    basis: Basis = Basis.SET
    scatter: float = setting(
        0.0,
        Text("Scatter in travel times"),
        Text("How much one trip's time varies: the standard deviation, as a share of the mean."),
        Group.STATION,
        option="--scatter",
        limits=(0, 3),
        measure=Measure.SHARE,
        applies=lambda project: project.problem.service.scatter > 0,
    )
    other_duties: float = setting(
        0.0,
        Text("Time lost to other duties"),
        Text("Of the time that calls leave, the share spent on stops, reports, meals and so on."),
        Group.STATION,
        limits=(0, 0.95),
        measure=Measure.SHARE,
        applies=lambda project: project.problem.service.other_duties > 0,
    )
    other_duty_min: float = setting(
        20.0,
        Text("Length of one such duty"),
        Text("The mean time for which another duty takes a unit away."),
        Group.STATION,
        limits=(0.1, MAX_ON_SCENE_MIN),
        measure=Measure.MINUTES,
        applies=lambda project: project.problem.service.other_duties > 0,
        why_not=Text("No time is lost to other duties."),
    )
    _rules_as_fitted: InitVar[frozenset[object] | None] = None
    """No file stores it. `dataclasses.replace` hands it on, so that any edit of a fit shows."""

    def __post_init__(self, _rules_as_fitted: frozenset[object] | None) -> None:
        check_settings(self)
        require_between(tr("The number of priorities"), len(self.priorities), 0, MAX_PRIORITIES)
        if self.spread == Spread.RECORDS and self.records is None:
            raise InputError(tr("There are no recorded times on scene. Load some first."))
        if self.basis == Basis.FITTED:
            if _rules_as_fitted and not self.rules <= _rules_as_fitted:
                object.__setattr__(self, "basis", Basis.ADJUSTED)
            else:
                object.__setattr__(self, "_rules_as_fitted", _rules_as_fitted or self.rules)

    @property
    def kinds(self) -> tuple[Priority, ...]:
        """The priorities or, where there are none, one with no name for all calls."""
        return self.priorities or (Priority("", 1),)

    @property
    def is_plain(self) -> bool:
        """Whether one unit goes straight to each call, and units have nothing else to do."""
        return not (self.scatter or self.other_duties) and all(k.is_plain for k in self.kinds)

    @property
    def rules(self) -> frozenset[object]:
        """What a fit vouches for, to compare with another's. Shares and targets are left out."""
        for_all = self.calls_wait, self.scatter, self.other_duties, self.other_duty_min
        return frozenset([for_all, *(replace(kind, weight=1, target_min=0) for kind in self.kinds)])

    @property
    def is_fitted(self) -> bool:
        """Whether the rules come from a fit, though some may have been changed since."""
        return self.basis in (Basis.FITTED, Basis.ADJUSTED)

    @property
    def has_own_scenes(self) -> bool:
        """Whether every priority has its own time on scene, so that the common mean is unused."""
        return all(kind.on_scene_min for kind in self.kinds)

    @property
    def has_sure_times(self) -> bool:
        """Whether the travel tables alone tell how soon a free unit reaches a call."""
        trips = {(kind.start_min, kind.speed) for kind in self.kinds}
        return len(trips) == 1 and not (self.scatter or any(k.handling_min for k in self.kinds))

    @property
    def shares(self) -> Floats:
        """The share of the calls that each of `kinds` has."""
        weights = np.array([kind.weight for kind in self.kinds], dtype=float)
        return weights / weights.sum()

    def may_answer(self, type_name: str) -> bool:
        """Whether units of this type may answer the calls of any priority."""
        return any(not kind.types or type_name in kind.types for kind in self.kinds)

    def mean(self, of: Callable[[Priority], float]) -> float:
        """A priority's figure, averaged over all calls. One that all share comes back exactly."""
        values = [of(kind) for kind in self.kinds]
        return float(values[0] if len(set(values)) == 1 else self.shares @ values)

    def with_rules(self, name: str | None = None, **rules: object) -> "Service":
        """Change fields of the priority of this name, whatever its case, or else of them all."""
        names = {kind.name.casefold(): kind.name for kind in self.priorities if kind.name}
        if name is not None and name.casefold() not in names:
            known = ", ".join(names.values()) or tr("None")
            raise InputError(
                tr("There is no priority “{name}”. Priorities: {known}.", name=name, known=known)
            )
        chosen = (k for k in self.kinds if name is None or k.name.casefold() == name.casefold())
        changed = {kind: replace(kind, **rules) for kind in chosen}  # type: ignore[arg-type]
        return replace(self, priorities=tuple(changed.get(kind, kind) for kind in self.kinds))

    def with_target(self, name: str, minutes: float) -> "Service":
        """Set a priority's response target. Calls with no priority and no rule need no entry."""
        service = self.with_rules(name or None, target_min=minutes)
        first, *others = service.kinds
        is_bare = first.is_plain and not (first.name or others)
        return replace(service, priorities=()) if is_bare else service

    def with_mix(self, mix: Sequence[Priority]) -> "Service":
        """Take these names and shares. Each keeps the rules set for its name, or for all calls.

        A new name that merely takes the place of an old one takes its rules.
        """
        if tuple(mix) == self.priorities:
            return self
        renamed = self._renamed_in(mix)
        models = [renamed.get(new.name) or self.kind_named(new.name) for new in mix]
        kinds = tuple(
            replace(model, name=new.name, weight=new.weight)
            for model, new in zip(models, mix, strict=True)
        )
        any_kept = any(model in self.kinds for model in models)
        return replace(self, priorities=kinds, basis=self.basis if any_kept else Basis.SET)

    def notes_on_mix(self, mix: Sequence[Priority]) -> Iterator[str]:
        """What becomes of the priorities' rules, where `mix` has other names."""
        if not _names(self.priorities) or all(kind.is_plain for kind in self.kinds):
            return
        renamed = self._renamed_in(mix)
        if renamed:
            yield tr(
                "The priorities {new} took over the rules of {old}, in that order.",
                new=", ".join(renamed),
                old=", ".join(kind.name for kind in renamed.values()),
            )
        gone = [kind for kind in self.priorities if kind.name.casefold() not in _names(mix)]
        if lost := [kind.name for kind in gone if not (kind.is_plain or kind in renamed.values())]:
            yield tr("These priorities are gone, and their rules too: {old}.", old=", ".join(lost))
        added = [kind for kind in mix if kind.name.casefold() not in _names(self.priorities)]
        if bare := [k.name for k in added if k.name and k.is_plain and k.name not in renamed]:
            yield tr(
                "These priorities are new, and start with no rules: {new}. Their figures are best "
                "cases until a fit, or “How we work”, gives them some.",
                new=", ".join(bare),
            )

    def _renamed_in(self, mix: Sequence[Priority]) -> dict[str, Priority]:
        """By new name: the priority, now gone, that had its rank in a list of the same length."""
        if len(mix) != len(self.priorities):
            return {}
        old_names, new_names = _names(self.priorities), _names(mix)
        return {
            new.name: old
            for old, new in zip(self.priorities, mix, strict=True)
            if old.name.casefold() not in new_names and new.name.casefold() not in old_names
        }

    def kind_named(self, name: str) -> Priority:
        """The priority of this name; else the one for all calls; else a plain one."""
        by_name = {kind.name.casefold(): kind for kind in self.kinds}
        return by_name.get(name.casefold()) or by_name.get("") or Priority(name, 1)


def _names(priorities: Sequence[Priority]) -> set[str]:
    return {kind.name.casefold() for kind in priorities if kind.name}


def usable_durations(minutes: Floats) -> Floats:
    """The times that are left without blanks, those of 0 or less, and those of over a day."""
    return minutes[(minutes > 0) & (minutes <= MAX_ON_SCENE_MIN)]


def priority_shares(priorities: Sequence[Priority]) -> list[tuple[str, float]]:
    """Each one's name, and its share of the calls."""
    total = sum(priority.weight for priority in priorities)
    return [(priority.name, priority.weight / total) for priority in priorities if priority.name]
