from typing import Annotated

import typer

from compliance.cli.options import Codes, Format, Libraries, TextOrJson, Units
from compliance.cli.terminal import show, show_json
from compliance.reports.lines import aligned, line


def command(
    kind: Annotated[str | None, typer.Argument(help="Show this kind's inputs and checks.")] = None,
    codes: Codes = None,
    units: Units = Units.si,
    output: Format = TextOrJson.text,
    library: Libraries = None,
) -> None:
    """List the kinds of element, or the inputs and checks of one."""
    from compliance.library.browsing import kind_title, rules_for
    from compliance.library.library import open_library
    from compliance.reports.template import hint

    opened = open_library(library or ())
    if kind is None:
        sections = {"kinds": [{"name": name, "title": kind_title(opened, name).en} for name in opened.kind_names]}
    else:
        resolved = rules_for(opened, [kind], codes).kind(kind)
        sections = {
            "inputs": [
                {"name": name, "title": v.title.en, "takes": hint(v, units) + "; per case" * v.per_case}
                for name, v in resolved.inputs.items()
            ],
            "checks": [
                {"name": name, "title": c.title.en, "code": c.code, "clause": c.citations[-1][1].clause}
                for name, c in resolved.checks.items()
            ],
        }
    if output == TextOrJson.json:
        show_json(sections)
        return
    for title, entries in sections.items():
        rows = [[(text, "bold" if key == "name" else "") for key, text in entry.items()] for entry in entries]
        show([line(title.capitalize(), "bold"), *(aligned(rows) if rows else [])])
