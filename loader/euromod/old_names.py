"""Spellings of earlier EUROMOD versions -> today's."""

import re
from collections.abc import Collection
from dataclasses import replace

from tbsql.errors import Problem
from tbsql.language.catalogue import OLD_NAMES
from tbsql.language.formulas import squeeze
from tbsql.language.spine import is_kind, map_functions, name_of, present, running_in, value_of, values
from tbsql.language.system import Function, Parameter, Policy, System

_WHO = {"one_member": "one", "all_members": "all", "taxunit": "all", "all_adult": "all_adults"}
_NUMBERED_DATABASE = re.compile(r"#([1-3])_databasename")
_DATABASE_TERM = re.compile(r"isuseddatabase#([0-9]+)")
_SWITCH_VALUES = {"on": "on", "off": "off", "toggle": "off"}


def modernise(system: System) -> System:
    policies = map_functions(system.policies, _renamed)
    parts = {name for one in policies for name in (one.id, one.name.lower(), *(f.id for f in one.functions))} - {""}
    policies = tuple(_with_switches_apart(policy, parts) for policy in policies)
    warnings = [_lost_condition(policy, function) for policy, function in running_in(policies) if _says_more(function)]
    return replace(system, policies=map_functions(policies, _with_datasets), warnings=(*system.warnings, *warnings))


def _renamed(function: Function) -> Function:
    return replace(function, parameters=tuple(_parameter(function, row) for row in function.parameters))


def _parameter(function: Function, parameter: Parameter) -> Parameter:
    name = name_of(parameter)
    if name in OLD_NAMES and (name.startswith("#") or is_kind(function, "Totals", "ChangeParam")):
        return replace(parameter, name=OLD_NAMES[name])
    if numbered := _NUMBERED_DATABASE.fullmatch(name):
        return replace(parameter, name="#_DatabaseName", group=numbered[1])
    if (name == "who_must_be_elig" or name.endswith("_cond_who")) and squeeze(parameter.value) in _WHO:
        return replace(parameter, value=_WHO[squeeze(parameter.value)])
    return parameter


def _database_footnotes(function: Function) -> set[str]:
    """The footnotes with which a ChangeParam's run_cond names data sets."""
    if not is_kind(function, "ChangeParam"):
        return set()
    used = _DATABASE_TERM.findall(squeeze(value_of(function, "run_cond")))
    return {number for number in used if value_of(function, "#_databasename", number)}


def _with_datasets(function: Function) -> Function:
    """Such a run_cond becomes `dataset` patterns."""
    footnotes = _database_footnotes(function)

    def converted(row: Parameter) -> Parameter:
        if name_of(row) == "#_databasename" and row.group in footnotes:
            return replace(row, name="Dataset", group="")
        return replace(row, value="n/a") if name_of(row) in ("run_cond", "#_databasename") else row

    return replace(function, parameters=tuple(map(converted, function.parameters))) if footnotes else function


def _says_more(function: Function) -> bool:
    rest = _DATABASE_TERM.sub("", squeeze(value_of(function, "run_cond")))
    return bool(_database_footnotes(function) and rest.strip("{}()|"))


def _lost_condition(policy: Policy, function: Function) -> Problem:
    message = "As in EUROMOD: this change applies to each data set that run_cond names, whatever else run_cond says."
    return Problem("warning", message, function.position, policy.name, function.kind, "Use `dataset` patterns.")


def _with_switches_apart(policy: Policy, parts: Collection[str]) -> Policy:
    """A ChangeParam that sets a policy or function on or off is a ChangeSwitch. Every function keeps its rank."""
    functions, added = [], []
    for function in policy.functions:
        groups = _switching_groups(function, parts) if is_kind(function, "ChangeParam") else set()
        kept = tuple(replace(row, value="n/a") if _is_change(row, groups) else row for row in function.parameters)
        if not groups:
            functions.append(function)
        elif values(rest := replace(function, parameters=kept), "param_id"):
            functions.append(rest)
            added.append(_anonymous(_change_switch(function, groups)))
        else:
            functions.append(_change_switch(function, groups))
    return replace(policy, functions=(*functions, *added))


def _switching_groups(function: Function, parts: Collection[str]) -> set[str]:
    def having(name: str, values: Collection[str]) -> set[str]:
        return {row.group for row in function.parameters if name_of(row) == name and squeeze(row.value) in values}

    return having("param_id", parts) & having("param_newval", _SWITCH_VALUES)


def _is_change(parameter: Parameter, groups: Collection[str]) -> bool:
    return name_of(parameter) in ("param_id", "param_newval") and parameter.group in groups


def _change_switch(function: Function, groups: Collection[str]) -> Function:
    def converted(row: Parameter) -> Parameter:
        if name_of(row) == "param_newval":
            return replace(row, name="Switch_NewVal", value=_SWITCH_VALUES[squeeze(row.value)])
        return replace(row, name="PolFun") if name_of(row) == "param_id" else row

    rows = (row for row in present(function) if row.group in groups or not name_of(row).startswith("param_"))
    return replace(function, kind="ChangeSwitch", parameters=tuple(map(converted, rows)))


def _anonymous(function: Function) -> Function:
    return replace(function, id="", parameters=tuple(replace(row, id="") for row in function.parameters))
