from typing import Annotated

import typer

from compliance.cli.options import Codes, DisplayUnits, Libraries, ProjectPath
from compliance.cli.terminal import complain, show


def command(
    project: ProjectPath,
    element: Annotated[str, typer.Argument(help="The element's id.")],
    name: Annotated[str | None, typer.Argument(help="A check or a value; by default, the checks that fail.")] = None,
    case: Annotated[str | None, typer.Option(help="A load case, in place of the governing one.")] = None,
    depth: Annotated[int | None, typer.Option(min=0, help="Stop this many steps below the verdict.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Also show the branches that defaults rule out.")] = False,
    codes: Codes = None,
    units: DisplayUnits = None,
    library: Libraries = None,
) -> None:
    """Trace a verdict or a value down to the line that each input came from."""
    from compliance.api import check
    from compliance.reports.trace_text import trace_lines

    result = check(project, codes, library or ())
    complain(result.warnings, "warning: ")
    show(trace_lines(result.explain(element, name, case), units or result.project.units, depth, full))
