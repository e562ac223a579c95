"""DefVar, InitVars and SetDefault, which assign person by person; DefIl's patterns; UpdateTu."""

from dataclasses import replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import NAN
from tbsql.compiler.lower import formation
from tbsql.compiler.lower.conditions import known_number
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.lists import regular_expression
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_person
from tbsql.language.query_names import QUERY_NAMES
from tbsql.language.system import Parameter


def defvar(model: Model, step: Step) -> None:
    entries = [entry for group in step.groups() for entry in group.entries]
    new = set()
    for group in step.groups():
        for entry in group.entries:
            with model.collecting():
                if model.names.made.get(entry.name) != "defvar":
                    _check_unused(model, step, entry)
                    model.names.declare(entry.name, group.boolean("var_monetary", True), by="defvar")
                    new.add(entry.name)
    model.names.hidden = new  # a variable can be used only by later functions
    try:
        each_person(model, step, lambda scope: _assign(scope, entries))
    finally:
        model.names.hidden = set()


def _check_unused(model: Model, step: Step, entry: Parameter) -> None:
    name = entry.name
    if name in model.names.in_use or name in QUERY_NAMES or model.meaning(name) not in (None, "variable"):
        hint = "Choose another name, or set it with InitVars."
        raise step.error(f"{name} is already in use, so DefVar cannot introduce it.", entry, hint)


def _assign(scope: Scope, entries: list[Parameter]) -> None:
    for entry in entries:
        scope.write(entry.name, evaluate.formula(scope, entry))


def initvars(model: Model, step: Step) -> None:
    def body(scope: Scope) -> None:
        for entry in (entry for group in step.groups() for entry in group.entries):
            with model.collecting():
                name = scope.target(entry.name, entry)
                unset = (
                    ops.both(scope.runs, ops.is_nan(model.names.get(name))) if step.boolean("initonce") else scope.runs
                )
                _assign(replace(scope, runs=unset, gate=unset), [entry])

    each_person(model, step, body)


def start_unset(model: Model, step: Step) -> None:
    """The targets of an InitVars with InitOnce start the run as NaN."""
    if step.kind == "initvars" and step.boolean("initonce"):
        for entry in step.entries:
            if model.names.is_variable(entry.name):
                model.names.columns.pop(entry.name, None)
                model.names.set(entry.name, NAN)


def setdefault(model: Model, step: Step) -> None:
    def body(scope: Scope) -> None:
        for entry in step.entries:
            with model.collecting():
                if scope.target(entry.name, entry) in model.names.columns:
                    model.names.use(entry.name)
                    model.usage.optional.add(entry.name)
                else:
                    _assign(scope, [entry])

    each_person(model, step, body)


def defil(model: Model, step: Step) -> None:
    """The list itself is known from the start. Its patterns match what is in use by now."""
    name = step.text("name")
    if name not in model.lists or model.lists[name].step is not step or step in model.progress.visited:
        return
    factors = model.lists[name].factors
    explicit, candidates = set(factors), dict.fromkeys((*model.names.in_use, *model.names.literals))
    for group in step.groups("regexp_def", "regexp_factor"):
        pattern, given = group.require("regexp_def"), group.get("regexp_factor") or Parameter("regexp_factor", "+")
        factor = model.lists.sign(given) or known_number(model, step, given, formula=True)
        matched = list(filter(regular_expression(step, pattern), candidates))
        if not matched and model.names.has_data and model.dataset.read_x_variables:
            hint = "If it stands for columns of spending, the data lack them."
            model.warn(step, f"Nothing matches {pattern.value}, so it adds nothing to {name}.", pattern, hint)
        for match in matched:
            if match in explicit:
                raise step.error(f"{match} is in {name} both by name and through {pattern.value}.", pattern)
            factors.setdefault(match, factor)


def updatetu(model: Model, step: Step) -> None:
    names = list(model.units.formed) if step.boolean("update_all") else [step.require("name").value]
    if names and names[0] not in model.units.definitions:
        model.warn(step, f"No DefTu defines the unit {names[0]}, so nothing is updated.", step.get("name"))
    where = each_person(model, step, lambda scope: scope.runs)
    for name in names:
        formation.discard(model, name, where)
