"""The look that the window's plots share."""

import pyqtgraph as pg
from PySide6.QtGui import QPalette


def still_plot(palette: QPalette, x_label: str) -> pg.PlotWidget:
    """A plot in the window's colours, which the mouse cannot move."""
    plot = pg.PlotWidget(background=None, enableMenu=False)
    plot.setMouseEnabled(x=False, y=False)
    plot.hideButtons()
    for side in ("left", "bottom"):
        plot.getAxis(side).setPen(palette.color(QPalette.ColorRole.Mid))
        plot.getAxis(side).setTextPen(palette.windowText().color())
    plot.getAxis("bottom").setLabel(x_label)
    plot.getAxis("bottom").enableAutoSIPrefix(False)
    return plot


def set_title(plot: pg.PlotWidget, title: str) -> None:
    plot.setTitle(title, color=plot.palette().windowText().color(), size="9pt")
