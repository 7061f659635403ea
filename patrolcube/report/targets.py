"""The targets as whole sentences, each beside what the plan achieves."""

from collections.abc import Iterator

from patrolcube.report.blocks import Paragraph, heading
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.table import Column, Emphasised, Table
from patrolcube.report.text import STRONG
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording.of_targets import TargetLine, closeness_line, coverage_line, target_lines
from patrolcube.wording.words import tr


def targets(content: ReportContent) -> Iterator[Block]:
    """A table of every target that is set."""
    heads = [tr("This plan"), tr("Result")] if content.judged else [tr("This plan")]
    columns = [
        Column(tr("Target")),
        *(Column(n, right=True, width_px=STRONG.width(n)) for n in heads),
    ]
    rows = [
        [
            sentence,
            line.value,
            *[tr("Met") if line.met else Emphasised(tr("Missed"))] * content.judged,
        ]
        for sentence, line in _stated(content.evaluation)
    ]
    if rows:
        yield heading(tr("Targets"))
        yield Table(columns, rows)
    if price := price_line(content):
        yield Paragraph(price)


def price_line(content: ReportContent) -> str:
    """What the targets cost in mean response. Empty where that is little."""
    return f"{content.price.description}." if content.price else ""


def shortfalls(evaluation: Evaluation) -> list[str]:
    """Each missed target and how near the plan comes, but for the one that names far corners."""
    return [
        tr("{target} This plan: {value}.", target=sentence, value=line.value)
        for sentence, line in _stated(evaluation)
        if not line.met and line != closeness_line(evaluation)
    ]


def _stated(evaluation: Evaluation) -> list[tuple[str, TargetLine]]:
    wanted = evaluation.problem.targets
    coverage = tr(
        "At least {share:g}% of calls must come from well-covered streets, which have a free "
        "unit within {minutes:g} min, {often:g}% of the time.",
        share=100 * wanted.coverage,
        minutes=wanted.t_max_min,
        often=100 * wanted.alpha,
    )
    closeness = tr(
        "Every corner in town must have a free unit within {minutes:g} min, {often:g}% of the "
        "time.",
        minutes=2 * wanted.t_max_min,
        often=100 * wanted.beta,
    )
    sentences = {coverage_line(evaluation): coverage, closeness_line(evaluation): closeness}
    return [
        (sentences.get(line, f"{line.label}: {line.target}."), line)
        for line in target_lines(evaluation)
    ]
