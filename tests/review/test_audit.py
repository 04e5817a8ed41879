import pytest

import compliance


@pytest.fixture
def audit(joint):
    def audit(claims, **inputs):
        element = joint | {"Vu": "600 kN", "claims": claims} | inputs
        return compliance.audit({"codes": "aci318m-14", "elements": [element]})

    return audit


def by_name(found):
    return {claim["name"]: claim for claim in found.to_dict()["claims"]}


@pytest.mark.parametrize(
    ("name", "text", "status"),
    [
        ("b0", "242 cm", "agrees"),
        ("b0", "243 cm", "slip"),
        ("b0", "2 m", "agrees"),
        ("b0", "2.0 m", "slip"),
        ("vu", "1.3 MPa", "agrees"),
        ("vu", "1.30 MPa", "slip"),
        ("open_1", "true", "slip"),
        ("vug", "1 MPa", "unchecked"),
    ],
)
def test_claim_agrees_within_its_rounding_or_one_percent(audit, name, text, status):
    assert by_name(audit({name: text}))[name]["status"] == status


def test_slip_is_told_from_what_inherits_it(audit):
    found = audit({"b0": "2600 mm", "Ac": "520000 mm^2", "vu": "1.154 MPa", "phi_vc": "1.100 MPa", "beta": "1"})
    claims = by_name(found)
    assert {name: claim["status"] for name, claim in claims.items()} == {
        **{"b0": "slip", "Ac": "inherited", "vu": "inherited", "phi_vc": "slip", "beta": "agrees"}
    }
    assert (claims["b0"]["claimed"], claims["b0"]["computed"], claims["vu"]["inherited_from"]) == (2600, 2400, ["b0"])
    assert (claims["b0"]["unsafe"], claims["phi_vc"]["unsafe"], claims["phi_vc"]["changes"]) == (True, False, [])
    assert claims["b0"]["changes"] == [{"check": "punching_shear", "status": "fail", "claimed_status": "pass"}]
    assert found.exit_status == 1


def test_second_slip_downstream_of_a_first_is_judged_from_the_designers_figures(audit):
    claim = by_name(audit({"b0": "2800 mm", "vu": "1.150 MPa"}))["vu"]
    assert (claim["status"], claim["unsafe"], claim["from_claims"]) == ("slip", False, pytest.approx(600 / 560))


def test_claim_is_taken_in_the_governing_case(audit):
    cases = [{"name": "A", "Vu": "240 kN"}, {"name": "B", "Vu": "480 kN"}]
    claim = by_name(audit({"vu": "0.500 MPa"}, cases=cases))["vu"]
    assert (claim["status"], claim["case"], claim["computed"]) == ("slip", "B", 1)


def test_nothing_to_audit_is_not_a_pass(audit):
    assert (audit({}).exit_status, audit({"b0": "2400 mm"}).exit_status) == (3, 0)
