"""Hypothetical households, and the axes along which they vary."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from tbsql.errors import NOWHERE, Position, did_you_mean
from tbsql.language.variables import IDS, is_simulated
from tbsql.loader.hypothetical.arithmetic import WEEKS_A_MONTH, read_amount
from tbsql.loader.hypothetical.household import (
    Categories,
    Household,
    Written,
    read_household,
    with_codes,
    written_members,
)
from tbsql.loader.yaml_files.nodes import Node, Reader, as_node

TYPES_FILE = Path(__file__).with_name("types.yaml")
DEFAULT_TYPES = ("single", "couple_two_children")
STEPS = 200
_MOST_STEPS = 10_000
_STEPS_OF_SECOND_AXIS = 2


@dataclass(frozen=True)
class Axis:
    variable: str
    values: tuple[float, ...]
    is_range: bool  # the values between those listed make sense too
    member: str = ""  # by default the first
    hourly_wage: float | None = None  # if the variable is weekly hours, which earnings then follow
    position: Position = NOWHERE

    def apply(self, household: Household, value: float) -> Household:
        changes = {self.variable: value}
        if self.hourly_wage is not None:
            changes["yem"] = self.hourly_wage * value * WEEKS_A_MONTH
        name = self.member or household[0].name
        return tuple(replace(m, inputs={**m.inputs, **changes}) if m.name == name else m for m in household)


@dataclass(frozen=True)
class Grid:
    households: Mapping[str, Household]
    axes: tuple[Axis, ...]


def read_grid(
    source: Path | Mapping[str, Any], overrides: Mapping[str, Any], categories: Categories | None = None
) -> Grid:
    """`source` is a YAML file or its content. `overrides` has the same keys, from the caller's options."""
    reader, known = Reader(), ("households", "axes", "everyone", "description")
    root = reader.load(source) if isinstance(source, Path) else as_node(source)
    nodes = (with_codes(reader, node, categories or {}) for node in (root, as_node(overrides)))
    written, given = (reader.mapping(node, "a file of households", known) for node in nodes)
    everyone = _inputs(reader, written) | _inputs(reader, given)
    keys = written | given
    households: dict[str, Household] = {}
    for node in reader.one_or_many(keys.get("households")) or [as_node(name) for name in DEFAULT_TYPES]:
        name, household = _household(reader, node, everyone)
        if households.setdefault(name, household) is not household:
            reader.error(node, f"Two households are called {name}.", "Give each a name of its own.")
    axes = [
        _axis(reader, node, households, _STEPS_OF_SECOND_AXIS if number else STEPS)
        for number, node in enumerate(reader.one_or_many(keys.get("axes")))
    ]
    if len(axes) > 2 or len({(axis.variable, axis.member) for axis in axes}) < len(axes):
        reader.error(keys["axes"], "Give one axis, or two different ones.")
    reader.finish()
    return Grid(households, tuple(axes))


def _inputs(reader: Reader, keys: Mapping[str, Node]) -> dict[str, Node]:
    return reader.lowered(reader.mapping(keys.get("everyone"), "everyone"))


def _household(reader: Reader, node: Node, everyone: dict[str, Node]) -> tuple[str, Household]:
    if isinstance(node.value, str):
        keys = {"type": node}
    else:
        keys = reader.mapping(node, "a household", ("name", "type", "household", "everyone"))
    everyone = everyone | _inputs(reader, keys)
    members = _of_type(reader, keys["type"]) if "type" in keys else {}
    # What is said of everyone wins over a type, and what is said of a member wins over both.
    members = {name: inputs | everyone for name, inputs in members.items()}
    for name, inputs in (written_members(reader, keys["household"]) if "household" in keys else {}).items():
        place = dict(zip(map(str, range(1, len(members) + 1)), members, strict=True)).get(name, name)
        members[place] = members.get(place, {}) | inputs
    name = reader.text(keys.get("name") or keys.get("type"), "name", "household")
    return name, read_household(reader, members, everyone, node)


def _of_type(reader: Reader, node: Node) -> Written:
    types = reader.mapping(Reader().load(TYPES_FILE), "types")
    if (name := reader.name(node, "type").lower()) not in types:
        hint = did_you_mean(name, types) or f"The types are: {', '.join(types)}."
        reader.error(node, f"There is no ready-made household {name}.", hint)
    return written_members(reader, types.get(name, types[DEFAULT_TYPES[0]]))


def _axis(reader: Reader, node: Node, households: Mapping[str, Household], steps: int) -> Axis:
    known = ("variable", "person", "from", "to", "steps", "values", "hourly_wage")
    keys = reader.mapping(node, "an axis", known, required=("variable",))
    variable = reader.name(keys.get("variable"), "variable").lower()
    member = reader.text(keys.get("person"), "person").lower()
    for name, household in households.items():
        if member and member not in (members := [each.name for each in household]):
            reader.error(node, f"The household {name} has no member {member}.", f"It has: {', '.join(members)}.")
    if variable in IDS or is_simulated(variable):
        reader.error(node, f"{variable} cannot vary, since it is not an input that you give.")
    wage = read_amount(reader, keys["hourly_wage"], "hourly_wage") if "hourly_wage" in keys else None
    if wage is not None and variable != "lhw":
        reader.error(node, "hourly_wage goes with an axis of weekly hours, lhw.")
    return Axis(variable, _values(reader, node, keys, steps), "values" not in keys, member, wage, node.position)


def _values(reader: Reader, node: Node, keys: dict[str, Node], default_steps: int) -> tuple[float, ...]:
    listed = {read_amount(reader, item, "A value") for item in reader.one_or_many(keys.get("values"))}
    if listed and not keys.keys() & {"from", "to", "steps"}:
        return tuple(sorted(listed))
    if "values" in keys or "to" not in keys:
        reader.error(node, "An axis has either `values`, or `to` with an optional `from` and `steps`.")
        return ()
    start, end = (read_amount(reader, keys[key], key) if key in keys else 0.0 for key in ("from", "to"))
    steps = reader.integer(keys.get("steps"), "steps", default_steps)
    if start >= end or not 0 < steps <= _MOST_STEPS:
        reader.error(node, f"An axis runs from a lower to a higher value, in 1 to {_MOST_STEPS:,} steps.")
        return ()
    return tuple(start + (end - start) * step / steps for step in range(steps + 1))
