"""The report on the rules for posts."""

from collections.abc import Iterator

from patrolcube.report.blocks import Bullet, heading
from patrolcube.report.content import ReportContent
from patrolcube.report.flow import Block
from patrolcube.solver.problem import Problem
from patrolcube.solver.units import Plan, PostZone, roster_of, type_label
from patrolcube.wording.words import tr, tr_count

_MOST_NAMED = 40


def post_rules(content: ReportContent) -> Iterator[Block]:
    """Where each type may be posted, and which units are pinned or break a rule."""
    problem, plan = content.evaluation.problem, content.evaluation.plan
    lines = [*_type_lines(problem, plan), *_rule_lines(problem)]
    if pinned := [unit.name for unit in plan if unit.pinned]:
        lines.append(tr("Pinned, so that no search moves them: {units}.", units=", ".join(pinned)))
    if astray := [unit.name for unit in plan if not problem.allows(unit)]:
        lines.append(tr("Posted against these rules: {units}.", units=", ".join(astray)))
    yield heading(tr("Rules for posts"))
    for line in lines:
        yield Bullet(line, space_before=4)


def _type_lines(problem: Problem, plan: Plan) -> Iterator[str]:
    for kind in map(problem.unit_type, roster_of(plan)):
        if kind.posted == PostZone.TOWN and not problem.posts.only:
            yield tr("{type}: posted only in the built-up town.", type=type_label(kind.name))
        if kind.posted == PostZone.BUSIEST and not problem.posts.only:
            yield tr(
                "{type}: posted only at the third of the town's corners that have most calls "
                "within a short walk.",
                type=type_label(kind.name),
            )
        if kind.avoids_motorways:
            yield tr("{type}: keeps off motorways.", type=type_label(kind.name))


def _rule_lines(problem: Problem) -> Iterator[str]:
    rules = problem.posts
    if rules.only:
        yield tr("Only these posts are allowed: {places}.", places=_places(problem, rules.only))
    elif rules.on_motorways:
        yield tr("Posts on motorways are allowed.")
    else:
        yield tr("Posts on motorways are not allowed.")
    if rules.forbidden:
        yield tr("Forbidden as posts: {places}.", places=_places(problem, rules.forbidden))
    if rules.forbidden_areas:
        yield tr_count(
            "Posts are forbidden in {n} area, shaded on the map.",
            "Posts are forbidden in {n} areas, shaded on the map.",
            len(rules.forbidden_areas),
        )


def _places(problem: Problem, corners: frozenset[int]) -> str:
    names = sorted(problem.network.place(corner) for corner in corners)
    named = "; ".join(names[:_MOST_NAMED])
    rest = len(names[_MOST_NAMED:])
    return tr("{places}; and {n:,} more on the map", places=named, n=rest) if rest else named
