"""Output for scripts. They rely on these keys: add to them, rename none."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict

from patrolcube.api.calls import Fit, LoggedAndModelled, Match, Replay, log_figures
from patrolcube.api.studies import (
    DispatchTradeoff,
    Remedy,
    Result,
    Scenario,
    Sizing,
    far_corners,
    outskirts_figures,
)
from patrolcube.api.week import tours_from_log
from patrolcube.io.calls.conclusions import calls_by_hour_of_day
from patrolcube.io.tables.clock import days_text, time_text
from patrolcube.solver.evaluation import Evaluation, Response
from patrolcube.solver.project import SETTINGS, Project
from patrolcube.solver.shift import Tour
from patrolcube.solver.town.network import Network
from patrolcube.wording.of_caveats import dispatch_caveat


def town(project: Project) -> str:
    """For `inspect`: the size of the town, the warnings, and the call log's figures."""
    network = project.problem.network
    return _dump(
        corners=network.original_corner_count,
        added_corners=network.added_corner_count,
        outskirts_corners=int(project.problem.outskirts.sum()),
        segments=network.block_count,
        one_way_segments=network.one_way_block_count,
        street_km=network.segments.street_km,
        warnings=project.warnings,
        calls=_calls(project),
    )


def _calls(project: Project) -> dict[str, object]:
    log = project.calls
    figures = log_figures(log, project.problem) if log else None
    span = figures.span if figures else None
    return {
        "rows": log.rows if log else 0,
        "used": log.used if log else 0,
        "per_hour": figures.per_hour if figures else None,
        "first": span.first.isoformat() if span else None,
        "last": span.last.isoformat() if span else None,
        "on_scene_min": figures.on_scene_min if figures else None,
        "units_per_call": log.public.units_per_call if log else None,
        "priorities": log.priorities if log else (),
        "types": dict(log.type_counts()) if log else {},
        "by_hour": calls_by_hour_of_day(log).tolist() if log else [0] * 24,
        "columns": dict(log.columns) if log else {},
        "smoothed_m": project.problem.demand.smoothed_m,
        "skipped": dict(log.skipped) if log else {},
        **_logged_tours(project),
    }


def _logged_tours(project: Project) -> dict[str, object]:
    found = tours_from_log(project)
    tours = [
        {
            "days": days_text(tour.hours.days),
            "from": time_text(tour.hours.start_min),
            "to": time_text(tour.hours.end_min),
            "call_signs": tour.call_signs,
            "units": tour.units,
            "briefing_min": tour.briefing_min,
        }
        for tour in found.tours
    ]
    return {
        "tours": tours,
        "tours_notes": [*filter(None, [found.why_none]), *found.notes],
        "units_at_work": None if found.units_at_work is None else found.units_at_work.tolist(),
    }


def result(
    found: Result,
    shown: Evaluation,
    project: Project,
    remedies: list[Remedy] | None,
    today: Evaluation | None,
    *,
    add_checked: bool,
) -> str:
    """For `solve`: the verdict and the figures `shown`. `add_checked` adds the search's own."""
    fields = _figures(shown) | _today(today) | _assumed(project.shift.tour)
    if add_checked:
        fields["checked"] = _figures(found.evaluation)
    if remedies is not None:
        fields["remedies"] = [
            {
                "description": remedy.description,
                "options": options_for(remedy, project),
                "roster": remedy.roster,
                **_figures(remedy.evaluation),
            }
            for remedy in remedies
        ]
    return _dump(**_verdict(found), **fields)


def options_for(remedy: Remedy, project: Project) -> list[str]:
    """The options that apply a remedy, when added to the command that optimised the project."""
    remedied, options = project.edited(problem=remedy.evaluation.problem), []
    if len(remedy.evaluation.plan) != sum(project.roster.values()):
        options += ["--units", ",".join(f"{name}={n}" for name, n in remedy.roster.items())]
    for setting in SETTINGS.values():
        if (value := setting.read(remedied)) != setting.read(project):
            options += [setting.option, f"{value:g}"]
    kinds = zip(remedied.problem.service.kinds, project.problem.service.kinds, strict=True)
    for kind, before in kinds:
        if kind.target_min != before.target_min:
            whose = f"{kind.name}=" if kind.name else ""
            options += ["--response-target", f"{whose}{kind.target_min:g}"]
    if (problem := remedied.problem).exempt != project.problem.exempt:
        ids = ",".join(problem.network.corner_ids[corner] for corner in sorted(problem.exempt))
        options.append(f"--exempt={ids}")  # in one word, as an id may begin with a minus sign
    return options


def shifts(
    results: Mapping[str, Result], todays: Mapping[str, Evaluation | None], project: Project
) -> str:
    """For `solve --all-shifts`: each shift's verdict and figures, by its name."""
    return _dump(
        shifts={
            name: _verdict(found)
            | _figures(found.evaluation)
            | _today(todays[name])
            | _assumed(project.in_shift(name).shift.tour)
            for name, found in results.items()
        }
    )


def replay(outcome: Replay) -> str:
    """For `replay`: what became of the logged calls."""
    return _dump(**outcome.figures)


def fit(found: Fit) -> str:
    """For `fit`: the fitted settings, and the later calls compared with the model."""
    problem, service = found.project.problem, found.project.problem.service
    return _dump(
        calls_per_hour=problem.calls_per_hour,
        scatter=service.scatter,
        other_duties=service.other_duties,
        other_duty_min=service.other_duty_min,
        priorities=[
            asdict(kind) | {"share": share, "types": sorted(kind.types)}
            for kind, share in zip(service.kinds, service.shares, strict=True)
        ],
        later_from=found.later_from.isoformat(),
        later_until=found.later_until.isoformat(),
        before=_match(found.before),
        held_out=_match(found.held_out),
        notes=found.notes,
    )


def _match(match: Match) -> dict[str, object]:
    def beside(figure: LoggedAndModelled) -> dict[str, object]:
        return figure._asdict() | {"error": figure.error}

    priorities = [
        {
            "name": priority.name,
            "calls": priority.calls,
            "units_per_call": beside(priority.units_per_call),
            **{
                f"{stage}_{name}_min": beside(times.quantile(share))
                for stage, times in priority.stages.items()
                for name, share in (("median", 0.5), ("p90", 0.9))
            },
        }
        for priority in match.priorities
    ]
    return {
        "priorities": priorities,
        "workload": beside(match.workload),
        "mean_response_min_by_hour": [
            beside(match.by_hour[hour]) if hour in match.by_hour else None for hour in range(24)
        ],
    }


def sizing(found: Sizing, type_name: str) -> str:
    """For `size`: the fewest units, and the figures of each number that was tried."""
    points = [
        {"count": point.count, "enough": point.enough, **_figures(point.evaluation)}
        for point in found.points
    ]
    return _dump(
        type=type_name,
        fewest=found.fewest,
        reason=found.reason,
        points=points,
        **_today(found.today),
    )


def figures(
    evaluation: Evaluation,
    scenarios: Sequence[Scenario],
    tradeoff: DispatchTradeoff | None = None,
    today: Evaluation | None = None,
    tour: Tour | None = None,
) -> str:
    """For `evaluate`: a plan's figures, with any what-if cases and both dispatch rules."""
    fields = _figures(evaluation) | _today(today) | _assumed(tour)
    if tradeoff:
        note = dispatch_caveat(evaluation.problem, evaluation.plan)
        fields["dispatch"] = {"rule": evaluation.problem.dispatch, "note": note, **tradeoff.figures}
    if scenarios:
        fields["what_if"] = [
            {"label": case.label, "kind": case.kind, **_totals(case.evaluation)}
            for case in scenarios
        ]
    return _dump(**fields)


def _verdict(found: Result) -> dict[str, object]:
    return {"verdict": found.verdict, "reason": found.reason, "seconds": found.seconds}


def _assumed(tour: Tour | None) -> dict[str, object]:
    return {"units_assumed": True} if tour and tour.awaits_units else {}


def _today(today: Evaluation | None) -> dict[str, object]:
    return {"today": _totals(today)} if today else {}


def _totals(evaluation: Evaluation) -> dict[str, object]:
    served = bool(evaluation.plan)
    totals: dict[str, object] = {
        "feasible": evaluation.feasible,
        "mean_travel_min": evaluation.mean_travel_min if served else None,
        "mean_response_min": (
            evaluation.mean_response_min if served and not evaluation.overloaded else None
        ),
        "paper_objective_m": evaluation.paper_objective_m if served else None,
        "reached_share": evaluation.reached_share,
        "coverage": evaluation.coverage,
        "corners_not_close": evaluation.corners_not_close,
        "lost_share": evaluation.lost_share,
        "method": evaluation.method,
        "left_out": evaluation.left_out,
        "converged": evaluation.converged,
    }
    if waiting := evaluation.waiting:
        totals.update(
            wait_share=waiting.share, mean_wait_min=waiting.mean_min, overloaded=waiting.overloaded
        )
    if run := evaluation.simulated:
        totals["simulation"] = {**asdict(run), "responses": responses(run.responses)}
    return totals


def responses(by_priority: Iterable[Response]) -> list[dict[str, object]]:
    return [{**asdict(one), "mean_min": one.mean_min} for one in by_priority]


def _figures(evaluation: Evaluation) -> dict[str, object]:
    network = evaluation.problem.network
    return {
        **_totals(evaluation),
        "failing_corners": _corners(network, far_corners(evaluation)),
        "exempt_corners": _corners(network, sorted(evaluation.problem.exempt)),
        "outskirts": _outskirts(evaluation),
        "units": [
            {
                "name": unit.name,
                "type": unit.type,
                **_corner(network, unit.corner),
                "pinned": unit.pinned,
                "busy": float(evaluation.busy[index]),
                "other_duties": float(evaluation.other_duties[index]),
                "free": float(evaluation.free[index]),
            }
            for index, unit in enumerate(evaluation.plan)
        ],
    }


def _outskirts(evaluation: Evaluation) -> dict[str, object] | None:
    if not (figures := outskirts_figures(evaluation)):
        return None
    farthest = _corner(evaluation.problem.network, figures.farthest_corner)
    return asdict(figures) | {"farthest_corner": farthest}


def _corners(network: Network, corners: Iterable[int]) -> list[dict[str, object]]:
    return [_corner(network, corner) for corner in corners]


def _corner(network: Network, corner: int) -> dict[str, object]:
    return {"corner": corner_id(network, corner), "place": network.place(corner)}


def corner_id(network: Network, corner: int) -> int | str:
    """The corner's id in the street file."""
    return _as_in_source(network.corner_ids[corner])


def _as_in_source(corner_id: str) -> int | str:
    """A number where the id is plainly one; "007" and "A12" stay text."""
    plain = corner_id.removeprefix("-").isdecimal() and str(int(corner_id)) == corner_id
    return int(corner_id) if plain else corner_id


def _dump(**fields: object) -> str:
    return json.dumps(fields, indent=2, allow_nan=False)
