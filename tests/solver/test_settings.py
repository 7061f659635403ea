import pytest

from patrolcube import InputError, Project, load, save
from patrolcube.cli import main
from patrolcube.solver.project import SETTINGS
from tests.towns import grid, problem_on

PROJECT = Project("Grid", problem_on(grid(3)))
NUMBERS = [path for path, setting in SETTINGS.items() if setting.limits]


@pytest.mark.parametrize("path", NUMBERS)
def test_both_ends_of_a_range_are_saved_and_all_beyond_them_is_refused(path, tmp_path):
    setting = SETTINGS[path]
    low, high = setting.limits
    for value in (low, high):
        save(setting.changed(PROJECT, value), tmp_path / "a.patrol")
        assert setting.read(load(tmp_path / "a.patrol")) == value
    for value in (low - 1, high + 1, 10**400, float("nan")):
        with pytest.raises(InputError, match=setting.label.translated):
            setting.changed(PROJECT, value)


def test_a_seed_too_large_to_save_is_refused_before_anything_is_written(tmp_path, capsys):
    path = tmp_path / "a.patrol"
    assert main(["solve", "--seed", str(10**20), "--save", str(path)]) == 2
    assert "--seed" in capsys.readouterr().err
    assert not path.exists()
