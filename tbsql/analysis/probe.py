"""Asking a system what some formulas would be for households whose data are changed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import pyarrow as pa

from tbsql.analysis.changed_data import Columns, Variant
from tbsql.analysis.workbench import Workbench
from tbsql.engine.job import Job
from tbsql.engine.simulate import simulate
from tbsql.engine.simulation import Simulation
from tbsql.errors import ModelError, Position
from tbsql.language import spine
from tbsql.language.reforms import generated
from tbsql.language.spine import Place
from tbsql.language.system import Function, Policy, System, Variable

ROW = "tbsql_row"
OUTPUT = "tbsql_probe"

_HERE = Position("tbsql")


class Probe:
    """Its tables are described in `templates/analysis/probe.sql.j2`.

    Where households do not affect each other, all changed copies of them run as one population.
    Otherwise each copy is a run of all households, in their own order and with their own ids.
    """

    def __init__(self, job: Job, formulas: Mapping[str, tuple[str, Position]], varied: Sequence[str]) -> None:
        self.bench = Workbench(job.settings)
        self.columns = Columns(job.data)
        self.runs = 0
        self._names, self._varied = list(formulas), list(varied)
        self._job = replace(job, system=_instrumented(job.system, formulas), settings=quiet(job).settings)
        self.is_separable = is_separable(self._job.system)
        self.bench.give("given_ids", self.columns.table(["idhh", "idperson"]))
        self.bench.do("probe.number_people")

    def run_as_is(self) -> None:
        """Fill `results` for copy 0 of every household, in which the varied columns are 0."""
        self.bench.do("probe.ask_all", slots=len(self._varied))
        self.run()

    def run(self) -> None:
        """Fill `results` for the copies of households in `changes`."""
        if self.is_separable:
            staged = [self.bench.table("probe.stack", slots=len(self._varied))]
        else:
            copies = self.bench.table("probe.copies")["copy"].to_pylist()
            staged = [self.bench.table("probe.whole", slots=len(self._varied), copy=copy) for copy in copies]
        self.bench.give("answers", pa.concat_tables(map(self._simulate, staged)))
        self.bench.do("probe.collect", names=self._names)
        if spine.running(self._job.system, "addhhmembers"):
            self.bench.do("probe.collect_newcomers", names=self._names)

    def _simulate(self, staged: pa.Table) -> pa.Table:
        changed = {name: staged[f"v{slot}"] for slot, name in enumerate(self._varied)}
        changed |= {"idhh": staged["idhh"], ROW: staged["ticket"]}
        data = Variant(self._job.data, self.columns.table, changed, staged["row"])
        self.runs += 1
        return output_of(simulate(replace(self._job, data=data)))


def quiet(job: Job) -> Job:
    """The same job, for a pass of which the user sees neither progress nor timings."""
    return replace(job, settings=replace(job.settings, progress=None, profile=False))


def is_separable(system: System) -> bool:
    """Whether a household's result is the same whatever its id and position, and whoever else is in the data."""
    rules = [function for _, function in spine.running(system) if function.kind.lower() != "defoutput"]
    positional = {"idhh"} | ({"rand"} if system.draws == "euromod" else set())
    return not (pools_households(system) or any(positional & spine.mentioned(function) for function in rules))


def pools_households(system: System) -> bool:
    return bool(spine.running(system, "totals", "cumulativesum"))


def with_inputs(system: System, names: Sequence[str]) -> System:
    """Declare columns of tbsql's own. They are not money, so neither uprating nor currency touches them."""
    return replace(system, variables={**system.variables, **{name: Variable(name, False) for name in names}})


def _instrumented(system: System, formulas: Mapping[str, tuple[str, Position]]) -> System:
    names = {f"tbsql_{name}": formula for name, formula in formulas.items()}
    steps = [generated.new_variables(dict.fromkeys(names, True), _HERE)]
    steps += [generated.calculate(name, text, position) for name, (text, position) in names.items()]
    return with_output(with_inputs(system, [ROW]), ["idhh", ROW, *names], steps)


def with_output(system: System, names: Sequence[str], steps: Sequence[Function] = ()) -> System:
    """Have the system put out only these names, where it would write its persons. The compiler prunes the rest."""
    place = _persons_output(system)
    new = [*generated.person_unit(system, _HERE), *steps, _output(OUTPUT, names)]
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
    return spine.make("DefOutput", _HERE, rows)


def output_of(simulation: Simulation) -> pa.Table:
    for output in simulation.outputs:
        if output.file == OUTPUT:
            return output.rows.whole()
    raise ModelError("The system stops before its results are written, so it cannot be analysed.")
