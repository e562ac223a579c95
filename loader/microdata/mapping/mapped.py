"""A survey seen through a mapping file."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import compress

import pyarrow as pa

from tbsql.errors import DataError, Position, Problem
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.mapping import checks, units
from tbsql.loader.microdata.mapping.recipes import Recipe, choose, choose_recipes, unchanged
from tbsql.loader.microdata.mapping.rules import Rules
from tbsql.loader.microdata.mapping.survey import Needs, Survey
from tbsql.loader.microdata.mapping.workspace import Database, workspace
from tbsql.loader.microdata.raw_cells import BATCH_ROWS, RawCells
from tbsql.templates import macro

_SILC_NET = re.compile(r"[ph]y[0-9]{3}n")


class MappedCells(RawCells):
    """Where each row is a person, the columns that the mapping does not make pass through as they are."""

    def __init__(self, rules: Rules, main: Data, joined: Sequence[Data]) -> None:
        survey = Survey((main, *joined), rules)
        self._rules, self._survey = rules, survey
        self._recipes = choose_recipes(rules.columns, rules, survey)
        self._counts = units.counts(rules, survey)
        self._checks = [
            (recipe, message)
            for rule, message in rules.checks
            if (recipe := choose("A check", [rule], survey.available))
        ]
        if rules.roles:
            self._recipes = units.recipes_by_role(rules, survey, self._recipes)
        columns = dict.fromkeys([*self._recipes, *(() if rules.roles else survey.owners)])
        super().__init__(main.source, columns, f"{main.table.form}; mapped by {rules.file}")
        self.value_labels = {column: labels for column in columns if (labels := self._recipe(column).made_labels)}
        self.notices |= dict.fromkeys(rules.notes)
        if rules.roles:
            self.notices |= dict.fromkeys(units.unknown_columns(rules, survey, self._reading(columns)))
        self._say_what_is_lacking()

    def warnings(self) -> list[Problem]:
        return list(dict.fromkeys([*(one for file in self._survey.files for one in file.warnings), *self.notices]))

    def place(self, row: int) -> tuple[Position, str]:
        if self._rules.roles:
            with self._made(["idhh"]) as (database, _):
                row = database.execute(macro("mapping/persons.unit_of")(row)).fetchall()[0][0]
        return self._survey.files[0].table.place(row)

    def origin(self, column: str) -> str:
        return self._recipes[column].describe() if column in self._recipes else ""

    def _say_what_is_lacking(self) -> None:
        if net := list(filter(_SILC_NET.fullmatch, _sources(self._recipes.values()))):
            more = ", ..." if len(net) > 3 else ""
            self.notice(
                f"{', '.join(net[:3])}{more}: these are EU-SILC's net amounts, but a system takes "
                "incomes as gross. They are taxed again, so taxes, means tests and disposable incomes are wrong.",
                hint="Use the gross variables, or find gross incomes with `tbsql gross`.",
            )
        if not any(link in self.columns for link in LINKS):
            self.notice(
                "The data have no family links (idpartner, idmother, idfather), so every adult counts as single and "
                "no child has a parent. They cannot support results for couples' taxes or for family benefits."
            )

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        with self._made([self.columns[number] for number in wanted]) as (database, query):
            for batch in database.sql(query).to_arrow_reader(BATCH_ROWS):
                yield [pa.chunked_array([column]) for column in batch.columns]

    @contextmanager
    def _made(self, columns: Sequence[str]) -> Iterator[tuple[Database, str]]:
        """Load and check what these columns need, and give the query for them."""
        recipes = [self._recipe(column) for column in dict.fromkeys(self._with_helpers(columns))]
        needs = _needs(self._reading(recipe.column for recipe in recipes))
        with workspace(self._rules.file) as database:
            is_reordered = self._survey.load(database, needs)
            for recipe in recipes:
                if recipe.rule.renumber and not recipe.is_link:
                    database.execute(macro("mapping/columns.numbering")(recipe))
            self._make_persons(database)
            database.execute(macro("mapping/columns.unshared")(recipes, units.PLACES))
            for check in (checks.unlisted_codes, checks.unequal_amounts):
                _refuse(problem for recipe in recipes for problem in check(database, recipe))
            self._point_out_empty_columns(database, recipes, needs)
            is_reordered |= any(recipe.rule.to or recipe.rule.renumber for recipe in recipes)
            yield database, macro("mapping/columns.result")([self._recipe(name) for name in columns], is_reordered)

    def _make_persons(self, database: Database) -> None:
        idhh = self._recipe("idhh")
        rows = checks.RowChecks(database, self._survey.files[0].table, idhh.sources if "idhh" in self.columns else ())
        _refuse(rows.declared(self._checks))
        if self._counts:
            database.execute(macro("mapping/persons.units")(idhh, self._counts))
            _refuse(rows.units(self._counts))
        database.execute(macro("mapping/persons.persons")(len(self._counts)))

    def _recipe(self, column: str) -> Recipe:
        return self._recipes.get(column) or unchanged(column, self._survey.labels(column))

    def _reading(self, columns: Iterable[str]) -> list[Recipe]:
        """Everything that reads the survey when these columns are made."""
        return [*map(self._recipe, columns), *self._counts, *(recipe for recipe, _ in self._checks)]

    def _with_helpers(self, columns: Sequence[str]) -> list[str]:
        """These columns, and those without which they cannot be made."""
        needed = [*columns, "idhh"] if (self._counts or self._checks) and "idhh" in self.columns else list(columns)
        for recipe in (self._recipes[column] for column in columns if column in self._recipes):
            keys = {"": [], "oldest": ["idhh", "dag"]}.get(recipe.rule.to, ["idhh"])
            if lacking := [key for key in keys if key not in self.columns]:
                message = f"{recipe.column} cannot be given to a member of the household without {lacking[0]}."
                raise DataError(Problem("error", message, recipe.rule.position))
            needed += ["idperson"] if recipe.is_link and recipe.rule.renumber else keys
        return needed

    def _point_out_empty_columns(self, database: Database, recipes: Sequence[Recipe], needs: Needs) -> None:
        if sources := sorted(_sources(recipe for recipe in recipes if recipe.column in self._recipes)):
            answers = database.execute(macro("mapping/survey.are_all_blank")(sources, needs.coded)).fetchall()[0]
            for source in compress(sources, answers):
                self.notice(f"{source} is blank in every row.", hint="Does the survey hold it under another name?")


def _sources(recipes: Iterable[Recipe]) -> list[str]:
    return list(dict.fromkeys(source for recipe in recipes for part in recipe.parts for source in part.sources))


def _needs(recipes: Iterable[Recipe]) -> Needs:
    needs = Needs()
    for recipe in (part for whole in recipes for part in whole.parts):
        is_coded = recipe.rule.renumber or recipe.rule.recode is not None
        if recipe.column in IDS:
            needs.ids.update(recipe.sources)
        if is_coded or recipe.column == "idhh":
            needs.coded.update(recipe.sources)
        if not is_coded:
            needs.numbers |= dict.fromkeys(recipe.sources, recipe.rule.missing)
    return needs


def _refuse(problems: Iterable[Problem]) -> None:
    if found := list(problems):
        raise DataError(found)
