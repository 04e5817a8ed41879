"""A table to fill in. A workbook has a sheet for each kind, with units, help and drop-down lists."""

import csv
import io
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from compliance.errors import InputError
from compliance.library.model import Kind, Variable
from compliance.library.ruleset import Ruleset
from compliance.reports.template import first_inputs, hint, with_parents

_ROWS = 5_000
_ADVICE = (
    "One row for each element and load case. An empty cell is a missing value. Gray columns are for special cases."
)


def _heading(variable: Variable, system: str) -> str:
    unit = variable.type.unit(system).text if variable.type.base == "number" else ""
    return f"{variable.name} [{unit}]" if unit else variable.name


def csv_template(rules: Ruleset, kinds: Sequence[str], system: str, separator: str) -> str:
    if len(kinds) > 1:
        raise InputError("a CSV template holds one kind. Write an xlsx file for several.")
    kind, text = rules.kind(kinds[0]), io.StringIO()
    headings = (_heading(kind.variables[name], system) for name in first_inputs(rules, kind))
    csv.writer(text, delimiter=separator).writerow(["id", "kind", "case", *headings])
    return text.getvalue()


def workbook_template(rules: Ruleset, kinds: Sequence[str], system: str) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheets = [(book.add_worksheet(kind.name[:31]), kind) for kind in with_parents(rules, kinds)]
        lists = book.add_worksheet("#lists")
        lists.hide()
        choices: dict[tuple[str, ...], int] = {}
        for sheet, kind in sheets:
            _fill(book, sheet, kind, first_inputs(rules, kind), system, choices)
        for words, column in choices.items():
            lists.write_column(0, column, words)
    return content.getvalue()


def _fill(
    book: Any, sheet: Any, kind: Kind, first: list[str], system: str, choices: dict[tuple[str, ...], int]
) -> None:
    main, other = (book.add_format({"bold": True, "bottom": 1, "bg_color": color}) for color in ("#D6E6F5", "#EEEEEE"))
    sheet.write_string(0, 0, f"{kind.title}. {_ADVICE}")
    sheet.write_row(1, 0, ("id", "case"), main)
    sheet.set_column(0, 1, 14, book.add_format({"num_format": "@"}))
    sheet.freeze_panes(2, 2)
    for column, name in enumerate(dict.fromkeys([*first, *kind.inputs]), 2):
        variable = kind.variables[name]
        heading, explained = _heading(variable, system), f"{variable.title} ({hint(variable, system)})"
        sheet.write_string(1, column, heading, main if name in first else other)
        sheet.write_comment(1, column, f"{explained}\n{variable.title.fa}", {"width": 320, "height": 110})
        sheet.set_column(column, column, max(10, len(heading) + 3))
        rule: dict[str, Any] = {"validate": "any", "input_title": name[:32], "input_message": explained[:255]}
        words = ("true", "false") if variable.type.base == "boolean" else tuple(variable.type.words)
        if words and not variable.type.rank:
            letters = xlsxwriter.utility.xl_col_to_name(choices.setdefault(words, len(choices)))
            rule |= {"validate": "list", "source": f"='#lists'!${letters}$1:${letters}${len(words)}"}
        sheet.data_validation(2, column, _ROWS, column, rule)
