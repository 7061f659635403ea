from datetime import date

import pytest
from PySide6.QtCore import Qt

from patrolcube.gui.time_boxes import ClockBox, DateBox


def type_over(qtbot, box, text):
    qtbot.addWidget(box)
    qtbot.keyClick(box, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    qtbot.keyClicks(box, text)
    qtbot.keyClick(box, Qt.Key.Key_Return)
    return box


@pytest.mark.parametrize("typed", ["2025-04-26", "20250426", "2025-4-26"])
def test_a_date_is_typed_in_full_even_through_a_day_that_its_month_lacks(qtbot, typed):
    assert type_over(qtbot, DateBox("Date", date(2026, 12, 31)), typed).day == date(2025, 4, 26)


@pytest.mark.parametrize("typed", ["07:30", "0730", "7:30"])
def test_a_time_is_typed_in_full(qtbot, typed):
    assert type_over(qtbot, ClockBox("From"), typed).minute == 7 * 60 + 30
