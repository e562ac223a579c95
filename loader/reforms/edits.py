"""The keys of a reform file. Each is read into edits: functions from one system to the next."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from tbsql.language import spine
from tbsql.language.amounts import parse_amount
from tbsql.language.history import ALWAYS, history_of
from tbsql.language.reforms import definitions, parameters, shocks, structure, swap, uprating, weights
from tbsql.language.system import OTHER, Function, History, Parameter, Stated, System, Variable
from tbsql.language.variables import is_monetary_by_name, is_simulated
from tbsql.language.years import split_year
from tbsql.loader.reforms.targets import targets_in
from tbsql.loader.systems.categories import categories_in, value_for
from tbsql.loader.systems.dated import read_index_rules
from tbsql.loader.systems.functions import read_function, read_parameters, read_rows, read_switch
from tbsql.loader.systems.indices import read_indices
from tbsql.loader.systems.load import builtin_systems, load_system
from tbsql.loader.systems.spine import beside, read_policy
from tbsql.loader.yaml_files.nodes import Node, Reader

Edit = Callable[[System], System]

_SIDES: tuple[structure.Side, ...] = ("before", "after", "to")
_POLICY = ("policy", "reference", "switch", "description", "id", "from", "until")


@dataclass(frozen=True)
class Origin:
    """The file in which edits stand, and the year from which they hold."""

    path: Path
    start: int = ALWAYS


def _set(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for address, value in reader.mapping(node, "set").items():
        named = categories_in(value) if address.startswith("$") else []
        for category in named or [""]:
            for new in _new_values(reader, address, value_for(value, category) if named else value, origin):
                if category == OTHER:
                    yield partial(parameters.set_other_categories, constant=address, named=named, new=new)
                else:
                    where = f"{address}[{category}]" if named else address
                    setting = partial(parameters.set_value, address=where, value=new.value, position=new.position)
                    yield partial(setting, year=new.year, source=new.source)


def _new_values(reader: Reader, address: str, node: Node | None, origin: Origin) -> Iterator[Stated]:
    for row in _one_row(reader, address, node, origin.start) if node else ():
        if row.history and row.history != History(row.history.values):
            hint = "Give another index under `index`. Rounding and lags stay as the system has them."
            reader.error(row.position, f"`set` gives {address} new values, and nothing else.", hint)
        yield from (replace(new, year=new.year or origin.start) for new in history_of(row).values)


def _index(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for address, body in reader.mapping(node, "index").items():
        for rule in read_index_rules(reader, address, body, origin.start):
            if rule.year == ALWAYS:
                hint = f"Give the reform a `from`, or write {address}: {{2027: {rule.index or 'none'}}}."
                reader.error(body, f"The new index of {address} has no first year.", hint)
            yield partial(parameters.set_index_rule, address=address, rule=rule)


def _define(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for name, value in reader.mapping(node, "define").items():
        if rows := _one_row(reader, name, value, origin.start):
            yield partial(definitions.define_constant, rows=rows)


def _add(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for item in reader.one_or_many(node):
        keys = reader.mapping(item, "an addition", (*_SIDES, "functions", "parameters", *_POLICY))
        sides = [side for side in _SIDES if side in keys]
        if len(sides) != 1:
            reader.error(item, "An addition needs exactly one of before, after and to.")
        else:
            yield from _addition(reader, item, keys, sides[0])


def _addition(reader: Reader, item: Node, keys: dict[str, Node], side: structure.Side) -> Iterator[Edit]:
    address, at = reader.name(keys.pop(side), side), item.position
    if "policy" in keys or "reference" in keys:
        policy = read_policy(reader, Node(keys, at))
        yield partial(structure.add_policies, side=side, address=address, new=[policy], position=at)
        yield partial(_declare_outputs, new=policy.functions)
    elif set(keys) - {"description"} == {"functions"}:
        new = _functions(reader, keys["functions"])
        yield partial(structure.add_functions, side=side, address=address, new=new, position=at)
        yield partial(_declare_outputs, new=new)
    elif set(keys) - {"description"} == {"parameters"} and side == "to":
        rows = list(read_parameters(reader, reader.mapping(keys["parameters"], "parameters")))
        is_list = isinstance(keys["parameters"].value, dict) and _groups_are_listed(keys["parameters"].value)
        yield partial(structure.add_parameters, address=address, new=rows, renumber=is_list, position=at)
    else:
        reader.error(
            item, "An addition is a `policy` with its `functions`, `functions` alone, or `parameters` `to` one."
        )


def _groups_are_listed(body: Mapping[str, Node]) -> bool:
    return any(key.lower() == "groups" and isinstance(node.value, list) for key, node in body.items())


def _replace(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for address, body in reader.mapping(node, "replace").items():
        new = _functions(reader, body)
        yield partial(structure.replace_functions, address=address, new=new, position=body.position)
        yield partial(_declare_outputs, new=new)


def _remove(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    addresses = [(reader.name(item, "remove"), item.position) for item in reader.one_or_many(node)]
    yield partial(structure.remove, addresses=addresses)


def _switch(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for address, state in reader.mapping(node, "switch").items():
        yield partial(structure.switch, address=address, state=read_switch(reader, state), position=state.position)


def _lists(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for name, body in reader.mapping(node, "lists").items():
        rows = _rows(reader, body, f"the list {name}")
        yield partial(definitions.change_list, name=name, rows=rows, position=body.position)


def _units(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for name, body in reader.mapping(node, "units").items():
        keys = reader.lowered(reader.mapping(body, f"the unit {name}"))
        like, rows = reader.name(keys.pop("like", None), "like"), list(read_parameters(reader, keys))
        yield partial(definitions.change_unit, name=name, like=like, rows=rows, position=body.position)


def _variables(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    declared = {}
    for name, body in reader.lowered(reader.mapping(node, "variables")).items():
        keys = reader.mapping(body, f"the variable {name}", ("label", "monetary"))
        monetary = reader.boolean(keys.get("monetary"), "monetary", is_monetary_by_name(name))
        declared[name] = Variable(name, monetary, reader.text(keys.get("label"), "label"))
    yield lambda system: replace(system, variables={**system.variables, **declared})


def _indices(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for name, series in read_indices(reader, node).items():
        if not re.fullmatch(r"\$\w+", name):
            reader.error(series.position, f"{name} cannot name an index.", "Write $, then letters, digits or _.")
        if any(level <= 0 for level in series.levels.values()):
            reader.error(series.position, f"{name} must be above 0.")
        yield partial(parameters.with_series, series=series)


def _weights(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    yield from (partial(weights.with_weights, formula=row) for row in _one_row(reader, "weights", node))


def _reweight(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    yield partial(weights.with_targets, targets=targets_in(reader, node))


def _uprate(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for variable, body in reader.mapping(node, "uprate").items():
        bands = [_band(reader, item) for item in reader.one_or_many(body)] or [uprating.Band("", "?")]
        yield partial(uprating.uprate, variable=variable, bands=bands, position=body.position)


def _band(reader: Reader, node: Node) -> uprating.Band:
    if isinstance(node.value, str):
        return uprating.Band(reader.name(node, "The factor"))
    keys = reader.mapping(node, "a factor", ("if", "factor"), required=("factor",))
    return uprating.Band(reader.name(keys.get("factor"), "factor"), reader.name(keys.get("if"), "if"))


def _shock(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for item in reader.one_or_many(node):
        keys = reader.mapping(item, "a shock", ("name", "who", "share", "key", "set", "after"), required=("set",))
        values = tuple(_rows(reader, keys.pop("set", None), "set"))
        for row in (row for row in values if row.history):
            reader.error(row.position, f"A shock gives {row.name} one formula.", "Let it name a dated constant.")
        texts = {key: reader.name(value, key) for key, value in keys.items()}
        _check_word(reader, keys.get("name"), "name")
        _check_share(reader, keys.get("share"), "share")
        yield partial(shocks.apply_shock, shock=shocks.Shock(values, position=item.position, **texts))


def _takeup(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    for benefit, body in reader.mapping(node, "takeup").items():
        given = Node({"rate": body}, body.position) if isinstance(body.value, str) else body
        keys = reader.mapping(given, f"the take-up of {benefit}", ("rate", "caseload", "unit", "key"))
        if ("rate" in keys) == ("caseload" in keys):
            reader.error(body, f"The take-up of {benefit} needs exactly one of rate and caseload.")
        _check_share(reader, keys.get("rate"), "rate")
        texts = {key: reader.name(value, key) for key, value in keys.items()}
        yield partial(shocks.apply_takeup, takeup=shocks.Takeup(benefit, position=body.position, **texts))


def _swap(reader: Reader, node: Node, origin: Origin) -> Iterator[Edit]:
    known = ("policy", "from", "project", "replaces", "after", "scale", "amounts", "rename")
    for item in reader.one_or_many(node):
        keys = reader.mapping(item, "a swap", known, required=known[:2])
        source, project, after, scale = (
            reader.name(keys.get(key), key) for key in ("from", "project", "after", "scale")
        )
        policies, replaces, amounts = (_words(reader, keys.get(key), key) for key in ("policy", "replaces", "amounts"))
        rename = {row.name.lower(): row.value.lower() for row in _rows(reader, keys.get("rename"), "rename")}
        if source and policies:
            if project or split_year(source)[0].lower() not in builtin_systems():
                reader.allow(project or source, item.position)
            system = _source(source, project, origin.path)
            wanted = swap.Swap(system, policies, replaces, after, scale, amounts, rename, item.position)
            yield partial(swap.apply_swap, swap=wanted)
        elif "policy" in keys and not policies:
            reader.error(item, "A swap needs a policy.")


def _source(written: str, project: str, path: Path) -> System:
    name, year = split_year(written)
    if project:
        return load_system(name, project=beside(path, project), year=year)
    return load_system(name if name.lower() in builtin_systems() else beside(path, name), year=year)


def _functions(reader: Reader, node: Node) -> list[Function]:
    items = [read_function(reader, item) for item in reader.one_or_many(node)]
    return [function for function in items if function]


def _declare_outputs(system: System, new: Sequence[Function]) -> System:
    """A project knows only the variables that it declares, and a reform should not have to declare its results."""
    names = [name for function in new for name in spine.written(function) if spine.values(function, "tax_unit")]
    fresh = {name: Variable(name, is_monetary_by_name(name)) for name in filter(is_simulated, names)}
    return replace(system, variables={**fresh, **system.variables}) if system.declares_all else system


def _one_row(reader: Reader, name: str, node: Node, year: int = ALWAYS) -> list[Parameter]:
    if isinstance(node.value, list) or node.value == "":
        reader.error(node, f"{name} needs one value.", "If it starts with a bracket, put it in quotes.")
        return []
    return read_rows(reader, name, "", node, year)


def _rows(reader: Reader, node: Node | None, what: str) -> list[Parameter]:
    return [row for name, value in reader.mapping(node, what).items() for row in _one_row(reader, name, value)]


def _words(reader: Reader, node: Node | None, what: str) -> tuple[str, ...]:
    return tuple(reader.name(item, what).lower() for item in reader.one_or_many(node))


def _check_word(reader: Reader, node: Node | None, what: str) -> None:
    if node and not re.fullmatch(r"[a-z0-9_]*", reader.text(node, what)):
        reader.error(node, f"{what} may hold only small letters, digits and _.")


def _check_share(reader: Reader, node: Node | None, what: str) -> None:
    share = parse_amount(reader.text(node, what))
    if node and share and not 0 <= share.value <= 1:
        reader.error(node, f"{what} is {share}, but must be between 0 and 1.", "Write 0.3 or 30%.")


EDITS: dict[str, Callable[[Reader, Node, Origin], Iterator[Edit]]] = {
    "set": _set,
    "index": _index,
    "define": _define,
    "add": _add,
    "replace": _replace,
    "remove": _remove,
    "switch": _switch,
    "lists": _lists,
    "units": _units,
    "variables": _variables,
    "indices": _indices,
    "uprate": _uprate,
    "weights": _weights,
    "reweight": _reweight,
    "shock": _shock,
    "takeup": _takeup,
    "swap": _swap,
}
