"""The review's page: did the adopted plan do as forecast, why not, and what to do next."""

import datetime
from collections.abc import Iterator

from patrolcube.drawing.review_chart import ReviewChart
from patrolcube.report.blocks import Bullet, Figure, Paragraph, heading, title_lines
from patrolcube.report.flow import Block
from patrolcube.report.table import Table
from patrolcube.report.text import HEADING, NOTE, STRONG
from patrolcube.solver.review.review import Review
from patrolcube.wording import of_reviews
from patrolcube.wording.words import tr

_CHART_PX = 190


def review_page(review: Review, date: datetime.date) -> Iterator[Block]:
    """A report of its own."""
    station = review.station
    facts = station.report.station, station.title, of_reviews.adopted_line(review)
    yield from title_lines(station.report, date, tr("Did it work?"), facts)
    yield Paragraph(of_reviews.headline(review), HEADING, space_before=14)
    yield Paragraph(of_reviews.summary(review))
    yield Paragraph(of_reviews.next_step(review).text, STRONG)
    yield Table.of_figures(of_reviews.response_table(review))
    if review.weeks:
        yield Figure(ReviewChart(review).paint, _CHART_PX)
    if causes := of_reviews.cause_table(review):
        yield heading(tr("What has changed"))
        yield Table.of_figures(causes)
    yield from (Bullet(note, space_before=4) for note in of_reviews.notes(review))
    yield Paragraph(of_reviews.method_line(), NOTE)
