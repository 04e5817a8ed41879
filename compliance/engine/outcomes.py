"""Verdicts, held as columns and handed out one by one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.engine.batch import Batch
from compliance.engine.grounds import Grounds, GroundsFinder
from compliance.engine.provenance import citation_rows
from compliance.engine.run import Run
from compliance.engine.verdicts import INCOMPLETE, SKIPPED
from compliance.errors import InputError, Problems
from compliance.language import syntax as s
from compliance.language.typecheck import STATUSES
from compliance.language.types import Array
from compliance.language.wording import Phrase
from compliance.library.model import Check, Citation
from compliance.library.schema import Basis
from compliance.project.model import Element

COVERAGE = "coverage"


@dataclass(frozen=True, slots=True)
class Verdict:
    """One check of one element, in its governing case."""

    element: Element
    check: Check
    status: str
    ratio: float | None
    case: str | None
    citation: Citation | None
    grounds: Grounds

    @property
    def basis(self) -> Basis | None:
        """The weakest among the clauses that decided the verdict."""
        return self.grounds.basis

    @property
    def reasons(self) -> tuple[Phrase, ...]:
        return (Phrase(self.element.skip[self.check.name]),) if self.status == "skipped" else self.grounds.reasons

    def to_dict(self) -> dict[str, Any]:
        citation, grounds = self.citation, self.grounds
        return {
            "id": self.check.name,
            "title": self.check.title.en,
            "status": self.status,
            "ratio": self.ratio,
            "case": self.case,
            "code": citation and citation.code,
            "clause": citation and citation.clause,
            "basis": self.basis,
            "clause_basis": citation and citation.basis,
            "advisory": self.check.advisory,
            "missing": list(grounds.missing),
            "reasons": [reason.en for reason in self.reasons],
            "assumed": list(grounds.assumed),
            "overridden": list(grounds.overridden),
            "failed_limits": list(grounds.failed_limits),
            "unchecked_limits": list(grounds.unchecked_limits),
        }


@dataclass(frozen=True)
class Outcome:
    """One check over one batch. Each array has an entry for each of the batch's elements."""

    batch: Batch
    check: Check
    status: NDArray[np.int8]
    ratio: Array
    case: NDArray[np.intp]
    citation: NDArray[np.intp]
    which_grounds: NDArray[np.intp]
    grounds: Sequence[Grounds]

    def verdict(self, element: Element, row: int) -> Verdict:
        status, ratio, check = STATUSES[self.status[row]], float(self.ratio[row]), self.check
        grounds = self.grounds[self.which_grounds[row]]
        if status != "incomplete" and grounds.missing:
            grounds = replace(grounds, missing=())
        citation = check.citations[self.citation[row]][1] if check.citations else None
        if status == "skipped":
            grounds = Grounds(clauses=(citation,) if citation else ())
        named = check.per_case and status in ("pass", "fail", "incomplete")
        case = element.cases[self.case[row]] if named else None
        return Verdict(element, check, status, ratio if np.isfinite(ratio) else None, case, citation, grounds)


def outcomes(run: Run, only: Sequence[str]) -> dict[Batch, list[Outcome]]:
    finder, problems, found = GroundsFinder(run), Problems(), {}
    for batch in run.batches:
        checks = [check for name, check in batch.kind.checks.items() if not only or name in only]
        try:
            with np.errstate(all="ignore"):
                found[batch] = _coverage(run, batch, only) + [_outcome(run, finder, batch, check) for check in checks]
        except InputError as error:
            problems += run.blame(batch, error)
        batch.release()
    problems.raise_any()
    return found


def _outcome(run: Run, finder: GroundsFinder, batch: Batch, check: Check) -> Outcome:
    verdicts, rows = batch.verdicts(check.name), np.arange(batch.size)
    case, status, ratio = verdicts.governing
    if any(skipped := [check.name in run.elements[number].skip for number in batch.members]):
        status, ratio = np.where(skipped, np.int8(SKIPPED), status), np.where(skipped, np.nan, ratio)
    citation = np.zeros(batch.size, np.intp)
    for index, (_, where) in enumerate(citation_rows(check, batch)):
        citation[np.broadcast_to(where, (batch.n_cases, batch.size))[case, rows]] = index
    return Outcome(batch, check, status, ratio, case, citation, *finder.of_batch(batch, verdicts.marks))


def _coverage(run: Run, batch: Batch, only: Sequence[str]) -> list[Outcome]:
    """An element that the listed codes do not cover is incomplete, whatever else is checked."""
    kind, rules = batch.kind, run.project.rules
    if kind.checks and not kind.unfilled:
        return []
    if only and COVERAGE not in only and not rules.names_under_any_code(kind.name, "checks") & set(only):
        return []
    listed = [code.id for code in rules.codes]
    others = ", ".join(code for code in rules.codes_covering(kind.name, kind.unfilled) if code not in listed)
    reason = Phrase(
        f"no listed code has the {' and '.join(kind.unfilled)} checks of {kind.name}".replace("the  checks", "checks")
        + (f"; add one of: {others}" if others else ""),
        f"هیچ‌یک از آیین‌نامه‌های پروژه {kind.name} را پوشش نمی‌دهد" + (f"؛ یکی را بیفزایید: {others}" if others else ""),
    )
    check = Check(
        name=COVERAGE,
        title=Phrase("Covered by a listed code", "پوشش با آیین‌نامه‌های پروژه"),
        place=run.elements[batch.members[0]].place,
        when=None,
        require=s.Condition(s.Halt("unknown", reason)),
        code="",
        advisory=False,
    )
    zeros = np.zeros(batch.size, np.intp)
    status, ratio = np.full(batch.size, INCOMPLETE, np.int8), np.full(batch.size, np.nan)
    return [Outcome(batch, check, status, ratio, zeros, zeros, zeros, [Grounds(reasons=(reason,))])]
