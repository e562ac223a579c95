"""Formulas and conditions, parsed into trees."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from tbsql.errors import did_you_mean

MAX_DEPTH = 64
MAX_LENGTH = 100_000

_WEEKS = 365 / 12 / 7
PERIODS = {"m": 1.0, "y": 1 / 12, "q": 1 / 3, "w": _WEEKS, "d": 365 / 12, "l": _WEEKS * 5, "s": _WEEKS * 6}
PERIODS |= {f"{period}r": factor for period, factor in PERIODS.items()} | {"c": 1.0}
PERIOD_WORDS = {"m": "a month", "y": "a year", "q": "a quarter", "w": "a week", "d": "a day"}
PERIOD_WORDS |= dict.fromkeys("ls", "a working day")

# The least and the most arguments.
CALLS = dict.fromkeys(("abs", "sqrt", "exp", "ln", "log10", "floor", "ceiling"), (1, 1))
CALLS |= {"min": (2, 2), "max": (2, 2), "power": (2, 2), "log": (1, 2), "round": (1, 2), "if": (3, 3)}
STEP_CALLS = ("whole_steps", "started_steps")  # floor(a / b) and ceiling(a / b), whatever the last bits
CALLS |= dict.fromkeys(STEP_CALLS, (2, 2))

# A count of steps is whole if it is this near to a whole number: an amount, plus a share of the count.
STEP_SLACK, STEP_SLACK_SHARE = 1e-8, 1e-14

COMPARISONS = ("<", "<=", ">", ">=", "=", "!=")
_LEVELS = (("|",), ("&",), COMPARISONS, ("+", "-"), ("*", "/", "\\"), ("^",), ("<min>", "<max>"))
_PRECEDENCE = {operator: level for level, operators in enumerate(_LEVELS) for operator in operators}
_PREFIXES = ("+", "-", "!", "<abs>")
_SPELLINGS = {"&&": "&", "||": "|", "–": "-"}
_CLOSERS = {"(": ")", "{": "}"}
_SLIPS = {"==": "=", "<>": "!=", "=>": ">=", "=<": "<="}

NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[+-]?[0-9]+)?"
NAME = r"(?![0-9])[\w$]+"
FOOTNOTE = re.compile(r"#(?:0*([0-9]+)|([a-z]\w*))", re.IGNORECASE)  # or a period
_SIGNS = r"<min>|<max>|<abs>|==|<>|=>|=<(?!abs>)|[<>!]=|&&|\|\|"
_TOKEN = re.compile(rf"{NUMBER}%?|(?:{NAME}:)?{NAME}|#[0-9]+|#[a-z]\w*|{_SIGNS}|.")


class FormulaError(Exception):
    pass


@dataclass(frozen=True)
class Number:
    value: float
    period: str = ""


@dataclass(frozen=True)
class Name:
    name: str
    prefix: str = ""
    footnotes: tuple[str, ...] = ()
    period: str = ""

    def __str__(self) -> str:
        return (self.prefix and f"{self.prefix}:") + "#".join((self.name, *self.footnotes))


@dataclass(frozen=True)
class Apply:
    """A call, or a prefix operator."""

    function: str
    arguments: tuple["Formula", ...]


@dataclass(frozen=True)
class Chain:
    """Operators of one precedence, grouped from the left. Flat, so that a long sum is not a deep tree."""

    first: "Formula"
    rest: tuple[tuple[str, "Formula"], ...]


Formula = Number | Name | Apply | Chain


def squeeze(text: str) -> str:
    """Values ignore case and all white space."""
    return "".join(text.split()).lower()


@lru_cache(maxsize=20_000)
def parse(text: str, braces: bool = True) -> Formula:
    text = squeeze(text).removeprefix("=")
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"It is longer than the limit of {MAX_LENGTH:,} characters.")
    if not braces and "{" in text:
        raise FormulaError("Braces are allowed only in conditions. Use round brackets.")
    return _Parser(text).whole()


def footnotes_in(text: str) -> list[str]:
    """The numbers and names of the footnotes that a value uses, without parsing it."""
    return [number or name for number, name in FOOTNOTE.findall(text.lower()) if name not in PERIODS]


def names_in(formula: Formula) -> Iterator[Name]:
    if isinstance(formula, Name):
        yield formula
    for part in parts_of(formula):
        yield from names_in(part)


def parts_of(formula: Formula) -> tuple[Formula, ...]:
    if isinstance(formula, Chain):
        return (formula.first, *(operand for _, operand in formula.rest))
    return formula.arguments if isinstance(formula, Apply) else ()


def map_parts(formula: Formula, change: Callable[[Formula], Formula]) -> Formula:
    if isinstance(formula, Chain):
        return Chain(change(formula.first), tuple((operator, change(operand)) for operator, operand in formula.rest))
    if isinstance(formula, Apply):
        return Apply(formula.function, tuple(map(change, formula.arguments)))
    return formula


def map_names(formula: Formula, change: Callable[[Name], Formula]) -> Formula:
    if isinstance(formula, Name):
        return change(formula)
    return map_parts(formula, lambda part: map_names(part, change))


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens = [_SPELLINGS.get(token, token) for token in reversed(_TOKEN.findall(text))]
        self.depth = 0

    @property
    def next(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def whole(self) -> Formula:
        formula = self.expression()
        if self.tokens:
            raise self.unexpected("an operator")
        return formula

    def unexpected(self, wanted: str) -> FormulaError:
        if self.next in _SLIPS:
            return FormulaError(f"There is no operator {self.next}. Write {_SLIPS[self.next]}.")
        hint = " Write decimals with a point, and no thousands separator." if self.next == "," else ""
        return FormulaError(f"Expected {wanted}, but found {repr(self.next) if self.next else 'the end'}.{hint}")

    def expect(self, token: str) -> None:
        if self.next != token:
            raise self.unexpected(repr(token))
        self.tokens.pop()

    def expression(self, lowest: int = 0) -> Formula:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise FormulaError(f"It is nested deeper than the limit of {MAX_DEPTH}. Split it into several functions.")
        formula = self.prefixed()
        while (level := _PRECEDENCE.get(self.next, -1)) >= lowest:
            rest = []
            while _PRECEDENCE.get(self.next) == level:
                rest.append((self.tokens.pop(), self.expression(level + 1)))
            formula = Chain(formula, tuple(rest))
        self.depth -= 1
        return formula

    def prefixed(self) -> Formula:
        if self.next in _PREFIXES:
            return Apply(self.tokens.pop(), (self.suffixed(),))
        return self.suffixed()

    def suffixed(self) -> Formula:
        formula = self.atom()
        while len(self.next) > 1 and self.next[0] == "#":
            suffix = self.tokens.pop()[1:]
            is_period = suffix in PERIODS or (isinstance(formula, Number) and not suffix.isdigit())
            formula = _with_period(formula, suffix) if is_period else _footnoted(formula, suffix)
        return formula

    def atom(self) -> Formula:
        token = self.next
        if token in _CLOSERS:
            self.tokens.pop()
            formula = self.expression()
            self.expect(_CLOSERS[token])
            return formula
        if re.match(NUMBER, token):
            self.tokens.pop()
            return Number(float(token[:-1]) / 100 if token.endswith("%") else float(token))
        if not re.match(NAME, token):
            raise self.unexpected("a number or a name")
        self.tokens.pop()
        if self.next == "(":
            return self.call(token)
        prefix, _, name = token.rpartition(":")
        return Name(name, prefix)

    def call(self, function: str) -> Formula:
        if function not in CALLS:
            raise FormulaError(f"There is no function {function}(). {did_you_mean(function, CALLS)}".strip())
        arguments: list[Formula] = []
        while self.next == ("," if arguments else "("):
            self.tokens.pop()
            arguments.append(self.expression())
        self.expect(")")
        least, most = CALLS[function]
        if not least <= len(arguments) <= most:
            wanted = least if least == most else f"{least} or {most}"
            raise FormulaError(f"{function}() takes {wanted} argument(s), not {len(arguments)}.")
        return Apply(function, tuple(arguments))


def _footnoted(formula: Formula, number: str) -> Formula:
    if isinstance(formula, Number):
        raise FormulaError(f"A number cannot take the footnote #{number}.")
    return map_names(formula, lambda name: replace(name, footnotes=(*name.footnotes, number.lstrip("0") or "0")))


def _with_period(formula: Formula, period: str) -> Formula:
    if period not in PERIODS:
        raise FormulaError(f"There is no period #{period}. Use #m, #y, #q, #w, #d, #l, #s or #c.")
    if isinstance(formula, Number):
        return Number(formula.value * PERIODS.get(formula.period, 1), period)
    if isinstance(formula, Name):
        return replace(formula, period=period)
    if isinstance(formula, Apply) and formula.function in "+-" and isinstance(formula.arguments[0], Number):
        return Apply(formula.function, (_with_period(formula.arguments[0], period),))
    raise FormulaError(f"The period #{period} must follow a number, not a calculation.")
