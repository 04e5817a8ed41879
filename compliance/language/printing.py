"""Formulas and values as text. What is printed can be parsed again."""

import math
from dataclasses import dataclass

import numpy as np

from compliance.language import syntax as s
from compliance.language.types import Array, Type, word_of
from compliance.language.units import Unit

# How tightly each form binds. A number with a unit is bracketed only under a power.
BRANCH, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, QUANTITY, POWER, ATOM = range(11)
_LEVELS = {"or": OR, "and": AND, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠", "*": "×"}


def number_text(value: float, digits: int = 4) -> str:
    if not math.isfinite(value):
        return "?" if math.isnan(value) else "unlimited" if value > 0 else "not_permitted"
    if value == 0:
        return "0"
    power = math.floor(math.log10(abs(value)))
    if not -5 <= power < 7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{value:.{max(0, digits - 1 - power)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def value_text(value: Array | float, type_: Type, unit: Unit, digits: int = 4) -> str:
    """One element's value in one case: a number with its unit, a word, a truth or a list of them."""
    if isinstance(value, np.ndarray) and value.ndim:
        return "[" + ", ".join(value_text(item, type_, unit, digits) for item in value) + "]"
    number = float(value)
    if not math.isfinite(number):
        return number_text(number)
    if type_.base == "word":
        return word_of(number)
    if type_.base == "boolean":
        return "true" if number else "false"
    return f"{number_text(number / unit.size, digits)} {unit.text}".rstrip().replace(" 1/", " / 1 ")


def level(expr: s.Expr) -> int:
    match expr:
        case s.Condition(inner) | s.Governs(inner):
            return level(inner)
        case s.If():
            return BRANCH
        case s.Logic(op) | s.Binary(op):
            return _LEVELS[op]
        case s.Compare():
            return COMPARISON
        case s.Unary(op):
            return NOT if op == "not" else SIGN
        case s.Number(_, _, unit) if unit.text:
            return QUANTITY
        case s.Figure(value) if expr.type.base == "number" and not value.ndim:
            written = expr.type.unit("si").text
            return SUM if value < 0 or written.startswith("1/") else QUANTITY if written else ATOM
    return ATOM


def operand_levels(expr: s.Binary) -> tuple[int, int]:
    """The least level at which each operand stands without brackets."""
    own = _LEVELS[expr.op]
    return (ATOM, ATOM) if expr.op == "^" else (own, own + 1)


def formula_text(expr: s.Expr, system: str = "si", digits: int = 4) -> str:
    return _Printer(system, digits).text(expr)


@dataclass(frozen=True)
class _Printer:
    system: str
    digits: int

    def text(self, expr: s.Expr, least: int = BRANCH) -> str:
        text = self._bare(expr)
        return f"({text})" if level(expr) < least else text

    def _listed(self, items: tuple[s.Expr, ...]) -> str:
        return ", ".join(map(self.text, items))

    def _bare(self, expr: s.Expr) -> str:
        match expr:
            case s.Number(_, digits, unit):
                return f"{digits} {unit.text}".rstrip()
            case s.Figure(value, unit):
                return self._figure(value, expr.type, unit or expr.type.unit(self.system))
            case s.Truth(value):
                return "true" if value else "false"
            case s.Word(text):
                return f"'{text}'"
            case s.Name(name) | s.Local(name) | s.Param(name):
                return name
            case s.Printed(options):
                return "{" + " | ".join(map(self.text, options)) + "}"
            case s.Unary(op, operand):
                return f"not {self.text(operand, SUM)}" if op == "not" else f"-{self.text(operand, QUANTITY)}"
            case s.Binary(op, left, right):
                levels = operand_levels(expr)
                sign = op if op == "^" else f" {_SIGNS.get(op, op)} "
                return self.text(left, levels[0]) + sign + self.text(right, levels[1])
            case s.Compare(op, left, right):
                return f"{self.text(left, SUM)} {_SIGNS.get(op, op)} {self.text(right, SUM)}"
            case s.Logic(op, terms):
                return f" {op} ".join(self.text(term, NOT) for term in terms)
            case s.If(test, then, otherwise):
                return f"if {self.text(test, OR)} then {self.text(then, OR)} else {self.text(otherwise)}"
            case s.Call(name, args) | s.Apply(name, args):
                return f"{name}({self._listed(args)})"
            case s.Root(operand):
                return f"root({self.text(operand)})"
            case s.ListOf(items):
                return f"[{self._listed(items)}]"
            case s.Each(body, variable, source):
                return f"[{self.text(body)} for {variable} in {self.text(source, SUM)}]"
            case s.Find(variable, low, high, body):
                return f"find({variable}, {self._listed((low, high, body))})"
            case s.Index(source, position):
                return f"{self.text(source, ATOM)}[{self.text(position)}]"
            case s.Field(record, name):
                return f"{self.text(record, ATOM)}.{name}"
            case s.About(question, name):
                return f"{question}({name})"
            case s.Related(relation, name, aggregate):
                path = (relation if relation.isidentifier() else f"'{relation}'") + (f".{name}" if name else "")
                return f"{aggregate}({path})" if aggregate else path
            case s.Lookup(table, keys, column, probe):
                cell = f"{table}({self._listed(keys)}).{column}"
                return f"has_entry({cell})" if probe else cell
            case s.Halt(cause, message):
                return f"missing({message})" if cause == "missing" else f"{cause}('{message}')"
            case s.Condition(test):
                return self._bare(test)
            case s.Governs(term):
                return "▸" + self._bare(term)
        raise AssertionError(f"cannot print {expr}")

    def _figure(self, value: Array, type_: Type, unit: Unit) -> str:
        if value.ndim:
            return "[" + ", ".join(self._figure(np.asarray(item), type_, unit) for item in value) + "]"
        text = value_text(value, type_, unit, self.digits)
        return f"'{text}'" if type_.base == "word" and text != "?" else text
