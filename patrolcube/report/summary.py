"""The report's first page: how fast, against today, where it is weak, and what to do."""

from collections.abc import Iterator
from itertools import islice

from patrolcube.report.blocks import Banner, Bullet, Figure, KeyFigures, Paragraph, page_head
from patrolcube.report.comparison import detail_line, gain_line, speed_gain
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block, PageBreak
from patrolcube.report.maps import PrintedMap
from patrolcube.report.next_steps import next_steps
from patrolcube.report.table import Table
from patrolcube.report.targets import shortfalls
from patrolcube.report.text import BODY, NOTE, STRONG, Style
from patrolcube.report.worst_streets import neighbourhoods
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.review.review import surprise
from patrolcube.wording import of_caveats, of_plans, of_responses, of_targets
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.of_fits import reality_check
from patrolcube.wording.words import tr, tr_count

_MAP_PX = 300
_PLACES_NAMED = 2
_QUESTION = Style(14, bold=True)


def summary(content: ReportContent) -> Iterator[Block]:
    """One page for the chief: the verdict, four questions answered, and the map."""
    evaluation, project = content.evaluation, content.project
    units = tr_count("Patrol plan for {n} unit", "Patrol plan for {n} units", len(evaluation.plan))
    station = project.report.station
    yield from page_head(content, station or project.title, station and project.title, units)
    yield from _verdict(content)
    yield from _how_fast(content)
    yield from _against_today(content)
    yield _question(tr("Where is it weak?"))
    yield from (Bullet(point, space_before=2) for point in _weak_points(content))
    yield _question(tr("What should be done?"))
    yield from (Bullet(step, space_before=2) for step in next_steps(content.findings))
    town = PrintedMap(content.scene, evaluation.plan, content.scene.extent_with(evaluation.plan))
    yield Figure(town.paint, _MAP_PX, fills_page=True)
    yield Paragraph(" ".join(filter(None, of_caveats.caveats(evaluation))), NOTE, space_before=4)
    yield PageBreak()


def _verdict(content: ReportContent) -> Iterator[Block]:
    """On the targets or, with none, on today's posts. A draw or a trade-off gets no banner."""
    evaluation, today = content.evaluation, content.today
    if (tour := content.project.shift.tour).awaits_units:
        yield Banner(assumed_units_note(tour), good=False)
    elif surprise(content.project.station):
        yield Banner(tr("Your latest calls differ from these figures"), good=False)
    elif of_targets.is_judged(evaluation):
        yield Banner(of_targets.verdict_line(evaluation), good=evaluation.feasible)
    elif today:
        gain = speed_gain(Comparison(today, evaluation))
        if gain and gain != -_balance_gain(content):
            yield Banner(of_plans.today_line(evaluation, today), good=gain > 0)


def _balance_gain(content: ReportContent) -> int:
    redrawing = content.findings.redrawing
    return redrawing.balance_gain if redrawing else 0


def _question(text: str) -> Paragraph:
    return Paragraph(text, _QUESTION, space_before=9, keep_with_next=True)


def _how_fast(content: ReportContent) -> Iterator[Block]:
    evaluation = content.evaluation
    figures = of_plans.key_figures(evaluation)
    if not evaluation.overloaded and evaluation.mean_response_min > evaluation.mean_travel_min:
        figures.insert(0, of_responses.response_figure(evaluation))
    figures.append((tr("Highest workload"), tr("{share:.0%}", share=evaluation.busy.max())))
    check = reality_check(content.project, evaluation)
    yield _question(tr("How fast does help come?"))
    yield KeyFigures(figures, space_before=4)
    by_priority = of_responses.response_table(evaluation, content.today)
    if by_priority and of_responses.leads_with_response(evaluation.problem):
        yield Table.of_figures(by_priority)
    yield Paragraph(check.text, STRONG if check.differs else BODY)
    if caveat := of_caveats.week_caveat(content.project):
        yield Paragraph(caveat, STRONG, space_before=2)


def _against_today(content: ReportContent) -> Iterator[Block]:
    yield _question(tr("Is it better than today?"))
    if content.today:
        name, before = content.findings.kept[0]
        change = Comparison(before, content.evaluation)
        word = _in_a_word(change, _balance_gain(content))
        answer = f"{word} {gain_line(change, name)} {detail_line(change)}"
    else:
        answer = tr("Not known: today's posts have not been entered.")
    yield Paragraph(answer, space_before=2)


def _in_a_word(change: Comparison, balance_gain: int) -> str:
    """By speed, by the balance of the beats, and by whether all targets are met."""
    signs = {speed_gain(change), balance_gain, change.after.feasible - change.before.feasible} - {0}
    if len(signs) == 1:
        return tr("Yes.") if 1 in signs else tr("No.")
    return tr("In part.") if signs else tr("It is about the same.")


def _weak_points(content: ReportContent) -> Iterator[str]:
    evaluation = content.evaluation
    problem = evaluation.problem
    far = evaluation.corners_not_close
    places = "; ".join(
        tr(
            "{place} ({minutes:.1f} min)",
            place=problem.network.place(corner),
            minutes=evaluation.travel_min[corner],
        )
        for corner, *_ in islice(
            neighbourhoods(evaluation, evaluation.not_close if far else problem.in_town),
            _PLACES_NAMED,
        )
    )
    if far:
        yield tr_count(
            "{n} corner too often has no free unit within {minutes:g} min: {places}.",
            "{n:,} corners too often have no free unit within {minutes:g} min. Among the slowest: "
            "{places}.",
            far,
            minutes=2 * problem.targets.t_max_min,
            places=places,
        )
    else:
        yield tr("The slowest places to reach: {places}.", places=places)
    if content.judged:
        yield from shortfalls(evaluation)
    yield from filter(None, [of_targets.exemption_line(problem)])
