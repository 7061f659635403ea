"""The open project and its history. Widgets listen to it and send it edits."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from patrolcube.api.edits import with_default_names
from patrolcube.errors import InputError
from patrolcube.gui.preferences import default_names_in_every_language
from patrolcube.gui.widgets import menu_text
from patrolcube.io.overwriting import file_digest
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan
from patrolcube.wording.of_edits import edit_notes

Change = Callable[[Project], Project]


class Document(QObject):
    """The open project, its undo history and the selected unit."""

    opened = Signal(Project)
    """Another project has taken the place of the last. `changed` follows."""
    changed = Signal(Project)
    saved = Signal()
    plan_shown = Signal(object)
    selection_changed = Signal(object)
    refused = Signal(str)
    noted = Signal(str)
    """What the last edit left without effect, or reset. Empty if nothing."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.path: Path | None = None
        self.digest = ""
        """Of the file at `path`, as this document last read or wrote it."""
        self.selected: int | None = None
        self.shown_plan: Plan = ()
        """The project's plan, or the one that a drag or a search is trying."""
        self._project: Project | None = None

    @property
    def is_open(self) -> bool:
        return self._project is not None

    @property
    def project(self) -> Project:
        assert self._project is not None, "nothing is open yet"
        return self._project

    @property
    def modified(self) -> bool:
        return not self.history.isClean()

    def open(
        self, project: Project, path: Path | None, *, modified: bool = False, digest: str = ""
    ) -> None:
        project = with_default_names(project, default_names_in_every_language())
        self._project, self.path, self.digest = project, path, digest
        self.history.clear()
        if modified:
            self.history.resetClean()
        self.select(None)
        self.opened.emit(project)
        self._adopt(project)

    def mark_saved(self, path: Path) -> None:
        self.path, self.digest = path, file_digest(path)
        self.history.setClean()
        self.saved.emit()

    def edit(self, description: str, change: Change, *, merge: bool = False) -> None:
        """Make one undoable change. With `merge`, a run of like changes is undone as one."""
        try:
            edited = change(self.project)
        except InputError as error:
            self.refused.emit(str(error))
            edited = self.project
        if edited == self.project:
            self._adopt(self.project)  # puts widgets and previews back
        else:
            notes = edit_notes(self.project, edited)
            self.history.push(_Edit(description, self._adopt, self.project, edited, merge))
            self.noted.emit(" ".join(notes))

    def show_shift(self, name: str) -> None:
        """Looking at another shift is no edit: there is nothing to undo or to save."""
        self.select(None)
        self._adopt(self.project.in_shift(name))

    def preview(self, plan: Plan) -> None:
        self.shown_plan = plan
        if self.selected is not None and self.selected >= len(plan):
            self.select(None)
        self.plan_shown.emit(plan)

    def end_preview(self) -> None:
        self.preview(self.project.plan)

    def select(self, index: int | None) -> None:
        if index != self.selected:
            self.selected = index
            self.selection_changed.emit(index)

    def _adopt(self, project: Project) -> None:
        self._project = project
        self.changed.emit(project)
        self.end_preview()


class _Edit(QUndoCommand):
    """Undoing or redoing it turns to the shift in which it was made."""

    def __init__(
        self,
        description: str,
        adopt: Callable[[Project], None],
        before: Project,
        after: Project,
        merge: bool,
    ) -> None:
        super().__init__(menu_text(description))
        self._adopt, self._before, self._after, self._merge = adopt, before, after, merge

    def undo(self) -> None:
        self._adopt(self._before)

    def redo(self) -> None:
        self._adopt(self._after)

    def id(self) -> int:
        return 0 if self._merge else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other.text() != self.text():
            return False
        if other._after.shift_index != self._after.shift_index:
            return False
        self._after = other._after
        self.setObsolete(self._after == self._before)
        return True
