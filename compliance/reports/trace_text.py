"""What `explain` prints: a tree from the verdict down to the line that each input came from."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from textwrap import wrap

import numpy as np

from compliance.engine.trace import Step, Working
from compliance.language import syntax as s
from compliance.language.printing import formula_text, value_text
from compliance.library.model import Variable
from compliance.reports.digest import Digest, other_defaults
from compliance.reports.lines import STATUS_STYLES, Line, line, ratio_text
from compliance.review.influence import Influence

_OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}
_WIDTH = 110  # a longer step goes on with its numbers on the next line


def trace_lines(step: Step, system: str, depth: int | None = None, full: bool = False) -> Iterator[Line]:
    tree = _Tree(system, depth, Digest(full))
    yield from tree.lines(step, "", "  ", step.element, 0)
    if defaults := other_defaults(step, tree.shown):
        values = (f"{tree.name(other, step.element)} = {tree.result(other)}" for other in defaults)
        yield from (line(f"  {text}", "dim") for text in wrap("other defaults used: " + ", ".join(values), _WIDTH))


def influence_lines(influences: list[Influence]) -> list[Line]:
    effects = ", ".join(f"{item.name} {item.elasticity:+.2f}%" for item in influences)
    return [line(f"  inputs with most effect on the ratio, for each 1% more: {effects}", "bold")] * bool(influences)


@dataclass
class _Tree:
    """A step that several others read is derived where it first appears."""

    system: str
    depth: int | None
    digest: Digest
    shown: set[Step] = field(default_factory=set)

    def lines(self, step: Step, first: str, rest: str, reader: str, level: int) -> Iterator[Line]:
        self.shown.add(step)
        name = self.name(step, reader if level else "")
        reads = [] if level == self.depth else [read for read in self.digest.reads(step) if read not in self.shown]
        self.shown.update(reads)
        head, *more = self._verdict(step, name) if step.verdict else self._derivation(step, name, len(first))
        margin = rest + ("│ " if reads else "  ") * bool(level)
        yield [(first, "dim"), *head]
        yield from ([(margin, "dim"), *pieces] for pieces in (*more, *self._asides(step)))
        for number, child in enumerate(reads, 1):
            branch, below = ("└ ", "  ") if number == len(reads) else ("├ ", "│ ")
            yield from self.lines(child, rest + branch, rest + below, step.element, level + 1)

    def result(self, step: Step) -> str:
        figure = step.value
        return value_text(figure.value, figure.type, figure.type.unit(self.system)) if figure else ""

    def _text(self, expr: s.Expr | None, digits: int = 4) -> str:
        return formula_text(expr, self.system, digits) if expr else ""

    def name(self, step: Step, reader: str) -> str:
        name = self._text(step.label) or step.rule.name
        return name if step.element == reader else f"{step.element}{' ' if step.origin == 'check' else '.'}{name}"

    def _verdict(self, step: Step, name: str) -> list[Line]:
        verdict = step.verdict
        assert verdict
        status = verdict.status.replace("_", " ").upper() + (f" {ratio_text(verdict.ratio)}" if verdict.ratio else "")
        head = [(f"{name}   ", "bold"), (status, STATUS_STYLES[verdict.status]), *self._source(step)]
        head.append(
            (
                f"   case {step.case}" * bool(step.case and verdict.element.by_case)
                + "   advisory" * verdict.check.advisory,
                "",
            )
        )
        lines = [head, line(str(step.rule.title), "dim"), *(line(self._test(working)) for working in step.working)]
        grounds = verdict.grounds
        weak = ", ".join(dict.fromkeys(c.clause for c in grounds.clauses if c.basis == verdict.basis))
        facts = {
            "missing": ", ".join(grounds.missing),
            "reason": "; ".join(map(str, verdict.reasons)),
            "rests on a method whose limits fail": ", ".join(grounds.failed_limits),
            "rests on a method whose limits are not all checked": ", ".join(grounds.unchecked_limits),
            f"weakest basis, {verdict.basis}": weak if verdict.basis != "source" else "",
        }
        return lines + [line(f"{label}: {fact}", "yellow") for label, fact in facts.items() if fact]

    def _test(self, working: Working) -> str:
        """A condition, then the same in numbers with the sign that is true."""
        formula, numbers = self._text(working.formula), working.numbers
        value = working.value.value if working.value else np.nan
        outcome = "unknown" if np.isnan(value).any() else "true" if np.all(value) else "false"
        match working.formula, numbers:
            case _, s.Figure() | s.Halt() | s.Truth() | s.Unary("not", s.Figure()):
                return f"{formula} is {outcome}"
            case s.Compare(_, subject), s.Compare(_, s.Figure() as word) if word.type.base == "word":
                return f"{self._text(subject)} is {self._text(word)}"
            case _, s.Compare(op, left, right) if op in _OPPOSITES and outcome != "unknown" and not np.ndim(value):
                digits = next((n for n in (4, 5, 6, 8) if self._text(left, n) != self._text(right, n)), 4)
                true = s.Compare(op if outcome == "true" else _OPPOSITES[op], left, right)
                return f"{formula}: {self._text(true, digits)}"
        return f"{formula}: {self._text(numbers)} is {outcome}"

    def _derivation(self, step: Step, name: str, indent: int) -> list[Line]:
        result = self.result(step)
        if step.origin in ("missing", "absent"):
            return [
                [
                    (f"{name} ", ""),
                    ("is missing" if step.origin == "missing" else "is not given", "yellow"),
                    (f"   {step.rule.title}", "dim"),
                    *self._source(step)[: bool(step.given)],
                ]
            ]
        parts = [self._text(part) for w in step.working for part in (w.formula, w.numbers, w.terms)]
        if any(isinstance(w.formula, s.Number) and not w.formula.value for w in step.working):
            parts = []
        if step.given and not step.working:
            parts = [step.given.text.strip()]
        parts = [part for part in dict.fromkeys([*parts, result]) if part and (part == result or part != f"'{result}'")]
        if len(parts) > 2 and indent + len(" = ".join([name, *parts])) > _WIDTH:
            more = [line(f"= {parts[1]}"), line("= " + " = ".join(parts[2:]))]
            return [[(f"{name} = {parts[0]}", ""), *self._source(step)], *more]
        return [[(" = ".join([name, *parts]), ""), *self._source(step)]]

    def _source(self, step: Step) -> Line:
        pieces: Line = []
        if step.origin in ("override", "default"):
            doubtful = isinstance(step.rule, Variable) and step.rule.unconservative
            mark = "overrides its formula" if step.origin == "override" else "default" + ", not conservative" * doubtful
            pieces.append((f"   [{mark}]", "yellow"))
        if given := step.given:
            where = f"{given.place.file}:{given.place.cell or given.place.line}".removesuffix(":0")
            pieces.append((f"   {where}" + " (defaults)" * given.from_defaults, "cyan"))
        if citation := step.citation:
            pieces.append((f"   {citation.code} {citation.clause} ({citation.basis})", "cyan"))
        return pieces

    def _asides(self, step: Step) -> Iterator[Line]:
        when = step.tests[:1] if getattr(step.rule, "when", None) else []
        tests = (("when " if test in when else "▸ branch: ") + self._test(test) for test in self.digest.tests(step))
        yield from (line(text, "dim") for text in dict.fromkeys(tests))
        if step.origin != "override":
            yield from (line(f"note: {note}", "dim") for note in step.rule.notes)
