"""What the import doubts about its own result, put to the user with the evidence."""

import shlex
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from patrolcube.io.calls.incidents.grouping import NO_CALL, Incidents
from patrolcube.io.calls.places.placing import Places
from patrolcube.io.calls.times.durations import OTHER_UNIT
from patrolcube.io.calls.times.time_zones import IN_UTC, OTHER_ZONE
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import DAY_S, NO_TIME, UNPLACED, CallLog
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

SEPARATE_ROWS, FAR_POINT = "separate-rows", "far-point"
_PILE_CALLS, _PILE_SHARE, _PILE_RATIO = 20, 0.01, 8
_MOST_PILES = 3
_FEWEST_ROWS = 10
_LARGE_SHARE = 0.2


@dataclass(frozen=True)
class Question:
    """No leaves the log as it was read. Either answer is kept in `CallOptions.answers`."""

    key: str
    evidence: str
    ask: str
    columns: Mapping[str, str] = field(default_factory=dict)
    """By role: the headings to read instead, where that is what yes means."""
    remedy: str = ""
    """Where yes needs more than an answer: the options to try."""

    @property
    def warning(self) -> str:
        chosen = (f"--calls-column {shlex.quote(f'{r}={h}')}" for r, h in self.columns.items())
        return tr(
            "{evidence} {question} If so: {yes}. If not: {no}.",
            evidence=self.evidence,
            question=self.ask,
            yes=self.remedy or " ".join(chosen) or self._option("yes"),
            no=self._option("no"),
        )

    def _option(self, answer: str) -> str:
        return f"--calls-answer {shlex.quote(f'{self.key}={answer}')}"


def at_default_place(corner: Ints, network: Network, answers: Mapping[str, bool]) -> Bools:
    """Which of these corners the user has said stand for an unknown place."""
    ids = _agreed(answers, "place-")
    return np.isin(corner, [i for i, name in enumerate(network.corner_ids) if name in ids])


def at_default_time(time_s: Floats, answers: Mapping[str, bool]) -> Bools:
    """Which of these times the user has said stand for an unknown time of day."""
    clocks = _agreed(answers, "time-")
    return np.isin(time_s % DAY_S // 60, [m for m in range(24 * 60) if _clock(m) in clocks])


def _agreed(answers: Mapping[str, bool], prefix: str) -> set[str]:
    return {k.removeprefix(prefix) for k, yes in answers.items() if yes and k.startswith(prefix)}


def _clock(minute: int) -> str:
    return f"{minute // 60:02}:{minute % 60:02}"


def doubted_times(doubts: Mapping[str, str]) -> Iterator[Question]:
    """`doubts` holds the evidence, by key."""
    asks = {
        OTHER_ZONE: tr("Is the station in another time zone?"),
        IN_UTC: tr("Are the log's times in UTC?"),
        OTHER_UNIT: tr("Is the second reading the right one?"),
    }
    for key, evidence in doubts.items():
        remedy = tr("name it with --time-zone") if key == OTHER_ZONE else ""
        yield Question(key, evidence, asks[key], remedy=remedy)


def place_piles(log: CallLog, network: Network) -> Iterator[Question]:
    """A corner with far more calls than even the busy ones is often a default address."""
    corners = log.corner[log.corner != UNPLACED]
    if not len(corners):
        return
    counts = np.bincount(corners)
    busy = np.quantile(counts[counts > 0], 0.9, method="lower")
    for corner in np.argsort(-counts)[:_MOST_PILES].tolist():
        share = counts[corner] / len(corners)
        stands_out = counts[corner] >= _PILE_RATIO * busy or share > 0.5
        if counts[corner] >= _PILE_CALLS and share >= _PILE_SHARE and stands_out:
            yield Question(
                f"place-{network.corner_ids[corner]}",
                tr(
                    "{n:,} calls ({share:.0%}) pile up at {place}.",
                    n=counts[corner],
                    share=share,
                    place=network.place(corner),
                ),
                tr("Is that the station or a default address, to be kept off the map?"),
            )


def time_piles(log: CallLog) -> Iterator[Question]:
    """People round times, so a minute is compared with the same minute of the nearby hours."""
    if not log.is_timed:
        return
    minutes = log.time_s[log.time_s != NO_TIME] % DAY_S // 60
    counts = np.bincount(minutes, minlength=24 * 60)
    usual = np.median([np.roll(counts, 60 * hours) for hours in (-2, -1, 1, 2)], axis=0)
    beyond_chance = counts >= 2 * usual + 3 * np.sqrt(usual) + _FEWEST_ROWS
    piles = np.flatnonzero(beyond_chance & (counts >= _PILE_SHARE * len(minutes)))
    for minute in piles[np.argsort(-counts[piles])][:_MOST_PILES].tolist():
        yield Question(
            f"time-{_clock(minute)}",
            tr(
                "{n:,} calls ({share:.0%}) came at exactly {clock}, against about {usual:,.0f} at "
                "that minute of the nearby hours.",
                n=counts[minute],
                share=counts[minute] / len(minutes),
                clock=_clock(minute) if minute else tr("midnight"),
                usual=usual[minute],
            ),
            tr("Does that stand for an unknown time, to be kept out of its hour?"),
        )


def dropped_rows(log: CallLog, places: Places) -> Iterator[Question]:
    if places.at_far_point:
        yield Question(
            FAR_POINT,
            tr(
                "{n:,} rows share one point far from the town, and were left out.",
                n=places.at_far_point,
            ),
            tr("Is that a default for an unknown place, so that they count as the town's calls?"),
        )
    far = log.skipped.get("too far", 0) - places.at_far_point
    if far >= _FEWEST_ROWS and (share := far / (far + len(log.corner))) >= _LARGE_SHARE:
        yield Question(
            "too-far",
            tr(
                "{n:,} calls ({share:.0%}) are too far from the streets, and were left out.",
                n=far,
                share=share,
            ),
            tr("Should they be in this town?"),
            remedy=tr("check --calls-column, --calls-crs and --snap-distance"),
        )


def merged_rows(log: CallLog, incidents: Incidents, corner: Ints) -> Iterator[Question]:
    """Many rows became few calls, and they disagree or nothing shows why a call has several."""
    merged = log.skipped.get("repeated", 0)
    if merged < max(_FEWEST_ROWS, _LARGE_SHARE * log.rows):
        return
    rows = np.flatnonzero((incidents.of_row != NO_CALL) & (corner != UNPLACED))
    elsewhere = int((corner[rows] != corner[incidents.chief_row[incidents.of_row[rows]]]).sum())
    counted = tr(
        "{n:,} rows ({share:.0%}) were taken as further rows of other calls.",
        n=merged,
        share=merged / log.rows,
    )
    if elsewhere > merged / 2 and "status" not in log.columns:
        why = tr("{n:,} of them are at another place than that call.", n=elsewhere)
    elif incidents.copies.sum() > merged / 2:
        why = tr("{n:,} of them are exact copies.", n=int(incidents.copies.sum()))
    elif log.columns.keys().isdisjoint(("incident", "unit", "status")) and not log.units:
        why = tr("No incident number or unit shows that they are.")
    else:
        return
    yield Question(SEPARATE_ROWS, f"{counted} {why}", tr("Is each row a call of its own?"))
