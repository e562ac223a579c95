"""`run` and `run_many`; `open_run` and `remove_run`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Unpack

from tbsql.api.options import (
    DEFAULT_DB,
    MODEL,
    DataLike,
    FilePath,
    ModelOptions,
    RunOptions,
    SystemLike,
    log,
    parse,
    watched,
)
from tbsql.api.results import Run
from tbsql.api.scenarios import Scenario, begin, run_all, run_one
from tbsql.errors import ModelError
from tbsql.names import distinct
from tbsql.store import saving

Variant = Mapping[str, Any]

_MAY_DIFFER = sorted(MODEL - {"dataset", "income_year", "project"})


@watched
def run(system: SystemLike, data: DataLike = None, **options: Unpack[RunOptions]) -> Run:
    """Run a system on a file or a DataFrame, or without `data` on its synthetic population.

    The options are those of `tbsql run`. The run stays in memory unless `db` is given.
    Its warnings go to the logger `tbsql`, and stay in `Run.problems`.
    """
    result = run_one(begin(system, data, parse(options)))
    log(result.problems)
    return result


@watched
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
    parsed = parse(options)
    changes = [_change(variant) for variant in (variants.values() if isinstance(variants, Mapping) else variants)]
    if not changes:
        return []
    common = Scenario.load(system, data, parsed).read_once()
    names = _variant_names(variants, common.name)
    results = run_all([common.vary(change).named(name) for change, name in zip(changes, names, strict=True)])
    log(problem for result in results for problem in result.problems)
    return results


def _change(variant: Variant) -> ModelOptions:
    if not isinstance(variant, Mapping):
        raise ModelError(f"A variant is a dict, such as {{'$rate': 0.25}} or {{'reforms': ['a.yaml']}}: {variant!r}.")
    own = parse({key: value for key, value in variant.items() if not key.startswith("$")})
    if fixed := [name for name in own.given if name not in _MAY_DIFFER]:
        raise ModelError(f"Variants cannot differ in {fixed[0]}, only in {', '.join(_MAY_DIFFER)}.")
    return own.model.plus(ModelOptions(constants={key: variant[key] for key in variant if key.startswith("$")}))


def _variant_names(variants: Sequence[Variant] | Mapping[str, Variant], stem: str) -> list[str]:
    if not isinstance(variants, Mapping):
        return [f"{stem}_{number}" for number in range(1, len(variants) + 1)]
    if (names := [str(name) for name in variants]) != distinct(names):
        raise ModelError("The names of variants must differ in more than their letter case.")
    return names


def open_run(name: str, db: FilePath = DEFAULT_DB) -> Run:
    """A stored run. Its `job` is the stored system on the stored inputs, so it needs none of the original files."""
    return Run.open(name, Path(db))


def remove_run(*names: str, db: FilePath = DEFAULT_DB) -> None:
    """Remove runs from a database: all of them, or none if one is not there."""
    saving.remove(names, Path(db))
