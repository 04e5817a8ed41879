"""What `codes`, `show` and `graph` print."""

import json
from collections.abc import Iterator
from textwrap import wrap
from typing import Any

from compliance.reports.lines import Line, aligned, line, some_of
from compliance.review.clauses import Provision


def codes_lines(listing: dict[str, Any]) -> Iterator[Line]:
    editions: dict[str, list[dict[str, Any]]] = {}
    for code in listing["codes"]:
        editions.setdefault(code["edition"], []).append(code)
    for printings in editions.values():
        code = printings[0]
        marks = [*code["roles"], *(mark for mark in ("partial", "advisory") if code[mark])]
        yield from aligned([[(each["id"], "bold"), (each["title"], "")] for each in printings], "")
        counts = ", ".join(f"{count} {basis}" for basis, count in code["clauses"].items())
        kinds = ", ".join(f"{kind} {count}" for kind, count in code["checks"].items())
        texts = (f"{', '.join(marks)}. Clauses: {counts}.", code["note"], kinds and f"Checks: {kinds}")
        yield from (line(f"    {part}", "dim") for text in texts if text for part in wrap(text, 110))
    yield line()
    yield from ([(f"{name}: ", "bold"), (", ".join(ids), "")] for name, ids in listing["presets"].items())


def provision_lines(provisions: list[Provision]) -> Iterator[Line]:
    for number, provision in enumerate(provisions):
        cited = "; ".join(f"{c.code} {c.clause} ({c.basis})" for c in provision.citations)
        yield from [line()] * bool(number)
        yield [(provision.name, "bold"), (f"   {provision.sort} of {some_of(provision.kinds)}   ", ""), (cited, "cyan")]
        others = [
            f"{other['edition']} {', '.join(other['clauses'])}".strip()
            + " (another formula)" * (not other["same_formula"])
            for other in provision.counterparts
        ]
        facts = {
            "title": provision.title.en,
            "عنوان": provision.title.fa,
            "when": provision.when,
            "require" if provision.sort == "check" else "value": provision.formula,
            "note": " ".join(map(str, provision.notes)),
            "reads": some_of(provision.reads, 20),
            "read by": some_of(provision.read_by, 20),
            "elsewhere": "; ".join(others),
            "written at": provision.place,
        }
        yield from ([(f"  {label:<11}", "dim"), (fact, "")] for label, fact in facts.items() if fact)


def mermaid(graph: dict[str, Any]) -> str:
    shapes = {"check": '{{"%s"}}', "input": '(["%s"])', "quantity": '["%s"]'}
    nodes = (f"  {n['id']}" + shapes[n["sort"]] % "<br>".join(map(_entities, _label(n))) for n in graph["nodes"])
    return "\n".join(["flowchart LR", *nodes, *(f"  {a} --> {b}" for a, b in graph["edges"])]) + "\n"


def dot(graph: dict[str, Any]) -> str:
    shapes = {"check": "hexagon", "input": "ellipse", "quantity": "box"}
    labels = {n["id"]: json.dumps("\n".join(_label(n)), ensure_ascii=False) for n in graph["nodes"]}
    nodes = (f"  {n['id']} [label={labels[n['id']]}, shape={shapes[n['sort']]}];" for n in graph["nodes"])
    return "\n".join(["digraph {", "  rankdir=LR;", *nodes, *(f"  {a} -> {b};" for a, b in graph["edges"]), "}"]) + "\n"


def _label(node: dict[str, Any]) -> list[str]:
    return [part for part in (node["name"], node["clause"]) if part]


def _entities(text: str) -> str:
    return "".join(f"#{ord(character)};" if character in '"<>#&`\n' else character for character in text)
