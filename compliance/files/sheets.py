"""CSV, TSV and workbooks as grids of text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import polars as pl

from compliance import limits
from compliance.errors import InputError, Place, Problem
from compliance.files.decoding import decode, read_bytes
from compliance.files.progress import doing
from compliance.files.workbooks import column_letters, is_workbook, workbook_grids

_HEAD_LINES = 60


@dataclass(frozen=True, eq=False)
class Sheet:
    """Rows and columns count from zero here, and from one in places. An empty cell is null or blank."""

    file: str
    name: str  # empty for a text file
    cells: pl.DataFrame

    @property
    def title(self) -> str:
        return self.name or Path(self.file).stem

    def place(self, row: int, column: int = 0) -> Place:
        if self.name:
            return Place(self.file, row + 1, 0, f"{self.name}!{column_letters(column)}{row + 1}")
        return Place(self.file, row + 1, column + 1)

    def rows(self, start: int = 0) -> Iterator[tuple[int, list[str]]]:
        """Those that hold anything, trimmed."""
        for number, row in enumerate(self.cells.slice(start).iter_rows(), start):
            if any(cells := [cell.strip() if cell else "" for cell in row]):
                yield number, cells

    def head(self) -> list[tuple[int, list[str]]]:
        return list(islice(self.rows(), _HEAD_LINES))


def read_sheets(path: Path) -> Iterator[Sheet]:
    """By the file's content, whatever its name ends in."""
    doing(f"reading {path}")
    data, name = read_bytes(path, limits.TABLE_BYTES), str(path)
    if not is_workbook(data):
        yield Sheet(name, "", _delimited(data, name))
        return
    for title, grid in workbook_grids(data, name):
        yield Sheet(name, title, _frame(grid, name))


def _frame(rows: Sequence[Sequence[str]], name: str) -> pl.DataFrame:
    width = max(map(len, rows), default=0)
    if width > limits.TABLE_COLUMNS:
        raise InputError(Problem(f"has more than {limits.TABLE_COLUMNS:,} columns. Delete the rest.", Place(name)))
    return pl.DataFrame(
        [pl.Series(str(n), [row[n] or None if n < len(row) else None for row in rows], pl.String) for n in range(width)]
    )


def _delimited(data: bytes, name: str) -> pl.DataFrame:
    if not data.isascii() or b"\0" in data:
        data = decode(data, name).encode()
    if b"\0" in data:
        raise InputError(Problem("is neither text nor a workbook. Save it as CSV or xlsx.", Place(name)))
    if b"\n" not in data:
        data = data.replace(b"\r", b"\n")
    count = data.count(b"\n") + (not data.endswith(b"\n"))
    if count > limits.TABLE_ROWS:
        raise InputError(Problem(f"has more than {limits.TABLE_ROWS:,} rows. Split it.", Place(name)))
    head = data[: 2**16].decode(errors="ignore").split("\n")[:_HEAD_LINES]
    separator = _separator(head)
    width = 1 + max(line.count(separator) for line in head)
    room = max(limits.SHEET_CELLS // 5, 2 * len(data))
    if width * count > room:
        raise _ragged(name)
    # Polars is much the faster, but an inch mark or a ragged line needs the standard library's forgiving reader.
    if _quotes_pair(data, separator.encode()) and width <= limits.TABLE_COLUMNS:
        schema = {str(column): pl.String for column in range(width)}
        try:
            frame = pl.read_csv(data, has_header=False, separator=separator, schema=schema)
            if frame.height == count:
                return frame
        except pl.exceptions.PolarsError:
            pass
    rows = list(_records(io.StringIO(data.decode(), newline=""), separator, name))
    if len(rows) * max(map(len, rows), default=0) > room:
        raise _ragged(name)
    return _frame(rows, name)


def _ragged(name: str) -> InputError:
    return InputError(Problem("is mostly empty lines, or lines far shorter than its widest. Delete them.", Place(name)))


def _quotes_pair(data: bytes, separator: bytes) -> bool:
    """Whether every quotation mark opens or closes a cell."""
    if b'"' not in data:
        return True
    opening = data.startswith(b'"') + sum(data.count(mark + b'"') for mark in (separator, b"\n"))
    closing = data.endswith(b'"') + sum(data.count(b'"' + mark) for mark in (separator, b"\r", b"\n"))
    return opening == closing and opening + closing == data.count(b'"')


def _records(lines: Iterable[str], separator: str, name: str) -> Iterator[list[str]]:
    """One for each line, so that rows keep their line numbers past a cell that holds a line break."""
    reader, done = csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t"), 0
    try:
        for record in reader:
            if reader.line_num - done > 1 and any(separator in cell.partition("\n")[2] for cell in record):
                raise csv.Error("a quotation mark opens a cell that runs over other rows")
            yield record
            yield from [[]] * (reader.line_num - done - 1)
            done = reader.line_num
    except csv.Error as error:
        raise InputError(
            Problem(f"cannot be read as a table: {error}. Mend the line.", Place(name, done + 1))
        ) from None


def _separator(head: Sequence[str]) -> str:
    """That of the header, which is the line with most names; a decimal comma or a title is then no rival."""
    if stated := re.fullmatch(r"sep=([,;|\t])\s*", head[0]):
        return stated[1]

    def names(separator: str) -> int:
        return max(len(re.findall(rf"{re.escape(separator)}\"? *[^\W\d]", line)) for line in head)

    return max("\t;,|", key=names)
