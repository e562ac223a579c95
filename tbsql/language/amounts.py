"""An amount as it is typed: a number, perhaps with a period or a per cent sign, as in `12000#y` or `20%`."""

import re
from dataclasses import dataclass
from decimal import Decimal

from tbsql.language.formulas import NUMBER, PERIODS, squeeze

_AMOUNT = re.compile(rf"([-+]?{NUMBER})(%|#(?:{'|'.join(PERIODS)}))?")
_IN_FORMULA = re.compile(rf"(?<![\w.#$]){NUMBER}(?=#[mcyqwdls](?!\w))", re.IGNORECASE)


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


def has_money(formula: str) -> bool:
    """Only a period tells money from a rate or an age. The periods of rates, such as `#yr`, do not count."""
    return bool(_IN_FORMULA.search(formula))


def with_money_scaled(formula: str, factor: float) -> str:
    return _IN_FORMULA.sub(lambda number: f"{float(number[0]) * factor:.15g}", formula)
