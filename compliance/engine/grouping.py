"""Sorting a project's elements into batches, and their values into columns."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from functools import lru_cache

import networkx as nx
import numpy as np

from compliance import limits
from compliance.engine.batch import BLOCK_ROWS, Column
from compliance.engine.provenance import EVERY_ROW
from compliance.errors import InputError, Problem
from compliance.language import syntax as s
from compliance.language.types import UNKNOWN, Mask
from compliance.library.graph import reads
from compliance.library.model import Kind, Node
from compliance.project.model import Element


def formulas_of(element: Element) -> list[tuple[str, s.Expr]]:
    found = [(name, given.value) for name, given in element.given.items() if isinstance(given.value, s.Expr)]
    for name, series in element.by_case.items():
        if series.has_formulas:
            found += [(name, e.value) for e in series.entries if e and isinstance(e.value, s.Expr)]
    return found


@lru_cache(maxsize=4096)
def references(kind: Kind, formula: s.Expr) -> tuple[s.Related, ...]:
    """The values of other elements that a project's formula names by id."""
    return tuple(n for n in s.walk(formula) if isinstance(n, s.Related) and n.relation not in kind.relations)


@lru_cache(maxsize=4096)
def _reads(kind: Kind, formula: s.Expr) -> frozenset[Node]:
    return frozenset(reads(kind, formula))


def group(elements: Sequence[Element], index: dict[tuple[int, str], int]) -> list[list[int]]:
    """Blocks of elements that give the same names, those that others refer to coming first."""
    formulas = [formulas_of(element) for element in elements]
    stages = _stages(elements, formulas, index)
    groups: dict[Hashable, list[int]] = defaultdict(list)
    for number in sorted(range(len(elements)), key=lambda number: stages.get(number, (0, -1))):
        groups[stages.get(number, (0, -1)), _signature(elements[number], formulas[number])].append(number)
    blocks = []
    for members in groups.values():
        # Kernels keep many lists for each element, so an element counts as a few rows at least.
        step = max(1, BLOCK_ROWS * 2 // max(8, len(elements[members[0]].cases)))
        blocks += [members[start : start + step] for start in range(0, len(members), step)]
    return blocks


def _signature(element: Element, formulas: Sequence[tuple[str, s.Expr]]) -> Hashable:
    lists = [(name, len(given.value)) for name, given in element.given.items() if type(given.value) is tuple]
    reading = {(name, f if f.type.rank else _reads(element.kind, f)) for name, f in formulas}
    names = frozenset(element.given), frozenset(element.by_case)
    return element.kind, len(element.cases), names, frozenset(lists), frozenset(reading)


def _stages(
    elements: Sequence[Element], formulas: Sequence[Sequence[tuple[str, s.Expr]]], index: dict[tuple[int, str], int]
) -> dict[int, tuple[int, int]]:
    """An element never shares a column with one that it refers to, since the column would then read itself."""
    graph: nx.DiGraph[int] = nx.DiGraph()
    for number, element in enumerate(elements):
        for _, formula in formulas[number]:
            graph.add_edges_from(
                (index[element.variant, r.relation], number) for r in references(element.kind, formula)
            )
    knots, stages = nx.condensation(graph), {}
    for depth, generation in enumerate(nx.topological_generations(knots)):
        for members in (knots.nodes[knot]["members"] for knot in generation):
            if depth + len(members) > limits.REFERENCE_CHAIN:
                element = elements[min(members)]
                message = (
                    f"ends a chain of more than {limits.REFERENCE_CHAIN} references. Refer to the source directly."
                )
                raise InputError(Problem(message, element.place, element.id))
            for member in members:
                stages[member] = (depth, member if len(members) > 1 or graph.has_edge(member, member) else -1)
    return stages


def columns_of(elements: Sequence[Element]) -> dict[str, Column]:
    first = elements[0]
    columns = {name: _by_element(name, elements) for name in first.given}
    for name in first.by_case:
        columns[name] = _by_case(name, elements, columns.get(name))
    return columns


def _by_element(name: str, elements: Sequence[Element]) -> Column:
    entries = [element.given[name].value for element in elements]
    if isinstance(entries[0], str):
        return Column(np.zeros((1, 1)), EVERY_ROW)
    formulas: dict[s.Expr, Mask] = defaultdict(lambda: np.zeros((1, len(elements)), bool))
    for row, entry in enumerate(entries if set(map(type, entries)) != {float} else ()):
        if isinstance(entry, s.Expr):
            formulas[entry][0, row] = True
    if formulas:
        literals = [entry if isinstance(entry, float) else np.nan for entry in entries]
        values = UNKNOWN if np.isnan(literals).all() else np.array([literals])
    else:
        values = np.expand_dims(np.array(entries, float).T, -2)
    return Column(values, EVERY_ROW, tuple(formulas.items()))


def _by_case(name: str, elements: Sequence[Element], shared: Column | None) -> Column:
    """A value on the element serves the cases that give none."""
    values = np.ascontiguousarray(np.array([element.by_case[name].values for element in elements]).T)
    rows = ~np.isnan(values)
    formulas: dict[s.Expr, Mask] = defaultdict(lambda: np.zeros(values.shape, bool))
    for row, series in enumerate(element.by_case[name] for element in elements):
        for case, entry in enumerate(series.entries if series.has_formulas else ()):
            if entry and isinstance(entry.value, s.Expr):
                formulas[entry.value][case, row] = rows[case, row] = True
    if shared is None:
        for row, series in enumerate(element.by_case[name] for element in elements):
            if series.has_gaps:
                rows[:, row] = [entry is not None for entry in series.entries]
        return Column(values, EVERY_ROW if rows.all() else rows, tuple(formulas.items()))
    inherited = [(formula, where & ~rows) for formula, where in shared.formulas]
    return Column(np.where(rows, values, shared.values), EVERY_ROW, (*inherited, *formulas.items()))
