from itertools import pairwise

import numpy as np
import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter, qGray

from patrolcube.drawing.day_chart import DayChart
from patrolcube.drawing.theme import DARK, LIGHT
from patrolcube.drawing.week_grid import WeekGrid
from patrolcube.wording.of_weeks import Bad, HourlyMeasure, hourly_measures
from tests.weeks import station_with, tour, week_for

pytestmark = pytest.mark.usefixtures("qapp")
RECT = QRectF(0, 0, 720, 300)
RISING = HourlyMeasure("Response", np.linspace(3, 27, 168), Bad.HIGH)


def picture_of(chart):
    image = QImage(RECT.size().toSize(), QImage.Format.Format_RGB32)
    image.fill(QColor(chart.theme.card))
    with QPainter(image) as painter:
        chart.paint(painter, RECT)
    return image


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_the_scale_has_round_steps_whose_order_shows_in_grey(theme):
    grid = WeekGrid(RISING, theme)
    assert grid.edges.tolist() == [5, 10, 15, 20, 25]
    greys = [qGray(QColor(grid.shade(value)).rgb()) for value in range(3, 30, 5)]
    contrasts = [abs(grey - qGray(QColor(theme.card).rgb())) for grey in greys]
    assert all(worse > better + 15 for better, worse in pairwise(contrasts))


def test_the_hour_at_a_point_is_the_one_painted_there():
    values = np.where(np.arange(168) == 4 * 24 + 23, 9.0, 1.0)
    grid = WeekGrid(HourlyMeasure("Calls", values))
    point = grid.cell(RECT, 4 * 24 + 23).topLeft() + QPointF(3, 3)
    assert picture_of(grid).pixelColor(point.toPoint()).name() == grid.shade(9) != grid.shade(1)
    assert (grid.hour_at(RECT, point), grid.hour_at(RECT, QPointF(1, 1))) == (4 * 24 + 23, None)


def test_sunday_s_night_tour_is_drawn_in_monday_s_small_hours():
    week = week_for(station_with(1), tour("Sun 22-6", 2), calls=1000)
    monday, tuesday = (picture_of(DayChart(week, day, margins_px=(0, 0))) for day in (0, 1))
    on_duty = [monday.pixelColor(30 * hour + 15, 274).name() != "#ffffff" for hour in range(24)]
    assert on_duty == [True] * 6 + [False] * 18
    assert tuesday != monday


def test_every_measure_of_an_overloaded_week_can_be_drawn():
    week = week_for(station_with(9, calls_wait=True), tour("8-20", 1), calls=5000)
    charts = [DayChart(week, 0), *map(WeekGrid, hourly_measures(week))]
    assert len({bytes(picture_of(chart).constBits()) for chart in charts}) == 6
