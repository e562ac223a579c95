"""Sets a run beside EUROMOD's own output file, and finds where in the spine the two first part."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa

from tbsql.analysis.workbench import Workbench
from tbsql.compiler.static_check import Survey, survey
from tbsql.engine.job import Job
from tbsql.engine.simulation import Output, Simulation
from tbsql.errors import DataError, Position, Problem
from tbsql.language.microdata import Microdata
from tbsql.names import abridged

_ENGINES_OWN = ("$exchangerate", "$hicp")  # a vargroup finds these in EUROMOD, whether or not a model has them
_NAMED = 8


@dataclass(frozen=True)
class Mismatch:
    """A column that differs, with the row on which it differs most."""

    variable: str
    policy: str  # the last to write it; none for an input
    rows: int
    idhh: int | None
    idperson: int | None
    tbsql: float
    euromod: float


@dataclass(frozen=True)
class Agreement:
    output: str
    rows: int
    columns: int  # those that were compared
    decimals: int
    mismatches: tuple[Mismatch, ...]  # in the order of the spine
    problems: tuple[Problem, ...]


def compare_output(job: Job, simulation: Simulation, file: Microdata) -> Agreement:
    output, at = _meant(simulation.outputs, file), Position(file.source)
    numeric = [one.name for one in output.rows.schema if not pa.types.is_string(one.type)]
    if not (shared := [name for name in numeric if name in file.columns]):
        raise DataError("It has none of the columns that the system puts out.", at)
    bench, keys = Workbench(job.settings), [name for name in ("idhh", "idperson") if name in shared]
    names = [name if name in keys else f"c{number}" for number, name in enumerate(shared)]
    bench.give("ours", output.rows.whole().select(shared).rename_columns(names))
    bench.give("theirs", pa.concat_tables(file.batches(shared)).rename_columns(names))
    rows = bench.row("against.pair", keys=keys)
    compared = dict(zip(names, shared, strict=True))
    differing = bench.table("against.differences", columns=names, keys=keys, half_unit=0.5 / 10**output.decimals)
    found = survey(job.system, job.dataset, job.data.columns)
    places = {name: _last_writer(job, found, name) for name in shared}
    mismatches = [Mismatch(name := compared[row.pop("name")], places[name][2], **row) for row in differing.to_pylist()]
    mismatches.sort(key=lambda one: (places[one.variable], shared.index(one.variable)))
    problems = (*_about_rows(rows, at), *_about_columns(output, file, at), *_about_values(mismatches, found, at))
    return Agreement(output.file, rows["paired"], len(shared), output.decimals, tuple(mismatches), problems)


def _meant(outputs: Sequence[Output], file: Microdata) -> Output:
    """The output of the file's name, to which EUROMOD may have added a date; else the one most like it."""
    if not outputs:
        raise DataError(f"The system has no output to compare with {file.source}.")
    stem, columns = Path(file.source).stem.lower(), set(file.columns)

    def likeness(output: Output) -> tuple[bool, bool, int]:
        name = output.file.lower()
        return stem == name, stem.startswith(name), -len(columns ^ set(output.rows.schema.names))

    return max(outputs, key=likeness)


def _last_writer(job: Job, found: Survey, name: str) -> tuple[int, int, str]:
    """Where the name gets its final value: the policy's number, a rank within it, and its name."""
    if name in found.lists:  # a list is no cause, so it comes after the variables of the same policy
        number, _, policy = max((_last_writer(job, found, one) for one in found.lists[name]), default=(-1, 0, ""))
        return number, len(found.writes), policy
    numbers = {policy.name: number for number, policy in enumerate(job.system.policies)}
    writers = [(numbers.get(place.policy, -1), place.policy) for place in found.writes.get(name, ())]
    number, policy = max(writers, default=(-1, ""))
    return number, list(found.writes).index(name) if writers else 0, policy


def _about_rows(rows: Mapping[str, int], at: Position) -> Iterator[Problem]:
    if not rows["paired"] == rows["ours"] == rows["theirs"]:
        message = f"It has {rows['theirs']:,} rows and the run has {rows['ours']:,}; {rows['paired']:,} are in both."
        yield Problem("error", message, at, hint="Give the data that EUROMOD ran on, with --data or --dataset.")


def _about_columns(output: Output, file: Microdata, at: Position) -> Iterator[Problem]:
    ours = output.rows.schema.names
    hint = "Give the add-ons and switches that EUROMOD ran with."
    if lacking := [name for name in file.columns if name not in (*ours, *_ENGINES_OWN)]:
        yield Problem("error", f"The run lacks these of its columns: {abridged(lacking, _NAMED)}.", at, hint=hint)
    if extra := [name for name in ours if name not in file.columns]:
        yield Problem(
            "warning", f"It lacks these columns, so they are not compared: {abridged(extra, _NAMED)}.", at, hint=hint
        )


def _about_values(mismatches: Sequence[Mismatch], found: Survey, at: Position) -> Iterator[Problem]:
    if not mismatches:
        return
    first = mismatches[0]
    who = ", ".join(f"{name} {id_}" for name, id_ in (("idhh", first.idhh), ("idperson", first.idperson)) if id_)
    message = (
        f"{first.variable} is the first to differ, in {first.rows:,} row(s). "
        f"{f'For {who}, ' if who else ''}tbsql has {first.tbsql:.10g} and EUROMOD {first.euromod:.10g}."
    )
    writers = [place for place in found.writes.get(first.variable, ()) if place.policy == first.policy]
    if writers:
        yield Problem("error", message, writers[-1].position, first.policy, writers[-1].function)
    else:
        hint = "It comes from the data, or from uprating them: check --data and --dataset."
        yield Problem("error", message, at, first.policy, hint="" if first.policy else hint)
