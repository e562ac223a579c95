"""A scratch database in which an analysis runs its steps, the macros of `templates/analysis`."""

from typing import Any

import pyarrow as pa

from tbsql.engine.job import Settings
from tbsql.progress import report
from tbsql.runtime.connecting import attach, plain_errors
from tbsql.runtime.temporary import TemporaryFolder
from tbsql.sql import literal
from tbsql.templates import macro


class Workbench:
    """A step is named `template.macro`. Its arguments are numbers and tbsql's own names, never a user's text."""

    def __init__(self, settings: Settings) -> None:
        self._connection = attach(":memory:", write=True)
        # One thread adds up in one order, so that a result is the same to its last bit on any machine.
        self._connection.execute("SET temp_directory = ''; SET threads = 1; SET enable_progress_bar = false")
        if settings.memory_limit:
            self._spill = TemporaryFolder()
            limit, folder = settings.memory_limit // 2, literal(str(self._spill.path))  # the rest is the engine's
            self._connection.execute(f"SET memory_limit = '{limit:d}B'; SET temp_directory = {folder}")

    def give(self, name: str, table: pa.Table) -> None:
        # As a bare stream, since for a table DuckDB would import pandas, which takes longer than a small run.
        self._connection.register("given", table.__arrow_c_stream__())
        with plain_errors(None):
            self._connection.execute(f"CREATE OR REPLACE TABLE {name} AS FROM given")
        self._connection.unregister("given")

    def do(self, step: str, /, **arguments: object) -> None:
        report()
        with plain_errors(None):
            self._connection.execute(macro(f"analysis/{step}")(**arguments))

    def table(self, step: str, /, **arguments: object) -> pa.Table:
        """The result of the step's last statement."""
        with plain_errors(None):
            return self._connection.sql(macro(f"analysis/{step}")(**arguments)).to_arrow_table()

    def row(self, step: str, /, **arguments: object) -> dict[str, Any]:
        first: dict[str, Any] = self.table(step, **arguments).to_pylist()[0]
        return first

    def value(self, step: str, /, **arguments: object) -> Any:
        return next(iter(self.row(step, **arguments).values()))
