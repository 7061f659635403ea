"""Asks which coordinate system a street file uses."""

import numpy as np
from PySide6.QtWidgets import QInputDialog, QWidget

from patrolcube.errors import InputError
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.town.network import Network
from patrolcube.words import tr

_FAR_FROM_ORIGIN_M = 100_000


def looks_projected(network: Network) -> bool:
    """Tables open with no coordinate system, but only a map projection gives such large numbers."""
    return network.crs is None and np.abs(network.node_xy).max() > _FAR_FROM_ORIGIN_M


def ask_for_crs(window: QWidget, *, again: bool = False, optional: bool = False) -> str:
    """A known system, or the empty string if the user gives none."""
    question = tr(
        "This file does not say which coordinate system it uses.\n"
        "Whoever made it will know the code, such as EPSG:31983:"
    )
    without = tr("With none, the town opens in plain metres, with no place on Earth.")
    failure = tr("The streets lie nowhere on Earth in that system.") if again else ""
    while True:
        text = "\n\n".join(filter(None, (failure, without if optional else "", question)))
        answer, agreed = QInputDialog.getText(window, "PatrolCube", text)
        if not (agreed and (crs := answer.strip())):
            return ""
        crs = f"EPSG:{crs}" if crs.isdecimal() else crs
        try:
            to_lon_lat(np.zeros((1, 2)), crs)
        except InputError:
            failure = tr("That is not the code of a known coordinate system.")
        else:
            return crs
