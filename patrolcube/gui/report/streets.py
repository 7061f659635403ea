"""The report's section on the streets that fare worst."""

from collections.abc import Iterator

import numpy as np

from patrolcube.gui.report.blocks import Paragraph, heading
from patrolcube.gui.report.flow import Block
from patrolcube.gui.report.subject import Subject
from patrolcube.gui.report.table import Column, Table
from patrolcube.gui.report.text import NOTE
from patrolcube.words import tr

_MOST_STREETS = 12


def worst_streets(subject: Subject) -> Iterator[Block]:
    """Each street once, by its worst corner."""
    evaluation, problem = subject.evaluation, subject.evaluation.problem
    if not evaluation.plan:
        return
    network, worst = problem.network, dict[str, int]()
    for corner in np.argsort(-evaluation.travel_min, kind="stable").tolist():
        if len(worst) == _MOST_STREETS:
            break
        if problem.in_area[corner]:
            place = network.place(corner)
            worst.setdefault(next(iter(network.street_names(corner)), place), corner)
    limit = problem.targets.t_max_min
    yield heading(tr("The worst-served streets"))
    yield Paragraph(
        tr("Each street is listed once, at its slowest corner."), NOTE, 2, keep_with_next=True
    )
    yield Table(
        [
            Column(tr("Corner"), 58),
            Column(tr("Mean travel"), 18, right=True),
            Column(tr("Reached within {minutes:g} min", minutes=limit), 24, right=True),
        ],
        [
            [
                network.place(corner),
                tr("{minutes:.1f} min", minutes=evaluation.travel_min[corner]),
                tr("{share:.0%}", share=evaluation.reliability[corner]),
            ]
            for corner in worst.values()
        ],
    )
