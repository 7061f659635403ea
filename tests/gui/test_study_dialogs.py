"""The studies can be used with a screen reader, and with the keyboard alone."""

from PySide6.QtCore import Qt

from patrolcube.gui.compare.compare_dialog import CompareDialog
from patrolcube.gui.station.fit_dialog import FitDialog
from patrolcube.gui.station.how_we_work import HowWeWorkDialog
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.units import make_plan
from tests.gui.test_accessibility import controls_of, faults_of
from tests.gui.test_beat_page import page, today  # noqa: F401
from tests.solver.fit.test_fit import log, logged  # noqa: F401


def tab_order(window):
    """The window's controls, as Tab visits them."""
    controls, widget, order = set(controls_of(window)), window.nextInFocusChain(), []
    while widget is not window:
        if widget in controls and widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
            order.append(widget)
        widget = widget.nextInFocusChain()
    return order


def test_the_fit_names_its_controls_and_tab_goes_down_the_page(officer, logged):  # noqa: F811
    dialog = FitDialog(logged, officer.window)
    officer.qtbot.waitUntil(dialog.use.isEnabled)
    assert not list(faults_of(dialog))
    assert dialog.focusWidget() is dialog.use, "Enter takes the fit"
    assert tab_order(dialog)[:4] == [dialog.settings, dialog.priority, dialog.table, dialog.use]


def test_tab_visits_each_priority_before_the_rules_for_all_calls(at_work):
    dialog = HowWeWorkDialog(at_work.project, at_work.window)
    dialog.rules.add.click()
    assert not list(faults_of(dialog))
    order = tab_order(dialog)
    boxes = [widget for column in dialog.rules.columns for widget in column.widgets]
    places = [order.index(widget) for widget in (dialog.fit, *boxes, *dialog.for_all.values())]
    assert places == sorted(places)


def test_a_comparison_names_its_controls(at_work):
    at_work.document.edit("Today", lambda project: with_today(project, make_plan(["car"], [0])))
    at_work.use(at_work.commands.plan.compare)
    dialog = at_work.window.findChild(CompareDialog)
    faults = list(faults_of(dialog))
    dialog.reject()
    assert not faults


def test_the_beats_page_names_its_controls_and_tab_goes_down_it(officer, today):  # noqa: F811
    assert not list(faults_of(officer.window))
    design, order = today.design, tab_order(officer.window)
    down = [design.sources.open_zones, design.sources.today_column, design.show_today]
    down += [design.roster.rows["car"].count, design.balance, design.from_today, design.design]
    assert sorted(down, key=order.index) == down
