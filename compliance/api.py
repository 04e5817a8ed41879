"""The entry points of the public API."""

from collections.abc import Iterable, Mapping
from typing import Any

from compliance.engine.result import Result
from compliance.engine.rulebook import Rulebook
from compliance.library.library import open_library
from compliance.library.ruleset import ruleset
from compliance.project.model import Project
from compliance.project.reading import Codes, PathLike, read_project


def open_project(
    path_or_mapping: PathLike | Mapping[str, Any], codes: Codes = None, libraries: Iterable[PathLike] = ()
) -> Project:
    """Read a project without evaluating it. Errors in its values are raised when it is checked."""
    return read_project(path_or_mapping, codes, libraries)


def check(
    path_or_mapping: PathLike | Mapping[str, Any],
    codes: Codes = None,
    libraries: Iterable[PathLike] = (),
    only: str | Iterable[str] = (),
) -> Result:
    """Check a project. `codes` replaces the project's own, and `only` names the checks to keep.

    Raises InputError, with every error that the project has.
    """
    return Result(open_project(path_or_mapping, codes, libraries), [only] if isinstance(only, str) else list(only))


def load(codes: str | Iterable[str], libraries: Iterable[PathLike] = ()) -> Rulebook:
    """The rules of some codes, for evaluating arrays."""
    library = open_library(libraries)
    return Rulebook(ruleset(library, library.expand(codes)))
