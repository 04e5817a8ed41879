"""Errors that show only when values are put together: constraints, list lengths, and what formulas yield."""

from collections.abc import Iterator

import numpy as np

from compliance.engine.batch import Batch, cell
from compliance.engine.grouping import formulas_of, references
from compliance.engine.provenance import rows_of
from compliance.engine.relations import Relations
from compliance.errors import InputError, Problem
from compliance.language import syntax as s
from compliance.language.printing import value_text
from compliance.language.types import Mask
from compliance.project.model import Element
from compliance.project.values import faults


def impossible(batch: Batch, system: str) -> Iterator[tuple[Mask, tuple[str, ...], str, list[str]]]:
    """Each fault of a batch: its rows, the names to blame, the message, and the names whose values explain it."""
    for name, column in batch.columns.items():
        variable = batch.kind.variables[name]
        if variable.length or column.formulas:
            try:
                value = batch.value(name)
            except InputError as error:
                if error.problems[0].place:
                    raise
                yield column.rows, (error.problems[0].name or name,), error.problems[0].message, []
                return
            if column.formulas and variable.type.base == "number":
                for rows, why in faults(variable, value, system):
                    yield rows_of(np.asarray(rows)) & column.rows, (name,), f"{name} {why}", [name]
                yield rows_of(np.isinf(value)), (name,), f"{name} must be finite", [name]
    for constraint in batch.kind.constraints.values():
        if (broken := rows_of(batch.evaluate(constraint.holds) == 0)).any():
            names = dict.fromkeys(node.name for node in s.walk(constraint.holds) if isinstance(node, s.Name))
            yield broken, constraint.at, constraint.title.en.rstrip("."), list(names)


def explained(batch: Batch, message: str, names: list[str], case: int, row: int, system: str) -> str:
    figures = []
    for name in names:
        type_, value = batch.kind.variables[name].type, batch.value(name)
        if type_.base == "number" and not np.isnan(value := cell(value, case, row)).any():
            figures.append(f"{name} = {value_text(value, type_, type_.unit(system))}")
    return f"{message} ({', '.join(figures)})." if figures else message.rstrip(".") + "."


def batch_problems(batch: Batch, relations: Relations, system: str) -> Iterator[Problem]:
    for rows, blamed, message, names in impossible(batch, system):
        rows = np.broadcast_to(rows, (batch.n_cases, batch.size))
        for row in np.flatnonzero(rows.any(0)).tolist():
            element, case = relations.elements[batch.members[row]], int(rows[:, row].argmax())
            name, given = next(((n, g) for n in blamed if (g := element.source(n, case))), (blamed[0], None))
            text = explained(batch, message, names, case, row, system)
            yield Problem(text, given.place if given else element.place, element.id, name)
    for name, relation in batch.kind.relations.items():
        if relation.form == "siblings":
            for number in batch.members:
                relations.reached(number, name)
    for name, column in batch.columns.items():
        if column.formulas:
            for row, number in enumerate(batch.members):
                yield from _formula_problems(batch, row, relations.elements[number], name, relations)


def _formula_problems(batch: Batch, row: int, element: Element, name: str, relations: Relations) -> Iterator[Problem]:
    for formula in (formula for given_for, formula in formulas_of(element) if given_for == name):
        for message in _misses(batch, row, element, formula, relations):
            entries = (element.source(name, case) for case in range(len(element.cases)))
            place = next((given.place for given in entries if given and given.value is formula), element.place)
            yield Problem(message, place, element.id, name)


def _misses(batch: Batch, row: int, element: Element, formula: s.Expr, relations: Relations) -> Iterator[str]:
    """References that point at no one value."""
    for node in references(element.kind, formula):
        other = relations.elements[relations.index[element.variant, node.relation]]
        if other.kind.variables[node.name or ""].type.per_case and len(other.cases) > 1:
            yield f"{other.id}.{node.name} has a value for each of {len(other.cases)} cases. Refer to one that has not."
    for part in s.walk(formula):
        match part:
            case s.Index(s.Name() | s.Related() as source, s.Number(position)):
                items = cell(batch.evaluate(source), 0, row)
                if not np.isnan(items).all() and position not in range(1, len(items) + 1):
                    yield f"there is no item {position:g} in {source.name}. Its items are numbered 1 to {len(items)}."
