"""One column of a mapping, tied to the survey's columns, and its values for a batch of rows."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Problem, did_you_mean
from tbsql.loader.microdata.data import kind_of
from tbsql.loader.microdata.labels import Labels
from tbsql.loader.microdata.mapping.files import KEEP, PERIODS, Rule
from tbsql.loader.microdata.mapping.joins import Batch, key_of
from tbsql.loader.microdata.numbers import cells
from tbsql.loader.microdata.numbers.faults import SHOWN
from tbsql.loader.microdata.raw_cells import column_name

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")


class Term(NamedTuple):
    sign: str
    operand: str  # a column, or a number


@dataclass(frozen=True)
class Recipe:
    column: str
    rule: Rule
    terms: tuple[Term, ...]
    sources: tuple[str, ...]

    def describe(self) -> str:
        return " ".join(word for term in self.terms for word in term).removeprefix("+ ")

    def values(self, batch: Batch, labels: Labels, money_factor: float) -> cells.Column:
        """Null where a source is blank and the rule gives a blank no meaning."""
        values = self._sum(batch) if self.rule.recode is None else self._recoded(batch, labels)
        if self.rule.per and self.rule.per != "month":
            values = pc.divide(pc.multiply(values, float(PERIODS[self.rule.per])), 12.0)
        if (factor := self.rule.times * (money_factor if self.rule.per else 1)) != 1:
            values = pc.multiply(values, factor)
        for limit, nearest in ((self.rule.min, pc.max_element_wise), (self.rule.max, pc.min_element_wise)):
            if limit is not None:
                values = nearest(values, self._scalar(limit), skip_nulls=False)
        return values

    def _scalar(self, value: float | str | None) -> pa.Scalar:
        return pa.scalar(value).cast(kind_of(self.column))

    def _sum(self, batch: Batch) -> cells.Column:
        rows = len(next(iter(batch.values()))[0])
        total = pa.chunked_array([pa.repeat(self._scalar(0), rows)])
        for sign, operand in self.terms:
            values = self._operand(batch, operand) if operand in self.sources else self._scalar(operand)
            total = (pc.add_checked if sign == "+" else pc.subtract_checked)(total, values)
        return total

    def _operand(self, batch: Batch, source: str) -> cells.Column:
        values, bad = batch[source][1]
        if bad is not None and pc.any(bad).as_py():
            raise BadCells(source)
        values = self._without_missing(values.cast(kind_of(self.column), safe=False))
        return values if self.rule.blank is None else values.fill_null(self._scalar(self.rule.blank))

    def _without_missing(self, values: cells.Column) -> cells.Column:
        if not self.rule.missing:
            return values
        return pc.if_else(pc.is_in(values.cast(pa.float64(), safe=False), pa.array(self.rule.missing)), None, values)

    def _recoded(self, batch: Batch, labels: Labels) -> cells.Column:
        keys = key_of(batch, self.sources)
        found = pc.unique(keys)
        codes = {_code(code): value for code, value in (self.rule.recode or {}).items()}
        codes |= {
            _code(str(code)): codes[_code(label)] for code, label in labels.items() if _code(label) in codes
        } | codes
        results = {key: self._result(key, codes) for key in found.to_pylist()}
        if unknown := [key for key, result in results.items() if result is _UNKNOWN]:
            message = (
                f"{self.sources[0]} has values that the recode of {self.column} lacks: {', '.join(unknown[:SHOWN])}."
            )
            raise DataError(Problem("error", message, self.rule.position, hint="Add them, or say `other: NUMBER`."))
        written = [
            result if result is None or isinstance(result, str) else f"{result:.17g}" for result in results.values()
        ]
        return pc.take(pa.array(written, pa.string()).cast(kind_of(self.column)), pc.index_in(keys, found))

    def _result(self, key: str | None, codes: Mapping[float | str, float]) -> object:
        if key is None or _code(key) in self.rule.missing:
            return self.rule.blank
        if _code(key) in codes:
            return codes[_code(key)]
        if self.rule.other == KEEP:
            return key if isinstance(_code(key), float) else _UNKNOWN
        return _UNKNOWN if self.rule.other is None else self.rule.other


_UNKNOWN = object()


class BadCells(Exception):
    """A source column holds something other than numbers and blanks."""


def _code(text: str) -> float | str:
    text = " ".join(text.split()).casefold()
    return float(text) if re.fullmatch(r"[-+]?[0-9]+(\.[0-9]*)?(e[-+]?[0-9]+)?", text) else text


def choose_recipe(column: str, rules: Sequence[Rule], available: Collection[str]) -> Recipe | None:
    """Take the first alternative whose sources all exist. An optional column may have none."""
    absent: list[str] = []
    for rule in rules:
        for sum_ in [rule.source] if column_name(rule.source) in available else re.split(r"\s+or\s+", rule.source):
            terms = _terms(sum_, available)
            names = [term.operand for term in terms if term.operand in available or not _NUMBER.fullmatch(term.operand)]
            if all(name in available for name in names):
                return _checked(Recipe(column, rule, terms, tuple(dict.fromkeys(names))))
            absent += [name for name in names if name not in available]
    if not rules or rules[0].optional:
        return None
    hint = did_you_mean(absent[0], available)
    if re.search(r"[*/()]", absent[0]):
        hint = "`from` only adds and subtracts: use `times` or `per` to scale."
    message = f"{column} is made from {' or '.join(dict.fromkeys(absent))}, which the data lack."
    raise DataError(Problem("error", message, rules[0].position, hint=hint))


def _terms(text: str, available: Collection[str]) -> tuple[Term, ...]:
    text = column_name(text)
    if text in available:
        return (Term("+", text),)
    text = re.sub("[–−]", "-", text)  # as a word processor writes a minus
    parts = re.split(r"\s*([+-])\s*", text if text.startswith(("+", "-")) else f"+{text}")[1:]
    return tuple(map(Term, parts[::2], parts[1::2]))


def _checked(recipe: Recipe) -> Recipe:
    rule, fault = recipe.rule, ""
    if (rule.recode is not None or rule.renumber) and (len(recipe.terms), len(recipe.sources)) != (1, 1):
        fault = f"recode and renumber take one column, but {recipe.column} is made from {recipe.describe()}."
    elif kind_of(recipe.column) == pa.int64() and any(
        "." in term.operand for term in recipe.terms if term.operand not in recipe.sources
    ):
        fault = f"{recipe.column} is an id, so its values must be whole numbers."
    if fault:
        raise DataError(Problem("error", fault, rule.position))
    return recipe
