"""The File menu."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QWidget

from patrolcube.gui.files import Files
from patrolcube.gui.menus.menu import Key, Menu, WindowState
from patrolcube.gui.output.printing import PlanOutput
from patrolcube.gui.preferences import forget_files, prefer, recent_files
from patrolcube.gui.widgets import menu_text
from patrolcube.language import LANGUAGES
from patrolcube.wording import words
from patrolcube.wording.words import tr


class FileMenu(Menu):
    language_changed = Signal()
    """The language or the distances have changed."""

    def __init__(
        self, window: QWidget, state: WindowState, files: Files, output: PlanOutput
    ) -> None:
        super().__init__(tr("&File"), window, state)
        self._files = files
        add = self.add
        self.open = add(tr("&Open…"), files.choose_and_open, state.idle, Key.Open)
        self.recent = self.add_menu(tr("Recent &files"), state.idle)
        self.recent.aboutToShow.connect(self._list_recent)
        add(tr("Open the sample &town"), lambda: files.open(None), state.idle)
        service_roads = self.addAction(tr("Keep service &roads when opening a town"))
        service_roads.setCheckable(True)
        service_roads.toggled.connect(partial(setattr, files, "service_roads"))
        self.addSeparator()
        self.save = add(tr("&Save"), files.save, state.editable, Key.Save)
        self.save_as = add(tr("Save &as…"), files.save_as, state.editable, "Ctrl+Shift+S")
        self.addSeparator()
        self.set_up = add(tr("Report set-&up…"), output.set_up, state.editable)
        self.preview = add(tr("Print pre&view…"), output.preview, state.has_plan, "Ctrl+Shift+P")
        self.preview.setIconText(tr("Print report"))
        self.print = add(tr("&Print…"), output.print, state.has_plan, Key.Print)
        self.pdf = add(tr("Save the report as P&DF…"), output.save_pdf, state.has_plan, "Ctrl+E")
        self.export = add(tr("&Export…"), output.choose_and_export, state.has_plan, "Ctrl+Shift+E")
        self.addSeparator()
        language, miles = words.language(), words.in_miles()
        self.languages = self._add_wordings(
            tr("Language"), {name: (code, miles) for code, name in LANGUAGES.items()}
        )
        self.distances = self._add_wordings(
            tr("Distances"), {tr("Kilometres"): (language, False), tr("Miles"): (language, True)}
        )
        self.addSeparator()
        add(tr("&Quit"), window.close, keys="Ctrl+Q")

    def _add_wordings(self, title: str, choices: dict[str, tuple[str, bool]]) -> QActionGroup:
        """Each choice is a language, and whether distances are in miles."""
        menu, group = self.add_menu(title, self._state.idle), QActionGroup(self)
        for label, wording in choices.items():
            action = group.addAction(menu.addAction(label, partial(self._reword, *wording)))
            action.setCheckable(True)
            action.setChecked(wording == (words.language(), words.in_miles()))
        return group

    def _reword(self, language: str, miles: bool) -> None:
        prefer(language, miles=miles)
        self.language_changed.emit()

    def _list_recent(self) -> None:
        self.recent.clear()
        paths = recent_files()
        for number, path in enumerate(paths, start=1):
            label = menu_text(f"{path.name}  ({path.parent})")
            self.recent.addAction(f"&{number}  {label}", partial(self._files.open, path))
        self.recent.addSeparator()
        self.recent.addAction(tr("Clear this list"), forget_files).setEnabled(bool(paths))
