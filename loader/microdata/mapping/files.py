"""Mapping files: how a survey's own columns become EUROMOD's."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import cast

from tbsql.errors import NOWHERE, DataError, Position, Problem, did_you_mean
from tbsql.loader.microdata.mapping.columns import read_columns, read_family, read_formula
from tbsql.loader.microdata.mapping.rules import Check, Columns, Join, Role, Rule, Rules
from tbsql.loader.microdata.options import ReadOptions
from tbsql.loader.microdata.raw_cells import column_name
from tbsql.loader.yaml_files.nodes import Node, Reader

_KEYS = (
    *("description", "extends", "without", "optional", "money_factor", "join", "columns", "notes"),
    *("persons", "checks", "zero_if_absent", "ignore", "family", "fill_blanks", "caveats"),
)
_JOIN_OPTIONS = ("decimal", "separator", "encoding", "sheet", "data_table")
_MOST_EXTENDS = 16


def builtin_mappings() -> dict[str, Path]:
    return {path.stem: path for path in sorted((Path(__file__).parent / "builtin").glob("*.yaml"))}


def read_mapping(name: str | PathLike[str]) -> Rules:
    reader = Reader(DataError)
    rules = _read(reader, _locate(str(name), Path(), NOWHERE), ())
    reader.finish()
    if not (rules.columns or rules.joins or rules.roles or rules.checks):
        raise DataError("The mapping has no columns and no join.", Position(rules.file))
    return rules


def _locate(name: str, folder: Path, named_at: Position) -> Path:
    builtin = builtin_mappings()
    if (folder / name).is_file() or Path(name).suffix:
        return folder / name
    if name.lower() not in builtin:
        hint = did_you_mean(name, builtin) or f"The built-in ones are: {', '.join(builtin)}."
        raise DataError(f"There is no mapping {name}.", named_at, hint)
    return builtin[name.lower()]


def _read(reader: Reader, path: Path, trail: tuple[Path, ...], named_at: Position = NOWHERE) -> Rules:
    keys = reader.mapping(reader.load(path, named_at), "a mapping file", _KEYS)
    base = _without(reader, _extended(reader, keys.get("extends"), (*trail, path)), keys.get("without"))
    optional = reader.boolean(keys.get("optional"), "optional")
    fill = reader.boolean(keys.get("fill_blanks"), "fill_blanks")
    here = Position(_label(path))

    def columns(node: Node | None) -> Columns:
        return read_columns(reader, node, optional, fill)

    def listed(key: str) -> list[Node]:
        return reader.one_or_many(keys.get(key))

    def names(key: str) -> list[str]:
        return [column_name(reader.name(node, key)) for node in listed(key)]

    notes = [Problem("note", reader.text(node, "a note"), here) for node in listed("notes")]
    notes += [Problem("warning", reader.text(node, "a caveat"), here, caveat=True) for node in listed("caveats")]
    return Rules(
        here.file,
        columns={**base.columns, **read_family(reader, keys.get("family")), **columns(keys.get("columns"))},
        joins=(*base.joins, *(_join(reader, node, path.parent) for node in listed("join"))),
        money_factor=reader.number(keys.get("money_factor"), "money_factor", base.money_factor),
        notes=(*base.notes, *notes),
        roles=_roles(reader, keys.get("persons"), base.roles, columns),
        checks=(*base.checks, *(_check(reader, node, optional) for node in listed("checks"))),
        zero_if_absent=(*base.zero_if_absent, *names("zero_if_absent")),
        ignored=(*base.ignored, *names("ignore")),
    )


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


def _without(reader: Reader, base: Rules, node: Node | None) -> Rules:
    made = {*base.columns, *(column for role in base.roles.values() for column in role.columns)}
    dropped = {column_name(reader.name(one, "without")): one for one in reader.one_or_many(node)}
    for column in dropped.keys() - made:
        reader.error(
            dropped[column], f"The mapping that this one extends makes no {column}.", did_you_mean(column, made)
        )

    def kept(columns: Columns) -> Columns:
        return {column: rules for column, rules in columns.items() if column not in dropped}

    roles = {name: replace(role, columns=kept(role.columns)) for name, role in base.roles.items()}
    return replace(base, columns=kept(base.columns), roles=roles)


def _roles(
    reader: Reader, node: Node | None, base: Mapping[str, Role], read: Callable[[Node | None], Columns]
) -> dict[str, Role]:
    roles = dict(base)
    for name, entry in reader.lowered(reader.mapping(node, "persons")).items():
        keys = reader.mapping(entry, f"the role {name}", ("count", "columns"))
        inherited = roles.get(name, Role(Rule("1", entry.position), {}))
        count = read_formula(reader, keys["count"], "count") if "count" in keys else inherited.count
        columns = read(keys.get("columns"))
        for column, rules in columns.items():
            if column == "idhh" or any(rule.to or rule.renumber or rule.if_blank for rule in rules):
                message = f"{column} concerns the whole unit, so its rule belongs under the file's own `columns`."
                reader.error(rules[0].position if rules else entry, message)
        roles[name] = Role(count, {**inherited.columns, **columns})
    return roles


def _check(reader: Reader, node: Node, optional: bool) -> Check:
    known = ("require", "same_in_household", "message", "caveat")
    keys = {"require": node} if isinstance(node.value, str) else reader.mapping(node, "a check", known)
    if ("require" in keys) == ("same_in_household" in keys):
        reader.error(node, "A check needs either the key require or the key same_in_household.")
    if "require" in keys:
        # A blank counts as 0, so that a row cannot pass by leaving a cell empty.
        rule = replace(read_formula(reader, keys["require"], "require"), blank=0.0)
    else:
        rule = Rule(reader.name(keys.get("same_in_household"), "same_in_household"), node.position)
    message = reader.text(keys.get("message"), "message").removesuffix(".")
    return Check(replace(rule, optional=optional), message, reader.boolean(keys.get("caveat"), "caveat"))


def _join(reader: Reader, node: Node, folder: Path) -> Join:
    keys = reader.mapping(node, "a join", ("file", "beside", "on", "by", *_JOIN_OPTIONS))
    for one, other in (("file", "beside"), ("on", "by")):
        if (one in keys) == (other in keys):
            reader.error(node, f"A join needs either the key {one} or the key {other}.")
    reader.choice(keys.get("by"), "by", ("position",), "")
    pairs = [re.split("=+", reader.name(each, "on")) for each in reader.one_or_many(keys.get("on"))]
    if "on" in keys and not pairs:
        reader.error(keys["on"], "on names no column.")
    options = cast(ReadOptions, {key: reader.text(keys[key], key) for key in _JOIN_OPTIONS if key in keys})
    columns = tuple((column_name(pair[0]), column_name(pair[-1])) for pair in pairs)
    file = Path(reader.name(keys.get("beside") or keys.get("file"), "file")).expanduser()
    return Join(file if "beside" in keys else folder / file, columns, options, node.position, "beside" in keys)
