"""Stata, SPSS and SAS files. Codes are read, not their labels, and every kind of missing value is a blank."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import count
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyreadstat

from tbsql.loader.decoding import known_encoding
from tbsql.loader.microdata.formats.columnar import in_batches
from tbsql.loader.microdata.formats.content import Content
from tbsql.loader.microdata.labels import Labels, are_the_values
from tbsql.loader.microdata.raw_cells import RawCells, column_name

_READERS = {
    "stata": ("Stata", pyreadstat.read_dta),
    "spss": ("SPSS", pyreadstat.read_sav),
    "spss portable": ("SPSS portable", pyreadstat.read_por),
    "sas": ("SAS", pyreadstat.read_sas7bdat),
    "sas transport": ("SAS transport", pyreadstat.read_xport),
}
_CELLS_AT_ONCE = 4_000_000  # a compressed file is read from its start for each block


class StatisticalCells(RawCells):
    def __init__(self, content: Content, format: str, encoding: str | None) -> None:
        form, self._reader = _READERS[format]
        self._file = content.seekable()
        self._encoding = known_encoding(encoding) if encoding else None
        _, self._about = self._load(metadataonly=True)
        super().__init__(str(content.path), self._about.column_names, form)
        labelled = self._about.variable_value_labels
        self._encoded = {name: labels for name, labels in labelled.items() if are_the_values(labels)}
        self.value_labels = {column_name(name): labelled[name] for name in labelled if name not in self._encoded}

    def _load(self, **settings: Any) -> Any:
        if hasattr(self._file, "seek"):
            self._file.seek(0)
        encoding = {"encoding": self._encoding} if self._encoding else {}
        try:
            return self._reader(
                self._file, output_format="dict", disable_datetime_conversion=True, **encoding, **settings
            )
        except (UnicodeError, pyreadstat.ReadstatError) as error:
            if self._encoding or not (isinstance(error, UnicodeError) or "encoding" in str(error)):
                raise
        self._encoding = "iso-8859-1"  # labels in an undeclared encoding must not keep the numbers from being read
        return self._load(**settings)

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        names = [self._about.column_names[number] for number in wanted]
        size = _CELLS_AT_ONCE // len(names)
        for start in count(0, size):
            block, _ = self._load(usecols=names, row_offset=start, row_limit=size)
            columns = [self._column(name, block[name]) for name in names]
            yield from in_batches(columns)
            if len(columns[0]) < size or start + size == self._about.number_rows:
                return

    def _column(self, name: str, cells: Any) -> pa.ChunkedArray:
        stored = self._about.readstat_variable_types[name]
        column = pa.chunked_array([cells], pa.string() if stored == "string" else pa.float64())
        if name in self._encoded:
            return self._unencoded(name, column, self._encoded[name])
        return column.cast(pa.float32()) if stored == "float" else column

    def _unencoded(self, name: str, column: pa.ChunkedArray, labels: Labels) -> pa.ChunkedArray:
        labels = {code: label for code, label in labels.items() if not isinstance(code, str)}
        texts = [str(label).strip() for label in labels.values()]
        places = pc.index_in(column, pa.array(list(labels), pa.float64()))
        first = min(labels, key=lambda code: (float(code) < 0, code))
        example = f"{first:g} is {labels[first]}"
        self.notice(f"{column_name(name)} holds codes whose labels are numbers ({example}). The labels are read.")
        return pc.coalesce(pa.array(texts).take(places), column.cast(pa.string()))
