from typing import Annotated

import typer

from compliance.cli.options import Codes, DisplayUnits, Lang, Language, Libraries, ProjectPath
from compliance.cli.terminal import complain, show
from compliance.reports.lines import line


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
    lang: Lang = Language.en,
) -> None:
    """Trace a verdict or a value down to the line that each input came from."""
    from compliance.api import check
    from compliance.reports.trace_text import influence_lines, trace_lines
    from compliance.review.influence import influences

    result = check(project, codes, library or ())
    complain(result.warnings, "warning: ")
    for number, trace in enumerate(result.explain(element, name, case)):
        show([line()] * bool(number))
        show(trace_lines(trace, units or result.project.units, depth, full, lang))
        if trace.verdict and trace.verdict.status == "fail":
            show(influence_lines(influences(result, trace), lang))
