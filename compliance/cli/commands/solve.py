from typing import Annotated

import typer

from compliance.cli.options import Codes, DisplayUnits, Format, Libraries, ProjectPath, TextOrJson
from compliance.cli.terminal import complain, show, show_json


def command(
    project: ProjectPath,
    element: Annotated[str, typer.Argument(help="The element's id, or `defaults` for a project-wide value.")],
    name: Annotated[str, typer.Argument(metavar="INPUT", help="The input to vary, or one item of it, as l1[2].")],
    step: Annotated[str | None, typer.Option(help='Round to multiples of this, as "10 mm".')] = None,
    only: Annotated[list[str] | None, typer.Option(metavar="CHECK", help="Heed only these checks.")] = None,
    codes: Codes = None,
    output: Format = TextOrJson.text,
    units: DisplayUnits = None,
    library: Libraries = None,
) -> None:
    """Find the ranges of one input in which nothing fails."""
    from compliance.api import open_project
    from compliance.reports.review_text import solution_lines
    from compliance.review.solve import solve

    opened = open_project(project, codes, library or ())
    checks = [check.strip() for names in only or () for check in names.split(",")]
    solution = solve(opened, element, name, step, checks, units=units)
    complain(opened.warnings, "warning: ")
    if output == TextOrJson.json:
        show_json(solution.to_dict())
    else:
        show(solution_lines(solution))
    raise typer.Exit(solution.exit_status)
