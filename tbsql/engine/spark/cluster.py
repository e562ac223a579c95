"""The chunks of one run on Spark. The driver holds the names of their files, and none of their rows."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from tbsql.compiler.plan import OutputPlan, Plan, Segment
from tbsql.engine.checks.faults import Finding
from tbsql.engine.chunk import Variables
from tbsql.engine.job import Settings
from tbsql.engine.local import chunk_persons
from tbsql.engine.parts import Parts
from tbsql.engine.simulation import Rows
from tbsql.engine.spark import population, tasks
from tbsql.engine.spark.jobs import Spark
from tbsql.errors import Problem
from tbsql.language.microdata import Microdata
from tbsql.runtime.temporary import TemporaryFolder, remove_folder, unwritable


@dataclass(frozen=True)
class _Export:
    """For the driver: the counts of faults, or the few columns that a population stage reads."""

    files: Sequence[Path]

    @property
    def schema(self) -> pa.Schema:
        with pa.OSFile(str(self.files[0])) as file:
            return pa.ipc.open_file(file).schema

    def pieces(self, columns: Sequence[str] | None = None) -> Iterator[pa.Table]:
        for file in self.files:
            table = tasks.read_table(file)
            yield table if columns is None else table.select(list(columns))


class SparkCluster:
    def __init__(
        self, data: Microdata, plan: Plan, settings: Settings, workspace: TemporaryFolder, folder: Path
    ) -> None:
        self.source, self.columns, self.workspace = data.source, plan.inputs, workspace
        self.memory_limit = settings.memory_limit and settings.memory_limit // 2  # the rest is for Arrow
        self.spark = Spark(settings, folder)
        size = chunk_persons(plan, settings, threads=1)
        self.population = population.read_population(self.spark, data, plan.inputs, size, workspace.path)
        self.saved: list[dict[str, Path]] = [{} for _ in self.population.chunks]
        self.layouts: dict[str, list[tasks.Layout]] = {}
        self.outputs: dict[tuple[str, int], list[Path]] = {}
        self.exported: list[Path] = []
        self.findings: list[Finding] | None = None
        self.ids: list[tasks.PersonIds] = []
        self.seconds: Counter[str] = Counter()

    def follow(self, plan: Plan) -> None:
        """Learn the outputs from the plan, so that the workers can name their columns."""
        for output in (output for outcome in plan.outcomes for output in (*outcome.outputs, *outcome.steps)):
            for export, columns in output.parts:
                if (layout := tuple(columns.items())) not in self.layouts.setdefault(export, []):
                    self.layouts[export].append(layout)

    def run(self, segment: Segment, variables: Variables, progress: Callable[[float], None]) -> Mapping[str, _Export]:
        check = self.findings is None
        for file in self.exported:  # or each pass of a loop would leave its exports behind
            file.unlink()
        work = tasks.Work(segment, variables, self.columns, self.layouts, check, self.memory_limit, self.spark.folder)
        items = list(zip(self.population.chunks, self.saved, strict=True))
        results = self.spark.map(partial(tasks.run_chunk, work), items, progress)
        for saved, done in zip(self.saved, results, strict=True):
            for name in saved.keys() - segment.keeps:
                saved.pop(name).unlink()
            saved |= done.saved
            self.seconds.update(done.seconds)
        if check:
            self.findings = [finding for done in results for finding in done.findings]
            self.ids = [done.ids for done in results if done.ids]
        self.exported = [file for done in results for file in done.exports.values()]
        for key in results[0].outputs:
            self.outputs[key] = [self._keep(done.outputs[key]) for done in results]
        return {name: _Export([done.exports[name] for done in results]) for name in results[0].exports}

    def _keep(self, file: Path) -> Path:
        return file.rename(self.workspace.path / file.name)

    def hand_out(self, name: str, part_of: Callable[[int], pa.Table]) -> None:
        for index, saved in enumerate(self.saved):
            saved[name] = tasks.write_table(part_of(index), self.spark.folder)

    def inputs(self, columns: Sequence[str]) -> Rows:
        files = [piece.path for piece in self.population.pieces]
        return self._rows(Parts(self.workspace, files, columns, self.population.counts))

    def output(self, output: OutputPlan) -> Rows:
        keys = [(export, self.layouts[export].index(tuple(columns.items()))) for export, columns in output.parts]
        files = [file for key in keys for file in self.outputs[key]]
        return self._rows(Parts(self.workspace, files, list(output.parts[0][1])))

    def _rows(self, parts: Parts) -> Rows:
        schema = pq.read_schema(parts.files[0])
        return Rows(pa.schema([schema.field(name) for name in parts.columns]), parts)

    def input_problems(self) -> list[Problem]:
        return population.report(self.spark, self.population, self.findings or (), self.ids, self.source)


@contextmanager
def spark_cluster(data: Microdata, plan: Plan, settings: Settings) -> Iterator[SparkCluster]:
    """Working files go when the block ends, and if it fails, so do the results."""
    workspace = TemporaryFolder(settings.parts)
    folder = workspace.path / "working"
    try:
        folder.mkdir()
        yield SparkCluster(data, plan, settings, workspace, folder)
    except BaseException as error:
        workspace.remove()
        if isinstance(error, OSError):
            raise unwritable(workspace.path.parent, error) from error
        raise
    remove_folder(folder)
