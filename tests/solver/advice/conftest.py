import pytest

from patrolcube.solver.advice import sizing, trials
from patrolcube.solver.search import default


@pytest.fixture
def search_by(monkeypatch):
    """Puts a stand-in where the advice would call the default search."""

    def replace_with(search):
        for module in (default, sizing, trials):
            monkeypatch.setattr(module, "default_search", search)

    return replace_with
