"""The fields of a form, from the kinds."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import Any

from compliance.library.model import Kind, Variable
from compliance.library.ruleset import Ruleset
from compliance.project.model import Element
from compliance.reports.template import default_text, first_inputs
from compliance.reports.words import Words

_first = lru_cache(maxsize=256)(first_inputs)


def _field(variable: Variable, tier: str, system: str, say: Words, inherited: str = "") -> dict[str, Any]:
    type_ = variable.type
    words = ("true", "false") if type_.base == "boolean" else type_.words
    return {
        "name": variable.name,
        "title": say(variable.title),
        "tier": tier,
        "unit": type_.unit(system).text if type_.base == "number" else "",
        "words": [] if type_.rank else list(words),
        "list": bool(type_.rank),
        "per_case": type_.per_case and not type_.rank,
        "inherited": inherited or (default_text(variable) if variable.is_input else ""),
    }


def element_fields(
    rules: Ruleset, element: Element, missing: Collection[str], system: str, say: Words
) -> list[dict[str, Any]]:
    """`tier` is first, missing or rest. A quantity has a field only where it is given or missed."""
    kind, first = element.kind, _first(rules, element.kind)
    names = [
        *first,
        *kind.inputs,
        *element.given,
        *element.by_case,
        *(name for name in missing if name in kind.variables),
    ]
    return [
        _field(
            kind.variables[name],
            "first" if name in first else "missing" if name in missing else "rest",
            system,
            say,
            given.text if (given := element.given.get(name)) else "",
        )
        for name in dict.fromkeys(names)
    ]


def shared_fields(
    kinds: Sequence[Kind], present: Iterable[str], missing: Collection[str], system: str, say: Words
) -> list[dict[str, Any]]:
    """For the defaults or a group."""
    inputs = {name: variable for kind in reversed(kinds) for name, variable in kind.inputs.items()}
    first = [name for name in present if name in inputs]
    return [
        _field(
            inputs[name],
            "first" if name in first else "missing" if name in missing and not inputs[name].per_case else "rest",
            system,
            say,
        )
        | {"per_case": False}
        for name in dict.fromkeys([*first, *inputs])
    ]
