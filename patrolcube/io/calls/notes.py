"""What the user should know about an import."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from patrolcube.io.calls.places import Frame, crs_name
from patrolcube.io.calls.source import CallSource
from patrolcube.io.projection import LON_LAT
from patrolcube.solver.arrays import Ints
from patrolcube.solver.call_options import Filter
from patrolcube.solver.town.network import Network
from patrolcube.spelling import plain_heading
from patrolcube.words import tr

_PILE_CALLS, _PILE_SHARE, _PILE_RATIO = 20, 0.01, 8
_WORTH_FILTERING = r"agency|agencia|orgao|onview|selfinit|officerinit|iniciativa"


def frame_notes(frame: Frame, *, declared: bool, two_columns: bool) -> Iterator[str]:
    if frame.swapped and two_columns:
        yield tr("The two coordinates fit the town only when swapped, and were read so.")
    if frame.crs not in (None, LON_LAT) and frame.crs and not declared:
        yield tr(
            "The coordinates fit the town as {crs}, and were read so.", crs=crs_name(frame.crs)
        )


def pile_notes(corners: Ints, network: Network) -> Iterator[str]:
    """A corner with far more calls than even the busy ones is often a default address."""
    counts = np.bincount(corners)
    busy = np.quantile(counts[counts > 0], 0.9, method="lower")
    for corner in np.argsort(-counts)[:3].tolist():
        share = counts[corner] / len(corners)
        stands_out = counts[corner] >= _PILE_RATIO * busy or share > 0.5
        if counts[corner] >= _PILE_CALLS and share >= _PILE_SHARE and stands_out:
            yield tr(
                "{n:,} calls ({share:.0%}) pile up at {place}. If that is the station or a default "
                "address, filter them out.",
                n=counts[corner],
                share=share,
                place=network.place(corner),
            )


def filter_notes(source: CallSource, filters: Sequence[Filter]) -> Iterator[str]:
    filtered = {rule.heading for rule in filters}
    for heading in source.headings:
        telling = re.search(_WORTH_FILTERING, plain_heading(heading)) and heading not in filtered
        if telling and len(source.values(heading)) > 1:
            yield tr(
                "The column “{heading}” suggests that other agencies' calls, or officers' own, are "
                "mixed in. Filter on it to leave them out.",
                heading=heading,
            )
