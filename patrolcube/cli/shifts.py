from argparse import ArgumentParser, Namespace

from patrolcube.solver.project import Project


def add_shifts(parser: ArgumentParser) -> None:
    pass


def with_shifts_options(project: Project, options: Namespace) -> Project:
    return project
