"""Arithmetic on plain numbers, as in `(30000 * 12%)#y`.

This is not the policy language on purpose: a test's expected value must not pass through the code that it tests.
"""

import ast
import math
import operator
import re
from collections.abc import Callable

from tbsql.loader.yaml_files.nodes import Node, Reader

WEEKS_A_MONTH = 365 / 12 / 7

_SUFFIXES = {"percent": 0.01, "m": 1, "y": 1 / 12, "q": 1 / 3, "w": WEEKS_A_MONTH, "d": 365 / 12}
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_CALLS: dict[str, Callable[[list[float]], float]] = {"min": min, "max": max}
_HINT = "Use numbers with a decimal point and no thousands separator, + - * / ^ %, min, max and periods such as #y."


def read_amount(reader: Reader, node: Node, what: str) -> float:
    text = reader.text(node, what, "0")
    try:
        return calculate(text)
    except ValueError:
        reader.error(node, f"{what} is `{text}`, which does not work out to a number.", _HINT)
        return 0.0


def calculate(text: str) -> float:
    """Raise ValueError for anything but arithmetic with a finite result."""
    # A suffix becomes an attribute, which binds as tightly as it should.
    python = re.sub(r"[−–]", "-", " ".join(text.lower().split())).replace("^", "**").replace("%", "#percent")
    python = re.sub(r"(?<![\w.])0+(?=\d)", "", python.replace("#", " ."))
    try:
        value = _value(ast.parse(python, mode="eval").body)
    except (SyntaxError, ArithmeticError, RecursionError, MemoryError) as error:
        raise ValueError(text) from error
    if not math.isfinite(value):
        raise ValueError(text)
    return value


def _value(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
            return -_value(operand) if isinstance(sign, ast.USub) else _value(operand)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(left), _value(right))
        case ast.Attribute(value=amount, attr=suffix) if suffix in _SUFFIXES:
            return _value(amount) * _SUFFIXES[suffix]
        case ast.Call(func=ast.Name(id=name), args=[_, _, *_] as values, keywords=[]) if name in _CALLS:
            return _CALLS[name]([_value(value) for value in values])
    raise ValueError(ast.dump(node))
