"""The syntax tree. One tree is checked, evaluated, traced and printed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from compliance.language.measures import SYSTEMS
from compliance.language.types import ANY, Array, Type
from compliance.language.units import Unit
from compliance.language.wording import Phrase


@dataclass(eq=False)
class Expr:
    type: Type = field(default=ANY, kw_only=True, repr=False)  # set once, by the type check


@dataclass(eq=False)
class Number(Expr):
    value: float  # in N, mm and s
    digits: str
    unit: Unit


@dataclass(eq=False)
class Truth(Expr):
    value: bool


@dataclass(eq=False)
class Word(Expr):
    text: str


@dataclass(eq=False)
class Name(Expr):
    name: str


@dataclass(eq=False)
class Printed(Expr):
    """`{a | b | c}`. Binding keeps the one option that applies."""

    options: tuple[Expr, ...]

    def option(self, system: str) -> Expr:
        return self.options[min(SYSTEMS.index(system), len(self.options) - 1)]


@dataclass(eq=False)
class Unary(Expr):
    op: str  # - not
    operand: Expr


@dataclass(eq=False)
class Binary(Expr):
    op: str  # + - * / ^
    left: Expr
    right: Expr


@dataclass(eq=False)
class Compare(Expr):
    op: str  # < <= > >= == != in
    left: Expr
    right: Expr


@dataclass(eq=False)
class Logic(Expr):
    op: str  # and or
    terms: tuple[Expr, ...]


@dataclass(eq=False)
class If(Expr):
    test: Expr
    then: Expr
    otherwise: Expr


@dataclass(eq=False)
class Call(Expr):
    """After binding, a built-in function or a kernel."""

    name: str
    args: tuple[Expr, ...]


@dataclass(eq=False)
class ListOf(Expr):
    items: tuple[Expr, ...]


@dataclass(eq=False)
class Each(Expr):
    """`[body for variable in source]`"""

    body: Expr
    variable: str
    source: Expr


@dataclass(eq=False)
class Index(Expr):
    source: Expr
    position: Expr


@dataclass(eq=False)
class Field(Expr):
    record: Expr
    name: str


# The nodes below are made by binding, never by the parser.


@dataclass(eq=False)
class Local(Expr):
    """The variable of an `Each` or a `Find`."""

    name: str


@dataclass(eq=False)
class Find(Expr):
    """`find(variable, low, high, body)`: where the body crosses zero."""

    variable: str
    low: Expr
    high: Expr
    body: Expr


@dataclass(eq=False)
class Root(Expr):
    """The square root of a stress taken in `unit`, as a stress."""

    operand: Expr
    unit: Unit


@dataclass(eq=False)
class About(Expr):
    """A question about a name, not its value: `given(x)`, `passes(check)`, `applies(check)`, `status(check)`."""

    question: str
    name: str


@dataclass(eq=False)
class Related(Expr):
    """A value of other elements: `building.R`, `F1.Kec`, `sum(stories.weight)`. `count(stories)` has no name."""

    relation: str
    name: str | None
    aggregate: str | None = None


@dataclass(eq=False)
class Param(Expr):
    """An argument, as it stands in the body of a named function."""

    name: str
    argument: Expr


@dataclass(eq=False)
class Apply(Expr):
    """A named function, with its body made afresh for this call."""

    name: str
    args: tuple[Expr, ...]
    body: Expr


@dataclass(eq=False)
class Lookup(Expr):
    table: str
    keys: tuple[Expr, ...]
    column: str
    probe: bool = False  # has_entry(...)


@dataclass(eq=False)
class Halt(Expr):
    """No value: an input is missing, the formula does not reach this far, or the design fails outright."""

    cause: Literal["missing", "unknown", "fail"]
    message: Phrase


@dataclass(eq=False)
class Condition(Expr):
    """One condition of a check's `require`. An inequality between two magnitudes has a ratio."""

    test: Expr

    @property
    def sides(self) -> tuple[Expr, Expr] | None:
        """Demand and capacity."""
        test = self.test
        if not isinstance(test, Compare) or test.op not in ("<", "<=", ">", ">="):
            return None
        if any(isinstance(side, Number) and side.value == 0 for side in (test.left, test.right)):
            return None
        return (test.left, test.right) if "<" in test.op else (test.right, test.left)


# The nodes below are made by traces, to show a formula with its numbers put in.


@dataclass(eq=False)
class Figure(Expr):
    value: Array  # list axes only
    unit: Unit | None = None  # shown in this unit, whatever the display system


@dataclass(eq=False)
class Governs(Expr):
    term: Expr


def children(expr: Expr) -> Iterator[Expr]:
    for value in vars(expr).values():
        if isinstance(value, Expr):
            yield value
        elif isinstance(value, tuple):
            yield from value


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node once, although arguments are shared between a call and its body."""
    stack, seen = [expr], {expr}
    while stack:
        yield (node := stack.pop())
        fresh = [child for child in dict.fromkeys(children(node)) if child not in seen]
        seen.update(fresh)
        stack.extend(reversed(fresh))


def rebuilt(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """A copy of the node with `change` applied to its children."""
    changes: dict[str, Any] = {}
    for name, value in vars(expr).items():
        if isinstance(value, Expr):
            changes[name] = change(value)
        elif isinstance(value, tuple):
            changes[name] = tuple(map(change, value))
    return replace(expr, **changes)
