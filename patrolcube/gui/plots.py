"""Plots in the window's colours and the user's number format."""

import pyqtgraph as pg
from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from patrolcube.gui.colours import ink_of


class _LocalAxis(pg.AxisItem):
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        mark = QLocale().decimalPoint()
        return [text.replace(".", mark) for text in super().tickStrings(values, scale, spacing)]


def static_plot(palette: QPalette, x_label: str) -> pg.PlotWidget:
    """A plot in the window's colours, which the mouse cannot move."""
    axes = {side: _LocalAxis(side) for side in ("left", "bottom")}
    plot = pg.PlotWidget(background=None, enableMenu=False, axisItems=axes)
    plot.setMouseEnabled(x=False, y=False)
    plot.hideButtons()
    plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    _colour_axes(plot, palette)
    plot.getAxis("bottom").setLabel(x_label)
    plot.getAxis("bottom").enableAutoSIPrefix(False)
    return plot


def _colour_axes(plot: pg.PlotWidget, palette: QPalette) -> None:
    for side in ("left", "bottom"):
        plot.getAxis(side).setPen(palette.color(QPalette.ColorRole.PlaceholderText))
        plot.getAxis(side).setTextPen(ink_of(palette))


def set_title(plot: pg.PlotWidget, title: str) -> None:
    plot.setTitle(title, color=ink_of(plot.palette()), size="9pt")


def recolour_plots(window: QWidget) -> None:
    """Bring plots up to date, after a change between light and dark."""
    for plot in window.findChildren(pg.PlotWidget):
        plot.setBackground(window.palette().window().color())  # its viewport keeps the old one
        _colour_axes(plot, window.palette())
        if (title := plot.getPlotItem().titleLabel).isVisible():
            set_title(plot, title.text)
