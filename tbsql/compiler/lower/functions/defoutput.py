"""DefOutput: a table of the values at its place in the spine."""

from collections.abc import Iterator
from dataclasses import replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.outputs import ExportedRows, OutputFile
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, ONE, Value, constant
from tbsql.compiler.lower import formation
from tbsql.compiler.lower.conditions import global_formula, known_number, number
from tbsql.compiler.lower.formulas import evaluate, queries
from tbsql.compiler.lower.functions.common import is_eligible
from tbsql.compiler.lower.functions.store import VOID
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_unit
from tbsql.errors import did_you_mean
from tbsql.language.formulas import Name
from tbsql.language.patterns import matches
from tbsql.language.query_names import QUERY_NAMES
from tbsql.language.system import Parameter
from tbsql.language.variables import IDS, TEXT_ROW

_SOURCES = ("var", "il", "vargroup", "ilgroup", "defil")  # a name belongs to the first that yields it
_UNIT_INFO_IDS = (
    "HeadID IsLoneParent IsPartner IsDepChild IsDependentChild IsOwnChild IsOwnDepChild IsOwnDependentChild"
    " IsLooseDepChild IsDepParent IsDepRelative IsLoneParentOfDepChild IsCohabiting IsWithPartner IsParent"
    " IsParentOfDepChild IsInEducation nPersInUnit nDepChildrenInTu nDepParentsInTu nDepRelativesInTu"
)
_UNIT_INFO = {name.lower(): name for name in _UNIT_INFO_IDS.split()}


def defoutput(model: Model, step: Step) -> None:
    output, runs = each_unit(model, step, lambda scope: (_output(scope), scope.runs))
    earlier = model.outputs.get(output.file.lower())
    if runs is FALSE:
        return
    if earlier and step.boolean("append"):
        if list(earlier.parts[0].columns) != list(output.parts[0].columns):
            raise step.error(f"It appends to {output.file}, which has other columns.", step.get("append"))
        output = replace(earlier, parts=earlier.parts + output.parts, is_persons=False)
    model.outputs[output.file.lower()] = output


def _output(scope: Scope) -> OutputFile:
    model, step, unit = scope.model, scope.step, scope.unit
    chosen, factor = _chosen(scope), _money_factor(scope)
    monetary = frozenset(name for name in chosen if name in model.lists or model.names.monetary.get(name))
    columns = {name: _column(scope, name, at, factor if name in monetary else ONE) for name, at in chosen.items()}
    headings = {}
    for heading, value in _unit_info(scope):
        columns[heading.lower()], headings[heading.lower()] = value, heading
    if not columns:
        raise step.error("It has no columns.", hint="Name some with var, il, vargroup or ilgroup.")
    if TEXT_ROW in model.names.header:
        model.usage.inputs.setdefault(TEXT_ROW)
        columns[TEXT_ROW] = model.names.get(TEXT_ROW)
    where = ops.both(scope.runs, unit.is_head, is_eligible(scope))
    order = (unit.numbering.hh, unit.order) if unit.type == "subgroup" else ()
    given = step.get("ndecimals")
    decimals = int(known_number(model, step, given)) if given else 2
    if not 0 <= decimals <= 15:
        raise step.error("ndecimals must be from 0 to 15.", given)
    file = step.require("file").value
    file = file[:-4] if file.lower().endswith(".txt") else file
    return OutputFile(
        file,
        (ExportedRows(columns, unit.numbering.pos, where, order),),
        unit.type == "ind",
        monetary,
        decimals,
        headings,
    )


def _chosen(scope: Scope) -> dict[str, Parameter]:
    owners: dict[str, int] = {}
    parameters = [one for one in scope.step.parameters if one.name in _SOURCES]
    yields: dict[int, list[str]] = {}
    claims = [(_SOURCES.index(one.name), one.precedence, index) for index, one in enumerate(parameters)]
    for *_, index in sorted(claims):
        yields[index] = []
        with scope.model.collecting():
            yields[index] = [
                name for name in _names(scope, parameters[index]) if owners.setdefault(name, index) == index
            ]
    return {name: parameter for index, parameter in enumerate(parameters) for name in yields[index]}


def _names(scope: Scope, parameter: Parameter) -> list[str]:
    model, text = scope.model, parameter.value
    if parameter.name == "vargroup":
        return list(model.names.matching(text))
    if parameter.name == "ilgroup":
        return [name for name in model.lists if matches(text, name)]
    if model.resolve(text, scope.step, parameter) != "list" and parameter.name == "defil":
        raise scope.step.error(f"{text} is no income list.", parameter)
    return list(model.lists.flattened(text)) if parameter.name == "defil" else [text]


def _money_factor(scope: Scope) -> Value:
    model, step, factor = scope.model, scope.step, ONE
    if model.system.output_currency != model.system.currency:
        rate = queries.exchange_rate(model, step)
        factor = constant(1 / rate if model.system.output_currency == "euro" else rate)
    factor = ops.divide(factor, constant(model.system.months))
    multiplier = step.get("multiplymonetaryby")
    return ops.multiply(factor, global_formula(model, step, multiplier)) if multiplier else factor


def _column(scope: Scope, name: str, at: Parameter, factor: Value) -> Value:
    model, step, value = scope.model, scope.step, ONE
    with model.collecting():
        value = evaluate.operand(scope, Name(name), at)
    if name in IDS and factor is ONE:
        return value
    scaled = ops.number(ops.multiply(value, factor))
    if not model.stores.has_void or value.type != "number":
        return scaled
    is_void, replacement = ops.compare("=", value, VOID, exact=True), step.get("replace_void_by")
    if not step.boolean("suppress_void_message"):
        scope.warn_if(is_void, f"{name} is void, since no pass of a UnitLoop set it.", at, "See replace_void_by.")
    return ops.choose(is_void, number(model, step, replacement) if replacement else VOID, scaled)


def _unit_info(scope: Scope) -> Iterator[tuple[str, Value]]:
    step = scope.step
    for group in step.groups("unitinfo_tu", "unitinfo_id"):
        if not group.group:
            raise step.error("unitinfo_tu and unitinfo_id must stand together in a group.", group.parameters[0])
        name, _ = group.require("unitinfo_tu"), group.require("unitinfo_id")
        unit = formation.use(scope, name)
        holds = unit.holds(scope.unit)
        scope.warn_if(
            ops.negation(holds), f"No one unit of {name.value} holds all members, so their own is described.", name
        )
        for column in group.all("unitinfo_id"):
            if column.value not in _UNIT_INFO:
                hint = did_you_mean(column.value, _UNIT_INFO.values())
                raise step.error(f"{column.value} is no UnitInfo_Id.", column, hint)
            value = _info(replace(scope, unit=unit), column)
            yield (
                f"{name.value}_{_UNIT_INFO[column.value]}",
                value if holds.number else ops.choose(holds, value, _info(scope, column)),
            )


def _info(scope: Scope, column: Parameter) -> Value:
    if column.value == "headid":
        return scope.unit.of_head(scope.variable("idperson"))
    query = "IsLoneParentOfDepChild" if column.value == "isloneparent" else QUERY_NAMES[column.value]
    return ops.number(evaluate.ask(scope, query, scope.step.footnotes(()), column))
