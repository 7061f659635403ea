"""Changes to where units may be posted, and to which corners are exempt."""

from dataclasses import replace
from typing import Any

from patrolcube.solver.project import Project


def with_post_rules(project: Project, **changes: Any) -> Project:
    """Change fields of `PostRules`. Units stay where they are until the next search."""
    problem = project.problem
    return replace(project, problem=replace(problem, posts=replace(problem.posts, **changes)))


def with_exempt(project: Project, corners: frozenset[int]) -> Project:
    return replace(project, problem=replace(project.problem, exempt=corners))
