"""The system in years/decade.yaml, and its law worked out apart, in exact fractions."""

import math
from fractions import Fraction
from pathlib import Path

SYSTEM = Path(__file__).parent / "years" / "decade.yaml"
YEARS = range(2024, 2031)
CPI = {2023: 97, 2024: 100, 2025: 104, 2026: 107, 2027: 109, 2028: 112, 2029: 114, 2030: 117}


def to_ten(amount):
    return 10 * math.floor(Fraction(amount) / 10 + Fraction(1, 2))


def wages(year):
    """The level of $f_wage, which is 1 in 2024."""
    return math.prod({2025: 1.05, 2026: 1.04}.get(one, 1.03) for one in range(2025, year + 1))


def rate(year):
    return 0.22 if year >= 2028 else 0.2


def allowance(year):
    return 12345 if year == 2024 else to_ten(Fraction(12345 * CPI[year], 100))


def benefit(year):
    return 333 if year == 2024 else 5 * math.ceil(Fraction(benefit(year - 1) * CPI[year - 1], 5 * CPI[year - 2]))


def bonus(year):
    return 7 if year in (2025, 2026) else 0
