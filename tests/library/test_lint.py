import shutil
from pathlib import Path

import pytest

import compliance

EXAMPLE = Path(__file__).parents[1] / "example-library"


@pytest.fixture
def library(tmp_path):
    return Path(shutil.copytree(EXAMPLE, tmp_path / "lib"))


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_example_library_is_clean(run):
    assert run("lint", EXAMPLE, "--kind", "demo_joint")[0] == 0


@pytest.mark.parametrize(
    ("file", "old", "new", "place", "words"),
    [
        ("rules/demo_joint.yaml", "c1 + d", "c1 + fc", "demo_joint.yaml:16", "mixes a length with a stress"),
        ("rules/demo_joint.yaml", "c2 + d", "c2 + depth", "demo_joint.yaml:17", '"depth" is not an input'),
        ("rules/demo_joint.yaml", "c1 + d", "b0 / 4", "demo_joint.yaml:18", "b0 → b1 → b0"),
        ("rules/demo_joint.yaml", "per_case: true", "percase: true", "demo_joint.yaml:11", 'Did you mean "per_case"'),
        (
            "clauses/demo-2024/punching.yaml",
            "  vu: {clause: 5.2, basis: source}\n",
            "",
            "punching.yaml:1",
            "inherit clause 4.2",
        ),
        ("clauses/demo-2024/punching.yaml", "5.2, basis: source", "5.2", "punching.yaml:7", "needs a basis"),
        ("clauses/demo-2024/punching.yaml", "  vu:", "  v_u:", "punching.yaml:7", 'or "vu"'),
        (
            "clauses/demo-2024/punching.yaml",
            "    clause: 5.3\n    basis: source\n",
            "",
            "punching.yaml:8",
            "own clause",
        ),
        ("clauses/demo-2024/edition.yaml", "demo-2020", "demo-2021", "edition.yaml:2", "not a code"),
    ],
)
def test_lint_rejects_with_file_and_line(run, library, file, old, new, place, words):
    edit(library / file, old, new)
    status, _, errors = run("lint", "--library", library, "--kind", "demo_joint")
    assert status == 2
    assert any(place in line and words in line for line in errors.splitlines()), errors


def test_inherited_number_is_never_shown_under_the_new_code(library):
    edit(library / "clauses/demo-2024/punching.yaml", "checks:\n  punching_shear: {clause: 5.10, basis: source}", "")
    result = compliance.check(
        {"codes": "demo-2024", "elements": [{"id": "J", "kind": "demo_joint"}]}, libraries=[library]
    )
    citation = result.verdict("J", "punching_shear").citation
    assert (citation.code, citation.clause) == ("demo-2020", "4.10")


def test_office_rules_amend_a_shipped_edition(run, write, tmp_path, joint):
    write("office/clauses/office/edition.yaml", "title: Office\namends: aci318m-19")
    write(
        "office/clauses/office/joint.yaml",
        """
        kind: slab_column_joint
        quantities: {phi_shear: {clause: O-1, basis: source, value: 0.5}}
        checks: {integrity_reinforcement: {remove: true}}
        """,
    )
    assert run("lint", tmp_path / "office", "--kind", "slab_column_joint")[0] == 0
    result = compliance.check({"codes": "office", "elements": [joint], "libraries": [str(tmp_path / "office")]})
    verdict = result.verdict("J", "punching_shear")
    assert (verdict.citation.code, verdict.ratio) == ("aci318m-19", pytest.approx(0.625 / (0.5 * 0.33 * 5)))
    assert "integrity_reinforcement" not in [found.check.name for found in result.verdicts()]


def test_two_roles_may_not_define_one_name(write, tmp_path, joint):
    write("lib/clauses/extra/edition.yaml", "title: Extra")
    write("lib/clauses/extra/joint.yaml", "kind: slab_column_joint\nquantities: {phi_vn: {value: 9 MPa}}")
    with pytest.raises(compliance.InputError, match="defined by both aci318m-19"):
        compliance.check({"codes": "aci318m-19, extra", "elements": [joint]}, libraries=[tmp_path / "lib"])
