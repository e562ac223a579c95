"""`hold`: data that are read once, and then answer one reform after another."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from threading import RLock
from typing import Self, TypeAlias, Unpack

import pyarrow as pa

from tbsql.analysis.costing.scoring import trimmed
from tbsql.analysis.probe import output_of, quiet
from tbsql.analysis.report.overview import Headline
from tbsql.analysis.statistics.overview import Overview
from tbsql.api.options import (
    ALL,
    DESTINATION,
    DataLike,
    FilePath,
    ModelOptions,
    RunOptions,
    SystemLike,
    WatchOptions,
    listed,
    parse,
    watched,
)
from tbsql.api.results import Run
from tbsql.api.scenarios import Scenario, keep
from tbsql.engine.job import Job
from tbsql.engine.kept import Keeper
from tbsql.engine.simulate import simulate
from tbsql.engine.simulation import Simulation
from tbsql.errors import ModelError, Problem
from tbsql.language.system import System
from tbsql.loader.reforms.text import ReformText, is_yaml
from tbsql.progress import part

ReformLike: TypeAlias = FilePath | Mapping[str, object]  # a file, YAML text, or a file's keys

_MOST_BASELINES = 4  # kept at once, each of a year and a setting of the extensions


class Question(WatchOptions, total=False):
    """`set` is part of the reform. The others hold for the baseline too."""

    set: Mapping[str, str | float] | None
    year: int | None
    switches: Mapping[str, str | bool] | None


@watched
def hold(system: SystemLike, data: DataLike = None, **options: Unpack[RunOptions]) -> Held:
    """Keep a system's data at hand, to try many reforms on them. Use it in a `with` block.

    The options are those of `run`, and make the baseline: its `reforms` and `constants` are on both sides.
    """
    parsed = parse(options, "hold", ALL - DESTINATION)
    if constants := parsed.model.constants:  # as a reform, since constants would be applied after every later one
        first = [*parsed.model.reforms, ReformText.of({"set": constants}, "changed.yaml")]
        parsed = parsed.with_model(reforms=first, constants={})
    return Held(Scenario.load(system, data, parsed).read_once())


class Held:
    """A baseline and its data. Several threads may ask it at once."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario: Scenario | None = scenario
        self._baselines: dict[object, _Baseline] = {}
        self._keeper = Keeper()
        self._lock = RLock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Let go of the data and of the baselines' results. Runs and figures that it gave stay good."""
        self._scenario, self._baselines, self._keeper = None, {}, Keeper()

    def system(self, reform: ReformLike | Sequence[ReformLike] | None = None, **question: Unpack[Question]) -> System:
        """The law with this reform, for `show`, `check`, `households` and the like. Nothing is run."""
        return self._asked(reform, question)[1].job.system

    @watched
    def run(self, reform: ReformLike | Sequence[ReformLike] | None = None, **question: Unpack[Question]) -> Run:
        """The run of this reform, as `tbsql.run` would give it. With no reform, that of the baseline."""
        baseline, scenario = self._asked(reform, question)
        return keep([scenario], [baseline.simulate(scenario.job)])[0]

    @watched
    def headline(
        self, reform: ReformLike | Sequence[ReformLike] | None = None, **question: Unpack[Question]
    ) -> Headline:
        """Cost, gains by decile, winners, poverty and Gini against the baseline. With no reform, its own figures."""
        baseline, scenario = self._asked(reform, question)
        with part(0, 0.3):
            overview = baseline.overview()
        if scenario is baseline.scenario:
            return Headline(overview.alone)
        with part(0.3, 0.8):
            persons, said = baseline.persons(scenario.job)
        with part(0.8, 1):
            return Headline(overview.of(persons, scenario.job.system, said))

    def _asked(self, reform: object, question: Question) -> tuple[_Baseline, Scenario]:
        if unknown := set(question) - set(Question.__annotations__):
            raise TypeError(f"Held data take set, year and switches, and not {unknown.pop()}. Give that to hold.")
        model = parse({**question, "reforms": [_as_file(one) for one in listed(reform)]}).model
        baseline = self._baseline(ModelOptions(year=model.year, switches=model.switches))
        change = ModelOptions(reforms=model.reforms, constants=model.constants)
        return baseline, baseline.scenario.vary(change) if change.given() else baseline.scenario

    def _baseline(self, setting: ModelOptions) -> _Baseline:
        with self._lock:
            if not (first := self._scenario):
                raise ModelError("These data are no longer held. Ask inside the `with` block.")
            setting = replace(setting, year=None) if setting.year == first.job.system.year else setting
            key = (setting.year, *sorted(setting.switches.items()))
            found = self._baselines.pop(key, None) or _Baseline(
                first.vary(setting) if setting.given() else first, self._keeper
            )
            self._baselines = dict([*self._baselines.items(), (key, found)][-_MOST_BASELINES:])
            return found


class _Baseline:
    """One year's law on the data, and what is kept of its results."""

    def __init__(self, scenario: Scenario, keeper: Keeper) -> None:
        self.scenario, self._keeper = scenario, keeper
        self._overview: Overview | None = None
        self._lock = RLock()

    def simulate(self, job: Job) -> Simulation:
        return simulate(job, keeper=self._keeper)

    def persons(self, job: Job) -> tuple[pa.Table, list[Problem]]:
        """Only the columns that the headline figures need, and what the run has to say."""
        simulation = self.simulate(replace(quiet(job), system=trimmed(job.system, ["net_cost", "gini"])))
        return output_of(simulation), [*job.system.caveats_on(job.dataset), *simulation.problems]

    def overview(self) -> Overview:
        with self._lock:  # so that two threads do not both work it out
            if not self._overview:
                job = self.scenario.job
                persons, said = self.persons(job)
                self._overview = Overview(persons, job.system, said, job.data.synthetic)
            return self._overview


def _as_file(reform: ReformLike) -> FilePath:
    if isinstance(reform, Mapping):
        return ReformText.of(reform)
    return ReformText(reform) if isinstance(reform, str) and is_yaml(reform) else reform
