"""A strip that shows what to do next, until there is a plan."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from patrolcube.gui.document import Document
from patrolcube.gui.files import Files
from patrolcube.gui.preferences import settings
from patrolcube.gui.widgets import embolden, plain_tooltip, quiet_label
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr


@dataclass(frozen=True)
class Step:
    """One step of the daily work: its label, its commands, and a test of whether it is done."""

    label: str
    hint: str
    actions: tuple[QAction, ...]
    done: Callable[[], bool]


class StepStrip(QToolBar):
    def __init__(self, window: QWidget, steps: list[Step]) -> None:
        super().__init__(tr("Show the next steps"), window, movable=False)
        self._steps = steps
        self.buttons = [_button(number, step) for number, step in enumerate(steps, start=1)]
        self._slots = [self.addWidget(button) for button in self.buttons]
        self.addSeparator()
        self.hint = quiet_label()
        self.hint.setWordWrap(False)
        self.hint.setIndent(6)
        self.hint.setMinimumWidth(100)
        self.hint.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(self.hint)
        self.toggleViewAction().setVisible(False)
        self.wanted = QAction(self.windowTitle(), self, checkable=True)
        self.wanted.setChecked(settings().value("steps") != "hidden")
        self.wanted.toggled.connect(_remember_shown)
        self.wanted.toggled.connect(self.refresh)
        hide = QToolButton(autoRaise=True)
        hide.setText(tr("Hide"))
        hide.clicked.connect(self.wanted.toggle)
        self.addWidget(hide)

    def refresh(self) -> None:
        """A step leaves once it is done or passed over, and the strip before the last step."""
        steps = self._steps
        due = max((number for number, step in enumerate(steps, start=1) if step.done()), default=0)
        for number, (step, button) in enumerate(zip(steps, self.buttons, strict=True)):
            self._slots[number].setVisible(number >= due)
            button.setEnabled(step.actions[0].isEnabled())
            button.setAutoRaise(number != due)
            embolden(button, number == due)
        self.hint.setText(steps[due].hint)
        self.setVisible(self.wanted.isChecked() and due < len(steps) - 1)


def _button(number: int, step: Step) -> QToolButton:
    button = QToolButton()
    button.setText(f"{number}. {step.label}")
    button.setToolTip(plain_tooltip(step.hint))
    if len(step.actions) == 1:
        button.clicked.connect(step.actions[0].trigger)
    else:
        button.setMenu(QMenu(button))
        button.menu().addActions(step.actions)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return button


def daily_steps(
    document: Document,
    files: Files,
    *,
    streets: QAction,
    area: tuple[QAction, ...],
    calls: QAction,
    optimise: QAction,
    report: QAction,
) -> list[Step]:
    def is_own() -> bool:
        """The sample's ready-made plan is nobody's progress, until it is saved."""
        return document.is_open and (document.path is not None or not files.is_sample)

    def has(part: Callable[[Project], object]) -> Callable[[], bool]:
        return lambda: is_own() and bool(part(document.project))

    return [
        Step(
            tr("Open your streets"),
            tr("Open your town's street file or project, or drop it on this window."),
            (streets,),
            is_own,
        ),
        Step(
            tr("Set the area"),
            tr("Mark the area that you answer for. Skip this if it is the whole map."),
            area,
            has(lambda project: project.problem.area is not None),
        ),
        Step(
            tr("Import calls"),
            tr("Import a call log. Without one, calls are spread along the streets."),
            (calls,),
            has(lambda project: project.calls is not None),
        ),
        Step(
            tr("Optimise"),
            tr("Enter the units on duty, on the right, and then optimise."),
            (optimise,),
            has(lambda project: project.plan),
        ),
        Step(
            tr("Print"),
            tr("Read the verdict, on the right, and then print the report."),
            (report,),
            lambda: False,  # each day needs its own
        ),
    ]


def _remember_shown(shown: bool) -> None:
    settings().setValue("steps", "shown" if shown else "hidden")
