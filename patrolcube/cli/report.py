from argparse import ArgumentParser, Namespace

from patrolcube.solver.project import Project


def add_report(parser: ArgumentParser) -> None:
    pass


def with_report_options(project: Project, options: Namespace) -> Project:
    return project
