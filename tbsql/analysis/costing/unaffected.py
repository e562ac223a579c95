"""Noticing that a reform has changed nobody's result, and saying why where the runs can tell."""

from collections.abc import Iterator

import pyarrow as pa

from tbsql.engine.job import Job
from tbsql.engine.simulation import Simulation
from tbsql.errors import Problem
from tbsql.language import spine
from tbsql.language.reforms.idle import new_rows


def unaffected(name: str, baseline: tuple[Job, Simulation], reform: tuple[Job, Simulation]) -> list[Problem]:
    (_, before), (_, after) = baseline, reform
    if not (before.persons and after.persons):
        return []
    old, new = before.persons.rows.whole(), after.persons.rows.whole()
    changed = [column for column in new.column_names if _differs(old, new, column)]
    if not changed:
        reason = next(_reasons(baseline[0], *reform), "Nobody in these data is in a position that it touches.")
        return [Problem("warning", f"{name} changes nobody's result.", hint=reason)]
    if "ils_dispy" in new.column_names and "ils_dispy" not in changed:
        message = (
            f"{name} changes {', '.join(changed[:5])}{', ...' * (len(changed) > 5)}, but nobody's disposable income."
        )
        return [Problem("warning", message, hint="If it should, see that ils_dispy holds them.")]
    return []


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
