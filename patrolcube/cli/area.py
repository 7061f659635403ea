from argparse import ArgumentParser, Namespace

from patrolcube.solver.project import Project


def add_area(parser: ArgumentParser) -> None:
    pass


def with_area_options(project: Project, options: Namespace) -> Project:
    return project
