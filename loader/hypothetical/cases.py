"""Policy tests: a household, and the values that it should get."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tbsql.errors import Position, did_you_mean
from tbsql.loader.hypothetical.arithmetic import read_amount
from tbsql.loader.hypothetical.household import Categories, Household, read_household, with_codes, written_members
from tbsql.loader.systems.spine import beside
from tbsql.loader.yaml_files.nodes import Node, Reader

TOLERANCE = 0.005

_REQUIRED = ("name", "household", "expected")
_MAPPINGS = ("everyone", "set", "switch", "table")
_OPTIONAL = (*_MAPPINGS, "tolerance", "reform", "addon", "dataset", "year", "income_year", "description", "source")


@dataclass(frozen=True)
class Expectation:
    variable: str
    member: str | None  # None for the sum over the household
    value: float
    position: Position


@dataclass(frozen=True)
class Case:
    name: str
    household: Household
    expected: tuple[Expectation, ...]
    tolerance: float
    options: Mapping[str, Any]  # as `tbsql.run` takes them
    position: Position


def read_cases(paths: Iterable[Path], categories: Categories) -> list[Case]:
    """Read these files, and the YAML files in these folders."""
    reader = Reader()
    cases = [case for path in paths for file in _files(reader, path) for case in _read_file(reader, file, categories)]
    reader.finish()
    return cases


def _files(reader: Reader, path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = sorted(file for file in path.iterdir() if file.suffix.lower() in (".yaml", ".yml"))
    if not found:
        reader.error(Position(str(path)), "The folder holds no YAML file.")
    return found


def _read_file(reader: Reader, path: Path, categories: Categories) -> Iterator[Case]:
    root, shared = with_codes(reader, reader.load(path), categories), {}
    if isinstance(root.value, dict):
        shared = reader.mapping(root, "a file of tests", ("tests", *_OPTIONAL), required=("tests",))
    tests = shared.get("tests") if isinstance(root.value, dict) else root
    if tests and not tests.value:
        reader.error(tests, "The file holds no test.")
    for node in reader.sequence(tests, "tests"):
        own = reader.mapping(node, "a test", (*_REQUIRED, *_OPTIONAL), required=_REQUIRED)
        if all(key in own for key in _REQUIRED):
            yield _case(reader, node, shared, own, path)


def _case(reader: Reader, node: Node, shared: dict[str, Node], own: dict[str, Node], path: Path) -> Case:
    keys = shared | own
    merged = {
        key: reader.lowered(reader.mapping(shared.get(key), key)) | reader.lowered(reader.mapping(own.get(key), key))
        for key in _MAPPINGS
    }
    members = written_members(reader, keys["household"])
    household = read_household(reader, members, merged["everyone"], keys["household"])
    expected = reader.lowered(reader.mapping(keys["expected"], "expected"))
    checks = [check for name, value in expected.items() for check in _expectations(reader, name, value, list(members))]
    if not checks:
        reader.error(keys["expected"], "The test expects nothing, so it cannot fail.")
    tolerance = read_amount(reader, keys["tolerance"], "tolerance") if "tolerance" in keys else TOLERANCE
    if tolerance < 0:
        reader.error(keys["tolerance"], "The tolerance cannot be negative.")
    options = _options(reader, keys, merged, path)
    return Case(reader.name(keys["name"], "name"), household, tuple(checks), tolerance, options, node.position)


def _expectations(reader: Reader, variable: str, node: Node, members: list[str]) -> Iterator[Expectation]:
    values: Mapping[Any, Node] = {None: node}
    if isinstance(node.value, list):
        if len(node.value) != len(members):
            reader.error(node, f"{variable} has {len(node.value)} values for {len(members)} members.")
        values = dict(zip(members, node.value, strict=False))
    elif isinstance(node.value, dict):
        values = reader.lowered(node.value)
    for member, value in values.items():
        if member is not None and member not in members:
            hint = did_you_mean(member, members) or f"The members are: {', '.join(members)}."
            reader.error(value, f"{member} is not a member of the household.", hint)
        yield Expectation(variable, member, read_amount(reader, value, variable), value.position)


def _options(reader: Reader, keys: dict[str, Node], merged: dict[str, dict[str, Node]], path: Path) -> dict[str, Any]:
    texts = {key: {name: reader.name(node, name) for name, node in merged[key].items()} for key in _MAPPINGS[1:]}
    options = {
        "constants": texts["set"],
        "switches": texts["switch"],
        "tables": {name: beside(path, file) for name, file in texts["table"].items()},
        "reforms": [beside(path, reader.name(item, "reform")) for item in reader.one_or_many(keys.get("reform"))],
        "addons": [reader.name(item, "addon") for item in reader.one_or_many(keys.get("addon"))],
        "dataset": reader.text(keys.get("dataset"), "dataset"),
        "year": reader.integer(keys.get("year"), "year"),
        "income_year": reader.integer(keys.get("income_year"), "income_year"),
    }
    return {name: value for name, value in options.items() if value}
