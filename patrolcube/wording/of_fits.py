"""The log beside the model, in the officer's words."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.fit.evidence import fingerprint
from patrolcube.solver.fit.fit import Fit
from patrolcube.solver.fit.match import (
    GRAVE_GAP,
    LoggedAndModelled,
    Match,
    PriorityMatch,
    Stage,
    response_beside_log,
)
from patrolcube.solver.priority import PRIORITY_SETTINGS, Priority
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.review.review import surprise
from patrolcube.solver.service import Basis, Service
from patrolcube.solver.settings import Group
from patrolcube.solver.units import posts_of, type_label
from patrolcube.wording.of_reviews import surprise_line
from patrolcube.wording.words import NO_FIGURE, tr


class RealityCheck(NamedTuple):
    text: str
    differs: bool
    """Whether the gap to the log is over a quarter and, beside a plan, one that a fit may close."""
    points_to_week: bool = False
    """Whether the text already says what one shift's figures leave out of the week."""


def reality_check(project: Project, evaluation: Evaluation) -> RealityCheck:
    """What the log shows beside what the model gives; or, with no log, what the figures rest on."""
    if latest := surprise(project.station):
        return RealityCheck(surprise_line(latest), differs=True)
    response = response_beside_log(project, evaluation)
    made_up = project.calls and project.calls.made_up  # no ground for doubt, or for trust
    if made_up or response.logged is None or not math.isfinite(response.modelled):
        return RealityCheck(basis_line(evaluation.problem.service), differs=False)
    values = {"logged": response.logged, "modelled": response.modelled}
    is_fitted = evaluation.problem.service.is_fitted
    if is_fitted and not all(t.is_endless for e in project.station.record for t in e.tours):
        one_tour = tr(  # the log's handovers and overlaps are no fault of one tour's figures
            "Your log shows a mean response of {logged:.1f} min in these hours. The {modelled:.1f} "
            "min here is for this tour alone, with no briefing, break or rush: see the week for "
            "those.",
            **values,
        )
        return RealityCheck(one_tour, differs=False, points_to_week=True)
    if is_fitted and project.today and posts_of(project.today) != posts_of(evaluation.plan):
        changed = tr(  # new posts are meant to differ from the log, so a gap is no fault
            "Your log shows a mean response of {logged:.1f} min. With these posts, expect "
            "{modelled:.1f} min.",
            **values,
        )
        return RealityCheck(changed, differs=False)
    both = tr(
        "Your log shows a mean response of {logged:.1f} min; the model gives {modelled:.1f} min.",
        **values,
    )
    if not response.differs:
        return RealityCheck(both, differs=False)
    may_help = not is_fitted or project.fitted_to != fingerprint(project.station)
    if not is_fitted:
        why = tr("They are far apart: fit the model to the log before you act on these figures.")
    elif may_help:
        why = tr("They are far apart, and the log or today's posts have changed: fit it again.")
    elif evaluation.problem.service.basis == Basis.ADJUSTED:
        why = tr("They are far apart, and the rules have been changed since the fit.")
    elif project.today:
        why = tr(
            "They are far apart. Unless you have changed the settings since the fit, use these "
            "figures only to compare plans."
        )
    else:
        why = tr(
            "They are far apart. Today's posts are not known, so use these figures only to "
            "compare plans."
        )
    return RealityCheck(f"{both} {why}", differs=may_help)


def basis_line(service: Service) -> str:
    """Whether the figures are best cases, fitted to a log, or assumed."""
    if service.is_plain:
        return tr(
            "These figures are best cases: one unit sets off at once from its post, and has no "
            "other duties."
        )
    if service.basis == Basis.FITTED:
        return tr("The delays, backups and other duties were fitted to the station's log.")
    if service.basis == Basis.ADJUSTED:
        return tr(
            "The delays, backups and other duties were fitted to the station's log, and have been "
            "changed since."
        )
    return tr("The delays, backups and other duties are assumptions that no log has checked.")


def fit_verdict(fit: Fit) -> RealityCheck:
    """The worst error in median or 90th-percentile response, on calls that the fit did not see."""
    if (error := _worst_error(fit.held_out)) is None:
        return RealityCheck(tr("The log has too few arrival times to test the fit."), differs=False)
    share = math.ceil(100 * error) / 100
    if error > GRAVE_GAP:
        text = tr("Even fitted, the model's response times are up to {share:.0%} off.", share=share)
    else:
        text = tr("The model's response times are within {share:.0%} of the log's.", share=share)
    return RealityCheck(text, differs=error > GRAVE_GAP)


def fit_test_line(fit: Fit) -> str:
    """How the verdict was reached. Empty where there was no test."""
    if (before := _worst_error(fit.before)) is None:
        return ""
    return tr(
        "It was fitted to the earlier calls, and tested on those of {first} to {last}. Before the "
        "fit, it was up to {before:.0%} off.",
        first=fit.later_from,
        last=fit.later_until,
        before=before,
    )


def fit_headline(fit: Fit) -> str:
    """The verdict, and how it was reached."""
    return f"{fit_verdict(fit).text} {fit_test_line(fit)}".strip()


def _worst_error(match: Match) -> float | None:
    responses = [priority.stages[Stage.RESPONSE] for priority in match.priorities]
    errors = [response.quantile(share).error for response in responses for share in (0.5, 0.9)]
    return max((abs(error) for error in errors if error is not None), default=None)


def match_table(match: Match) -> list[list[str]]:
    """The heads, then a row for each figure of each priority, and the workload."""
    rows = [[tr("Priority"), *match_heads()]]
    for priority in match.priorities:
        rows += [[priority.name or tr("All calls"), *row] for row in match_rows(priority)]
    return [*rows, [tr("All calls"), *workload_row(match)]]


def by_hour_table(match: Match) -> list[list[str]]:
    """The heads, then the mean response in each hour of the day that the log tells; or empty."""
    rows = [
        [f"{hour:02}:00–{hour + 1:02}:00", *_cells(figure)]
        for hour, figure in match.by_hour.items()
        if figure.logged is not None
    ]
    return [[by_hour_title(), *match_heads()[1:]], *rows] if rows else []


def by_hour_title() -> str:
    return tr("Mean response by hour of the day (min)")


def match_heads() -> list[str]:
    """The headings above `match_rows` and `workload_row`."""
    return [tr("Figure"), tr("Logged"), tr("Modelled"), tr("Error")]


def match_rows(priority: PriorityMatch) -> Iterator[list[str]]:
    """One priority's logged figures, each beside the model's."""
    for stage, times in priority.stages.items():
        yield [tr("{stage}, median (min)", stage=stage.label), *_cells(times.quantile(0.5))]
        yield [tr("{stage}, 9 in 10 within (min)", stage=stage.label), *_cells(times.quantile(0.9))]
    yield [tr("Units per call"), *_cells(priority.units_per_call)]


def workload_row(match: Match) -> list[str]:
    """The units' share of time on calls of any priority, logged and modelled."""
    return [tr("Time on calls (%)"), *_cells(match.workload, scale=100)]


def station_rows(project: Project) -> list[list[str]]:
    """The label and value of each rule that holds for all calls."""
    return [
        [setting.label.translated, setting.in_words(setting.read(project))]
        for setting in SETTINGS.values()
        if setting.group == Group.STATION and setting.applies(project)
    ]


def _cells(figure: LoggedAndModelled, scale: float = 1) -> Iterator[str]:
    for value in figure:
        yield NO_FIGURE if value is None else tr("{number:.1f}", number=scale * value)
    yield "" if figure.error is None else tr("{error:+z.0%}", error=figure.error)


def rules_table(service: Service) -> list[list[str]]:
    """The heads, then a row for each rule that some priority has. Empty if none has any."""
    kinds, rows = service.kinds, []
    if any(kind.mean_units > 1 for kind in kinds):
        rows.append([tr("Calls that need 1, 2, 3… units"), *map(_unit_shares, kinds)])
    if any(kind.types for kind in kinds):
        types = (", ".join(sorted(map(type_label, k.types))) or tr("Any unit") for k in kinds)
        rows.append([tr("Who may answer"), *types])
    for rule in PRIORITY_SETTINGS.values():
        values = [rule.read(kind) for kind in kinds]
        if any(value != rule.default for value in values):
            rows.append([rule.label.translated, *map(rule.in_words, values)])
    heads = [tr("Priority"), *(kind.name or tr("All calls") for kind in kinds)]
    return [heads, *rows] if rows else []


def _unit_shares(kind: Priority) -> str:
    """Calls that need over three units are lumped together."""
    shares = kind.unit_shares
    listed = [tr("{share:.0%}", share=share) for share in shares[:3]]
    return " / ".join(listed + [tr("{share:.0%} more", share=shares[3:].sum())] * (len(shares) > 3))
