"""Data with a row for each unit, such as a tax return, which a mapping's `persons` turn into a row for each person."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tbsql.errors import DataError, Position, Problem, did_you_mean
from tbsql.loader.microdata.mapping.choosing import choose, choose_recipes
from tbsql.loader.microdata.mapping.recipes import Recipe, constant, unchanged
from tbsql.loader.microdata.mapping.rules import Rule, Rules
from tbsql.loader.microdata.mapping.survey import Survey

PLACES = 100  # idperson is idhh times this, plus the person's place in the unit


def recipes_by_role(rules: Rules, survey: Survey, common: Mapping[str, Recipe]) -> dict[str, Recipe]:
    """A role's own rule comes before the common one. A column that has neither is 0."""
    if "idhh" not in common and "idhh" not in survey.owners:
        message = "A mapping with `persons` needs a rule for idhh, the unit's id."
        raise DataError(message, Position(rules.file))
    recipes = {"idhh": unchanged("idhh", {}), "idperson": Recipe("idperson", Rule("idhh")), **common}
    for number, role in enumerate(rules.roles.values()):
        if given := {**rules.columns, **role.columns}.get("idperson"):
            message = f"With `persons`, idperson is made for you: idhh times {PLACES}, plus the place in the unit."
            raise DataError(message, given[0].position, "Keep your own id in idorigperson.")
        for column, own in choose_recipes(role.columns, rules, survey).items():
            recipe = recipes.get(column) or constant(column, "0")
            recipes[column] = replace(recipe, by_role={**recipe.by_role, number: own})
    return recipes


def counts(rules: Rules, survey: Survey) -> list[Recipe]:
    return [choose(f"The count of {name}", [role.count], survey)[0] for name, role in rules.roles.items()]


def unknown_columns(rules: Rules, survey: Survey, read: list[Recipe]) -> Iterator[Problem]:
    """A unit's column cannot pass through, as every member would then have the whole amount."""
    known = {source for recipe in read for one in recipe.alternatives for source in one.sources}
    known |= {*rules.zero_if_absent, *rules.ignored, *(own for join in rules.joins for own, _ in join.keys)}
    main = survey.files[0]
    if unknown := [column for column in main.columns if column not in known]:
        slips = (did_you_mean(column, known.difference(main.columns)) for column in unknown)
        hint = next(filter(None, slips), "Give each a rule, or list it under `ignore`.")
        message = f"The mapping {rules.file} does not know these columns, so they are left out: {', '.join(unknown)}."
        yield Problem("warning", message, Position(main.source), hint=hint)
