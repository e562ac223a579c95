"""Runs a stored system again on its stored inputs, and makes sure that this gives the stored results."""

from collections.abc import Iterator
from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.analysis.changed_data import Derived
from tbsql.analysis.explain.calls import MARK
from tbsql.analysis.explain.history import History
from tbsql.analysis.explain.sheet import PREFIX, agree
from tbsql.analysis.probe import quiet
from tbsql.compiler.lower.model import Model
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job
from tbsql.engine.simulate import simulate
from tbsql.engine.simulation import Output, Rows, Simulation
from tbsql.errors import DataError, ModelError, StoreError, did_you_mean
from tbsql.language import spine
from tbsql.language.system import Parameter, System
from tbsql.store.record import RunRecord

_LEAVE_NO_TRACE = ("defoutput", "scale", "totals", "addhhmembers")
_NEED_EVERYONE = ("unitloop", "dropunit", "keepunit")


def replay(run: RunRecord, idhh: int, variable: str) -> History:
    """The household runs alone where that cannot matter, and otherwise among all the others."""
    own, system = _of_household(run.simulation.inputs, idhh), run.job.system
    if not own.num_rows:
        hint = f"List them with: tbsql query 'SELECT DISTINCT idhh FROM \"{run.name}\".inputs'"
        raise DataError(f"The run {run.name} has no household with idhh {idhh}.", hint=hint)
    can_be_found = all("idhh" in output.rows.schema.names for output in run.simulation.outputs)
    is_tied = spine.running(system, *_NEED_EVERYONE) or survey(system, run.job.dataset, own.column_names).ties
    pieces = [own] if can_be_found and not is_tied else run.simulation.inputs.pieces
    data = Derived(run.job.data, tuple(own.column_names), lambda names: (piece.select(list(names)) for piece in pieces))
    job = replace(quiet(run.job), system=_marked(system), data=data)
    history, again = _traced(replace(job, settings=replace(job.settings, steps=False, engine="duckdb")), idhh, variable)
    if difference := next(_differences(run.simulation, again, idhh), None):
        hint = "Its tables were edited, or another version of tbsql made it. Run it again."
        raise StoreError(f"The run {run.name} cannot be explained: {difference}.", hint=hint)
    return history


def _traced(job: Job, idhh: int, variable: str) -> tuple[History, Simulation]:
    made: list[History] = []  # a system whose loops depend on the data is lowered more than once

    def amend(model: Model) -> None:
        _check_known(model, variable)
        made.append(History(model, variable))
        model.usage.inputs |= dict.fromkeys(model.names.columns)
        model.outputs |= made[-1].sheet.outputs(idhh)
        model.faults = []  # a function that the run pruned must not stop its explanation

    simulation = simulate(job, amend)
    made[-1].sheet.fill(simulation.outputs)
    made[-1].settle()
    return made[-1], simulation


def _check_known(model: Model, variable: str) -> None:
    names = model.names
    known = (*names.values, *names.in_use, *names.constants, *names.literals, *model.lists)
    if variable not in known or variable.startswith("#"):
        hint = did_you_mean(variable, known) or "Name one with --variable; `tbsql variables` lists them."
        raise ModelError(f"{model.system.name} uses no variable or list {variable}.", hint=hint)


def _marked(system: System) -> System:
    """A run_cond that always holds makes a function show in the trace."""
    for place, function in spine.functions(system):
        rows = [row for row in function.parameters if row.name.strip().lower() == "run_cond"]
        if function.kind.lower() in _LEAVE_NO_TRACE and all(row.value in ("", "n/a") for row in rows):
            mark = Parameter("run_cond", "1", position=MARK, id=rows[0].id if rows else "")
            system = spine.with_rows(system, place, [*(row for row in function.parameters if row not in rows), mark])
    return system


def _of_household(rows: Rows, idhh: int) -> pa.Table:
    if "idhh" not in rows.schema.names:
        return rows.whole()
    pieces = (piece.filter(pc.equal(piece["idhh"], idhh)) for piece in rows.pieces)
    return pa.concat_tables([rows.schema.empty_table(), *pieces])


def _differences(stored: Simulation, again: Simulation, idhh: int) -> Iterator[str]:
    outputs = {output.file: output for output in again.outputs if not output.file.startswith(PREFIX)}
    for output in stored.outputs:
        if output.file in outputs:
            yield from _differences_in(output, outputs[output.file], idhh)
        else:
            yield f"its system no longer writes the output {output.file}"


def _differences_in(stored: Output, again: Output, idhh: int) -> Iterator[str]:
    kept, found = (_of_household(output.rows, idhh).to_pydict() for output in (stored, again))
    for name, values in kept.items():
        if pa.types.is_string(stored.rows.schema.field(name).type):  # a text column is passed on, not computed
            continue
        if len(found.get(name, ())) != len(values):
            yield f"{stored.file} has other rows or columns than its system now gives"
            return
        for old, new in zip(values, found[name], strict=True):
            if old != new and (old is None or new is None or not agree(old, new)):
                yield f"{stored.file} holds {old} for {name}, but its system now gives {new}"
