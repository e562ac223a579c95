"""A plan as SQL that plain DuckDB runs: a script of statements, or one table macro."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from tbsql.compiler.emit.naming import Naming, input_name
from tbsql.compiler.emit.segments import Planner
from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.values import Graph, Kind, Value, constant, define
from tbsql.compiler.lower.conditions import ShapesPlan
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lowering import SystemOnData, lower_with_guesses, refuse_errors
from tbsql.compiler.plan import Plan
from tbsql.compiler.planning import finish, inputs_of
from tbsql.compiler.schedule.prune import needed
from tbsql.compiler.variants import Address, Lowered, amount_of, constant_entries, open_constants
from tbsql.errors import ModelError, Problem
from tbsql.language.formulas import PERIODS, squeeze
from tbsql.language.system import Parameter


@dataclass(frozen=True)
class Argument:
    """A constant that the reader may change, in the period in which the system gives it."""

    constant: str
    sql: str
    default: Value
    period: str
    unit: str


@dataclass(frozen=True)
class Script:
    """It lacks only the query that gives the data's `plan.inputs`."""

    source: SystemOnData
    plan: Plan
    arguments: tuple[Argument, ...]
    is_macro: bool

    @property
    def problems(self) -> tuple[Problem, ...]:
        return self.plan.outcomes[0].problems

    def text(self, data: str, described: str) -> str:
        inputs = {name: input_name(name) for name in self.plan.inputs}
        start = (self.source.system, described, data, inputs)
        if not self.is_macro:
            return templating.text("script.script", *start, self.arguments, self.plan) + "\n"
        name = re.sub(r"\W+", "_", self.source.system.name.lower())
        body = templating.text("script.macro_body", name, self.plan)
        # An argument would hide a column of the same name, so there it keeps its $.
        words = set(re.findall(r"(?<![\w$])\w+", re.sub(r"--.*|'[^']*'", "", body)))
        names = {one: one.constant if one.constant[1:] in words else one.constant[1:] for one in self.arguments}
        for argument, given in names.items():
            body = body.replace(argument.sql, templating.expression("script.constant", given, True))
        return templating.text("script.macro", *start, name, names, body) + "\n"


def script(source: SystemOnData, by_step: bool = False, as_macro: bool = False) -> Script:
    """The constants that are defined once, by a plain amount, and do not shape the plan, keep their names."""
    functions = (one for policy in source.system.policies for one in policy.functions if one.kind.lower() == "defconst")
    counts = Counter(squeeze(entry.name) for function in functions for entry in function.parameters)
    entries = constant_entries(source.system)
    arguments = {at: _argument(entry, as_macro) for at, entry in entries if counts[squeeze(entry.name)] == 1}
    while True:
        with Graph().active():
            leaves = {at: define(Kind.PARAMETER, "number", one.sql) for at, one in arguments.items()}
            try:
                plan = _plan(
                    source,
                    lower_with_guesses(open_constants(source, _in_period(leaves, arguments, source.system.months))),
                    by_step,
                    as_macro,
                )
                break
            except ShapesPlan as shaping:
                fixed = needed([shaping.value], ())
                if fixed.isdisjoint(leaves.values()):
                    raise ModelError("A loop's length cannot be worked out before the run.") from None
                arguments = {at: one for at, one in arguments.items() if leaves[at] not in fixed}
    queries = " ".join(scalar.query for one in plan.segments for scalar in one.scalars)
    queries += " ".join(stage.query for one in plan.segments for stage in one.stages)
    return Script(source, plan, tuple(one for one in arguments.values() if one.sql in queries), as_macro)


def _argument(entry: Parameter, as_macro: bool) -> Argument:
    name, (amount, _, period) = squeeze(entry.name), squeeze(entry.value).partition("#")
    sql = templating.expression("script.constant", name, as_macro)
    unit = entry.unit or (period and f"#{period}")
    return Argument(name, sql, constant(amount_of(replace(entry, value=amount)) or 0), period, unit)


def _in_period(leaves: dict[Address, Value], arguments: dict[Address, Argument], months: int) -> dict[Address, Value]:
    factors = {period: factor * months for period, factor in PERIODS.items()}
    return {at: ops.multiply(leaf, constant(factors.get(arguments[at].period, 1))) for at, leaf in leaves.items()}


def _keep_one_output(model: Model) -> None:
    outputs = sorted(model.outputs.items(), key=lambda item: not item[1].is_persons)
    if not outputs:
        raise ModelError(
            Problem("error", "A macro gives an output, but the system has no DefOutput.", model.system.position)
        )
    model.outputs = dict(outputs[:1])


def _plan(source: SystemOnData, model: Model, by_step: bool, one_query: bool) -> Plan:
    refuse_errors(model)
    for step, value in model.progress.asked:
        if all(one.kind is not Kind.POPULATION for one in needed([value], ())):
            raise ShapesPlan(value)
        what = "A UnitLoop" if step.kind == "unitloop" else "A loop's breakcond or run_cond"
        raise step.error(f"{what} depends on the data, which plain SQL cannot follow.", hint="Use `tbsql run`.")
    if one_query:
        _keep_one_output(model)
    lowered = replace(Lowered.of(model, by_step=False), scalars={})
    planner = Planner(Naming(set(source.columns or ()), readable=True, one_query=one_query), by_step)
    plan = finish(planner, [lowered], inputs_of(source, [lowered]))
    if any(segment.draws for segment in plan.segments):
        step = next(step for step in model.steps if any(re.search(r"\brand\b", one.value) for one in step.parameters))
        raise step.error("EUROMOD's stream of rand cannot be written in plain SQL.", hint="Use --draws keyed.")
    return plan
