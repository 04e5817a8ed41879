from typing import Annotated

import typer

from compliance.cli.options import Format, Libraries, TextOrJson
from compliance.cli.terminal import show, show_json


def command(
    code: Annotated[str, typer.Argument(help="A code or a preset.")],
    clause: Annotated[str, typer.Argument(help="A clause number, or a word to search for in English or Persian.")],
    output: Format = TextOrJson.text,
    library: Libraries = None,
) -> None:
    """Show the rules under a clause, what they read, and their counterparts in other editions."""
    from compliance.reports.library_text import provision_lines
    from compliance.review import clauses

    provisions = clauses.show(code, clause, library or ())
    if output == TextOrJson.json:
        show_json({"rules": [provision.to_dict() for provision in provisions]})
    else:
        show(provision_lines(provisions))
