"""The bars above the pages. The toolbar's line icons take the colour of the window's text."""

from enum import Enum

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QAction, QColor, QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QMenuBar, QToolBar, QToolButton, QWidget

from patrolcube.gui.colours import ink_of
from patrolcube.wording.words import tr

_ICON_PX, _AFTER_MENUS_PX = 20, 32
_PIXEL_RATIOS = (1, 2, 3)


class Icon(Enum):
    """Each is an SVG path on a square of side 20."""

    OPEN = "M2 16V4h5l2 2h7v3M2 16l3-7h14l-3 7z"
    SAVE = "M3 3h11l3 3v11H3zM6 3v4h7V3M6 17v-6h8v6"
    UNDO = "M7 4L3 8l4 4M3 8h10a4 4 0 0 1 0 8H9"
    REDO = "M13 4l4 4-4 4M17 8H7a4 4 0 0 0 0 8h4"
    START = "M5 3l12 7-12 7z"
    STOP = "M4 4h12v12H4z"
    CAR = "M2 14v-4l2-1 2-4h8l2 4 2 1v4zM4 9h12M5 14v2M15 14v2M9 3h2"
    WEEK = "M3 4h14v13H3zM3 8h14M7 2v3M13 2v3M6 11h4M10 14h4"
    PIN = "M10 18c-4-5-6-7-6-10a6 6 0 0 1 12 0c0 3-2 5-6 10zM8 8a2 2 0 1 0 4 0 2 2 0 1 0-4 0"
    TICK = "M2 10a8 8 0 1 0 16 0 8 8 0 1 0-16 0M6 10l3 3 5-6"
    BARS = "M2 17h16M4 17V9h4v8M12 17V3h4v14"
    FIT = "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4"
    PRINT = "M6 7V2h8v5M6 14H2V7h16v7h-4M6 11h8v7H6z"

    def drawn_in(self, ink: QColor, ratio: int) -> QPixmap:
        svg = (
            f'<svg viewBox="0 0 20 20"><path d="{self.value}" fill="none" stroke="{ink.name()}" '
            f'stroke-opacity="{ink.alphaF()}" stroke-width="1.5" stroke-linecap="round" '
            'stroke-linejoin="round"/></svg>'
        )
        pixmap = QPixmap(ratio * _ICON_PX, ratio * _ICON_PX)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            QSvgRenderer(svg.encode()).render(painter)
        return pixmap


class Toolbar(QToolBar):
    def __init__(self, window: QWidget) -> None:
        super().__init__(tr("Toolbar"), window, movable=False)
        self._icons: dict[QAction, Icon] = {}
        self.setIconSize(QSize(_ICON_PX, _ICON_PX))
        self.toggleViewAction().setVisible(False)

    def add_group(self, icons: dict[QAction, Icon], *, labelled: bool = False) -> None:
        """Add a button for each command, and a separator before them."""
        if self._icons:
            self.addSeparator()
        self._icons |= icons
        for action, icon in icons.items():
            action.setIconVisibleInMenu(False)
            action.setIcon(self._in_my_colours(icon))
            self.addAction(action)
            button = self.widgetForAction(action)
            assert isinstance(button, QToolButton)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            if labelled:
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.actions():
            for action, icon in self._icons.items():
                action.setIcon(self._in_my_colours(icon))

    def _in_my_colours(self, icon: Icon) -> QIcon:
        ink = ink_of(self.palette())
        faint = QColor(ink)
        faint.setAlphaF(0.3)
        drawn = QIcon()
        for ratio in _PIXEL_RATIOS:
            drawn.addPixmap(icon.drawn_in(ink, ratio))
            drawn.addPixmap(icon.drawn_in(faint, ratio), QIcon.Mode.Disabled)
        return drawn


class RestOfMenuBar(QWidget):
    """Takes the width that the menus leave, and so never pushes one of them out of sight."""

    def __init__(self, bar: QMenuBar) -> None:
        super().__init__(bar)
        self._bar, self._menus_px = bar, bar.sizeHint().width() + _AFTER_MENUS_PX
        bar.setCornerWidget(self)

    def sizeHint(self) -> QSize:
        return QSize(max(self._bar.width() - self._menus_px, 0), super().sizeHint().height())
