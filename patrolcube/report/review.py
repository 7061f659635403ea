"""The review on paper: did the adopted plan do as forecast, why not, and what to do next."""

from collections.abc import Iterator

from patrolcube.drawing.review_chart import ReviewChart
from patrolcube.report.blocks import Bullet, Figure, Paragraph, heading, note, study_head
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Table
from patrolcube.report.text import NOTE, STRONG
from patrolcube.solver.project import Project
from patrolcube.solver.review.review import Review
from patrolcube.wording import of_reviews
from patrolcube.wording.words import tr

_CHART_PX = 190


def review_page(project: Project, review: Review) -> Iterator[Block]:
    """A print-out of its own."""
    yield from study_head(project, tr("Did it work?"), of_reviews.adopted_line(review))
    yield heading(of_reviews.headline(review))
    yield from _outcome(review)
    yield from _figures(review)


def review_section(content: ReportContent) -> Iterator[Block]:
    """Within the study of a plan, if one has ever been adopted."""
    if review := content.review:
        yield heading(tr("Did the last change work?"))
        if isinstance(review, Review):
            yield from review_in_brief(review)
            yield from _figures(review)
        else:
            yield Paragraph(review)


def review_in_brief(review: Review) -> Iterator[Block]:
    """What stands under the question."""
    yield note(of_reviews.adopted_line(review))
    yield Paragraph(of_reviews.headline(review), STRONG, 4, keep_with_next=True)
    yield from _outcome(review)


def _outcome(review: Review) -> Iterator[Block]:
    yield Paragraph(of_reviews.summary(review), space_before=4, keep_with_next=True)
    yield Paragraph(of_reviews.next_step(review).text, STRONG, keep_with_next=bool(review.weeks))
    if review.weeks:
        yield Figure(ReviewChart(review).paint, _CHART_PX)


def _figures(review: Review) -> Iterator[Block]:
    yield Table.of_figures(of_reviews.response_table(review))
    if causes := of_reviews.cause_table(review):
        yield heading(tr("What has changed"))
        yield Table.of_figures(causes)
    yield from (Bullet(line, space_before=4) for line in of_reviews.notes(review))
    yield Paragraph(of_reviews.method_line(), NOTE)
