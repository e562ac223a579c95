"""Operators on values. Each folds constants, and otherwise renders its SQL."""

import math
import operator
from collections.abc import Callable, Iterable, Sequence

from tbsql.compiler.ir import templating
from tbsql.compiler.ir.values import FALSE, NOBODY, ONE, TRUE, ZERO, Type, Value, constant, current_graph, integer

TOLERANCE = 1e-12
_TERMS_AT_ONCE = 50  # a longer sum is split, as DuckDB limits the depth of an expression


def _sql(macro: str, type: Type, *args: object, may_be_nan: bool | None = None) -> Value:
    return templating.value(f"operators.{macro}", type, *args, may_be_nan=may_be_nan)


def number(value: Value) -> Value:
    if value.type == "number":
        return value
    if value.number is not None:
        return constant(value.number)
    made = _sql("to_number", "number", value)
    current_graph().known["cast", made] = value
    return made


def uncast(value: Value) -> Value:
    original: Value = current_graph().known.get(("cast", value), value)
    return original


def truth(value: Value) -> Value:
    value = uncast(value)
    if value.number is not None:
        return TRUE if value.number else FALSE
    if value.type == "flag":
        return value
    made = _sql("to_flag", "flag", value)
    if value.type == "number":
        current_graph().known["tested", made] = value
    return made


def to_id(value: Value) -> Value:
    value = uncast(value)
    if value.type == "id":
        return value
    if value.number is not None and abs(value.number) < 2**63:
        return integer(round(float(value.number)))
    return _sql("to_id", "id", value, may_be_nan=False)


def negation(flag: Value) -> Value:
    flag = truth(flag)
    if flag.number is not None:
        return FALSE if flag.number else TRUE
    tested = current_graph().known.get(("tested", flag))
    return _sql("is_zero", "flag", tested) if tested else _sql("negation", "flag", flag)


def both(*flags: Value) -> Value:
    return _connect("AND", TRUE, FALSE, flags)


def either(*flags: Value) -> Value:
    return _connect("OR", FALSE, TRUE, flags)


def _connect(word: str, neutral: Value, decisive: Value, flags: Iterable[Value]) -> Value:
    open_flags = [flag for flag in dict.fromkeys(map(truth, flags)) if flag is not neutral]
    if decisive in open_flags:
        return decisive
    return _sql("connect", "flag", word, open_flags) if open_flags else neutral


def choose(condition: Value, then: Value, otherwise: Value) -> Value:
    condition = truth(condition)
    if condition is TRUE or then is otherwise:
        return then
    if condition is FALSE:
        return otherwise
    then, otherwise = _alike(then, otherwise)
    if then.type == "flag" and otherwise is FALSE:
        return both(condition, then)
    return _sql("choose", then.type, condition, then, otherwise, may_be_nan=then.may_be_nan or otherwise.may_be_nan)


def _alike(a: Value, b: Value) -> tuple[Value, Value]:
    """Give two values one type: the narrower, if a constant on the other side allows it."""
    if a.type == b.type:
        return a, b
    for narrow, other in ((a, b), (b, a)):
        if narrow.type == "flag" and other.number in (0, 1):
            return truth(a), truth(b)
        if narrow.type == "id" and other.number is not None and abs(other.number) < 2**63 and other.number % 1 == 0:
            return to_id(a), to_id(b)
    return number(a), number(b)


def is_zero(value: Value) -> Value:
    return negation(value)


def compare(sign: str, a: Value, b: Value, exact: bool = False) -> Value:
    """Compare as the language does, within its tolerance, unless `exact`. Only `!=` holds for NaN."""
    if sign == "!=":
        return negation(compare("=", a, b, exact))
    if a is b and not a.may_be_nan:
        return TRUE if "=" in sign else FALSE
    if a.number is not None and b.number is not None:
        equal = a.number == b.number or (not exact and abs(a.number - b.number) <= TOLERANCE)
        holds = (
            "=" in sign if equal else sign[0] == ("<" if a.number < b.number else ">" if a.number > b.number else "")
        )
        return TRUE if holds else FALSE
    a, b = _alike(uncast(a), uncast(b))
    if a.type == "flag" and sign == "=" and b.number is not None:
        return a if b.number else negation(a)
    return _sql("compare", "flag", sign, a, b, exact or a.type != "number")


def add(a: Value, b: Value) -> Value:
    return b if a is ZERO else a if b is ZERO else _arithmetic("+", operator.add, a, b)


def subtract(a: Value, b: Value) -> Value:
    return a if b is ZERO else _arithmetic("-", operator.sub, a, b)


def multiply(a: Value, b: Value) -> Value:
    if ZERO in (a, b) and not (a.may_be_nan or b.may_be_nan):
        return ZERO
    return b if a is ONE else a if b is ONE else _arithmetic("*", operator.mul, a, b)


def divide(a: Value, b: Value) -> Value:
    """The caller deals with a divisor of 0."""
    return a if b is ONE else _arithmetic("/", operator.truediv, a, b)


def _arithmetic(sign: str, fold: Callable[[float, float], float], a: Value, b: Value) -> Value:
    return _folded(fold, a, b) or _sql(
        "arithmetic", "number", sign, number(a), number(b), may_be_nan=a.may_be_nan or b.may_be_nan
    )


def weighted_sum(terms: Sequence[tuple[float, Value]]) -> Value:
    terms = [(factor, number(value)) for factor, value in terms if value is not ZERO]
    if all(value.number is not None for _, value in terms):
        return constant(sum(factor * (value.number or 0) for factor, value in terms))
    total: list[tuple[Value, Value]] = []
    for start in range(0, len(terms), _TERMS_AT_ONCE):
        part = [(constant(factor), value) for factor, value in terms[start : start + _TERMS_AT_ONCE]]
        total = [(ONE, _sql("weighted_sum", "number", total + part))]
    return total[0][1]


def least(a: Value, b: Value) -> Value:
    return apply("min", a, b)


def greatest(a: Value, b: Value) -> Value:
    return apply("max", a, b)


_FOLDS: dict[str, Callable[..., float]] = {
    "min": lambda a, b: b if b != b else min(a, b),
    "max": lambda a, b: b if b != b else max(a, b),
    "negative": operator.neg,
    "abs": abs,
    "floor": math.floor,
    "ceiling": math.ceil,
    "round": lambda x, digits=0: round(x * 10**digits) / 10**digits,
    "power": math.pow,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "log": lambda x, base=10: math.log(x) / math.log(base),
}
_MAY_FAIL = ("power", "sqrt", "exp", "ln", "log10", "log")


def apply(function: str, *args: Value) -> Value:
    may_be_nan = function in _MAY_FAIL or any(arg.may_be_nan for arg in args)
    return _folded(_FOLDS[function], *args) or _sql(
        "apply", "number", function, *map(number, args), may_be_nan=may_be_nan
    )


def _folded(fold: Callable[..., float], *args: Value) -> Value | None:
    """What Python refuses, such as ln(0), is left to SQL, which follows IEEE."""
    if any(arg.number is None for arg in args):
        return None
    try:
        return constant(fold(*(number(arg).number for arg in args)))
    except (ArithmeticError, ValueError):
        return None


def is_nan(value: Value) -> Value:
    if value.number is not None:
        return TRUE if value.may_be_nan and math.isnan(value.number) else FALSE
    return _sql("is_nan", "flag", number(value)) if value.may_be_nan else FALSE


def is_infinite(value: Value) -> Value:
    if value.number is not None:
        return TRUE if value.may_be_nan and math.isinf(value.number) else FALSE
    return _sql("is_infinite", "flag", number(value)) if value.may_be_nan else FALSE


def finite_or_zero(value: Value) -> Value:
    if value.number is not None:
        return value if not value.may_be_nan or math.isfinite(value.number) else ZERO
    return _sql("finite_or_zero", "number", number(value), may_be_nan=False) if value.may_be_nan else value


def first_known(*values: Value) -> Value:
    """The first that is not NULL."""
    return values[0] if len(values) == 1 else _sql("first_known", values[-1].type, values, may_be_nan=True)


def offset(a: Value, sign: str, b: Value) -> Value:
    """Add or subtract ids, or row numbers, without going through a double."""
    return _sql("arithmetic", "id", sign, to_id(a), to_id(b))


def only_if(condition: Value, value: Value) -> Value:
    """The value, or NULL."""
    if condition is FALSE:
        return NOBODY if value.type == "id" else _sql("no_number", "number", may_be_nan=True)
    return value if condition is TRUE else _sql("only_if", value.type, condition, value, may_be_nan=True)


def nan_if_null(value: Value) -> Value:
    """An id stays NULL, which its comparisons allow for."""
    return value if value.type == "id" else _sql("to_number", "number", value, may_be_nan=True)
