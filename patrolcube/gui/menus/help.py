"""The Help menu and the offline guide that it opens."""

from collections.abc import Iterable
from html import escape

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDialog, QMainWindow, QTabWidget, QTextBrowser

from patrolcube.gui import dialogs
from patrolcube.gui.menus.menu import Menu, WindowState
from patrolcube.gui.widgets import close_box, vbox
from patrolcube.wording.of_plans import coverage_label
from patrolcube.wording.words import tr


class HelpMenu(Menu):
    def __init__(self, window: QMainWindow, state: WindowState) -> None:
        super().__init__(tr("&Help"), window, state)
        self.guide = self.add(
            tr("&How to use PatrolCube"), lambda: self._show_guide(window), keys="F1"
        )
        about = tr(
            "PatrolCube tells a police station where to post its units.\n\n"
            "Its model is that of Mendes and dos Santos (2016), which builds on Larson's hypercube "
            "queue and Jarvis's approximation."
        )
        self.add(tr("&About"), lambda: dialogs.inform(window, about))

    def _show_guide(self, window: QMainWindow) -> None:
        dialog = window.findChild(HelpDialog) or HelpDialog(window)
        dialog.show()
        dialog.raise_()


Rows = list[tuple[str, str]]


class HelpDialog(QDialog):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("PatrolCube help"))
        self.resize(760, 520)
        tabs = QTabWidget()
        for title, rows in (
            (tr("The routine"), _routine()),
            (tr("Other questions"), _questions()),
            (tr("What the figures mean"), _figures()),
            (tr("Shortcuts"), _shortcuts(window.findChildren(QAction))),
        ):
            page = QTextBrowser(openLinks=False)
            page.setAccessibleName(title)
            page.setHtml(_table(rows))
            tabs.addTab(page, title)
        buttons = close_box(self)
        vbox(tabs, buttons, on=self)


def _routine() -> Rows:
    return [
        (
            tr("The first time"),
            tr(
                "Open your town's street file, set the area that you answer for, import a call "
                "log, and save the project. You can drop each file on the window."
            ),
        ),
        (
            tr("1. Open the project"),
            tr("It is in the File menu, among the recent files. Choose the shift on the right."),
        ),
        (
            tr("2. Enter the units"),
            tr("On the right, say how many units of each type are on duty."),
        ),
        (
            tr("3. Optimise"),
            tr(
                "Press F5. Esc stops the search. If a target is missed, advice appears under the "
                "map."
            ),
        ),
        (
            tr("4. Adjust"),
            tr(
                "Drag a unit to another corner, and the figures follow. Pin a unit that must stay"
                " where it is, and optimise again."
            ),
        ),
        (tr("5. Print"), tr("Read the verdict, on the right, and then print the report.")),
    ]


def _questions() -> Rows:
    return [
        (
            tr("How many do we need?"),
            tr("The button of that name finds tours, officers and cost, or one shift's units."),
        ),
        (
            tr("What if things change?"),
            tr("“What if” tries the plan with more calls, longer calls or a unit missing."),
        ),
        (
            tr("Is it better than today?"),
            tr("Enter today's posts from the Plan menu, and then press “Compare plans”."),
        ),
        (
            tr("Do the figures match our log?"),
            tr(
                "At first they are best cases. If your log has dispatch and arrival times, fit "
                "the model to it in Set-up ▸ Calls."
            ),
        ),
        (
            tr("Where should units patrol?"),
            tr("The Plan menu designs fixed beats, and rounds through the hot spots."),
        ),
        (
            tr("Is some place off limits?"),
            tr("Right-click the map to forbid posts at a corner, or to close a street."),
        ),
    ]


def _figures() -> Rows:
    return [
        (
            tr("Verdict"),
            tr(
                "Whether the plan meets every target. A rough estimate, marked ≈, comes first, and "
                "is checked when the plan is left alone. Act on the checked figures."
            ),
        ),
        (
            tr("Mean response"),
            tr(
                "From the call to the first arrival: call handling, any wait for a free unit, and "
                "travel. A fitted project leads with it, and is judged against today's posts."
            ),
        ),
        (
            tr("Mean travel time"),
            tr(
                "The average time that a unit takes to reach a call, allowing for the nearest "
                "unit being busy. It leaves out the time taken to answer the telephone and to "
                "dispatch."
            ),
        ),
        (
            tr("Calls reached in time"),
            tr(
                "The share of calls that have a unit there within the target time. You can set a "
                "target for it; there is none at first."
            ),
        ),
        (
            coverage_label(),
            tr(
                "A corner is dependably served when a unit within the target time is "
                "free as often as you require. This is the share of calls that come from such "
                "corners. The map shades the other corners."
            ),
        ),
        (
            tr("Corners with help in twice that time"),
            tr(
                "Every corner of the town, unless you exempt it, must have a unit free within "
                "twice the target time as often as you require. A cross on the map marks those "
                "that do not."
            ),
        ),
        (
            tr("Outskirts"),
            tr(
                "What lies outside the built-up town, and motorways. Calls there are answered and "
                "count, but no unit is kept near for their sake. Set-up ▸ Area changes this."
            ),
        ),
        (
            tr("Workload"),
            tr(
                "The share of its time that a unit spends on calls. The usual guide is 60% at "
                "most, which leaves time to patrol."
            ),
        ),
        (
            tr("Calls that find every unit busy"),
            tr(
                "How often a call finds no unit free. Such a call waits or is passed on, as you "
                "have set."
            ),
        ),
        (
            tr("The paper's objective"),
            tr("The distance that the published model minimises. It counts covered corners only."),
        ),
        (tr("Beat"), tr("The streets to which a unit is sent first.")),
    ]


def _shortcuts(actions: Iterable[QAction]) -> Rows:
    """Read from the menus, so that the list cannot go out of date."""
    native = QKeySequence.SequenceFormat.NativeText
    from_menus = [
        (action.shortcut().toString(native), _plain_name(action))
        for action in actions
        if not action.shortcut().isEmpty()
    ]
    return [
        *from_menus,
        (tr("Enter"), tr("In the list of units, go to the selected one on the map")),
        (tr("Arrow keys"), tr("Move the selected unit to the next corner, or else move the map")),
    ]


def _plain_name(action: QAction) -> str:
    """Undo and Redo go on to name the last edit."""
    return action.text().replace("&", "").partition(": ")[0].strip("… ")


def _table(rows: Rows) -> str:
    cells = "".join(
        f"<tr><td width='26%'><b>{escape(term)}</b></td><td>{escape(meaning)}</td></tr>"
        for term, meaning in rows
    )
    return f"<table width='100%' cellpadding='6'>{cells}</table>"
