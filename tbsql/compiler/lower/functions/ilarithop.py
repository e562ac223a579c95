"""IlArithOp: one formula for each variable of a list, paired with other lists by the core of its name."""

import re
from dataclasses import dataclass, replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import ZERO
from tbsql.compiler.lower.conditions import for_everyone, global_formula
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.defconst import set_global
from tbsql.compiler.lower.functions.ilvarop import list_entries
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_person
from tbsql.language.system import Parameter
from tbsql.language.variables import is_simulated

_PLACEHOLDER = re.compile(r"base_il_component|out_il_component|il_component\[([^\]]*)\]")


@dataclass(frozen=True)
class _Naming:
    list: Parameter
    prefix: str
    postfix: str

    def name(self, core: str) -> str:
        return self.prefix + core + self.postfix

    def core(self, name: str) -> str:
        return name.removeprefix(self.prefix).removesuffix(self.postfix)


def _naming(step: Step, role: str) -> _Naming:
    return _Naming(step.require(f"{role}ilname"), step.text(f"{role}prefix"), step.text(f"{role}postfix"))


def ilarithop(model: Model, step: Step) -> None:
    base, out, formula = _naming(step, "base_"), _naming(step, "out_"), step.require("formula")
    cores = _cores(model, step, base)
    others = {"base_il_component": base, "out_il_component": out}
    for group in step.groups("ilname"):
        others[str(group.group)] = others[group.text("ilname")] = _naming(group, "")
    if model.meaning(out.list.value) != "list":
        if "out_il_component" in formula.value:
            raise step.error(f"OUT_IL_COMPONENT needs the list {out.list.value} to exist already.", formula)
        _define_out_list(model, step, base, out)
    for naming in set(others.values()):
        if missing := set(cores) - set(_cores(model, step, naming)):
            raise step.error(f"{naming.list.value} lacks {naming.name(min(missing))}.", naming.list)
    formulas = {out.name(core): _for_component(step, formula, core, others) for core in cores}
    personal = {name: one for name, one in formulas.items() if name not in model.names.constants}
    for name in [name for name in formulas if name not in personal]:
        value = ops.number(global_formula(model, step, formulas[name]))
        set_global(model, step, name, ops.choose(for_everyone(model, step).runs, value, model.names.constants[name]))

    def body(scope: Scope) -> None:
        for name, one in personal.items():
            scope.write(scope.target(name, out.list), evaluate.formula(scope, one))

    each_person(model, step, body)


def _cores(model: Model, step: Step, naming: _Naming) -> list[str]:
    names = list(list_entries(model, step, naming.list))
    for name in names:
        if naming.name(naming.core(name)) != name:
            raise step.error(f"{name} in {naming.list.value} is not of the form {naming.name('*')}.", naming.list)
    return [naming.core(name) for name in names]


def _for_component(step: Step, formula: Parameter, core: str, lists: dict[str, _Naming]) -> Parameter:
    def component(match: re.Match[str]) -> str:
        key = match[0] if match[1] is None else match[1]
        if key not in lists:
            raise step.error(f"No group has the ilname or number {key}.", formula)
        return lists[key].name(core)

    return replace(formula, value=_PLACEHOLDER.sub(component, formula.value))


def _define_out_list(model: Model, step: Step, base: _Naming, out: _Naming) -> None:
    """It has the base list's shape and factors."""
    renamed = {base.list.value: out.list.value}
    for name in model.lists.nested(base.list.value)[::-1]:
        factors = {out.name(base.core(entry)): factor for entry, factor in model.lists[name].factors.items()}
        model.lists.define(renamed.get(name, out.name(base.core(name))), factors, step)
    for name in model.lists.flattened(base.list.value):
        target = out.name(base.core(name))
        # A name in _s needs no declaring, but one that stands nowhere in the spine is this function's own.
        is_unheard_of = is_simulated(target) and target not in model.names.monetary and target not in model.mentioned
        if target.startswith("$") and model.meaning(target) is None:
            set_global(model, step, target, ZERO)
        elif is_unheard_of or model.meaning(target) is None:
            inherited = model.meaning(name) == "variable" and model.names.monetary[name]
            monetary = step.boolean("forcemonetaryoutput") or (inherited and not step.boolean("forcenonmonetaryoutput"))
            model.names.declare(target, monetary, by="ilarithop")
