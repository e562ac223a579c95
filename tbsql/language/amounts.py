"""An amount as it is typed: a number, perhaps with a period or a per cent sign, as in `12000#y` or `20%`."""

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from tbsql.language.formulas import NUMBER, PERIODS, Apply, Chain, Formula, FormulaError, Number, parse, squeeze

_AMOUNT = re.compile(rf"([-+]?{NUMBER})(%|#(?:{'|'.join(PERIODS)}))?")
_WITH_PERIOD = re.compile(rf"(?<![\w.#$])({NUMBER})#({'|'.join(PERIODS)})(?!\w)", re.IGNORECASE)
_IN_FORMULA = re.compile(rf"(?<![\w.#$]){NUMBER}(?=#[mcyqwdls](?!\w))", re.IGNORECASE)
_OPERATORS: dict[str, Callable[[float, float], float]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow},
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "!=": operator.ne},
    **{"&": lambda a, b: bool(a and b), "|": lambda a, b: bool(a or b)},
}


@dataclass(frozen=True)
class Amount:
    number: Decimal  # as typed: the 20 of 20%
    suffix: str = ""

    @property
    def period(self) -> str:
        return self.suffix.strip("%")

    @property
    def value(self) -> float:
        """In its own period, with a percentage as a fraction."""
        return float(self.number / 100 if self.suffix == "%" else self.number)

    @property
    def monthly(self) -> float:
        """What a formula makes of it."""
        return self.value * PERIODS.get(self.period[1:], 1.0)

    def with_number(self, number: float) -> "Amount":
        """Fifteen digits leave out what floating point adds, so that 100 * 1.1 is written 110."""
        return Amount(Decimal(f"{number:.15g}"), self.suffix)

    def __str__(self) -> str:
        return f"{self.number:f}{self.suffix}"


def parse_amount(text: str) -> Amount | None:
    """None if the text is anything more than one finite amount."""
    found = _AMOUNT.fullmatch(squeeze(text))
    if not found or not abs(float(found[1])) < 1e300:
        return None
    return Amount(Decimal(found[1]) if float(found[1]) else Decimal(0), found[2] or "")


def worked_out(text: str) -> Amount | None:
    """The amount that arithmetic on numbers alone comes to, in the first period that it names."""
    if amount := parse_amount(text):
        return amount
    try:
        monthly = number_of(parse(text))
    except FormulaError:
        return None
    first = _AMOUNT.search(squeeze(text))
    period = re.search(r"#[a-z]+", squeeze(text))
    unit = Amount(Decimal(1), period[0] if period else (first and first[2]) or "")
    return None if monthly is None else unit.with_number(monthly / unit.monthly)


def number_of(formula: Formula) -> float | None:
    """None if the formula names anything, or uses more than signs, arithmetic, comparisons, & and |."""
    if isinstance(formula, Number):
        return formula.value * PERIODS.get(formula.period, 1.0)
    if isinstance(formula, Apply) and formula.function in ("+", "-"):
        return number_of(Chain(Number(0), ((formula.function, formula.arguments[0]),)))
    if not isinstance(formula, Chain):
        return None
    total = number_of(formula.first)
    for sign, operand in formula.rest:
        if total is None or sign not in _OPERATORS or (number := number_of(operand)) is None:
            return None
        try:
            total = float(_OPERATORS[sign](total, number))
        except (ArithmeticError, ValueError):
            return None
    return total if total is not None and math.isfinite(total) else None


def in_period(formula: str, months: int) -> str:
    """The same formula for a system whose bare numbers are of so many months, with no periods to mix them up with.

    A lone amount of another period keeps it, since it is indexed and rounded in that.
    """
    if months == 1 or ((amount := parse_amount(formula)) and PERIODS.get(amount.period[1:], 1) * months != 1):
        return formula
    return _WITH_PERIOD.sub(lambda found: f"{float(found[1]) * PERIODS[found[2].lower()] * months:.15g}", formula)


def has_money(formula: str) -> bool:
    """Only a period tells money from a rate or an age. The periods of rates, such as `#yr`, do not count."""
    return bool(_IN_FORMULA.search(formula))


def with_money_scaled(formula: str, factor: float) -> str:
    return _IN_FORMULA.sub(lambda number: f"{float(number[0]) * factor:.15g}", formula)
