"""A survey seen through a mapping file. Columns that the mapping does not name pass through as they are."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Position, Problem
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.data import Data, kind_of
from tbsql.loader.microdata.labels import point_out_missing_codes
from tbsql.loader.microdata.mapping import sharing
from tbsql.loader.microdata.mapping.files import Rules
from tbsql.loader.microdata.mapping.joins import Batch, Joined, key_of
from tbsql.loader.microdata.mapping.recipes import BadCells, Recipe, choose_recipe
from tbsql.loader.microdata.numbers import cells
from tbsql.loader.microdata.raw_cells import RawCells

_SILC_NET = re.compile(r"[ph]y[0-9]{3}n")


class MappedCells(RawCells):
    def __init__(self, rules: Rules, persons: Data, joined: Sequence[Data]) -> None:
        self._rules, self._survey, self._files = rules, Joined(persons, rules.joins, joined), (persons, *joined)
        self._recipes = _choose_recipes(rules, list(self._survey.owners))
        form = f"{persons.table.form}; mapped by {rules.file}"
        super().__init__(persons.source, dict.fromkeys([*self._recipes, *self._survey.owners]), form)
        self.notices |= dict.fromkeys(rules.notes)
        self._say_what_is_lacking()

    def warnings(self) -> list[Problem]:
        return [*(problem for file in self._files for problem in file.warnings), *self.notices]

    def place(self, row: int) -> tuple[Position, str]:
        return self._survey.persons.table.place(row)

    def origin(self, column: str) -> str:
        return self._recipes[column].describe() if column in self._recipes else ""

    def _say_what_is_lacking(self) -> None:
        if net := [name for recipe in self._recipes.values() for name in recipe.sources if _SILC_NET.fullmatch(name)]:
            self.notice(
                f"{', '.join(net[:3])}{', ...' * (len(net) > 3)}: these are EU-SILC's net amounts, but a system takes "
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
        shares = self._shares(
            [column for column in columns if column in self._recipes and self._recipes[column].rule.to]
        )
        start = 0
        for batch in self._unshared(columns):
            rows = len(batch[columns[0]])
            for column, share in shares.items():
                batch[column] = sharing.apply(batch[column], share.slice(start, rows))
            yield [batch[column] for column in columns]
            start += rows

    def _shares(self, shared: Sequence[str]) -> dict[str, pa.Array]:
        if not shared:
            return {}
        recipes = [self._recipes[column] for column in shared]
        keys = ["idhh", "dag"] if any(recipe.rule.to == "oldest" for recipe in recipes) else ["idhh"]
        if lacking := [key for key in keys if key not in self.columns]:
            message = f"{shared[0]} cannot be given to a member of the household without {lacking[0]}."
            raise DataError(Problem("error", message, recipes[0].rule.position))
        batches = [pa.table(batch) for batch in self._unshared([*keys, *shared])]
        return sharing.divisors(pa.concat_tables(batches), recipes) if batches else {}

    def _unshared(self, columns: Sequence[str]) -> Iterator[dict[str, cells.Column]]:
        kinds: dict[str, pa.DataType] = {}
        for column in sorted(columns, key=lambda name: kind_of(name) == pa.int64()):  # an id's type wins
            sources = self._recipes[column].sources if column in self._recipes else (column,)
            kinds |= dict.fromkeys(sources, kind_of(column))
        all_blank = {
            source for column in columns if column in self._recipes for source in self._recipes[column].sources
        }
        rows = 0
        for batch in self._survey.batches(kinds):
            all_blank = {source for source in all_blank if _is_all_blank(batch[source][1])}
            rows += 1
            try:
                yield {column: self._values(column, batch) for column in columns}
            except BadCells as bad:
                self._refuse_bad_cells(bad.args[0], kinds[bad.args[0]])
        for source in sorted(all_blank) if rows else ():
            self.notice(f"{source} is blank in every row.", hint="Does the survey hold it under another name?")

    def _values(self, column: str, batch: Batch) -> cells.Column:
        recipe = self._recipes.get(column)
        if column not in IDS and (recipe is None or recipe.rule.recode is None):
            for name in recipe.sources if recipe else (column,):
                declared = recipe.rule.missing if recipe else ()
                point_out_missing_codes(self._survey.owners[name].table, name, batch[name][1].values, declared)
        if recipe is None:
            values, bad = batch[column][1]
            if bad is not None and pc.any(bad).as_py():
                raise BadCells(column)
            return values
        if recipe.rule.renumber:
            return self._renumbered(recipe, batch)
        source = next(iter(recipe.sources), "")
        labels = self._survey.owners[source].table.value_labels.get(source, {}) if source else {}
        return recipe.values(batch, labels, self._rules.money_factor)

    def _refuse_bad_cells(self, source: str, kind: pa.DataType) -> None:
        self._survey.owners[source].faults([source], {source: kind}).refuse_bad()
        raise DataError(Problem("error", f"Column {source} is not a number in every row.", Position(self.name)))

    def _renumbered(self, recipe: Recipe, batch: Batch) -> cells.Column:
        """Ids count from 1 by first appearance. A link takes the number of the person whom it names."""
        keys = key_of(batch, recipe.sources)
        known = self._numbering["idperson" if recipe.column in LINKS else recipe.column]
        numbers = pc.add(pc.index_in(keys, known).cast(pa.int64()), 1)
        if recipe.column not in LINKS:
            return numbers
        nobody = pc.is_in(keys, pa.array([None, "0", *(f"{code:g}" for code in recipe.rule.missing)], pa.string()))
        return pc.if_else(nobody, 0, numbers.fill_null(len(known) + 1))

    @cached_property
    def _numbering(self) -> dict[str, pa.Array]:
        recipes = [recipe for recipe in self._recipes.values() if recipe.rule.renumber and recipe.column not in LINKS]
        batches = list(self._survey.batches({recipe.sources[0]: pa.int64() for recipe in recipes}))
        return {
            recipe.column: pc.unique(
                pa.chunked_array([chunk for batch in batches for chunk in key_of(batch, recipe.sources).chunks])
            ).drop_null()
            for recipe in recipes
        }


def _is_all_blank(numbers: cells.Numbers) -> bool:
    return numbers.values.null_count == len(numbers.values) and (numbers.bad is None or not pc.any(numbers.bad).as_py())


def _choose_recipes(rules: Rules, available: Sequence[str]) -> dict[str, Recipe]:
    recipes, problems = {}, list[Problem]()
    for column, alternatives in rules.columns.items():
        try:
            if recipe := choose_recipe(column, alternatives, available):
                recipes[column] = recipe
        except DataError as error:
            problems += error.problems
    renumbered = {column for column, recipe in recipes.items() if recipe.rule.renumber}
    linked = {"idperson", *(link for link in LINKS if link in recipes or link in available)}
    if renumbered & linked and not renumbered >= linked:
        message = f"{', '.join(sorted(linked))} must all be renumbered, or the links would name other people."
        problems.append(Problem("error", message, recipes[min(renumbered & linked)].rule.position))
    if problems:
        raise DataError(problems)
    return recipes
