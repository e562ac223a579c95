"""A run's outputs as files. A model writes only inside the folder that the user names, whatever its file names say."""

import re
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import pyarrow as pa

from tbsql.engine.job import cores
from tbsql.engine.simulation import Output, Rows
from tbsql.engine.spool import Repeatable
from tbsql.errors import Problem, StoreError
from tbsql.files import drafted, writing
from tbsql.loader.microdata.caveats import write_caveats
from tbsql.names import distinct
from tbsql.progress import watcher
from tbsql.runtime.threads import map_ahead
from tbsql.store.names import file_stem
from tbsql.store.text import lines

BLOCK_CELLS = 200_000  # few enough for the processor's cache
MOST_THREADS = 4
_UNCHANGED = "Earlier files and runs are unchanged."


@dataclass(frozen=True)
class OutputFile:
    path: Path
    output: Output
    write: Callable[[Output, Path], None]
    problems: Sequence[Problem] = ()  # of the run


def output_paths(outputs: Sequence[Output], folder: Path, suffix: str) -> list[Path]:
    """Any folder in a model's file name is left out."""
    stems = distinct(file_stem(re.split(r"[/\\]", output.file)[-1]) for output in outputs)
    return [folder / f"{stem}{suffix}" for stem in stems]


def write_text(output: Output, path: Path, threads: int | None = None) -> None:
    """EUROMOD's text file: UTF-8, tab-separated, with a header."""
    names = output.rows.schema.names
    workers = min(threads or cores(), MOST_THREADS)
    rows = max(1, BLOCK_CELLS // max(1, len(names)))
    blocks = (block for piece in output.rows.pieces for block in piece.to_batches(rows) if len(block) and names)
    with path.open("wb") as file:
        file.write(("\t".join(output.headings.get(name, name) for name in names) + "\n").encode())
        file.writelines(map_ahead(partial(lines, decimals=output.decimals), blocks, workers))


@contextmanager
def staged(files: Sequence[OutputFile]) -> Iterator[Callable[[], None]]:
    """Write files under hidden names while the block runs, and give them their own only if it ends well.

    The block gets a function that waits for them, and raises if one could not be written.
    """
    stopped = threading.Event()

    outputs = [_until(stopped, file.output) for file in files]

    def write_all(drafts: Sequence[Path]) -> None:
        for file, output, draft in zip(files, outputs, drafts, strict=True):
            with writing(file.path, _UNCHANGED):
                file.write(output, draft)

    with ExitStack() as stack, ThreadPoolExecutor(1) as pool:
        try:
            written = pool.submit(write_all, [_draft(file, stack) for file in files])
            yield written.result
            written.result()
            for file in files:
                write_caveats(file.path, file.problems)
        finally:
            stopped.set()


def _draft(file: OutputFile, stack: ExitStack) -> Path:
    if file.path.is_dir():
        raise StoreError(f"{file.path} is a folder, so the output cannot be written. Give --out another folder.")
    with writing(file.path, _UNCHANGED):
        return stack.enter_context(drafted(file.path))


def _until(stopped: threading.Event, output: Output) -> Output:
    """So that Ctrl-C need not wait for the rest of a large file."""
    caller = watcher()

    def pieces() -> Iterator[pa.Table]:
        for piece in output.rows.pieces:
            caller.report()
            if stopped.is_set():
                raise CancelledError
            yield piece

    return replace(output, rows=Rows(output.rows.schema, Repeatable(pieces)))
