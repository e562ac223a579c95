"""Running a system, or many variants of it."""

from __future__ import annotations

import logging
import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Unpack

from tbsql.api.options import DataLike, RunOptions, SystemLike, normalise, prepare, resolve_system
from tbsql.api.result import Run
from tbsql.engine.job import Job
from tbsql.engine.simulation import Simulation
from tbsql.errors import ModelError, Problem
from tbsql.language.system import System
from tbsql.store.names import check_run_name, distinct, file_stem
from tbsql.store.record import RunRecord, renamed_outputs

Variant = Mapping[str, Any]

SYNTHETIC = Problem("note", "The population is synthetic: these figures describe no real country.")

_VARIANT_OPTIONS = ("constants", "reforms", "switches", "addons", "tables", "draws")
_NOT_RECORDED = ("db", "name", "progress", "profile", "spark")

_log = logging.getLogger("tbsql")


def run(system: SystemLike, data: DataLike = None, **options: Unpack[RunOptions]) -> Run:
    """Run a system on a file or a DataFrame, or without `data` on its synthetic population.

    The options are those of `tbsql run`. The run stays in memory unless `db` is given.
    Its warnings go to the logger `tbsql`, and stay in `Run.problems`.
    """
    options = normalise(options)
    result = run_job(prepare(system, data, **options), **options)
    _tell(result.problems)
    return result


def run_many(
    system: SystemLike,
    variants: Sequence[Variant] | Mapping[str, Variant],
    data: DataLike = None,
    **options: Unpack[RunOptions],
) -> list[Run]:
    """Run variants of a system on the same data. All that they share is computed once.

    A variant holds constants, as in `{"$rate": 0.25}`, or options that change the system, as in
    `{"reforms": ["flat_tax.yaml"]}`. It adds to `options`. The keys of a mapping of variants name the runs.
    """
    results = run_variants(system, variants, data, **options)
    _tell([problem for result in results for problem in result.problems])
    return results


def run_job(job: Job, extra: Mapping[str, Any] | None = None, **options: Unpack[RunOptions]) -> Run:
    """Simulate a prepared job, and keep it as the options say, together with the tables in `extra`."""
    check_destination(options, [options.get("name") or default_name(job, options)])
    return finish(job, simulate_all([job])[0], extra, **options)


def finish(
    job: Job, simulation: Simulation, extra: Mapping[str, Any] | None = None, **options: Unpack[RunOptions]
) -> Run:
    """Keep a simulation as the options say."""
    options = normalise(options)
    record = _record(options.get("name") or default_name(job, options), job, simulation, options)
    return _keep([replace(record, added=extra or {})], options, folders=[""])[0]


def run_variants(
    system: SystemLike,
    variants: Sequence[Variant] | Mapping[str, Variant],
    data: DataLike = None,
    **options: Unpack[RunOptions],
) -> list[Run]:
    options = normalise(options)
    each = [_merged(options, variant) for variant in (variants.values() if isinstance(variants, Mapping) else variants)]
    if not each:
        return []
    base = prepare(system, data, **options)
    names = _variant_names(variants, options.get("name") or default_name(base, options))
    check_destination(options, names)
    jobs = [replace(base, system=_variant_system(system, base, options, variant)) for variant in each]
    records = [_record(*parts) for parts in zip(names, jobs, simulate_all(jobs), each, strict=True)]
    return _keep(records, options, folders=distinct(map(file_stem, names)))


def simulate_all(jobs: Sequence[Job]) -> list[Simulation]:
    from tbsql.engine.simulate import simulate, simulate_many

    return [simulate(jobs[0])] if len(jobs) == 1 else list(simulate_many(jobs))


def check_destination(options: RunOptions, names: Sequence[str] = ()) -> None:
    """Refuse before the work is done what could not be stored after it, as when a BI tool holds the database."""
    for name in names:
        check_run_name(name)
    if options.get("out_format") and not options.get("out"):
        raise ModelError("--out-format is the format of the files in --out, which is not given.")
    if db := options.get("db"):
        from tbsql.store import check_writable

        check_writable(db, names)
    if out := options.get("out"):
        from tbsql.store.database import check_folder

        check_folder(Path(out))


def default_name(job: Job, options: RunOptions) -> str:
    """The system's name and what changes it, so that a reform never replaces its baseline."""
    options = normalise(options)
    files = [*(options.get("addons") or ()), *(options.get("reforms") or ())]
    words = [Path(file).stem if isinstance(file, str | os.PathLike) else "reform" for file in files]
    words += ["changed"] * bool(options.get("constants") or options.get("switches"))
    name = "_".join("".join(c if c.isalnum() else "_" for c in word) for word in (job.system.name or "run", *words))
    return f"{name}_run" if name.lower() in ("main", "temp", "system") else name.lower()[:100]


def _merged(options: RunOptions, variant: Variant) -> RunOptions:
    if not isinstance(variant, Mapping):
        raise ModelError(f"A variant is a dict, such as {{'$rate': 0.25}} or {{'reforms': ['a.yaml']}}: {variant!r}.")
    own: dict[str, Any] = dict(normalise({key: value for key, value in variant.items() if not key.startswith("$")}))
    if constants := {key: value for key, value in variant.items() if key.startswith("$")}:
        own["constants"] = {**own.get("constants", {}), **constants}
    merged: dict[str, Any] = dict(options)
    for key, value in own.items():
        if key not in _VARIANT_OPTIONS:
            raise ModelError(f"Variants cannot differ in {key}, only in {', '.join(_VARIANT_OPTIONS)}.")
        merged[key] = _added_to(merged.get(key), value)
    return normalise(merged)


def _added_to(common: Any, own: Any) -> Any:
    if isinstance(common, Mapping):
        return {key: value for key, value in common.items() if key.lower() not in map(str.lower, own)} | dict(own)
    return [*common, *own] if isinstance(common, list) else own


def _variant_system(system: SystemLike, base: Job, common: RunOptions, variant: RunOptions) -> System:
    """A variant of constants alone starts from the loaded system, which saves reading its files again."""
    if all(variant.get(key) == common.get(key) for key in _VARIANT_OPTIONS if key != "constants"):
        applied = (common.get("constants") or {}).items()
        own = {name: value for name, value in (variant.get("constants") or {}).items() if (name, value) not in applied}
        return resolve_system(base.system, constants=own)
    return resolve_system(system, **(variant | {"dataset": base.dataset.name}))


def _variant_names(variants: Sequence[Variant] | Mapping[str, Variant], stem: str) -> list[str]:
    if not isinstance(variants, Mapping):
        return [f"{stem}_{number}" for number in range(1, len(variants) + 1)]
    if (names := [str(name) for name in variants]) != distinct(names):
        raise ModelError("The names of variants must differ in more than their letter case.")
    return names


def _record(name: str, job: Job, simulation: Simulation, options: RunOptions) -> RunRecord:
    said = (*[SYNTHETIC] * job.data.synthetic, *simulation.problems, *renamed_outputs(simulation))
    recorded = {key: value for key, value in options.items() if key not in _NOT_RECORDED}
    simulation = replace(simulation, problems=tuple(dict.fromkeys(said)))
    return RunRecord(name, job, simulation, recorded, parts=job.settings.parts)


def _keep(records: Sequence[RunRecord], options: RunOptions, folders: Sequence[str]) -> list[Run]:
    db, out = options.get("db"), options.get("out")
    runs = [Run(record, Path(db).absolute() if db else None) for record in records]
    if not (db or out):
        return runs
    from tbsql.api.saving import output_files, save
    from tbsql.store.files import staged

    files = []
    for result, folder in zip(runs, folders, strict=True):
        own = output_files(result.record, Path(out, folder), options.get("out_format") or "euromod") if out else []
        result.files = [file.path for file in own]
        files += own
    with staged(files) as wait_for_files:
        if db:
            save(records, Path(db), before_commit=wait_for_files)
    return runs


def _tell(problems: Sequence[Problem]) -> None:
    for problem in dict.fromkeys(problems):
        _log.warning("%s: %s", problem.severity, problem)
