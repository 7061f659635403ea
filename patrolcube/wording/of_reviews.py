"""An adoption, and the review of its forecast, in the commander's words."""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from patrolcube.solver.forecast import Forecast, ResponseTime
from patrolcube.solver.review.adoption import Adoption
from patrolcube.solver.review.causes import Cause, Effect
from patrolcube.solver.review.review import Comparison, Outcome, Review, Surprise
from patrolcube.solver.shift import InForce
from patrolcube.solver.station import Station
from patrolcube.wording.of_responses import priority_label
from patrolcube.wording.words import NO_FIGURE, date, tr, tr_count

_LEAST_SHARE_OF_THE_GAP = 0.25
"""Causes that explain less than this are not acted on."""
_MOST_NAMES_LISTED = 8


class Remedy(Enum):
    """What the program can do towards a next step."""

    ADD_CALLS = auto()
    REFIT = auto()
    NONE = auto()


class NextStep(NamedTuple):
    text: str
    remedy: Remedy


def adoption_line(adoption: Adoption) -> str:
    """What was recorded, and what to do next."""
    overall = adoption.forecast.responses[0]
    return tr(
        "Adopted from {day}, with a forecast mean response of {mean:.1f} ± {margin:.1f} min. "
        "Review it once the log has some weeks of calls from that day on.",
        day=adoption.entry.since,
        mean=overall.mean_min,
        margin=overall.margin_min,
    )


def forecast_table(forecast: Forecast) -> list[list[str]]:
    """The heads, then what was logged before and what is forecast, by priority."""
    before = {each.priority: each for each in forecast.before}
    rows = _response_rows([Comparison(before.get(r.priority), r, None) for r in forecast.responses])
    return [row[:3] for row in rows]


def history_table(station: Station) -> list[list[str]]:
    """The heads, then a row for each entry of the record."""
    heads = [tr("From"), tr("In force"), tr("Forecast (min)")]
    return [heads, *([date(e.since), duties(e), _forecast_cell(e)] for e in station.record)]


def duties(entry: InForce) -> str:
    """How many units, or how many tours and hours."""
    if len(entry.tours) == 1:
        return tr_count("{n} unit", "{n} units", len(entry.tours[0].plan))
    hours = sum(tour.unit_hours for tour in entry.tours)
    return tr("{n} tours, {hours:,.0f} unit-hours a week", n=len(entry.tours), hours=hours)


def _forecast_cell(entry: InForce) -> str:
    return _mean(entry.forecast.responses[0] if entry.forecast else None)


def adopted_line(review: Review) -> str:
    return tr("Adopted from {day}", day=review.entry.since)


def headline(review: Review) -> str:
    """The outcome in a few words and, where it is clear, the change on the weeks before."""
    change_min = _clear_change_min(review.responses[0])
    if not change_min or review.outcome == Outcome.TOO_EARLY:
        return _outcome(review)
    if change_min < 0:
        change = tr("Response is {change:.1f} min quicker than before.", change=-change_min)
    else:
        change = tr("Response is {change:.1f} min slower than before.", change=change_min)
    return f"{_outcome(review)}. {change}"


def _outcome(review: Review) -> str:
    gap_min = abs(review.judged.gap_min)
    match review.outcome:
        case Outcome.AS_FORECAST:
            return tr("As forecast")
        case Outcome.BETTER:
            return tr("Better than forecast, by {gap:.1f} min", gap=gap_min)
        case Outcome.WORSE:
            return tr("Worse than forecast, by {gap:.1f} min", gap=gap_min)
    return tr_count(
        "Too early to tell: it needs about {n} more week of calls",
        "Too early to tell: it needs about {n} more weeks of calls",
        review.weeks_needed,
    )


def summary(review: Review) -> str:
    """What the outcome rests on, and whether the response has changed at all."""
    _, forecast, after = review.judged
    span = tr(
        "The log has {calls:,} calls from {first} to {last}.",
        calls=review.calls,
        first=review.first,
        last=review.last,
    )
    if not after:
        return span
    values = {"after": after.mean_min, "forecast": forecast.mean_min}
    if forecast.priority:
        figures = tr(
            "Together they were within the margin, but priority {name} had a mean response of "
            "{after:.1f} min, against a forecast of {forecast:.1f}.",
            name=forecast.priority,
            **values,
        )
    else:
        figures = tr(
            "Their mean response was {after:.1f} min, against a forecast of {forecast:.1f}.",
            **values,
        )
    if review.outcome == Outcome.TOO_EARLY:
        return f"{span} {figures}"
    margin_min, overall = review.judged.margin_min, review.responses[0]
    if review.outcome == Outcome.AS_FORECAST:
        margin = tr(
            "Chance and the fit's own error can explain a gap of {margin:.1f} min.",
            margin=margin_min,
        )
    else:
        margin = tr(
            "That is beyond the {margin:.2f} min that chance and the fit's own error can explain.",
            margin=margin_min,
        )
    lines = [span, figures, margin]
    if overall.before and not _clear_change_min(overall):
        mean = overall.before.mean_min
        lines.append(tr("The log shows no clear change from the {mean:.1f} min before.", mean=mean))
    return " ".join(lines)


def _clear_change_min(response: Comparison) -> float:
    """After less before, or 0 where chance could explain that."""
    before, _, after = response
    if not (before and after):
        return 0.0
    change_min = after.mean_min - before.mean_min
    return change_min if abs(change_min) > Comparison(before, before, after).margin_min else 0.0


def response_table(review: Review) -> list[list[str]]:
    """The heads, then before, forecast and after, for all calls and for each priority."""
    return _response_rows(review.responses)


def _response_rows(responses: Sequence[Comparison]) -> list[list[str]]:
    rows = [[tr("Response (min)"), tr("Before"), tr("Forecast"), tr("After")]]
    for each in responses:
        name = each.forecast.priority
        who = priority_label(name)
        p90s = (tr("{number:.1f}", number=r.p90_min) if r else NO_FIGURE for r in each)
        rows.append([tr("{calls}, mean", calls=who), *map(_mean, each)])
        rows.append([tr("{calls}, 9 in 10 within", calls=who), *p90s])
    return rows


def _mean(response: ResponseTime | None) -> str:
    if response is None:
        return NO_FIGURE
    return tr("{mean:.1f} ± {margin:.1f}", mean=response.mean_min, margin=response.margin_min)


def week_table(review: Review) -> list[list[str]]:
    """The heads, then a row for each logged week. Those since the adoption have a forecast."""
    forecast = _mean(review.responses[0].forecast)
    rows = [
        [
            date(w.first),
            tr("{n:,}", n=w.calls),
            _mean(w.response),
            forecast if w.is_after else NO_FIGURE,
        ]
        for w in review.weeks
    ]
    return [[tr("Week from"), tr("Calls"), tr("Mean response (min)"), tr("Forecast")], *rows]


def weeks_title() -> str:
    return tr("Mean response of all calls, week by week (min)")


def cause_table(review: Review) -> list[list[str]]:
    """The heads, then the minutes of each cause. Empty where none has much to explain."""
    if not review.explanation:
        return []
    if not review.differs and abs(review.causes[0].minutes) < review.judged.margin_min / 2:
        return []
    rows = [[tr("Cause"), tr("Forecast"), tr("New log"), tr("Effect (min)")]]
    for effect in review.causes:
        label, (assumed, found) = _label(effect.cause), _measures(effect)
        if effect.cause in review.explanation.untold:
            rows.append([label, assumed, tr("not logged"), NO_FIGURE])
        else:
            rows.append([label, assumed, found, _signed(effect.minutes)])
    return [*rows, [tr("Chance, and all else"), "", "", _signed(review.unexplained_min)]]


def _signed(minutes: float) -> str:
    return tr("{minutes:+z.1f}", minutes=minutes)


def _label(cause: Cause) -> str:
    return {
        Cause.CALLS: tr("Calls: number, kind and place"),
        Cause.TRAVEL: tr("Time on the way"),
        Cause.ON_SCENE: tr("Time on scene"),
        Cause.HANDLING: tr("Call handling"),
        Cause.OTHER_DUTIES: tr("Other duties"),
        Cause.TOURS: tr("Tours and posts as worked"),
    }[cause]


def _measures(effect: Effect) -> Iterator[str]:
    for value in (effect.assumed, effect.found):
        match effect.cause:
            case Cause.CALLS:
                yield tr("{rate:.1f} an hour", rate=value)
            case Cause.OTHER_DUTIES:
                yield tr("{share:.0%}", share=value)
            case Cause.TOURS:
                yield tr("{hours:,.0f} unit-hours", hours=value)
            case _:
                yield tr("{minutes:.1f} min", minutes=value)


def notes(review: Review) -> list[str]:
    """What the log shows of the duties, what it cannot show, and what the forecast rested on."""
    said, forecast = [], review.entry.forecast
    if forecast and not forecast.service.is_fitted:
        said.append(tr("The forecast came from settings that were not fitted to a log."))
    elif review.station.base.service.is_plain:
        said.append(
            tr(
                "The forecast came from a fit, with real delays. The project's other figures are "
                "best cases, and so are quicker until you fit the model to the log."
            )
        )
    if later := [e.since for e in review.station.record if e.forecast and e.since > review.last]:
        said.append(tr("This review leaves out the duties adopted from {day}.", day=later[0]))
    if not review.explanation:
        return said
    if not (worked := review.explanation.worked):
        untraced = tr(
            "The log's call signs cannot be traced to the posts, so a unit away from its post "
            "reads as a slower trip, and a missing unit as slower handling or chance."
        )
        return [*said, untraced] if review.differs else said
    if worked.earlier_tours:
        said.append(
            tr("The log's call signs and their hours are still those of the earlier duties.")
        )
    elif worked.other_tours:
        said.append(tr("The log's call signs, or their hours, are not those that were adopted."))
    if names := _listed(worked.elsewhere):
        said.append(tr("Trips seem to start away from the posts for: {names}.", names=names))
    if names := _listed(worked.absent):
        said.append(tr("Often without a job for a whole tour: {names}.", names=names))
    return said


def _listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_NAMES_LISTED]) + ", …" * (len(names) > _MOST_NAMES_LISTED)


def next_step(review: Review) -> NextStep:
    """The one that suits the outcome and its main cause."""
    if review.outcome == Outcome.TOO_EARLY:
        return NextStep(tr("Keep to the plan, and add the next log."), Remedy.ADD_CALLS)
    if review.outcome == Outcome.AS_FORECAST:
        return NextStep(
            tr("Keep the plan, and review it again with the next log."), Remedy.ADD_CALLS
        )
    if not (review.entry.forecast and review.entry.forecast.service.is_fitted):
        unfitted = tr("Fit the model to the new weeks, optimise again, and adopt that plan.")
        return NextStep(unfitted, Remedy.REFIT)
    gap_min = review.judged.gap_min
    main = max(review.causes, key=lambda effect: effect.minutes / gap_min)
    if main.minutes / gap_min < _LEAST_SHARE_OF_THE_GAP:
        unexplained = tr(
            "No cause in the log explains much of the gap. Ask whether breaks and briefings ran "
            "as planned. Then fit the model to the new weeks."
        )
        return NextStep(unexplained, Remedy.REFIT)
    if main.cause == Cause.TOURS:
        unworked = tr(
            "The duties were not worked as adopted, so the plan has not had its test. Ask why. "
            "Then return to it, or adopt what can really be worked."
        )
        return NextStep(unworked, Remedy.NONE)
    if review.outcome == Outcome.BETTER:
        better = tr("Keep the plan. Fit the model to the new weeks, so that its figures follow.")
        return NextStep(better, Remedy.REFIT)
    return NextStep(_advice(main.cause), Remedy.REFIT)


def _advice(cause: Cause) -> str:
    return {
        Cause.CALLS: tr(
            "The calls have changed. Fit the model to the new weeks, optimise again, and check "
            "how many units they need."
        ),
        Cause.TRAVEL: tr(
            "Trips take longer. Look for roadworks, weather or late starts. If it will last, fit "
            "the model to the new weeks and optimise again."
        ),
        Cause.ON_SCENE: tr(
            "Units stay longer on scene, so fewer are free. If it will last, fit the model to the "
            "new weeks and check how many units you need."
        ),
        Cause.HANDLING: tr(
            "Calls take longer to reach dispatch, which no post or extra unit mends. Take it up "
            "with the control room. If it will last, fit the model to the new weeks."
        ),
        Cause.OTHER_DUTIES: tr(
            "Other duties keep more units away. Move them to quiet hours, or fit the model to the "
            "new weeks and check how many units you need."
        ),
    }[cause]


def method_line() -> str:
    return tr(
        "Margins are at 95%, and go by days and weeks. Each effect is found by simulating the "
        "forecast again with that one thing taken from the new log."
    )


def follow_up_label(surprise: Surprise) -> str:
    """For the button beside `surprise_line`."""
    return tr("Review the plan…") if surprise.is_adopted else tr("Fit the model to the new weeks…")


def surprise_line(surprise: Surprise) -> str:
    """Stands beside figures that the latest calls do not bear out."""
    _, expected, after = surprise.comparison
    assert after, "a surprise has logged calls"
    values = {"day": surprise.since, "after": after.mean_min, "expected": expected.mean_min}
    if not surprise.is_adopted:
        return tr(
            "Since {day} your log shows a mean response of {after:.1f} min, against "
            "{expected:.1f} before. These figures do not allow for that: fit the model to the new "
            "weeks.",
            **values,
        )
    if expected.priority:
        return tr(
            "Since {day} your log shows a mean response of {after:.1f} min for priority {name}, "
            "not the {expected:.1f} forecast. Review the plan before you act on these figures.",
            name=expected.priority,
            **values,
        )
    return tr(
        "Since {day} your log shows a mean response of {after:.1f} min, not the {expected:.1f} "
        "forecast. Review the plan before you act on these figures.",
        **values,
    )
