"""`inspect` and `synth`: what a data file holds, and made-up data."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

import pyarrow as pa

from tbsql.analysis.inspection import Inspection, inspection
from tbsql.api.options import MODEL, READING, SYNTHETIC, DataLike, FilePath, RunOptions, SystemLike, parse
from tbsql.api.prepare import dataset_of, resolve_system, synthetic
from tbsql.engine.simulation import Output, Rows
from tbsql.errors import ModelError
from tbsql.language.microdata import Microdata
from tbsql.language.system import Dataset
from tbsql.language.variables import IDS
from tbsql.loader.microdata.opening import open_data
from tbsql.store.files import OutputFile, staged
from tbsql.store.saving import writer

if TYPE_CHECKING:
    import pandas as pd

_FORMATS = {".txt": "euromod", ".csv": "csv", ".parquet": "parquet", ".dta": "stata"}
_WEIGHT_DECIMALS = 6


def inspect(data: DataLike, system: SystemLike | None = None, **options: Unpack[RunOptions]) -> Inspection:
    """Read the data as a run would. Only a file that cannot be opened raises; other faults are in `problems`."""
    parsed = parse(options, "inspect", READING if system is None else READING | MODEL)
    opened = open_data(data, parsed.data.reading)
    if system is None:
        return inspection(opened, None, Dataset(opened.name))
    model = replace(parsed.model, dataset=parsed.model.dataset or opened.name)
    resolved = resolve_system(system, model)
    return inspection(opened, resolved, dataset_of(resolved, model.dataset, model.income_year))


def synth(system: SystemLike, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """Make up `households` households from `seed`, with the inputs that the system needs: a row for each person."""
    data = _population(system, options)
    frame: pd.DataFrame = pa.concat_tables(data.batches(data.columns)).to_pandas()
    return frame


def write_population(system: SystemLike, path: FilePath, **options: Unpack[RunOptions]) -> Microdata:
    """Write the population a batch at a time, in the format of the file's extension."""
    path = Path(path)
    if path.suffix.lower() not in _FORMATS:
        raise ModelError(f"A population's file ends in {', '.join(_FORMATS)}, and {path} does not.")
    data = _population(system, options)
    schema = pa.schema((name, pa.int64() if name in IDS else pa.float64()) for name in data.columns)
    output = Output(path.stem, Rows(schema, data.batches(data.columns)), True, frozenset(), _WEIGHT_DECIMALS, {})
    with staged([OutputFile(path, output, writer(_FORMATS[path.suffix.lower()], None)[1])]):
        return data


def _population(system: SystemLike, options: RunOptions) -> Microdata:
    parsed = parse(options, "synth", MODEL | SYNTHETIC)
    return synthetic(resolve_system(system, parsed.model), parsed.data)
