"""The left-hand panel: roster, calls, targets and the advanced settings."""

from dataclasses import replace
from operator import attrgetter
from typing import Any, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from patrolcube.gui.document import Document
from patrolcube.gui.panels.roster import RosterPanel
from patrolcube.gui.panels.service import edit_service
from patrolcube.gui.panels.unit_types import edit_unit_types
from patrolcube.gui.widgets import NumberBox, plain_label, plain_tooltip, quiet_label, strong_label
from patrolcube.solver.editing.shifts import shift_caveat
from patrolcube.solver.problem import Model
from patrolcube.solver.project import Project
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.service import MAX_CALLS_PER_HOUR, MAX_ON_SCENE_MIN
from patrolcube.wording import coverage_label
from patrolcube.words import tr

Frozen = TypeVar("Frozen", bound=Any)
_BOX_WIDTH = 84


class SettingsPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.roster = RosterPanel(document)
        self.fields: dict[str, NumberBox | QComboBox] = {}
        """By the path of the project's attribute that each one edits."""
        self.service = QPushButton(tr("Priorities and spread…"))
        self._document = document
        self._demand_note = quiet_label()
        self._caveat_basis: object = None
        self._shift_caveat = ""
        layout = QVBoxLayout(self)
        layout.addWidget(self.roster)
        self._add_calls(layout)
        self._add_targets(layout)
        self._add_advanced(_folded(layout, tr("Advanced")))
        layout.addStretch()
        document.changed.connect(self._show)

    def _add_calls(self, layout: QVBoxLayout) -> None:
        _add_heading(layout, tr("Calls"))
        rate = NumberBox(0, MAX_CALLS_PER_HOUR, decimals=2)
        self._number(layout, "problem.calls_per_hour", tr("Calls per hour"), rate)
        rate.setToolTip(plain_tooltip(tr("λ in the paper.")))
        on_scene = _minutes_box(0, MAX_ON_SCENE_MIN)
        self._number(layout, "problem.on_scene_min", tr("Time on scene"), on_scene)
        speed = NumberBox(0.1, 3, decimals=2)
        speed.setSingleStep(0.05)
        self._number(layout, "problem.speed_factor", tr("Speed factor"), speed)
        speed.setToolTip(plain_tooltip(tr("For traffic: at 0.8, vehicles go a fifth slower.")))
        queues = {tr("are lost"): False, tr("wait"): True}
        wait = self._choice_box("problem.service.calls_wait", tr("If all are busy, calls"), queues)
        _add_row(layout, wait.accessibleName(), wait)
        self.service.clicked.connect(lambda: edit_service(self._document, self))
        layout.addWidget(self.service)
        layout.addWidget(self._demand_note)

    def _add_targets(self, layout: QVBoxLayout) -> None:
        _add_heading(layout, tr("Targets"))
        for name, label, box, hint in [
            (
                "t_max_min",
                tr("Travel time"),
                _minutes_box(0.1, 600),
                tr("Calls should be reached in this time, and every corner in twice this. (T)"),
            ),
            (
                "reached",
                tr("Calls reached in that time"),
                _percent_box(zero=tr("No target")),
                tr("The share of calls that must have a unit there in that time."),
            ),
            (
                "coverage",
                coverage_label(),
                _percent_box(),
                tr("The share of calls that must come from dependably served corners. (c)"),
            ),
            (
                "alpha",
                tr("…where a unit is free"),
                _percent_box(),
                tr("A corner is dependably served when a unit near enough is free this often. (α)"),
            ),
            (
                "beta",
                tr("Every corner in twice that time, with a unit free"),
                _percent_box(),
                tr("Every corner needs a free unit within twice the time this often. (β)"),
            ),
        ]:
            self._number(layout, f"problem.targets.{name}", label, box)
            box.setToolTip(plain_tooltip(hint))

    def _add_advanced(self, layout: QVBoxLayout) -> None:
        unit_types = QPushButton(tr("Unit types and speeds…"))
        unit_types.clicked.connect(lambda: edit_unit_types(self._document, self))
        layout.addWidget(unit_types)
        ceiling = _percent_box()
        self._number(layout, "problem.targets.max_busy", tr("Highest workload"), ceiling)
        hint = tr("No unit may spend more of its time on calls than this. 100% sets no limit.")
        ceiling.setToolTip(plain_tooltip(hint))
        self._choice(layout, "search", tr("Search"), {one.label: one for one in SearchChoice})
        models = {tr("Mean travel time"): Model.RESPONSE, tr("The paper's objective"): Model.PAPER}
        self._choice(layout, "problem.model", tr("What to minimise"), models)
        tolerances = {tr("Fine"): 1e-6, tr("Rough, as in the paper"): 0.1}
        self._choice(layout, "problem.tolerance", tr("Precision"), tolerances)
        seed = NumberBox(0, 2**31)
        self._number(layout, "seed", tr("Seed"), seed)
        seed.setToolTip(plain_tooltip(tr("The same seed gives the same plan.")))

    def _number(self, layout: QVBoxLayout, path: str, label: str, box: NumberBox) -> None:
        box.setAccessibleName(label)
        box.valueChanged.connect(lambda: self._set(path, label, box.number))
        _add_row(layout, label, box)
        self.fields[path] = box

    def _choice(self, layout: QVBoxLayout, path: str, label: str, choices: dict[str, Any]) -> None:
        layout.addWidget(plain_label(label))
        layout.addWidget(self._choice_box(path, label, choices))

    def _choice_box(self, path: str, label: str, choices: dict[str, Any]) -> QComboBox:
        box = QComboBox()
        for text, value in choices.items():
            box.addItem(text, value)
        box.setAccessibleName(label)
        box.textActivated.connect(lambda text: self._set(path, label, choices[text]))
        self.fields[path] = box
        return box

    def _set(self, path: str, label: str, value: object) -> None:
        self._document.edit(
            tr("Change “{setting}”", setting=label),
            lambda project: _replaced(project, path, value),
            merge=True,
        )

    def _show(self, project: Project) -> None:
        hours = project.shift and project.shift.hours
        basis = (project.calls, project.problem.area, project.problem.demand, hours, project.roster)
        if basis != self._caveat_basis:  # it reads the whole log, which is too slow for every edit
            self._caveat_basis, self._shift_caveat = basis, shift_caveat(project, project.shift)
        caveats = (project.problem.demand.caveat, self._shift_caveat)
        self._demand_note.setText(" ".join(filter(None, caveats)))
        for path, field in self.fields.items():
            value = attrgetter(path)(project)
            if isinstance(field, NumberBox):
                field.show_value(value)
            else:
                field.setCurrentIndex(field.findData(value))


def _replaced(owner: Frozen, path: str, value: object) -> Frozen:
    """A copy of nested dataclasses with the attribute at a dotted path changed."""
    name, _, rest = path.partition(".")
    return replace(owner, **{name: _replaced(getattr(owner, name), rest, value) if rest else value})


def _minutes_box(low: float, high: float) -> NumberBox:
    box = NumberBox(low, high, decimals=2)
    box.setSuffix(tr(" min"))
    return box


def _percent_box(*, zero: str = "") -> NumberBox:
    box = NumberBox(0, 100, decimals=1, shown_per_unit=100)
    box.setSuffix("%")
    box.setSpecialValueText(zero)
    return box


def _add_row(layout: QVBoxLayout, label: str, box: QWidget) -> None:
    box.setFixedWidth(_BOX_WIDTH)
    row = QHBoxLayout()
    row.addWidget(plain_label(label), 1)
    row.addWidget(box)
    layout.addLayout(row)


def _add_heading(layout: QVBoxLayout, text: str) -> None:
    layout.addSpacing(8)
    layout.addWidget(strong_label(text))


def _folded(layout: QVBoxLayout, title: str) -> QVBoxLayout:
    """A section that opens on a click."""
    body = QWidget(visible=False)
    button = QToolButton(autoRaise=True)
    button.setText(title)
    button.setCheckable(True)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setArrowType(Qt.ArrowType.RightArrow)

    def unfold(shown: bool) -> None:
        body.setVisible(shown)
        button.setArrowType(Qt.ArrowType.DownArrow if shown else Qt.ArrowType.RightArrow)

    button.toggled.connect(unfold)
    layout.addWidget(button)
    layout.addWidget(body)
    inner = QVBoxLayout(body)
    inner.setContentsMargins(0, 0, 0, 0)
    return inner
