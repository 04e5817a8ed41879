"""The part of a trace that a reader needs: without the options that the project never used."""

from collections.abc import Collection

import numpy as np

from compliance.engine.trace import Step, Working


class Digest:
    """With `full`, nothing is left out."""

    def __init__(self, full: bool = False) -> None:
        self.full = full
        self._touched: dict[Step, bool] = {}

    def tests(self, step: Step) -> list[Working]:
        """A condition that only defaults decide is left out, unless it is why a check does not apply."""
        if self.full or (step.verdict and not step.working):
            return step.tests
        return [test for test in step.tests if any(map(self._is_touched, test.reads))]

    def reads(self, step: Step) -> list[Step]:
        if self.full:
            return step.reads
        reads = [read for working in step.working for read in working.reads]
        if _is_zero(step):
            reads = [read for read in reads if _is_zero(read)] or reads
        reads += [read for test in self.tests(step) for read in test.reads]
        return [read for read in dict.fromkeys(reads) if read.value is None or read.value.value.size]

    def _is_touched(self, step: Step) -> bool:
        """Whether it rests on something that the project gave, lacks, or should look at."""
        if step not in self._touched:
            marks = (step.given, step.origin == "missing", step.rule.notes, getattr(step.rule, "unconservative", False))
            self._touched[step] = any(marks) or any(map(self._is_touched, step.reads))
        return self._touched[step]


def _is_zero(step: Step) -> bool:
    return bool(step.value and step.value.type.base == "number" and not np.any(step.value.value))


def other_defaults(root: Step, shown: Collection[Step]) -> list[Step]:
    """The defaults that a trace used in the parts that were left out."""
    return [step for step in root.walk() if step.origin == "default" and step not in shown]
