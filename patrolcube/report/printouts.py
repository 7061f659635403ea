"""What each print-out holds: a plan's for its three readers, and those of the other studies."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from patrolcube.report.checks import responses, what_if
from patrolcube.report.comparison import comparison, districts
from patrolcube.report.content import ReportContent
from patrolcube.report.fixed_beats import fixed_beats
from patrolcube.report.flow import Block
from patrolcube.report.method import cautions, inputs, method
from patrolcube.report.post_rules import post_rules
from patrolcube.report.review import review_page, review_section
from patrolcube.report.roll_call import roll_call_sheet
from patrolcube.report.round_sheets import rounds_in_brief
from patrolcube.report.sheets import unit_sheets
from patrolcube.report.staffing import staffing_report
from patrolcube.report.summary import chiefs_pages, summary
from patrolcube.report.targets import targets
from patrolcube.report.week import week_section, whole_week
from patrolcube.report.workloads import beat_map, posts, wall_map
from patrolcube.report.worst_streets import exemptions, failing_corners, outskirts, worst_streets
from patrolcube.solver.analysis.roll_call import Tonight
from patrolcube.solver.progress import OnProgress, Stop, never, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.report_setup import Reader, Section
from patrolcube.solver.review.review import Review
from patrolcube.solver.staffing.officers import StaffingStudy
from patrolcube.solver.week.figures import Week
from patrolcube.wording.words import isolating, tr

Study = Week | StaffingStudy | Review | Tonight
"""What has a print-out of its own."""
_Part = Callable[[ReportContent], Iterable[Block]]

_SECTIONS: dict[Section, tuple[_Part, ...]] = {
    Section.SUMMARY: (summary,),
    Section.POSTS: (posts, fixed_beats, beat_map, rounds_in_brief),
    Section.STREETS: (targets, worst_streets, failing_corners, outskirts, exemptions),
    Section.COMPARISON: (responses, comparison, districts, what_if, review_section),
    Section.WEEK: (week_section,),
    Section.METHOD: (inputs, post_rules, method, cautions),
    Section.SHEETS: (unit_sheets,),  # last, as they are handed out
}


@dataclass(frozen=True)
class Printout:
    """Ready to be laid out on any paper. Painting it makes no study."""

    name: str
    """What it is, in a word or two, for the name of a file."""
    project: Project
    blocks: tuple[Block, ...]
    is_of_shift: bool = True
    """False where it is about all shifts together."""


@isolating()
def plan_printout(
    content: ReportContent,
    reader: Reader | None = None,
    *,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> Printout:
    """A reader's pages or, with none, the project's sections. Makes the studies that they lack."""
    content.stop, content.on_progress = stop, on_progress
    parts: Iterable[_Part]
    match reader:
        case Reader.CHIEF:
            name, parts = tr("summary"), (chiefs_pages,)
        case Reader.SHIFT:
            name, parts = tr("sheets"), (wall_map, unit_sheets)
        case Reader.ANALYST:
            name, parts = tr("study"), _parts_of(frozenset(Section) - {Section.SHEETS})
        case None:
            name, parts = tr("report"), _parts_of(content.project.report.sections)
    return Printout(name, content.project, tuple(b for part in parts for b in part(content)))


@isolating()
def study_printout(project: Project, study: Study) -> Printout:
    """The pages of a study that has been made."""
    match study:
        case Week():
            name, blocks = tr("week"), whole_week(project, study)
        case StaffingStudy():
            name, blocks = tr("staffing"), staffing_report(project, study)
        case Review():
            name, blocks = tr("review"), review_page(project, study)
        case Tonight():
            name, blocks = str(study.day or tr("roll call")), roll_call_sheet(study)
    return Printout(name, project, tuple(blocks), is_of_shift=isinstance(study, Tonight))


def _parts_of(chosen: frozenset[Section]) -> list[_Part]:
    return [part for section, parts in _SECTIONS.items() if section in chosen for part in parts]
