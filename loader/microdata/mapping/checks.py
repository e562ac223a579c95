"""What is refused once a survey is loaded: rows that fail the mapping's checks, and rules that do not fit the data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tbsql.errors import Problem
from tbsql.loader.microdata.mapping.recipes import Recipe
from tbsql.loader.microdata.mapping.rules import Check
from tbsql.loader.microdata.mapping.units import PLACES
from tbsql.loader.microdata.mapping.workspace import Database
from tbsql.loader.microdata.numbers.ids import WRITTEN_AS_NUMBER
from tbsql.loader.microdata.raw_cells import RawCells
from tbsql.templates import macro


@dataclass(frozen=True)
class RowChecks:
    """A row at fault is named by its line, and by the columns from which its idhh is made."""

    database: Database
    file: RawCells
    ids: Sequence[str]

    def declared(self, checks: Sequence[tuple[Recipe, Check]], idhh: Recipe) -> Iterator[Problem]:
        for recipe, check in checks:
            what = recipe.describe()
            if recipe.rule.formula:
                condition, fault = macro("mapping/checks.fails")(recipe), f"{what} does not hold"
                hint = f"The mapping requires {what}." if check.message else ""
            else:
                condition = macro("mapping/checks.differs_in_household")(recipe.sources[0], idhh)
                fault, both = f"{what} differs within the household", ", ".join((what, *idhh.sources))
                hint = f"Keep the rows of one {what}, or write `idhh: [{both}]` in a mapping file."
            for problem in self._rows("survey", condition, check.message or fault, hint):
                yield replace(problem, severity="warning", hint="", caveat=True) if check.is_caveat else problem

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
        if cases := self.database.find(table, condition, example):
            position, where = self.file.place(cases.first_row)
            rows = f"{cases.counted} ({where if cases.rows == 1 else f'first {where}'})"
            ending = ", ..." if cases.different > len(cases.examples) else "."
            whose = f"{' / '.join(self.ids) or 'row'} {cases}"
            yield Problem("error", f"{message} in {rows}: {whose}{ending}", position, hint=hint)


def merged_ids(database: Database, recipe: Recipe, idhh: Recipe) -> Iterator[Problem]:
    """Different ids must not become one, whether by a sum, a recode, a limit or the loss of a leading zero."""
    if recipe.column not in ("idhh", "idperson") or not recipe.sources or recipe.rule.renumber:
        return
    if merged := database.find(macro("mapping/checks.merged")(recipe, idhh, WRITTEN_AS_NUMBER), "true", "texts"):
        sources = recipe.sources[0] if len(recipe.sources) == 1 else f"[{', '.join(recipe.sources)}]"
        message = (
            f"Different values of {' / '.join(recipe.sources)} give the same {recipe.column}: "
            f"{'; '.join(merged.examples)}."
        )
        hint = f"To keep them apart, write `{recipe.column}: {{from: {sources}, renumber: yes}}`."
        yield Problem("error", message, recipe.rule.position, hint=hint)


def unlisted_codes(database: Database, recipe: Recipe) -> Iterator[Problem]:
    for part in recipe.alternatives:
        if part.rule.recode is not None and (part.rule.fill or part in recipe.parts):
            source, lacks_code = part.sources[0], macro("mapping/checks.lacks_code")(recipe, part, PLACES)
            if unknown := database.find("persons", lacks_code, macro("mapping/cells.text")(source)):
                message = f"{source} has values that the recode of {part.column} lacks: {unknown}."
                yield Problem("error", message, part.rule.position, hint="Add them, or say `other: NUMBER`.")


def several_heads(database: Database, recipe: Recipe) -> Iterator[Problem]:
    if cases := database.find("households", "heads > 1", "idhh"):
        message = f"{cases.rows:,} of the households have several heads by {recipe.describe()} (idhh {cases})."
        hint = "If several columns identify a household, list them all: `idhh: [area, dwelling]`."
        yield Problem("error", message, recipe.rule.position, hint=hint)


def unequal_amounts(database: Database, recipe: Recipe) -> Iterator[Problem]:
    """If members differ, it is not the household's amount, and taking one member's would lose the others'."""
    differing, idhh = macro("mapping/checks.differing")(recipe.column), macro("mapping/cells.made")("idhh")
    if recipe.rule.to and (households := database.find(differing, "true", idhh)):
        message = (
            f"{recipe.describe()} is not one amount for the household: it differs between the members of "
            f"{households.different:,} (idhh {households})."
        )
        hint = f"If it is on one member's row already, remove `to` from {recipe.column}."
        yield Problem("error", message, recipe.rule.position, hint=hint)
