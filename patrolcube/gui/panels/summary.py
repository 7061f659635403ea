"""The verdict and the key figures, with their change against the suggested plan."""

import math

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel, QPushButton, QSizePolicy, QWidget

from patrolcube.api.review import surprise
from patrolcube.api.studies import check_kept
from patrolcube.gui.colours import hush, tint, untint
from patrolcube.gui.document import Document
from patrolcube.gui.live_figures import Figures
from patrolcube.gui.panels.notes import Notes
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
from patrolcube.gui.worker import Worker
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan
from patrolcube.wording import of_caveats, of_plans, of_responses, of_targets, words
from patrolcube.wording.of_fits import RealityCheck, reality_check
from patrolcube.wording.of_reviews import follow_up_label
from patrolcube.wording.words import tr, tr_count

_GAP_PX = 4
_ROUGH = "≈"


class SummaryPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.verdict, self.on_targets = strong_label(scale=1.15), strong_label()
        """The second is the verdict on the targets, where response takes the first."""
        self.response, self.travel, self.reached = (FigureRow(1.4) for _ in range(3))
        self.coverage, self.closeness, self.workload = (FigureRow(1.1) for _ in range(3))
        self.objective = FigureRow(1.0)
        self.notes, self.reality = Notes(), quiet_label()
        self.fit = QPushButton(tr("Fit the model to the log…"))
        self.follow_up = QPushButton(tr("Did it work?"))
        self.method, self.responses = quiet_label(), ResponseGrid()
        self.method.setWordWrap(False)
        self._targets = self.reached, self.coverage, self.closeness, self.workload
        self._rows = self.response, self.travel, *self._targets, self.objective
        below = self.responses, self.reality, self.fit, self.follow_up, self.notes
        self._layout = vbox(
            self._heading(), self.on_targets, *self._rows, *below, on=self, tight=True
        )
        self._layout.setSpacing(_GAP_PX)
        self._figures: Figures | None = None
        self._today = _TodaysFigures(self)
        self._today.found.connect(lambda: self.show_figures(self._figures))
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
        self._figures = figures
        self.method.setVisible(figures is not None)
        check = RealityCheck("", differs=False)
        if figures:
            check = reality_check(self._document.project, figures.shown)
        self._show_reality(check)
        if figures is None:
            for part in (*self._rows, self.responses, self.on_targets):
                part.hide()
            self._explain_absence()
            return
        shown, suggested = figures
        project = self._document.project
        today = self._today.beside(shown, project)
        self._arrange(shown.problem)
        self._show_headline(shown, today)
        against_today = bool(project.today) and of_responses.leads_with_response(shown.problem)
        self.responses.show_evaluation(shown, today, against_today=against_today)
        self.method.setText(_method_label(shown))
        # In a tooltip, since lines that came and went with each check would shake the panel.
        passing = of_caveats.estimate_caveats(shown)
        self.method.setToolTip(plain_tooltip(" ".join([of_caveats.method_line(shown), *passing])))
        self._show_times(shown, today)
        self.objective.show_figure(*of_plans.paper_figure(shown))
        self._show_targets(shown)
        self._show_changes(shown, suggested)
        self._show_notes(shown, passing, check)

    def _arrange(self, problem: Problem) -> None:
        """A fitted project leads with response, over all calls and then by priority."""
        by_response = of_responses.leads_with_response(problem)
        self.response.setVisible(by_response)
        self.travel.setVisible(not by_response)
        self.objective.setVisible(problem.model == Model.PAPER)
        above = self.response if by_response else self.objective
        if self._layout.indexOf(self.responses) != self._layout.indexOf(above) + 1:
            self._layout.removeWidget(self.responses)
            self._layout.insertWidget(self._layout.indexOf(above) + 1, self.responses)

    def _show_headline(self, shown: Evaluation, today: Evaluation | None) -> None:
        project = self._document.project
        by_response = False
        if project.shift.tour.awaits_units:
            self.verdict.setText(tr("These units are only assumed. Say who is on duty."))
            untint(self.verdict)
        elif surprise(project.station):
            self.verdict.setText(f"⚠ {tr('Your latest calls differ from these figures')}")
            tint(self.verdict, good=False)
        elif by_response := of_plans.has_response_headline(shown):
            _show_verdict(self.verdict, "\n".join(of_plans.response_headline(shown, today)), shown)
        else:
            _show_target_verdict(self.verdict, shown)
        self.on_targets.setVisible(by_response and shown.problem.has_targets)
        _show_target_verdict(self.on_targets, shown)

    def _show_times(self, shown: Evaluation, today: Evaluation | None) -> None:
        rough = f"{_ROUGH} " if shown.method == Method.JARVIS else ""
        label, travel = of_plans.travel_figure(shown)
        self.travel.show_figure(label, rough + travel)
        label, response = of_responses.response_figure(shown)
        self.response.show_figure(tr("Mean response, all calls"), rough + response)
        self.response.setToolTip(plain_tooltip(label))
        share = shown.all_busy_share
        if of_plans.holds_units_back(shown.problem):
            note = tr("no unit to send for {share:.1%} of calls", share=share)
        else:
            note = tr("all units busy for {share:.1%} of calls", share=share)
        self.travel.note.setText(note)
        if today:
            note = tr("today's posts: {time}", time=words.minutes(today.mean_response_min))
        self.response.note.setText(note)

    def _show_notes(self, shown: Evaluation, passing: list[str], check: RealityCheck) -> None:
        project, problem = self._document.project, shown.problem
        pressing = [_unlawful_posts_note(shown), of_caveats.paper_caveat(problem)]
        notes = (
            of_caveats.method_caveats(shown)
            if project.calls is not None
            else of_caveats.caveats(shown)
        )
        notes.append(of_targets.exemption_line(problem))
        if not (check.points_to_week or (project.calls and project.calls.made_up)):
            notes.append(of_caveats.week_caveat(project))
        others = [note for note in notes if note and note not in (*pressing, *passing)]
        self.notes.tell([*filter(None, pressing)], others, above=check.text)

    def _show_reality(self, check: RealityCheck) -> None:
        self.reality.setText(check.text)
        self.reality.setVisible(bool(check.text))
        latest = surprise(self._document.project.station) if self._figures else None
        self.fit.setVisible(check.differs and not latest)
        self.follow_up.setVisible(bool(latest))
        if latest:
            self.follow_up.setText(follow_up_label(latest))
        if check.differs:
            tint(self.reality, good=False)
        else:
            hush(self.reality)

    def _show_targets(self, shown: Evaluation) -> None:
        reached = of_targets.reached_line(shown)
        others = of_targets.coverage_line, of_targets.closeness_line, of_targets.workload_line
        for row, line in zip(self._targets, [reached, *(of(shown) for of in others)], strict=True):
            row.setVisible(
                line.is_set or (line is reached and of_plans.shows_reached(shown.problem))
            )
            if line.is_set:
                row.show_target(line)
            else:
                row.show_figure(line.label, line.value)
                row.note.setText(tr("no target"))

    def _explain_absence(self) -> None:
        if self._figures:
            return
        self.verdict.setPalette(QPalette())
        if self._document.shown_plan:
            self.verdict.setText(tr("Working out the figures…"))
            self.notes.tell([tr("The first time on a computer, this takes a little longer.")])
        else:
            self.verdict.setText(tr("No units are posted"))
            self.notes.tell([tr("Press Optimise, or drag units onto the map.")])

    def _show_changes(self, shown: Evaluation, suggested: Evaluation | None) -> None:
        if suggested is None:
            for row in self._rows:
                row.change.clear()
            return
        lead = self.response if of_responses.leads_with_response(shown.problem) else self.travel
        if math.isfinite(minutes := of_plans.lead_min(shown) - of_plans.lead_min(suggested)):
            lead.show_change(tr("{min:+z.2f} min vs suggested", min=minutes), -round(minutes, 2))
        else:
            lead.change.clear()
        for row, gain in [
            (self.reached, shown.reached_share - suggested.reached_share),
            (self.coverage, shown.coverage - suggested.coverage),
            (self.closeness, shown.closeness - suggested.closeness),
        ]:
            row.show_change(tr("{points:+z.1f} points", points=100 * gain), round(100 * gain, 1))


class _TodaysFigures(QObject):
    """Checks today's posts, once for each state of a fitted project's settings."""

    found = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._worker = Worker(self)
        self._asked: tuple[Problem, Plan, int] | None = None
        self._known: Evaluation | None = None

    def beside(self, shown: Evaluation, project: Project) -> Evaluation | None:
        """None until they are `found`. They are not begun until the plan's own check is done."""
        problem = project.problem
        if not (
            project.today and shown.problem is problem and of_responses.leads_with_response(problem)
        ):
            return None
        if self._asked == (wanted := (problem, project.today, project.seed)):
            return self._known
        if shown.method != Method.JARVIS:
            self._asked, self._known = wanted, None
            self._worker.cancel()
            self._worker.submit(
                lambda job: check_kept(project, project.today, stop=job.should_stop), self._keep
            )
        return None

    def _keep(self, today: Evaluation) -> None:
        self._known = today
        self.found.emit()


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

    def show_target(self, line: of_targets.TargetLine) -> None:
        self.show_figure(line.label, line.marked_value)
        self.note.setText(line.short_target)
        self.setToolTip(plain_tooltip(line.explanation))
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
    return tr("Rough estimate, not yet checked")


def _show_verdict(label: QLabel, text: str, shown: Evaluation, *, judged: bool = False) -> None:
    """Only a check earns a tick or a cross."""
    if shown.method == Method.JARVIS:
        label.setText(f"{_ROUGH} {text}")
        hush(label)
    elif judged:
        label.setText(of_targets.marked(text, shown.feasible))
        tint(label, shown.feasible)
    else:
        label.setText(text)
        untint(label)


def _show_target_verdict(label: QLabel, shown: Evaluation) -> None:
    _show_verdict(label, of_targets.verdict_line(shown), shown, judged=of_targets.is_judged(shown))


def _unlawful_posts_note(evaluation: Evaluation) -> str:
    if not (
        names := [unit.name for unit in evaluation.plan if not evaluation.problem.allows(unit)]
    ):
        return ""
    return tr_count(
        "⚠ {first} stands where its rules allow no post.",
        "⚠ {n} units stand where their rules allow no post, and are marked below.",
        len(names),
        first=names[0],
    )
