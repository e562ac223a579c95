"""A DefTu's parameters, read and checked."""

import re
from dataclasses import dataclass, replace

from tbsql.compiler.ir.steps import Step
from tbsql.compiler.lower.model import Model
from tbsql.errors import did_you_mean
from tbsql.language.system import Parameter

_MEMBERS = ("Partner", "OwnChild", "DepChild", "OwnDepChild", "LooseDepChild", "DepParent", "DepRelative")

# In the order of evaluation. The word Default stands for these.
DEFAULT_CONDITIONS = {
    "partner": "head:idperson=idpartner",
    "ownchild": "head:idperson=idmother|head:idperson=idfather|partner:idperson=idmother|partner:idperson=idfather",
    "depchild": "!isparent&idpartner<=0",
    "owndepchild": "isownchild&isdepchild",
    "depparent": "head:idmother=idperson|head:idfather=idperson|partner:idmother=idperson|partner:idfather=idperson",
    "loosedepchild": "idmother=0&idfather=0&isdepchild",
    "deprelative": "0",
    "loneparent": "isparentofdepchild&idpartner<=0",
    "exthead": "!isdepchild",
}


@dataclass(frozen=True)
class UnitRules:
    type: str
    members: tuple[str, ...]
    conditions: dict[str, Parameter]
    head_income: Parameter
    multiple_partners: str
    stop_if_no_head: bool
    no_child_if_head: bool
    no_child_if_partner: bool
    assign_children: bool
    assign_partners: bool


def read_rules(model: Model, step: Step) -> UnitRules:
    options = ("stopifnoheadfound", "nochildifhead", "nochildifpartner", "assigndepchofdependents")
    rules = UnitRules(
        step.choice("type", ("hh", "ind", "subgroup")),
        _members(step),
        {flag: _condition(step, flag) for flag in DEFAULT_CONDITIONS},
        step.get("headdefinc") or Parameter("headdefinc", model.system.head_income.lower()),
        step.choice("multiplepartners", ("warn", "ignore", "allow"), "warn"),
        *map(step.boolean, (*options, "assignpartnerofdependents")),
    )
    if not step.get("depchildcond") and any(member.endswith("depchild") for member in rules.members):
        model.warn(
            step, "Members names dependent children, but without a DepChildCond there are none.", step.get("members")
        )
    return rules


def _members(step: Step) -> tuple[str, ...]:
    members = tuple(name for name in step.text("members").split("&") if name)
    for name in members:
        if name not in map(str.lower, _MEMBERS):
            hint = did_you_mean(name, _MEMBERS) or f"Use {', '.join(_MEMBERS)}, joined by &."
            raise step.error(f"{name} is no type of member.", step.get("members"), hint)
    return members


def _condition(step: Step, flag: str) -> Parameter:
    default, given = DEFAULT_CONDITIONS[flag], step.get(f"{flag}cond")
    if given is None:
        return Parameter(f"{flag}cond", "0" if flag == "depchild" else default)
    return replace(given, value=re.sub(r"(?<![\w$])default(?![\w$])", f"({default})", given.value))
