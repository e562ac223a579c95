"""The indicators of many variants of a system against one baseline, from runs that put out only what these need."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import pyarrow as pa

from tbsql.analysis.behaviour.responder import Responder
from tbsql.analysis.probe import output_of, quiet, with_output
from tbsql.analysis.statistics.named import Scores, score
from tbsql.engine.job import Job
from tbsql.engine.simulate import simulate_many
from tbsql.engine.simulation import Simulation
from tbsql.errors import ModelError, Problem
from tbsql.language import spine
from tbsql.language.budget import Ledger
from tbsql.language.system import System
from tbsql.progress import in_steps
from tbsql.runtime.threads import map_ahead

AT_ONCE = 8  # more would share more work, and hold more results in memory

_FISCAL = {"net_cost", "revenue", "expenditure"}
_PERSON = ("idhh", "idperson", "dwt", "dag")

Wanted = Callable[[System], Sequence[str]]


def responds(indicator: str) -> bool:
    """Totals do. Figures of the distribution stay static."""
    return indicator in _FISCAL or indicator.startswith("total:")


def _by_kind(problems: Iterable[Problem]) -> dict[str, Problem]:
    return {re.sub(r"\d[\d,]*", "", problem.message): problem for problem in problems}


class Scorer:
    def __init__(
        self,
        baseline: Job,
        names: Sequence[str],
        responder: Responder | None = None,
        watch: Callable[[pa.Table], None] | None = None,
    ) -> None:
        """With a `responder`, totals include the responses, and each score has their figures too.

        `watch` is given the persons of each system that is scored, in order.
        """
        self._watch = watch
        self.responder, self._responses_said = responder, dict[str, Problem]()
        self.names = list(names)
        self.runs = 0
        self.run_problems: dict[Problem, None] = {}  # all that the runs said, for a caller that makes no other
        self._said: dict[str, Problem] = {}
        self._job = quiet(baseline)
        self._baseline: pa.Table | None = None

    def score(
        self, systems: Sequence[System], whole: list[Simulation] | None = None, only: Wanted | None = None
    ) -> list[dict[str, float]]:
        """`whole` is given each system's simulation with its own outputs, from the very pass that is scored.

        `only` says which of the names a system needs, where not all need all.
        """
        batches = [list(systems[start : start + AT_ONCE]) for start in range(0, len(systems), AT_ONCE)]
        return [
            values for scores in in_steps(lambda batch: self._pass(batch, whole, only), batches) for values in scores
        ]

    def _pass(
        self, systems: list[System], whole: list[Simulation] | None, only: Wanted | None
    ) -> list[dict[str, float]]:
        own = next((n for n, system in enumerate(systems) if system is self._job.system), len(systems))
        lacks_baseline = self._baseline is None and own == len(systems)
        scored = [trimmed(one, self.names) for one in ([*systems, self._job.system] if lacks_baseline else systems)]
        self.runs += len(scored)
        wanted = scored if whole is None else scored + systems
        simulations = simulate_many([replace(self._job, system=system) for system in wanted])
        if whole is not None:
            whole += simulations[len(scored) :]
        tables = [output_of(simulation) for simulation in simulations[: len(scored)]]
        self._baseline = tables[own] if self._baseline is None else self._baseline
        self.run_problems |= dict.fromkeys(p for simulation in simulations for p in simulation.problems)
        if self._watch:
            for table in tables[: len(systems)]:
                self._watch(table)

        def static(n: int) -> Scores:
            names = only(systems[n]) if only else self.names
            return score(tables[n], self._baseline, names, (systems[n], self._job.system))

        # Most of a query for statistics runs on one thread, so two go side by side. More would take too much memory.
        settings = self._job.settings
        found = list(map_ahead(static, range(len(systems)), 1 if settings.memory_limit or settings.threads == 1 else 2))
        return [self._completed(scores, system) for scores, system in zip(found, systems, strict=True)]

    def _completed(self, scores: Scores, system: System) -> dict[str, float]:
        values, problems = scores
        self._said |= _by_kind(problems)
        return self._with_responses(self.responder, values, system) if self.responder else values

    def _with_responses(self, responder: Responder, values: dict[str, float], system: System) -> dict[str, float]:
        totals = {name: {name.partition(":")[2].strip(): 1.0} for name in self.names if name.startswith("total:")}
        effect = responder.effect(replace(self._job, system=system), totals)
        self._responses_said |= _by_kind(effect.problems)
        changes = {**effect.changes, "net_cost": effect.figures.behavioural}
        values = {
            name: value + changes.get(name, math.nan) if responds(name) else value for name, value in values.items()
        }
        return effect.figures._asdict() | values

    @property
    def response_problems(self) -> list[Problem]:
        return list(self._responses_said.values())

    @property
    def problems(self) -> list[Problem]:
        """What undermines the scores. Of messages that differ only in an amount, it has the last."""
        return [*self._said.values(), *(problem for problem in self.run_problems if problem.caveat)]


def trimmed(system: System, names: Sequence[str]) -> System:
    """The system, putting out only what these indicators need."""
    lists = spine.definitions(system, "defil")
    budget = Ledger.of(system).needs() if _FISCAL & set(names) else []
    totals = [name.partition(":")[2].strip() for name in names if name.startswith("total:")]
    steps = []
    if "ils_dispy" not in lists:
        if not (budget or totals) or len(totals) + len(set(names) & _FISCAL) < len(names):
            raise ModelError(f"{system.name} has no list ils_dispy.", hint="Define disposable income under that name.")
        steps = [spine.make("DefIl", system.position, [("name", "ils_dispy")])]
    return with_output(system, list(dict.fromkeys((*_PERSON, "ils_dispy", *budget, *totals))), steps)
