"""The responses to reforms of one baseline. The arithmetic is in `templates/analysis/behaviour.sql.j2`."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import pyarrow as pa

from tbsql.analysis.behaviour import assumptions
from tbsql.analysis.behaviour.figures import Assumption, ResponseFigures
from tbsql.analysis.incentives.earners import Earners, Trial, earnings_of
from tbsql.analysis.probe import Batch, sum_of
from tbsql.analysis.workbench import Workbench
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Problem
from tbsql.language.budget import Ledger, Terms
from tbsql.language.responses import ELASTICITIES, Responses
from tbsql.language.system import System
from tbsql.progress import part

_CAPPED_SHARE = 0.25  # of all change in earnings, beyond which the result rests on the caps


@dataclass(frozen=True)
class Effect:
    figures: ResponseFigures
    changes: Mapping[str, float]  # that the responses make to `revenue`, `expenditure`, and any total asked for
    persons: pa.Table
    assumptions: Sequence[Assumption]
    problems: tuple[Problem, ...]

    @property
    def tables(self) -> dict[str, pa.Table]:
        """As they are stored with the reform's run."""
        figures = pa.Table.from_pylist([self.figures._asdict()])
        return {"behaviour": figures, "assumptions": as_table(self.assumptions), "responses": self.persons}


def as_table(assumed: Sequence[Assumption]) -> pa.Table:
    return pa.Table.from_pylist([one._asdict() for one in assumed])


class _Baseline(NamedTuple):
    earners: pa.Table
    balance: float
    problems: list[Problem]


class Responder:
    """The baseline's tax rates and elasticities are found once, when they are first needed."""

    def __init__(self, baseline: Job, responses: Responses) -> None:
        self.baseline, self.responses = baseline, responses
        has_participation = "participation" in responses.elasticities
        self._trial = Trial(responses.step, responses.earnings, has_participation, responses.out_of_work, "--response")
        self._earnings = earnings_of(baseline, self._trial)[0]
        self.assumptions = assumptions.in_words(responses, baseline.system, self._earnings)

    @cached_property
    def _before(self) -> _Baseline:
        job = replace(self.baseline, system=assumptions.with_household(self.baseline.system))
        asked = assumptions.formulas(self.responses, job.system, self._earnings)
        earners = Earners(job, self._trial, asked | {"balance": sum_of(_accounts(job.system)["balance"])})
        balances = []

        def rates(batch: Batch) -> pa.Table:
            earners.measure(batch)
            balances.append(batch.bench.value("behaviour.static_balance"))
            return batch.bench.table("behaviour.baseline", elasticities=ELASTICITIES, is_joint=self.responses.is_joint)

        found = earners.probe.each_batch(rates, passes=2)
        earners.require_some(found.num_rows)
        bench = Workbench(job.settings)
        bench.give("baseline", found)
        doubts = assumptions.doubts(self.responses, bench.row("behaviour.ranges", elasticities=ELASTICITIES))
        problems = [*earners.probe.problems, *earners.doubts(found["metr"].null_count), *doubts]
        return _Baseline(found, math.fsum(balances), problems)

    def effect(self, reform: Job, totals: Mapping[str, Terms] | None = None) -> Effect:
        """The reform has the baseline's data. `totals` are further sums of variables whose change is wanted."""
        with part(0, 0.3):
            before = self._before
        accounts = {**_accounts(reform.system), **(totals or {})}
        columns = {name: name if name.isalpha() else f"total{number}" for number, name in enumerate(accounts)}
        earners = Earners(reform, self._trial, {columns[name]: sum_of(terms) for name, terms in accounts.items()})
        sums: list[dict[str, float]] = []

        def respond(batch: Batch) -> pa.Table:
            earners.measure(batch)
            bench = batch.bench
            bench.give("baseline", before.earners)
            bench.do("behaviour.respond", cap=self.responses.cap, step=self.responses.step)
            batch.run()
            own = bench.row("behaviour.totals", accounts=["earnings", *columns.values()])
            sums.append(own | {"balance": bench.value("behaviour.static_balance")})
            return bench.table("behaviour.persons")

        with part(0.3, 1):
            persons = earners.probe.each_batch(respond, passes=3).drop_columns("row")
        total = {name: math.fsum(one[name] for one in sums) for name in sums[0]}
        changes = {name: total[f"at_work_{own}"] + total[f"entering_{own}"] for name, own in columns.items()}
        said = [*before.problems, *earners.doubts(0), *_doubts(total, persons.num_rows, before.earners.num_rows)]
        return Effect(_figures(total, before.balance), changes, persons, self.assumptions, tuple(dict.fromkeys(said)))


def _accounts(system: System) -> dict[str, Terms]:
    accounts = Ledger.of(system).accounts()
    if "balance" not in accounts:
        hint = "Define ils_dispy, and the standard lists of taxes and benefits."
        raise ModelError(f"{system.name} does not say what a change in earnings costs the budget.", hint=hint)
    return {name: terms for name, terms in accounts.items() if name != "unreconciled"}


def _figures(total: Mapping[str, float], balance_before: float) -> ResponseFigures:
    static = balance_before - total["balance"]
    at_work, entering = (0.0 - total[f"{margin}_balance"] for margin in ("at_work", "entering"))
    return ResponseFigures(
        static=static,
        behavioural=at_work + entering,
        net_cost=static + (at_work + entering),
        cost_of_earnings=at_work,
        cost_of_participation=entering,
        earnings_change=total["at_work_earnings"] + total["entering_earnings"],
        **{name: total[name] for name in ResponseFigures._fields if name in total},
    )


def _doubts(total: Mapping[str, float], paired: int, before: int) -> Iterator[Problem]:
    if total["moved_by_capped"] > _CAPPED_SHARE * total["moved"]:
        message = (
            f"{total['moved_by_capped'] / total['moved']:.0%} of the change in earnings is that of earners whose tax "
            "rate or response is capped, so the behavioural cost rests on the cap."
        )
        hint = "Try another cap, or a larger step to smooth over cliffs: --response cap=80% --response step=10%."
        yield Problem("warning", message, hint=hint, caveat=True)
    if paired < before:
        yield Problem(
            "warning", f"The reform itself ends the earnings of {before - paired:,} cases, who do not respond."
        )
