"""What `patrolcube week` prints."""

import json
import math
from collections import Counter
from collections.abc import Iterator

from patrolcube.api.week import Week
from patrolcube.cli.as_json import responses
from patrolcube.cli.as_text import paragraphs, table
from patrolcube.io.tables.clock import days_text, time_text
from patrolcube.solver.hours import WEEK_HOURS, day_names
from patrolcube.solver.project import Project
from patrolcube.solver.units import roster_of
from patrolcube.wording import of_weeks
from patrolcube.wording.words import tr


def unposted_notes(project: Project) -> Iterator[str]:
    """What becomes of the units that are on duty but have no post."""
    for tour in project.station.tours:
        name = tour.name or project.title
        if tour.roster_assumed or not Counter(tour.roster) - Counter(roster_of(tour.plan)):
            continue
        if tour.plan:
            yield tr(
                "Some units of “{tour}” have no post, so the figures leave them out. "
                "Post them with --optimise.",
                tour=name,
            )
        else:
            yield tr("“{tour}” has no posts yet, so some are found for it.", tour=name)


def as_text(week: Week) -> str:
    """What is amiss, the week's figures, its worst stretches, its tours, and each hour."""
    response = of_weeks.response_measure(week)
    hours = [
        (time_text(60 * hour), *(response.text(24 * day + hour) for day in range(7)))
        for hour in range(24)
    ]
    return paragraphs(
        "\n".join(of_weeks.warnings(week)),
        table(of_weeks.key_figures(week)),
        table(of_weeks.response_table(week)),
        "\n".join([tr("The worst stretches:"), *of_weeks.stretch_lines(week)]),
        table(of_weeks.duty_table(week)),
        "" if week.overloaded else f"{response.title}\n{table([('', *day_names()), *hours])}",
        "\n".join([of_weeks.rates_line(week.rates.origin), of_weeks.method_line(week)]),
    )


def as_json(week: Week) -> str:
    return json.dumps(fields(week), indent=2, allow_nan=False)


def fields(week: Week) -> dict[str, object]:
    """For scripts, which rely on these keys: add to them, rename none."""
    by_hour = {
        "calls_per_hour": week.calls_per_hour,
        "on_duty": week.on_duty,
        "on_street": week.on_street,
        "busy": week.busy,
        "mean_response_min": of_weeks.response_measure(week).values,
        "in_time_share": week.in_time_by_hour(),
    }
    return {
        **totals(week),
        "rates_from": week.rates.origin,
        "warnings": of_weeks.warnings(week),
        "worst_stretches": of_weeks.stretch_lines(week),
        "duties": [
            {
                "name": tour.name,
                "days": days_text(tour.hours.days),
                "from": time_text(tour.hours.start_min),
                "to": time_text(tour.hours.end_min),
                "units": len(tour.plan),
                "overtime_hours": float(overtime),
            }
            for tour, overtime in zip(week.tours, week.overtime_by_tour, strict=True)
        ],
        "hours": [
            {key: or_null(float(values[hour])) for key, values in by_hour.items()}
            for hour in range(WEEK_HOURS)
        ],
    }


def totals(week: Week) -> dict[str, object]:
    """Those of `fields` that sum up the whole week."""
    return {
        "responses": [
            {key: or_null(value) for key, value in each.items()}
            for each in responses(week.responses)
        ],
        "mean_response_min": or_null(week.mean_response_min),
        "overloaded": week.overloaded,
        "unit_hours": week.unit_hours,
        "overtime_hours": week.overtime_hours,
        "missed_breaks": float(week.missed_breaks),
    }


def or_null(value: object) -> object:
    """Strict JSON has no NaN or infinity."""
    return None if isinstance(value, float) and not math.isfinite(value) else value
