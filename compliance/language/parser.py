"""Formula text to syntax tree, within limits."""

from functools import lru_cache

from compliance import limits
from compliance.errors import InputError
from compliance.language import syntax as s


@lru_cache(maxsize=8192)
def parse(text: str) -> s.Expr:
    """The tree of a formula. It is shared between callers, so binding copies it."""
    from compliance.language.grammar import tree_of  # Lark is slow to start, and a warm cache needs none of it

    if len(text) > limits.FORMULA_CHARACTERS:
        raise InputError(f"the formula is longer than {limits.FORMULA_CHARACTERS} characters. Split it into steps.")
    tree = tree_of(text)
    level = [tree]
    for _ in range(limits.FORMULA_DEPTH):
        if not (level := list({child: None for node in level for child in s.children(node)})):
            return tree
    raise InputError(f"the formula is nested more than {limits.FORMULA_DEPTH} levels deep. Split it into steps.")
