from patrolcube import Demand
from tests.towns import network_of

LINE = [(0, 0), (100, 0), (300, 0), (600, 0)]
LINKS = [(0, 1), (1, 2), (2, 3)]


def test_a_corners_default_demand_is_half_of_each_street_at_it():
    demand = Demand.from_street_length(network_of(LINE, LINKS))
    assert demand.weights.tolist() == [50, 150, 250, 150]
