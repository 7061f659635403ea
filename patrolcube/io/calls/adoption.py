"""Takes an import into a project: in place of its calls, or added to them."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from patrolcube.io.calls.importer import CallImport, import_calls
from patrolcube.io.calls.reading.source import CallSource, open_calls
from patrolcube.solver.call_options import CallOptions, type_name
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.from_calls.merging import merged
from patrolcube.solver.from_calls.smoothing import Smoothing
from patrolcube.solver.project import Project
from patrolcube.wording.words import tr


def remembered_options(project: Project, source: CallSource) -> CallOptions | None:
    """The choices of the last import, if this file has every column that they name."""
    if (options := project.call_options) is None:
        return None
    named = {*filter(None, options.columns.values()), *(rule.heading for rule in options.filters)}
    return options if named <= set(source.headings) else None


def import_files(
    project: Project, paths: Sequence[Path], *, add: bool = False, **choices: Any
) -> CallImport:
    """Read these files as one log. `choices` are fields of `CallOptions`.

    Calls that are to be added are read as the stored ones were, wherever `choices` is silent.
    """
    earlier = project.call_options if add else None
    source = open_calls(
        paths, encoding=choices.get("encoding", earlier.encoding if earlier else None)
    )
    options = (earlier and remembered_options(project, source)) or CallOptions()
    columns = {**options.columns, **choices.pop("columns", {})}
    marks = {type_name(name): kind for name, kind in choices.pop("call_types", {}).items()}
    options = replace(
        options,
        columns=columns,
        call_types={**options.call_types, **marks},
        answers={**options.answers, **choices.pop("answers", {})},
        **choices,
    )
    found = import_calls(source, project.problem, options)
    if absent := sorted(marks.keys() - {each.name for each in found.types}):
        note = tr("The log lists no such call type: {types}.", types=", ".join(absent))
        found = replace(found, warnings=(*found.warnings, note))
    return found


def with_import(
    project: Project, found: CallImport, *, add: bool = False, smoothing: Smoothing | None = None
) -> Project:
    """The project with these calls and their figures. It remembers how they were read."""
    log, notes = found.log, found.warnings
    if add and project.calls and not project.calls.made_up:
        log, twice = merged(project.calls, found.log)
        added = tr(
            "Added to the stored calls: {new:,} new, and {twice:,} that were there already.",
            new=len(found.log.corner) - twice,
            twice=twice,
        )
        notes = (added, *notes)
    project = with_calls(project, log, notes, smoothing=smoothing)
    return project.edited(call_options=replace(found.options, priorities=log.priorities))
