from dataclasses import replace

import numpy as np
import pyogrio
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from patrolcube.errors import InputError
from patrolcube.io.calls.importer import import_calls
from patrolcube.io.calls.places.addresses import AddressFinder, PlacedBy
from patrolcube.io.calls.places.place_columns import guess_place_columns
from patrolcube.io.calls.reading.source import open_calls
from patrolcube.solver.town.house_numbers import HouseNumbers
from tests.towns import network_of, problem_on

ROWS = {
    "Sixty-Sixth Street": ["66TH ST", "066 St.", "66th Street St"],
    "Avenida Doutor João da Silva": ["AV. DR. JOAO DA SILVA", "Av João Silva"],
    "Rua Vinte e Cinco de Março": ["R. 25 DE MARCO", "rua XXV de Março"],
    "M L King Jr Way": ["MARTIN LUTHER KING JUNIOR WY", "MLK Jr Way"],
}
COLUMNS = {
    "1st Ave": ["1 AV", "FIRST AVENUE", "01ST AVE"],
    "North McKinley Road": ["N MC KINLEY RD", "McKinley", "N. MCKINELY RD"],
    "Calle San Martín": ["C/ SAN MARTIN", "Cll. S. Martín"],
    "West St": ["WEST STREET", "West"],
    "1st St": ["1 ST", "First Street"],
}
BLOCK_M = 200


def make_town():
    """Rows run east, with a house number to each two metres, and Elm Ct hangs off corner 0."""
    xy = [(x * BLOCK_M, y * BLOCK_M) for y in range(4) for x in range(5)]
    streets = [((c, c + 1), list(ROWS)[c // 5]) for c in range(20) if c % 5 < 4]
    streets += [((c, c + 5), list(COLUMNS)[c % 5]) for c in range(15)]
    ends, names = zip(*streets, ((0, 20), "Elm Ct"), strict=True)
    known = [
        (name, 1000 + x // 2 + side, (x, y * BLOCK_M + 20 * side - 10))
        for y, name in enumerate(ROWS)
        for x in range(0, 801, BLOCK_M)
        for side in (0, 1)
    ]
    street, number, at = zip(*known, strict=True)
    houses = HouseNumbers.from_points(street, number, np.array(at))
    return replace(network_of([*xy, (-100, 0)], ends, names=names), house_numbers=houses)


TOWN = make_town()
find = AddressFinder(TOWN).find


def spelt(streets):
    return st.sampled_from(
        [(place, text) for place, name in enumerate(streets) for text in (name, *streets[name])]
    )


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    def read(*lines):
        path = tmp_path_factory.getbasetemp() / "addresses.csv"
        path.write_text("\n".join(lines), encoding="utf-8")
        return import_calls(open_calls(path), problem_on(TOWN))

    return read


@given(
    spelt(ROWS),
    spelt(COLUMNS),
    st.sampled_from([" & ", "/", " \\ ", " and ", " x ", " com ", " esq. ", " y ", " @ ", "\t"]),
    st.booleans(),
)
def test_a_crossing_is_found_however_it_is_written(read, row, column, join, row_first):
    names = [row[1], column[1]][:: 1 if row_first else -1]
    headings = "id\tstreet\tcross" if join == "\t" else "id\taddress"
    assert read(headings, f"1\t{join.join(names)}").log.corner.tolist() == [5 * row[0] + column[0]]


@given(
    spelt(ROWS),
    st.integers(1002, 1400),
    st.sampled_from(
        ["{n} {s}", "{n}B {s}, Springfield", "{n} {s} Apt 4", "{s}, {n} - Centro", "{s} nº {n}",
         "{s} #{n}", "{s} {n}", "Corner Shop, {n} {s}"]
    ),
)  # fmt: skip
def test_a_house_lies_between_the_known_numbers_on_its_side(row, number, form):
    side = number % 2
    expected = (PlacedBy.NUMBER, 2 * (number - side - 1000), row[0] * BLOCK_M + 20 * side - 10)
    assert find(form.format(n=number, s=row[1]))[:3] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("address", "by", "x"),
    [
        ("1100 BLOCK OF 66TH ST", PlacedBy.NUMBER, 300),
        ("11XX 66TH ST", PlacedBy.NUMBER, 300),
        ("66th St between 1st Ave and McKinley Rd", PlacedBy.CROSSING, 100),
        ("Rua 25 de Março entre West y San Martín", PlacedBy.CROSSING, 500),
        ("ELM COURT", PlacedBy.SHORT_STREET, -50),
        ("12 Elm Ct", PlacedBy.SHORT_STREET, -50),
        ("66th St", PlacedBy.LONG_STREET, np.nan),
        ("9000 66th St", PlacedBy.LONG_STREET, np.nan),
        ("Av João Silva, s/n", PlacedBy.LONG_STREET, np.nan),
        ("1100 67th St", PlacedBy.NOTHING, np.nan),
        ("S McKinley Rd & 66th St", PlacedBy.NOTHING, np.nan),
        ("1st & 66th St", PlacedBy.LONG_STREET, np.nan),  # 1st Ave or 1st St
    ],
)
def test_what_an_address_is_placed_by(address, by, x):
    assert find(address)[:2] == pytest.approx((by, x), nan_ok=True)


def test_a_number_on_two_streets_of_one_name_is_not_placed():
    xy = np.array([(0, 0), (200, 0), (5000, 0), (5200, 0), (5400, 0)])
    houses = HouseNumbers.from_points(["Oak St"] * 5, [2, 100, 2, 100, 200], xy)
    find = AddressFinder(replace(TOWN, house_numbers=houses)).find
    assert (find("50 Oak St").by, find("150 Oak St").x) == (PlacedBy.LONG_STREET, 5300)


def test_street_names_alone_are_counted_apart(read):
    found = read("id,address", "1,Elm Ct", "2,66th St", "3,1200 66th St", "4,Unknown")
    assert found.log.skipped == {"street only": 1, "no place": 1}
    assert sum("1 call on a short street" in warning for warning in found.warnings) == 1


def test_columns_are_known_by_their_values():
    numbers = [str(1000 + row * 137 % 400) for row in range(30)]
    sample = {
        "a": [str(1000 + row) for row in range(30)],
        "b": ["Rua 25 de Março", "66th St", "MLK Way"] * 10,
        "c": numbers,
        "d": ["McKinley", "West", "Downtown"] * 10,
        "caller address": [f"{number} 66th St" for number in numbers],
    }
    assert guess_place_columns(sample, TOWN) == {"crossing": "b", "house_number": "c"}


@given(st.lists(st.sampled_from([*"19x&/-#,º²\n", " ", "st", "n", "rua", "y", "dos", "vinte"])))
def test_rubbish_has_a_place_only_if_it_is_placed(pieces):
    text = "".join(pieces)
    found = find(text, text, text)
    assert np.isfinite(found.x) == (found.by >= PlacedBy.SHORT_STREET)


def test_a_log_of_addresses_that_cannot_be_placed_is_told_of_house_numbers(tmp_path):
    (tmp_path / "log.csv").write_text(
        "date,address\n2025-01-28,1100 66TH ST\n2025-01-29,1200 66TH ST"
    )
    with pytest.raises(InputError, match="has no house numbers") as error:
        import_calls(
            open_calls(tmp_path / "log.csv"), problem_on(replace(TOWN, house_numbers=None))
        )
    assert "--calls-crs" not in str(error.value)


def test_the_encoding_that_is_named_holds_for_a_shapefile_of_calls(tmp_path):
    path, point = tmp_path / "calls.shp", np.array([shapely.Point(-45, -20).wkb], object)
    pyogrio.raw.write(
        path,
        point,
        [np.array(["Кража"], object)],
        ["kind"],
        geometry_type="Point",
        crs="EPSG:4326",
        encoding="cp866",
    )
    path.with_suffix(".cpg").write_text("ISO-8859-1")
    assert open_calls(path, encoding="cp866").values("kind") == [("Кража", 1)]
