"""What a data file holds, what a system misses in it, and what looks wrong."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.analysis.suspicions import suspicions
from tbsql.compiler.static_check import survey
from tbsql.engine.checks.columns import Profile, check_population, profile_columns
from tbsql.engine.checks.faults import CHECKED, is_region, near_misses
from tbsql.engine.households import require_idhh, require_small
from tbsql.errors import DataError, Problem, errors_in
from tbsql.language.system import Dataset, System
from tbsql.language.variables import FIXED, IDS
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.numbers.faults import Faults
from tbsql.progress import report


@dataclass(frozen=True)
class ColumnSummary:
    """The figures are unweighted, and None for ids and for a column without numbers."""

    name: str
    made_from: str  # under a mapping
    used: bool | None  # None without a system
    blank: int
    text: int
    nonzero: int | None
    min: float | None
    mean: float | None
    max: float | None


@dataclass(frozen=True)
class Inspection:
    source: str
    read_as: str
    system: str | None
    persons: int
    households: int | None
    population: float | None  # the sum of dwt
    columns: tuple[ColumnSummary, ...]
    missing: tuple[str, ...]  # the system's inputs that the data lack
    problems: tuple[Problem, ...]  # an error is what would stop a run


def inspection(opened: Data, resolved: System | None, dataset: Dataset) -> Inspection:
    inputs, mistakes = _survey(resolved, dataset, opened) if resolved else ((), [])
    used = [column for column in opened.columns if column in inputs or column in FIXED]
    missing = tuple(name for name in inputs if name not in opened.columns)

    scan = _Scan(opened)
    scan.read(used)
    problems = [*mistakes, *scan.errors, *scan.problems(used), *opened.warnings]
    mapped = [column for column in opened.columns if opened.table.origin(column)]
    others = [column for column in mapped or opened.columns if column not in used]
    scan.read(others)
    if resolved is None:  # any column of numbers may come to be used; the table shows its blanks
        numeric = [column for column in others if column in scan.profiles and scan.summary(column, None).text]
        said = (*scan.errors, *scan.problems(numeric), *opened.warnings)
        problems += [replace(problem, severity="warning") for problem in said if problem not in problems]

    households, id_problems = _check_ids(opened, scan)
    judged = {name: profile for name, profile in scan.profiles.items() if resolved is None or name in used}
    problems += [*id_problems, *near_misses(missing, opened.columns, inputs), *suspicions(judged, resolved, problems)]
    return Inspection(
        opened.source,
        opened.table.form,
        resolved.name if resolved else None,
        scan.rows,
        households,
        scan.profiles["dwt"].total if "dwt" in scan.profiles else None,
        tuple(
            scan.summary(name, name in used if resolved else None)
            for name in opened.columns
            if name in (*used, *others)
        ),
        missing,
        tuple(dict.fromkeys(problems)),
    )


def _survey(system: System, dataset: Dataset, data: Data) -> tuple[tuple[str, ...], list[Problem]]:
    """Return the system's inputs, and its errors: a name may be unknown only because these data lack it."""
    found = survey(system, dataset, data.columns)
    return found.inputs, errors_in(found.problems)


def _check_ids(data: Data, scan: _Scan) -> tuple[int | None, list[Problem]]:
    try:
        require_idhh(data)
        checked = ("idhh", *CHECKED, *filter(is_region, scan.profiles))
        whole = [name for name in checked if scan.profiles.get(name, Profile()).numbers == scan.rows]
        if "idhh" not in whole:
            return None, []
        persons = pa.concat_tables(data.batches([name for name in whole if name in data.columns]))
        largest = pc.mode(persons["idhh"])[0].as_py()
        require_small(data.source, largest["mode"], largest["count"])
    except DataError as error:
        return None, list(error.problems)
    return pc.count_distinct(persons["idhh"]).as_py(), check_population(persons, data.source)


class _Scan:
    """Reads columns for their profiles and faults. One that cannot be read at all does not hide the others."""

    def __init__(self, data: Data) -> None:
        self._data = data
        self._faults: dict[str, Faults] = {}
        self.profiles: dict[str, Profile] = {}
        self.errors: list[Problem] = []
        self.rows = 0

    def read(self, columns: Sequence[str]) -> None:
        if not columns:
            return
        faults = Faults(self._data.table, self._data.identity)
        try:
            self.profiles |= profile_columns(self._batches(columns, faults))
        except DataError as error:
            is_new = error.problems[0] not in self.errors
            self.errors += error.problems if is_new else ()
            if len(columns) > 1 and any(f" {column}" in str(error) for column in columns):
                self.read(columns[: len(columns) // 2])
                self.read(columns[len(columns) // 2 :])
        else:
            self._faults |= dict.fromkeys(columns, faults)

    def _batches(self, columns: Sequence[str], faults: Faults) -> Iterator[tuple[pa.ChunkedArray, pa.Table]]:
        ids = [name for name in ("idhh", "idperson") if self._data.table.columns.count(name) == 1]
        rows = 0
        for batch in self._data.converted([*ids, *columns]):
            report()
            faults.add(batch, columns)
            table = pa.table({column: batch[column][1].values for column in columns})
            yield batch["idhh"][1].values if "idhh" in ids else pa.array(range(rows, rows + len(table))), table
            rows += len(table)
        self.rows = rows

    def problems(self, columns: Sequence[str]) -> list[Problem]:
        return [
            problem
            for column in columns
            if column in self._faults
            for problem in self._faults[column].problems([column])
        ]

    def summary(self, column: str, used: bool | None) -> ColumnSummary:
        blank, text = self._faults[column].counts(column) if column in self._faults else (0, 0)
        found = None if column in IDS else self.profiles.get(column)
        figures = (found.nonzero, found.lowest, found.total / found.numbers, found.highest) if found else (None,) * 4
        return ColumnSummary(column, self._data.table.origin(column), used, blank, text, *figures)
