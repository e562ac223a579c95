"""A system's recipe for a synthetic population, read from YAML."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from tbsql.errors import NOWHERE, Position
from tbsql.language.variables import LINKS, is_simulated
from tbsql.loader.systems.spine import beside
from tbsql.loader.yaml_files.nodes import Node, Reader

_IDS = ("idhh", "idperson", *LINKS)
ALWAYS_KEPT = (*_IDS, "dwt", "dag")

SETTINGS = {
    "retirement_age": 65,
    "couples": 0.62,
    "married": 0.82,
    "fertility": 1.8,
    "students": 0.4,
    "inactive_men": 0.05,
    "inactive_women": 0.22,
    "unemployed": 0.07,
    "self_employed": 0.13,
    "farmers": 0.2,
    "civil_servants": 0.15,
    "part_time_men": 0.06,
    "part_time_women": 0.3,
    "wage_spread": 0.5,
    "pension": 0.55,
    "no_pension": 0.08,
    "unemployment_benefit": 0.55,
    "disabled": 0.04,
    "renters": 0.35,
    "mortgaged": 0.3,
    "rent": 0.22,
}
_HIGHEST = {"retirement_age": 100, "fertility": 8, "wage_spread": 3, "pension": 2}  # the others are shares
_KEYS = ("population", "wage", "settings", "keep", "derive", "like", "description")
_UNSEEDED = re.compile(r"\b(random|uuid\w*|gen_random_uuid)\s*\(", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    name: str
    position: Position
    expression: str = ""


@dataclass(frozen=True)
class Recipe:
    population: float
    wage: float
    settings: Mapping[str, float]
    keep: tuple[Column, ...] = ()
    derive: tuple[Column, ...] = ()
    position: Position = NOWHERE


def read_recipe(path: Path) -> Recipe:
    reader = Reader()
    recipe = _read(reader, path, ())
    reader.finish()
    return recipe


def _read(reader: Reader, path: Path, read_from: tuple[Path, ...]) -> Recipe:
    root = reader.load(path)
    keys = reader.mapping(root, "a recipe", _KEYS)
    base = Recipe(0, 0, {name: float(value) for name, value in SETTINGS.items()})
    if "like" not in keys:
        reader.mapping(root, "a recipe", _KEYS, required=("population", "wage"))
    elif (other := beside(path, reader.name(keys["like"], "like"))).resolve() in (
        chain := (*read_from, path.resolve())
    ):
        reader.error(keys["like"], "These recipes start from each other.")
    else:
        base = _read(reader, other, chain)
    settings = reader.mapping(keys.get("settings"), "settings", SETTINGS)
    kept = [Column(reader.name(item, "keep").lower(), item.position) for item in reader.one_or_many(keys.get("keep"))]
    derived = reader.lowered(reader.mapping(keys.get("derive"), "derive"))
    return Recipe(
        _positive(reader, keys.get("population"), "population", base.population),
        _positive(reader, keys.get("wage"), "wage", base.wage),
        {**base.settings, **{name: _setting(reader, node, name) for name, node in settings.items()}},
        (*base.keep, *kept),
        (*base.derive, *(_derived(reader, node, name) for name, node in derived.items())),
        Position(str(path)),
    )


def _positive(reader: Reader, node: Node | None, what: str, default: float) -> float:
    value = reader.number(node, what, default or 1)
    if node and value <= 0:
        reader.error(node, f"{what} must be above 0.")
    return value


def _setting(reader: Reader, node: Node, name: str) -> float:
    value, highest = reader.number(node, name), _HIGHEST.get(name, 1)
    if not 0 <= value <= highest:
        reader.error(node, f"{name} is {value:g}, but must be between 0 and {highest}.")
    return value


def _derived(reader: Reader, node: Node, name: str) -> Column:
    expression = reader.name(node, name)
    if not re.fullmatch(r"_?[a-z][a-z0-9_]*", name):
        reader.error(node, f"`{name}` is not a variable's name.")
    elif name in _IDS or is_simulated(name):
        reader.error(node, f"{name} cannot be derived: ids come from the generator, and names in _s from the system.")
    if unseeded := _UNSEEDED.search(expression):
        reader.error(node, f"{unseeded[1]}() ignores the seed.", "Use chance, uniform, spread or pick.")
    return Column(name, node.position, expression)
