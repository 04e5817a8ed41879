from pathlib import Path

import numpy as np
import pytest

import compliance

LIBRARY = Path(__file__).parents[1] / "example-library"
JOINT = {"position": "interior", "c1": "400 mm", "c2": "400 mm", "h": "250 mm", "d": "200 mm", "fc": "25 MPa"}


@pytest.mark.parametrize(("code", "size_effect"), [("demo-2020", False), ("demo-2024", True)])
def test_example_library_agrees_with_plain_numpy(code, size_effect):
    random, rows = np.random.default_rng(318), 40_000
    c1, c2, d, fc = (random.uniform(*span, rows) for span in ((300, 900), (300, 900), (150, 400), (25, 50)))
    shear, m1, m2 = (random.uniform(*span, rows) for span in ((2e5, 1.5e6), (0, 1.5e8), (0, 1.5e8)))
    b1, b2 = c1 + d, c2 + d
    b0 = 2 * (b1 + b2)
    stress = shear / (b0 * d)
    for moment, along, across in ((m1, b1, b2), (m2, b2, b1)):
        polar = d * along * (along**2 + d**2 + 3 * along * across) / 6
        stress += (1 - 3 / (3 + 2 * np.sqrt(along / across))) * moment * along / (2 * polar)
    k = np.minimum(0.33, np.minimum(0.17 + 0.34 * np.minimum(c1, c2) / np.maximum(c1, c2), 0.166 + 3.32 * d / b0))
    expected = stress / (0.75 * k * np.sqrt(fc) * (np.minimum(1, np.sqrt(500 / (250 + d))) if size_effect else 1))

    inputs = {"c1": (c1, "mm"), "c2": (c2 / 10, "cm"), "d": (d, "mm"), "fc": (fc, "MPa"), "Vu": (shear, "N")}
    book = compliance.load([code], [LIBRARY])
    table = book.evaluate("demo_joint", inputs | {"Mu1": (m1, "N*mm"), "Mu2": (m2 / 1e6, "kN*m")})
    np.testing.assert_allclose(table.ratio("punching_shear"), expected, rtol=1e-12)
    assert (table.status("punching_shear") == np.where(expected > 1, "fail", "pass")).all()
    np.testing.assert_allclose(table.value("b0", "m"), b0 / 1000)


def evaluate(**inputs):
    return compliance.load("aci318m-14").evaluate("slab_column_joint", JOINT | inputs)


def test_nan_is_missing_even_where_the_input_has_a_default():
    table = evaluate(Vu=([100, np.nan, 100], "kN"), Mu1=([0, 0, np.nan], "kN*m"))
    assert table.status("punching_shear").tolist() == ["pass", "incomplete", "incomplete"]


def test_words_and_lists_may_be_columns():
    table = evaluate(position=["interior", "Edge", "corner"])
    assert table.value("b0", "mm").tolist() == [2400, 1600, 1000]
    assert table.value("open_1").tolist() == [False, True, True]
    sizes = {"opening_y": "0 mm", "opening_size_1": "400 mm", "opening_size_2": "600 mm"}
    table = evaluate(opening_x=([[800], [1100]], "mm"), **sizes)
    assert table.value("b0", "mm").tolist() == pytest.approx([2100, 2200])


def test_check_that_the_edition_lacks_is_not_applicable():
    assert evaluate().status("punching_min_flexural_reinforcement").tolist() == ["not_applicable"]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"d": np.array([200.0])}, "has no unit"),
        ({"d": ([200], "kN")}, "the unit of a force"),
        ({"d": ([200, -1], "mm")}, "above zero"),
        ({"d": ([200, 300], "mm")}, "row 1: d must be less than"),
        ({"Vu": ([np.inf], "kN")}, "must be finite"),
        ({"d": ([1, 2], "mm"), "h": ([3, 4, 5], "mm")}, "differ in length"),
        ({"VU": "1 kN"}, "Did you mean"),
    ],
)
def test_bad_column_is_refused(inputs, words):
    with pytest.raises(compliance.InputError, match=words):
        evaluate(**inputs)
