"""Net to gross: the inputs at which formulas of the system equal observed columns.

The method is described in `templates/analysis/gross.sql.j2`, and in the two templates that it names.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import pyarrow as pa

from tbsql.analysis.changed_data import Variant
from tbsql.analysis.probe import Probe
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language import spine
from tbsql.language.microdata import Microdata
from tbsql.language.variables import FIXED, is_simulated

NEWTON_ROUNDS = 10
SEARCH_ROUNDS = 24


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
    probe = Probe(job, {f"net{n}": (one.net, Position("--net")) for n, one in enumerate(components)}, variables)
    solver = _Solver(probe, len(components), _to_data_currency(job), scan)
    observed = probe.columns.table([component.observed for component in components])
    probe.bench.give("observed", pa.table({f"v{n}": observed[one.observed] for n, one in enumerate(components)}))
    solver.solve([component.may_be_negative for component in components])
    found = probe.bench.table("gross.report", slots=len(components))
    data = Variant(job.data, probe.columns.table, {name: found[f"used{n}"] for n, name in enumerate(variables)})
    return Grossed(_named(found, variables), data, tuple(_doubts(job, components, found)))


@dataclass(frozen=True)
class _Solver:
    probe: Probe
    slots: int
    rate: float
    scan: int

    def solve(self, may_be_negative: Sequence[bool]) -> None:
        bench = self.probe.bench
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
        self.probe.bench.do("newton.settle")
        self.evaluate("search.ask_seeds", scan=self.scan)
        for round in range(1, SEARCH_ROUNDS + 1):
            if not self.probe.bench.value("search.propose", round=round, narrow=not self.probe.is_separable):
                break
            self.evaluate("search.ask")
        self.probe.bench.do("search.conclude")
        self.newton("newton.further_starts")
        self.probe.bench.do("gross.choose")

    def newton(self, starts: str) -> None:
        walking = self.probe.bench.value(starts)
        for _ in range(NEWTON_ROUNDS):
            if not walking:
                return
            self.evaluate("newton.ask")
            walking = self.probe.bench.value("newton.step")

    def evaluate(self, ask: str, **arguments: object) -> None:
        self.probe.bench.do(ask, **arguments)
        self.probe.bench.do("gross.stage", slots=self.slots)
        self.probe.run()
        self.probe.bench.do("gross.compare", slots=self.slots, rate=self.rate)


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
            raise spine.refusal(f"{name} is not an income in the data.", Position("--solve"), "Name one, such as yem.")
        if name not in read:
            raise spine.refusal(
                f"{job.system.name} does not read {name}.", Position("--solve"), did_you_mean(name, read)
            )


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
    doubts = []
    if job.dataset.income_year != job.system.year and spine.running(job.system, "uprate"):
        message = (
            f"The data are of {job.dataset.income_year} and the system of {job.system.year}. The gross amounts are"
            f" before uprating, and {components[0].observed} is compared as it stands with a net amount after it."
        )
        hint = f"For net incomes of {job.dataset.income_year}, use the system of that year."
        doubts.append(Problem("warning", message, hint=hint))
    if count := found["status"].to_pylist().count("none"):
        message = f"{count:,} persons have no solution. In the run, they have the amount that comes nearest."
        doubts.append(Problem("warning", message))
    if count := found["status"].to_pylist().count("several"):
        message = f"{count:,} persons have several solutions, and are given the lowest."
        hint = "The usual causes are a notch, a rounded tax base, and a joint tax that is charged to one spouse."
        doubts.append(Problem("warning", message, hint=hint))
    return doubts
