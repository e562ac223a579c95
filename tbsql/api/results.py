"""What the public functions return: a `Run`, and an analysis's `Outcome`."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, wraps
from inspect import signature
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, TypeVar, Unpack

import pyarrow as pa

from tbsql.api.options import FilePath, P, Result, log
from tbsql.engine.job import Job, cores
from tbsql.engine.simulation import Simulation
from tbsql.errors import Problem, StoreError, did_you_mean
from tbsql.sql import quote
from tbsql.store.files import staged
from tbsql.store.held import HeldRun
from tbsql.store.names import as_typed
from tbsql.store.querying import frame_of
from tbsql.store.reading import read_record
from tbsql.store.record import RunRecord, output_tables
from tbsql.store.saving import output_files
from tbsql.store.writing import add_tables

if TYPE_CHECKING:
    import pandas as pd

    from tbsql.analysis.report.result import Report
    from tbsql.api.report import ReportKeywords, Results

Table: TypeAlias = "pa.Table | pd.DataFrame"


class _HasProblems(Protocol):
    @property
    def problems(self) -> Sequence[Problem]: ...


Found = TypeVar("Found", bound=_HasProblems)


class Run(HeldRun):
    """One run of a system. It holds no file open, and one in memory makes a database only when SQL needs it."""

    def __init__(self, record: RunRecord, db: Path | None = None) -> None:
        super().__init__(record, db)
        self.files: list[Path] = []  # written for `out`
        self.seconds: dict[str, float] = {}  # how long each phase of making it took

    def __repr__(self) -> str:
        data = f"{'synthetic ' if self.job.data.synthetic else ''}data {self.job.dataset.name}"
        return f"<Run {self.name!r}: {self.job.system.name} on {data}, in {self.db or 'memory'}>"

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
            raise StoreError(f"The run {self.name} has no person-level output.", hint=hint)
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
        frame: pd.DataFrame
        if output := output_tables(self.simulation).get(name):
            frame = output.rows.whole().to_pandas()
            return frame
        if name.lower() not in map(str.lower, tables := self.tables):
            hint = did_you_mean(name, tables) or f"Its tables are: {', '.join(tables)}."
            raise StoreError(f"The run {self.name} has no table {name}.", hint=hint)
        return self.sql(f"FROM {quote(name)}")

    def sql(self, query: str, parameters: Sequence[object] = ()) -> pd.DataFrame:
        """Run SQL on the run's database, where `persons` and `households` mean this run's."""
        with self.store() as store:
            return frame_of(store, query, self.name, parameters)

    @property
    def schema(self) -> str:
        """The run's name as SQL needs it typed."""
        return as_typed(self.name)

    def summary(self) -> str:
        """What `tbsql run` prints: who was simulated, the totals by instrument, inequality and poverty."""
        from tbsql.analysis.report import headline

        settings = self.job.settings
        with self.store() as store, store.limited(settings.threads or cores(), settings.memory_limit):
            row = read_record(store, self.name)
            # The figures would take every person through this machine, which a run on Spark must not.
            figures = "" if settings.engine == "spark" else headline(store.connection, self.name).text()
        data = "a synthetic population" if row["synthetic"] else row["dataset"]
        people = f"{row['persons']:,} persons in {row['households']:,} households"
        return f"{row['system']} on {data}: {people}\n\n{figures}".rstrip()

    def report(self, *reforms: Results, **options: Unpack[ReportKeywords]) -> Report:
        """Tables of cost, poverty and inequality; with other runs, also of what they change."""
        from tbsql.api.report import report  # a run that is not reported on starts sooner without it

        return report(self, *reforms, **options)

    def save(self, db: FilePath, name: str | None = None) -> Run:
        """Store the run in a database, in place of any of that name, and return it as stored there."""
        return self.copy(Path(db), name or self.name)

    def write(self, out: FilePath, format: str = "euromod") -> list[Path]:
        """Write each output as a file in the folder `out`: EUROMOD's text, `csv`, `parquet` or `stata`."""
        files = output_files(self.record, Path(out), format)
        with staged(files):
            return [file.path for file in files]

    def add_tables(self, tables: Mapping[str, Table]) -> None:
        """Put pandas or Arrow tables in the run's schema, all or none, in place of earlier ones of their names."""
        with self.store(write=True) as store, store.transaction():
            add_tables(store, self.name, tables)


@dataclass(frozen=True)
class Outcome:
    """All that an analysis made: its run, and the tables that are stored with it. The first is the answer."""

    run: Run
    tables: Mapping[str, pa.Table]

    @property
    def problems(self) -> tuple[Problem, ...]:
        return self.run.problems

    @property
    def table(self) -> pa.Table:
        return next(iter(self.tables.values()))


@dataclass(frozen=True)
class Answer:
    """A table that comes from no new run, and its warnings and notes."""

    table: pa.Table
    problems: Sequence[Problem]


def short_form(work: Callable[P, Found], pick: Callable[[Found], Result]) -> Callable[P, Result]:
    """`run_NAME` gives all that was made. Its short form NAME gives what `pick` takes, and logs the warnings."""

    @wraps(work)
    def short(*arguments: P.args, **keywords: P.kwargs) -> Result:
        found = work(*arguments, **keywords)
        log(found.problems)
        return pick(found)

    gives = pick.__annotations__["return"]
    short.__name__ = short.__qualname__ = work.__name__.removeprefix("run_")
    short.__annotations__ = work.__annotations__ | {"return": gives}
    short.__signature__ = signature(work).replace(return_annotation=gives)  # type: ignore[attr-defined]
    return short


def as_frame(found: Outcome | Answer) -> pd.DataFrame:
    frame: pd.DataFrame = found.table.to_pandas()
    return frame
