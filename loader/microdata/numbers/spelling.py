"""The ways in which a number, or its absence, is written in a cell. The patterns suit both `re` and Arrow."""

import re

BLANKS = ("", "NA", "N/A", "n/a", "#N/A", "#NULL!", "NULL", "null", "None", "<NA>", "NaN", "nan", ".")
BLANK = r"(?i)^(|na|n/a|#n/a|#null!|null|none|<na>|-?nan|\.[a-z_]?)$"  # .a to .z and ._ are Stata's and SAS's

UNCALCULATED = "=formula"  # stands for a workbook's formula that has no value

EXPONENT = r"(?:[eE][-+]?[0-9]+)"
OTHER_MARK = {".": ",", ",": "."}
MARK_NAMES = {".": "point", ",": "comma"}


def number(sign: str) -> str:
    """Any number with this decimal sign. Thousands may be set apart by the other mark, a space or an apostrophe."""
    groups = "|".join(rf"(?:[{mark}][0-9]{{3}})+" for mark in f"{OTHER_MARK[sign]} '")
    plain = rf"(?:[0-9]+(?:[{sign}][0-9]*)?|[{sign}][0-9]+){EXPONENT}?"
    return rf"^[-+]?(?:{plain}|[1-9][0-9]{{0,2}}(?:{groups})(?:[{sign}][0-9]*)?)$"


def ambiguous(mark: str) -> str:
    """A number such as 1,234, whose mark may be a decimal sign or set thousands apart."""
    return rf"^[-+]?[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}$"


_NUMBER = re.compile(f"{number('.')}|{number(',')}")
_BLANK = re.compile(BLANK)


def is_number(cell: str) -> bool:
    return _NUMBER.match(cell.strip().strip('"').replace("−", "-")) is not None


def is_blank(cell: str) -> bool:
    return _BLANK.match(cell.strip().strip('"')) is not None
