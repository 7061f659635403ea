"""The chief's pages: how fast help comes, what to do, where and when it is weak, and the review."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from patrolcube.report.blocks import (
    Banner,
    Bullet,
    Figure,
    KeyFigures,
    OnePage,
    Paragraph,
    page_head,
)
from patrolcube.report.comparison import detail_line, gain_line, speed_gain
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.report.maps import PrintedMap
from patrolcube.report.next_steps import next_steps
from patrolcube.report.review import review_in_brief
from patrolcube.report.table import Table
from patrolcube.report.targets import shortfalls
from patrolcube.report.text import BODY, NOTE, STRONG, Style
from patrolcube.report.week import hardest_day, week_in_brief
from patrolcube.report.worst_streets import neighbourhoods
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.review.review import Review, surprise
from patrolcube.wording import of_caveats, of_plans, of_responses, of_targets
from patrolcube.wording.of_edits import assumed_units_note
from patrolcube.wording.of_fits import reality_check
from patrolcube.wording.words import minutes, tr, tr_count

_MAP_PX = 420
_PLACES_NAMED = 2
_QUESTION = Style(14, bold=True)


def summary(content: ReportContent) -> Iterator[Block]:
    """The first page alone, with which the analyst's study opens."""
    yield OnePage([*_plan_in_brief(content)])


def chiefs_pages(content: ReportContent) -> Iterator[Block]:
    """One page on the plan, and another if the project knows its week or has a review."""
    first, week, review = [*_plan_in_brief(content)], content.week, content.review
    second: list[Block] = []
    if week:
        second += [_question(tr("When is it weak?")), *week_in_brief(week)]
        if not isinstance(review, Review):
            second += hardest_day(week, _question)
    if isinstance(review, Review):
        second += [_question(tr("Did the last change work?")), *review_in_brief(review)]
    elif review:
        (second or first).extend([_question(tr("Did the last change work?")), Paragraph(review)])
    yield from (OnePage(page) for page in (first, second) if page)


def _plan_in_brief(content: ReportContent) -> Iterator[Block]:
    evaluation, project = content.evaluation, content.project
    units = tr_count("Patrol plan for {n} unit", "Patrol plan for {n} units", len(evaluation.plan))
    station = project.report.station
    yield from page_head(project, station or project.title, station and project.title, units)
    yield from _verdict(content)
    yield from _how_fast(content)
    yield from _against_today(content)
    yield _question(tr("What should be done?"))
    yield from next_steps(content)
    yield _question(tr("Where is it weak?"))
    yield from (Bullet(point, space_before=2) for point in _weak_points(content))
    town = PrintedMap(content.scene, evaluation.plan, content.scene.extent_with(evaluation.plan))
    yield Figure(town.paint, _MAP_PX, fills_page=True)
    yield Paragraph(" ".join(filter(None, of_caveats.caveats(evaluation))), NOTE, space_before=4)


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
    return content.redrawing.balance_gain if content.redrawing else 0


def _question(text: str) -> Paragraph:
    return Paragraph(text, _QUESTION, space_before=12, keep_with_next=True)


def _how_fast(content: ReportContent) -> Iterator[Block]:
    evaluation = content.evaluation
    check = reality_check(content.project, evaluation)
    yield _question(tr("How fast does help come?"))
    today = None if content.is_as_today else content.today
    before = _key_figures(today) if today else {}
    yield KeyFigures.beside_today(_key_figures(evaluation), before, space_before=4)
    if of_plans.has_response_headline(evaluation) and of_responses.urgent_response(evaluation):
        yield replace(Table.of_figures(_by_priority(evaluation, today)), size_px=NOTE.size_px)
    yield Paragraph(check.text, STRONG if check.differs else BODY)
    if not check.points_to_week and (caveat := of_caveats.week_caveat(content.project)):
        yield Paragraph(caveat, STRONG, space_before=2)


def _key_figures(evaluation: Evaluation) -> dict[str, str]:
    """By label."""
    figures = of_plans.key_figures(evaluation)
    if not evaluation.overloaded and evaluation.mean_response_min > evaluation.mean_travel_min:
        figures.insert(0, of_responses.response_figure(evaluation))
    urgent = of_responses.urgent_response(evaluation)
    if urgent and of_plans.has_response_headline(evaluation):
        figures.insert(0, (tr("Urgent response"), minutes(urgent.mean_min)))
    return dict(
        [*figures, (tr("Highest workload"), tr("{share:.0%}", share=evaluation.busy.max()))]
    )


def _by_priority(evaluation: Evaluation, today: Evaluation | None) -> list[list[str]]:
    """The heads, then a row for each priority. The study says where its minutes go."""
    before = {name: each.mean_min for name, each in of_responses.responses_of(today).items()}
    heads = [tr("Calls"), tr("Mean response"), *[tr("Response today")] * bool(before)]
    rows = [
        [
            of_responses.priority_label(name),
            minutes(each.mean_min),
            *[minutes(before.get(name))] * bool(before),
            tr("{minutes:.1f} min", minutes=each.p90_min),
        ]
        for name, each in of_responses.responses_of(evaluation).items()
    ]
    return [[*heads, tr("90% within")], *rows]


def _against_today(content: ReportContent) -> Iterator[Block]:
    yield _question(tr("Is it better than today?"))
    if content.is_as_today:
        answer = tr("These are today's posts") + "."
    elif content.today:
        name, change = content.project.kept[0].name, Comparison(content.today, content.evaluation)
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
    yield from filter(
        None, [of_targets.exemption_line(problem), of_plans.seldom_first_line(evaluation)]
    )
