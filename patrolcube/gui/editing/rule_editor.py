"""Edits to the officer's rules: where units may be posted, and which corners are exempt."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu

from patrolcube.api.edits import with_exempt, with_post_rules
from patrolcube.drawing.corner_marks import paint_exempt, paint_forbidden, paint_listed
from patrolcube.drawing.strokes import Mark
from patrolcube.gui import dialogs
from patrolcube.gui.document import Document
from patrolcube.gui.map.tools import CornerPicker, PolygonTool
from patrolcube.gui.map.view import MapView
from patrolcube.io.plan_table import read_corners
from patrolcube.solver.arrays import Floats
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.areas import Area
from patrolcube.wording.words import tr


class RuleEditor:
    def __init__(self, document: Document, view: MapView) -> None:
        self._document, self._view = document, view

    def draw_forbidden_area(self) -> None:
        purpose = tr("Click round the area where no unit may be posted.")
        self._view.use_tool(PolygonTool(purpose, self._forbid_area))

    def pick_forbidden(self) -> None:
        self._pick(self._problem.posts.forbidden, paint_forbidden, self._set_forbidden)

    def pick_listed(self) -> None:
        self._pick(self._problem.posts.only, paint_listed, self._set_listed)

    def pick_exempt(self) -> None:
        self._pick(self._problem.exempt, paint_exempt, self._set_exempt)

    def load_listed(self) -> None:
        if path := dialogs.table_to_open(self._view, tr("Open a table of posts")):
            read = partial(read_corners, path, on_note=partial(dialogs.inform, self._view))
            self._document.edit(
                tr("Load the list of posts"),
                lambda project: with_post_rules(project, only=read(project.problem)),
            )

    def toggle_motorways(self) -> None:
        allowed = not self._problem.posts.on_motorways
        self._change(tr("Change the rule for motorways"), on_motorways=allowed)

    def clear_areas(self) -> None:
        self._change(tr("Clear the forbidden areas"), forbidden_areas=())

    def clear_forbidden(self) -> None:
        self._set_forbidden(frozenset())

    def clear_listed(self) -> None:
        self._set_listed(frozenset())

    def clear_exempt(self) -> None:
        self._set_exempt(frozenset())

    def add_choices(self, menu: QMenu, corner: int, xy: Floats) -> None:
        """What a right click at `xy`, whose nearest corner this is, can change."""
        rules, exempt = self._problem.posts, self._problem.exempt

        def toggle(
            corners: frozenset[int], keep: Callable[[frozenset[int]], None], on: str, off: str
        ) -> None:
            menu.addAction(off if corner in corners else on, partial(keep, corners ^ {corner}))

        forbid, allow = tr("Forbid posts at this corner"), tr("Allow posts at this corner again")
        toggle(rules.forbidden, self._set_forbidden, forbid, allow)
        if rules.only:
            add, drop = tr("Add to the list of posts"), tr("Take off the list of posts")
            toggle(rules.only, self._set_listed, add, drop)
        others = tuple(area for area in rules.forbidden_areas if not area.holds(xy[None]).any())
        if others != rules.forbidden_areas:
            text = tr("Remove this forbidden area")
            menu.addAction(text, partial(self._change, text, forbidden_areas=others))
        limit_min = 2 * self._problem.targets.t_max_min
        exempting = tr("Exempt this corner from the {minutes:g} min target", minutes=limit_min)
        toggle(exempt, self._set_exempt, exempting, tr("End this exemption"))

    @property
    def _problem(self) -> Problem:
        return self._document.project.problem

    def _pick(
        self, corners: frozenset[int], mark: Mark, keep: Callable[[frozenset[int]], None]
    ) -> None:
        self._view.use_tool(CornerPicker(self._problem.network, corners, mark, keep))

    def _forbid_area(self, area: Area) -> None:
        areas = (*self._problem.posts.forbidden_areas, area)
        self._change(tr("Forbid an area"), forbidden_areas=areas)

    def _set_forbidden(self, corners: frozenset[int]) -> None:
        self._change(tr("Change the forbidden corners"), forbidden=corners)

    def _set_listed(self, corners: frozenset[int]) -> None:
        self._change(tr("Change the list of posts"), only=corners)

    def _set_exempt(self, corners: frozenset[int]) -> None:
        self._document.edit(tr("Change the exemptions"), partial(with_exempt, corners=corners))

    def _change(self, description: str, **rules: Any) -> None:
        self._document.edit(description, partial(with_post_rules, **rules))
