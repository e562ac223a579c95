"""From a system to values: the passes over its spine, in order, and then the walk along it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.values import ONE, Value, constant
from tbsql.compiler.lower.functions.store import declare_copy_on_demand
from tbsql.compiler.lower.functions.variables import start_unset
from tbsql.compiler.lower.lints import lint
from tbsql.compiler.lower.loops.walking import Walk, declare_marks, next_question, walk
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.units import membership
from tbsql.compiler.passes.changes import apply_changes
from tbsql.compiler.passes.definitions import (
    define_lists_and_units,
    define_literals,
    drop_static,
    scale_amounts,
    split_worksheets,
)
from tbsql.compiler.passes.loops import nest_loops
from tbsql.errors import Problem
from tbsql.language.system import Dataset, System

PASSES = (define_literals, drop_static, split_worksheets, scale_amounts, define_lists_and_units)


@dataclass(frozen=True)
class SystemOnData:
    """What is compiled. Without `columns`, the data are taken to have whatever the system reads."""

    system: System
    dataset: Dataset
    columns: tuple[str, ...] | None
    parameters: Mapping[str, Value] = field(default_factory=dict)  # constants whose values are left open
    amend: Callable[[Model], None] | None = None  # called once the spine is lowered
    draws_by_household: bool = False  # idperson alone does not name a person in these data


def start(source: SystemOnData, earlier: Model | None = None) -> tuple[Model, Walk]:
    """`earlier` is the same system, lowered before. It tells what the constants are at the spine's end."""
    model = Model(source.system, source.dataset, source.columns, membership.form, declare_copy_on_demand)
    model.draws.by_household = source.draws_by_household
    model.names.constants |= source.parameters
    model.names.prepared |= source.parameters
    model.names.final = earlier.names.prepared if earlier else None
    return model, _lower(model, source)


def _lower(model: Model, source: SystemOnData) -> Walk:
    with model.collecting():
        steps = apply_changes(model)
        for apply in PASSES:
            steps = apply(model, steps)
        model.steps, model.stores.steps = steps, [step for step in steps if step.kind == "store"]
        spine = nest_loops(model, steps)
        _convert_money(model)
        for step in steps:
            declare_marks(model, step)
            start_unset(model, step)
        yield from walk(model, spine)
        model.report(*lint(model))
        if source.amend:
            source.amend(model)


def lower_with_guesses(source: SystemOnData) -> Model:
    """Lower the system with a guess at the length of each loop that depends on the data. Most have no such loop."""
    model = _guessing(*start(source))
    if model.names.needs_final and not model.has_errors:
        model = _guessing(*start(source, model))
    return model


def _guessing(model: Model, lowering: Walk) -> Model:
    answer = None
    while question := next_question(lowering, answer):
        model.progress.asked.append((question.step, question.values[0]))
        answer = [question.guess]
    return model


def _convert_money(model: Model) -> None:
    """Bring the data to the currency and the period of the parameters."""
    names, factor = model.names, constant(_exchange_factor(model) * model.system.months)
    for name, column in names.columns.items():
        if names.monetary[name] and factor is not ONE:
            names.set(name, ops.multiply(column, factor))


def _exchange_factor(model: Model) -> float:
    system = model.system
    if model.dataset.currency in (None, system.currency):
        return 1.0
    if not system.exchange_rate:
        message = "The data and the parameters differ in currency, but the system has no exchange rate, so 1 is used."
        model.report(Problem("warning", message, system.position))
    rate = system.exchange_rate or 1.0
    return 1 / rate if system.currency == "euro" else rate
