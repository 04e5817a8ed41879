import json
import sys
from enum import StrEnum
from typing import Annotated

import typer

from compliance.cli.options import Libraries


class Subject(StrEnum):
    project = "project"
    rules = "rules"
    edition = "edition"


def command(
    subject: Annotated[Subject, typer.Argument(help="The sort of file.")] = Subject.project, library: Libraries = None
) -> None:
    """Print a JSON Schema, for completion and checking in editors."""
    from compliance.library.browsing import rules_for
    from compliance.library.library import open_library
    from compliance.library.schema import EditionFile, RuleFile
    from compliance.project.schema import project_schema

    if subject == Subject.project:
        opened = open_library(library or ())
        schema = project_schema(opened, [rules_for(opened, [name]).kind(name) for name in opened.kind_names])
    else:
        schema = (RuleFile if subject == Subject.rules else EditionFile).model_json_schema()
    sys.stdout.write(json.dumps(schema, ensure_ascii=False, indent=1) + "\n")
