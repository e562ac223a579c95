"""A run, and the database that holds it: a file, or one in memory that is made when SQL first needs it."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Self
from uuid import uuid4

from tbsql.engine.job import Job
from tbsql.errors import Position, Problem, RunGone
from tbsql.language.system import Dataset
from tbsql.loader.systems import parse_system
from tbsql.sql import literal
from tbsql.store import Store, open_store, reading, saving
from tbsql.store.names import distinct
from tbsql.store.record import RunRecord


class HeldRun:
    def __init__(self, record: RunRecord, db: Path | None = None) -> None:
        self.record = record
        self.db = db
        self._scratch: Store | None = None

    @classmethod
    def open(cls, name: str, db: Path) -> Self:
        """Its job is the stored system on the stored inputs, so it needs none of the original files."""
        path = db.absolute()
        with open_store(db) as store:
            name = store.find(name)
            row = reading.read_record(store, name)
            opener = partial(open_holding, path, name, row["id"])
            system = parse_system(reading.read_system_yaml(store, name))
            dataset = system.datasets.get(row["dataset"].lower().removesuffix(".txt"), Dataset(row["dataset"]))
            inputs = reading.read_inputs(store, name, opener)
            job = Job(system, inputs, replace(dataset, income_year=row["income_year"] or system.year))
            simulation = reading.read_simulation(store, name, opener)
        return cls(RunRecord(name, job, simulation, row["options"], id=row["id"]), path)

    @property
    def name(self) -> str:
        return self.record.name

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
            self._scratch = saving.in_memory([self.record])
        with self._scratch.session() as store:
            yield store

    def copy(self, db: Path, name: str) -> Self:
        record = replace(self.record, name=name, id=uuid4().hex, parts=None)
        if self.has_database:
            with self.store() as store:
                record = replace(record, added=reading.read_added(store, self.name))
        saving.save([record], db)
        return type(self)(record, db.absolute())


@contextmanager
def open_holding(db: Path, name: str, id: str, write: bool = False) -> Iterator[Store]:
    """Open a database, unless the run is gone: another of the same name must never answer for it."""
    with open_store(db, write) as store:
        if not store.fetch(f"FROM main.runs WHERE id = {literal(id)}"):
            message = f"The run {name} has since been replaced or removed."
            hint = "Give each run a name of its own, or open the new one with tbsql.open_run."
            raise RunGone(Problem("error", message, Position(str(db)), hint=hint))
        yield store


@contextmanager
def together(runs: Sequence[HeldRun]) -> Iterator[tuple[Store, list[str]]]:
    """A database that holds all these runs, and their names there: their own if they share one, else a scratch one."""
    first = runs[0]
    if all(run is first or (run.db is not None and run.db == first.db) for run in runs):
        with first.store() as store:
            for run in runs:
                with run.store():
                    pass  # each is still the run that it was
            yield store, [run.name for run in runs]
        return
    names = distinct(run.name for run in runs)
    scratch = saving.in_memory([replace(run.record, name=name) for run, name in zip(runs, names, strict=True)])
    with closing(scratch.connection), scratch.session() as store:
        yield store, names
