"""The files that a command writes."""

from argparse import Namespace
from os.path import exists
from pathlib import Path

from patrolcube import export, save, write_report
from patrolcube.io.overwriting import check_destinations
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import fit_to_print

_OUTPUTS = ("save", "export", "report")


def check_outputs(options: Namespace) -> None:
    """Refuse at the start what would waste the work, or replace an input or another output."""
    given = vars(options)
    inputs = _files_named([value for name, value in given.items() if name not in _OUTPUTS])
    outputs = filter(None, [*exports(options), given.get("report")])
    check_destinations(outputs, inputs, project=given.get("save"))


def _files_named(value: object) -> list[Path]:
    """Some options take a file or a word, such as `none`, and some may be repeated."""
    if isinstance(value, list | tuple):
        return [path for item in value for path in _files_named(item)]
    # Unlike Path.exists, this does not raise when a list of ids is too long for a file name.
    is_file = isinstance(value, str | Path) and exists(value)  # noqa: PTH110
    return [Path(str(value))] if is_file else []


def exports(options: Namespace) -> list[Path]:
    return getattr(options, "export", None) or []


def write_files(project: Project, options: Namespace) -> None:
    if options.save:
        save(project, options.save)
    if options.export:
        export(project, *options.export, method=fit_to_print(options.method))
    if options.report:
        write_report(project, options.report, method=fit_to_print(options.method))
