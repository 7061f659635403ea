"""The pages on which a staffing study is read."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QLayout, QLineEdit, QTabWidget, QTreeWidgetItem, QWidget

from patrolcube.api.staffing import PATTERNS, Pattern, StaffingStudy
from patrolcube.drawing.staffing_charts import CoverChart, CurveChart
from patrolcube.drawing.theme import theme_for
from patrolcube.gui.widgets import (
    FlatTable,
    NumberBox,
    hbox,
    plain_label,
    push_button,
    quiet_label,
    scrolling,
    vbox,
)
from patrolcube.wording import of_staffing, of_staffing_caveats
from patrolcube.wording.words import tr

_CHART_PX, _CHART_MARGIN_PX, _ARITHMETIC_PX = 200, 8, 640
_FIGURES = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class AnswerPages(QTabWidget):
    patterns_asked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._fillers: list[Callable[[StaffingStudy], None]] = []
        self.cover = _Chart(tr("Calls and units on duty through the week"))
        self.curve = _Chart(tr("Mean response against officers"))
        self.tours = self._table(tr("Units on each tour"), of_staffing.tours_table)
        self.comparison = self._table(tr("Today and the proposal"), of_staffing.comparison_table)
        self.payroll = self._table(tr("Officers and cost"), of_staffing.payroll_table)
        self.patterns = self._table(tr("Patterns"), _patterns_table)
        self.rota = self._table(tr("Rota"), _rota_table, whole=False)
        self.payroll.setMaximumWidth(_ARITHMETIC_PX)
        self._add_summary()
        self._add_page(tr("Officers and cost"), self.payroll, self._lines(_payroll_lines))
        steps = self._table(tr("More or fewer"), of_staffing.curve_table)
        self._add_page(tr("More or fewer"), self._lines(_curve_lines), self.curve, steps)
        self._add_patterns()
        rota_page = QWidget()
        vbox(self._lines(_rota_lines), self.rota, on=rota_page)
        self.addTab(rota_page, tr("Rota"))
        self._add_page(tr("What is assumed"), self._lines(of_staffing_caveats.assumptions))

    def fill(self, study: StaffingStudy) -> None:
        for fill in self._fillers:
            fill(study)
        officers = [step.payroll.officers for step in study.curve]
        self.cover.show_chart(CoverChart(study.staffing))
        self.curve.show_chart(CurveChart(study.staffing, officers) if len(officers) > 1 else None)

    def patterns_wanted(self) -> tuple[Pattern, ...]:
        """The named ones, and the user's own if one is typed."""
        if not self.cycle.text().strip():
            return PATTERNS
        return (*PATTERNS, Pattern.parse(self.cycle.text(), self.cycle_hours.number))

    def _add_summary(self) -> None:
        responses = self._table(tr("Response by priority"), of_staffing.response_table)
        columns = hbox()
        for column, share in ((vbox(self.comparison, responses), 4), (vbox(self.tours), 3)):
            column.addStretch()
            columns.addLayout(column, share)
        self._add_page(tr("Today and the proposal"), self.cover, columns)

    def _add_patterns(self) -> None:
        self.cycle, self.cycle_hours = (
            QLineEdit(placeholderText=tr("Such as DDNN----")),
            NumberBox(2, 24),
        )
        self.cycle.setAccessibleName(tr("A cycle of your own"))
        self.cycle_hours.setAccessibleName(tr("Hours in a tour"))
        self.cycle_hours.setSuffix(tr(" hours"))
        self.cycle_hours.setValue(12)
        self.compare = push_button(tr("Compare the patterns"), self.patterns_asked.emit)
        self.cycle.returnPressed.connect(self.compare.click)
        own = plain_label(tr("Add a cycle of your own"), wrap=False)
        row = hbox(own, self.cycle, self.cycle_hours, self.compare, grow=self.cycle)
        key = quiet_label(tr("D is a day tour, E an evening, N a night, and - a day off."))
        self._add_page(tr("Patterns"), row, key, self.patterns, self._lines(_pattern_lines))

    def _add_page(self, title: str, *parts: QWidget | QLayout) -> None:
        page = QWidget()
        vbox(*parts, on=page).addStretch()
        self.addTab(scrolling(page), title)

    def _table(
        self, title: str, rows: Callable[[StaffingStudy], of_staffing.Table], *, whole: bool = True
    ) -> "_Table":
        table = _Table(title, whole=whole)
        self._fillers.append(lambda study: table.fill(rows(study)))
        return table

    def _lines(self, lines: Callable[[StaffingStudy], Iterable[str]]) -> QWidget:
        label = plain_label()
        self._fillers.append(lambda study: label.setText("\n\n".join(filter(None, lines(study)))))
        return label


class _Table(FlatTable):
    """Hidden while it is empty. A `whole` one is as tall as its rows, and so never scrolls."""

    def __init__(self, title: str, *, whole: bool) -> None:
        super().__init__(title)
        self._whole = whole
        self.setSelectionMode(self.SelectionMode.NoSelection)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.header().setStretchLastSection(False)

    def fill(self, table: of_staffing.Table) -> None:
        self.clear()
        self.setVisible(bool(table))
        if not table:
            return
        heads, *rows = table
        self.setColumnCount(len(heads))
        self.setHeaderLabels(heads)
        for item in (self.headerItem(), *(QTreeWidgetItem(self, row) for row in rows)):
            for column in range(1, len(heads)):
                item.setTextAlignment(column, _FIGURES)
        self._share_width()
        if self._whole:
            around_px = self.header().sizeHint().height() + 2 * self.frameWidth()
            self.setFixedHeight(around_px + len(rows) * self.sizeHintForRow(0))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        """Spare room goes to all columns alike. Any lack falls on the widest, which is of words."""
        widths = [
            max(self.sizeHintForColumn(column), self.header().sectionSizeHint(column))
            for column in range(self.columnCount())
        ]
        spare_px = self.viewport().width() - sum(widths)
        widths[widths.index(max(widths))] += min(spare_px, 0)
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width + max(spare_px, 0) // len(widths))


class _Chart(QWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._chart: CoverChart | CurveChart | None = None
        self.setAccessibleName(name)
        self.setFixedHeight(_CHART_PX)

    def show_chart(self, chart: CoverChart | CurveChart | None) -> None:
        self._chart = chart
        self.setVisible(chart is not None)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, edge = theme_for(self.palette()), _CHART_MARGIN_PX
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.card))
            if self._chart:
                area = QRectF(self.rect()).adjusted(edge, edge, -edge, -edge)
                replace(self._chart, theme=theme).paint(painter, area)


def _payroll_lines(study: StaffingStudy) -> list[str]:
    no_cost = tr("For the cost, give an officer's yearly cost under “Pay and leave”.")
    return [
        no_cost * (study.proposal.cost is None),
        of_staffing.relief_line(study.proposal.payroll.setup),
        of_staffing.workload_line(study),
    ]


def _curve_lines(study: StaffingStudy) -> list[str]:
    if study.staffing.is_rough:
        return [tr("What more or fewer officers would do shows here once a search has finished.")]
    if len(study.curve) < 2:
        return [tr("There is no curve: the queue never clears, or the rules allow no change.")]
    return [" ".join(of_staffing.curve_lines(study))]


def _patterns_table(study: StaffingStudy) -> of_staffing.Table:
    return of_staffing.patterns_table(study.patterns) if study.patterns else []


def _pattern_lines(study: StaffingStudy) -> list[str]:
    if study.patterns:
        return of_staffing.pattern_notes(study.patterns)
    names = ", ".join(pattern.name for pattern in PATTERNS)
    invitation = tr(
        "Compare these in officers, cost, response and weekends off: {names}. "
        "Each length of tour takes a search of its own.",
        names=names,
    )
    return [invitation]


def _rota_table(study: StaffingStudy) -> of_staffing.Table:
    return of_staffing.rota_table(rota) if (rota := study.proposal.rota) else []


def _rota_lines(study: StaffingStudy) -> list[str]:
    return [of_staffing.rota_line(study.proposal) or tr("The rota comes when the search ends.")]
