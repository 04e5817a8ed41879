"""The cells of xlsx and xls files, as text."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from compliance import limits
from compliance.errors import InputError, Place, Problem
from compliance.files.progress import doing

# The reader gives a blank for both of these, which would let a default stand in for a broken value.
_BROKEN = re.compile(
    rb'<c r="([A-Z]+)(\d+)"(?:[^>]* t="e"[^>]*>(?:<f.*?)?<v>([^<]+)|(?![^>]* t="str")[^>]*><f[^<]*(?:</f>)?'
    rb"(?:<v ?/>|<v></v>)?</c>)"
)
_WIDE_CELL = re.compile(rb'<c r="([A-Z]{2,})\d+"[^>/]*>')
_ROW = re.compile(rb'<c r="[A-Z]+(\d{6,})"[^>/]*>')
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ElementTree.ParseError,
    KeyError,
    OSError,
    ValueError,
    EOFError,
    RuntimeError,
)


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def workbook_grids(data: bytes, name: str) -> Iterator[tuple[str, list[list[str]]]]:
    from python_calamine import CalamineError, CalamineWorkbook

    if len(data) > limits.WORKBOOK_BYTES:
        raise _too_large(name, f"is larger than the limit of {limits.WORKBOOK_BYTES // 2**20} MB")
    try:
        broken = _inspect(data, name) if data.startswith(b"PK") else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for title in book.sheet_names:
            doing(f"reading {name}, sheet {title}")
            grid = [list(map(_text, row)) for row in book.get_sheet_by_name(title).to_python(skip_empty_area=False)]
            for row, column, text in broken.get(title, ()):
                grid += [[] for _ in range(row + 1 - len(grid))]
                grid[row] += [""] * (column + 1 - len(grid[row]))
                grid[row][column] = text
            yield title, grid
    except (CalamineError, *_DAMAGE):
        message = "is damaged, protected by a password, or not a workbook. Open it in Excel and save it as xlsx."
        raise InputError(Problem(message, Place(name))) from None


def _text(cell: Any) -> str:
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)


def _too_large(name: str, what: str) -> InputError:
    return InputError(Problem(f"{what}. Delete what is not needed, or save the table as CSV.", Place(name)))


def _inspect(data: bytes, name: str) -> dict[str, list[tuple[int, int, str]]]:
    """Refuse what would not fit in memory, and find each sheet's errors and formulas that were never calculated."""
    archive, broken = zipfile.ZipFile(io.BytesIO(data)), {}
    if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
        raise _too_large(name, f"unpacks to more than the limit of {limits.UNPACKED_BYTES // 2**20} MB")
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {link.attrib["Id"]: link.attrib["Target"].removeprefix("/xl/") for link in links}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        title, link = sheet.attrib["name"], next((v for k, v in sheet.attrib.items() if k.endswith("}id")), "")
        xml = archive.read(f"xl/{parts[link]}")
        columns = 1 + max(map(_column_number, set(_WIDE_CELL.findall(xml))), default=0)
        rows = max(map(int, set(_ROW.findall(xml))), default=min(xml.count(b"<row"), 100_000))
        if columns > limits.TABLE_COLUMNS or rows * columns > limits.SHEET_CELLS:
            raise _too_large(name, f"has a value far out in the sheet {title}, past the limit on rows and columns")
        broken[title] = [
            (int(row) - 1, _column_number(letters), error.decode() or "#UNCALCULATED")
            for letters, row, error in _BROKEN.findall(xml)
        ]
    return broken
