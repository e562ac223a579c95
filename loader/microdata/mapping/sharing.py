"""Money that a survey records for the household, on each member's row, given to one member or split among all."""

from __future__ import annotations

from collections.abc import Sequence

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Problem
from tbsql.loader.microdata.mapping.recipes import Recipe
from tbsql.loader.microdata.numbers.cells import Column
from tbsql.loader.microdata.numbers.faults import SHOWN


def divisors(persons: pa.Table, recipes: Sequence[Recipe]) -> dict[str, pa.Array]:
    """For each column, what each person's amount is divided by: 0 for those who get none."""
    households = pc.index_in(persons["idhh"], pc.unique(persons["idhh"])).combine_chunks()
    first_rows = pc.index_in(households, households)
    for recipe in recipes:
        _refuse_unequal(persons, recipe, first_rows)
    by_rule = {to: _divisors(persons, households, to) for to in {recipe.rule.to for recipe in recipes}}
    return {recipe.column: by_rule[recipe.rule.to] for recipe in recipes}


def apply(amounts: Column, divisor: pa.Array) -> Column:
    return pc.if_else(pc.equal(divisor, 0), 0.0, pc.divide(amounts, pc.max_element_wise(divisor, 1.0)))


def _divisors(persons: pa.Table, households: pa.Array, to: str) -> pa.Array:
    if to == "all":
        return pc.value_counts(households).field("counts").take(households).cast(pa.float64())
    rows = pa.array(range(len(households)), pa.uint64())
    order = rows if to == "first" else pc.array_sort_indices(persons["dag"].combine_chunks(), "descending")  # stable
    chosen = order.take(pc.index_in(households, households.take(order)))
    return pc.equal(rows, chosen).cast(pa.float64())


def _refuse_unequal(persons: pa.Table, recipe: Recipe, first_rows: pa.Array) -> None:
    """If members differ, it is not the household's amount, and taking one member's would lose the others'."""
    own, first = persons[recipe.column], persons[recipe.column].take(first_rows)
    differs = pc.coalesce(pc.not_equal(own, first), pc.xor(pc.is_null(own), pc.is_null(first)))
    households = pc.unique(persons["idhh"].filter(differs).drop_null())
    if len(households):
        message = (
            f"{recipe.describe()} is not one amount for the household: it differs between the members of "
            f"{len(households):,} (idhh {', '.join(map(str, households[:SHOWN].to_pylist()))})."
        )
        hint = f"If it is on one member's row already, remove `to` from {recipe.column}."
        raise DataError(Problem("error", message, recipe.rule.position, hint=hint))
