"""An element as a drawing reads it: values in display units, and the same rules tried at other values."""

from dataclasses import replace
from typing import Any

import numpy as np

from compliance.engine.batch import Batch, Column, cell
from compliance.engine.grouping import columns_of
from compliance.engine.provenance import EVERY_ROW
from compliance.engine.result import Result
from compliance.language.parser import parse
from compliance.language.printing import number_text
from compliance.language.types import Array, type_named
from compliance.reports.book.formulas import unit_text


class Subject:
    def __init__(self, result: Result, number: int, system: str) -> None:
        self.result, self.number, self.system = result, number, system
        self.element = result.project.elements[number]
        self.batch = result.run.batch_of([number])

    def has(self, *names: str) -> bool:
        return all(name in self.element.kind.variables for name in names)

    def size(self, measure: str) -> float:
        return type_named(measure).unit(self.system).size

    def axis(self, name: str, measure: str) -> str:
        return f"{name} ({unit_text(type_named(measure).unit(self.system).text)})"

    def shown(self, value: float, measure: str) -> str:
        return f"{number_text(value / self.size(measure))} {unit_text(type_named(measure).unit(self.system).text)}"

    def value(self, name: str, case: int = 0) -> Any:
        """In N, mm and s. A set of results is a mapping."""
        found = self.batch.value(name)
        return (
            {key: cell(part, case, 0) for key, part in found.items()}
            if isinstance(found, dict)
            else cell(found, case, 0)
        )

    def by_case(self, name: str) -> Array:
        return np.broadcast_to(self.batch.value(name)[:, 0], len(self.element.cases))

    def formula(self, text: str) -> Array:
        return cell(self.batch.evaluate(self.result.project.rules.formula(self.element.kind, parse(text), {})), 0, 0)

    def governing(self, check: str) -> int:
        return int(self.batch.verdicts(check).governing[0][0]) if check in self.element.kind.checks else 0

    def sweep(self, name: str, **values: Array) -> Array:
        """`name` at each of some other values."""
        count = len(next(iter(values.values())))
        columns = columns_of([replace(self.element, by_case={})])
        columns |= {key: Column(column[None], EVERY_ROW) for key, column in values.items()}
        batch = Batch(self.element.kind, columns, [self.number] * count, 1, self.result.run.relations)
        return np.broadcast_to(batch.value(name)[0], count)
