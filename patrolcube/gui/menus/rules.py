"""The Rules menu."""

from functools import partial

from PySide6.QtWidgets import QWidget

from patrolcube.gui.editing.rule_editor import RuleEditor
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.panels.unit_types import edit_unit_types
from patrolcube.wording.words import tr


class RulesMenu(Menu):
    def __init__(self, window: QWidget, state: WindowState, rules: RuleEditor) -> None:
        super().__init__(tr("&Rules"), window, state)
        add = partial(self.add, when=state.editable)
        add(tr("Rules by &unit type…"), partial(edit_unit_types, state.document, window))
        self.addSeparator()
        self.forbid_area = add(tr("Draw a forbidden &area"), rules.draw_forbidden_area)
        add(tr("Pick &forbidden corners"), rules.pick_forbidden)
        self.clear_areas = self.add(
            tr("Clear the forbidden areas"),
            rules.clear_areas,
            state.has(lambda p: p.problem.posts.forbidden_areas),
        )
        self.clear_forbidden = self.add(
            tr("Clear the forbidden corners"),
            rules.clear_forbidden,
            state.has(lambda p: p.problem.posts.forbidden),
        )
        self.addSeparator()
        self.pick_listed = add(tr("Allow only posts &picked on the map"), rules.pick_listed)
        self.load_listed = add(tr("Allow only posts listed in a &table…"), rules.load_listed)
        self.clear_listed = self.add(
            tr("Clear the list of posts"),
            rules.clear_listed,
            state.has(lambda p: p.problem.posts.only),
        )
        self.addSeparator()
        self.motorways = add(tr("Allow posts on &motorways"), rules.toggle_motorways)
        self.motorways.setCheckable(True)
        self.addSeparator()
        self.pick_exempt = add(tr("Pick &exempt corners"), rules.pick_exempt)
        self.clear_exempt = self.add(
            tr("Clear the exemptions"), rules.clear_exempt, state.has(lambda p: p.problem.exempt)
        )

    def refresh(self) -> None:
        super().refresh()
        document = self._document
        self.motorways.setChecked(document.is_open and document.project.problem.posts.on_motorways)
