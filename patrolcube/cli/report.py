"""The options that say how the report looks."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from pathlib import Path

from patrolcube.cli.given import given
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import Paper, Section
from patrolcube.words import tr


def add_report(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("report").add_argument
    add("--station", metavar="NAME", help="printed at its head")
    add("--town", metavar="NAME", help="(from the street file's name)")
    add("--logo", type=Path, metavar="PICTURE")
    add("--paper", type=Paper, choices=list(Paper), help="(a4)")
    add("--sections", type=_sections, metavar="A,B", help=f"of: {', '.join(Section)} (all)")


def with_report_options(project: Project, options: Namespace) -> Project:
    chosen = given(station=options.station, paper=options.paper, sections=options.sections)
    if options.logo:
        from patrolcube.qt_support import require_qt_libraries

        require_qt_libraries()  # before the import that needs them
        from patrolcube.report.logo import read_logo

        chosen["logo"] = read_logo(options.logo)
    return replace(
        project, title=options.town or project.title, report=replace(project.report, **chosen)
    )


def _sections(text: str) -> frozenset[Section]:
    try:
        return frozenset(Section(word.strip()) for word in text.split(","))
    except ValueError:
        advice = tr("Use one of: {known}.", known=", ".join(Section))
        raise ArgumentTypeError(advice.rstrip(".")) from None
