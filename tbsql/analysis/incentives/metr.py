"""Marginal effective tax rates, participation tax rates and net replacement rates."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import pyarrow as pa

from tbsql.analysis.probe import Probe, pools_households, with_inputs
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language import spine
from tbsql.language.reforms import generated
from tbsql.language.reforms.shocks import Shock, apply_shock
from tbsql.language.system import Parameter, System
from tbsql.language.variables import is_simulated

CASE = "tbsql_case"  # 1 for the person whose earnings rise, and 2 for the one who stops work

_PARTS = {"taxes": ("ils_tax",), "contributions": ("ils_sicee", "ils_sicse", "ils_sicot"), "benefits": ("ils_ben",)}
_HERE = Position("--earnings")


@dataclass(frozen=True)
class Incentives:
    earners: pa.Table
    summary: pa.Table
    problems: tuple[Problem, ...]


def work_incentives(
    job: Job, step: float, earnings: Sequence[str], participation: bool, out_of_work: Mapping[str, str]
) -> Incentives:
    """Earnings change after uprating and shocks, for one earner of a household at a time."""
    if not (math.isfinite(step) and step > -1 and abs(step) >= 1e-9):
        raise ModelError(f"The step must be a fraction of earnings other than 0 and above -1, not {step}. 3% is 0.03.")
    total, parts = _earnings(job, [name.lower() for name in earnings])
    participation = participation or bool(out_of_work)
    system = _with_cases(job.system, parts, step, out_of_work if participation else None)
    probe = Probe(replace(job, system=system), _formulas(job.system, total, parts), [CASE])
    probe.run_as_is()
    if not probe.bench.value("metr.ask_changes", participation=participation):
        raise ModelError(f"Nobody in the data has earnings: {' and '.join(parts)} are never above 0.")
    probe.run()
    earners = probe.bench.table("metr.rates", participation=participation)
    summary = probe.bench.table("metr.summary", participation=participation)
    return Incentives(earners, summary, tuple(_doubts(job.system, earners)))


def _earnings(job: Job, names: Sequence[str]) -> tuple[str, list[str]]:
    """The formula for a person's earnings, and the variables in it that a rise applies to."""
    lists = spine.definitions(job.system, "defil")
    known = {*job.data.columns, *job.system.variables, *lists}
    for name in (name for name in names if name not in known):
        raise spine.refusal(f"There is no variable or list {name}.", _HERE, did_you_mean(name, known))
    names = names or (["ils_earns"] if "ils_earns" in lists else [name for name in ("yem", "yse") if name in known])
    parts = [part for name in names for part in _members(job.system, name) if not is_simulated(part)]
    if not parts:
        hint = "Define ils_earns, or name the input variables with --earnings."
        raise spine.refusal(f"It is not clear what earnings are in {job.system.name}.", hint=hint)
    return " + ".join(names), list(dict.fromkeys(parts))


def _members(system: System, name: str, inside: frozenset[str] = frozenset()) -> list[str]:
    place = spine.definitions(system, "defil").get(name)
    if place is None or name in inside:
        return [name] if place is None and not name.startswith("$") else []
    rows = [row for row in spine.entries(spine.function_at(system, place)) if not row.value.strip().startswith("-")]
    return [member for row in rows for member in _members(system, row.name.lower(), inside | {name})]


def _with_cases(system: System, parts: Sequence[str], step: float, out_of_work: Mapping[str, str] | None) -> System:
    system = with_inputs(system, [CASE])
    raised = [
        generated.calculate(name, f"{name} + ({step!r}) * ({CASE} = 1) * max({name}, 0)", _HERE) for name in parts
    ]
    system = generated.change_data(system, "rise", [*generated.person_unit(system, _HERE), *raised], _HERE)
    if out_of_work is None:
        return system
    at = Position("--out-of-work")
    values = dict.fromkeys(parts, "0") | {name.lower(): str(value) for name, value in out_of_work.items()}
    rows = tuple(Parameter(name, value, position=at) for name, value in values.items())
    return apply_shock(system, Shock(rows, "out_of_work", who=f"{CASE} = 2", position=at))


def _formulas(system: System, total: str, parts: Sequence[str]) -> dict[str, tuple[str, Position]]:
    lists = spine.definitions(system, "defil")
    if "ils_dispy" not in lists:
        raise spine.refusal(f"{system.name} has no list ils_dispy.", hint="Define disposable income under that name.")
    formulas = {part: " + ".join(name for name in names if name in lists) or "0" for part, names in _PARTS.items()}
    formulas |= {"earnings": total, "is_earner": " | ".join(f"({name} > 0)" for name in parts)}
    return {name: (text, _HERE) for name, text in (formulas | {"income": "ils_dispy", "weight": "dwt"}).items()}


def _doubts(system: System, earners: pa.Table) -> list[Problem]:
    found = []
    if count := earners["metr"].null_count:
        message = f"{count:,} earners have no rate, because the system overwrites the change in their earnings."
        found.append(Problem("warning", message))
    if pools_households(system):
        message = "The system uses totals over households. They move too, as one earner in each has a rise."
        found.append(Problem("warning", message, hint="Fix what the totals decide with --set, or with a take-up rate."))
    return found
