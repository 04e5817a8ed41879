import sys
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli.options import Codes, Force, Libraries, Units


def command(
    kinds: Annotated[list[str], typer.Argument(metavar="KIND...", help="`compliance kinds` lists them.")],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The file to write.")] = None,
    codes: Codes = None,
    units: Units = Units.si,
    force: Force = False,
    library: Libraries = None,
) -> None:
    """Write a commented project to fill in."""
    from compliance.files.writing import write_file
    from compliance.library.browsing import rules_for
    from compliance.library.library import open_library
    from compliance.reports.template import project_template

    text = project_template(rules_for(open_library(library or ()), kinds, codes), kinds, units)
    if library:
        text += "libraries:\n" + "".join(f"  - '{path.resolve().as_posix()}'\n" for path in library)
    if output is None:
        sys.stdout.write(text)
    else:
        write_file(output, text, overwrite=force)
        sys.stderr.write(f"Wrote {output}. Fill it in, then run: compliance check {output}\n")
