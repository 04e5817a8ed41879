"""The files that a project names."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from compliance.errors import InputError, Problem

_ROOTS: ContextVar[Sequence[Path] | None] = ContextVar("roots", default=None)


@contextmanager
def confined_to(folders: Sequence[Path]) -> Iterator[None]:
    """Inside, a project can link only to what lies in these folders."""
    token = _ROOTS.set([folder.resolve() for folder in folders])
    try:
        yield
    finally:
        _ROOTS.reset(token)


def linked(folder: Path, name: str) -> Path:
    """Backslashes count as separators, so that a project written on Windows opens anywhere."""
    place = getattr(name, "place", None)
    if "\0" in name or len(name.encode(errors="replace")) > 1000 or max(map(len, name.split("/"))) > 255:
        raise InputError(Problem("this is not a valid file name.", place))
    path = folder / name.strip().replace("\\", "/")
    if (roots := _ROOTS.get()) is not None:

        def inside(found: Path) -> bool:
            return any(found.is_relative_to(root) for root in roots)

        # The spelling is judged first, since merely resolving a network path would reach out to it.
        if not inside(Path(os.path.abspath(path))) or not all(inside(p.resolve()) for p in (path, *path.rglob("*"))):
            raise InputError(Problem(f'"{name}" lies outside the project\'s folder. Move it there.', place))
    return path
