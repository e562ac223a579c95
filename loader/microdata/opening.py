"""Tell what kind of thing the user has brought, by its content rather than its name."""

from __future__ import annotations

import sys
from os import PathLike
from pathlib import Path
from typing import Unpack

import pyarrow as pa

from tbsql.errors import DataError, Position
from tbsql.language.microdata import Microdata
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.formats.columnar import ArrowCells, FrameCells, ParquetCells
from tbsql.loader.microdata.formats.content import PACKED_SUFFIXES, Content, plain_errors, unpack
from tbsql.loader.microdata.formats.text import TextCells
from tbsql.loader.microdata.numbered import NumberedCells
from tbsql.loader.microdata.options import ReadOptions, refuse_unknown
from tbsql.loader.microdata.raw_cells import RawCells
from tbsql.runtime.connecting import is_database

_ONLY_FOR = {"sheet": "workbook", "data_table": "duckdb", "separator": "text"}


def open_microdata(data: object, **options: Unpack[ReadOptions]) -> Microdata:
    """Open a file, a folder of Parquet files, a DataFrame or an Arrow table. Rows are read when asked for."""
    return open_data(data, options)


def open_persons(data: object, options: ReadOptions) -> Data:
    """Open the data for a run, in which every person needs an id."""
    opened = open_data(data, options)
    if "idhh" in opened.columns and "idperson" not in opened.columns:
        return Data(NumberedCells(opened.table), opened.name, options)
    return opened


def open_data(data: object, options: ReadOptions) -> Data:
    refuse_unknown(options)
    name = _stem(Path(data)) if isinstance(data, str | PathLike) else "data"
    source = _open_source(data, options)
    if not (mapping := options.get("map")):
        return Data(source, name, options)
    from tbsql.loader.microdata.mapping.files import read_mapping
    from tbsql.loader.microdata.mapping.mapped import MappedCells

    rules = read_mapping(mapping)
    persons = Data(source, name, {"decimal": options.get("decimal")})
    joined = [open_data(join.path(data), {"decimal": options.get("decimal")} | join.options) for join in rules.joins]
    return Data(MappedCells(rules, persons, joined), name, {"blank": options.get("blank")})


def _stem(path: Path) -> str:
    return Path(path.stem).stem if path.suffix.lower() in PACKED_SUFFIXES else path.stem


def _open_source(data: object, options: ReadOptions) -> RawCells:
    if isinstance(data, str | PathLike):
        with plain_errors(str(data)):
            return _open_path(Path(data).expanduser(), options)
    _refuse_misplaced(options, "memory")
    cells = _in_memory(data)
    cells.is_in_memory = True
    return cells


def _in_memory(data: object) -> RawCells:
    if "pandas" in sys.modules and isinstance(data, sys.modules["pandas"].DataFrame):
        return FrameCells(data)
    if hasattr(data, "__arrow_c_stream__") or isinstance(data, dict):
        with plain_errors("Arrow table"):
            return ArrowCells(data if isinstance(data, pa.Table) else pa.table(data))
    raise DataError(f"The data must be a path, a DataFrame or an Arrow table, not {type(data).__name__}.")


def _open_path(path: Path, options: ReadOptions) -> RawCells:
    format = "parquet" if path.is_dir() else "duckdb" if is_database(path) else None
    content = Content(path) if format else unpack(path)
    format = format or content.format()
    _refuse_misplaced(options, format)
    if format == "text":
        return TextCells(str(path), content.open, options)
    if format in ("parquet", "feather"):
        return _open_columnar(content, format)
    if format == "workbook":
        from tbsql.loader.microdata.formats.workbook import WorkbookCells

        return WorkbookCells(content, options.get("sheet"))
    if format == "duckdb":
        from tbsql.loader.microdata.formats.database import DatabaseCells

        return DatabaseCells(path, options.get("data_table"))
    if format == "r":
        hint = "Save the data frame with haven::write_dta, arrow::write_parquet or write.csv."
        raise DataError("R's own format cannot be read.", Position(str(path)), hint)
    from tbsql.loader.microdata.formats.statistical import StatisticalCells

    return StatisticalCells(content, format, options.get("encoding"))


def _open_columnar(content: Content, format: str) -> RawCells:
    file = content.seekable()
    if format == "feather":
        mapped = pa.memory_map(str(file)) if isinstance(file, Path) else file
        return ArrowCells(pa.ipc.open_file(mapped).read_all(), str(content.path), "Feather")
    if isinstance(file, Path):
        return ParquetCells(file)
    import pyarrow.parquet as pq

    return ArrowCells(pq.ParquetFile(file).read(), str(content.path), "Parquet")


def _refuse_misplaced(options: ReadOptions, format: str) -> None:
    for option, applies_to in _ONLY_FOR.items():
        if options.get(option) is not None and format != applies_to:
            kind = {"duckdb": "DuckDB file", "text": "text file"}.get(applies_to, applies_to)
            raise DataError(f"--{option.replace('_', '-')} is for a {kind}, which these data are not.")
