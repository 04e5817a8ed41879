"""Types and dimensions of a bound formula, checked once, at load."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Protocol

from compliance.errors import InputError, suggestion
from compliance.language import syntax as s
from compliance.language.builtins import BUILTINS, CASE_AGGREGATES
from compliance.language.measures import dimension_named
from compliance.language.printing import formula_text
from compliance.language.types import ANY, BOOLEAN, PURE, Type
from compliance.language.units import NUMBER

STATUSES = ("not_applicable", "pass", "incomplete", "fail", "skipped")


class Context(Protocol):
    def type_of(self, node: s.Name | s.About | s.Related) -> Type:
        """The type of the variable or check that the node names."""

    def signature(self, node: s.Call | s.Lookup) -> tuple[Sequence[Type], Type]:
        """The argument types and the result of a kernel or a table."""


def check_type(expr: s.Expr, context: Context, local: Mapping[str, Type] | None = None) -> Type:
    """Give every node its type, or raise an InputError that quotes the part at fault."""
    if expr.type is ANY:
        expr.type = _infer(expr, context, local or {})
    return expr.type


def common(types: Sequence[Type], expr: s.Expr) -> Type:
    """The one type that all of them have, or fit."""
    known = [t for t in types if t.base != "any"] or [ANY]
    sized = [t for t in known if t.dimension is not None] or known
    for other in known:
        if other.base != sized[0].base or other.dimension not in (None, sized[0].dimension):
            raise _fault(expr, f"mixes {replace(sized[0], rank=0)} with {replace(other, rank=0)}")
    measure = next((t.measure for t in sized if t.measure), None)
    words = tuple(dict.fromkeys(word for t in known for word in t.words))
    return _spread(replace(sized[0], measure=measure, words=words), types)


def expect(expr: s.Expr, wanted: Type) -> None:
    """The expression must fit `wanted`. One value may stand for a list."""
    found = expr.type
    fits = found.base == "any" or (found.base == wanted.base and found.dimension in (None, wanted.dimension))
    if not fits or found.rank > wanted.rank:
        raise _fault(expr, f"is {found}, where {wanted} is expected")
    if wanted.words and (strangers := [word for word in found.words if word not in wanted.words]):
        raise _fault(expr, f'yields "{strangers[0]}", which is not allowed', suggestion(strangers[0], wanted.words))


def _fault(expr: s.Expr, what: str, advice: str = "") -> InputError:
    return InputError(f"`{formula_text(expr)}` {what}.{advice}")


def _spread(result: Type, parts: Sequence[Type]) -> Type:
    """Item by item and case by case, a result is as wide as its widest part."""
    return replace(result, rank=max((t.rank for t in parts), default=0), per_case=any(t.per_case for t in parts))


def _each_is(wanted: Type, *nodes: s.Expr) -> None:
    for node in nodes:
        expect(node, replace(wanted, rank=node.type.rank))


def _numeric(*nodes: s.Expr) -> None:
    for node in nodes:
        if node.type.base not in ("number", "any"):
            raise _fault(node, f"is {node.type}, where a number is expected")


def _item_of(node: s.Expr) -> Type:
    if not node.type.rank:
        raise _fault(node, "is not a list")
    return replace(node.type, rank=node.type.rank - 1)


def _infer(expr: s.Expr, context: Context, local: Mapping[str, Type]) -> Type:
    match expr:
        case s.Each(body, variable, source):
            check_type(source, context, local)
            inner = check_type(body, context, {**local, variable: _item_of(source)})
            return replace(inner, rank=inner.rank + 1, per_case=inner.per_case or source.type.per_case)
        case s.Find(variable, low, high, body):
            bracket = common([check_type(end, context, local) for end in (low, high)], expr)
            check_type(body, context, {**local, variable: bracket})
            _numeric(low, high, body)
            return _spread(bracket, [bracket, body.type])
    parts = [check_type(child, context, local) for child in s.children(expr)]
    match expr:
        case s.Number(value, _, unit):
            fits_all = not unit.text and abs(value) in (0, float("inf"))
            return Type("number", None if fits_all else unit.dimension, "angle" if unit.text == "deg" else None)
        case s.Truth():
            return BOOLEAN
        case s.Word(text):
            return Type("word", words=(text,))
        case s.Halt():
            return ANY
        case s.Local(name):
            return local[name]
        case s.Name():
            return context.type_of(expr)
        case s.About(question):
            answer = Type("word", words=STATUSES[:4]) if question == "status" else BOOLEAN
            return replace(answer, per_case=context.type_of(expr).per_case)
        case s.Related(_, name, aggregate):
            return _related(expr, aggregate, context.type_of(expr)) if name else PURE
        case s.Param() | s.Apply():
            return parts[-1]
        case s.Condition(test) | s.Unary("not", test):
            _each_is(BOOLEAN, test)
            return _spread(BOOLEAN, parts)
        case s.Unary(_, operand):
            _numeric(operand)
            return operand.type
        case s.Root(operand):
            _each_is(stress := Type("number", dimension_named("stress"), "stress"), operand)
            return _spread(stress, parts)
        case s.Binary():
            return _binary(expr)
        case s.Compare():
            return _comparison(expr)
        case s.Logic(_, terms):
            _each_is(BOOLEAN, *terms)
            return _spread(BOOLEAN, parts)
        case s.If(test):
            _each_is(BOOLEAN, test)
            if any(part.base == "record" for part in parts):
                raise _fault(expr, "chooses between sets of results", " Choose between their fields.")
            return _spread(common(parts[1:], expr), parts)
        case s.ListOf():
            inner = common(parts, expr)
            return replace(inner, rank=inner.rank + 1)
        case s.Index(source, position):
            _each_is(PURE, position)
            return _spread(_item_of(source), [_item_of(source), position.type])
        case s.Field(record, name):
            if name not in record.type.fields:
                raise _fault(record, f'has no result "{name}"', suggestion(name, record.type.fields, 30))
            return replace(record.type.fields[name], per_case=record.type.per_case)
        case s.Call(name) if name in CASE_AGGREGATES:
            return _over_cases(expr)
        case s.Call(name) if name in BUILTINS:
            return _builtin(expr, parts)
        case s.Call() | s.Lookup():
            return _declared(expr, context)
    raise AssertionError(f"unbound node {expr}")


def _related(expr: s.Related, aggregate: str | None, found: Type) -> Type:
    wanted = "boolean" if aggregate in ("any", "all") else "number"
    if found.base == "record" or (aggregate and (found.base != wanted or found.rank)):
        raise _fault(expr, f"cannot be taken of {found}")
    return found


def _binary(expr: s.Binary) -> Type:
    _numeric(expr.left, expr.right)
    left, right = parts = expr.left.type, expr.right.type
    if expr.op in "+-":
        return common(parts, expr)
    if expr.op == "^":
        _each_is(PURE, expr.right)
        if left.dimension in (None, NUMBER):
            return _spread(PURE, parts)
        if (power := _fraction(expr.right)) is None:
            raise _fault(expr, f"raises {left} to a power that is not a constant", " Divide it by a unit first.")
        return _spread(Type("number", (left.dimension or NUMBER) ** power), parts)
    if left.dimension is None or right.dimension is None:
        return _spread(Type("number"), parts)
    dimension = left.dimension * right.dimension if expr.op == "*" else left.dimension / right.dimension
    scaled = [t.measure for t in parts if t.dimension == dimension != NUMBER]
    return _spread(Type("number", dimension, scaled[0] if scaled else None), parts)


def _fraction(expr: s.Expr) -> Fraction | None:
    match expr:
        case s.Number(value) if abs(value) < 1000:
            return Fraction(value).limit_denominator(1000)
        case s.Param(_, argument):
            return _fraction(argument)
        case s.Unary("-", operand) if (inner := _fraction(operand)) is not None:
            return -inner
        case s.Binary("/", left, right) if (top := _fraction(left)) is not None and (bottom := _fraction(right)):
            return top / bottom
    return None


def _comparison(expr: s.Compare) -> Type:
    left = expr.left.type
    right = _item_of(expr.right) if expr.op == "in" else expr.right.type
    common([left, right], expr)
    if expr.op not in ("==", "!=", "in"):
        _numeric(expr.left, expr.right)
    elif left.base == "record":
        raise _fault(expr, "compares sets of results")
    for literal, other in ((expr.right, left), (expr.left, right))[: 1 if expr.op == "in" else 2]:
        for word in literal.items if isinstance(literal, s.ListOf) else [literal]:
            if isinstance(word, s.Word) and len(other.words) > 1 and word.text not in other.words:
                raise _fault(expr, f'tests for "{word.text}", which cannot occur', suggestion(word.text, other.words))
    return _spread(BOOLEAN, [left, right])


def _over_cases(expr: s.Call) -> Type:
    value, *chosen = expr.args
    _each_is(BOOLEAN, *chosen)
    if CASE_AGGREGATES[expr.name] in ("any", "all"):
        _each_is(BOOLEAN, value)
    else:
        _numeric(value)
    return replace(value.type, per_case=False)


def _declared(expr: s.Call | s.Lookup, context: Context) -> Type:
    wanted, result = context.signature(expr)
    args = expr.args if isinstance(expr, s.Call) else expr.keys
    for arg, type_ in zip(args, wanted, strict=True):
        if isinstance(expr, s.Lookup):
            _each_is(replace(type_, words=()), arg)
        else:
            expect(arg, type_)
    spread = _spread(result, [arg.type for arg in args])
    return spread if isinstance(expr, s.Lookup) else replace(spread, rank=result.rank)


def _builtin(expr: s.Call, parts: list[Type]) -> Type:
    first, typing = expr.args[0], BUILTINS[expr.name].typing
    if expr.name in ("min", "max") and len(parts) == 1:
        typing = "fold"
    if typing in ("alike", "pure", "angle", "fold", "tally") or expr.name in ("sqrt", "sign"):
        _numeric(*expr.args)
    match typing if typing != "own" else expr.name:
        case "alike":
            return common(parts, expr)
        case "pure":
            _each_is(PURE, first)
            return _spread(PURE, parts)
        case "angle":
            return _spread(Type("number", NUMBER, "angle"), [common(parts, expr)])
        case "fold":
            return _item_of(first)
        case "test":
            _each_is(BOOLEAN, first)
            return _spread(BOOLEAN, [_item_of(first)])
        case "tally":
            _each_is(PURE, *[first] * (expr.name == "product"))
            return _spread(PURE, [_item_of(first)])
        case "sqrt":
            return _spread(Type("number", first.type.dimension and first.type.dimension ** Fraction(1, 2)), parts)
        case "sign":
            return _spread(PURE, parts)
        case "holds":
            _each_is(BOOLEAN, first)
        case "count":
            _item_of(first)
            return PURE
        case "reshape":
            _item_of(first)
        case "transpose" if first.type.rank < 2:
            raise _fault(first, "is not a list of lists")
        case "join":
            joined = common(parts, expr)
            return replace(joined, rank=max(1, joined.rank))
        case "sequence":
            expect(first, PURE)
            if first.type.per_case:
                raise _fault(expr, "has a length that varies by case")
            return replace(PURE, rank=1)
    return first.type
