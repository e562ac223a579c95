"""What a worker does. A task reads files and writes new ones, so Spark may repeat it at any time."""

import pickle
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from socket import gethostname
from typing import Any

import duckdb
import pyarrow as pa

from tbsql import __version__
from tbsql.compiler.plan import Segment
from tbsql.engine.arrays import integers
from tbsql.engine.checks import person_ids
from tbsql.engine.checks.faults import SHOWN, Finding
from tbsql.engine.chunk import Task, Variables, columns_for, given_tables, run_task
from tbsql.engine.spark.pieces import Chunk, Piece, even_size, new_file, read_chunk, write_pieces, writer
from tbsql.engine.spark.shares import Share
from tbsql.errors import Problem, StoreError, TbsqlError

Layout = tuple[tuple[str, str], ...]  # each column of an output, and the export's column that gives it


def versions() -> str:
    return f"tbsql {__version__} on DuckDB {duckdb.__version__}"


def attempt(task: Callable[[Any], object], folder: Path, drivers_versions: str, done: Any, item: object) -> object:
    """A refusal is returned and not raised, since no other attempt would fare better."""
    try:
        _check_worker(folder, drivers_versions)
        return task(item)
    except TbsqlError as refusal:
        return refusal
    except duckdb.OutOfMemoryException:
        hint = "Raise --memory-limit, or lower --chunk-persons."
        return StoreError(Problem("error", "A Spark task ran out of memory.", hint=hint))
    finally:
        done.add(1)


def _check_worker(folder: Path, drivers_versions: str) -> None:
    if versions() != drivers_versions:
        message = f"The worker on {gethostname()} has {versions()}, and the driver {drivers_versions}."
        raise StoreError(Problem("error", message, hint="Give all machines one environment."))
    if not folder.is_dir():
        hint = "Give --parts a folder that the driver and all workers mount at the same path."
        raise StoreError(Problem("error", f"The worker on {gethostname()} cannot see {folder}.", hint=hint))


def read_share(columns: Sequence[str], size: int, folder: Path, share: Share) -> tuple[list[Piece], Sequence[Problem]]:
    data = share.open()
    return write_pieces(data.batches(columns), even_size(share.rows, size), folder), data.warnings


def write_partition(size: int, folder: Path, batches: Iterator[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
    """For mapInArrow. The rows stay in files, and only a description of each comes back."""

    def tables() -> Iterator[pa.Table]:
        for batch in batches:
            yield pa.Table.from_arrays(batch.columns, batch.schema.names)

    yield pa.record_batch({"pieces": [pickle.dumps(write_pieces(tables(), size, folder))]})


@dataclass(frozen=True)
class Work:
    """One segment, as all its tasks get it."""

    segment: Segment
    variables: Variables
    columns: tuple[str, ...]
    layouts: Mapping[str, Sequence[Layout]]  # of the exports that are outputs
    check: bool
    memory_limit: int | None
    folder: Path


@dataclass(frozen=True)
class PersonIds:
    """Enough of a chunk's ids to show, as a rule, which of them several households share."""

    lowest: int
    highest: int
    shared: int
    first_shared: Sequence[int]


@dataclass
class Done:
    saved: dict[str, Path]
    findings: list[Finding]
    seconds: dict[str, float]
    exports: dict[str, Path] = field(default_factory=dict)
    outputs: dict[tuple[str, int], Path] = field(default_factory=dict)  # by export and the number of its layout
    ids: PersonIds | None = None


def run_chunk(work: Work, item: tuple[Chunk, Mapping[str, Path]]) -> Done:
    chunk, saved = item
    persons = read_chunk(chunk, columns_for(work.segment, work.columns, work.check))
    given = given_tables(work.segment, persons, lambda name: read_table(saved[name]))
    result = run_task(Task(work.segment, work.variables, given, work.check), work.memory_limit)
    kept = {name: write_table(table, work.folder) for name, table in result.saved.items()}
    done = Done(kept, result.findings, result.seconds)
    for name, table in result.exports.items():
        if name not in work.layouts:
            done.exports[name] = write_table(table, work.folder)
        for number, layout in enumerate(work.layouts.get(name, ())):
            done.outputs[name, number] = _write_output(table, layout, work.folder)
    if work.check and "idperson" in persons.column_names:
        ids, shared = integers(persons["idperson"]), person_ids.shared_between_households([persons])
        done.ids = PersonIds(int(ids.min()), int(ids.max()), len(shared), shared[:SHOWN])
    return done


def find_persons(wanted: Sequence[int], chunk: Chunk) -> list[int]:
    """Those of the ids that someone in the chunk has."""
    exists = person_ids.occur(wanted, [read_chunk(chunk, ["idperson"])])
    return [wanted[index] for index in exists.nonzero()[0].tolist()]


def _write_output(export: pa.Table, layout: Layout, folder: Path) -> Path:
    table = pa.Table.from_arrays([export[column] for _, column in layout], [name for name, _ in layout])
    path = new_file(folder, ".parquet")
    with writer(path, table.schema) as file:
        file.write_table(table)
    return path


def write_table(table: pa.Table, folder: Path) -> Path:
    path = new_file(folder, ".arrow")
    with pa.OSFile(str(path), "wb") as file, pa.ipc.new_file(file, table.schema) as stream:
        stream.write_table(table)
    return path


def read_table(path: Path) -> pa.Table:
    with pa.OSFile(str(path)) as file:
        return pa.ipc.open_file(file).read_all()
