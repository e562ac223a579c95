"""Mapping files: how a survey's own columns become EUROMOD's."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Literal, cast

from tbsql.errors import NOWHERE, DataError, Position, Problem, did_you_mean
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.options import ReadOptions
from tbsql.loader.microdata.raw_cells import column_name
from tbsql.loader.yaml_files.nodes import Node, Reader

# How many of each period make a year.
PERIODS = {"year": 1, "quarter": 4, "month": 12, "week": 52}
RECIPIENTS = ("oldest", "first", "all")
KEEP: Literal["keep"] = "keep"

_KEYS = ("description", "extends", "optional", "money_factor", "join", "columns", "notes")
_RULE_KEYS = ("from", "missing", "blank", "recode", "other", "renumber", "per", "times", "min", "max", "to")
_JOIN_OPTIONS = ("decimal", "separator", "encoding", "sheet", "data_table")
_MOST_EXTENDS = 16


@dataclass(frozen=True)
class Rule:
    """One way to make a column. Its steps apply in the order of these fields."""

    source: str  # columns and numbers joined by + and -; several such sums joined by `or`
    position: Position = NOWHERE
    optional: bool = False
    missing: tuple[float, ...] = ()
    blank: float | None = None
    recode: Mapping[str, float] | None = None
    other: float | Literal["keep"] | None = None
    renumber: bool = False
    per: str = ""
    times: float = 1.0
    min: float | None = None
    max: float | None = None
    to: str = ""


@dataclass(frozen=True)
class Join:
    file: Path
    keys: tuple[tuple[str, str], ...]  # a column of the persons, and the file's column that equals it
    options: ReadOptions
    position: Position


@dataclass(frozen=True)
class Rules:
    file: str = ""
    columns: Mapping[str, tuple[Rule, ...]] = field(default_factory=dict)  # the first whose sources exist applies
    joins: tuple[Join, ...] = ()
    money_factor: float = 1.0
    notes: tuple[Problem, ...] = ()


def builtin_mappings() -> dict[str, Path]:
    return {path.stem: path for path in sorted((Path(__file__).parent / "builtin").glob("*.yaml"))}


def read_mapping(name: str | PathLike[str]) -> Rules:
    reader = Reader(DataError)
    rules = _read(reader, _locate(str(name), Path(), NOWHERE), ())
    reader.finish()
    if not (rules.columns or rules.joins):
        raise DataError(Problem("error", "The mapping has no columns and no join.", Position(rules.file)))
    return rules


def _locate(name: str, folder: Path, named_at: Position) -> Path:
    builtin = builtin_mappings()
    if (folder / name).is_file() or Path(name).suffix:
        return folder / name
    if name.lower() not in builtin:
        hint = did_you_mean(name, builtin) or f"The built-in ones are: {', '.join(builtin)}."
        raise DataError(Problem("error", f"There is no mapping {name}.", named_at, hint=hint))
    return builtin[name.lower()]


def _read(reader: Reader, path: Path, trail: tuple[Path, ...], named_at: Position = NOWHERE) -> Rules:
    keys = reader.mapping(reader.load(path, named_at), "a mapping file", _KEYS)
    base = _extended(reader, keys.get("extends"), (*trail, path))
    optional = reader.boolean(keys.get("optional"), "optional")
    entries = reader.lowered(reader.mapping(keys.get("columns"), "columns"))
    columns = {column: _alternatives(reader, column, node, optional) for column, node in entries.items()}
    joins = [_join(reader, node, path.parent) for node in reader.one_or_many(keys.get("join"))]
    notes = [
        Problem("note", reader.text(node, "a note"), Position(_label(path)))
        for node in reader.one_or_many(keys.get("notes"))
    ]
    factor = reader.number(keys.get("money_factor"), "money_factor", base.money_factor)
    return Rules(_label(path), {**base.columns, **columns}, (*base.joins, *joins), factor, (*base.notes, *notes))


def _label(path: Path) -> str:
    return path.stem if path in builtin_mappings().values() else str(path)


def _extended(reader: Reader, node: Node | None, trail: tuple[Path, ...]) -> Rules:
    if node is None or not (name := reader.name(node, "extends")):
        return Rules()
    path = _locate(name, trail[-1].parent, node.position)
    if path.resolve() in map(Path.resolve, trail):
        reader.error(node, f"The mapping extends itself: {' -> '.join(map(str, (*trail, path)))}.")
    elif len(trail) > _MOST_EXTENDS:
        reader.error(node, f"Mappings extend each other more than {_MOST_EXTENDS} deep.")
    else:
        return _read(reader, path, trail, node.position)
    return Rules()


def _alternatives(reader: Reader, column: str, node: Node, optional: bool) -> tuple[Rule, ...]:
    nodes = [node]
    if isinstance(node.value, dict) and "first_of" in node.value:
        nodes = reader.sequence(reader.mapping(node, column, ("first_of",))["first_of"], "first_of")
    return tuple(replace(_rule(reader, column, each), optional=optional) for each in nodes)


def _rule(reader: Reader, column: str, node: Node) -> Rule:
    if isinstance(node.value, list):
        reader.error(node, f"{column} is a list.", "Write `a + b` for a sum, or `a or b` for the first that exists.")
        return Rule(column)
    if isinstance(node.value, str):
        return Rule(reader.name(node, column), node.position)
    keys = reader.mapping(node, f"column {column}", _RULE_KEYS)
    numbers = {key: reader.number(keys[key], key) for key in ("blank", "times", "min", "max") if key in keys}
    rule = Rule(
        reader.name(keys.get("from"), "from") or column,
        node.position,
        missing=tuple(reader.number(code, "missing") for code in reader.one_or_many(keys.get("missing"))),
        blank=numbers.get("blank"),
        recode=_codes(reader, keys.get("recode")),
        other=_other(reader, keys.get("other")),
        renumber=reader.boolean(keys.get("renumber"), "renumber"),
        per=reader.choice(keys.get("per"), "per", PERIODS, ""),
        times=numbers.get("times", 1.0),
        min=numbers.get("min"),
        max=numbers.get("max"),
        to=reader.choice(keys.get("to"), "to", RECIPIENTS, ""),
    )
    for fault in _faults(column, rule):
        reader.error(node, fault)
    return rule


def _faults(column: str, rule: Rule) -> list[str]:
    given = [rule.blank, rule.other, rule.min, rule.max, *(rule.recode or {}).values()]
    whole = all(value.is_integer() and abs(value) < 2**53 for value in given if isinstance(value, float))
    faults = {
        f"{column} is an id, so per, times and to do not apply.": column in IDS
        and (rule.per or rule.to or rule.times != 1),
        f"{column} is an id, so its values must be whole numbers.": column in IDS and not whole,
        "renumber is for idhh, idperson and the links.": rule.renumber and column not in ("idhh", "idperson", *LINKS),
        "A column cannot be both renumbered and recoded.": rule.renumber and rule.recode is not None,
        "other goes with recode.": rule.other is not None and rule.recode is None,
        "dag decides who is oldest, so it cannot be shared.": column == "dag" and rule.to,
    }
    return [message for message, found in faults.items() if found]


def _codes(reader: Reader, node: Node | None) -> dict[str, float] | None:
    if node is None:
        return None
    entries = reader.lowered(reader.mapping(node, "recode"))
    return {code: reader.number(value, f"The value for {code}") for code, value in entries.items()}


def _other(reader: Reader, node: Node | None) -> float | Literal["keep"] | None:
    if node is None:
        return None
    return KEEP if reader.text(node, "other").lower() == KEEP else reader.number(node, "other, unless it is `keep`,")


def _join(reader: Reader, node: Node, folder: Path) -> Join:
    keys = reader.mapping(node, "a join", ("file", "on", *_JOIN_OPTIONS), required=("file", "on"))
    pairs = [re.split("=+", reader.name(each, "on")) for each in reader.one_or_many(keys.get("on"))]
    if "on" in keys and not pairs:
        reader.error(keys["on"], "on names no column.")
    options = cast(ReadOptions, {key: reader.text(keys[key], key) for key in _JOIN_OPTIONS if key in keys})
    columns = tuple((column_name(pair[0]), column_name(pair[-1])) for pair in pairs)
    return Join(folder / Path(reader.name(keys.get("file"), "file")).expanduser(), columns, options, node.position)
