import gc
import os
import shutil
import textwrap
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import HealthCheck, settings
from playwright.sync_api import expect, sync_playwright

import compliance
from compliance.cli.main import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
expect.set_options(timeout=30_000)
os.environ["COMPLIANCE_CACHE"] = ""

ROOT = Path(__file__).parents[1]


def pytest_sessionfinish():
    """pytest's last sweeps of the cached rule trees take so long that xdist would interrupt them, with a traceback."""
    gc.freeze()


@pytest.fixture(scope="session")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
    path = os.environ.get("COMPLIANCE_BROWSER") or next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.skip("Chromium is not on PATH. Install it, or name it in COMPLIANCE_BROWSER.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-quic"])


@pytest.fixture
def page(browser):
    """A page whose script errors fail the test."""
    errors = []
    with browser.new_context() as context:
        page = context.new_page()
        page.on("pageerror", errors.append)
        yield page
    assert errors == []


@pytest.fixture
def joint():
    """An interior joint that passes every check."""
    return {
        "id": "J",
        "kind": "slab_column_joint",
        "position": "interior",
        "c1": "400 mm",
        "c2": "400 mm",
        "h": "250 mm",
        "d": "200 mm",
        "fc": "25 MPa",
        "Vu": "300 kN",
        "n_integrity_bars_1": 2,
        "n_integrity_bars_2": 2,
    }


@pytest.fixture
def write(tmp_path):
    """Write a file under the test's folder."""

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def workbook(tmp_path):
    """Write a workbook from the rows of each sheet."""

    def workbook(name, sheets):
        with xlsxwriter.Workbook(tmp_path / name, {"strings_to_formulas": False}) as book:
            for title, rows in sheets.items():
                sheet = book.add_worksheet(title)
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
        return tmp_path / name

    return workbook


@pytest.fixture
def toy(write, tmp_path):
    """Make a library with the kind `toy` under the code `toy-1`, and return a function that checks elements of it."""

    def toy(rules, clauses=""):
        write("lib/rules/toy.yaml", "kind: toy\n" + textwrap.dedent(rules))
        write("lib/clauses/toy-1/edition.yaml", "title: Toy\nconstants: si")
        write("lib/clauses/toy-1/toy.yaml", "kind: toy\n" + textwrap.dedent(clauses))

        def check(*elements):
            named = [{"id": f"E{n}", "kind": "toy", **element} for n, element in enumerate(elements, 1)]
            return compliance.check({"codes": "toy-1", "elements": named}, libraries=[tmp_path / "lib"])

        return check

    return toy


@pytest.fixture
def run(capsys, monkeypatch):
    """Run a command from the repository's root, and return its exit status, stdout and stderr."""
    monkeypatch.chdir(ROOT)

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return stop.value.code, *capsys.readouterr()

    return run
