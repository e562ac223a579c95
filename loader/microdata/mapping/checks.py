"""What is refused once a survey is loaded: rows that fail the mapping's checks, and rules that do not fit the data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tbsql.errors import Problem
from tbsql.loader.microdata.mapping.recipes import Recipe
from tbsql.loader.microdata.mapping.units import PLACES
from tbsql.loader.microdata.mapping.workspace import Database, find
from tbsql.loader.microdata.raw_cells import RawCells
from tbsql.templates import macro


@dataclass(frozen=True)
class RowChecks:
    """A row at fault is named by its line, and by the columns from which its idhh is made."""

    database: Database
    file: RawCells
    ids: Sequence[str]

    def declared(self, checks: Sequence[tuple[Recipe, str]]) -> Iterator[Problem]:
        for recipe, message in checks:
            hint = f"The mapping requires {recipe.describe()}." if recipe.describe() not in message else ""
            yield from self._rows("survey", macro("mapping/columns.fails")(recipe), message, hint)

    def units(self, counts: Sequence[Recipe]) -> Iterator[Problem]:
        for number, count in enumerate(counts):
            message = f"{count.column}, {count.describe()}, is blank, negative or not a whole number"
            yield from self._rows("units", macro("mapping/persons.has_bad_count")(number), message)
        message = f"The unit has no persons, or more than {PLACES - 1},"
        yield from self._rows("units", macro("mapping/persons.has_bad_size")(len(counts), PLACES), message)
        message, hint = "The unit has the id of an earlier one", "Each row needs an id of its own."
        yield from self._rows("units", macro("mapping/persons.has_repeated_id")(), message, hint)

    def _rows(self, table: str, condition: str, message: str, hint: str = "") -> Iterator[Problem]:
        example = macro("mapping/cells.keys")(self.ids) if self.ids else "pos + 1"
        if cases := find(self.database, table, condition, example):
            position, where = self.file.place(cases.first_row)
            rows = f"1 row ({where})" if cases.rows == 1 else f"{cases.rows:,} rows (first {where})"
            ending = ", ..." if cases.different > len(cases.examples) else "."
            whose = f"{' / '.join(self.ids) or 'row'} {cases}"
            yield Problem("error", f"{message} in {rows}: {whose}{ending}", position, hint=hint)


def unlisted_codes(database: Database, recipe: Recipe) -> Iterator[Problem]:
    for role, part in {None: recipe, **recipe.by_role}.items():
        if part.rule.recode is not None:
            source, lacks_code = part.sources[0], macro("mapping/columns.lacks_code")(recipe, role)
            if unknown := find(database, "persons", lacks_code, macro("mapping/cells.text")(source)):
                message = f"{source} has values that the recode of {part.column} lacks: {unknown}."
                yield Problem("error", message, part.rule.position, hint="Add them, or say `other: NUMBER`.")


def unequal_amounts(database: Database, recipe: Recipe) -> Iterator[Problem]:
    """If members differ, it is not the household's amount, and taking one member's would lose the others'."""
    differing, idhh = macro("mapping/columns.differing")(recipe.column), macro("mapping/columns.made")("idhh")
    if recipe.rule.to and (households := find(database, differing, "true", idhh)):
        message = (
            f"{recipe.describe()} is not one amount for the household: it differs between the members of "
            f"{households.different:,} (idhh {households})."
        )
        hint = f"If it is on one member's row already, remove `to` from {recipe.column}."
        yield Problem("error", message, recipe.rule.position, hint=hint)
