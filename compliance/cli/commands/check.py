import sys
from enum import StrEnum
from typing import Annotated

import typer

from compliance.cli.options import Codes, DisplayUnits, Lang, Language, Libraries, ProjectPath
from compliance.cli.terminal import complain, show, show_json
from compliance.errors import InputError


class Output(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"


def command(
    project: ProjectPath,
    codes: Codes = None,
    only: Annotated[list[str] | None, typer.Option(metavar="CHECK", help="Keep only these checks.")] = None,
    output: Annotated[Output, typer.Option("--format")] = Output.text,
    values: Annotated[bool, typer.Option("--values", help="Add every input and quantity.")] = False,
    everything: Annotated[bool, typer.Option("--all", help="List every element and check.")] = False,
    units: DisplayUnits = None,
    library: Libraries = None,
    lang: Lang = Language.en,
) -> None:
    """Check a project: verdicts, failures first."""
    from compliance.api import check
    from compliance.reports.check_csv import write_csv
    from compliance.reports.check_text import check_lines

    if values and output == Output.csv:
        raise InputError("--values needs --format text or json.")
    result = check(project, codes, library or (), [name.strip() for names in only or () for name in names.split(",")])
    result.project.units = units or result.project.units
    complain(result.warnings, "warning: ")
    if output == Output.json:
        show_json(result.to_dict(values))
    elif output == Output.csv:
        write_csv(result, sys.stdout)
    else:
        show(check_lines(result, everything, values, lang))
    raise typer.Exit(result.exit_status)
