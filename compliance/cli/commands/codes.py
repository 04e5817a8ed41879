from compliance.cli.options import Format, Libraries, TextOrJson
from compliance.cli.terminal import show, show_json
from compliance.reports.lines import aligned, line


def command(output: Format = TextOrJson.text, library: Libraries = None) -> None:
    """List the codes and presets."""
    from compliance.library.library import open_library

    opened = open_library(library or ())
    codes = [
        {"id": c.id, "title": c.title.en, "roles": c.edition.roles, "partial": c.edition.settings.partial}
        for c in opened.codes.values()
    ]
    if output == TextOrJson.json:
        show_json({"codes": codes, "presets": opened.presets})
        return
    rows = [
        [
            (c.id, "bold"),
            (c.title.en, ""),
            (", ".join(c.edition.roles), ""),
            ("partial" * c.edition.settings.partial, ""),
        ]
        for c in opened.codes.values()
    ]
    show([*aligned(rows, ""), *(line(f"preset {name}: {', '.join(ids)}") for name, ids in opened.presets.items())])
