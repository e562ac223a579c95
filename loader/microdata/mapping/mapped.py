"""A survey seen through a mapping file. Columns that the mapping does not name pass through as they are."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress

import pyarrow as pa

from tbsql.errors import DataError, Position, Problem
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.mapping.files import Rules
from tbsql.loader.microdata.mapping.recipes import Recipe, choose_recipes, unchanged
from tbsql.loader.microdata.mapping.survey import Needs, Survey
from tbsql.loader.microdata.mapping.workspace import Database, find, workspace
from tbsql.loader.microdata.raw_cells import BATCH_ROWS, RawCells
from tbsql.templates import macro

_SILC_NET = re.compile(r"[ph]y[0-9]{3}n")


class MappedCells(RawCells):
    def __init__(self, rules: Rules, persons: Data, joined: Sequence[Data]) -> None:
        self._rules, self._survey = rules, Survey((persons, *joined), rules.joins)
        self._recipes = choose_recipes(rules, self._survey)
        form = f"{persons.table.form}; mapped by {rules.file}"
        super().__init__(persons.source, dict.fromkeys([*self._recipes, *self._survey.owners]), form)
        self.notices |= dict.fromkeys(rules.notes)
        self._say_what_is_lacking()

    def warnings(self) -> list[Problem]:
        return [*(problem for file in self._survey.files for problem in file.warnings), *self.notices]

    def place(self, row: int) -> tuple[Position, str]:
        return self._survey.files[0].table.place(row)

    def origin(self, column: str) -> str:
        return self._recipes[column].describe() if column in self._recipes else ""

    def _say_what_is_lacking(self) -> None:
        if net := [name for recipe in self._recipes.values() for name in recipe.sources if _SILC_NET.fullmatch(name)]:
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
        columns = [self.columns[number] for number in wanted]
        recipes = {column: self._recipes.get(column) or unchanged(column) for column in self._with_helpers(columns)}
        needs = _needs(recipes.values())
        with workspace(self._rules.file) as database:
            is_reordered = self._survey.load(database, needs)
            for recipe in recipes.values():
                if recipe.rule.renumber and not recipe.is_link:
                    database.execute(macro("mapping/columns.numbering")(recipe))
            database.execute(macro("mapping/columns.unshared")(recipes.values()))
            for recipe in recipes.values():
                _check(database, recipe)
            self._point_out_empty_columns(database, [column for column in recipes if column in self._recipes], needs)
            is_reordered |= any(recipe.rule.to or recipe.rule.renumber for recipe in recipes.values())
            query = macro("mapping/columns.result")([recipes[column] for column in columns], is_reordered)
            for batch in database.sql(query).to_arrow_reader(BATCH_ROWS):
                yield [pa.chunked_array([column]) for column in batch.columns]

    def _with_helpers(self, columns: Sequence[str]) -> list[str]:
        """These columns, and those without which they cannot be made."""
        needed = list(columns)
        for recipe in (self._recipes[column] for column in columns if column in self._recipes):
            keys = {"": [], "oldest": ["idhh", "dag"]}.get(recipe.rule.to, ["idhh"])
            if lacking := [key for key in keys if key not in self.columns]:
                message = f"{recipe.column} cannot be given to a member of the household without {lacking[0]}."
                raise DataError(Problem("error", message, recipe.rule.position))
            needed += ["idperson"] if recipe.is_link and recipe.rule.renumber else keys
        return needed

    def _point_out_empty_columns(self, database: Database, made: Sequence[str], needs: Needs) -> None:
        if sources := sorted({source for column in made for source in self._recipes[column].sources}):
            answers = database.execute(macro("mapping/survey.are_all_blank")(sources, needs.coded)).fetchall()[0]
            for source in compress(sources, answers):
                self.notice(f"{source} is blank in every row.", hint="Does the survey hold it under another name?")


def _needs(recipes: Iterable[Recipe]) -> Needs:
    needs = Needs()
    for recipe in recipes:
        if recipe.column in IDS:
            needs.ids.update(recipe.sources)
        if recipe.rule.renumber or recipe.rule.recode is not None:
            needs.coded.update(recipe.sources)
        else:
            needs.numbers |= dict.fromkeys(recipe.sources, recipe.rule.missing)
    return needs


def _check(database: Database, recipe: Recipe) -> None:
    if recipe.rule.recode is not None:
        source, lacks_code = recipe.sources[0], macro("mapping/columns.lacks_code")(recipe)
        if unknown := find(database, "survey", lacks_code, macro("mapping/cells.text")(source)):
            message = f"{source} has values that the recode of {recipe.column} lacks: {unknown}."
            raise DataError(Problem("error", message, recipe.rule.position, hint="Add them, or say `other: NUMBER`."))
    if recipe.rule.to:
        # If members differ, it is not the household's amount, and taking one member's would lose the others'.
        differing, idhh = macro("mapping/columns.differing")(recipe.column), macro("mapping/columns.made")("idhh")
        if households := find(database, differing, "true", idhh):
            message = (
                f"{recipe.describe()} is not one amount for the household: it differs between the members of "
                f"{households.different:,} (idhh {households})."
            )
            hint = f"If it is on one member's row already, remove `to` from {recipe.column}."
            raise DataError(Problem("error", message, recipe.rule.position, hint=hint))
