"""An expression as a person would write it: no needless brackets or suffixes, and names for the recurring idioms.

Each rewrite leaves DuckDB with the same operations on the same doubles, so no result changes by a bit.
"""

import re
from collections.abc import Callable
from functools import lru_cache

from tbsql.compiler.ir.values import REFERENCE, Value, current_graph
from tbsql.language.formulas import PERIODS

OR, AND, NOT, COMPARISON, SUM, PRODUCT, CAST, ATOM = range(1, 9)
_OPERATORS = {"OR": OR, "AND": AND, "NOT": NOT, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "::": CAST}
_OPERATORS |= dict.fromkeys(("=", "<>", "<", "<=", ">", ">=", "IS", "IN"), COMPARISON)
_DELIMITERS = ("", "(", ")", ",", "WHEN", "THEN", "ELSE", "END")

TOKEN = re.compile(r"""⟦o?\d+⟧|'(?:[^']|'')*'|"(?:[^"]|"")*"|\d[\d.]*(?:e[-+]?\d+)?|[\w$.]+|::|[<>=|/]+|\S""")
_NAME = re.compile(r'[\w$.]+|"[^"]*"')

_OPERAND = r"(⟦o?\d+⟧|\(-[\d.e+-]+\)|[\d.]+e[-+]?\d+)"
_TOLERANT = re.compile(rf"(?:^|(?<=ELSE ))(?:abs\()?{_OPERAND}(?: - {_OPERAND})?(\)?) ([<>]=?) -?1e-12(?=$| END)")
_COMPARISONS = {">=": "at_least", ">": "more_than", "<=": "at_most", "<": "less_than"}

_TWELFTH = repr(1 / 12) + "e0"
_WEEKS = {PERIODS["w"]: "(365 / 12 / 7)", PERIODS["l"]: "(365 / 12 / 7 * 5)", PERIODS["s"]: "(365 / 12 / 7 * 6)"}
_LONG_NUMBER = re.compile(r"(?<![\w.])\d+\.\d{9,}e0")
_SHORT_NUMBER = r"(?<![\w.])(?=[\d.]{1,15}e0)([\d.]+)e0"  # as a DECIMAL, it becomes the same double
_DOUBLE = r"«\d+»(?!::)"
_END = r"(?=$|[,)]| [A-Z])"
_START = r"(?:^|(?<=[(])|(?<=[,A-Z] ))"
_CALL = r"\b(?:greatest|least|coalesce|at_least|more_than|at_most|less_than|same_as)\("
# A number needs no e0 where the other operand is a double.
_BESIDE_A_DOUBLE = [
    re.compile(pattern.replace("#", _SHORT_NUMBER))
    for pattern in (
        rf"({_DOUBLE} [*/] )#(?!::)",
        rf"({_DOUBLE} [-+] )#(?!::| [*/])",
        rf"({_DOUBLE} (?:[<>]=?|=|<>) )#{_END}",
        rf"({_START})#(?= [-+*/] {_DOUBLE})",
        rf"({_CALL})#(?=, (?:least\()?{_DOUBLE})",
        rf"({_CALL}{_DOUBLE}[^(),]*, )#(?=\))",
        rf"(THEN {_DOUBLE}[^A-Z]* ELSE )#(?= END)",
        rf"(THEN )#(?= (?:ELSE|WHEN [^A-Z]* THEN) {_DOUBLE})",
    )
]


def spell(sql: str, text_of: Callable[[Value], str], other: Callable[[str], str], macros: bool) -> str:
    """Replace each reference by its value's name or expression. With `macros`, call those of the script's header."""
    values, sql = current_graph().values, _tidied(sql, macros)

    def replacement(match: re.Match[str]) -> str:
        value = values[int(match[2])]
        text = text_of(value)
        if match[1]:
            return other(text)
        if _NAME.fullmatch(text):
            return text
        inner = _binding(_tidied(value.sql, macros))
        left, right = TOKEN.findall(sql[: match.start()])[-2:], TOKEN.search(sql, match.end())
        return f"({text})" if _needs_brackets(inner, left, right[0] if right else "") else text

    return REFERENCE.sub(replacement, sql)


def number(sql: str, macros: bool) -> str:
    """A monthly amount such as 833.3333333333333 is shown as the yearly one that it came from."""

    def yearly(match: re.Match[str]) -> str:
        amount = round(float(match[0]) * 12, 4)
        is_yearly = macros and amount * (1 / 12) == float(match[0])
        return f"per_month({repr(amount).removesuffix('.0')})" if is_yearly else _WEEKS.get(float(match[0]), match[0])

    return _LONG_NUMBER.sub(yearly, sql.replace(_TWELFTH, "(1 / 12)"))


def _tidied(sql: str, macros: bool) -> str:
    if macros:
        sql = _TOLERANT.sub(_tolerant, sql)
        sql = re.sub(rf"^(⟦\d+⟧) \* {re.escape(_TWELFTH)}$", r"per_month(\1)", sql)
    return re.sub(r"(?<=[( ])\((-[\d.e]+)\)(?=[,)]| [A-Z])", r"\1", number(_plain_numbers(sql), macros))


def _tolerant(match: re.Match[str]) -> str:
    a, b, is_absolute, sign = match.groups()
    return f"{'same_as' if is_absolute else _COMPARISONS[sign]}({a}, {b or '0e0'})"


def _plain_numbers(sql: str) -> str:
    """The doubles are marked as «1» meanwhile, for the patterns to find."""
    values = current_graph().values
    sql = re.sub(r"⟦(\d+)⟧", lambda found: f"«{found[1]}»" if values[int(found[1])].type == "number" else found[0], sql)
    sql = re.sub(r"(?<=») - 0e0(?=\))", "", sql)
    for pattern in _BESIDE_A_DOUBLE:
        sql = pattern.sub(r"\1\2", sql)
    return sql.replace("«", "⟦").replace("»", "⟧")


@lru_cache(maxsize=4096)
def _binding(sql: str) -> int:
    """How tightly the expression holds together: the weakest of its operators outside all brackets."""
    depth, weakest = 0, CAST if sql.startswith("CASE") else ATOM
    for token in TOKEN.findall(sql):
        depth += (token in ("(", "[", "CASE")) - (token in (")", "]", "END"))
        is_operand = re.match(r"[\w⟦'\"$)\]]", token) and token not in _OPERATORS
        if depth == 0 and not is_operand:
            weakest = min(weakest, _OPERATORS.get(token, 0))
    return weakest


def _needs_brackets(inner: int, left: list[str], right: str) -> bool:
    before = left[-1] if left else ""
    is_prefix = before == "NOT" or (
        before == "-" and (len(left) < 2 or left[0] in (*_OPERATORS, "(", ",", "THEN", "ELSE"))
    )
    before_level = CAST - 1 if is_prefix else _level(before)
    after_level = _level(right)
    if inner == AND and OR in (before_level, after_level):  # SQL would manage without, but a reader might not
        return True
    # A sum of doubles depends on its order, so a + (b + c) keeps its brackets.
    fits_before = inner > before_level or inner == before_level <= AND
    fits_after = inner > after_level or (inner == after_level and inner not in (COMPARISON, CAST))
    return not (fits_before and fits_after)


def _level(token: str) -> int:
    return 0 if token in _DELIMITERS else _OPERATORS.get(token, CAST)
