"""Opens a file that is dropped anywhere on the window, by what it is."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget

from patrolcube.gui import dialogs
from patrolcube.gui.area.boundary import BoundaryEditor
from patrolcube.gui.parts import Parts
from patrolcube.gui.routine.file_kinds import FileKind, kind_of
from patrolcube.io.endings import SHAPEFILE_COMPANIONS
from patrolcube.words import tr


class FileDrops(QObject):
    def __init__(self, parts: Parts, import_calls: Callable[[list[Path]], None]) -> None:
        super().__init__(parts.window)
        self._parts, self._import_calls = parts, import_calls
        self._boundary = BoundaryEditor(parts)
        parts.window.setAcceptDrops(True)
        for widget in (parts.window, *parts.window.findChildren(QWidget)):
            if widget.acceptDrops():
                widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent) or not (paths := _dropped_paths(event)):
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # on a move, the source deletes its file
        event.setAccepted(self._parts.idle())
        if event.type() == QEvent.Type.Drop and event.isAccepted():
            # The file manager is frozen until the drop returns, so questions must come later.
            QTimer.singleShot(0, self, partial(self._identify, paths))
        return True

    def _identify(self, paths: list[Path]) -> None:
        self._parts.files.worker.submit(
            lambda _: set(map(kind_of, paths)), partial(self._open, paths)
        )

    def _open(self, paths: list[Path], kinds: set[FileKind]) -> None:
        """Only call logs may come several at once."""
        parts, path, kind = self._parts, paths[0], next(iter(kinds))
        if len(paths) > 1 and kinds != {FileKind.CALLS}:
            dialogs.inform(parts.window, tr("Drop one file at a time, the streets first."))
        elif kind is FileKind.TOWN:
            parts.files.open(path)
        elif not parts.document.is_open:
            news = tr("“{file}” holds no streets. Open your streets first.", file=path.name)
            dialogs.inform(parts.window, news)
        elif kind is FileKind.CALLS:
            self._import_calls(paths)
        else:
            self._boundary.offer(path)


def _dropped_paths(event: QDropEvent) -> list[Path]:
    """Local files only. The parts of a shapefile count as one."""
    paths = (Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())
    mains = (
        path.with_suffix(".shp") if path.suffix.lower() in SHAPEFILE_COMPANIONS else path
        for path in paths
    )
    return list(dict.fromkeys(mains))
