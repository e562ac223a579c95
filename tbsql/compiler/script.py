"""A plan as SQL that people read and plain DuckDB runs: a script of statements, one table macro, or one SELECT."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from tbsql.compiler.emit.naming import input_name
from tbsql.compiler.emit.readable.layout import laid_out
from tbsql.compiler.emit.readable.naming import ReadableNaming
from tbsql.compiler.emit.segments import Planner
from tbsql.compiler.glossary import glossary_of
from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.outputs import ExportedRows, OutputFile
from tbsql.compiler.ir.values import Graph, Kind, Value, constant, current_graph, define
from tbsql.compiler.lower.conditions import ShapesPlan
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lowering import SystemOnData, lower_with_guesses
from tbsql.compiler.plan import PERSONS, Plan, Stage
from tbsql.compiler.planning import finish, inputs_of
from tbsql.compiler.schedule.prune import needed
from tbsql.compiler.variants import Address, Lowered, amount_of, constant_entries, open_constants
from tbsql.errors import ModelError, Problem, did_you_mean, raise_errors
from tbsql.language.formulas import PERIOD_WORDS, PERIODS, squeeze
from tbsql.language.history import origin_of
from tbsql.language.system import Parameter

_OWN_WORDS = (PERSONS, "pos", "hh", "found", "units", "data", "ordered", "source", "branch", "old_hh")


@dataclass(frozen=True)
class Shape:
    """Which SQL is wanted."""

    form: Literal["script", "macro", "select"] = "script"
    by_step: bool = False
    policy: str | None = None
    variable: str | None = None
    table: str | None = None  # the user's own, which holds the data
    keywords: Collection[str] = ()  # DuckDB's


@dataclass(frozen=True)
class Argument:
    """A constant that the reader may change, in the period in which the system gives it."""

    constant: str
    sql: str
    default: Value
    period: str
    about: str

    @property
    def word(self) -> str:
        return self.constant[1:].replace("[", "_").removesuffix("]")


@dataclass(frozen=True)
class Script:
    """It lacks only the query that gives the data's `plan.inputs`."""

    source: SystemOnData
    shape: Shape
    plan: Plan
    arguments: tuple[Argument, ...]
    inputs: dict[str, tuple[str, str]]  # each column of the data, as SQL: there, and in the script

    @property
    def problems(self) -> tuple[Problem, ...]:
        return self.plan.outcomes[0].problems

    def text(self, data: str, described: str) -> str:
        system, people = self.source.system, templating.text("script.numbered", data, self.inputs)
        described += f", with incomes of {self.source.dataset.income_year}"
        if self.shape.form == "macro":
            return laid_out(self._macro(people, described)) + "\n"
        if self.shape.form == "select":
            return laid_out(templating.text("script.select", system, described, people, self.plan)) + "\n"
        body = templating.text("script.statements", people, self.plan)
        return laid_out(templating.text("script.script", system, described, self.arguments, body)) + "\n"

    def excerpt(self, policy: str) -> str:
        """One policy's tables, under the constants and macros that they use."""
        stages = [stage for stage in _stages(self.plan) if policy in stage.policies]
        body = "\n" + templating.text("script.tables", stages) if stages else ""
        for scalar in reversed([scalar for segment in self.plan.segments for scalar in segment.scalars]):
            if f"getvariable('{scalar.name}')" in body:
                body = f"{templating.text('script.scalar', scalar)}\n{body}"
        tables = {name: table for segment in self.plan.segments for name, table in segment.tables.items()}
        for name in reversed([name for name in tables if f"JOIN {name} " in body]):
            body = f"{templating.text('script.create_small_table', name, tables[name])}\n\n{body.lstrip()}"
        system = self.source.system
        own = [function for one in system.policies if one.name.lower() == policy for function in one.functions]
        defined = {_constant(entry) for function in own for entry in function.parameters}
        arguments = [one for one in self.arguments if one.sql in body or one.constant in defined]
        shown = body.lstrip("\n") or f"-- It has no table: {self._why_absent(policy)}."
        year = self.source.dataset.income_year
        return laid_out(templating.text("script.excerpt", system, year, policy, arguments, shown)) + "\n"

    def _why_absent(self, policy: str) -> str:
        system = self.source.system
        own = [one for one in system.policies if one.name.lower() == policy]
        if own and all(one.switch != "on" for one in own):
            is_dated = any(one.span and not one.span.covers(system.year) for one in own)
            return f"it is not in force in {system.year}. Give another --year" if is_dated else "it is switched off"
        needs = "no output depends on it" if not self.shape.variable else "the --variable does not depend on it"
        return f"it only defines things, or changes nothing on these data, or {needs}"

    def _macro(self, people: str, described: str) -> str:
        system, is_live = self.source.system, self.shape.table is not None
        name = re.sub(r"\W+", "_", system.name.lower())
        body = templating.text("script.one_query", people if is_live else None, name, self.plan, self.arguments)
        # An argument would hide a column of the same name, so there it keeps its $.
        words = set(re.findall(r"(?<![\w$])\w+", re.sub(r"--.*|'[^']*'", "", body)))
        names = {one: one.constant if one.word in words else one.word for one in self.arguments}
        for argument, given in names.items():
            is_plain = re.fullmatch(r"[a-z_]\w*", given, re.ASCII) and given not in self.shape.keywords
            body = body.replace(argument.sql, f"{given}::DOUBLE" if is_plain else _reference(given, in_macro=True))
        return templating.text("script.macro", system, described, None if is_live else people, name, names, body)


def script(source: SystemOnData, shape: Shape) -> Script:
    """The constants that are defined once, by a plain amount, and do not shape the plan, keep their names."""
    arguments = dict(_arguments(source, shape))
    while True:
        with Graph().active():
            leaves = {at: define(Kind.PARAMETER, "number", one.sql) for at, one in arguments.items()}
            try:
                amounts = _in_period(leaves, arguments, source.system.months)
                return _script(source, lower_with_guesses(open_constants(source, amounts)), shape, arguments.values())
            except ShapesPlan as shaping:
                fixed = needed([shaping.value], ())
                if fixed.isdisjoint(leaves.values()):
                    raise ModelError("A loop's length cannot be worked out before the run.") from None
                arguments = {at: one for at, one in arguments.items() if leaves[at] not in fixed}


def _arguments(source: SystemOnData, shape: Shape) -> Iterator[tuple[Address, Argument]]:
    functions = (one for policy in source.system.policies for one in policy.functions if one.kind.lower() == "defconst")
    counts = Counter(_constant(entry) for function in functions for entry in function.parameters)
    for at, entry in constant_entries(source.system) if shape.form != "select" else ():
        name, (amount, _, period) = _constant(entry), squeeze(entry.value).partition("#")
        if counts[name] == 1:
            unit = entry.unit or PERIOD_WORDS.get(period.removesuffix("r"), "")
            indexed = origin_of(entry, source.system.year) if entry.history and entry.history.indices else ""
            about = "; ".join(filter(None, (entry.description, unit, indexed, entry.source)))
            default = constant(amount_of(replace(entry, value=amount)) or 0)
            yield at, Argument(name, _reference(name, shape.form == "macro"), default, period, about)


def _constant(entry: Parameter) -> str:
    return squeeze(f"{entry.name}[{entry.group}]" if entry.by else entry.name)


def _reference(name: str, in_macro: bool) -> str:
    return templating.expression("script.constant", name, in_macro)


def _in_period(leaves: dict[Address, Value], arguments: dict[Address, Argument], months: int) -> dict[Address, Value]:
    factors = {period: factor * months for period, factor in PERIODS.items()}
    return {at: ops.multiply(leaf, constant(factors.get(arguments[at].period, 1))) for at, leaf in leaves.items()}


def _script(source: SystemOnData, model: Model, shape: Shape, arguments: Collection[Argument]) -> Script:
    raise_errors(model.problems)
    _refuse_questions(model)
    _choose_outputs(model, shape)
    taken = {*_OWN_WORDS, *(one.word for one in arguments), *(shape.table or "").lower().split(".")}
    naming = ReadableNaming(glossary_of(model), taken, shape.keywords, one_query=shape.form != "script")
    lowered = replace(Lowered.of(model, by_step=False), scalars={})
    plan = finish(Planner(naming, shape.by_step), [lowered], inputs_of(source, [lowered]))
    if any(segment.draws for segment in plan.segments) and not shape.policy:
        step = next(step for step in model.steps if any(re.search(r"\brand\b", one.value) for one in step.parameters))
        raise step.error("EUROMOD's stream of rand cannot be written in plain SQL.", hint="Use --draws keyed.")
    queries = " ".join(scalar.query for one in plan.segments for scalar in one.scalars)
    queries += " ".join(stage.query for stage in _stages(plan))
    own = {value.group: naming(value) for value in current_graph().values if value.kind is Kind.INPUT}
    inputs = {name: (naming.column(name), own.get(name, naming.column(input_name(name)))) for name in plan.inputs}
    return Script(source, shape, plan, tuple(one for one in arguments if one.sql in queries), inputs)


def _stages(plan: Plan) -> Iterator[Stage]:
    return (stage for segment in plan.segments for stage in segment.stages)


def _refuse_questions(model: Model) -> None:
    for step, value in model.progress.asked:
        if all(one.kind is not Kind.POPULATION for one in needed([value], ())):
            raise ShapesPlan(value)
        what = "A UnitLoop" if step.kind == "unitloop" else "A loop's breakcond or run_cond"
        raise step.error(f"{what} depends on the data, which plain SQL cannot follow.", hint="Use `tbsql run`.")


def _choose_outputs(model: Model, shape: Shape) -> None:
    outputs = sorted(model.outputs.items(), key=lambda item: not item[1].is_persons)
    if shape.variable:
        model.outputs = {shape.variable: _output_of(model, shape.variable, [output for _, output in outputs])}
    elif shape.form != "script":
        if not outputs:
            message = f"A {shape.form} gives an output, but the system has no DefOutput."
            raise ModelError(message, model.system.position)
        model.outputs = dict(outputs[:1])


def _output_of(model: Model, name: str, outputs: list[OutputFile]) -> OutputFile:
    """The variable beside the ids: as the first output that has it shows it, else as the spine leaves it."""
    wanted = dict.fromkeys(("idhh", "idperson", name))
    for output in outputs:
        if name in output.parts[0].columns:
            parts = ({key: part.columns[key] for key in wanted if key in part.columns} for part in output.parts)
            narrowed = tuple(replace(part, columns=own) for part, own in zip(output.parts, parts, strict=True))
            return replace(output, file=name, parts=narrowed)
    if name not in model.names.values:
        known = [*model.names.values, *(column for output in outputs for column in output.parts[0].columns)]
        message = f"No function writes {name}, and no output has it."
        raise ModelError(message, model.system.position, did_you_mean(name, known))
    rows = ExportedRows({key: model.names.get(key) for key in wanted}, model.numbering.pos)
    return OutputFile(name, (rows,), True, frozenset(), 2, {})
