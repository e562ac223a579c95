"""`tbsql.synth`: a system's synthetic population."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Unpack

import pyarrow as pa

from tbsql.api.options import SYNTHETIC_HOUSEHOLDS, FilePath, RunOptions, SystemLike, normalise, resolve_system
from tbsql.engine.simulation import Output, Rows
from tbsql.errors import ModelError
from tbsql.language.microdata import Microdata
from tbsql.language.variables import IDS
from tbsql.synthetic import population

if TYPE_CHECKING:
    import pandas as pd

_FORMATS = {".txt": "euromod", ".csv": "csv", ".parquet": "parquet", ".dta": "stata"}
_WEIGHT_DECIMALS = 6


def synth(system: SystemLike, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """Make up `households` households from `seed`, with the inputs that the system needs: a row for each person."""
    data = _population(system, options)
    frame: pd.DataFrame = pa.concat_tables(data.batches(data.columns)).to_pandas()
    return frame


def write_population(system: SystemLike, path: FilePath, **options: Unpack[RunOptions]) -> Microdata:
    """Write the population a batch at a time, in the format of the file's extension."""
    from tbsql.api.saving import _writer
    from tbsql.store.files import OutputFile, staged

    path = Path(path)
    if path.suffix.lower() not in _FORMATS:
        raise ModelError(f"A population's file ends in {', '.join(_FORMATS)}, and {path} does not.")
    data = _population(system, options)
    schema = pa.schema((name, pa.int64() if name in IDS else pa.float64()) for name in data.columns)
    output = Output(path.stem, Rows(schema, data.batches(data.columns)), True, frozenset(), _WEIGHT_DECIMALS, {})
    with staged([OutputFile(path, output, _writer(_FORMATS[path.suffix.lower()], options.get("threads"))[1])]):
        return data


def _population(system: SystemLike, options: RunOptions) -> Microdata:
    options = normalise(options)
    seed = options.get("seed")
    households = options.get("households") or SYNTHETIC_HOUSEHOLDS
    return population(resolve_system(system, **options), households, 1 if seed is None else seed)
