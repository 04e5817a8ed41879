"""Word of what a long read is doing, for whoever listens."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def doing(text: str) -> None:
    if listen := listener.get():
        listen(text)
