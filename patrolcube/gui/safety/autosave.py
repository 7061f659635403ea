"""A spare copy of unsaved work, offered back after a kill or a power cut."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

import platformdirs
from PySide6.QtCore import QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from patrolcube.api.files import read_project, save
from patrolcube.errors import InputError
from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import Answer
from patrolcube.gui.document import Document
from patrolcube.gui.worker import Worker
from patrolcube.io.overwriting import file_digest
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr

DELAY_MS = 2000


def autosave_folder() -> Path:
    return platformdirs.user_data_path("PatrolCube", appauthor=False) / "autosave"


class Autosave(QObject):
    failed = Signal(str)
    """Once, until a copy has been written again."""

    def __init__(self, document: Document, folder: Path) -> None:
        super().__init__()  # with no parent, the window does not close our worker before `end`
        self._folder = folder
        self._copy = _Copy(folder / secrets.token_hex(8))
        self._working = True
        self._worker = Worker(self)
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._catch_up)
        self.follow(document)

    def follow(self, document: Document) -> None:
        self._document = document
        document.changed.connect(self._schedule)
        document.history.cleanChanged.connect(self._follow_saving)

    def recover(self, parent: QWidget) -> bool:
        """Offer what dead windows left, the newest first. True if one is now open, unsaved."""
        for copy in _abandoned(self._folder):
            try:
                project = read_project(copy.path)
            except InputError as error:
                answer = ask(parent, str(error), can_recover=False)
            else:
                answer = ask(parent, _offer(project, copy), can_recover=True)
            if answer == Answer.AcceptRole:
                path, digest = copy.original
                self._document.open(project, path, modified=True, digest=digest)
                self._copy = copy
                return True
            if answer == Answer.DestructiveRole:
                copy.clear()
            copy.release()
        return False

    def end(self, *, keep: bool = False) -> None:
        """Once the window has closed, its work is saved or knowingly discarded."""
        self._document.changed.disconnect(self._schedule)
        self._document.history.cleanChanged.disconnect(self._follow_saving)
        self._timer.stop()
        self._worker.close(wait=True)  # or a write under way would outlast the clearing
        if not keep:
            self._copy.clear()
        self._copy.release()

    def _schedule(self) -> None:
        if not self._timer.isActive():  # steady editing must not put it off for ever
            self._timer.start()

    def _follow_saving(self, clean: bool) -> None:
        if clean:
            self._catch_up()

    def _catch_up(self) -> None:
        """Clearing goes through the worker too, so that no write can overtake it."""
        copy, document = self._copy, self._document
        if document.modified:
            work = document.project, document.path, document.digest
            self._worker.submit(lambda _: copy.write(*work), self._note)
        else:
            self._worker.submit(lambda _: copy.clear(), lambda _: None)

    def _note(self, written: bool) -> None:
        if self._working and not written:
            message = tr(
                "Autosave cannot write to “{folder}”; its disk may be full. Save your work often.",
                folder=self._folder,
            )
            self.failed.emit(message)
        self._working = written


class _Copy:
    """One window's folder, and the lock that says that the window is alive."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / "work.patrol"
        self._original_note = folder / "original.txt"
        self._lock = QLockFile(str(folder.with_suffix(".lock")))

    @property
    def written(self) -> float:
        """In seconds since 1970; 0 if there is no copy."""
        with suppress(OSError):
            return self.path.stat().st_mtime
        return 0

    @property
    def original(self) -> tuple[Path | None, str]:
        """The work's own file and its digest, unless that file is gone or holds other work."""
        with suppress(OSError, ValueError):
            digest, name = os.fsdecode(self._original_note.read_bytes()).split(" ", 1)
            if digest and file_digest(Path(name)) == digest:
                return Path(name), digest
        return None, ""

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def write(self, project: Project, original: Path | None, digest: str) -> bool:
        with suppress(OSError, InputError):
            self.path.parent.parent.mkdir(parents=True, exist_ok=True)
            if self.claim():
                self.path.parent.mkdir(mode=0o700, exist_ok=True)
                self._original_note.unlink(missing_ok=True)  # it may be another project's
                save(project, self.path)
                if original:
                    self._original_note.write_bytes(os.fsencode(f"{digest} {original.absolute()}"))
                return True
        return False

    def clear(self) -> None:
        shutil.rmtree(self.path.parent, ignore_errors=True)
        self.release()


def _abandoned(folder: Path) -> Iterator[_Copy]:
    """Each is locked as it is yielded, so that two starting windows cannot both take it."""
    copies = [_Copy(path) for path in folder.glob(f"{'[0-9a-f]' * 16}/")]
    for copy in sorted(copies, key=lambda copy: -copy.written):
        if not copy.claim():
            continue
        if copy.written:
            yield copy
        else:
            copy.clear()  # killed during its first write


def _offer(project: Project, copy: _Copy) -> str:
    moment, (original, _) = datetime.fromtimestamp(copy.written), copy.original
    return tr(
        "PatrolCube stopped before “{title}” was saved. Recover the work from {date}, {time}?",
        title=original.name if original else project.title,
        date=moment.date(),
        time=f"{moment:%H:%M}",
    )


def ask(parent: QWidget, question: str, *, can_recover: bool) -> Answer:
    """Ask whether to recover a spare copy, discard it or leave it for next time."""
    recover = {Answer.AcceptRole: tr("Recover")} if can_recover else {}
    others = {Answer.RejectRole: tr("Ask me next time"), Answer.DestructiveRole: tr("Discard it")}
    return dialogs.choose(parent, question, recover | others)
