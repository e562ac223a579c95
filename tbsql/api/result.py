"""What `tbsql.run` returns."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tbsql.errors import Position, Problem, RunGone, StoreError, did_you_mean
from tbsql.store.names import literal
from tbsql.store.record import RunRecord, output_tables

if TYPE_CHECKING:
    import pandas as pd

    from tbsql.api.options import FilePath
    from tbsql.engine.job import Job
    from tbsql.engine.simulation import Simulation
    from tbsql.store import Store


class Run:
    """One run of a system. It holds no file open, and one in memory makes a database only when SQL needs it."""

    def __init__(self, record: RunRecord, db: Path | None = None) -> None:
        self.record = record
        self.db = db
        self.files: list[Path] = []  # written for `out`
        self._scratch: Store | None = None

    def __repr__(self) -> str:
        data = f"{'synthetic ' * self.job.data.synthetic}data {self.job.dataset.name}"
        return f"<Run {self.name!r}: {self.job.system.name} on {data}, in {self.db or 'memory'}>"

    @property
    def name(self) -> str:
        return self.record.name

    @property
    def job(self) -> Job:
        """The system as resolved, its data and its settings."""
        return self.record.job

    @property
    def simulation(self) -> Simulation:
        return self.record.simulation

    @property
    def options(self) -> Mapping[str, Any]:
        return self.record.options

    @property
    def scalars(self) -> Mapping[str, float]:
        """Constants, totals and loop counters, as the spine left them."""
        return self.simulation.scalars

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Warnings and notes about the model, the data and the calculation."""
        return self.simulation.problems

    @cached_property
    def persons(self) -> pd.DataFrame:
        """The first person-level output, unrounded."""
        if self.simulation.persons is None:
            hint = f"Its tables are: {', '.join(self.tables)}. Add a DefOutput on a unit of type IND."
            raise StoreError(Problem("error", f"The run {self.name} has no person-level output.", hint=hint))
        frame: pd.DataFrame = self.simulation.persons.rows.whole().to_pandas()
        return frame

    @cached_property
    def households(self) -> pd.DataFrame:
        """A row for each household: `idhh`, `dwt`, `n_persons`, and each monetary column of `persons` added up."""
        return self.table("households")

    @property
    def tables(self) -> list[str]:
        """The names that `table` takes."""
        with self.store() as store:
            return store.tables(self.name)

    def table(self, name: str) -> pd.DataFrame:
        """An output by its file's name, `inputs`, or a table that an analysis added."""
        from tbsql.store import quote

        frame: pd.DataFrame
        if output := output_tables(self.simulation).get(name):
            frame = output.rows.whole().to_pandas()
            return frame
        if name.lower() not in map(str.lower, tables := self.tables):
            hint = did_you_mean(name, tables) or f"Its tables are: {', '.join(tables)}."
            raise StoreError(Problem("error", f"The run {self.name} has no table {name}.", hint=hint))
        return self.sql(f"FROM {quote(name)}")

    def sql(self, query: str, parameters: Sequence[object] = ()) -> pd.DataFrame:
        """Run SQL on the run's database, where `persons` and `households` mean this run's."""
        from tbsql.store.querying import frame_of

        with self.store() as store:
            return frame_of(store, query, self.name, parameters)

    def report(self, *reforms: Any, **options: Any) -> Any:
        """Tables of cost, poverty and inequality; with other runs, also of what they change."""
        from tbsql.api.report import report

        return report(self, *reforms, **options)

    def save(self, db: FilePath, name: str | None = None) -> Run:
        """Store the run in a database, in place of any of that name, and return it as stored there."""
        from tbsql.api.saving import copy_run

        return copy_run(self, Path(db), name or self.name)

    def write(self, out: FilePath, format: str = "euromod") -> list[Path]:
        """Write each output as a file in the folder `out`: EUROMOD's text, `csv`, `parquet` or `stata`."""
        from tbsql.api.saving import output_files
        from tbsql.store.files import staged

        files = output_files(self.record, Path(out), format)
        with staged(files):
            return [file.path for file in files]

    def add_tables(self, tables: Mapping[str, Any]) -> None:
        """Put pandas or Arrow tables in the run's schema, all or none, in place of earlier ones of their names."""
        from tbsql.store.writing import add_tables

        with self.store(write=True) as store, store.transaction():
            add_tables(store, self.name, tables)

    @property
    def has_database(self) -> bool:
        return self.db is not None or self._scratch is not None

    @contextmanager
    def store(self, write: bool = False) -> Iterator[Store]:
        """Open the database that holds this run, as the schema of its name."""
        if self.db is not None:
            with open_holding(self.db, self.name, self.record.id, write) as store:
                yield store
            return
        if self._scratch is None:
            from tbsql.api.saving import in_memory

            self._scratch = in_memory([self.record])
        with self._scratch.session() as store:
            yield store


@contextmanager
def open_holding(db: Path, name: str, id: str, write: bool = False) -> Iterator[Store]:
    """Open a database, unless the run is gone: another of the same name must never answer for it."""
    from tbsql.store import open_store

    with open_store(db, write) as store:
        if not store.fetch(f"FROM main.runs WHERE id = {literal(id)}"):
            message = f"The run {name} has since been replaced or removed."
            hint = "Give each run a name of its own, or open the new one with tbsql.open_run."
            raise RunGone(Problem("error", message, Position(str(db)), hint=hint))
        yield store
