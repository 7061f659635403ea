"""The files that a command writes."""

from argparse import Namespace
from pathlib import Path

from patrolcube import export, save, write_report
from patrolcube.errors import InputError
from patrolcube.io.endings import PROJECT_ENDING
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import fit_to_print
from patrolcube.words import tr

_OUTPUTS = ("save", "export", "report")


def check_outputs(options: Namespace) -> None:
    """Refuse at the start what would waste the work, or overwrite its input."""
    paths = {name: path for name, path in vars(options).items() if isinstance(path, Path)}
    inputs = {path.resolve() for name, path in paths.items() if name not in _OUTPUTS}
    for name, path in [*paths.items(), *(("export", path) for path in exports(options))]:
        if name not in _OUTPUTS:
            continue
        if not path.parent.is_dir():
            raise InputError(
                tr("The folder {folder} does not exist. Make it first.", folder=path.parent)
            )
        if path.resolve() in inputs and (name, path.suffix) != ("save", PROJECT_ENDING):
            raise InputError(tr("{path} is an input file. Write to another name.", path=path))


def exports(options: Namespace) -> list[Path]:
    return getattr(options, "export", None) or []


def write_files(project: Project, options: Namespace) -> None:
    if options.save:
        save(project, options.save)
    if options.export:
        export(project, *options.export, method=fit_to_print(options.method))
    if options.report:
        write_report(project, options.report, method=fit_to_print(options.method))
