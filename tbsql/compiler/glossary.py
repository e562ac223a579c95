"""Gathers what lowering knows of each value, from which a script takes its names and comments."""

from tbsql.compiler.emit.readable.meanings import Glossary, slug
from tbsql.compiler.ir import ops
from tbsql.compiler.ir.values import Kind, current_graph
from tbsql.compiler.lower.model import Model


def glossary_of(model: Model) -> Glossary:
    system = model.system
    policies = {policy.name.lower(): policy for policy in reversed(system.policies) if not policy.is_reference}
    suffixes = tuple(f"_{word.lower()}" for word in (system.country, system.name.partition("_")[0]) if word)
    glossary = Glossary(policies, model.units.definitions, suffixes, model.names.header)
    glossary.lists = {value: name for value, name in current_graph().names.items() if name in model.lists}
    _add_roles(glossary, model)
    _add_variables(glossary, model)
    _name_parts_of_variables(glossary, model)
    return glossary


def _add_roles(glossary: Glossary, model: Model) -> None:
    for trace in model.usage.trace:
        glossary.steps[trace.turn] = trace.step
        value = ops.uncast(trace.value)
        if trace.role == "writes":
            glossary.targets[trace.turn] = trace.text
        elif (trace.role, trace.text) == ("result", "final"):
            glossary.roles[value] = "amount"
        elif trace.role not in ("operand", "head", "count"):
            glossary.roles.setdefault(value, slug(trace.text if trace.role in ("result", "band") else trace.role))


def _add_variables(glossary: Glossary, model: Model) -> None:
    writes = [(trace.text, trace.value) for trace in model.usage.trace if trace.role == "writes"]
    for found, pairs in ((glossary.versions, writes), (glossary.finals, list(model.names.values.items()))):
        for name, value in pairs:
            # A copy of another variable is known by that one's name.
            is_own = glossary.versions.get(ops.uncast(value), name) == name and value.kind is not Kind.INPUT
            if is_own and name != "sel_s" and name[0] != "#" and value.number is None:
                found.setdefault(ops.uncast(value), name)


def _name_parts_of_variables(glossary: Glossary, model: Model) -> None:
    """A count takes the name of the variable that it is cast to, and so does a head's value that its unit shares."""
    names = current_graph().names
    for value, name in glossary.versions.items():
        if names.get(value) == "of_head":
            names[ops.uncast(value.args[0])] = f"{name}_of_head"
    for value, name in list(names.items()):
        if name in model.names.monetary:
            names.setdefault(ops.uncast(value), name)
