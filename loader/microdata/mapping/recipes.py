"""A mapping's rules, tied to the columns that a survey has."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from tbsql.language import formulas
from tbsql.language.variables import FIXED, IDS, LINKS
from tbsql.loader.microdata.labels import Labels
from tbsql.loader.microdata.mapping.rules import PERIODS, Rule

_MOST_JOINED_LABELS = 3


class Term(NamedTuple):
    sign: str
    operand: str  # a column, or a number


@dataclass(frozen=True)
class Recipe:
    """What templates/mapping/columns.sql.j2 needs to make one column."""

    column: str
    rule: Rule
    terms: tuple[Term, ...] = ()
    sources: tuple[str, ...] = ()
    labels: Labels = field(default_factory=dict)  # of the first source
    money_factor: float = 1.0
    fallbacks: tuple[Recipe, ...] = ()  # the later alternatives whose sources exist too
    relative: int | None = None  # for a link that names a role: the role's number
    by_role: Mapping[int, Recipe] = field(default_factory=dict)  # what holds instead for the persons in a role
    passes_through: bool = False

    @property
    def parts(self) -> tuple[Recipe, ...]:
        return (self, *self.by_role.values())

    @property
    def alternatives(self) -> tuple[Recipe, ...]:
        return tuple(one for part in self.parts for one in (part, *part.fallbacks))

    @property
    def type(self) -> str:
        return "BIGINT" if self.column in IDS else "DOUBLE"

    @property
    def is_link(self) -> bool:
        return self.column in LINKS

    @property
    def is_coded(self) -> bool:
        """Its sources may be text."""
        return self.rule.renumber or self.rule.recode is not None

    @property
    def needs_results(self) -> list[str]:
        """The mapping's own columns without which it cannot be made."""
        if self.rule.is_family:
            return ["idhh", "idperson"] if self.column == "idpartner" else ["idhh", "idperson", "dgn"]
        if self.rule.to:
            return ["idhh", "dag"] if self.rule.to == "oldest" else ["idhh"]
        if self.rule.if_blank and self.rule.if_blank.formula:
            return [name.name for name in formulas.names_in(self.rule.if_blank.formula)]
        return ["idperson"] if self.is_link and self.rule.renumber else []

    @property
    def to_monthly(self) -> tuple[float, float]:
        """A factor and a divisor. The language's periods take its own factor, so that they agree to the last bit."""
        if self.rule.per in ("", "month"):
            return 1, 1
        if self.rule.per in formulas.PERIODS:
            return formulas.PERIODS[self.rule.per], 1
        return PERIODS.get(self.rule.per) or float(self.rule.per), 12

    @property
    def factor(self) -> float:
        return self.rule.times * (self.money_factor if self.rule.per else 1)

    @property
    def codes(self) -> Mapping[float | str, float]:
        """The result for each number or word. A value label stands for its code."""
        codes = {_code(code): value for code, value in (self.rule.recode or {}).items()}
        labels = {_code(str(code)): _code(label) for code, label in self.labels.items()}
        return {code: codes[label] for code, label in labels.items() if label in codes} | codes

    @property
    def made_labels(self) -> Labels:
        """The rule's own labels, and else what the source calls the same values."""
        rule = self.rule
        if self.column in IDS or rule.per or rule.times != 1 or self.by_role or len(self.terms) != 1:
            return rule.labels
        if rule.recode is None:
            return {**(self.labels if self.terms[0].sign == "+" else {}), **rule.labels}
        words: dict[float | str, list[str]] = {}
        for written, value in rule.recode.items():
            code = _code(written)
            if (word := written if isinstance(code, str) else self.labels.get(code)) and value != rule.other:
                words.setdefault(value, []).append(word)
        named = {value: ", ".join(names) for value, names in words.items() if len(names) <= _MOST_JOINED_LABELS}
        return {**({} if self.column in FIXED else named), **rule.labels}  # EUROMOD's own codes have names already

    def describe(self) -> str:
        if self.by_role:
            return ", ".join(part.describe() for part in self.by_role.values())
        return " ".join(word for term in self.terms for word in term).removeprefix("+ ") or self.rule.source


def unchanged(column: str, labels: Labels) -> Recipe:
    return Recipe(column, Rule(column), (Term("+", column),), (column,), labels, passes_through=True)


def constant(column: str, number: str) -> Recipe:
    return Recipe(column, Rule(number), (Term("+", number),))


def _code(text: str) -> float | str:
    text = " ".join(text.split()).lower()
    return float(text) if re.fullmatch(r"[-+]?[0-9]+(\.[0-9]*)?(e[-+]?[0-9]+)?", text) else text
