"""A table as Parquet files that other machines wrote."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa

from tbsql.runtime.temporary import TemporaryFolder


@dataclass(frozen=True)
class Parts:
    """The pieces of `Rows`, one to a file. The store links to the files, and does not read them."""

    workspace: TemporaryFolder  # kept for as long as the table is
    files: Sequence[Path]
    columns: Sequence[str]
    counts: tuple[int, int] | None = None  # of the inputs: persons and households

    def __iter__(self) -> Iterator[pa.Table]:
        import pyarrow.parquet as pq

        for file in self.files:
            with pq.ParquetFile(file) as parquet:
                yield parquet.read(list(self.columns))


def default_root(db: Path) -> Path:
    file = db.resolve()
    return file.with_name(f"{file.name}.parts")
