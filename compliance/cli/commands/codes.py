from compliance.cli.options import Format, Libraries, TextOrJson
from compliance.cli.terminal import show, show_json


def command(output: Format = TextOrJson.text, library: Libraries = None) -> None:
    """List the codes and presets, with what each covers and how well its clause numbers are confirmed."""
    from compliance.reports.library_text import codes_lines
    from compliance.review.clauses import codes

    listing = codes(library or ())
    if output == TextOrJson.json:
        show_json(listing)
    else:
        show(codes_lines(listing))
