"""The one way to rerun changed households: asking a system what some formulas would be for copies of them."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

import numpy as np
import pyarrow as pa

from tbsql.analysis.changed_data import Derived
from tbsql.analysis.workbench import Workbench
from tbsql.engine.arrays import integers, to_arrow
from tbsql.engine.households import Households, read_households
from tbsql.engine.job import Job
from tbsql.engine.simulate import plan_of, simulate
from tbsql.engine.simulation import Rows, Simulation
from tbsql.engine.spool import Spool
from tbsql.errors import NOWHERE, DataError, ModelError, Position, Problem, did_you_mean
from tbsql.language import spine
from tbsql.language.microdata import Microdata
from tbsql.language.reforms import generated
from tbsql.language.spine import Place
from tbsql.language.system import Function, Policy, System, Variable
from tbsql.language.variables import OWN_ID
from tbsql.progress import in_steps, part

ROW = "tbsql_row"
OUTPUT = "tbsql_probe"
HERE = Position("tbsql")

_BATCH_PERSONS = 200_000
_BYTES_A_PERSON = 10_000  # of a memory limit: net to gross holds dozens of copies of each
_PIECE_ROWS = 32_768
_SPOOL_ROOM = 64 << 20


@dataclass(frozen=True)
class Asked:
    """A formula on a person. Money comes back in the currency of the system's output."""

    text: str
    position: Position = HERE
    is_money: bool = True
    footnotes: Sequence[Sequence[str]] = ()  # each a name, a value and a number


WEIGHT = Asked("dwt", is_money=False)


def sum_of(terms: Mapping[str, float]) -> Asked:
    """Variables or lists, each times its factor."""
    return Asked(" + ".join(f"({factor!r}) * {name}" for name, factor in terms.items()) or "0")


class Probe:
    """Each copy of a household has its own values of the `varied` columns. `kept` names columns to have in `people`.

    If households are independent, they are taken a batch at a time, and all copies in a batch run as one population.
    Otherwise there is one batch, and each copy is a run of all households in their own order.
    The tables are described in `templates/analysis/probe.sql.j2`.
    """

    def __init__(
        self,
        job: Job,
        formulas: Mapping[str, Asked],
        varied: Sequence[str] = (),
        kept: Mapping[str, str] | None = None,
        is_multiplied: bool = False,
    ) -> None:
        self.names, self.varied = list(formulas), list(varied)
        self.kept = {"idhh": "idhh", "idperson": "idperson", **(kept or {})}
        _require(job.data, list(self.kept.values()))
        self.staged = {name: f"v{slot}" for slot, name in enumerate(varied)}  # the columns that `probe.stack` gives
        self.staged |= {"idhh": "household", f"{OWN_ID}idhh": "idhh", ROW: "ticket"}
        copies = Derived(job.data, tuple(dict.fromkeys((*job.data.columns, *self.staged))), job.data.batches)
        system = _instrumented(job.system, formulas, is_multiplied)
        self.job = replace(job, system=system, data=copies, settings=replace(quiet(job).settings, steps=False))
        plan = plan_of(self.job)
        self.ties = plan.ties
        self.problems: list[Problem] = []  # about a user's formulas
        self._own = [one for one in formulas.values() if one.position not in (HERE, NOWHERE)]
        self._data = job.data
        self._inputs = list(dict.fromkeys((*self.kept.values(), *(n for n in plan.inputs if n not in self.staged))))

    def each_batch(self, work: Callable[["Batch"], pa.Table], passes: int) -> pa.Table:
        """The tables that `work` gives, in the order of their column `row`. `passes` paces the progress."""
        settings, data = self.job.settings, self._data
        limit = settings.memory_limit
        numbered = Derived(data, (*self._inputs, ROW), partial(_numbered, data))
        spool = Spool(min(_SPOOL_ROOM, limit // 16) if limit else _SPOOL_ROOM)
        households = read_households(numbered, numbered.columns, spool, limit and limit // 2)
        size = min(_BATCH_PERSONS, max(1_000, limit // _BYTES_A_PERSON)) if limit else _BATCH_PERSONS
        is_whole = self.ties or settings.engine == "spark"  # where each run takes long to start
        batches = households.cuts(1 if is_whole else math.ceil(households.persons / size))
        tables = in_steps(lambda places: work(Batch(self, households, places, passes)), batches)
        return pa.concat_tables(tables).sort_by("row")

    def as_is(self) -> pa.Table:
        """`people` with the formulas, where nothing is changed."""

        def work(batch: Batch) -> pa.Table:
            batch.run_as_is()
            return batch.bench.table("probe.people_with_results")

        return self.each_batch(work, passes=1)

    def notice(self, simulation: Simulation) -> None:
        """The system's own warnings come with its run, but those about the formulas would be lost."""
        for one in self._own:
            said = [problem for problem in simulation.problems if problem.position == one.position]
            if lacking := sorted(set(spine.names_in(one.text)) & set(simulation.missing)):
                said.append(Problem("warning", f"The data lack {', '.join(lacking)}, so it is 0.", one.position))
            self.problems += [replace(problem, policy="", function="", caveat=True) for problem in said]


class Batch:
    """Some whole households, and the workbench on which an analysis works through them."""

    def __init__(self, probe: Probe, households: Households, places: range, passes: int) -> None:
        self.probe, self._households = probe, households
        self._shares = (min(1.0, number / passes) for number in count(1))
        self._done, self._is_first = 0.0, True
        self.bench = Workbench(probe.job.settings)
        own = households.rows(places, list(dict.fromkeys((ROW, *probe.kept.values()))))
        self.bench.give(
            "given_people", pa.table({"row": own[ROW], **{new: own[old] for new, old in probe.kept.items()}})
        )
        self.bench.do("probe.number_people", first=places.start, persons=households.persons)

    def run_as_is(self) -> None:
        """Fill `results` for copy 0 of every household, in which the varied columns are 0."""
        self.bench.do("probe.ask_all", slots=len(self.probe.varied))
        self.run()

    def run(self) -> None:
        """Fill `results` for the copies of households in `changes`."""
        bench, slots, start = self.bench, len(self.probe.varied), self._done
        bench.do("probe.clear", names=self.probe.names)
        self._done = next(self._shares)
        with part(start, self._done):
            if self.probe.ties:
                copies = bench.table("probe.copies")["copy"].to_pylist()
                in_steps(lambda copy: self._simulate(bench.table("probe.whole", slots=slots, copy=copy)), copies)
            elif staged := bench.table("probe.stack", slots=slots):
                self._simulate(staged)

    def _simulate(self, staged: pa.Table) -> None:
        job = self.probe.job
        data = Derived(job.data, job.data.columns, partial(self._copies, staged))
        has_newcomers = bool(spine.running(job.system, "addhhmembers"))
        simulation = simulate(replace(job, data=data))
        if self._is_first:
            self.probe.notice(simulation)
        self._is_first = False
        for piece in rows_of(simulation).pieces:
            self.bench.give("answers", piece)
            self.bench.do("probe.collect", names=self.probe.names, has_newcomers=has_newcomers)

    def _copies(self, staged: pa.Table, columns: Sequence[str]) -> Iterator[pa.Table]:
        """Copies are in the order of their households, so each piece of them needs only a short stretch of the data."""
        new = self.probe.staged
        for start in range(0, staged.num_rows, _PIECE_ROWS):
            piece = staged.slice(start, _PIECE_ROWS)
            places = integers(piece["place"])
            stretch = range(int(places.min()), int(places.max()) + 1)
            own = self._households.rows(stretch, [name for name in columns if name not in new] or [ROW])
            own = own.take(to_arrow(places - stretch.start))
            yield pa.table({name: piece[new[name]] if name in new else own[name] for name in columns})


def _require(data: Microdata, names: Sequence[str]) -> None:
    for name in (name for name in names if name not in data.columns):
        hint = did_you_mean(name, data.columns)
        raise DataError(f"There is no column {name}.", Position(data.source), hint)


def _numbered(data: Microdata, columns: Sequence[str]) -> Iterator[pa.Table]:
    """Each row keeps its number in the file, since bringing households together may move it."""
    start = 0
    for piece in data.batches([name for name in columns if name != ROW]):
        yield piece.append_column(ROW, to_arrow(np.arange(start, start + piece.num_rows, dtype=np.int64)))
        start += piece.num_rows


def quiet(job: Job) -> Job:
    """The same job, for a pass of which the user sees no timings."""
    return replace(job, settings=replace(job.settings, profile=False))


def with_inputs(system: System, names: Sequence[str]) -> System:
    """Declare columns of tbsql's own. They are not money, so neither uprating nor currency touches them."""
    return replace(system, variables={**system.variables, **{name: Variable(name, False) for name in names}})


def _instrumented(system: System, formulas: Mapping[str, Asked], is_multiplied: bool) -> System:
    asked = {f"tbsql_{name}": formula for name, formula in formulas.items()}
    steps = [generated.new_variables({name: one.is_money for name, one in asked.items()}, HERE)]
    steps += [generated.calculate(name, one.text, one.position, *one.footnotes) for name, one in asked.items()]
    return with_output(with_inputs(system, [ROW]), [ROW, *asked], steps, is_multiplied=is_multiplied)


def with_output(
    system: System,
    names: Sequence[str],
    steps: Sequence[Function] = (),
    at_end: bool = False,
    is_multiplied: bool = True,
) -> System:
    """Have the system put out only these names, where it would write its persons. The compiler prunes the rest.

    With `is_multiplied`, amounts have that output's MultiplyMonetaryBy, as they do in a report.
    """
    place = None if at_end else _persons_output(system)
    rows = spine.function_at(system, place).parameters if place and is_multiplied else ()
    multiplier = [replace(row, id="") for row in rows if spine.name_of(row) == "multiplymonetaryby"]
    output = _output(OUTPUT, names)
    new = [*generated.person_unit(system, HERE), *steps, replace(output, parameters=(*output.parameters, *multiplier))]
    # A loop may name an output as its bound, so there a small one stays in its place.
    has_loops = bool(spine.running(system, "loop", "unitloop"))
    for other, function in spine.running(system, "defoutput"):
        small = replace(_output("tbsql_unused", ["idhh"]), id=function.id, switch="on" if has_loops else "off")
        system = spine.with_function(system, other, small)
    for other, _ in spine.running(system, "changeparam"):
        system = _without_dangling_changes(system, other)
    if place is None:
        return spine.splice_policies(system, len(system.policies), len(system.policies), [Policy(OUTPUT, tuple(new))])
    is_break = spine.function_at(system, place).kind.lower() == "break"
    return (spine.insert_before if is_break else spine.insert_after)(system, place, new)


def _without_dangling_changes(system: System, place: Place) -> System:
    """Add-ons rename the output through ChangeParam, and the parameter that they name is gone."""
    ids = {row.id for _, function in spine.functions(system) for row in function.parameters}
    ids |= {policy.id for policy in system.policies} | {function.id for _, function in spine.functions(system)}
    rows = spine.function_at(system, place).parameters
    gone = {row.group for row in rows if row.name.lower() == "param_id" and row.value.lower() not in ids}
    return spine.with_rows(system, place, [row for row in rows if row.group not in gone])


def _persons_output(system: System) -> Place | None:
    individual = {
        name
        for _, unit in spine.running(system, "deftu")
        if "ind" in spine.values(unit, "type")
        for name in spine.written(unit)
    }
    for place, function in spine.running(system, "defoutput", "break"):
        is_personal = individual.intersection(spine.values(function, "tax_unit"))
        if function.kind.lower() == "break" or (is_personal and not spine.values(function, "run_cond")):
            return place
    return None


def _output(file: str, names: Sequence[str]) -> Function:
    rows = [("file", file), *(("var", name) for name in names), ("tax_unit", generated.PERSON)]
    return spine.make("DefOutput", HERE, rows)


def output_of(simulation: Simulation) -> pa.Table:
    return rows_of(simulation).whole()


def rows_of(simulation: Simulation) -> Rows:
    for output in simulation.outputs:
        if output.file == OUTPUT:
            return output.rows
    raise ModelError("The system stops before its results are written, so it cannot be analysed. Switch its Break off.")
