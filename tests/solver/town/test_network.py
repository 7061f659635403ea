from patrolcube import Demand
from tests.towns import grid, network_of

LINE = [(0, 0), (100, 0), (300, 0), (600, 0)]
LINKS = [(0, 1), (1, 2), (2, 3)]


def test_a_crossing_is_named_by_its_two_streets():
    assert grid(3, 3).place(5) == "Street 1 × Avenue 2"


def test_other_corners_borrow_the_nearest_name():
    town = network_of(LINE, LINKS, names=["Rua A", "Rua B", ""])
    assert town.place(0) == "Rua A, near Rua B"
    assert town.place(3) == "Unnamed street near Rua B"


def test_a_town_without_names_uses_corner_ids():
    assert network_of(LINE, LINKS).place(2) == "Corner 2"


def test_a_corners_default_demand_is_half_of_each_street_at_it():
    demand = Demand.from_street_length(network_of(LINE, LINKS))
    assert demand.weights.tolist() == [50, 150, 250, 150]
