"""A system as SQL that runs without tbsql."""

import os
from pathlib import Path
from typing import Unpack

from tbsql.api.options import DataLike, RunOptions, SystemLike, normalise, prepare
from tbsql.compiler import script as scripts
from tbsql.engine.households import require_idhh
from tbsql.engine.plain_reading import data_query
from tbsql.engine.simulate import missing_inputs, source_of
from tbsql.errors import Problem


def script(system: SystemLike, data: DataLike = None, macro: bool = False, **options: Unpack[RunOptions]) -> str:
    """SQL for plain DuckDB that leaves the output tables under their own names.

    With `macro`, it defines one table macro instead, whose arguments are the system's constants.
    """
    return script_and_problems(system, data, macro, **options)[0]


def script_and_problems(
    system: SystemLike, data: DataLike, macro: bool, **options: Unpack[RunOptions]
) -> tuple[str, list[Problem]]:
    job = prepare(system, data, **normalise(options))
    require_idhh(job.data)
    compiled = scripts.script(source_of(job), job.settings.steps and not macro, macro)
    path = Path(data) if isinstance(data, str | os.PathLike) else Path(job.dataset.file) if job.dataset.file else None
    text = compiled.text(data_query(job.data, path, compiled.plan.inputs), job.data.source)
    return text, [*job.data.warnings, *missing_inputs(job, compiled.plan.outcomes[0]), *compiled.problems]
