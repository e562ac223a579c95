"""Bring the files that Lookup and DefInput read into the system, so that a run holds all that made it."""

import math
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from pathlib import Path, PureWindowsPath

from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language.formulas import squeeze
from tbsql.language.spine import is_kind, map_functions, name_of, present, running, value_of
from tbsql.language.system import Function, Parameter, System, Table
from tbsql.language.tables import input_key
from tbsql.loader.decoding import read_text
from tbsql.loader.systems.written import find_file

_INPUT_PARAMETERS = ("path", "file", "ignorenrows", "ignorencols")
_FOLDER_MARKS = {"repbyempath": "", "repbyoutputpath": "Output"}


def with_tables(system: System, files: Mapping[str, str | Path]) -> System:
    """Apply `--table`. A table that nothing would read is an error."""
    if not files:
        return system
    lookups = (one for policy in system.policies for one in policy.functions if is_kind(one, "Lookup"))
    known = sorted({*system.tables, *(squeeze(value_of(function, "table")) for function in lookups)} - {""})
    for name in files:
        if name.lower() not in known:
            hint = did_you_mean(name, known) or (f"It has: {', '.join(known)}." if known else "It reads none.")
            raise ModelError(f"{system.name} has no table {name}.", hint=hint)
    from tbsql.loader.systems.lookup_tables import read_lookup_table  # it imports Arrow

    for name, file in files.items():
        table, warnings = read_lookup_table(Path(file))
        system = replace(system, tables={**system.tables, name.lower(): table}, warnings=system.warnings + warnings)
    return system


def with_input_files(system: System, folders: Sequence[Path]) -> System:
    """Read DefInput's files. One that is missing only warns, as in EUROMOD."""
    inputs = [one for policy in system.policies for one in policy.functions if is_kind(one, "DefInput")]
    if not inputs:
        return system
    tables, warnings = dict(system.tables), list(system.warnings)
    in_use = [function for _, function in running(system)]
    for function in (one for one in inputs if one.switch != "n/a"):
        for path, file, rows, columns in _readings(system, function):
            if (key := input_key(path, file, rows, columns)) in tables:
                continue
            if found := find_input(_with_folders(function, path, folders[-1]), file, folders):
                tables[key], short = _grid(found, _count(rows), _count(columns))
                warnings += short if function in in_use else ()
            elif function in in_use:
                message = f"There is no file {file} in {path or folders[0]}, so this function changes nothing."
                warnings.append(Problem("warning", message, function.position, function=function.kind))
    return replace(system, tables=tables, warnings=tuple(warnings))


def with_input_files_moved(system: System, folder: str, as_read: bool) -> tuple[System, dict[str, str | Path]]:
    """Point each DefInput at `folder`, and return the files that belong there.

    With `as_read`, they lose the rows and columns that are skipped, which the real engine does not skip.
    """
    files: dict[str, str | Path] = {}

    def moved(function: Function) -> Function:
        readings = _readings(system, function) if is_kind(function, "DefInput") else ()
        tables = [system.tables[key] for one in readings if (key := input_key(*one)) in system.tables]
        for table in tables:
            name, content = Path(table.source).name, _as_text(table) if as_read else Path(table.source)
            if files.setdefault(name, content) != content:
                message = f"DefInput reads two tables called {name}, which cannot share a folder."
                raise ModelError(message, function.position, "Give each a file of its own.")
        return _reading_from(function, folder, as_read) if tables else function

    return replace(system, policies=map_functions(system.policies, moved)), files


def _reading_from(function: Function, folder: str, as_read: bool) -> Function:
    def changed(row: Parameter) -> Parameter:
        values = {"path": folder, "file": PureWindowsPath(row.value).name}
        values |= dict.fromkeys(_FOLDER_MARKS, "n/a")
        values |= {"ignorenrows": "n/a", "ignorencols": "n/a"} if as_read else {}
        return replace(row, value=values.get(name_of(row), row.value))

    added = () if any(name_of(row) == "path" for row in function.parameters) else (Parameter("path", folder),)
    return replace(function, parameters=(*map(changed, function.parameters), *added))


def _with_folders(function: Function, path: str, project: Path) -> str:
    """RepByEMPath and RepByOutputPath each name a text that stands for a folder."""
    folders = {squeeze(value_of(function, name)): project.resolve() / inner for name, inner in _FOLDER_MARKS.items()}
    marks = "|".join(re.escape(mark) for mark in folders if mark)
    return re.sub(marks, lambda mark: f"{folders[mark[0].lower()]}/", path, flags=re.IGNORECASE) if marks else path


def find_input(path: str, file: str, folders: Sequence[Path]) -> Path | None:
    name = file if file.lower().endswith(".txt") else f"{file}.txt"
    written = Path(os.path.normpath(Path(path.strip('"').replace("\\", "/"), name.replace("\\", "/"))))
    found = (find_file(folder, *written.parts) for folder in folders)
    return next((one for one in found if one and one.is_file()), None)


def _readings(system: System, function: Function) -> Iterator[tuple[str, ...]]:
    """The function's four parameters as they are written, and as any ChangeParam may leave them."""
    changes = [
        (squeeze(row.value), value_of(one, "param_newval", row.group))
        for policy in system.policies
        for one in policy.functions
        if is_kind(one, "ChangeParam")
        for row in present(one)
        if name_of(row) == "param_id"
    ]
    ids = {name_of(parameter): parameter.id for parameter in function.parameters}
    choices = (
        dict.fromkeys([value_of(function, name), *(value for target, value in changes if target == ids.get(name))])
        for name in _INPUT_PARAMETERS
    )
    return product(*choices)


def _grid(path: Path, skipped_rows: int, skipped_columns: int) -> tuple[Table, list[Problem]]:
    lines = list(enumerate(read_text(path).split("\n"), 1))[skipped_rows:]
    (_, header), *rows = [(n, line.split("\t")[skipped_columns:]) for n, line in lines if line.strip()] or [(0, [])]
    while header and not header[-1].strip():
        header.pop()
    names = [cell.strip().lower() for cell in header]
    columns = tuple(name if math.isnan(_number(name)) else name.replace(",", ".") for name in names)
    whole = tuple(tuple(map(_number, cells[: len(columns)])) for _, cells in rows if len(cells) >= len(columns))
    short = [number for number, cells in rows if len(cells) < len(columns)]
    message = f"As in EUROMOD, lines with fewer cells than the header are left out: {len(short)}, from this one on."
    return Table(columns, whole, str(path)), [Problem("warning", message, Position(str(path), n)) for n in short[:1]]


def _as_text(table: Table) -> str:
    rows = (["" if math.isnan(cell) else repr(cell).removesuffix(".0") for cell in row] for row in table.rows)
    return "".join("\t".join(cells) + "\n" for cells in (table.columns, *rows))


def _number(cell: str) -> float:
    try:
        number = float(cell.replace(",", "."))
    except ValueError:
        return math.nan
    return number if math.isfinite(number) else math.nan


def _count(written: str) -> int:
    number = _number(written)
    return int(number) if number > 0 else 0
