"""Record everything that a program may rely on. A test fails when a recorded name goes away.

    python tools/interface.py

Names are only ever added: what a release had, every later one keeps.
"""

import inspect
import json
from collections import defaultdict
from collections.abc import Iterator
from enum import EnumType
from pathlib import Path
from typing import Any, get_args, get_type_hints

from typer.main import get_command

import compliance
from compliance.cli.main import application
from compliance.engine.rulebook import Table
from compliance.importers.settings import Roles, Settings
from compliance.library import schema
from compliance.library.library import open_library
from compliance.library.lint import code_lists
from compliance.library.ruleset import ruleset
from compliance.project.schema import ProjectFile
from compliance.web.app import ACTIONS
from compliance.web.views import Question

ROOT = Path(__file__).parents[1]
RECORD = ROOT / "tests" / "interface.json"


def _signatures() -> Iterator[str]:
    for name, thing in ({name: getattr(compliance, name) for name in compliance.__all__} | {"Table": Table}).items():
        members = {f"{name}.{n}": m for n, m in vars(thing).items() if n[0] != "_"} if inspect.isclass(thing) else {}
        for label, member in {name: thing, **members}.items():
            yield label
            parameters = inspect.signature(member).parameters if inspect.isfunction(member) else {}
            yield from (f"{label}({position}:{parameter})" for position, parameter in enumerate(parameters))


def _options() -> Iterator[str]:
    group: Any = get_command(application())
    for name, command in group.commands.items():
        for parameter in command.params:
            hint = get_type_hints(inspect.unwrap(command.callback))[parameter.name]
            enums = [part for part in (hint, *get_args(hint)) if isinstance(part, EnumType)]
            for option in (*parameter.opts, *getattr(parameter, "secondary_opts", ())):
                yield f"{name} {option}"
                yield from (f"{name} {option}={choice}" for choices in enums for choice in choices)


def _keys(data: Any, path: str) -> Iterator[str]:
    for item in data if isinstance(data, list) else ():
        yield from _keys(item, path)
    for key, value in data.items() if isinstance(data, dict) else ():
        yield (inner := f"{path}.{'*' if path.endswith(('.values', '.outputs')) else key}")
        yield from _keys(value, inner)


def _json() -> Iterator[str]:
    plate, examples = ROOT / "examples" / "flat-plate.yaml", ROOT / "examples"
    answers = {
        "check": compliance.check(examples / "waffle-floor.yaml").to_dict(values=True),
        "compare": compliance.compare(plate, codes=["us", "iran"]).to_dict(),
        "solve": compliance.solve(plate, "C3", "d").to_dict(),
        "audit": compliance.audit(examples / "post-tensioned-audit.yaml").to_dict(),
        "show": [provision.to_dict() for provision in compliance.show("topic9-1399", "9-8-5-3-1")],
        "graph": compliance.graph("punching_shear", "slab_column_joint"),
        "codes": compliance.codes(),
    }
    return (key for name, answer in answers.items() for key in _keys(answer, name))


def interface() -> dict[str, set[str]]:
    library, found = open_library(), defaultdict(set)
    models = [m for m in vars(schema).values() if inspect.isclass(m) and hasattr(m, "model_fields")]
    found["file keys"] = {
        f"{model.__name__}.{field.alias or name}"
        for model in (*models, ProjectFile, Settings, Roles, Question)
        for name, field in model.model_fields.items()
    }
    found.update({"python": set(_signatures()), "commands": set(_options()), "json": set(_json())})
    found.update({"routes": {"upload", *ACTIONS}, "codes": {*library.codes, *library.presets}})
    for name in library.kind_names:
        for kind in (ruleset(library, codes).kind(name) for codes in code_lists(library, name)):
            words = {f"{n}={word}" for n, variable in kind.inputs.items() for word in variable.type.words}
            found[f"{name} inputs"] |= {*kind.inputs, *words}
            found[f"{name} quantities"] |= kind.variables.keys() - kind.inputs.keys()
            found[f"{name} checks"] |= set(kind.checks)
    return found


def recorded() -> dict[str, set[str]]:
    return {part: set(names) for part, names in json.loads(RECORD.read_text(encoding="utf-8")).items()}


if __name__ == "__main__":
    old, new = recorded() if RECORD.exists() else {}, interface()
    lines = (f"{json.dumps(p)}: {json.dumps(sorted(old.get(p, set()) | new[p]))}" for p in sorted({*old, *new}))
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8", newline="\n")
