"""`inspect`, `synth` and `burden`: what a data file holds, made-up data, and the Swiss look-up table."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Unpack

import pyarrow as pa

from tbsql.analysis.inspection import Inspection, inspection
from tbsql.api.options import MODEL, READING, SYNTHETIC, DataLike, FilePath, RunOptions, SystemLike, parse, watched
from tbsql.api.prepare import SYNTHETIC_HOUSEHOLDS, synthetic
from tbsql.api.resolve import dataset_of, resolve_system, with_some_dataset
from tbsql.engine.simulation import Output, Rows
from tbsql.errors import ModelError, TbsqlError
from tbsql.language.microdata import Microdata
from tbsql.language.system import Dataset, System
from tbsql.language.variables import IDS
from tbsql.loader.burden import Rate, read_burden, write_burden
from tbsql.loader.microdata.opening import open_data, open_persons
from tbsql.progress import Watcher, watcher
from tbsql.store.files import OutputFile, staged
from tbsql.store.saving import writer

if TYPE_CHECKING:
    import pandas as pd

_FORMATS = {".txt": "euromod", ".csv": "csv", ".parquet": "parquet", ".dta": "stata"}
_WEIGHT_DECIMALS = 6


@watched
def inspect(data: DataLike, system: SystemLike | None = None, **options: Unpack[RunOptions]) -> Inspection:
    """Read the data as a run would. Only a file that cannot be opened raises; other faults are in `problems`."""
    parsed = parse(options, "inspect", READING if system is None else READING | MODEL)
    opened = (open_data if system is None else open_persons)(data, parsed.data.reading)
    if system is None:
        return inspection(opened, None, Dataset(opened.name))
    model = replace(parsed.model, dataset=parsed.model.dataset or opened.name)
    resolved = resolve_system(system, model)
    return inspection(opened, resolved, dataset_of(resolved, model.dataset, model.income_year))


@watched
def synth(system: SystemLike, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """Make up `households` households from `seed`, with the inputs that the system needs: a row for each person."""
    _, data = _population(system, options)
    frame: pd.DataFrame = pa.concat_tables(_batches(data, options, watcher())).to_pandas()
    return frame


class PopulationFile(NamedTuple):
    path: Path
    description: str
    income_year: int | None  # to give a run on the file, if the system would take it for another year's
    dataset: str = ""  # likewise, for a EUROMOD model, which must know the data set


@watched
def write_synth(system: SystemLike, path: FilePath | None = None, **options: Unpack[RunOptions]) -> PopulationFile:
    """As `synth`, written a batch at a time, in the format of the file's extension. Default: SYSTEM_synthetic.txt."""
    loaded, data = _population(system, options)
    path = Path(path or f"{loaded.name}_synthetic.txt")
    if path.suffix.lower() not in _FORMATS:
        raise ModelError(f"A population's file ends in {', '.join(_FORMATS)}, and {path} does not.")
    schema = pa.schema((name, pa.int64() if name in IDS else pa.float64()) for name in data.columns)
    output = Output(
        path.stem, Rows(schema, _batches(data, options, watcher())), True, frozenset(), _WEIGHT_DECIMALS, {}
    )
    with staged([OutputFile(path, output, writer(_FORMATS[path.suffix.lower()], None)[1])]):
        if loaded.declares_all:
            return PopulationFile(path, data.source, None, dataset_of(loaded, None).name)
        year = dataset_of(loaded, data.name).income_year
        return PopulationFile(path, data.source, None if year == dataset_of(loaded, path.stem).income_year else year)


def _batches(data: Microdata, options: RunOptions, watching: Watcher) -> Iterator[pa.Table]:
    for batch in data.batches(data.columns):  # the households are numbered from 1
        watching.report(batch["idhh"][-1].as_py() / (options.get("households") or SYNTHETIC_HOUSEHOLDS))
        yield batch


def _population(system: SystemLike, options: RunOptions) -> tuple[System, Microdata]:
    parsed = parse(options, "synth", MODEL | SYNTHETIC)
    loaded = with_some_dataset(system, parsed.model, resolve_system(system, parsed.model))
    return loaded, synthetic(loaded, parsed.data)


def burden(workbook: FilePath, output: FilePath = "burden.csv", force: bool = False) -> list[Rate]:
    """Convert the Swiss federal tax administration's workbook into the CSV table that ch_2007 reads."""
    if Path(output).exists() and not force:
        raise TbsqlError(f"{output} exists. Name another file with --output, or replace it with --force.")
    rates = read_burden(Path(workbook))
    write_burden(rates, Path(output))
    return rates
