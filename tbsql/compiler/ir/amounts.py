"""Amounts that stay open in a plan, so that the plan can serve again with other values.

An `Amount` acts like the number that it holds, and notes on its `Tape` whatever is done with it. Arithmetic gives
another amount. Anything else, such as `rate == 0` or `float(limit)`, gives an answer on which the plan may depend.
So the plan is right for any new values that give the same answers.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

Operation = Callable[..., Any]


@dataclass
class Tape:
    """`amounts` starts with those that were given. Each of the rest is the result of one of `sums`."""

    amounts: list[Amount] = field(default_factory=list)
    sums: dict[Hashable, tuple[Operation, Sequence[Amount | float], Amount]] = field(default_factory=dict)
    questions: dict[Hashable, tuple[Operation, Sequence[Amount | float], object]] = field(default_factory=dict)

    def open(self, number: float) -> Amount:
        self.amounts.append(Amount(self, len(self.amounts), number))
        return self.amounts[-1]

    def derive(self, operation: Operation, *operands: Amount | float) -> Amount:
        key = _key(operation, operands)
        if key not in self.sums:
            try:
                number = float(operation(*_numbers(operands)))
            except (ArithmeticError, ValueError):  # the plan now depends on these very values
                for operand in operands:
                    float(operand)
                raise
            self.sums[key] = operation, operands, self.open(number)
        return self.sums[key][2]

    def ask(self, operation: Operation, *operands: Amount | float) -> Any:
        return self.questions.setdefault(
            _key(operation, operands), (operation, operands, operation(*_numbers(operands)))
        )[2]

    def values(self) -> dict[str, float]:
        return {amount.name: amount.number for amount in self.amounts}

    def replay(self, given: Sequence[float]) -> dict[str, float] | None:
        """The value of every amount if these are given, or None if a question would then get another answer."""
        numbers = list(given)

        def redo(operation: Operation, operands: Sequence[Amount | float]) -> Any:
            return operation(*(numbers[one.place] if isinstance(one, Amount) else one for one in operands))

        try:
            for operation, operands, _ in self.sums.values():
                numbers.append(float(redo(operation, operands)))
            if any(redo(operation, operands) != answer for operation, operands, answer in self.questions.values()):
                return None
        except (ArithmeticError, ValueError):
            return None
        return {amount.name: number for amount, number in zip(self.amounts, numbers, strict=True)}


def _key(operation: Operation, operands: Sequence[Amount | float]) -> Hashable:
    return operation, *(one.name if isinstance(one, Amount) else one for one in operands)


def _numbers(operands: Sequence[Amount | float]) -> list[float]:
    return [one.number if isinstance(one, Amount) else one for one in operands]


def _deriving(operation: Operation) -> Operation:
    return lambda self, *others: self.tape.derive(operation, self, *others)


def _deriving_from_right(operation: Operation) -> Operation:
    return lambda self, other: self.tape.derive(operation, other, self)


def _asking(operation: Operation) -> Operation:
    return lambda self, *others: self.tape.ask(operation, self, *others)


class Amount:
    """Not a subclass of float, since `math` and `repr` would then read its number unnoticed."""

    def __init__(self, tape: Tape, place: int, number: float) -> None:
        self.tape, self.place, self.number = tape, place, number
        self.name = f"amount{place}"  # in SQL, where every other name of ours ends in _N

    __add__, __radd__ = _deriving(operator.add), _deriving_from_right(operator.add)
    __sub__, __rsub__ = _deriving(operator.sub), _deriving_from_right(operator.sub)
    __mul__, __rmul__ = _deriving(operator.mul), _deriving_from_right(operator.mul)
    __truediv__, __rtruediv__ = _deriving(operator.truediv), _deriving_from_right(operator.truediv)
    __mod__, __rpow__ = _deriving(operator.mod), _deriving_from_right(math.pow)
    __neg__, __abs__, __round__ = _deriving(operator.neg), _deriving(abs), _deriving(round)
    __floor__, __ceil__ = _deriving(math.floor), _deriving(math.ceil)

    __eq__, __ne__ = _asking(operator.eq), _asking(operator.ne)
    __lt__, __le__ = _asking(operator.lt), _asking(operator.le)
    __gt__, __ge__ = _asking(operator.gt), _asking(operator.ge)
    __bool__, __float__, __int__, __repr__ = _asking(bool), _asking(float), _asking(int), _asking(repr)
