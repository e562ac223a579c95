"""Assumptions about behaviour: from a file, from NAME=VALUE words, or from a dict."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from tbsql.errors import Position
from tbsql.language.amounts import parse_amount
from tbsql.language.formulas import FormulaError, parse, squeeze
from tbsql.language.responses import ELASTICITIES, Formula, Responses
from tbsql.loader.yaml_files.nodes import Node, Reader, as_node

Given = str | os.PathLike[str] | Mapping[str, object]

_BASES = ("tax_base", "joint_tax_base")
_KEYS = (*ELASTICITIES, *_BASES, "earnings", "out_of_work", "step", "cap", "source")
_FLAG = Position("--response")


def read_responses(given: Sequence[Given]) -> Responses | None:
    """What is given later replaces what a file said earlier."""
    if not any(given):
        return None
    reader = Reader()
    keys: dict[str, Node] = {}
    out_of_work: dict[str, Node] = {}
    for one in given:
        own = reader.mapping(_node(reader, one), "the responses", _KEYS)
        for name in own.keys() & keys.keys() - {"out_of_work"}:
            if keys[name].position == own[name].position:
                reader.error(own[name], f"{name} is given twice.")
        keys |= own
        out_of_work |= reader.lowered(reader.mapping(own.get("out_of_work"), "out_of_work"))
    elasticities = {name: _formula(reader, keys[name], name) for name in ELASTICITIES if name in keys}
    if not elasticities and not reader.problems:
        reader.error(_FLAG, "No elasticity is given, and there is no default.", f"Give {', '.join(ELASTICITIES)}.")
    for setting, elasticity in (dict.fromkeys(_BASES, "taxable_income") | {"out_of_work": "participation"}).items():
        if setting in keys and elasticity not in keys:
            reader.error(keys[setting], f"{setting} belongs to the elasticity {elasticity}, which is not given.")
    bases = [_formula(reader, keys[name], name) for name in _BASES if name in keys]
    if len(bases) > 1:
        reader.error(bases[1].position, "Give tax_base or joint_tax_base, not both.")
    earnings = ",".join(reader.name(node, "earnings") for node in reader.one_or_many(keys.get("earnings")))
    responses = Responses(
        elasticities,
        bases[0] if bases else None,
        "joint_tax_base" in keys,
        earnings.replace(",", " ").replace("+", " ").split(),
        {name: _formula(reader, node, name).text for name, node in out_of_work.items()},
        _share(reader, keys.get("step"), "step", Responses.step),
        _share(reader, keys.get("cap"), "cap", Responses.cap),
        reader.text(keys.get("source"), "source"),
    )
    reader.finish()
    return responses


def _node(reader: Reader, given: Given) -> Node:
    if isinstance(given, Mapping):
        return as_node(given, _FLAG)
    name, equals, value = os.fspath(given).partition("=")
    if equals and not Path(given).is_file():
        name, dot, variable = name.strip().partition(".")  # as in out_of_work.bun
        return as_node({name: {variable: value} if dot else value}, _FLAG)
    if Path(given).suffix.lower() not in (".yaml", ".yml") and not Path(given).exists():
        reader.error(_FLAG, f"{given} is neither a file nor NAME=VALUE.", "Write, for instance, substitution=0.2.")
        reader.finish()
    return reader.load(Path(given))


def _formula(reader: Reader, node: Node, name: str) -> Formula:
    if text := reader.name(node, name):
        try:
            parse(squeeze(text))
        except FormulaError as error:
            reader.error(node, f"{name} is no number or formula: {error}")
    return Formula(text, node.position)


def _share(reader: Reader, node: Node | None, name: str, default: float) -> float:
    amount = parse_amount(reader.name(node, name)) if node else None
    if node and not (amount and not amount.period and 0 < amount.value < 1):
        reader.error(node, f"{name} must be above 0 and below 1.", f"Write it as {default:g} or {default:.0%}.")
    return amount.value if amount else default
