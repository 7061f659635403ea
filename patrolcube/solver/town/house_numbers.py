"""Points whose street and house number are known, for placing calls by address."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from patrolcube.solver.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class HouseNumbers:
    """One array element for each point. A number may occur more than once on a street."""

    streets: tuple[str, ...]
    """As the street file spells them."""
    street: Ints
    """An index into `streets`."""
    number: Ints
    xy: Floats
    """On the town's plane, in metres."""

    @classmethod
    def from_points(
        cls, names: Sequence[str], numbers: Sequence[int] | Ints, xy: Floats
    ) -> "HouseNumbers | None":
        """Build the index from each point's street, number and place. None if there are none."""
        if not len(names):
            return None
        streets: dict[str, int] = {}
        street = np.array([streets.setdefault(name, len(streets)) for name in names], np.int32)
        return cls(tuple(streets), street, np.array(numbers, np.int32), xy.astype(np.float32))
