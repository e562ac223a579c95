"""A survey seen through a mapping file."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace

import pyarrow as pa

from tbsql.errors import NOWHERE, DataError, Position, Problem, raise_errors
from tbsql.language.variables import IDS
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.mapping import checks, notices, units
from tbsql.loader.microdata.mapping.choosing import choose, choose_recipes, require_matching_links
from tbsql.loader.microdata.mapping.recipes import Recipe, constant, unchanged
from tbsql.loader.microdata.mapping.rules import Rule, Rules
from tbsql.loader.microdata.mapping.survey import Needs, Survey
from tbsql.loader.microdata.mapping.workspace import Database, workspace
from tbsql.loader.microdata.numbers.cells import is_text
from tbsql.loader.microdata.raw_cells import BATCH_ROWS, RawCells
from tbsql.templates import macro

_INSIDE_A_CLAUSE = re.compile(r"\s*\n\s*(?!\s|,|SELECT|FROM|WITH|LEFT|POSITIONAL|ORDER|\w+ AS \()")
_CHECK = "A check"  # in place of a column's name


class MappedCells(RawCells):
    """Where each row is a person, the columns that the mapping does not make pass through as they are."""

    def __init__(self, rules: Rules, main: Data, joined: Sequence[Data]) -> None:
        survey = Survey((main, *joined), rules)
        self._rules, self._survey = rules, survey
        self._recipes = choose_recipes(rules.columns, rules, survey)
        self._counts = units.counts(rules, survey)
        self._checks = [(one, check) for check in rules.checks for one in choose(_CHECK, [check.rule], survey)[:1]]
        if rules.roles:
            self._recipes = units.recipes_by_role(rules, survey, self._recipes)
        elif any(recipe.rule.is_family for recipe in self._recipes.values()) and "idperson" not in survey.owners:
            self._recipes.setdefault("idperson", Recipe("idperson", Rule("the row's number")))
        columns = dict.fromkeys([*self._recipes, *(() if rules.roles else survey.owners)])
        require_matching_links(self._recipes, columns)
        super().__init__(main.source, columns, f"{main.table.form}; mapped by {rules.file}")
        self.value_labels = {column: labels for column in columns if (labels := self._recipe(column).made_labels)}
        parts = (part for recipe in self._recipes.values() for part in recipe.parts)
        self.screened = frozenset(self._recipes).union(*(part.sources for part in parts))
        self._idhh = self._recipe("idhh") if "idhh" in columns else constant("idhh", "0")
        self._say(rules.notes)
        self._say(units.unknown_columns(rules, survey, self._reading(columns)) if rules.roles else ())
        self._say(notices.about_rules(self._recipes.values(), columns))

    def warnings(self) -> list[Problem]:
        return list(dict.fromkeys([*(one for file in self._survey.files for one in file.warnings), *self.notices]))

    def place(self, row: int) -> tuple[Position, str]:
        if self._rules.roles:
            with self._made(["idhh"]) as (database, _):
                (row,) = database.row(macro("mapping/persons.unit_of")(row))
        return self._survey.files[0].table.place(row)

    def origin(self, column: str) -> str:
        return self._recipes[column].describe() if column in self._recipes else ""

    def without_period(self) -> list[str]:
        return [name for name, recipe in self._recipes.items() if not any(part.rule.per for part in recipe.parts)]

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        as_text = {self.columns[number] for number, kind in wanted.items() if is_text(kind)} - self._recipes.keys()
        with self._made([self.columns[number] for number in wanted], as_text) as (database, query):
            for batch in database.connection.sql(query).to_arrow_reader(BATCH_ROWS):
                yield [pa.chunked_array([column]) for column in batch.columns]

    def original_ids(self) -> pa.Table | None:
        if not (columns := [name for name in ("idhh", "idperson") if self._recipe(name).rule.renumber]):
            return None
        with self._made(columns) as (database, _):
            return database.connection.sql(macro("mapping/ids.originals")(columns)).to_arrow_table()

    def plain_query(self, columns: Sequence[str]) -> str:
        """One query by which DuckDB alone makes these columns, if the files are clean. It checks nothing."""
        with self._made(columns) as (database, query):
            return _INSIDE_A_CLAUSE.sub(" ", macro("mapping/result.as_one_query")(database.steps, query).strip())

    @contextmanager
    def _made(self, columns: Sequence[str], as_text: Collection[str] = ()) -> Iterator[tuple[Database, str]]:
        """Load and check what these columns need, and give the query for them."""
        recipes = self._with_helpers(columns)
        needs = _needs(self._reading(recipe.column for recipe in recipes))
        needs.coded.update(as_text)
        needs.ids.update(name for name in as_text if name not in needs.numbers)  # so that a text file keeps 007
        with workspace(self._rules.file) as database:
            is_reordered = self._survey.load(database, needs)
            for recipe in recipes:
                if recipe.rule.renumber and not recipe.is_link:
                    database.define(f"numbers_{recipe.column}", macro("mapping/ids.numbering")(recipe), "TABLE")
            self._make_persons(database)
            texts = self._survey.with_text.union(as_text)
            database.define("unshared", macro("mapping/result.unshared")(recipes, units.PLACES, texts))
            self._say(problem for recipe in recipes for problem in checks.merged_ids(database, recipe, self._idhh))
            for check in (checks.unlisted_codes, checks.unequal_amounts):
                self._say(problem for recipe in recipes for problem in check(database, recipe))
            self._point_out(database, [recipe for recipe in recipes if not recipe.passes_through], needs)
            is_reordered |= any(recipe.rule.to or recipe.rule.renumber or recipe.rule.is_family for recipe in recipes)
            yield database, macro("mapping/result.in_order")([self._recipe(name) for name in columns], is_reordered)

    def _make_persons(self, database: Database) -> None:
        idhh = self._idhh
        rows = checks.RowChecks(database, self._survey.files[0].table, idhh.sources)
        self._say(rows.declared([pair for pair in self._checks if pair[0].rule.formula or idhh.sources], idhh))
        if self._counts:
            database.define("units", macro("mapping/persons.units")(idhh, self._counts))
            self._say(rows.units(self._counts))
        database.define("persons", macro("mapping/persons.persons")(len(self._counts)))

    def _point_out(self, database: Database, recipes: Sequence[Recipe], needs: Needs) -> None:
        self._say(notices.about_sources(database, recipes, needs.coded))
        self._say(notices.about_fallbacks(database, recipes))
        if link := next((recipe for recipe in recipes if recipe.rule.is_family), None):
            database.define("households", macro("mapping/family.households")(link.column), "TABLE")
            self._say([*checks.several_heads(database, link), *notices.about_family(database)])

    def _say(self, problems: Iterable[Problem]) -> None:
        """Raise the errors, and keep the rest for `warnings`."""
        placed = (replace(one, position=Position(self.name)) if one.position == NOWHERE else one for one in problems)
        found = dict.fromkeys(placed)
        raise_errors(found, DataError)
        self.notices |= found

    def _recipe(self, column: str) -> Recipe:
        return self._recipes.get(column) or unchanged(column, self._survey.labels(column))

    def _reading(self, columns: Iterable[str]) -> list[Recipe]:
        """Everything that reads the survey when these columns are made."""
        return [*map(self._recipe, columns), *self._counts, *(recipe for recipe, _ in self._checks)]

    def _with_helpers(self, columns: Sequence[str]) -> list[Recipe]:
        """The recipes of these columns, and of those without which they cannot be made or checked."""
        needed = [*columns, "idhh"] if "idhh" in self.columns else list(columns)
        for recipe in map(self._recipe, needed):  # the list grows meanwhile
            if lacking := [name for name in recipe.needs_results if name not in self.columns]:
                how = "given to a member of the household" if recipe.rule.to else "made"
                message = f"{recipe.column} cannot be {how} without {lacking[0]}."
                raise DataError(message, recipe.rule.position)
            needed += [name for name in recipe.needs_results if name not in needed]
        return [self._recipe(column) for column in dict.fromkeys(needed)]


def _needs(recipes: Iterable[Recipe]) -> Needs:
    needs = Needs()
    for part in (part for recipe in recipes for part in recipe.parts):
        if part.passes_through and part.column not in IDS:
            needs.as_they_are.add(part.column)
            continue
        for recipe in (part, *part.fallbacks):
            is_compared = part.column == _CHECK and not part.rule.formula
            if recipe.column in IDS:
                needs.ids.update(recipe.sources)
            if recipe.is_coded or is_compared or part.fallbacks or part.column in ("idhh", "idperson"):
                needs.coded.update(recipe.sources)
            if not (recipe.is_coded or is_compared) and (recipe is part or part.rule.fill):
                needs.numbers |= dict.fromkeys(recipe.sources, recipe.rule.missing)
    return needs
