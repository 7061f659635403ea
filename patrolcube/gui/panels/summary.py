"""The verdict and the key figures, with their change against the suggested plan."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from patrolcube import wording
from patrolcube.fit_wording import RealityCheck, reality_check
from patrolcube.gui.document import Document
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.panels.responses import ResponseGrid
from patrolcube.gui.widgets import plain_label, plain_tooltip, quiet_label, strong_label, tint, vbox
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Model
from patrolcube.words import tr, tr_count


class SummaryPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.verdict = strong_label(scale=1.15)
        rows = [FigureRow(scale) for scale in (1.4, 1.4, 1.1, 1.1, 1.1, 1.0)]
        self.travel, self.reached, self.coverage, self.closeness, self.workload = rows[:-1]
        self.objective = rows[-1]
        self.notes, self.reality = quiet_label(), plain_label(scale=0.9)
        self.fit = QPushButton(tr("Fit the model to the log…"))
        self.method, self.responses = quiet_label(), ResponseGrid()
        self.method.setWordWrap(False)
        # Room for two lines, so that a check which changes the verdict moves nothing beneath it.
        self.verdict.setMinimumHeight(2 * self.verdict.fontMetrics().lineSpacing())
        self._rows = rows
        below = self.responses, self.reality, self.fit, self.notes
        vbox(self.verdict, self.method, *rows, *below, on=self, tight=True).setSpacing(3)
        self.show_figures(None)
        document.plan_shown.connect(self._explain_absence)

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
        self.method.setToolTip(plain_tooltip(wording.method_line(shown)))
        self.travel.show_figure(*wording.travel_figure(shown))
        self.objective.show_figure(*wording.paper_figure(shown))
        self._show_reached(shown)
        target_rows = (self.coverage, self.closeness, self.workload)
        for row, target in zip(target_rows, wording.target_lines(shown), strict=False):
            row.show_target(target)
        self._show_changes(shown, suggested)
        self.notes.setText("\n".join([*_rule_notes(shown), *wording.method_caveats(shown)]))

    def _show_reality(self, shown: Evaluation | None) -> None:
        check = reality_check(self._document.project, shown) if shown else RealityCheck("", False)
        self.reality.setText(check.text)
        self.fit.setVisible(check.differs)
        if check.differs:
            tint(self.reality, good=False)
        else:
            self.reality.setPalette(self.notes.palette())

    def _show_reached(self, shown: Evaluation) -> None:
        line = wording.reached_line(shown)
        if line.target:
            self.reached.show_target(line)
        else:
            self.reached.show_figure(line.label, line.value)
        busy = tr("{share:.1%} find every unit busy", share=shown.all_busy_share)
        self.reached.target.setText("; ".join(filter(None, [line.short_target, busy])))

    def _explain_absence(self) -> None:
        if not self.travel.isHidden():
            return
        self.verdict.setPalette(QPalette())
        if self._document.shown_plan:
            self.verdict.setText(tr("Working out the figures…"))
            self.notes.setText(tr("The first time on a computer, this takes a little longer."))
        else:
            self.verdict.setText(tr("No units are posted"))
            self.notes.setText(tr("Press Optimise, or drag units onto the map."))

    def _show_changes(self, shown: Evaluation, suggested: Evaluation | None) -> None:
        if suggested is None:
            for row in self._rows:
                row.change.clear()
            return
        minutes = shown.mean_travel_min - suggested.mean_travel_min
        self.travel.show_change(tr("{min:+z.2f} min vs suggested", min=minutes), minutes <= 0)
        for row, gain in [
            (self.reached, shown.reached_share - suggested.reached_share),
            (self.coverage, shown.coverage - suggested.coverage),
            (self.closeness, shown.closeness - suggested.closeness),
        ]:
            row.show_change(tr("{points:+z.1f} points", points=100 * gain), gain >= 0)


class FigureRow(QWidget):
    def __init__(self, scale: float) -> None:
        super().__init__()
        self.label, self.target = plain_label(), quiet_label()
        self.value, self.change = strong_label(scale=scale), plain_label(scale=0.9)
        for number in (self.value, self.change):
            number.setWordWrap(False)
            number.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(0)
        layout.addWidget(self.label, 0, 0)
        layout.addWidget(self.value, 0, 1)
        if scale > 1:
            layout.addWidget(self.target, 1, 0)
            layout.addWidget(self.change, 1, 1)
        layout.setColumnStretch(0, 1)

    def show_figure(self, label: str, value: str) -> None:
        self.label.setText(label)
        self.value.setText(value)
        self.value.setPalette(QPalette())
        self.setToolTip("")

    def show_target(self, line: wording.TargetLine) -> None:
        self.show_figure(line.label, f"{_mark(line.met)} {line.value}")
        self.target.setText(line.short_target)
        self.setToolTip(plain_tooltip(line.target))
        tint(self.value, line.met)

    def show_change(self, text: str, good: bool) -> None:
        self.change.setText(text)
        tint(self.change, good)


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
