"""Whatever our parsers are given, the outcome is a result or an InputError."""

import json
import re
import shutil
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import compliance
from compliance import InputError
from compliance.language.types import type_named
from compliance.project.numbers import Habits, read_number
from compliance.reports.check_text import check_lines
from compliance.reports.trace_text import trace_lines
from tests.importers.test_etabs import MODEL
from tests.importers.test_safe import LOADS, SLAB

ROOT = Path(__file__).parents[1]
LIBRARY = ROOT / "tests" / "example-library"
ODD = [
    *"-+*/^()[]{}<>=,.:;|'\"#&!@%\\ \n\t_",
    "0",
    "1",
    "9e99",
    "1e999",
    "۳",
    "Φ",
    "nan",
    "mm",
    "kN",
    "\0",
    "\u202e",
    "<<",
]
NAMES = ["h", "d", "c1", "Vu", "J", "position", "section", "opening_x", "min", "max", "sum", "root", "find", "given"]
NAMES += ["max_cases", "join", "count", "passes", "fail", "if", "then", "else", "and", "not", "in", "for", "unlimited"]
TABLE = (
    'id,kind,case,position,c1 [mm],h,d,opening_x [m],Vu [kN]\nJ,slab_column_joint,U1,edge,400,"25 cm",=h/2,1; 2,300\n'
)
RESULTS = """TABLE:  Story Drifts
Story,Output Case,Case Type,Step Type,Direction,Drift
,,,,,
L1,EX,LinStatic,Max,X,0.002
TABLE:  Pier Forces
Story,Pier,Output Case,Case Type,Location,P,V2,M3
,,,,,kN,kN,kN-m
L1,P1,U,Combination,Top,-5,1,2
"""


@st.composite
def damaged(draw, text):
    """The text with a few of its tokens dropped, replaced or moved."""
    tokens = re.findall(r"\w+|\s+|.", text)
    for _ in range(draw(st.integers(1, 3))):
        at, span = draw(st.integers(0, len(tokens) - 1)), draw(st.sampled_from([0, 1, 1, 1, 4]))
        tokens[at : at + span] = [draw(st.sampled_from(["", *ODD]) | st.sampled_from(tokens))]
    return "".join(tokens)


formulas = st.recursive(
    st.sampled_from([*NAMES[:8], "0", "2", "3 cm", "1e300", "'edge'", "[]", "true", "J.c1"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from([*"+-*/^<", "==", "and", "in"]), inner).map(lambda p: f"({' '.join(p)})"),
        st.tuples(st.sampled_from(NAMES[8:19]), st.lists(inner, max_size=4)).map(lambda p: f"{p[0]}({','.join(p[1])})"),
        st.tuples(
            st.sampled_from(["[{}, {}]", "{}[{}]", "if h > d then {} else {}", "[{} for x in {}]"]), inner, inner
        ).map(lambda p: p[0].format(*p[1:])),
    ),
    max_leaves=6,
)


def ends_cleanly(source, **options):
    """A result must also print, and be strict JSON."""
    try:
        result = compliance.check(source, **options)
    except InputError as error:
        return bool(str(error))
    json.dumps(result.to_dict(values=True), allow_nan=False)
    for element in result.project.elements[:1]:
        for step in result.explain(element.id):
            list(trace_lines(step, "si"))
    return bool(list(check_lines(result)))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzzing")


def saved(path, text):
    path.write_bytes(text.encode())
    return path


@settings(max_examples=500)
@given(
    st.lists(st.sampled_from([*ODD, "12", "1/2", "in", "ft", "T", "e"]) | st.text(max_size=2), max_size=7).map("".join)
)
def test_quantities(text):
    for measure in ("length", "area", "area_per_width", "number"):
        with suppress(InputError):
            assert abs(read_number(text, "x", type_named(measure), Habits()).value) < float("inf")


@settings(max_examples=300)
@given(
    formulas | st.lists(st.sampled_from(ODD + NAMES), max_size=8).map(" ".join),
    st.sampled_from(["d", "Vu", "opening_x"]),
)
def test_formulas(text, name):
    joint = {
        "id": "J",
        "kind": "slab_column_joint",
        "position": "interior",
        "h": "25 cm",
        "c1": "40 cm",
        name: f"={text}",
    }
    assert ends_cleanly({"codes": "aci318m-19", "elements": [joint]})


@settings(max_examples=150)
@given(
    damaged(
        re.sub(r"#.*", "", (ROOT / "examples" / "flat-plate.yaml").read_text(encoding="utf-8"))
        + "groups: [{match: {id: C*}, fy: 400 MPa}]"
    )
)
def test_project_files(folder, text):
    assert ends_cleanly(saved(folder / "project.yaml", text))


@settings(max_examples=150)
@given(damaged(TABLE))
def test_tables(folder, text):
    assert ends_cleanly(saved(folder / "table.csv", text), codes="aci318m-19")


@pytest.mark.parametrize(
    "name", ["rules/demo_joint.yaml", "clauses/demo-2020/punching.yaml", "clauses/demo-2024/edition.yaml"]
)
@given(data=st.data())
def test_rule_files(tmp_path_factory, name, data):
    library = shutil.copytree(LIBRARY, tmp_path_factory.mktemp("library"), dirs_exist_ok=True)
    saved(library / name, data.draw(damaged((LIBRARY / name).read_text(encoding="utf-8"))))
    joint = {"id": "J", "kind": "demo_joint", "c1": "40 cm", "c2": "40 cm", "d": "20 cm", "fc": "25 MPa", "Vu": "1 kN"}
    assert ends_cleanly({"codes": "demo-2024", "elements": [joint]}, libraries=[library])


@pytest.mark.parametrize("model", [MODEL, SLAB + LOADS, RESULTS], ids=["e2k", "f2k", "csv"])
@settings(max_examples=100)
@given(data=st.data())
def test_exports(folder, model, data):
    path = saved(folder / "model.txt", data.draw(damaged(model)))
    with suppress(InputError):
        assert ends_cleanly(saved(folder / "imported.yaml", compliance.import_exports([path], folder, "iran").text))
