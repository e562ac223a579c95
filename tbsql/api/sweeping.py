"""A system's indicators over a grid of values of its constants."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import product
from typing import Unpack

import pyarrow as pa

from tbsql.analysis.costing.scoring import Scorer
from tbsql.api.options import DataLike, RunOptions, SystemLike, resolve_system
from tbsql.api.outcome import Files, Outcome, as_frame, begin_reform, conclude, listed
from tbsql.api.running import check_destination, default_name, run_variants
from tbsql.errors import ModelError

INDICATORS = ("net_cost", "gini", "poverty_rate")
MOST_VARIANTS = 10_000

Values = str | Iterable[str | float]

_AMOUNT = re.compile(r"\s*([-+]?(?:\d{1,20}\.?\d{0,20}|\.\d{1,20})(?:e[-+]?\d{1,2})?)\s*(%|#[a-z]+)?\s*", re.IGNORECASE)


def run_sweep(
    system: SystemLike,
    vary: Mapping[str, Values],
    data: DataLike = None,
    *,
    indicators: str | Sequence[str] = INDICATORS,
    keep: bool = False,
    base: Files = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """A row of indicators for each combination of the values in `vary`, such as `{"$rate": "0.2:0.3:0.01"}`.

    Each is set against the system without `constants` and `reforms`, but with the reforms in `base`.
    With `keep`, each variant is also stored as a run. The other options are `run`'s.
    """
    variants = grid(vary)
    baseline, job, options = begin_reform(system, data, base, options)
    options["name"] = name = options.get("name") or f"{default_name(job, options)}_sweep"
    names = [f"{name}_{number}" for number in range(1, len(variants) + 1)] if keep else []
    check_destination(options, [name, *names])
    systems = [resolve_system(job.system, constants=variant) for variant in variants]
    wanted = list(dict.fromkeys(str(indicator).strip().lower() for indicator in listed(indicators) or INDICATORS))
    scores = Scorer(baseline, wanted).score(systems)
    columns: dict[str, Sequence[object]] = {key: _column([variant[key] for variant in variants]) for key in vary}
    columns |= {indicator: [score[indicator] for score in scores] for indicator in wanted}
    if keep:
        named = {run: {"constants": variant} for run, variant in zip(names, variants, strict=True)}
        columns["run"] = [run.name for run in run_variants(system, named, data, **options)]
    in_all = [warning for warning in systems[0].warnings if all(warning in other.warnings for other in systems)]
    return conclude(job, {"sweep": pa.table(columns)}, in_all, options)


sweep = as_frame(run_sweep, "sweep")


def grid(vary: Mapping[str, Values]) -> list[dict[str, str]]:
    """Every combination, with the last name changing fastest."""
    axes = {name: _values(given) if isinstance(given, str) else list(map(str, given)) for name, given in vary.items()}
    size = math.prod(map(len, axes.values()))
    if not axes or not 0 < size <= MOST_VARIANTS:
        raise ModelError(f"A sweep has from 1 to {MOST_VARIANTS:,} variants, and this has {size * bool(axes):,}.")
    return [dict(zip(axes, values, strict=True)) for values in product(*axes.values())]


def _values(text: str) -> list[str]:
    """Read `FIRST:LAST:STEP` or `A,B,C`. The steps are decimal, so that 0.2:0.3:0.01 ends on 0.3."""
    if ":" not in text:
        return [value.strip() for value in text.split(",")]
    parts = [_AMOUNT.fullmatch(part) for part in text.split(":")]
    amounts = [part for part in parts if part]
    units = {part[2].lower() for part in amounts if part[2]}
    if len(amounts) != 3 or len(parts) != 3 or len(units) > 1:
        raise ModelError(f"{text} is not FIRST:LAST:STEP in one unit, as in 0.2:0.3:0.01, 10:20:1% or 0:900:100#y.")
    first, last, step = (Decimal(part[1]) for part in amounts)
    if not step or not 0 <= (steps := (last - first) / step) < MOST_VARIANTS:
        raise ModelError(f"Steps of {step} do not lead from {first} to {last} in {MOST_VARIANTS:,} or fewer.")
    return [f"{first + number * step:f}{''.join(units)}" for number in range(int(steps) + 1)]


def _column(values: Sequence[str]) -> Sequence[float] | Sequence[str]:
    """Numbers as they were given, without their period; a percentage as a fraction. Formulas stay text."""
    amounts = [found for value in values if (found := _AMOUNT.fullmatch(value))]
    if len(amounts) < len(values) or len({(found[2] or "").strip("%") for found in amounts}) > 1:
        return values
    return [float(Decimal(found[1]) / (100 if found[2] == "%" else 1)) for found in amounts]
