"""Publish to a folder: a table that spans runs is a folder with a file for each run, and the labels a file each."""

from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from tbsql.errors import Position, Problem, StoreError
from tbsql.files import drafted
from tbsql.publishing.parcel import Parcel, plain_name
from tbsql.store.database import check_folder


class Folder:
    def __init__(self, path: Path) -> None:
        check_folder(path)
        self.path = path

    def __str__(self) -> str:
        return str(self.path)

    def persons_table(self, run: str) -> str:
        return f"persons/{plain_name(run)}.parquet"

    def write(self, parcel: Parcel) -> None:
        """Every file is complete under a hidden name before the first takes its place."""
        try:
            with ExitStack() as drafts:
                for file, reader in self._files(parcel):
                    draft = drafts.enter_context(drafted(file))
                    with pq.ParquetWriter(draft, reader.schema, compression="snappy") as writer:
                        for batch in reader:
                            writer.write_batch(batch)
                for run in parcel.runs:
                    if run.persons is None:  # or they would pass for this run's
                        (self.path / self.persons_table(run.name)).unlink(missing_ok=True)
        except OSError as error:
            message = f"It cannot be published to: {error.strerror or error}."
            raise StoreError(Problem("error", message, Position(str(self.path)))) from error

    def _files(self, parcel: Parcel) -> Iterator[tuple[Path, pa.RecordBatchReader]]:
        for name, table in parcel.labels.items():
            yield self.path / f"{name}.parquet", table.to_reader()
        for run in parcel.runs:
            if run.persons:
                yield self.path / self.persons_table(run.name), run.persons()
            for name, table in run.tables.items():
                yield self.path / name / f"{plain_name(run.name)}.parquet", table.to_reader()
