"""A data set's text columns, which EUROMOD's ListStringOutVar passes on to every output.

A plan holds only numbers. So it carries each person's row number, and the texts of that row take its place afterwards.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa

from tbsql.engine.job import Job
from tbsql.engine.simulation import Output, Rows, Simulation
from tbsql.engine.spool import Repeatable
from tbsql.errors import Position, Problem
from tbsql.language.microdata import Microdata
from tbsql.language.variables import TEXT_ROW


@dataclass(frozen=True)
class WithTexts:
    """The data, and their row numbers from 1."""

    data: Microdata
    cells: pa.Table  # its row 0 is blank, for people whom AddHHMembers adds
    lacking: Sequence[Problem]

    name = property(lambda self: self.data.name)
    source = property(lambda self: self.data.source)
    synthetic = property(lambda self: self.data.synthetic)
    columns = property(lambda self: (*self.data.columns, *([TEXT_ROW] if self.cells.num_columns else [])))
    warnings = property(lambda self: (*self.data.warnings, *self.lacking))

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        done = 0
        for batch in self.data.batches([name for name in columns if name != TEXT_ROW]):
            rows = np.arange(done + 1, done + 1 + len(batch), dtype=np.float64)
            yield batch.append_column(TEXT_ROW, pa.array(rows)).select(columns)
            done += len(batch)

    def put_into(self, simulation: Simulation) -> Simulation:
        inputs = _with_columns(simulation.inputs, self.cells.select([]))
        return replace(simulation, outputs=tuple(map(self._output, simulation.outputs)), inputs=inputs)

    def _output(self, output: Output) -> Output:
        new = [name for name in self.cells.column_names if name not in output.rows.schema.names]
        return replace(output, rows=_with_columns(output.rows, self.cells.select(new)))


def with_texts(job: Job) -> WithTexts | None:
    """Only a user's own data have text: those that an analysis or a stored run makes from them do not."""
    wanted, read = [name.lower() for name in job.dataset.text_columns], getattr(job.data, "texts", None)
    if not (wanted and read):
        return None
    found = [] if job.settings.engine == "spark" else [name for name in wanted if name in job.data.columns]
    cause = "Spark does not pass on" if job.settings.engine == "spark" else "The data lack"
    message = f"{cause} these text columns, so no output has them: {', '.join(sorted({*wanted} - {*found}))}."
    lacking = [] if found == wanted else [Problem("warning", message, Position(job.data.source))]
    blank = pa.table({name: [""] for name in found})
    return WithTexts(job.data, pa.concat_tables([blank, *read(blank.column_names)]), lacking)


def _with_columns(rows: Rows, texts: pa.Table) -> Rows:
    """The texts in place of the row number."""
    if TEXT_ROW not in rows.schema.names:
        return rows

    def changed(piece: pa.Table) -> pa.Table:
        numbers, piece = piece[TEXT_ROW].cast(pa.int64()), piece.drop_columns(TEXT_ROW)
        for name in texts.column_names:
            piece = piece.append_column(name, texts[name].take(numbers))
        return piece

    return Rows(changed(rows.schema.empty_table()).schema, Repeatable(lambda: map(changed, rows.pieces)))
