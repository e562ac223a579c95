"""The indicators of many variants of a system against one baseline, from runs that put out only what these need."""

from collections.abc import Sequence
from dataclasses import replace

import pyarrow as pa

from tbsql.analysis.probe import output_of, quiet, with_output
from tbsql.analysis.statistics.named import indicators
from tbsql.engine.job import Job
from tbsql.engine.simulate import simulate_many
from tbsql.engine.simulation import Simulation
from tbsql.language import spine
from tbsql.language.system import System
from tbsql.progress import in_steps

AT_ONCE = 8  # more would share more work, and hold more results in memory

_FISCAL = {"net_cost", "revenue", "expenditure"}
_PERSON = ("idhh", "idperson", "dwt", "dag")
_BUDGET = ("ils_tax", "ils_ben", "ils_sicee", "ils_sicse", "ils_sicer", "ils_sicot")


class Scorer:
    def __init__(self, baseline: Job, names: Sequence[str]) -> None:
        self.names = list(names)
        self.runs = 0
        self._job = quiet(baseline)
        self._baseline: pa.Table | None = None

    def score(self, systems: Sequence[System], whole: list[Simulation] | None = None) -> list[dict[str, float]]:
        """`whole` is given each system's simulation with its own outputs, from the very pass that is scored."""
        batches = [list(systems[start : start + AT_ONCE]) for start in range(0, len(systems), AT_ONCE)]
        return [score for scores in in_steps(lambda batch: self._pass(batch, whole), batches) for score in scores]

    def _pass(self, systems: list[System], whole: list[Simulation] | None) -> list[dict[str, float]]:
        scored = [self._trimmed(one) for one in ([*systems, self._job.system] if self._baseline is None else systems)]
        self.runs += len(scored)
        wanted = scored if whole is None else scored + systems
        simulations = simulate_many([replace(self._job, system=system) for system in wanted])
        if whole is not None:
            whole += simulations[len(scored) :]
        tables = [output_of(simulation) for simulation in simulations[: len(scored)]]
        self._baseline = tables.pop() if self._baseline is None else self._baseline
        return [indicators(table, self._baseline, self.names) for table in tables]

    def _trimmed(self, system: System) -> System:
        lists = spine.definitions(system, "defil")
        budget = [name for name in _BUDGET if name in lists]
        totals = [name.partition(":")[2].strip() for name in self.names if name.startswith("total:")]
        steps = []
        if "ils_dispy" not in lists:
            if not (budget or totals) or len(totals) + len(set(self.names) & _FISCAL) < len(self.names):
                raise spine.refusal(
                    f"{system.name} has no list ils_dispy.", hint="Define disposable income under that name."
                )
            steps = [spine.make("DefIl", system.position, [("name", "ils_dispy")])]
        elif not {"ils_tax", "ils_ben"} <= set(budget) and not {"revenue", "expenditure"} & set(self.names):
            budget = []  # with one side of the budget in no list, the cost shows only in disposable income
        return with_output(system, list(dict.fromkeys((*_PERSON, "ils_dispy", *budget, *totals))), steps)
