"""The order in which EUROMOD takes variables into use. A vargroup's columns and a list's pattern follow it.

EUROMOD goes through a function's parameters before it computes anything, so the order is not that of the calculation.
"""

import re
from collections.abc import Iterator
from itertools import takewhile

from tbsql.compiler.ir.steps import Step
from tbsql.compiler.lower.model import Model
from tbsql.language.formulas import NAME
from tbsql.language.query_names import QUERY_NAMES
from tbsql.language.system import Parameter

_UNITS = ("tax_unit", "elig_unit", "#_level", "level", "var_level", "il_level", "unitinfo_tu")
_PLAIN_TEXT = re.compile(r".*(name|dataset|group|fix|file|path)|regexp_def|postloop|varname_.*|#_key")
_OPERAND = re.compile(rf"({NAME})((?:#[0-9]+)*)")
# The queries at which EUROMOD prepares the function's unit, if tax_unit has not yet come.
_ASKS_THE_UNIT = re.compile(r"n.*|Has.*|IsNtoMchild|IsPartner|IsLooseDepChild|Is(Lone)?Parent(OfDepChild)?")
_READ_BY_QUERIES = {"isdisabled": ("ddi", "ddilv"), "iscivilservant": ("lcs",)}


def take_into_use(model: Model, step: Step) -> None:
    """What the function itself introduces comes into use as it is written."""
    if step in model.progress.visited:
        return
    # EUROMOD reads a function's footnotes before it finds its run_cond false.
    for note in model.progress.dropped_notes.get((id(step.function), step.occurrence), ()):
        _take_parameter(model, step, note)
    if step.kind == "defil":
        return
    for loop in _unit_loops_before(model, step):
        _take_parameters(model, loop)
    _take_parameters(model, step)


def _unit_loops_before(model: Model, step: Step) -> list[Step]:
    """A loop is no step of the walk, but names its variables where it stands."""
    earlier = reversed(model.steps[: model.steps.index(step)])
    between = takewhile(lambda one: one.kind in ("loop", "unitloop", "defil"), earlier)
    return [one for one in between if one.kind == "unitloop"][::-1]


def _take_parameters(model: Model, step: Step) -> None:
    for parameter in _in_order(step):
        _take_parameter(model, step, parameter)
    if step.kind == "uprate":
        for entry in (entry for group in step.groups() for entry in group.entries):
            take(model, entry.name)


def _take_parameter(model: Model, step: Step, parameter: Parameter) -> None:
    if parameter.name in _UNITS:
        _take_unit(model, parameter.value)
    elif parameter.name in ("aggvar_name", "base_ilname", "ilname") or not _PLAIN_TEXT.fullmatch(parameter.name):
        for name, notes in _OPERAND.findall(parameter.value):
            if _asks_the_unit(step, name, notes):
                _take_unit(model, step.text("tax_unit"))
            take(model, name)


def _asks_the_unit(step: Step, name: str, notes: str) -> bool:
    is_such_a_query = name in QUERY_NAMES and _ASKS_THE_UNIT.fullmatch(QUERY_NAMES[name])
    return bool(is_such_a_query) and not step.footnotes(tuple(notes.split("#")[1:])).get("level")


def _in_order(step: Step) -> Iterator[Parameter]:
    """Footnotes, run_cond, what can be given once, what can be repeated (name by name), and then the groups."""
    yield from (one for one in step.parameters if one.name.startswith("#"))
    yield from step.all("run_cond")
    yield from (one for one in step.parameters if one.name in step.signature.single)
    repeatable = (*step.signature.repeatable, "var_level", "il_level")  # Store's levels are grouped only to pair them
    for name in dict.fromkeys(one.name for one in step.parameters if one.name in repeatable):
        yield from step.all(name)
    for group in step.groups():
        yield from (one for one in group.parameters if step.kind != "uprate" or one.name in step.signature.grouped)


def take(model: Model, name: str) -> None:
    meaning = model.meaning(name)
    if meaning == "variable":
        model.names.use(name)
    elif meaning == "list":
        for entry in model.lists.flattened(name):
            take(model, entry)
    for variable in _READ_BY_QUERIES.get(name, ()):
        take(model, variable)


def _take_unit(model: Model, name: str) -> None:
    definition = model.units.definitions.get(name)
    if definition and definition not in model.units.in_use:
        model.units.in_use.add(definition)
        _take_parameters(model, definition)
        if definition.text("type") != "ind" and not definition.get("headdefinc"):
            take(model, model.system.head_income)
