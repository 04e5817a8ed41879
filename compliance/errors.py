"""What is wrong with the input, where, and how to mend it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple


class Place(NamedTuple):
    """A position in a text file, or a cell (`Sheet!B4`) of a workbook."""

    file: str
    line: int = 0
    column: int = 0
    cell: str = ""

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.cell or self.line, self.column) if part)


@dataclass(frozen=True, slots=True)
class Problem:
    """An error or a warning. `element` and `name` say which value it concerns, where there is one."""

    message: str
    place: Place | None = None
    element: str = ""
    name: str = ""

    def __str__(self) -> str:
        subject = ".".join(part for part in (self.element, self.name) if part)
        return ": ".join(str(part) for part in (self.place, subject, self.message) if part)


class InputError(Exception):
    """Bad input. `problems` holds everything that was found in one run."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(dict.fromkeys(p if isinstance(p, Problem) else Problem(p) for p in problems))
        super().__init__("\n".join(map(str, self.problems)))


class Problems(list[Problem]):
    """Gathers problems, so that all of them are reported together."""

    @contextmanager
    def at(self, place: Place | None = None, element: str = "", name: str = "") -> Iterator[None]:
        """Record an InputError raised inside, supplying the place and subject where it has none."""
        try:
            yield
        except InputError as error:
            self.record(error, place, element, name)

    def record(self, error: InputError, place: Place | None = None, element: str = "", name: str = "") -> None:
        self.extend(p if p.place else Problem(p.message, place, element, name) for p in error.problems)

    def raise_any(self) -> None:
        if self:
            raise InputError(*sorted(self, key=lambda p: (p.place.file, p.place.line) if p.place else ("", 0)))


def suggestion(word: str, choices: Iterable[str], list_up_to: int = 12) -> str:
    """A sentence to append to an error: the nearest choice, or all of them if they are few."""
    options = list(dict.fromkeys(choices))
    folded = word.lower().replace("_", "")
    near = [o for o in options if o.lower().replace("_", "") == folded] or get_close_matches(word, options, 1, 0.7)
    if near:
        return " Did you mean " + " or ".join(f'"{option}"' for option in near) + "?"
    return f" Expected one of: {', '.join(options)}." if 0 < len(options) <= list_up_to else ""
