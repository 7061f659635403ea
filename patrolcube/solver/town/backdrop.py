"""What is drawn with the streets to give a map its bearings. No figure depends on it."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from patrolcube.solver.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Polylines:
    """Many lines or rings in one array, in the network's metres."""

    xy: Floats
    start: Ints
    """Line `i` is `xy[start[i]:start[i + 1]]`."""

    def __post_init__(self) -> None:
        if self.xy.shape[1:] != (2,) or not np.isfinite(self.xy).all():
            raise ValueError("The points are not finite pairs")
        start = self.start.astype(np.int64)
        spans_all = start.ndim == 1 and len(start) > 1 and start[0] == 0
        if not (spans_all and start[-1] == len(self.xy) and (np.diff(start) >= 2).all()):
            raise ValueError("The points do not divide into lines")

    @classmethod
    def of(cls, lines: Sequence[Floats]) -> "Polylines | None":
        if not lines:
            return None
        xy = np.concatenate(lines).round().astype(np.float32)  # whole metres pack well
        return cls(xy, np.cumsum([0, *map(len, lines)]))


@dataclass(frozen=True)
class Landmark:
    name: str
    x_m: float
    y_m: float


@dataclass(frozen=True, kw_only=True, eq=False)
class Backdrop:
    water: Polylines | None = None
    """Rings, as are `parks`: a point is inside if an odd number of them hold it."""
    parks: Polylines | None = None
    rivers: Polylines | None = None
    railways: Polylines | None = None
    districts: tuple[Landmark, ...] = ()
    """The most important first."""
    stations: tuple[Landmark, ...] = ()
    """Police stations."""
    credit: str = ""

    def __bool__(self) -> bool:
        return any(getattr(self, each.name) for each in fields(self) if each.name != "credit")

    def updated(self, newer: "Backdrop") -> "Backdrop":
        """Each kind of thing that `newer` has replaces that kind here. The other kinds stay."""
        values = {each.name: getattr(newer, each.name) for each in fields(newer)}
        return replace(self, **{name: value for name, value in values.items() if value})
