"""The options of `patrolcube adopt` and `patrolcube review`, and what they print."""

import json
from argparse import ArgumentTypeError, Namespace
from dataclasses import asdict
from datetime import date
from pathlib import Path

from patrolcube import read_plan
from patrolcube.api.review import Adoption, Review, adopt
from patrolcube.cli.as_text import paragraphs, table
from patrolcube.cli.parser import Add
from patrolcube.cli.project_options import warn
from patrolcube.cli.week_options import with_duties
from patrolcube.solver.forecast import ResponseTime
from patrolcube.solver.project import Project
from patrolcube.wording import of_reviews
from patrolcube.wording.of_reviews import Remedy
from patrolcube.wording.words import tr


def add_adoption_options(add: Add) -> None:
    purpose = tr("the first day on which it is worked")
    add("--from", "YYYY-MM-DD", purpose, dest="since", type=_day, required=True)


def add_review_options(add: Add) -> None:
    purpose = tr("the day of the adoption to review; the latest unless given")
    add("--from", "YYYY-MM-DD", purpose, dest="since", type=_day)
    add("--report", "F.pdf", tr("write the report"), type=Path)


def add_fit_options(add: Add) -> None:
    purpose = tr("leave out the calls before this day")
    add("--from", "YYYY-MM-DD", purpose, dest="since", type=_day)


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(tr("give a year, month and day, as in 2025-05-26")) from None


def without_duties(options: Namespace) -> Namespace:
    """`adopt` must first see the tours that a duty table replaces."""
    return Namespace(**{**vars(options), "duties": None, "plan": None})


def adopted(project: Project, options: Namespace) -> Adoption:
    duties = with_duties(project, options, warn).station.tours if options.duties else ()
    plan = read_plan(options.plan, project.problem, on_note=warn) if options.plan else ()
    return adopt(project, options.since, plan=plan, duties=duties)


def adoption_text(adoption: Adoption) -> str:
    return paragraphs(
        of_reviews.adoption_line(adoption),
        table(of_reviews.forecast_table(adoption.forecast)),
        table(of_reviews.history_table(adoption.project.station)),
    )


def adoption_json(adoption: Adoption) -> str:
    """For scripts, which rely on these keys: add to them, rename none."""
    fields = {
        "from": adoption.entry.since.isoformat(),
        "forecast": [asdict(each) for each in adoption.forecast.responses],
        "before": [asdict(each) for each in adoption.forecast.before],
        "notes": adoption.notes,
    }
    return json.dumps(fields, indent=2, allow_nan=False)


def review_text(review: Review) -> str:
    step = of_reviews.next_step(review)
    command = {
        Remedy.REFIT: tr("See “patrolcube fit --from {day}”.", day=review.entry.since.isoformat())
    }.get(step.remedy, "")
    return paragraphs(
        f"{of_reviews.headline(review)}.\n{of_reviews.summary(review)}",
        table(of_reviews.response_table(review)),
        table(of_reviews.cause_table(review)),
        "\n".join(of_reviews.notes(review)),
        f"{step.text} {command}".strip(),
        table(of_reviews.week_table(review)),
        table(of_reviews.history_table(review.station)),
        of_reviews.method_line(),
    )


def review_json(review: Review) -> str:
    """For scripts, which rely on these keys: add to them, rename none."""
    fields = {
        "outcome": review.outcome,
        "weeks_needed": review.weeks_needed,
        "from": review.entry.since.isoformat(),
        "first_day": review.first.isoformat(),
        "last_day": review.last.isoformat(),
        "calls": review.calls,
        "judged_priority": review.judged.forecast.priority,
        "gap_min": review.judged.gap_min,
        "margin_min": review.judged.margin_min,
        "causes": [effect._asdict() for effect in review.causes],
        "unexplained_min": review.unexplained_min,
        "responses": [
            {"priority": each.forecast.priority}
            | {when: _figures(response) for when, response in each._asdict().items()}
            for each in review.responses
        ],
        "weeks": [
            {"first_day": week.first.isoformat(), "calls": week.calls, "after": week.is_after}
            | (_figures(week.response) or {})
            for week in review.weeks
        ],
        "next_step": of_reviews.next_step(review).text,
        "notes": of_reviews.notes(review),
    }
    return json.dumps(fields, indent=2, allow_nan=False)


def _figures(response: ResponseTime | None) -> dict[str, float] | None:
    if response is None:
        return None
    return {key: value for key, value in asdict(response).items() if key != "priority"}
