"""Publish to a folder: a table that spans runs is a folder with a file for each run, and the labels a file each."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from io import BytesIO
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq

from tbsql.errors import Position, StoreError
from tbsql.files import drafted
from tbsql.progress import report
from tbsql.publishing.parcel import RUN_TABLES, Parcel, plain_name, published_as
from tbsql.store.database import check_folder


class Folder:
    def __init__(self, path: Path) -> None:
        check_folder(path)
        self.path = path

    def __str__(self) -> str:
        return str(self.path)

    def persons_table(self, run: str) -> str:
        return f"persons/{plain_name(run)}.parquet"

    def check_persons(self, run: str, columns: Sequence[str]) -> None:
        """Parquet holds any number of columns."""

    def runs(self) -> list[dict[str, Any]]:
        with self._plain_errors():
            files = sorted(self.path.glob("runs/*.parquet"))
            return [row for file in files for row in pq.ParquetFile(BytesIO(file.read_bytes())).read().to_pylist()]

    def write(self, parcel: Parcel) -> None:
        """Every file is complete under a hidden name before the first takes its place."""
        with self._plain_errors(), ExitStack() as drafts:
            for file, reader in self._files(parcel):
                # As an open file, since Arrow takes a path with a colon for a URL.
                draft = drafts.enter_context(drafted(file))
                with draft.open("wb") as sink, pq.ParquetWriter(sink, reader.schema, compression="snappy") as writer:
                    for batch in reader:
                        report()
                        writer.write_batch(batch)
            for run in parcel.runs:
                if run.persons is None:  # or they would pass for this run's
                    (self.path / self.persons_table(run.name)).unlink(missing_ok=True)

    def withdraw(self, runs: Sequence[str]) -> list[str]:
        """Its row of `runs` goes last, so that a withdrawal that was cut short can be repeated."""
        with self._plain_errors():
            found = published_as(runs, [row["run"] for row in self.runs()], str(self))
            for run in found:
                for table in ("persons", *reversed(RUN_TABLES)):
                    (self.path / table / f"{plain_name(run)}.parquet").unlink(missing_ok=True)
        return found

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except (OSError, pa.ArrowInvalid) as error:
            message = f"The folder cannot be changed: {getattr(error, 'strerror', None) or error}."
            raise StoreError(message, Position(str(self.path))) from error

    def _files(self, parcel: Parcel) -> Iterator[tuple[Path, pa.RecordBatchReader]]:
        for name, table in parcel.labels.items():
            yield self.path / f"{name}.parquet", table.to_reader()
        for run in parcel.runs:
            if run.persons:
                yield self.path / self.persons_table(run.name), run.persons()
            for name, table in run.tables.items():
                yield self.path / name / f"{plain_name(run.name)}.parquet", table.to_reader()
