"""Chooses, among a column's rules, those whose sources the survey has."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from tbsql.errors import DataError, Problem, did_you_mean
from tbsql.language.formulas import names_in
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.mapping.recipes import Recipe, Term
from tbsql.loader.microdata.mapping.rules import Columns, Rule, Rules
from tbsql.loader.microdata.mapping.survey import Survey
from tbsql.loader.microdata.raw_cells import column_name

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")


def choose_recipes(columns: Columns, rules: Rules, survey: Survey) -> dict[str, Recipe]:
    recipes, problems = {}, list[Problem]()
    for column, alternatives in columns.items():
        try:
            if column in LINKS and alternatives and (role := alternatives[0].source.lower()) in rules.roles:
                recipes[column] = Recipe(column, alternatives[0], relative=list(rules.roles).index(role))
            elif found := choose(column, alternatives, survey, has_roles=bool(rules.roles)):
                first, *others = (replace(recipe, money_factor=rules.money_factor) for recipe in found)
                is_own_id = column in ("idhh", "idperson") or first.rule.renumber
                fallbacks = () if is_own_id or not first.sources else (other for other in others if other.sources)
                recipes[column] = replace(first, fallbacks=tuple(fallbacks))
        except DataError as error:
            problems += error.problems
    if problems:
        raise DataError(problems)
    return recipes


def require_matching_links(recipes: Mapping[str, Recipe], columns: Collection[str]) -> None:
    """A link is renumbered as idperson is, from as many columns, unless it follows from `family`."""
    names = [name for name in ("idperson", *LINKS) if name in columns or name == "idperson"]
    linked = {name: recipes.get(name) for name in names if not (name in recipes and recipes[name].rule.is_family)}
    parts = {name: len(recipe.sources) if recipe and recipe.rule.renumber else 0 for name, recipe in linked.items()}
    if len(set(parts.values())) > 1:
        alike = " from as many columns" if max(parts.values()) > 1 else ""
        message = f"{', '.join(sorted(linked))} must all be renumbered{alike}, or the links would name other people."
        hint = "idperson need only differ within a household." if alike else ""
        raise DataError(message, recipes[max(parts, key=parts.__getitem__)].rule.position, hint)


def choose(column: str, rules: Sequence[Rule], survey: Survey, has_roles: bool = False) -> list[Recipe]:
    """The alternatives whose sources all exist. An optional column may have none."""
    found, absent = [], list[str]()
    for rule in rules:
        for terms, names in _readings(rule, survey.available, has_roles):
            absent += (lacking := [name for name in names if name not in survey.available])
            if not lacking:
                labels = survey.labels(names[0]) if names else {}
                found.append(_checked(Recipe(column, rule, terms, tuple(dict.fromkeys(names)), labels)))
    if found or not rules or rules[0].optional:
        return found
    hint = did_you_mean(absent[0], survey.available)
    if re.search(r"[*/()]", absent[0]):
        hint = "`from` only adds and subtracts: use `times` or `per` to scale, or write a `formula`."
    word = " and " if rules[0].formula or rules[0].parts else " or "
    message = f"{column} is made from {word.join(dict.fromkeys(absent))}, which the data lack."
    raise DataError(message, rules[0].position, hint)


def _readings(rule: Rule, available: Collection[str], has_roles: bool) -> Iterator[tuple[tuple[Term, ...], list[str]]]:
    """Each of a rule's alternatives, with the columns that it reads."""
    if rule.formula is not None:
        yield (), [name.name for name in names_in(rule.formula) if not (has_roles and name.name == "nth")]
    elif rule.parts:
        yield (), list(rule.parts)
    else:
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
    fault = ""
    if recipe.is_coded and not recipe.rule.parts and (len(recipe.terms), len(recipe.sources)) != (1, 1):
        fault = f"recode and renumber take one column, but {recipe.column} is made from {recipe.describe()}."
    elif recipe.column in IDS and any("." in term for _, term in recipe.terms if term not in recipe.sources):
        fault = f"{recipe.column} is an id, so its values must be whole numbers."
    if fault:
        raise DataError(fault, recipe.rule.position)
    return recipe
