"""Writing the data that an analysis has changed, for later runs."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from tbsql.errors import DataError, Problem
from tbsql.language.microdata import Microdata
from tbsql.loader.export import FORMATS, write_table
from tbsql.loader.microdata.caveats import write_caveats


def check_saving(data: Microdata, path: str | PathLike[str] | None) -> None:
    if path is None:
        return
    if Path(path).suffix.lower() not in FORMATS.values():
        raise DataError(f"The name {path} does not say which format to write. End it in {', '.join(FORMATS.values())}.")
    if Path(path).exists() and Path(data.source).exists() and Path(path).samefile(data.source):
        raise DataError(f"{path} is the data themselves. Save the changed data under another name.")


def save_data(data: Microdata, path: str | PathLike[str] | None, problems: Sequence[Problem]) -> list[Problem]:
    """Write every column of numbers, and warn of the others. The caveats of the data and among `problems` go too."""
    if path is None:
        return []
    numeric = [name for name in data.columns if _is_readable(data, name)]
    pieces = list(data.batches(numeric))
    write_table(pieces, pieces[0].schema, Path(path))
    write_caveats(Path(path), [*data.warnings, *problems])
    message = "The column {} is not all numbers, and is left out of the saved data."
    return [Problem("warning", message.format(name)) for name in data.columns if name not in numeric]


def _is_readable(data: Microdata, name: str) -> bool:
    try:
        return bool(list(data.batches([name])))
    except DataError:
        return False
