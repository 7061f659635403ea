"""The call log: importing it, what it shows, fitting the model to it, and replaying it.

`load_calls` imports in one go. The window takes its steps singly (`open_calls`, `import_calls`,
`with_import`), so that the user can correct the reading before anything changes.
"""

import os
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.calls.account.questions import Question
from patrolcube.io.calls.adoption import import_files, remembered_options, with_import
from patrolcube.io.calls.importer import CallImport, import_calls
from patrolcube.io.calls.reading.source import CallSource, open_calls
from patrolcube.io.sample import without_made_up_work
from patrolcube.solver.call_options import CallKind, Filter
from patrolcube.solver.fit.fit import Fit, fit
from patrolcube.solver.fit.match import Distributions, LoggedAndModelled, Match, Stage
from patrolcube.solver.fit.replay import Replay, replay
from patrolcube.solver.from_calls.by_shift import automatic_distance_m
from patrolcube.solver.from_calls.figures import LogFigures, figure_notes, log_figures
from patrolcube.solver.from_calls.smoothing import MAX_SMOOTHING_M, Smoothing
from patrolcube.solver.from_calls.span import chosen_span, rate_per_hour
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr

__all__ = [
    "MAX_SMOOTHING_M",
    "CallImport",
    "CallSource",
    "Distributions",
    "Fit",
    "LogFigures",
    "LoggedAndModelled",
    "Match",
    "Question",
    "Replay",
    "Smoothing",
    "Stage",
    "automatic_distance_m",
    "chosen_span",
    "figure_notes",
    "fit",
    "import_calls",
    "import_files",
    "load_calls",
    "log_figures",
    "open_calls",
    "rate_per_hour",
    "remembered_options",
    "replay",
    "with_import",
]


def load_calls(
    project: Project,
    path: str | Path | Sequence[str | Path],
    *,
    crs: str | None = None,
    day_first: bool | None = None,
    keep: Mapping[str, Collection[str]] | None = None,
    smooth: str | float | None = None,
    time_zone: str | None = None,
    columns: Mapping[str, str] | None = None,
    priorities: Sequence[str] | None = None,
    encoding: str | None = None,
    add: bool = False,
    call_types: Mapping[str, str] | None = None,
    answers: Mapping[str, bool] | None = None,
) -> Project:
    """The project with the calls of one or more files, and the figures that they give.

    What is not given is worked out from the log, and `project.warnings` says how.

    Parameters
    ----------
    crs
        The calls' coordinate system.
    day_first
        Whether 03/04 is 3 April.
    keep
        By column, the values whose rows are kept, as in `{"agency": ["Police"]}`.
    smooth
        "auto", or how many metres to spread each call. Else the project's setting stays.
    time_zone
        The station's, such as "America/Toronto", for times in UTC.
    columns
        By role, the heading to read, or "" for none.
    priorities
        Their order, the most urgent first.
    encoding
        Of the text, such as "cp850".
    add
        Add to the stored calls, read as those were and counting none twice. Else replace them.
    call_types
        By type, what its calls count as: "public", "own" (officers' own activity) or "out".
    answers
        To the questions in the warnings, by their keys, as in `{"time-00:00": True}`.
    """
    smoothing = None if smooth is None else Smoothing.of(smooth)
    filters = tuple(
        Filter(heading, frozenset([values] if isinstance(values, str) else values))
        for heading, values in (keep or {}).items()
    )
    choices = {
        "crs": crs,
        "day_first": day_first,
        "filters": None if keep is None else filters,
        "time_zone": time_zone,
        "columns": columns,
        "priorities": priorities and tuple(priorities),
        "encoding": encoding,
        "call_types": call_types and {name: _kind(kind) for name, kind in call_types.items()},
        "answers": answers and {key: bool(yes) for key, yes in answers.items()},
    }
    paths = [Path(path)] if isinstance(path, str | os.PathLike) else [*map(Path, path)]
    made = {name: choice for name, choice in choices.items() if choice is not None}
    project = without_made_up_work(project)
    found = import_files(project, paths, add=add, **made)
    return with_import(project, found, add=add, smoothing=smoothing)


def _kind(word: str) -> CallKind:
    if word not in tuple(CallKind):
        raise InputError(tr("A call type counts as public, own or out, not “{word}”.", word=word))
    return CallKind(word)
