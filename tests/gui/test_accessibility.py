from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QDialog,
    QHeaderView,
    QLineEdit,
    QMenuBar,
    QPlainTextEdit,
    QSlider,
    QTabBar,
    QTabWidget,
    QTextBrowser,
    QWidget,
)

from patrolcube.gui.calls.figures_dialog import FiguresDialog
from patrolcube.gui.calls.import_dialog import ImportDialog
from patrolcube.gui.panels.unit_types import UnitTypesDialog
from patrolcube.gui.street_file_dialogs import StreetColumnsDialog
from patrolcube.io.streets.columns import StreetColumns

CONTROLS = (
    *(QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox),
    *(QLineEdit, QPlainTextEdit, QSlider, QTextBrowser),
)


def controls_of(window):
    """Leaves out the parts that Qt puts inside a control."""
    for widget in window.findChildren(QWidget):
        is_part = (
            isinstance(widget, QHeaderView)
            or isinstance(widget.parent(), (*CONTROLS, QTabBar, QMenuBar))
            or widget.objectName().startswith("qt_")
        )
        if isinstance(widget, CONTROLS) and widget.window() is window and not is_part:
            yield widget


def faults_of(window):
    for control in controls_of(window):
        spoken = QAccessible.queryAccessibleInterface(control)
        # On Linux, a list's name is its present choice, and its label is a relation.
        labelled = spoken.relations(QAccessible.RelationFlag.Label)
        own = control.accessibleName() if isinstance(control, QComboBox) else None
        name = spoken.text(QAccessible.Text.Name) if own is None else own
        where = f"{type(control).__name__} in {type(control.parent()).__name__}"
        if not name and not labelled:
            yield f"{where} has no name"
        in_group = isinstance(control, QAbstractButton) and control.autoExclusive()
        if not control.focusPolicy() & Qt.FocusPolicy.TabFocus and not in_group:
            yield f"{where} cannot be reached with Tab"


def test_every_control_has_a_name_and_takes_the_keyboard(at_work, monkeypatch):
    commands, window = at_work.commands, at_work.window
    for question in commands.view.questions.values():
        at_work.use(question)
    faults, seen = list(faults_of(window)), set()

    def look_over(dialog):
        seen.add(type(dialog))
        faults.extend(f"{type(dialog).__name__}: {fault}" for fault in faults_of(dialog))
        return 0

    monkeypatch.setattr(QDialog, "exec", look_over)
    for action in (
        commands.edit.unit_types,
        commands.calls.how_we_work,
        commands.file.set_up,
        commands.plan.compare,
        commands.help.guide,
    ):
        at_work.use(action)
    for dialog in window.findChildren(QDialog):
        look_over(dialog)
        dialog.reject()
    assert len(seen) >= 6
    assert not faults, "\n".join(sorted(set(faults)))


def missed_by_tab(window, qtbot):
    """Presses Tab round each page of the window, and names the controls that it never came to."""
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    tabs = window.findChild(QTabWidget)
    for page in range(tabs.count() if tabs else 1):
        if tabs:
            tabs.setCurrentIndex(page)
        usable = {each for each in controls_of(window) if each.isVisible() and each.isEnabled()}
        for _ in range(2 * len(usable) + 10):
            qtbot.keyClick(window.focusWidget() or window, Qt.Key.Key_Tab)
            usable.discard(window.focusWidget())
        yield from (f"Tab misses {type(it).__name__} “{it.accessibleName()}”" for it in usable)


def test_tab_goes_round_the_whole_window(at_work):
    assert not list(missed_by_tab(at_work.window, at_work.qtbot))


def test_the_dialogs_for_files_have_names_and_take_the_keyboard(at_work, tmp_path):
    window, qtbot = at_work.window, at_work.qtbot
    rows = [f"Street 2 & Avenue {n % 8},2025-03-{13 + n % 9} 10:00,{1 + n % 3}" for n in range(60)]
    (log := tmp_path / "calls.csv").write_text("\n".join(["address,time,priority", *rows]))
    importing = ImportDialog([log], at_work.project, window)
    qtbot.waitUntil(lambda: importing.imported is not None)
    faults = []
    for dialog in (
        importing,
        FiguresDialog(importing.imported, window),
        StreetColumnsDialog({"name": ["Main St"]}, StreetColumns(), window),
        UnitTypesDialog(at_work.project, window),
    ):
        dialog.show()
        found = [*faults_of(dialog), *missed_by_tab(dialog, qtbot)]
        faults += [f"{type(dialog).__name__}: {fault}" for fault in found]
        dialog.reject()
    assert not faults, "\n".join(faults)


def test_a_unit_is_chosen_moved_and_let_go_by_keyboard(at_work):
    window, units, keys = at_work.window, at_work.workspace.units, at_work.qtbot.keyClick
    window.activateWindow()
    at_work.qtbot.waitUntil(window.isActiveWindow)
    units.setFocus()
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return, Qt.Key.Key_Right, Qt.Key.Key_Escape):
        keys(window.focusWidget(), key)
    assert [unit.corner for unit in at_work.project.plan] == [18, 30, 51]
    assert at_work.document.selected is None
    west_m = at_work.map.frame.west_m
    keys(window.focusWidget(), Qt.Key.Key_Right)
    assert at_work.map.frame.west_m > west_m
