"""The indicators of many variants of a system against one baseline, from runs that put out only what these need."""

from collections.abc import Sequence
from dataclasses import replace

import pyarrow as pa

from tbsql.analysis.probe import output_of, quiet, with_output
from tbsql.analysis.statistics.named import indicators
from tbsql.engine.job import Job
from tbsql.engine.simulate import simulate_many
from tbsql.language import spine
from tbsql.language.system import System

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

    def score(self, systems: Sequence[System]) -> list[dict[str, float]]:
        found = []
        for start in range(0, len(systems), AT_ONCE):
            batch = list(systems[start : start + AT_ONCE])
            tables = self._persons(batch + [self._job.system] * (self._baseline is None))
            self._baseline = tables.pop() if self._baseline is None else self._baseline
            found += [indicators(table, self._baseline, self.names) for table in tables]
        return found

    def _persons(self, systems: Sequence[System]) -> list[pa.Table]:
        self.runs += len(systems)
        jobs = [replace(self._job, system=self._trimmed(system)) for system in systems]
        return [output_of(simulation) for simulation in simulate_many(jobs)]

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
