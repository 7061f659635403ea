from argparse import ArgumentParser, Namespace

from patrolcube.solver.project import Project


def add_calls(parser: ArgumentParser) -> None:
    pass


def with_calls_options(project: Project, options: Namespace) -> Project:
    return project
