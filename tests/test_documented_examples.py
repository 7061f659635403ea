import re
import shlex
import sys
from pathlib import Path

import pytest

import patrolcube
from patrolcube.cli import main
from tests import processes

DOCS = Path(__file__).parents[1] / "docs"


def examples(page, language):
    text = (DOCS / page).read_text(encoding="utf-8")
    return "".join(re.findall(f"```{language}\n(.*?)```", text, re.DOTALL))


@pytest.mark.parametrize("page", ["command-line.md", "week.md"])
def test_the_command_line_examples_run(page, tmp_path, monkeypatch, qapp):
    monkeypatch.chdir(tmp_path)
    lines = examples(page, "sh").splitlines()
    assert {main(shlex.split(line)[1:]) for line in lines} == {0}


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(DOCS.parent))
    script = examples("python-api.md", "python")
    processes.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    assert {path.name for path in tmp_path.iterdir()} == {"night.patrol", "night.pdf"}


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings}


def test_every_link_in_the_manual_leads_to_a_file_and_its_heading():
    for page in [DOCS.parent / "README.md", *DOCS.glob("*.md")]:
        links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text(encoding="utf-8"))
        for name, heading in links:
            target = page.parent / name if name else page
            assert target.exists(), (page.name, name)
            assert not heading or heading in anchors(target), (page.name, name, heading)


def test_every_public_name_is_documented():
    page = (DOCS / "python-api.md").read_text(encoding="utf-8")
    assert [name for name in patrolcube.__all__ if f"`{name}" not in page] == []
