"""A mapping's rules, tied to the columns that a survey has."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from tbsql.errors import DataError, Problem, did_you_mean
from tbsql.language.formulas import names_in
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.labels import Labels
from tbsql.loader.microdata.mapping.rules import PERIODS, Columns, Rule, Rules
from tbsql.loader.microdata.mapping.survey import Survey
from tbsql.loader.microdata.raw_cells import column_name

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")


class Term(NamedTuple):
    sign: str
    operand: str  # a column, or a number


@dataclass(frozen=True)
class Recipe:
    """What templates/mapping/columns.sql.j2 needs to make one column."""

    column: str
    rule: Rule
    terms: tuple[Term, ...]
    sources: tuple[str, ...]
    labels: Labels | None = None  # of the first source
    money_factor: float = 1.0
    relative: int | None = None  # for a link that names a role: the role's number
    by_role: Mapping[int, Recipe] = field(default_factory=dict)  # what holds instead for the persons in a role

    @property
    def parts(self) -> tuple[Recipe, ...]:
        return (self, *self.by_role.values())

    @property
    def type(self) -> str:
        return "BIGINT" if self.column in IDS else "DOUBLE"

    @property
    def is_link(self) -> bool:
        return self.column in LINKS

    @property
    def times_a_year(self) -> float:
        return PERIODS[self.rule.per or "month"]

    @property
    def factor(self) -> float:
        return self.rule.times * (self.money_factor if self.rule.per else 1)

    @property
    def codes(self) -> Mapping[float | str, float]:
        """The result for each number or word. A value label stands for its code."""
        codes = {_code(code): value for code, value in (self.rule.recode or {}).items()}
        labels = {_code(str(code)): _code(label) for code, label in (self.labels or {}).items()}
        return {code: codes[label] for code, label in labels.items() if label in codes} | codes

    @property
    def made_labels(self) -> Labels:
        """The rule's own labels, or the source's where its codes stay as they are."""
        rule = self.rule
        is_copy = len(self.terms) == 1 and self.terms[0].sign == "+" and rule.recode is None and not rule.renumber
        keeps_codes = is_copy and not (rule.per or rule.times != 1 or self.by_role)
        return {**((self.labels or {}) if keeps_codes else {}), **rule.labels}

    def describe(self) -> str:
        if self.by_role:
            return ", ".join(part.describe() for part in self.by_role.values())
        return " ".join(word for term in self.terms for word in term).removeprefix("+ ") or self.rule.source


def unchanged(column: str, labels: Labels | None = None) -> Recipe:
    return Recipe(column, Rule(column), (Term("+", column),), (column,), labels)


def constant(column: str, number: str) -> Recipe:
    return Recipe(column, Rule(number), (Term("+", number),), ())


def _code(text: str) -> float | str:
    text = " ".join(text.split()).lower()
    return float(text) if re.fullmatch(r"[-+]?[0-9]+(\.[0-9]*)?(e[-+]?[0-9]+)?", text) else text


def choose_recipes(columns: Columns, rules: Rules, survey: Survey) -> dict[str, Recipe]:
    recipes, problems = {}, list[Problem]()
    for column, alternatives in columns.items():
        try:
            if column in LINKS and alternatives and (role := alternatives[0].source.lower()) in rules.roles:
                recipes[column] = Recipe(column, alternatives[0], (), (), relative=list(rules.roles).index(role))
            elif recipe := choose(column, alternatives, survey.available, has_roles=bool(rules.roles)):
                labels = survey.labels(recipe.sources[0]) if recipe.sources else None
                recipes[column] = replace(recipe, labels=labels, money_factor=rules.money_factor)
        except DataError as error:
            problems += error.problems
    renumbered = {column for column, recipe in recipes.items() if recipe.rule.renumber}
    linked = {"idperson", *(link for link in LINKS if link in recipes or link in survey.owners)}
    if renumbered & linked and not renumbered >= linked:
        message = f"{', '.join(sorted(linked))} must all be renumbered, or the links would name other people."
        problems.append(Problem("error", message, recipes[min(renumbered & linked)].rule.position))
    if problems:
        raise DataError(problems)
    return recipes


def choose(column: str, rules: Sequence[Rule], available: Collection[str], has_roles: bool = False) -> Recipe | None:
    """Take the first alternative whose sources all exist. An optional column may have none."""
    absent: list[str] = []
    for rule in rules:
        for terms, names in _readings(rule, available, has_roles):
            if all(name in available for name in names):
                return _checked(Recipe(column, rule, terms, tuple(dict.fromkeys(names))))
            absent += [name for name in names if name not in available]
    if not rules or rules[0].optional:
        return None
    hint = did_you_mean(absent[0], available)
    if re.search(r"[*/()]", absent[0]):
        hint = "`from` only adds and subtracts: use `times` or `per` to scale, or write a `formula`."
    message = f"{column} is made from {' or '.join(dict.fromkeys(absent))}, which the data lack."
    raise DataError(Problem("error", message, rules[0].position, hint=hint))


def _readings(rule: Rule, available: Collection[str], has_roles: bool) -> Iterator[tuple[tuple[Term, ...], list[str]]]:
    """Each of a rule's alternatives, with the columns that it reads."""
    if rule.formula is not None:
        yield (), [name.name for name in names_in(rule.formula) if not (has_roles and name.name == "nth")]
        return
    for text in [rule.source] if column_name(rule.source) in available else re.split(r"\s+or\s+", rule.source):
        terms = _terms(text, available)
        yield terms, [operand for _, operand in terms if operand in available or not _NUMBER.fullmatch(operand)]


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
    elif recipe.column in IDS and any(
        "." in term.operand for term in recipe.terms if term.operand not in recipe.sources
    ):
        fault = f"{recipe.column} is an id, so its values must be whole numbers."
    if fault:
        raise DataError(Problem("error", fault, rule.position))
    return recipe
