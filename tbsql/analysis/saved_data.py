"""Writing the data that an analysis has changed, for later runs."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.analysis.changed_data import Derived
from tbsql.errors import DataError, Problem
from tbsql.language.microdata import Microdata
from tbsql.loader.export import format_of, write_table
from tbsql.loader.microdata.caveats import write_caveats
from tbsql.loader.microdata.numbers.ids import exact_below
from tbsql.loader.microdata.whole_columns import as_opened, readable


def check_saving(data: Microdata, path: str | PathLike[str] | None) -> None:
    if path is None:
        return
    format_of(Path(path))
    if Path(path).exists() and Path(data.source).exists() and Path(path).samefile(data.source):
        raise DataError(f"{path} is the data themselves. Save the changed data under another name.")


def save_data(data: Microdata, path: str | PathLike[str] | None, problems: Sequence[Problem]) -> list[Problem]:
    """Write every column, with its blanks and its text. The caveats of the data and among `problems` go too."""
    if path is None:
        return []
    table = _whole(data)
    write_table([table], table.schema, Path(path))
    write_caveats(Path(path), [*data.warnings, *problems])
    message = "The column {} cannot be read exactly, and is left out of the saved data."
    return [Problem("warning", message.format(name)) for name in data.columns if name not in table.column_names]


def _whole(data: Microdata) -> pa.Table:
    if (opened := as_opened(data)) is None:
        return pa.concat_tables(data.batches(data.columns))
    changed = _changed(data)
    own = readable(opened, [name for name in opened.columns if name not in changed])
    columns = {name: column for name, column in own.items() if not _is_rounded(column)} | changed
    return pa.table({name: columns[name] for name in data.columns if name in columns})


def _changed(data: Microdata) -> dict[str, pa.Array | pa.ChunkedArray]:
    earlier = _changed(data.original) if hasattr(data, "original") else {}
    return {**earlier, **data.changed} if isinstance(data, Derived) else earlier


def _is_rounded(column: pa.ChunkedArray) -> bool:
    """A long id under a name of the survey's own is read as a double."""
    return column.type == pa.float64() and (pc.max(pc.abs(column)).as_py() or 0) >= exact_below(column.type)
