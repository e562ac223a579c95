"""Noticing that a reform has changed nobody's result, and saying why where the runs can tell."""

from collections.abc import Iterator

import pyarrow as pa

from tbsql.engine.job import Job
from tbsql.engine.simulation import Rows, Simulation
from tbsql.errors import Problem
from tbsql.language import spine
from tbsql.language.reforms.idle import new_rows


def unaffected(name: str, baseline: tuple[Job, Simulation], reform: tuple[Job, Simulation]) -> list[Problem]:
    (_, before), (_, after) = baseline, reform
    if not (before.persons and after.persons):
        return []
    changed = _changed_columns(before.persons.rows, after.persons.rows)
    if not changed:
        reason = next(_reasons(baseline[0], *reform), "Nobody in these data is in a position that it touches.")
        return [Problem("warning", f"{name} changes nobody's result.", hint=reason)]
    if "ils_dispy" in after.persons.rows.schema.names and "ils_dispy" not in changed:
        named = ", ".join(changed[:5]) + (", ..." if len(changed) > 5 else "")
        message = f"{name} changes {named}, but nobody's disposable income."
        return [Problem("warning", message, hint="If it should, see that ils_dispy holds them.")]
    return []


def _changed_columns(old: Rows, new: Rows) -> list[str]:
    """A piece at a time, so that memory is bounded. The two runs may be cut into pieces at different rows."""
    changed: set[str] = set()
    earlier, held = iter(old.pieces), pa.Table.from_batches([], old.schema)  # empty_table imports pandas
    for piece in new.pieces:
        while len(held) < len(piece) and (more := next(earlier, None)) is not None:
            held = pa.concat_tables([held, more])
        beside, held = held[: len(piece)], held[len(piece) :]
        changed |= {name for name in piece.column_names if name not in changed and _differs(beside, piece, name)}
    if len(held) or any(map(len, earlier)):  # the reform drops persons
        changed |= set(old.schema.names)
    return [name for name in new.schema.names if name in changed]


def _differs(old: pa.Table, new: pa.Table, column: str) -> bool:
    if column in old.column_names:
        return not old[column].equals(new[column])
    return any(new[column].unique().to_pylist())


def _reasons(baseline: Job, job: Job, simulation: Simulation) -> Iterator[str]:
    if set(job.system.warnings) - set(baseline.system.warnings):
        yield "See the warnings on its lines."
    edited = list(new_rows(baseline.system, job.system))
    named = {name for _, _, rows in edited for row in rows for name in spine.names_in(f"{row.name} {row.value}")}
    if lacking := sorted(named.intersection(simulation.missing)):
        yield f"It uses {', '.join(lacking)}, which the data lack."
    is_uprating = job.system.indices != baseline.system.indices or any(f.kind.lower() == "uprate" for _, f, _ in edited)
    if is_uprating and job.dataset.income_year == job.system.year:
        yield f"The data are of the system's own year, {job.system.year}, so every index gives a factor of 1."
