"""Verdicts as CSV, a row for each element and check."""

import csv
from typing import Any, TextIO

from compliance.engine.result import Result

_COLUMNS = ("status", "ratio", "case", "code", "clause", "basis", "advisory", "missing", "reasons", "failed_limits")


def write_csv(result: Result, stream: TextIO) -> None:
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(["element", "kind", "check", *_COLUMNS])
    for verdict in result.verdicts():
        found = verdict.to_dict()
        cells = (verdict.element.id, verdict.element.kind.name, found["id"], *(found[column] for column in _COLUMNS))
        writer.writerow(map(_cell, cells))


def _cell(value: Any) -> Any:
    """A leading apostrophe keeps a spreadsheet from running text such as `=1+1` or `-1.4X+1.2D` as a formula."""
    if isinstance(value, bool):
        return str(value).lower()
    text = "; ".join(value) if isinstance(value, list) else value
    return f"'{text}" if isinstance(text, str) and text.lstrip().startswith(("=", "+", "-", "@")) else text
