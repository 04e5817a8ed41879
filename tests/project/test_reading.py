import math

import pytest

import compliance
from compliance import InputError

PROJECT = """\
name: سقف طبقه سوم
codes: [aci318m-19]
defaults: {fc: 25 MPa, d: =h - 5 cm}
elements:
  - id: 010
    kind: slab_column_joint
    position: interior
    c1: 40 cm
    c2: 40 cm
    h: 25 cm
    cases: [{name: 1.10, Vu: 300 kN}]
"""


def values(joint, **inputs):
    element = compliance.check({"codes": "aci318m-19", "elements": [joint | inputs]}).to_dict(True)["elements"][0]
    return {name: found["value"] for name, found in (element["values"] | element["cases"][0]["values"]).items()}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1256"])
def test_file_reads_the_same_in_any_windows_encoding(tmp_path, encoding):
    (path := tmp_path / "floor.yaml").write_bytes(PROJECT.replace("\n", "\r\n").encode(encoding))
    found = compliance.check(path).to_dict(True)
    element = found["elements"][0]
    assert (found["name"], element["id"], element["cases"][0]["name"]) == ("سقف طبقه سوم", "010", "1.10")
    assert element["values"]["b0"] == {"value": 2400, "unit": "mm"}


def test_all_errors_come_in_one_run_with_line_and_fix(write):
    text = PROJECT.replace("25 MPa", "30 MPs").replace("c2: 40 cm", "c2: 40\n    d: 26 cm\n    Fy: 1") + "unit: si\n"
    with pytest.raises(InputError) as error:
        compliance.check(write("floor.yaml", text))
    lines = [line.rpartition("floor.yaml:")[2] for line in str(error.value).splitlines()]
    assert lines == [
        '3:16: defaults.fc: "30 MPs" has an unknown unit. fc is a stress; did you mean "30 MPa"?',
        '9:9: 010.c2: "40" has no unit. c2 is a length; write "40 mm", say.',
        "10:8: 010.d: d must be less than the slab's thickness h (d = 260 mm, h = 250 mm).",
        '11:5: 010.Fy: is not an input of slab_column_joint. Did you mean "fy"?',
        '14:1: "unit" is not a known key. Did you mean "units"?',
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("    c2: 40 cm", "    c1: 50 cm", ':9:5: "c1" is given twice'),
        ("    c2: 40 cm", "\tc2: 40 cm", "not valid YAML"),
        ("aci318m-19", "aci318m19", 'Did you mean "aci318m-19"'),
        ("codes: [aci318m-19]", "", "no code is named"),
        ("codes:", "format: 2\ncodes:", "Upgrade"),
        ("slab_column_joint", "slab_colum_joint", 'Did you mean "slab_column_joint"'),
        ("Vu: 300 kN}", "Vu: 300 kN}, {name: 1.10}", "a name of its own"),
        ("Vu: 300 kN", "h: 30 cm", "does not vary by case"),
        ("    c2: 40 cm", "    skip: {punching: why}", "not a check"),
        ("    c2: 40 cm", "    skip: {punching_shear: true}", "give the reason"),
        ("fc: 25 MPa", "fcc: 25 MPa", 'Did you mean "fc"'),
        ("elements:", "elements:\n  - {id: 010, kind: slab_column_joint}", "used already"),
        ("    c2: 40 cm", "    n_lines: 2.5", "whole number"),
        ("    c2: 40 cm", "    c2: [40 cm]", "expected a length"),
    ],
)
def test_faulty_file_is_refused(write, old, new, words):
    with pytest.raises(InputError, match=words):
        compliance.check(write("floor.yaml", PROJECT.replace(old, new)))


def test_implausible_value_is_a_warning_that_names_the_likely_unit(joint):
    result = compliance.check({"codes": "aci318m-19", "elements": [joint | {"fc": "210 MPa"}]})
    assert 'Did you mean "210 kgf/cm^2"?' in str(result.warnings[0])


def test_override_of_another_editions_quantity_is_a_warning(joint):
    result = compliance.check({"codes": "aci318m-14", "elements": [joint | {"As_min_1": "1 cm^2"}]})
    assert "As_min_1: is not used by the listed codes" in str(result.warnings[0])


def test_round_column_and_default_sides_do_not_mix(joint):
    round_ = {name: value for name, value in joint.items() if name not in ("c1", "c2")} | {"column_diameter": "600 mm"}
    for defaults, element, side in (
        ({"c1": "1 m"}, round_, 300 * math.sqrt(math.pi)),
        ({"column_diameter": "1 m"}, joint, 400),
    ):
        result = compliance.check({"codes": "aci318m-19", "defaults": defaults, "elements": [element]})
        assert result.to_dict(True)["elements"][0]["values"]["c1"]["value"] == pytest.approx(side)


@pytest.mark.parametrize(("other", "expected"), [("20,5 cm", 1.5), ("20.5 cm", 1500)])
def test_other_numbers_in_the_file_settle_a_comma(joint, other, expected):
    assert values(joint, d=other, Vu="1,500 kN")["Vu"] == expected


def test_point_before_three_digits_is_ambiguous_among_decimal_commas(joint):
    with pytest.raises(InputError, match=r"could be 1500 or 1\.5"):
        values(joint, d="20,5 cm", Vu="1.500 kN")


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("c1", "6'-11\"", 2108.2),
        ("c1", "1'-6 1/2\"", 469.9),
        ("cover", "¾ in", 19.05),
        ("Vu", "0,125 MN", 125),
        ("Vu", "50 k", 222.411),
        ("Mu1", "۴ تن متر", 39.2266),
        ("Mu1", "100 k-ft", 135.582),
        ("fc", "۲۵۰ کیلوگرم بر سانتی متر مربع", 24.5166),
        ("qu", "45 psf", 2.15461),
        ("qu", "12 kN/(m*m)", 12),
        ("design_drift_ratio", "1.5%", 0.015),
        ("n_lines", "010", 10),
        ("As_top_1", "8Φ20", 2513.27),
        ("As_top_1", "8T20 + 2 Ø 10", 2670.35),
        ("As_top_1", "4 #6", 1135.48),
        ("db", "#6", 19.05),
        ("db", "φ۲۰", 20),
    ],
)
def test_value_as_typed(joint, name, text, expected):
    assert values(joint, **{name: text})[name] == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("Φ12@200", 565.487), ("Φ12@20 cm", 565.487), ("#4@12", 423.333), ("Φ12@20", None), ("8Φ12", None)],
)
def test_bars_at_a_spacing_are_an_area_per_width(toy, text, expected):
    check = toy("inputs: {a: {dimension: area_per_width}}")
    if expected is None:
        with pytest.raises(InputError, match=text):
            check({"a": text})
    else:
        found = check({"a": text}).to_dict(True)["elements"][0]["values"]["a"]
        assert found == {"value": pytest.approx(expected, rel=1e-5), "unit": "mm^2/m"}
