import pytest

from calcdoc.catalogue import table
from calcdoc.products.gypsum.lookup import board_name, screws_per_short_edge
from calcdoc.sheet import quantity


@pytest.mark.parametrize(("country", "divisor", "rows"), [("se", 1.25 * 1.1, 39), ("no", 1.1, 28)])
def test_every_design_value_follows_from_its_characteristic_value(country, divisor, rows):
    found = table(f"bracing-{country}-fasteners").rows
    assert len(found) == rows
    for row in found:
        # The Swedish table rounds to 5 or 10 N, the Norwegian to 5 N.
        assert abs(int(row["F_d"]) - int(row["F_k"]) / divisor) <= (4 if country == "se" else 2.8), row


@pytest.mark.parametrize("country", ["se", "no"])
def test_screw_counts_are_those_of_the_layer_tables(country):
    for row in table(f"bracing-{country}-layer-spacing").rows:
        for layer in ("inner", "second"):
            count = screws_per_short_edge(int(row["board_width"]), quantity(f"{row[layer]} mm"))
            assert count == int(row[f"{layer}_count"]), row


def test_screw_counts_are_those_of_the_norwegian_single_layer_table():
    counts = [screws_per_short_edge(width, quantity(f"{s} mm"), s) for s in (70, 80) for width in (1200, 900)]
    assert counts == [18, 13, 16, 12]


@pytest.mark.parametrize("written", ["gn13", "GNE 13", "Gyproc GNE 13 Normal Ergo", "GN-13"])
def test_board_names(written):
    assert board_name(written) == "GN 13"
