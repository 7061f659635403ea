"""The report's first page: verdict, key figures and map."""

from collections.abc import Iterator

from patrolcube import wording
from patrolcube.fit_wording import reality_check
from patrolcube.report.blocks import Banner, Figure, KeyFigures, Paragraph, page_head
from patrolcube.report.comparison import gain_line
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.maps import PrintedMap
from patrolcube.report.table import Column, Emphasised, Table
from patrolcube.report.text import NOTE, STRONG
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.evaluation import Evaluation
from patrolcube.words import tr, tr_count

_LEAST_MAP_PX = 380


def summary(content: ReportContent) -> Iterator[Block]:
    evaluation, project = content.evaluation, content.project
    units = tr_count("Patrol plan for {n} unit", "Patrol plan for {n} units", len(evaluation.plan))
    station = project.report.station
    yield from page_head(content, station or project.title, station and project.title, units)
    yield Banner(wording.verdict_line(evaluation), good=evaluation.feasible)
    yield _targets(evaluation)
    busiest = (tr("Highest workload"), tr("{share:.0%}", share=evaluation.busy.max()))
    yield KeyFigures([*wording.key_figures(evaluation), busiest])
    for name, before in content.findings.kept[:1]:
        yield Paragraph(gain_line(Comparison(before, evaluation), name), STRONG, space_before=12)
    check = reality_check(project, evaluation)
    yield Paragraph(check.text, STRONG if check.differs else NOTE, space_before=10)
    notes = [
        wording.failing_places(evaluation, 3),
        wording.exemption_line(evaluation.problem),
        wording.outskirts_line(evaluation),
        *wording.caveats(evaluation),
        wording.method_line(evaluation),
    ]
    yield Paragraph(" ".join(filter(None, notes)), NOTE, space_before=4)
    town = PrintedMap(content.scene, evaluation.plan, content.scene.extent_with(evaluation.plan))
    yield Figure(town.paint, _LEAST_MAP_PX, fills_page=True)


def _targets(evaluation: Evaluation) -> Table:
    return Table(
        [Column(title) for title in (tr("Target"), tr("This plan"), tr("Needed"), tr("Result"))],
        [
            [
                line.label,
                line.value,
                line.target,
                tr("Met") if line.met else Emphasised(tr("Missed")),
            ]
            for line in wording.target_lines(evaluation)
        ],
    )
