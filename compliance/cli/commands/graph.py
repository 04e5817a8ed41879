import sys
from enum import StrEnum
from typing import Annotated

import typer

from compliance.cli.options import Codes, Libraries
from compliance.cli.terminal import show_json
from compliance.errors import InputError


class Notation(StrEnum):
    mermaid = "mermaid"
    dot = "dot"
    json = "json"


def command(
    names: Annotated[list[str], typer.Argument(metavar="[KIND] CHECK", help="A check or a quantity, after its kind.")],
    codes: Codes = None,
    output: Annotated[Notation, typer.Option("--format")] = Notation.mermaid,
    library: Libraries = None,
) -> None:
    """Draw what a check depends on."""
    from compliance.reports.library_text import dot, mermaid
    from compliance.review.clauses import graph

    if len(names) > 2:
        raise InputError("name one check, after its kind if several kinds have it.")
    found = graph(names[-1], names[0] if len(names) == 2 else None, codes, library or ())
    if output == Notation.json:
        show_json(found)
    else:
        sys.stdout.write(dot(found) if output == Notation.dot else mermaid(found))
