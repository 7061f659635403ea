"""The verdict and the key figures, with their change against the suggested plan."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from patrolcube import wording
from patrolcube.fit_wording import RealityCheck, reality_check
from patrolcube.gui.colours import hush, tint
from patrolcube.gui.document import Document
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.panels.responses import ResponseGrid
from patrolcube.gui.widgets import (
    hairline,
    hbox,
    plain_label,
    plain_tooltip,
    quiet_label,
    strong_label,
    vbox,
)
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Model
from patrolcube.words import tr, tr_count

_GAP_PX = 4


class SummaryPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.verdict = strong_label(scale=1.15)
        rows = [FigureRow(scale) for scale in (1.4, 1.4, 1.1, 1.1, 1.1, 1.0)]
        self.travel, self.reached, self.coverage, self.closeness, self.workload = rows[:-1]
        self.objective = rows[-1]
        self.notes, self.reality = quiet_label(), quiet_label()
        self.fit = QPushButton(tr("Fit the model to the log…"))
        self.method, self.responses = quiet_label(), ResponseGrid()
        self.method.setWordWrap(False)
        self._rows = rows
        below = self.responses, self.reality, self.fit, self.notes
        vbox(self._heading(), *rows, *below, on=self, tight=True).setSpacing(_GAP_PX)
        self.show_figures(None)
        document.plan_shown.connect(self._explain_absence)

    def _heading(self) -> QWidget:
        """With room for a verdict of two lines, so that a check moves nothing beneath it."""
        heading = QWidget()
        layout = vbox(self.verdict, self.method, on=heading, tight=True)
        layout.setSpacing(0)
        layout.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        lines = (self.verdict, self.verdict, self.method)
        heading.setMinimumHeight(sum(line.fontMetrics().height() for line in lines) + _GAP_PX)
        return heading

    def show_figures(self, figures: Figures | None) -> None:
        problem = figures.shown.problem if figures else None
        for row in self._rows[:-2]:
            row.setVisible(problem is not None)
        self.workload.setVisible(problem is not None and problem.targets.max_busy < 1)
        self.objective.setVisible(problem is not None and problem.model == Model.PAPER)
        self.responses.show_evaluation(figures.shown if figures else None)
        self.method.setVisible(figures is not None)
        self._show_reality(figures.shown if figures else None)
        if figures is None:
            self._explain_absence()
            return
        shown, suggested = figures
        self.verdict.setText(f"{_mark(shown.feasible)} {wording.verdict_line(shown)}")
        tint(self.verdict, shown.feasible)
        self.method.setText(_method_label(shown))
        # In a tooltip, since lines that came and went with each check would shake the panel.
        passing = wording.estimate_caveats(shown)
        self.method.setToolTip(plain_tooltip(" ".join([wording.method_line(shown), *passing])))
        self.travel.show_figure(*wording.travel_figure(shown))
        self.travel.note.setText(
            tr("all units busy for {share:.1%} of calls", share=shown.all_busy_share)
        )
        self.objective.show_figure(*wording.paper_figure(shown))
        self._show_reached(shown)
        target_rows = (self.coverage, self.closeness, self.workload)
        for row, target in zip(target_rows, wording.target_lines(shown), strict=False):
            row.show_target(target)
        self._show_changes(shown, suggested)
        has_log = self._document.project.calls is not None
        caveats = wording.method_caveats(shown) if has_log else wording.caveats(shown)
        lasting = [line for line in caveats if line and line not in passing]
        self._show_notes("\n".join([*_rule_notes(shown), *lasting]))

    def _show_notes(self, text: str) -> None:
        self.notes.setText(text)
        self.notes.setVisible(bool(text))

    def _show_reality(self, shown: Evaluation | None) -> None:
        check = reality_check(self._document.project, shown) if shown else RealityCheck("", False)
        self.reality.setText(check.text)
        self.reality.setVisible(bool(check.text))
        self.fit.setVisible(check.differs)
        if check.differs:
            tint(self.reality, good=False)
        else:
            hush(self.reality)

    def _show_reached(self, shown: Evaluation) -> None:
        line = wording.reached_line(shown)
        if line.is_set:
            self.reached.show_target(line)
        else:
            self.reached.show_figure(line.label, line.value)
            self.reached.note.setText(tr("no target"))

    def _explain_absence(self) -> None:
        if not self.travel.isHidden():
            return
        self.verdict.setPalette(QPalette())
        if self._document.shown_plan:
            self.verdict.setText(tr("Working out the figures…"))
            self._show_notes(tr("The first time on a computer, this takes a little longer."))
        else:
            self.verdict.setText(tr("No units are posted"))
            self._show_notes(tr("Press Optimise, or drag units onto the map."))

    def _show_changes(self, shown: Evaluation, suggested: Evaluation | None) -> None:
        if suggested is None:
            for row in self._rows:
                row.change.clear()
            return
        minutes = shown.mean_travel_min - suggested.mean_travel_min
        self.travel.show_change(tr("{min:+z.2f} min vs suggested", min=minutes), -round(minutes, 2))
        for row, gain in [
            (self.reached, shown.reached_share - suggested.reached_share),
            (self.coverage, shown.coverage - suggested.coverage),
            (self.closeness, shown.closeness - suggested.closeness),
        ]:
            row.show_change(tr("{points:+z.1f} points", points=100 * gain), round(100 * gain, 1))


class FigureRow(QWidget):
    def __init__(self, scale: float) -> None:
        super().__init__()
        self.label, self.note = plain_label(), quiet_label()
        self.note.setWordWrap(False)
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.value, self.change = strong_label(scale=scale), plain_label(scale=0.9)
        for number in (self.value, self.change):
            number.setWordWrap(False)
            number.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        layout = vbox(on=self, tight=True)
        layout.setSpacing(0)
        layout.addWidget(hairline())
        layout.addSpacing(_GAP_PX - 1)
        layout.addLayout(hbox(self.label, self.value, grow=self.label))
        if scale > 1:
            layout.addLayout(hbox(self.note, self.change, grow=self.note))

    def show_figure(self, label: str, value: str) -> None:
        self.label.setText(label)
        self.value.setText(value)
        self.value.setPalette(QPalette())
        self.setToolTip("")

    def show_target(self, line: wording.TargetLine) -> None:
        self.show_figure(line.label, f"{_mark(line.met)} {line.value}")
        self.note.setText(line.short_target)
        self.setToolTip(plain_tooltip(line.target))
        tint(self.value, line.met)

    def show_change(self, text: str, gain: float) -> None:
        """`gain` is rounded as the text is, so that "+0.0" is neither good nor bad."""
        self.change.setText(text)
        if gain:
            tint(self.change, gain > 0)
        else:
            hush(self.change)


def _method_label(evaluation: Evaluation) -> str:
    if evaluation.method == Method.EXACT:
        return tr("Checked by the exact model")
    if evaluation.method == Method.SIMULATION:
        return tr("Checked by simulation")
    if evaluation.problem.service.calls_wait:
        return tr("Quick estimate without the queue, not yet checked")
    return tr("Quick estimate, not yet checked")


def _rule_notes(evaluation: Evaluation) -> list[str]:
    problem = evaluation.problem
    notes = [wording.exemption_line(problem)] if problem.exempt else []
    if names := [unit.name for unit in evaluation.plan if not problem.allows(unit)]:
        notes.append(
            tr_count(
                "⚠ {first} stands where its rules allow no post.",
                "⚠ {n} units stand where their rules allow no post, and are marked below.",
                len(names),
                first=names[0],
            )
        )
    return notes


def _mark(met: bool) -> str:
    return "✔" if met else "✘"
