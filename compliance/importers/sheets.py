"""Tables exported to a workbook or to CSV."""

import re
from itertools import islice

from compliance.errors import InputError, Problem
from compliance.files.sheets import Sheet
from compliance.importers.exports import Exports, listed
from compliance.importers.tables import Table, key_of, recognize
from compliance.importers.units import BaseUnits, is_unit
from compliance.project.numbers import decimal_mark
from compliance.project.spelling import plain

_TITLE = re.compile(r'table: *"?([^"]*)"?', re.IGNORECASE)
_UNIT_IN_HEADER = re.compile(r"(.*?) ?(?:\[(.*)\]|\((.*)\))")


def read_sheet(sheet: Sheet, base: BaseUnits | None, exports: Exports) -> None:
    """Each `TABLE:` line starts a table. A sheet without one holds a single table."""
    rows = list(sheet.rows())
    titles = [(n, found[1].strip()) for n, (_, cells) in enumerate(rows) if (found := _TITLE.fullmatch(_first(cells)))]
    for (start, title), (end, _) in zip(titles, [*titles[1:], (len(rows), "")], strict=False):
        if start + 1 < end:
            _read_table(sheet, title, rows[start + 1 : end], base, exports)
        else:
            exports.add(sheet.file, title, None)
    if rows and not titles:
        for start, (_, cells) in enumerate(rows[:30]):
            for title in (sheet.title, ""):
                if recognize(title, _names(cells)):
                    return _read_table(sheet, title, rows[start:], base, exports)
        exports.add(sheet.file, " ".join(sheet.title.replace("_", " ").split()), None)


def _first(cells: list[str]) -> str:
    return next(filter(None, cells))


def _names(headers: list[str]) -> list[str]:
    return [match[1] if (match := _UNIT_IN_HEADER.fullmatch(text)) else text for text in headers]


def _read_table(
    sheet: Sheet, title: str, rows: list[tuple[int, list[str]]], base: BaseUnits | None, exports: Exports
) -> None:
    (at, headers), *body = rows
    if (layout := exports.layout(title, _names(headers), sheet.place(at))) is None:
        return exports.add(sheet.file, title, None)
    role, columns = layout
    key, case = columns[key_of(role)], columns.get("case") if role != "combinations" else None
    units = [(match[2] or match[3] or "") if (match := _UNIT_IN_HEADER.fullmatch(text)) else "" for text in headers]
    if body and body[0][1][key] in ("", "Text") and _holds_units(body[0][1], headers):
        units = body.pop(0)[1]
    texts = (cell for _, cells in islice(body, 2000) for cell in cells)
    comma = not sheet.name and decimal_mark(text for text in texts if re.fullmatch(r"[-\d.,eE+]+", text)) == ","
    table = Table(role, title or role.replace("_", " ").title(), columns, sheet.place, base, units, comma)
    skipped: list[int] = []
    for number, cells in body:
        # Without a case to tell by, whatever follows a gap is taken for the user's own sums.
        is_data = cells[key] and (cells[case] if case is not None else not skipped)
        if is_data and cells != headers:
            table.rows.append((number, [cell if cell.isascii() else _tidy(cell) for cell in cells]))
        elif case is not None and cells[case] and not cells[key]:
            message = f"this row has forces but no {headers[key]}. Fill it in, or delete the row."
            raise InputError(Problem(message, sheet.place(number, key)))
        elif cells != headers:
            skipped.append(number)
    if skipped:
        numbers = listed([str(number + 1) for number in skipped])
        exports.warn(f"these rows are not part of {table.title}, and are left out: {numbers}.", sheet.place(skipped[0]))
    exports.add(sheet.file, table.title, table)


def _holds_units(cells: list[str], headers: list[str]) -> bool:
    own = [cell for cell, header in zip(cells, headers, strict=True) if cell and header]
    return any(map(is_unit, own)) and not any(re.fullmatch(r"[-\d.,eE+]+", cell) for cell in own)


def _tidy(cell: str) -> str:
    """Numbers get Latin digits. Names stay as they are, since other files must match them."""
    return number if re.fullmatch(r"[-\d.,٫eE+]+", number := plain(cell)) else cell
