import pytest

POINTS = {"a": (-0.3, -0.3), "b": (10.3, -0.3), "c": (10.3, 10.3), "d": (-0.3, 10.3)}
POINTS |= {"1": (5, 5), "2": (5, 10), "3": (0, 0), "4": (10, 5)}
SLAB = (
    'TABLE:  "PROGRAM CONTROL"\n ProgramName=SAFE CurrUnits="KN, m, C"\n'
    + 'TABLE:  "OBJECT GEOMETRY - POINT COORDINATES"\n'
    + "".join(f" Point={name} GlobalX={x} GlobalY={y} GlobalZ=0\n" for name, (x, y) in POINTS.items())
    + """ Point=9 GlobalX=5 GlobalY=5 GlobalZ=-3
TABLE:  "OBJECT GEOMETRY - AREAS 01 - GENERAL"
 Area=1 Point1=a Point2=b Point3=c _
   Point4=d AreaType=Slab
TABLE:  "SLAB PROPERTY ASSIGNMENTS"
 Area=1 SlabProp=MAT
TABLE:  "SLAB PROPERTIES 02 - SOLID SLABS"
 Slab=MAT Type=Mat MatProp=C25 Thickness=0.6
TABLE:  "MATERIAL PROPERTIES 03 - CONCRETE"
 Material=C25 Fc=25000
"""
)
LOADS = """TABLE:  "LOAD CASES 06 - LOADS APPLIED"
 LoadCase=D LoadPat=D SF=1
 LoadCase=D LoadPat=D_ABOVE SF=1
TABLE:  "LOAD COMBINATIONS"
 Combo=SOIL Load=D SF=9 Type="Linear Add" DSStrength=No
 Combo=U Load=D SF=1.5 Type="Linear Add" DSStrength=Yes
TABLE:  "LOAD ASSIGNMENTS - POINT LOADS"
""" + "".join(
    f" Point={n} LoadPat=D_ABOVE Fgrav=1000 Mx={20 * (n > 1)} My={40 * (n > 1)} XDim=0.5 YDim=0.4\n"
    for n in range(1, 5)
)


def test_point_loads_give_joints_turned_so_that_direction_1_runs_inward(write, imported, values):
    result = imported(write("mat.f2k", SLAB + LOADS), codes="aci318m-14", defaults={"d": "500 mm"})
    sizes = {"c1": 1, "c2": 1, "overhang_1": 1, "Vu": 1e3, "Mu1": 1e6, "Mu2": 1e6}
    found = {j: [v for name, size in sizes.items() for v in values(result, j, name, size)] for j in ("J2", "J3", "J4")}
    # A positive My leans the load toward +X, and a positive Mx toward -Y.
    assert found == {
        "J2": pytest.approx([400, 500, 100, 1500, 30, 60]),
        "J3": pytest.approx([500, 400, 50, 1500, 60, -30]),
        "J4": pytest.approx([500, 400, 50, 1500, -60, -30]),
    }
    assert [e.given["position"].text for e in result.project.elements] == ["interior", "edge", "corner", "edge"]
    assert result.verdict("J1", "punching_shear").ratio == pytest.approx(1500e3 / (3800 * 500) / (0.75 * 0.33 * 5))


def test_the_overwrite_of_the_model_sets_the_position(write, imported):
    overwrite = 'TABLE:  "PUNCHING SHEAR DESIGN OVERWRITES 01 - GENERAL"\n Point=1 LocType="Corner 3"\n'
    assert imported(write("mat.f2k", SLAB + LOADS + overwrite)).project.elements[0].given["position"].text == "corner"


def test_a_combination_that_cannot_be_formed_leaves_the_joint_incomplete(write, imported):
    loads = LOADS.replace(" Combo=U ", ' Combo=E Load=SPEC SF=1 Type="Linear Add" DSStrength=Yes\n Combo=U ')
    verdict = imported(write("mat.f2k", SLAB + loads), defaults={"d": "500 mm"}).verdict("J1", "punching_shear")
    assert (verdict.status, verdict.case) == ("incomplete", "E")


def test_a_reaction_at_the_foot_of_a_column_is_carried_to_the_slab(write, imported, values):
    column = """TABLE:  "OBJECT GEOMETRY - LINES 01 - GENERAL"
 Line=1 PointI=9 PointJ=1 LineType=Column
TABLE:  "COLUMN PROPERTY ASSIGNMENTS"
 Line=1 ColProp=COL
TABLE:  "COLUMN LOCAL AXES"
 Line=1 Angle=90
TABLE:  "COLUMN PROPERTIES 02 - RECTANGULAR"
 Column=COL SecDim2=0.6 SecDim3=0.3
"""
    reactions = write("r.csv", "Point,OutputCase,CaseType,Fx,Fy,Fz,Mx,My\n9,U,Combination,10,0,700,0,10\n")
    result = imported(write("floor.f2k", SLAB + column), reactions, units="kN m")
    found = [values(result, "J1", name)[0] for name in ("c1", "c2", "Vu", "Mu1", "Mu2")]
    assert found == pytest.approx([300, 600, 700e3, 20e6, 0])


def test_punching_that_safe_did_not_calculate_is_not_a_pass(write, imported):
    table = write(
        "punching.csv",
        """
        Point,Location,Status,Ratio,Combo,Vu,Mu2,Mu3,Depth
        1,Interior,OK,0.5,U,480,0,0,0.2
        2,Edge,N/C,,,0,0,0,0.2
        """,
    )
    sizes = {"c1": "400 mm", "c2": "400 mm", "h": "250 mm", "fc": "25 MPa"}
    result = imported(table, units="kN m", codes="aci318m-14", defaults=sizes)
    assert result.verdict("J1", "punching_shear").ratio == pytest.approx(1 / (0.75 * 0.33 * 5))
    assert result.verdict("J2", "punching_shear").status == "incomplete"


def test_a_strip_gives_a_section_for_each_face(write, imported, values):
    table = write(
        "strips.csv",
        """
        Strip;Station;Location;Output Case;Case Type;P;V2;M3;Cut Width
        A;0;Before;U;Combination;0;10,5;-30,25;1,5
        A;0;After;U;Combination;0;-12;-31;1,5
        A;2;Before;U;Combination;0;0;20;1,5
        """,
    )
    result = imported(table, units="kN-m")
    assert values(result, "A top", "Mu", 1e6) + values(result, "A bottom", "Mu", 1e6) == [-30.25, -31, 20]
    assert values(result, "A top", "b") == [1500, 1500]
