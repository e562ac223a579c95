"""Evaluates a formula's tree to a value, and to the rows on which that value is in doubt."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.values import FALSE, TRUE, ZERO, Value, constant
from tbsql.language.formulas import COMPARISONS, STEP_CALLS, STEP_SLACK, STEP_SLACK_SHARE, Apply, Formula, Name, Number

_BINARY: dict[str, Callable[[Value, Value], Value]] = {
    "+": ops.add,
    "-": ops.subtract,
    "*": ops.multiply,
    "^": lambda a, b: ops.apply("power", a, b),
    "<min>": ops.least,
    "<max>": ops.greatest,
}
_PREFIX_FUNCTIONS = {"-": "negative", "<abs>": "abs"}
_ROUNDS = {"whole_steps": "floor", "started_steps": "ceiling"}


@dataclass(frozen=True)
class Result:
    """The two doubts follow the short circuits of `if`, `&` and `|`."""

    value: Value
    divides_by_zero: Value = FALSE
    last_bit_decides: Value = FALSE  # a floor or ceiling of what is whole but for a rounding error

    @property
    def has_doubts(self) -> bool:
        return self.divides_by_zero is not FALSE or self.last_bit_decides is not FALSE

    def only_if(self, is_computed: Callable[[], Value]) -> "Result":
        where = is_computed() if self.has_doubts else TRUE
        return Result(self.value, ops.both(where, self.divides_by_zero), ops.both(where, self.last_bit_decides))


def _from(value: Value, *parts: Result) -> Result:
    """A value with the doubts of its parts."""
    return Result(
        value,
        ops.either(*(part.divides_by_zero for part in parts)),
        ops.either(*(part.last_bit_decides for part in parts)),
    )


class Evaluation:
    def __init__(self, operands: Mapping[Name, Value]) -> None:
        self.operands = operands
        self.digits: list[Value] = []  # asked of round(), which the caller checks

    def of(self, formula: Formula) -> Result:
        if isinstance(formula, Number):
            return Result(constant(formula.value))
        if isinstance(formula, Name):
            return Result(self.operands[formula])
        if isinstance(formula, Apply):
            return self._apply(formula.function, [self.of(argument) for argument in formula.arguments])
        result = self.of(formula.first)
        for operator, operand in formula.rest:
            result = _binary(operator, result, self.of(operand))
        return result

    def _apply(self, function: str, arguments: list[Result]) -> Result:
        values = [argument.value for argument in arguments]
        if function == "if":
            condition, then, otherwise = arguments
            taken = then.only_if(lambda: condition.value), otherwise.only_if(lambda: ops.negation(condition.value))
            return _from(ops.choose(*values), condition, *taken)
        if function in STEP_CALLS:
            count = _binary("/", *arguments)
            return _from(_whole(_ROUNDS[function], count.value), count)
        if function == "round" and len(values) == 2:
            self.digits.append(values[1])
        if function in "+!":
            return _from(ops.negation(values[0]) if function == "!" else values[0], *arguments)
        value = ops.apply(_PREFIX_FUNCTIONS.get(function, function), *values)
        if function in _ROUNDS.values():
            is_near = ops.compare("!=", value, _whole(function, values[0]), exact=True)
            return _from(value, *arguments, Result(value, last_bit_decides=is_near))
        return _from(value, *arguments)


def _whole(function: str, count: Value) -> Value:
    """The floor or the ceiling, where a count that is whole but for a rounding error stays whole."""
    slack = ops.add(constant(STEP_SLACK), ops.multiply(constant(STEP_SLACK_SHARE), ops.apply("abs", count)))
    if function == "floor":
        return ops.apply("floor", ops.add(count, slack))
    return ops.subtract(ZERO, ops.apply("floor", ops.subtract(slack, count)))  # ceiling would make 0 into -0


def _binary(operator: str, left: Result, right: Result) -> Result:
    a, b = left.value, right.value
    if operator == "&":
        return _from(ops.both(a, b), left, right.only_if(lambda: a))
    if operator == "|":
        return _from(ops.either(a, b), left, right.only_if(lambda: ops.negation(a)))
    if operator in "/\\":
        quotient = Result(ZERO if b is ZERO else ops.divide(a, b), divides_by_zero=ops.is_zero(b))
        return _from(quotient.value, left, right, quotient)
    return _from(ops.compare(operator, a, b) if operator in COMPARISONS else _BINARY[operator](a, b), left, right)
