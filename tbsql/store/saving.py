"""Where runs go: a database, a folder of files, or both, and then both or neither."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext, suppress
from functools import partial
from pathlib import Path

import duckdb
import pyarrow as pa

from tbsql.engine.job import cores
from tbsql.engine.simulation import Output
from tbsql.errors import StoreError
from tbsql.language.system import System
from tbsql.loader.systems import dump_system
from tbsql.runtime.connecting import is_interrupt
from tbsql.store import Store, open_store, scratch_store
from tbsql.store.files import OutputFile, output_paths, write_text
from tbsql.store.macros import install
from tbsql.store.reading import read_record
from tbsql.store.record import RunRecord, say_replaced
from tbsql.store.writing import drop_run, save_run

# The share of --memory-limit that storing may take: the pieces on their way to it need the rest.
WRITERS_SHARE = 0.5
# Left to itself, DuckDB would keep all that it has just written, and the indicators would be the run's peak of memory.
INDICATORS_MEMORY, MEMORY_PER_THREAD, MOST_THREADS = 256 << 20, 100 << 20, 4


def save(records: Sequence[RunRecord], db: Path, before_commit: Callable[[], None] = lambda: None) -> None:
    settings = records[0].job.settings
    with open_store(db, write=True) as store:
        threads = settings.threads or cores()
        memory = settings.memory_limit and int(settings.memory_limit * WRITERS_SHARE)
        earlier = [read_record(store, name) for record in records if (name := store.spelling(record.name))]
        # Each thread holds a row group of every column, and the other half can write the files meanwhile.
        with store.limited(max(1, threads // 2), memory, write_buffer_row_group_count=1):
            _change(store, partial(_save_runs, store, records), before_commit, threads, memory)
        for row in earlier:
            say_replaced(row, read_record(store, store.find(row["run"])))


def in_memory(records: Sequence[RunRecord]) -> Store:
    """It works out no indicator until one is read."""
    store = scratch_store()
    with store.transaction():
        install(store.connection, _save_runs(store, records))
    return store


def _save_runs(store: Store, records: Sequence[RunRecord]) -> dict[str, System]:
    for record in records:
        save_run(store, record, dump_system(record.job.system))
    return {record.name: record.job.system for record in records}


def remove(names: Sequence[str], db: Path) -> None:
    def drop_runs() -> dict[str, System]:
        for name in [store.find(name) for name in names]:
            drop_run(store, name)
        return {}

    with open_store(db):
        pass  # a database that does not exist is refused here, and not created below
    with open_store(db, write=True) as store:
        _change(store, drop_runs)


class _NoIndicators(Exception):
    pass


def _change(
    store: Store,
    work: Callable[[], Mapping[str, System]],
    before_commit: Callable[[], None] = lambda: None,
    threads: int = 1,
    memory: int | None = None,
) -> None:
    """Indicators that cannot be worked out, as for want of memory, must not cost the run. They wait to be read."""
    threads = min(threads, MOST_THREADS)
    memory = memory or INDICATORS_MEMORY + threads * MEMORY_PER_THREAD
    for with_figures in (True, False):
        with suppress(_NoIndicators), store.transaction():
            systems = work()
            try:
                pa.default_memory_pool().release_unused()
                with store.limited(threads, memory) if with_figures else nullcontext():
                    install(store.connection, systems, with_figures)
            except duckdb.Error as error:
                if with_figures and not is_interrupt(error) and not isinstance(error, duckdb.FatalException):
                    raise _NoIndicators from error
                raise
            before_commit()
            return


def output_files(record: RunRecord, folder: Path, format: str) -> list[OutputFile]:
    suffix, write = writer(format, record.job.settings.threads)
    outputs = record.simulation.outputs
    paths = output_paths(outputs, folder, suffix)
    for path in paths:
        _check_is_not_data(path, Path(record.job.data.source))
    said = record.simulation.problems
    return [OutputFile(path, output, write, said) for path, output in zip(paths, outputs, strict=True)]


def _check_is_not_data(path: Path, data: Path) -> None:
    if path.is_file() and data.is_file() and path.samefile(data):
        raise StoreError(f"The output {path} would replace the run's own data. Give --out another folder.")


def writer(format: str, threads: int | None) -> tuple[str, Callable[[Output, Path], None]]:
    if format == "euromod":
        return ".txt", partial(write_text, threads=threads)
    from tbsql.loader.export import FORMATS, write_table

    if format not in FORMATS:
        raise StoreError(f"Files can be written as euromod, {', '.join(FORMATS)}; not as {format}.")
    return FORMATS[format], lambda output, path: write_table(output.rows.pieces, output.rows.schema, path, format)
