import pytest

from patrolcube.solver.town.finding import Place, PlaceFinder
from tests.towns import grid, network_of


@pytest.mark.parametrize("typed", ["sao joao", "SÃO JOÃO", "joao rua", "r. são jo"])
def test_accents_case_order_and_endings_are_ignored(typed):
    xy, ends = [(0, 0), (100, 0), (200, 0), (100, 100)], [(0, 1), (1, 2), (1, 3)]
    network = network_of(xy, ends, names=["Rua São João", "Rua São João", "Avenida Brasil"])
    assert PlaceFinder(network).find(typed) == [Place("Rua São João", 1)]


@pytest.mark.parametrize("between", [" & ", "/", " × ", " and ", " com "])
def test_every_crossing_of_a_grid_is_found_at_its_corner(between):
    finder = PlaceFinder(grid(12, 3))
    for corner in range(36):
        row, column = divmod(corner, 12)
        assert finder.find(f"st {row}{between}av {column}")[0].corner == corner


@pytest.mark.parametrize("typed", ["", "  ", "&", "(*", "nowhere", "street 0 & street 1"])
def test_what_names_no_place_finds_nothing(typed):
    assert PlaceFinder(grid(3, 3)).find(typed) == []
