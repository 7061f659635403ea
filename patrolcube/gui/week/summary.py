"""The week in figures and words, beside its picture."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from patrolcube.api.week import Week, week_rates
from patrolcube.gui.colours import hush, tint
from patrolcube.gui.week.live_week import WeekFigures
from patrolcube.gui.widgets import hairline, plain_label, quiet_label, strong_label, vbox
from patrolcube.solver.station import Station
from patrolcube.wording import of_weeks
from patrolcube.wording.of_fits import basis_line
from patrolcube.wording.words import NO_FIGURE, minutes, percent_down, tr

_LEAST_CHANGE_MIN, _LEAST_CHANGE_IN_SHARE = 0.005, 0.002


class Headline(QWidget):
    """The week's mean response, and what the last change of duties did to it."""

    def __init__(self) -> None:
        super().__init__()
        self.mean, self.change = strong_label(scale=1.9), plain_label()
        self.change.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.change.setAlignment(Qt.AlignmentFlag.AlignTop)
        title = quiet_label(tr("Mean response over the week, from call to first arrival"))
        vbox(title, self.mean, self.change, on=self, tight=True).setSpacing(0)

    def fill(self, figures: WeekFigures | None) -> None:
        hush(self.change)
        if not figures:
            self.mean.setText(NO_FIGURE)
            self.change.clear()
            return
        week, before, rough = figures
        self.mean.setText("≈ " * rough + minutes(week.mean_response_min))
        text, good = _change(week, before) if before else ("", None)
        if good is not None:
            tint(self.change, good)
        hours = _change_in_hours(week, before) if before else ""
        self.change.setText(
            " ".join(filter(None, [text, hours, tr("A rough first figure.") * rough]))
        )


def _change(week: Week, before: Week) -> tuple[str, bool | None]:
    """In words, and whether it is for the better. None where it is neither."""
    # Calls that get no unit are not in the mean, so losing more of them can make it look good.
    lost, lost_before = week.lost_share, before.lost_share
    if abs(lost - lost_before) >= _LEAST_CHANGE_IN_SHARE:
        text = tr(
            "{now:.1%} of calls get no unit, against {before:.1%} before this change.",
            now=lost,
            before=lost_before,
        )
        return text, lost < lost_before
    if week.overloaded:
        return tr("The queue never clears."), False
    if before.overloaded:
        return tr("The queue now clears."), True
    by_min = week.mean_response_min - before.mean_response_min
    if by_min <= -_LEAST_CHANGE_MIN:
        return tr("{time} quicker than before this change.", time=minutes(-by_min)), True
    if by_min >= _LEAST_CHANGE_MIN:
        return tr("{time} slower than before this change.", time=minutes(by_min)), False
    return tr("The same as before this change."), None


def _change_in_hours(week: Week, before: Week) -> str:
    hours = round(week.unit_hours - before.unit_hours)
    return tr("Unit-hours: {hours:+,}.", hours=hours) if hours else ""


class WeekSummary(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.warnings, self.stretches, self.sources = plain_label(), plain_label(), quiet_label()
        tint(self.warnings, good=False)
        self._responses, self._totals = QGridLayout(), QGridLayout()
        self._figures = QWidget()
        worst = strong_label(tr("The worst stretches")), self.stretches
        tables = hairline(), self._responses, hairline(), self._totals
        vbox(self.warnings, *worst, *tables, on=self._figures, tight=True)
        vbox(self._figures, self.sources, on=self).addStretch()

    def fill(self, figures: WeekFigures | None, station: Station) -> None:
        self._figures.setVisible(figures is not None)
        if not figures:
            self.sources.setText(of_weeks.rates_line(week_rates(station).origin))
            return
        week = figures.week
        self.warnings.setText("\n".join(of_weeks.warnings(week)))
        self.warnings.setVisible(bool(self.warnings.text()))
        self.stretches.setText("\n\n".join(of_weeks.stretch_lines(week)))
        _fill(self._responses, _response_rows(week))
        _fill(self._totals, [list(row) for row in of_weeks.key_figures(week)[1:]])
        rates = of_weeks.rates_line(week.rates.origin)
        lines = basis_line(station.base.service), rates, of_weeks.method_line(week)
        self.sources.setText("\n\n".join(lines))


def _response_rows(week: Week) -> list[list[str]]:
    """Narrower than the report's table. Empty under overload."""
    aims = any(each.target_min for each in week.responses)
    rows = [[tr("Priority"), tr("Mean"), tr("90% within"), *[tr("In time")] * aims]]
    for each in week.responses:
        times = (tr("{minutes:.1f} min", minutes=time) for time in (each.mean_min, each.p90_min))
        in_time = percent_down(each.in_time_share) if each.target_min else NO_FIGURE
        rows.append([each.priority or tr("All calls"), *times, *[in_time] * aims])
    return [] if week.overloaded else rows


def _fill(table: QGridLayout, rows: list[list[str]]) -> None:
    while (item := table.takeAt(0)) and (old := item.widget()):
        old.hide()
        old.deleteLater()
    table.setVerticalSpacing(2)
    table.setHorizontalSpacing(18)
    table.setColumnStretch(0, 1)
    for row, (head, *cells) in enumerate(rows):
        table.addWidget(plain_label(head), row, 0)
        for column, cell in enumerate(cells, start=1):
            table.addWidget(plain_label(cell, wrap=False), row, column, Qt.AlignmentFlag.AlignRight)
