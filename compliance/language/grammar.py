"""The grammar, and the syntax tree that it builds."""

import math
import re
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from compliance.errors import InputError
from compliance.language import syntax as s
from compliance.language.units import UNIT_PATTERN, unit

_SIGNS = {"≤": "<=", "≥": ">=", "≠": "!="}
_DIGITS = re.compile(r"[0-9.]+(?:[eE][-+]?[0-9]+)?")


def _binary(op: str) -> Any:
    return lambda _, left, right: s.Binary(op, left, right)


@v_args(inline=True)
class _Tree(Transformer[Token, s.Expr]):
    add, subtract, multiply, divide, exponent = map(_binary, "+-*/^")

    def number(self, token: str) -> s.Expr:
        digits = _DIGITS.findall(token)[0]
        written = unit(token[len(digits) :].strip())
        if not math.isfinite(value := float(digits) * written.size):
            raise InputError(f'"{token}" is too large a number.')
        return s.Number(value, digits, written)

    def word(self, token: str) -> s.Expr:
        return s.Word(token[1:-1])

    def true(self) -> s.Expr:
        return s.Truth(True)

    def false(self) -> s.Expr:
        return s.Truth(False)

    def name(self, token: str) -> s.Expr:
        return s.Name(str(token))

    def call(self, token: str, *args: s.Expr) -> s.Expr:
        return s.Call(str(token), args)

    def printed(self, *options: s.Expr) -> s.Expr:
        return s.Printed(options)

    def items(self, *items: s.Expr) -> s.Expr:
        return s.ListOf(items)

    def each(self, body: s.Expr, variable: str, source: s.Expr) -> s.Expr:
        return s.Each(body, str(variable), source)

    def index(self, source: s.Expr, position: s.Expr) -> s.Expr:
        return s.Index(source, position)

    def field(self, record: s.Expr, token: str) -> s.Expr:
        return s.Field(record, str(token))

    def negate(self, operand: s.Expr) -> s.Expr:
        return s.Unary("-", operand)

    def invert(self, operand: s.Expr) -> s.Expr:
        return s.Unary("not", operand)

    def member(self, left: s.Expr, right: s.Expr) -> s.Expr:
        return s.Compare("in", left, right)

    def stranger(self, left: s.Expr, right: s.Expr) -> s.Expr:
        return s.Unary("not", s.Compare("in", left, right))

    def comparison(self, *parts: Any) -> s.Expr:
        links = tuple(
            s.Compare(_SIGNS.get(parts[i], str(parts[i])), parts[i - 1], parts[i + 1]) for i in range(1, len(parts), 2)
        )
        return links[0] if len(links) == 1 else s.Logic("and", links)

    def both(self, *terms: s.Expr) -> s.Expr:
        return s.Logic("and", terms)

    def either(self, *terms: s.Expr) -> s.Expr:
        return s.Logic("or", terms)

    def branch(self, test: s.Expr, then: s.Expr, otherwise: s.Expr) -> s.Expr:
        return s.If(test, then, otherwise)


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    grammar = grammar.replace("@UNIT@", UNIT_PATTERN.replace("/", r"\/"))
    return Lark(grammar, parser="lalr", lexer="basic", transformer=_Tree(), maybe_placeholders=False)


def tree_of(text: str) -> s.Expr:
    try:
        tree: Any = _parser().parse(text)
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        where = "it ends too soon" if ended else f'it cannot be read from "{text[error.pos_in_stream or 0 :][:20]}"'
        advice = "Write numbers with their units, names and + - * / ^, as in `h - 3 cm`."
        raise InputError(f'"{text.strip()[:200]}" is not a formula: {where}. {advice}') from None
    return tree
