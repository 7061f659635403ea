"""Recognises a file that is dropped on the window, and opens or imports it."""

from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget

from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.area.boundary import BoundaryEditor
from patrolcube.gui.document import Document
from patrolcube.gui.files import Files
from patrolcube.io import zips
from patrolcube.io.endings import PROJECT_ENDING, SHAPEFILE_COMPANIONS, TABLE_ENDINGS
from patrolcube.io.gis import Kind, is_gis_file, read_layer
from patrolcube.io.streets.node_edge_tables import is_node_or_edge_table
from patrolcube.io.tables.json_records import holds_records
from patrolcube.wording.words import tr


class FileKind(Enum):
    """What a dropped file holds."""

    TOWN = auto()
    CALLS = auto()
    AREA = auto()


class FileDrops(QObject):
    def __init__(
        self,
        window: QWidget,
        document: Document,
        files: Files,
        boundary: BoundaryEditor,
        import_calls: Callable[[list[Path]], None],
        idle: Callable[[], bool],
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._files = window, document, files
        self._boundary = boundary
        self._import_calls, self._idle = import_calls, idle
        window.setAcceptDrops(True)
        for widget in (window, *window.findChildren(QWidget)):
            if widget.acceptDrops():
                widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent) or not (paths := _dropped_paths(event)):
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # on a move, the source deletes its file
        event.setAccepted(self._idle())
        if event.type() == QEvent.Type.Drop and event.isAccepted():
            # The file manager is frozen until the drop returns, so questions must come later.
            QTimer.singleShot(0, self, partial(self._identify, paths))
        return True

    def _identify(self, paths: list[Path]) -> None:
        self._files.worker.submit(lambda _: set(map(kind_of, paths)), partial(self._open, paths))

    def _open(self, paths: list[Path], kinds: set[FileKind]) -> None:
        """Only call logs may come several at once."""
        path, kind = paths[0], next(iter(kinds))
        if len(paths) > 1 and kinds != {FileKind.CALLS}:
            dialogs.inform(self._window, tr("Drop one file at a time, the streets first."))
        elif kind is FileKind.TOWN:
            self._files.open(path)
        elif not self._document.is_open:
            message = tr("“{file}” holds no streets. Open your streets first.", file=path.name)
            dialogs.inform(self._window, message)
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


def kind_of(path: Path) -> FileKind:
    """What a dropped file holds. Unknown files count as towns, for the best error message."""
    with suppress(InputError, OSError):
        if path.suffix.lower() in TABLE_ENDINGS:
            return FileKind.TOWN if is_node_or_edge_table(path) else FileKind.CALLS
        if path.suffix.lower() != PROJECT_ENDING and path.is_file() and is_gis_file(path):
            return _kind_of_map_file(path)
        if path.suffix.lower().startswith(".json") and holds_records(path):
            return FileKind.CALLS
    return FileKind.TOWN


def _kind_of_map_file(path: Path) -> FileKind:
    kinds: dict[Kind, FileKind] = {
        "lines": FileKind.TOWN,
        "polygons": FileKind.AREA,
        "points": FileKind.CALLS,
    }
    for shapes, kind in kinds.items():
        with suppress(InputError):
            if len(read_layer(path, shapes)):
                return kind
    return FileKind.CALLS if zips.holds(path, TABLE_ENDINGS) else FileKind.TOWN
