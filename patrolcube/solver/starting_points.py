"""Typical ways of working, for a station that has no log to fit. They are assumptions."""

from dataclasses import replace
from enum import StrEnum

from patrolcube.solver.priority import Priority
from patrolcube.solver.service import Basis, Service
from patrolcube.wording.words import tr


class StartingPoint(StrEnum):
    BEST_CASE = "best-case"
    SMALL_TOWN = "small-town"
    BUSY_CITY = "busy-city"

    @property
    def label(self) -> str:
        return {
            StartingPoint.BEST_CASE: tr("Best case"),
            StartingPoint.SMALL_TOWN: tr("A small town"),
            StartingPoint.BUSY_CITY: tr("A busy city"),
        }[self]

    @property
    def description(self) -> str:
        return {
            StartingPoint.BEST_CASE: tr("One unit sets off at once, and has nothing else to do."),
            StartingPoint.SMALL_TOWN: tr(
                "Short delays, a backup for half the urgent calls, and 15% on other duties."
            ),
            StartingPoint.BUSY_CITY: tr(
                "Longer delays, backups for most urgent calls, and 30% on other duties."
            ),
        }[self]

    def applied_to(self, service: Service) -> Service:
        """The station's own priorities and targets stay. The first is urgent, the last routine."""
        if self == StartingPoint.BEST_CASE:
            own = tuple(kind for kind in service.priorities if kind.name or kind.target_min)
            plain = tuple(Priority(k.name, k.weight, target_min=k.target_min) for k in own)
            return replace(service, priorities=plain, scatter=0, other_duties=0, basis=Basis.SET)
        duty_share, (urgent, usual, routine) = _TYPICAL[self]
        own = service.priorities
        if len(own) < 2:
            mix = {tr("Urgent"): 2, tr("Usual"): 5, tr("Routine"): 3}
            target_min = service.kinds[0].target_min
            own = tuple(Priority(name, share, target_min=target_min) for name, share in mix.items())
        models = (urgent, *[usual] * (len(own) - 2), routine if len(own) > 2 else usual)
        priorities = tuple(
            replace(model, name=kind.name, weight=kind.weight, target_min=kind.target_min)
            for model, kind in zip(models, own, strict=True)
        )
        assumed = replace(service, scatter=0.35, other_duties=duty_share, other_duty_min=20.0)
        return replace(assumed, priorities=priorities, calls_wait=True, basis=Basis.ASSUMED)


def _typical(handling_min: float, start_min: float, speed: float, *units: float) -> Priority:
    return Priority(
        "", 1, handling_min=handling_min, start_min=start_min, speed=speed, units_per_call=units
    )


_TYPICAL = {
    StartingPoint.SMALL_TOWN: (
        0.15,
        (_typical(1, 0.5, 1.2, 50, 50), _typical(2, 1, 1, 85, 15), _typical(3, 2, 0.9, 100)),
    ),
    StartingPoint.BUSY_CITY: (
        0.30,
        (_typical(1.5, 1, 1.1, 25, 50, 25), _typical(4, 2, 0.9, 65, 35), _typical(10, 3, 0.8, 100)),
    ),
}
