"""A project as YAML. Written over a file, it keeps that file's comments and layout."""

import io
import re
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from compliance.errors import InputError, Place
from compliance.files.documents import as_document, parse_document


class _Dumper(yaml.SafeDumper):
    """Every value is read back as text, so only those that would read as blank need quotes."""


_Dumper.yaml_implicit_resolvers = {
    start: [("tag:yaml.org,2002:null", re.compile("(~|null|)$"))] for start in ("~", "n", "")
}


def project_yaml(project: dict[str, Any], original: str = "") -> str:
    wanted = as_document(project, Place("project"))
    try:
        editor, out = YAML(), io.StringIO()
        editor.width, editor.preserve_quotes = 120, True
        editor.indent(mapping=2, sequence=4, offset=2)
        if original:
            editor.dump(_merged(editor.load(original), parse_document(original, ""), project), out)
            if parse_document(out.getvalue(), "") == wanted:
                return out.getvalue()
    except (YAMLError, InputError, LookupError, TypeError, ValueError):
        pass  # aliases and merge keys cannot always be edited in place
    return yaml.dump(project, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=120)


def _merged(node: Any, old: Any, new: Any) -> Any:
    """`node` is the file's own form of `old`. It changes only where `new` differs."""
    if old == new:
        return node
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old.keys() - new.keys():
            del node[key]
        for key, value in new.items():
            node[key] = _merged(node[key], old[key], value) if key in old else value
        return node
    if not (isinstance(old, list) and isinstance(new, list)):
        return new
    ids = [item.get("id") if isinstance(item, dict) else None for item in (*old, *new)]
    places = [ids.index(name) if name else n for n, name in enumerate(ids[len(old) :])]
    items = [_merged(node[at], old[at], item) if at < len(old) else item for at, item in zip(places, new, strict=True)]
    if len(items) != len(old):
        return items
    for at, item in enumerate(items):
        node[at] = item
    return node
