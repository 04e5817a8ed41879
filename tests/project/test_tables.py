import zipfile

import pytest
import xlsxwriter
import xlwt

import compliance
from compliance import InputError

CODES = "aci318m-19"
ROWS = [
    ["id", "kind", "case", "position", "c1 [mm]", "c2 [mm]", "h [m]", "d [mm]", "fc [MPa]", "Vu [kN]", "Mu1 [kN*m]"],
    ["J", "slab_column_joint", "U1", "interior", 400, 400, 0.25, 200, 25, 300.5, 0],
    ["J", "slab_column_joint", "U2", "interior", 400, 400, 0.25, 200, 25, 480, 0],
]
# Vu / (b0 d) over 0.75 x 0.33 x root(fc), in the second case.
RATIO = 480e3 / (2400 * 200) / (0.75 * 0.33 * 5)
PERSIAN = str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")


def text(rows=ROWS, separator=",", cell=str):
    return "".join(separator.join(map(cell, row)) + "\n" for row in rows)


def punching(source, element="J"):
    return compliance.check(source, CODES).verdict(element, "punching_shear")


@pytest.fixture
def save(tmp_path):
    def save(content, name="joints.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


SAVED = {
    "clean": text(),
    "byte-order mark": text().encode("utf-8-sig"),
    "utf-16 with tabs": text(separator="\t").encode("utf-16"),
    "cp1256 title": ("جدول اتصالات طبقه اول\n" + text()).encode("cp1256"),
    "cp1252 unit": text().replace("[MPa]", "[N/mm²]").encode("cp1252"),
    "semicolons": text(separator=";").replace(".", ","),
    "stated separator": "sep=;\r\n" + text(separator=";").replace("\n", "\r\n"),
    "persian digits": text(cell=lambda c: c if isinstance(c, str) else str(c).translate(PERSIAN)),
    "title and blank rows": "Level 3, joints\n\n" + text().replace("\n", "\n,,,\n\n"),
    "stray spaces": text(cell=lambda c: f" {c} "),
    "quotes": text(cell=lambda c: f'"{c}"'),
    "header case": text().replace("id,kind,case,position", "ID,Kind,CASE,Position").replace("fc [MPa]", "FC (MPa)"),
    "units row": text([[c.split(" ")[0] for c in ROWS[0]], [",,,,mm,mm,m,mm,MPa,kN,kN-m"], *ROWS[1:]]),
    "units in cells": text().replace(" [m]", "").replace("0.25", "25 cm"),
    "sizes on the first row only": text([*ROWS[:2], ["J", "", "U2", *[""] * 6, 480, 0]]),
}  # fmt: skip


@pytest.mark.parametrize("form", SAVED)
def test_a_file_as_people_save_it_gives_the_same_result(save, form):
    verdict = punching(save(SAVED[form]))
    assert (verdict.ratio, verdict.case) == (pytest.approx(RATIO), "U2")


def test_a_sheet_name_stands_for_the_kind_and_the_trace_ends_at_a_cell(workbook):
    path = workbook("floor.xlsx", {"Slab column joint": [[row[0], *row[2:]] for row in ROWS], "Empty": []})
    result = compliance.check(path, CODES)
    assert result.verdict("J", "punching_shear").ratio == pytest.approx(RATIO)
    assert result.explain("J", "Vu", "U2")[0].given.place.cell == "Slab column joint!I3"


def test_an_old_workbook_is_read(tmp_path):
    sheet = (book := xlwt.Workbook()).add_sheet("Sheet1")
    for row, cells in enumerate(ROWS):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(tmp_path / "joints.xls")
    assert punching(tmp_path / "joints.xls").ratio == pytest.approx(RATIO)


def test_cases_join_across_tables_and_the_project_file(save, joint):
    del joint["Vu"]
    joint["cases"] = [{"name": "U0", "Vu": "100 kN"}]
    tables = [save("id,case,Vu [kN]\nJ,U1,300\nJ,U2,480\n", "a.csv"), save("id,case,qu [kPa]\nJ,U1,10\n", "b.csv")]
    result = compliance.check({"codes": CODES, "elements": [joint], "tables": list(map(str, tables))})
    assert result.project.elements[0].cases == ("U0", "U1", "U2")
    assert result.verdict("J", "punching_shear").ratio == pytest.approx(RATIO)
    assert result.run.value(0, "qu", 1) == pytest.approx(0.01)


def test_rows_without_case_names_are_cases_and_may_be_interleaved(save):
    rows = [[row[0], row[1], *row[3:]] for row in (ROWS[0], ROWS[2], ["K", *ROWS[1][1:]], ROWS[1])]
    verdict = punching(save(text(rows)))
    assert (verdict.ratio, verdict.case) == (pytest.approx(RATIO), "row 2")


@pytest.mark.parametrize(("old", "new", "name"), [("480,0", ",0", "Vu"), ("480,0", "480,", "Mu1")])
def test_an_empty_cell_is_missing_even_where_the_default_is_zero(save, old, new, name):
    result = compliance.check(save(text().replace(old, new)), CODES)
    verdict = result.verdict("J", "punching_shear")
    assert (verdict.status, verdict.grounds.missing) == ("incomplete", (name,))
    assert result.explain("J", name, "U2")[0].origin == "missing"


def test_formulas_lists_and_groups_reach_the_elements_of_a_table(save):
    path = save('id,l1,h,l2\nF,"[6 m, 5 m]",25 cm,=max(l1)\nG,4 m; 4 m; 4 m,,5 m\n', "equivalent_frame.csv")
    groups = [{"match": {"kind": "equivalent_frame"}, "h": "20 cm"}, {"match": {"id": "X*"}, "h": "1 m"}]
    result = compliance.check({"codes": CODES, "tables": [str(path)], "groups": groups})
    found = [result.run.value(number, name).tolist() for number in (0, 1) for name in ("l1", "l2", "h")]
    assert found == [[6000, 5000], 6000, 250, [4000] * 3, 5000, 200]
    assert ["no element matches" in warning.message for warning in result.warnings] == [True]


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("Mu1", "Mu_one", "1:11", "not an input"),
        ("Vu [kN]", "VU", "1:10", "could be"),
        ("Vu [kN]", "vu [kN]", "1:10", 'Did you mean "Vu"'),
        ("Vu [kN]", "Vu", "2:10", "has no unit"),
        ("c2 [mm]", "c1 [cm]", "1:6", "two columns"),
        ("J,slab_column_joint,U2", ",slab_column_joint,U2", "3:1", "no id"),
        ("U2,interior,400", "U2,interior,450", "3:5", "cannot vary by case"),
        ("U2", "U1", "3:10", "its own name"),
        ("480,0", "480,0,7", "3:12", "no heading"),
        ("480,0", "nan,0", "3:10", "not a number"),
        ("480,0", "#DIV/0!,0", "3:10", "spreadsheet error"),
        ("0.25,200,25,480", "0.25,-200,25,480", "3:8", "impossible"),
        ("id,", "name,", "", "no header row"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused_at_its_cell(save, old, new, place, words):
    with pytest.raises(InputError) as refusal:
        punching(save(text().replace(old, new)))
    assert any(
        str(p.place).endswith(f"joints.csv:{place}".rstrip(":")) and words in p.message for p in refusal.value.problems
    )


def test_a_comma_that_may_be_either_mark_is_refused(save):
    with pytest.raises(InputError, match=r"could be 1480 or 1\.48"):
        punching(
            save(
                text(separator=";")
                .replace("300.5", "300")
                .replace("[m]", "[cm]")
                .replace("0.25", "25")
                .replace("480", "1,480")
            )
        )


def test_an_error_cell_of_a_workbook_is_not_taken_for_an_empty_one(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "broken.xlsx") as book:
        sheet = book.add_worksheet("Joints")
        for number, row in enumerate(ROWS[:2]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("K2", "=1/0", None, "#DIV/0!")
    with pytest.raises(InputError, match=r"Joints!K2.*#DIV/0!"):
        punching(tmp_path / "broken.xlsx")


def test_workbook_template_has_units_help_and_lists_and_reads_back(run, tmp_path):
    path = tmp_path / "template.xlsx"
    assert run("init", "slab_column_joint", "story", "-o", path)[0] == 0
    with zipfile.ZipFile(path) as archive:
        assert "Vu [kN]" in archive.read("xl/sharedStrings.xml").decode()
        sheet = archive.read("xl/worksheets/sheet1.xml").decode()
    assert 'type="list"' in sheet
    assert "Position in the slab" in sheet
    status, output, errors = run("check", path, "--codes", "iran")
    assert (status, errors) == (3, "")
    assert "nothing was checked" in output
