import pytest

from compliance import InputError

FLOOR = """
kind: floor
inputs:
  tower: {element: toy}
  z: {dimension: length}
  weight: {dimension: force}
relations:
  above: {siblings: tower, order: z, from: 1, to: 1}
  upper: {siblings: tower, order: z, from: 0}
quantities:
  force: {value: tower.V * weight / tower.W}
  shear: {value: sum(upper.force)}
  step: {value: "if count(above) > 0 then above.z - z else 0"}
"""
TOWER = """
inputs:
  C: {dimension: number}
  spans: {dimension: length, list: true}
  loads: {dimension: force, length: count(spans), default: 0 kN}
  demand: {dimension: force, per_case: true}
relations:
  floors: {children: floor, by: tower}
quantities:
  W: {value: sum(floors.weight)}
  V: {value: C * W}
"""
CLAUSES = """
quantities:
  M: {value: spans * loads, rests_on: method}
checks:
  method: {clause: 1, basis: source, require: C <= 0.5}
  shear: {clause: 2, basis: source, require: V <= 100 kN}
  moment: {clause: 3, basis: source, require: demand <= 100 kN}
"""


@pytest.fixture
def check(toy, write):
    write("lib/rules/floor.yaml", FLOOR)
    return toy(TOWER, CLAUSES)


def floor(name, z, weight, tower="E1"):
    return {"id": name, "kind": "floor", "tower": tower, "z": z, "weight": weight}


def values(result, name):
    return {e["id"]: e["values"][name]["value"] for e in result.to_dict(True)["elements"] if name in e["values"]}


def test_parents_children_and_siblings_read_each_other(check):
    floors = [floor("B", "7 m", "100 kN"), floor("X", "3 m", "50 kN", "E2"), floor("A", "3 m", "300 kN")]
    result = check({"C": 0.1}, {"C": 0.2}, *floors)
    assert values(result, "shear") == pytest.approx({"A": 40, "B": 10, "X": 10})
    assert values(result, "step") == {"A": 4000, "B": 0, "X": 0}
    steps = result.explain("A", "shear")[0].reads
    assert [(step.element, step.rule.name) for step in steps] == [("A", "force"), ("B", "force")]


def test_missing_input_of_another_element_is_named_with_its_id(check):
    result = check({}, floor("A", "3 m", "1 kN"), floor("B", "6 m", None))
    assert result.verdict("E1", "shear").grounds.missing == ("C", "B.weight")


def test_sum_over_no_children_is_not_zero(check):
    assert check({"C": 0.1}).verdict("E1", "shear").status == "incomplete"


@pytest.mark.parametrize(
    ("floors", "words"),
    [
        ([floor("A", "3 m", "1 kN"), floor("B", "300 cm", "1 kN")], "B.z: is the same as that of A"),
        ([floor("A", "3 m", "1 kN", None)], "belongs to a toy"),
        ([floor("A", "3 m", "1 kN", "E7")], 'no toy with the id "E7"'),
        ([floor("A", "3 m", "=tower.W / 2")], "weight → E1.W → weight"),
    ],
)
def test_broken_family_is_refused(check, floors, words):
    with pytest.raises(InputError, match=words):
        check({"C": 0.1}, *floors)


def test_reference_carries_its_value_and_the_limits_that_it_rests_on(check):
    frame = {"C": 0.9, "spans": ["2 m", "4 m"], "loads": "10 kN"}
    result = check(frame, {"demand": "=E1.M[2] / 1 m"}, {"cases": [{"demand": "=E1.M[1] / 1 m"}, {"demand": "1 kN"}]})
    verdicts = [result.verdict(name, "moment") for name in ("E2", "E3")]
    assert [verdict.ratio for verdict in verdicts] == pytest.approx([0.4, 0.2])
    assert verdicts[0].grounds.failed_limits == ("E1.method",)


def test_elements_may_read_each_other_where_no_value_reads_itself(check):
    result = check({"C": "=E2.W / 1 kN", "W": "3 kN"}, {"C": "=E1.W / 1 kN", "W": "5 kN"})
    assert values(result, "V") == {"E1": 15, "E2": 15}


@pytest.mark.parametrize(
    ("elements", "words"),
    [
        ([{"C": "=E2.C"}, {"C": "=E1.C"}], "C → E2.C → C"),
        ([{"C": "=E9.C"}], 'no element "E9"'),
        ([{"C": "=E2.c"}, {}], 'Did you mean "C"'),
        ([{"spans": ["1 m"]}, {"W": "=E1.loads[2]"}], "no item 2 in loads"),
        ([{"cases": [{"demand": "1 kN"}, {"demand": "2 kN"}]}, {"W": "=E1.demand"}], "each of 2 cases"),
        ([{"spans": ["1 m", "2 m", "3 m"], "loads": ["1 kN", "2 kN"]}], "has 2 items, but needs 3"),
        ([{"W": "=[]"}], "is a list"),
        ([{"C": "=1 - 2"}], "C cannot be negative"),
        ([{"W": "=demand"}], "varies by load case"),
    ],
)
def test_faulty_reference_is_refused(check, elements, words):
    with pytest.raises(InputError, match=words):
        check(*elements)
