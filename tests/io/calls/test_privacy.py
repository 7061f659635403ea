"""Marked text is planted in every column that is not used, and must be in nothing we write."""

import zipfile

import pytest

import patrolcube
from patrolcube import log
from patrolcube.io.calls.reading.categories import nameless
from patrolcube.io.calls.reading.cells import Coded
from patrolcube.solver.call_options import Filter
from patrolcube.solver.units import make_plan, roster_of
from tests.io.calls.logs import TOWN, made_calls, read, said, write

CALLS = made_calls(count=60)
PLAN = make_plan([TOWN.unit_types[0].name] * 2, [0, 8])
POSTED = patrolcube.Project("", TOWN, roster=roster_of(PLAN), plan=PLAN)
MARK = "ZQXJ"
PLANTED = {
    "Comments": lambda i: f"Cancel per {MARK}" if i % 2 else "",
    "Extra": lambda i: f"Cancel per {MARK}{'abcdefgh'[i // 8] + 'abcdefgh'[i % 8]}",
    "Disposition": lambda i: f"Dup, ask {MARK}" if i == 7 else "Report",
    "Outcome": lambda i: f"Cancel {MARK} 555-0142" if i % 9 == 0 else "Done",
    "Caller name": lambda i: f"{MARK} {'AB'[i % 2]}",
    "Priority notes": lambda i: f"{MARK} is upset",
    "Vehicle": lambda i: f"{MARK}{i}",
    "Description": lambda i: f"Theft from {MARK} number {i}",
    "Type": lambda i: f"Theft, see {MARK}" if i == 3 else "Theft",
    "Unit": lambda i: [f"J. {MARK}", f"{MARK}Y 12", "P1", "P2"][i % 4],
    "Incident number": lambda i: f"{MARK}-{i}",
}


@pytest.fixture
def planted(tmp_path):
    rows = [
        [call.corner, call.received, *(cell(i) for cell in PLANTED.values())]
        for i, call in enumerate(CALLS)
    ]
    return write(tmp_path / "log.csv", ["Received", *PLANTED], rows)


def contents(path):
    if not zipfile.is_zipfile(path):
        return path.read_bytes()
    with zipfile.ZipFile(path) as archive:
        return b"".join(map(archive.read, archive.namelist()))


@pytest.mark.parametrize(
    "choices",
    [
        {},
        {"columns": {"call_type": "Comments"}},
        {"columns": {"call_type": "Description"}},
        {"keep": {"Caller name": [f"{MARK} A"]}},
    ],
)
def test_planted_text_is_in_no_file_and_no_warning(planted, tmp_path, choices):
    project = patrolcube.load_calls(POSTED, planted, **choices)
    written = [tmp_path / name for name in ("town.patrol", "plan.xlsx", "plan.csv", "plan.geojson")]
    patrolcube.save(project, written[0])
    patrolcube.export(project, *written[1:], method="jarvis")
    assert MARK not in " ".join(project.warnings).upper()
    assert [path.name for path in written if MARK.encode() in contents(path).upper()] == []


def test_the_next_export_is_told_of_a_filter_that_was_not_kept(planted):
    first = read(planted, filters=(Filter("Caller name", frozenset([f"{MARK} A"])),))
    later = read(planted, **vars(first.options))
    assert (first.log.used, later.log.used) == (30, 60)
    assert "filtered on “Caller name”, but its values were not kept" in said(later)


def test_cancelled_calls_are_still_counted_where_their_words_are_withheld(planted):
    assert "“Outcome”, some calls were cancelled or were no real call (calls: 7)" in said(
        read(planted)
    )


def test_the_error_log_quotes_no_cell(planted, tmp_path, monkeypatch):
    monkeypatch.setattr(log, "log_path", lambda: tmp_path / "errors.log")
    monkeypatch.setattr(Coded, "read", lambda _, cells: float(" ".join(cells) + MARK))
    with pytest.raises(ValueError, match=MARK) as caught:
        read(planted)
    log.record(caught.value)
    logged = (tmp_path / "errors.log").read_text()
    assert "ValueError" in logged
    assert "read_cells" in logged
    assert MARK not in logged


@pytest.mark.parametrize(
    ("kept", "withheld"),
    [("P1,2A14,ENG3,K9,CAR 4,ALPHA,101", "SMITH,LEE,J.SILVA,LEE 455,555-0142"),
     ("ADAM 12,FALCON 1,FALCON 2,ÁGUIA 1,ÁGUIA 2", "ADAM"),
     ("KESTREL", "SILVA 12,SILVA 40,YOUNG 7,SOUZA 9,JONES 3,SGT COSTA 8")],
)  # fmt: skip
def test_a_persons_name_is_told_from_a_call_sign(kept, withheld):
    units = [*kept.split(","), *withheld.split(",")]
    stored = nameless(units, known=["Kestrel"])
    assert [unit for unit in units if unit in stored] == kept.split(",")
    assert len(set(stored)) == len(units)
