"""The take-up rate that gives a caseload, and who claims at it."""

from dataclasses import dataclass, replace

import pyarrow as pa

from tbsql.analysis.probe import WEIGHT, Asked, Probe
from tbsql.analysis.workbench import Workbench
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Problem
from tbsql.language import spine
from tbsql.language.reforms import generated
from tbsql.language.reforms.shocks import Takeup, apply_takeup, last_writer
from tbsql.language.system import System

_ENTITLEMENT, _DRAW = "tbsql_unit_entitlement", "tbsql_unit_draw"


@dataclass(frozen=True)
class Calibration:
    system: System  # with take-up at the rate
    summary: pa.Table
    units: pa.Table
    problems: tuple[Problem, ...]


def calibrate(job: Job, takeup: Takeup, rate: float | None, caseload: float | None) -> Calibration:
    at = takeup.position
    place, unit = last_writer(job.system, takeup)
    steps = [
        generated.new_variables({_ENTITLEMENT: False, _DRAW: False}, at),
        generated.calculate(_ENTITLEMENT, takeup.benefit, at, unit=unit),
        generated.calculate(_DRAW, "draw#1", at, takeup.draw_key, unit=unit),
    ]
    formulas = {"entitlement": Asked(_ENTITLEMENT, at), "draw": Asked(_DRAW, at, is_money=False), "weight": WEIGHT}
    bench = Workbench(job.settings)
    bench.give("people", Probe(replace(job, system=spine.insert_after(job.system, place, steps)), formulas).as_is())
    if not (entitled := bench.value("takeup.entitled")):
        raise ModelError(f"Nobody in the data is entitled to {takeup.benefit}, or nobody has a weight.", at)
    problems = []
    if caseload is not None and caseload > entitled:
        message = f"Only {entitled:,.0f} units are entitled to {takeup.benefit}, so all of them claim."
        problems.append(Problem("warning", message))
    if rate is None:
        rate = bench.value("takeup.rate_for", caseload=float(caseload or 0))
    summary = bench.table("takeup.summary", rate=float(rate))
    summary = summary.add_column(0, "benefit", [[takeup.benefit]]).add_column(1, "unit", [[unit]])
    system = apply_takeup(job.system, replace(takeup, rate=repr(rate)))
    return Calibration(system, summary, bench.table("takeup.units", rate=float(rate)), tuple(problems))
