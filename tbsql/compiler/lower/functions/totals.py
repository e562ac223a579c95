"""Totals and CumulativeSum, which look at the whole population."""

from collections.abc import Iterator
from dataclasses import replace

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.population import PopulationQuery
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, ONE, TRUE, ZERO, Value
from tbsql.compiler.lower.conditions import for_everyone
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.defconst import set_global
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_unit
from tbsql.language.system import Parameter

_KINDS = ("sum", "mean", "median", "decile", "quintile", "count", "poscount", "negcount", "min", "max")  # in this order
_CUTS = {"median": [""], "quintile": list("1234"), "decile": list("123456789")}
_READ_ONLY = "it is a result of Totals"


def totals(model: Model, step: Step) -> None:
    step = _without_footnotes(model, step)
    runs = for_everyone(model, step).runs
    if not step.get("agg") or not any(one.name.startswith("varname_") for one in step.parameters):
        raise step.error("It needs an agg, and a name for the result, such as varname_sum.")
    if not step.get("varname_decile") and (cut := step.get("varname_quintile")):
        lost = "the median and all quintiles" if step.get("varname_median") else "all quintiles"
        model.quirk(step, f"without varname_decile, {lost} but the first are 0.", cut, "Add one.")
    for name, value in each_unit(model, step, lambda scope: dict(_totals(scope))).items():
        if model.meaning(name) and model.names.read_only.get(name) != _READ_ONLY:
            raise step.error(f"{name} is already in use, and cannot hold a total.")
        model.names.read_only[name] = _READ_ONLY
        set_global(model, step, name, ops.choose(runs, value, model.names.constants.get(name, ZERO)))


def _without_footnotes(model: Model, step: Step) -> Step:
    notes = [one for one in step.parameters if one.name.startswith("#_") and one.name != "#_key"]  # #_Key is tbsql's
    if not notes:
        return step
    model.quirk(step, "Totals ignores footnotes.", notes[0], "Work out the condition in an Elig first.")
    return replace(step, parameters=tuple(one for one in step.parameters if one not in notes))


def _totals(scope: Scope) -> Iterator[tuple[str, Value]]:
    step, unit, numbering = scope.step, scope.unit, scope.model.numbering
    condition = step.get("incl_cond")
    included = (
        unit.passes(evaluate.condition(scope, condition), step.who("incl_cond_who", "all")) if condition else TRUE
    )
    where, weight = ops.both(unit.is_head, included), ONE
    if step.boolean("use_weights", True):
        weight = ops.number(evaluate.own_value(scope, step.get("weight_var") or Parameter("weight_var", "dwt")))
    ends_early = bool(step.get("varname_quintile") and not step.get("varname_decile"))
    quantiles = templating.text("functions/totals.quantiles", ends_early)
    order = {"hh": numbering.hh, "unit_order": unit.order}
    values = {agg.value: {"value": _of_unit(scope, agg), "weight": weight} for agg in step.all("agg")}
    for kind in (kind for kind in _KINDS if step.get(f"varname_{kind}")):
        prefix = step.text(f"varname_{kind}")
        for agg, columns in values.items():
            if kind in _CUTS:
                cuts = PopulationQuery.on(quantiles, columns | order, numbering.pos, where)
                yield from ((f"{prefix}{number}_{agg}", cuts.result(kind + number)) for number in _CUTS[kind])
            else:
                sums = PopulationQuery.on(templating.text("functions/totals.sums"), columns, numbering.pos, where)
                yield f"{prefix}_{agg}", sums.result(kind, may_be_nan=kind in ("mean", "min", "max"))


def _of_unit(scope: Scope, parameter: Parameter) -> Value:
    return ops.number(evaluate.operand(scope, evaluate.single_name(scope, parameter), parameter))


def cumulativesum(model: Model, step: Step) -> None:
    each_unit(model, step, _cumulate)


def _cumulate(scope: Scope) -> None:
    step, unit = scope.step, scope.unit
    groups = step.groups("sortingvar")
    for group in groups:
        if not group.boolean("sortingasc", True):
            scope.model.quirk(
                step, "the order is ascending all the same.", group.get("sortingasc"), "Sort by the negative."
            )
    step.require("sortingvar")
    sorting = {f"order{index}": _of_unit(scope, group.require("sortingvar")) for index, group in enumerate(groups, 1)}
    sorting["idperson"] = scope.variable("idperson")
    amount = _of_unit(scope, step.require("summingvar"))
    if step.boolean("summingweighted"):
        amount = ops.multiply(amount, unit.sum(scope.variable("dwt")))
    absolute = step.boolean("summingabsolute", True)
    query = templating.text("functions/cumulativesum.running_sum", list(sorting), absolute)
    rows = PopulationQuery.on(query, sorting | {"amount": unit.on_head(amount)}, unit.numbering.pos, per_row=True)
    output = step.require("outputvar")
    running = ZERO if scope.runs is FALSE else rows.result("running_sum", may_be_nan=not absolute)
    scope.write(scope.target(output.value, output), unit.on_head(running))
