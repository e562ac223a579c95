"""A run, and the database that holds it: a file, or one in memory that is made when SQL first needs it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Self
from uuid import uuid4

from tbsql.engine.job import Job
from tbsql.engine.simulation import Rows
from tbsql.engine.spool import SPOOL_ROOM, Repeatable, Spool
from tbsql.errors import Position, RunGone
from tbsql.language.system import Dataset
from tbsql.loader.systems import parse_system
from tbsql.names import distinct
from tbsql.sql import literal
from tbsql.store import Store, open_store, reading, saving
from tbsql.store.in_memory import InMemory
from tbsql.store.record import RunRecord


class HeldRun:
    def __init__(self, record: RunRecord, db: Path | None = None) -> None:
        self.record = record
        self.db = db
        self._memory = InMemory()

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
            simulation = reading.read_simulation(store, name, opener)
        inputs = reading.KeptInputs(simulation.inputs, row["dataset"], row["data"], row["synthetic"])
        job = Job(system, inputs, replace(dataset, income_year=row["income_year"] or system.year))
        return cls(RunRecord(name, job, simulation, row["options"], id=row["id"]), path)

    @property
    def name(self) -> str:
        return self.record.name

    @property
    def has_database(self) -> bool:
        return self.db is not None or self._memory.is_changed

    def store(self, write: bool = False) -> AbstractContextManager[Store]:
        """Open the database that holds this run, as the schema of its name."""
        if self.db is not None:
            return open_holding(self.db, self.name, self.record.id, write)
        return self._memory.open(self.record, write)

    def copy(self, db: Path, name: str) -> Self:
        # What is read from a file waits in the spool, so that no thread holds one database while it waits for another.
        spool = Spool(SPOOL_ROOM)
        record = self._whole(partial(_spooled, spool) if self.db else lambda rows: rows)
        record = replace(record, name=name, id=uuid4().hex, parts=None)
        saving.save([record], db)
        return type(self)(record, db.absolute())

    def __getstate__(self) -> dict[str, Any]:
        """A pickled run has its tables with it, so that a worker can return it. Its data are its inputs, as stored."""
        record = self._whole(lambda rows: Rows(rows.schema, [rows.whole()]))
        job, data = record.job, record.job.data
        inputs = reading.KeptInputs(record.simulation.inputs, data.name, data.source, data.synthetic)
        job = replace(job, data=inputs, settings=replace(job.settings, spark=None))
        return vars(self) | {"record": replace(record, job=job), "_memory": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _memory=InMemory())

    def _whole(self, take: Callable[[Rows], Rows]) -> RunRecord:
        """The record, with the tables that were added since, and each output's rows taken anew."""
        added, simulation = self.record.added, self.record.simulation
        if self.has_database:
            with self.store() as store:
                added = reading.read_added(store, self.name)
        outputs, steps = (
            tuple(replace(output, rows=take(output.rows)) for output in group)
            for group in (simulation.outputs, simulation.steps)
        )
        simulation = replace(simulation, outputs=outputs, steps=steps, inputs=take(simulation.inputs))
        return replace(self.record, simulation=simulation, added=added)


def _spooled(spool: Spool, rows: Rows) -> Rows:
    if not isinstance(rows.pieces, reading.StoredPieces):
        return rows
    pieces = [spool.put(piece) for piece in rows.pieces]
    return Rows(rows.schema, Repeatable(lambda: (piece.read() for piece in pieces)))


@contextmanager
def open_holding(db: Path, name: str, id: str, write: bool = False) -> Iterator[Store]:
    """Open a database, unless the run is gone: another of the same name must never answer for it."""
    with open_store(db, write) as store:
        if not store.fetch(f"FROM main.runs WHERE id = {literal(id)}"):
            message = f"The run {name} has since been replaced or removed."
            hint = "Give each run a name of its own, or open the new one with tbsql.open_run."
            raise RunGone(message, Position(str(db)), hint)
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
