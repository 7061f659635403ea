"""The report's first page: how fast, against today, where it is weak, and what to do."""

from collections.abc import Iterator

import numpy as np

from patrolcube import wording
from patrolcube.fit_wording import reality_check
from patrolcube.report.blocks import Banner, Bullet, Figure, KeyFigures, Paragraph, page_head
from patrolcube.report.comparison import detail_line, gain_line
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block, PageBreak
from patrolcube.report.maps import PrintedMap
from patrolcube.report.next_steps import next_steps
from patrolcube.report.table import Column, Emphasised, Table
from patrolcube.report.text import BODY, NOTE, STRONG, Style
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.evaluation import Evaluation
from patrolcube.words import tr, tr_count

_LEAST_MAP_PX = 280
_QUESTION = Style(14, bold=True)


def summary(content: ReportContent) -> Iterator[Block]:
    evaluation, project = content.evaluation, content.project
    units = tr_count("Patrol plan for {n} unit", "Patrol plan for {n} units", len(evaluation.plan))
    station = project.report.station
    yield from page_head(content, station or project.title, station and project.title, units)
    yield Banner(wording.verdict_line(evaluation), good=evaluation.feasible)
    yield from _how_fast(content)
    yield from _against_today(content)
    yield _question(tr("Where is it weak?"))
    yield Paragraph(_weakest(evaluation), space_before=2)
    yield _targets(evaluation)
    yield _question(tr("What should be done?"))
    yield from (Bullet(step, space_before=2) for step in next_steps(content.findings))
    town = PrintedMap(content.scene, evaluation.plan, content.scene.extent_with(evaluation.plan))
    yield Figure(town.paint, _LEAST_MAP_PX, fills_page=True)
    notes = [
        wording.exemption_line(evaluation.problem),
        wording.outskirts_line(evaluation),
        *wording.caveats(evaluation),
        wording.method_line(evaluation),
    ]
    yield Paragraph(" ".join(filter(None, notes)), NOTE, space_before=4)
    yield PageBreak()


def _question(text: str) -> Paragraph:
    return Paragraph(text, _QUESTION, space_before=11, keep_with_next=True)


def _how_fast(content: ReportContent) -> Iterator[Block]:
    evaluation = content.evaluation
    figures = wording.key_figures(evaluation)
    if not evaluation.overloaded and evaluation.mean_response_min > evaluation.mean_travel_min:
        response = wording.minutes(evaluation.mean_response_min)
        figures.insert(0, (tr("Mean response, from call to first arrival"), response))
    figures.append((tr("Highest workload"), tr("{share:.0%}", share=evaluation.busy.max())))
    check = reality_check(content.project, evaluation)
    yield _question(tr("How fast does help come?"))
    yield KeyFigures(figures, space_before=4)
    yield Paragraph(check.text, STRONG if check.differs else BODY)


def _against_today(content: ReportContent) -> Iterator[Block]:
    yield _question(tr("Is it better than today?"))
    if content.findings.kept:
        name, before = content.findings.kept[0]
        change = Comparison(before, content.evaluation)
        answer = f"{gain_line(change, name)} {detail_line(change)}"
    else:
        answer = tr("Not known: today's posts have not been entered.")
    yield Paragraph(answer, space_before=2)


def _weakest(evaluation: Evaluation) -> str:
    corner = int(np.argmax(evaluation.travel_min * evaluation.problem.in_town))
    return wording.failing_places(evaluation, 3) or tr(
        "Help is slowest at {place}, where travel averages {minutes:.1f} min.",
        place=evaluation.problem.network.place(corner),
        minutes=evaluation.travel_min[corner],
    )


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
