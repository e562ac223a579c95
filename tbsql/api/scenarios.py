"""The one builder of a baseline and its variants, and the one way in which they are run and stored.

baseline = Scenario.load("teach_2024", data, options)
higher = baseline.vary(ModelOptions(constants={"$tax_rate": "25%"})).named("higher")
runs = run_all([baseline, higher])
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace
from pathlib import Path
from time import perf_counter
from zlib import crc32

from tbsql.analysis.calibration.weighting import Weighting, weighted
from tbsql.analysis.groupings import groupings
from tbsql.analysis.read_once import ReadOnce
from tbsql.analysis.statistics.choices import Choices, choose
from tbsql.analysis.statistics.sources import mentioned
from tbsql.api.options import DataLike, Destination, FilePath, Files, ModelOptions, Options, SystemLike, listed, log
from tbsql.api.prepare import prepare
from tbsql.api.resolve import resolve_system
from tbsql.api.results import Outcome, Run, Table
from tbsql.engine.job import Job
from tbsql.engine.simulate import simulate_many
from tbsql.engine.simulation import Simulation
from tbsql.errors import ModelError, Problem, TbsqlError
from tbsql.language.microdata import Microdata
from tbsql.language.system import System
from tbsql.language.years import years_of
from tbsql.names import distinct
from tbsql.progress import part, report
from tbsql.publishing.targets import open_target
from tbsql.store import check_writable, saving
from tbsql.store.database import check_folder
from tbsql.store.files import staged
from tbsql.store.held import together
from tbsql.store.names import check_run_name, file_stem
from tbsql.store.record import RunRecord, renamed_outputs

IS_SYNTHETIC = Problem("note", "The population is synthetic: these figures describe no real country.")

_EDITS = {"reforms", "constants", "draws"}  # the options that can change a system once it is loaded
_LONGEST_NAME = 100
_COMPUTING = 0.8  # for progress: the share of the work that comes before the last run, or before storing


@dataclass(frozen=True)
class Scenario:
    """A run that is ready to be made: its job, the options that describe it, and what is to be stored with it."""

    source: SystemLike  # the system as the caller named it
    job: Job
    options: Options
    tables: Mapping[str, Table] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    weighting: Weighting | None = None

    @classmethod
    def load(cls, system: SystemLike, data: DataLike, options: Options) -> Scenario:
        job, weighting = weighted(prepare(system, data, options))
        return cls(system, job, options, weighting=weighting)

    def vary(self, change: ModelOptions) -> Scenario:
        """This scenario with more reforms, constants or other options of the model, on the same data.

        Reform files apply before any constant. In `$a=$a+1`, the name stands for this scenario's value.
        """
        own = self.options.model
        model, system, data, kept = own.plus(change), self.job.system, self.job.data, self.weighting
        if set(change.given()) - _EDITS or (change.reforms and own.constants):
            system = resolve_system(self.source, replace(model, constants=own.constants, dataset=self.job.dataset.name))
            change, kept = ModelOptions(constants=change.constants), None
            data = self.people
        job, weighting = weighted(replace(self.job, system=resolve_system(system, change), data=data), self.weighting)
        if weighting and kept:  # raked again, on top of this scenario's weights
            weighting = replace(weighting, people=kept.people)
        return Scenario(self.source, job, replace(self.options, model=model), weighting=weighting or kept)

    @property
    def people(self) -> Microdata:
        """The data before any raking. Scenarios on the same people can be compared household by household."""
        return self.weighting.people if self.weighting else self.job.data

    def read_once(self) -> Scenario:
        """For work that takes many passes. Its variants share the data as read. On Spark, the workers hold them."""
        data, settings = self.job.data, self.job.settings
        if settings.engine == "spark" or isinstance(data, ReadOnce):
            return self
        kept = ReadOnce(data, settings.memory_limit)
        if not self.weighting:
            return self.changed(data=kept)
        weighting = replace(self.weighting, people=ReadOnce(self.people, settings.memory_limit), raked=kept)
        return replace(self.changed(data=kept), weighting=weighting)

    def changed(self, system: System | None = None, data: Microdata | None = None) -> Scenario:
        """With a system or data that an analysis has worked out, and that no option describes."""
        return replace(self, job=replace(self.job, system=system or self.job.system, data=data or self.job.data))

    def adding(self, tables: Mapping[str, Table], problems: Iterable[Problem] = ()) -> Scenario:
        """With an analysis's tables and warnings, which are stored with the run."""
        return replace(self, tables={**self.tables, **tables}, problems=(*self.problems, *problems))

    def named(self, name: str) -> Scenario:
        return self.sent_to(replace(self.options.destination, name=name))

    def sent_to(self, destination: Destination) -> Scenario:
        return replace(self, options=replace(self.options, destination=destination))

    @property
    def name(self) -> str:
        return self.options.destination.name or self.default_name

    @property
    def default_name(self) -> str:
        """The system's name and what changes it, so that a reform never replaces its baseline."""
        system = self.job.system
        is_other_year = len(years_of(system)) > 1 and system.year != system.usual_year
        return self.name_from(f"{system.name}_{system.year}" if is_other_year else system.name or "run")

    def name_from(self, stem: str) -> str:
        model = self.options.model
        words = [stem, *(Path(file).stem for file in (*model.addons, *model.reforms))]
        words += ["changed"] if model.constants or model.switches else []
        name = "".join(letter if letter.isalnum() else "_" for letter in "_".join(words)).lower()
        if len(name) > _LONGEST_NAME:  # two long names must not become one by being cut
            return f"{name[: _LONGEST_NAME - 9]}_{crc32(name.encode()):08x}"
        return f"{name}_run" if name in ("main", "temp", "system") else name


def begin(system: SystemLike, data: DataLike, options: Options, suffix: str = "") -> Scenario:
    """Load a scenario, name its run, and refuse now if that could not be stored."""
    scenario = Scenario.load(system, data, options)
    scenario = scenario.named(options.destination.name or scenario.default_name + suffix)
    check_destination([scenario])
    return scenario


def load_baseline(system: SystemLike, data: DataLike, options: Options, base: Files) -> Scenario:
    """The system with the reforms in `base`, and without the options' own reforms and constants."""
    return Scenario.load(system, data, options.with_model(reforms=listed(base), constants={}))


def reform_in(options: Options, *first: Files) -> ModelOptions:
    """What the options change against the baseline. Reform files in `first` come before theirs."""
    return ModelOptions(reforms=[*listed(first), *options.model.reforms], constants=options.model.constants)


def check_destination(scenarios: Sequence[Scenario]) -> None:
    """Refuse before the work is done what could not be stored after it, as when a BI tool holds the database."""
    to, names = scenarios[0].options.destination, [scenario.name for scenario in scenarios]
    for name in names:
        check_run_name(name)
    if to.out_format and not to.out:
        raise ModelError("--out-format is the format of the files in --out, which is not given.")
    if to.db:
        check_writable(to.db, names)
    if to.out:
        check_folder(Path(to.out))
    if to.publish is not None:
        open_target(to.publish)


def simulate_all(scenarios: Sequence[Scenario]) -> list[Simulation]:
    """Scenarios on the same data share a pass over them, and every value that they have in common."""
    return simulate_many([scenario.job for scenario in scenarios])


def in_folders(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """Give each its own subfolder of `out`."""
    to = scenarios[0].options.destination
    folders = distinct(file_stem(scenario.name) for scenario in scenarios)
    return [
        scenario.sent_to(replace(to, name=scenario.name, out=to.out and Path(to.out, folder)))
        for scenario, folder in zip(scenarios, folders, strict=True)
    ]


def keep(scenarios: Sequence[Scenario], simulations: Sequence[Simulation], choices: Choices | None = None) -> list[Run]:
    """Store the runs and write their files, all or none. Then publish them, each by itself or as `choices` say."""
    report()  # work that was cancelled makes no database
    to = scenarios[0].options.destination
    asked = mentioned(Choices(by=choices.by, strata=choices.strata, cluster=choices.cluster)) if choices else set()
    records = [_record(*pair, asked) for pair in zip(scenarios, simulations, strict=True)]
    runs = [Run(record, Path(to.db).absolute() if to.db else None) for record in records]
    files = []
    for scenario, run in zip(scenarios, runs, strict=True):
        if out := scenario.options.destination.out:
            own = saving.output_files(run.record, Path(out), to.out_format or "euromod")
            run.files = [file.path for file in own]
            files += own
    with staged(files) as wait_for_files:
        if to.db:
            saving.save(records, Path(to.db), before_commit=wait_for_files)
    if to.publish is not None:
        _publish(runs, to.publish, choices or choose(template="multisystem"))
    return runs


def _publish(runs: Sequence[Run], place: FilePath, choices: Choices) -> None:
    from tbsql.publishing.sending import send  # with the statistics, which a plain run need not load

    try:
        with together(runs) as (held, names), held.session() as store:
            done = send(store, names, open_target(place), choices)
    except TbsqlError as error:
        stored = Problem("note", "The runs are stored, so `tbsql publish` can send them when this is mended.")
        raise type(error)([*error.problems, *([stored] if runs[0].db else [])]) from error
    hidden = f" {done.hidden:,} more rest on too few households, and stayed behind." if done.hidden else ""
    log([Problem("note", f"Published {', '.join(done.runs)} to {done.place}: {done.figures:,} figures.{hidden}")])


def run_one(scenario: Scenario) -> Run:
    return _run([scenario])[0]


def run_all(scenarios: Sequence[Scenario], choices: Choices | None = None) -> list[Run]:
    check_destination(scenarios)
    return _run(in_folders(scenarios), choices=choices)


def _run(scenarios: Sequence[Scenario], done: Sequence[Simulation] = (), choices: Choices | None = None) -> list[Run]:
    """`done` has the simulations of the first scenarios, if they are made already."""
    started = perf_counter()
    with analysing():
        simulations = [*done, *simulate_all(scenarios[len(done) :])]
    computed = perf_counter()
    with part(_COMPUTING, 1):
        runs = keep(scenarios, simulations, choices)
    for run in runs:
        run.seconds = {"read, compile and compute": computed - started, "store and write": perf_counter() - computed}
    return runs


def analysing() -> AbstractContextManager[None]:
    """For progress: the block is most of the work, and `conclude` the rest."""
    return part(0, _COMPUTING)


def conclude(
    scenario: Scenario,
    tables: Mapping[str, Table],
    problems: Iterable[Problem],
    others: Sequence[Scenario] = (),
    simulations: Sequence[Simulation] = (),
) -> Outcome:
    """End an analysis: run the scenario, and store the analysis's tables and warnings with the run.

    `others`, whose `simulations` the analysis has made already, are stored in the same transaction.
    """
    with part(_COMPUTING, 1):
        runs = _run([*others, scenario.adding(tables, problems)], simulations)
    return Outcome(runs[-1], tables)


def _record(scenario: Scenario, simulation: Simulation, asked: set[str]) -> RunRecord:
    job = scenario.job
    if isinstance(job.data, ReadOnce):
        job = replace(job, data=job.data.original)
    said = [IS_SYNTHETIC] if job.data.synthetic else []
    said += job.system.caveats_on(job.dataset)
    said += [*simulation.problems, *scenario.problems, *renamed_outputs(simulation)]
    simulation = replace(simulation, problems=tuple(dict.fromkeys(said)))
    options = scenario.options.recorded()
    added = {**groupings(job.data, simulation, asked), **scenario.tables}
    return RunRecord(scenario.name, job, simulation, options, added=added, parts=job.settings.parts)
