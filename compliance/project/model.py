"""A project as read: values typed and converted, nothing evaluated."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from compliance.errors import Place, Problem, Problems
from compliance.language.syntax import Expr
from compliance.language.types import Array
from compliance.library.model import Kind
from compliance.library.ruleset import Ruleset

ONLY_CASE = "default"


@dataclass(frozen=True, slots=True)
class Given:
    """A value that the project gives: a number in N, mm and s (or the code of a word or a truth), a list of them,
    another element's id, or a formula."""

    value: float | tuple[float, ...] | str | Expr
    text: str
    place: Place
    from_defaults: bool = False


@dataclass(frozen=True, slots=True)
class Series:
    """One name over an element's cases. `entries` is read only for traces, errors and formulas, so it may be lazy."""

    values: Array  # NaN where the case gives no value, or a formula
    entries: Sequence[Given | None]
    has_formulas: bool = False


@dataclass(slots=True)
class Element:
    id: str
    kind: Kind
    place: Place
    given: dict[str, Given] = field(default_factory=dict)
    cases: Sequence[str] = (ONLY_CASE,)
    by_case: dict[str, Series] = field(default_factory=dict)
    skip: Mapping[str, str] = field(default_factory=dict)
    claims: Mapping[str, Given] = field(default_factory=dict)
    # Elements see only those of the same variant, so that many versions of a project can be evaluated as one.
    variant: int = 0

    def source(self, name: str, case: int = 0) -> Given | None:
        """What the project gives for a name in a case: the case's own value, or else the element's."""
        return (self.by_case[name].entries[case] if name in self.by_case else None) or self.given.get(name)


@dataclass
class Project:
    name: str
    rules: Ruleset
    units: str
    elements: list[Element]
    warnings: list[Problem] = field(default_factory=list)
    presets: tuple[str, ...] = ()  # as written under `codes`
    files: tuple[str, ...] = ()  # every input file that was read
    # Errors found in reading. The engine adds its own and raises them all, so that one run reports everything.
    problems: Problems = field(default_factory=Problems)
