"""Evaluates a formula's tree to a value, and to the rows on which it divides by zero."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.values import FALSE, ZERO, Value, constant
from tbsql.language.formulas import COMPARISONS, Apply, Formula, Name, Number

_BINARY: dict[str, Callable[[Value, Value], Value]] = {
    "+": ops.add,
    "-": ops.subtract,
    "*": ops.multiply,
    "^": lambda a, b: ops.apply("power", a, b),
    "<min>": ops.least,
    "<max>": ops.greatest,
}
_PREFIX_FUNCTIONS = {"-": "negative", "<abs>": "abs"}


@dataclass(frozen=True)
class Result:
    value: Value
    divides_by_zero: Value = FALSE  # follows the short circuits of `if`, `&` and `|`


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
            taken = ops.choose(condition.value, then.divides_by_zero, otherwise.divides_by_zero)
            return Result(ops.choose(*values), ops.either(condition.divides_by_zero, taken))
        if function == "round" and len(values) == 2:
            self.digits.append(values[1])
        fault = ops.either(*(argument.divides_by_zero for argument in arguments))
        if function in "+!":
            return Result(ops.negation(values[0]) if function == "!" else values[0], fault)
        return Result(ops.apply(_PREFIX_FUNCTIONS.get(function, function), *values), fault)


def _binary(operator: str, left: Result, right: Result) -> Result:
    a, b = left.value, right.value
    if operator in "&|":
        goes_on = FALSE if right.divides_by_zero is FALSE else ops.truth(a) if operator == "&" else ops.negation(a)
        fault = ops.either(left.divides_by_zero, ops.both(goes_on, right.divides_by_zero))
        return Result(ops.both(a, b) if operator == "&" else ops.either(a, b), fault)
    fault = ops.either(left.divides_by_zero, right.divides_by_zero)
    if operator in "/\\":
        return Result(ZERO if b is ZERO else ops.divide(a, b), ops.either(fault, ops.is_zero(b)))
    return Result(ops.compare(operator, a, b) if operator in COMPARISONS else _BINARY[operator](a, b), fault)
