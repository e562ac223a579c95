"""Net to gross: the inputs at which formulas of the system equal observed columns.

The method is described in `templates/analysis/gross.sql.j2`, and in the two templates that it names.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import pyarrow as pa

from tbsql.analysis.changed_data import with_columns
from tbsql.analysis.probe import Asked, Batch, Probe
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language import spine
from tbsql.language.microdata import Microdata
from tbsql.language.variables import FIXED, is_simulated
from tbsql.loader.microdata.mapping.notices import once_gross

NEWTON_ROUNDS = 10
SEARCH_ROUNDS = 24
_USUAL_PASSES = 30


@dataclass(frozen=True)
class Component:
    """An input to find, so that the formula `net` equals the column `observed`."""

    variable: str
    net: str
    observed: str
    may_be_negative: bool = False


@dataclass(frozen=True)
class Grossed:
    persons: pa.Table
    data: Microdata  # with the gross amounts, or the nearest miss where there is none
    problems: tuple[Problem, ...]


def gross_up(job: Job, components: Sequence[Component], scan: int = 0) -> Grossed:
    """What is found is an input: in the data's currency, and before uprating."""
    _check(job, components)
    variables = [component.variable for component in components]
    nets = {f"net{n}": Asked(one.net, Position("--net")) for n, one in enumerate(components)}
    probe = Probe(job, nets, variables, kept={f"observed{n}": one.observed for n, one in enumerate(components)})

    def solve(batch: Batch) -> pa.Table:
        _Solver(batch, len(components), _to_data_currency(job), scan).solve([one.may_be_negative for one in components])
        return batch.bench.table("gross.report", slots=len(components))

    found = probe.each_batch(solve, _USUAL_PASSES)
    data = with_columns(job.data, {name: found[f"used{n}"] for n, name in enumerate(variables)})
    data = replace(data, reworded=partial(once_gross, solved=variables))
    return Grossed(_named(found, variables), data, (*probe.problems, *_doubts(job, components, found)))


@dataclass(frozen=True)
class _Solver:
    batch: Batch
    slots: int
    rate: float
    scan: int

    def solve(self, may_be_negative: Sequence[bool]) -> None:
        bench = self.batch.bench
        bench.do("gross.begin", may_be_negative=may_be_negative)
        self.evaluate("gross.ask_screening")
        is_open = bench.value("gross.screen")
        for is_last in (False, True):
            if is_open:
                self.attempt()
            self.evaluate("gross.ask_check")
            if not bench.value("gross.check") or is_last:
                return
            self.evaluate("gross.ask_second_look")
            if not (is_open := bench.value("gross.reopen")):
                return

    def attempt(self) -> None:
        self.newton("newton.first_starts")
        self.batch.bench.do("newton.settle")
        self.evaluate("search.ask_seeds", scan=self.scan)
        is_dear = bool(self.batch.probe.ties)  # each copy is then a run of everyone
        for round in range(1, SEARCH_ROUNDS + 1):
            if not self.batch.bench.value("search.propose", round=round, narrow=is_dear):
                break
            self.evaluate("search.ask")
        self.batch.bench.do("search.conclude")
        self.newton("newton.further_starts")
        self.batch.bench.do("gross.choose")

    def newton(self, starts: str) -> None:
        walking = self.batch.bench.value(starts)
        for _ in range(NEWTON_ROUNDS):
            if not walking:
                return
            self.evaluate("newton.ask")
            walking = self.batch.bench.value("newton.step")

    def evaluate(self, ask: str, **arguments: object) -> None:
        self.batch.bench.do(ask, **arguments)
        self.batch.bench.do("gross.stage", slots=self.slots)
        self.batch.run()
        self.batch.bench.do("gross.compare", slots=self.slots, rate=self.rate)


def _check(job: Job, components: Sequence[Component]) -> None:
    variables = [component.variable for component in components]
    if not variables or len(set(variables)) < len(variables):
        raise ModelError("Name each variable to solve for once.")
    read = {name for _, function in spine.running(job.system) for name in spine.mentioned(function)}
    read |= {name for component in components for name in spine.names_in(component.net)}
    worked_out = {
        name for _, one in spine.running(job.system, "defil", "defvar", "defconst") for name in spine.written(one)
    }
    for name in variables:
        if is_simulated(name) or name in worked_out or name in FIXED:
            raise ModelError(f"{name} is not an income in the data.", Position("--solve"), "Name one, such as yem.")
        if name not in read:
            raise ModelError(f"{job.system.name} does not read {name}.", Position("--solve"), did_you_mean(name, read))


def _to_data_currency(job: Job) -> float:
    """The observed column is in the data's currency, and a formula comes out in that of the output."""
    system = job.system
    if (job.dataset.currency or system.currency) == system.output_currency:
        return 1.0
    rate = system.exchange_rate or 1.0
    return rate if system.output_currency == "euro" else 1 / rate


def _named(found: pa.Table, variables: Sequence[str]) -> pa.Table:
    columns = {"idperson": found["idperson"], **{name: found[f"x{n}"] for n, name in enumerate(variables)}}
    columns |= {name: found[name] for name in ("status", "idhh", "residual")}
    if len(variables) > 1:
        columns |= {f"status_{name}": found[f"status{n}"] for n, name in enumerate(variables)}
    return pa.table(columns)


def _doubts(job: Job, components: Sequence[Component], found: pa.Table) -> list[Problem]:
    doubts, counts = [], {one["values"]: one["counts"] for one in found["status"].value_counts().to_pylist()}
    if job.dataset.income_year != job.system.year and spine.running(job.system, "uprate"):
        message = (
            f"The data are of {job.dataset.income_year} and the system of {job.system.year}. The gross amounts are"
            f" before uprating, and {components[0].observed} is compared as it stands with a net amount after it."
        )
        hint = f"For net incomes of {job.dataset.income_year}, use the system of that year."
        doubts.append(Problem("warning", message, hint=hint))
    if count := counts.get("none"):
        message = f"{count:,} persons have no solution. In the run, they have the amount that comes nearest."
        doubts.append(Problem("warning", message))
    if count := counts.get("several"):
        message = f"{count:,} persons have several solutions, and are given the lowest."
        hint = "The usual causes are a notch, a rounded tax base, and a joint tax that is charged to one spouse."
        doubts.append(Problem("warning", message, hint=hint))
    return doubts
