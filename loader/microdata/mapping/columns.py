"""Reads the rules for columns in a mapping file."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from tbsql.language import formulas
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.mapping.rules import PERIODS, Columns, Rule
from tbsql.loader.yaml_files.nodes import Node, Reader

RECIPIENTS = ("oldest", "first", "all")

_RULE_KEYS = (
    *("from", "formula", "missing", "blank", "recode", "other", "renumber"),
    *("per", "times", "min", "max", "to", "labels"),
)
_OPERATIONS = (*"+-*/&|!", *formulas.COMPARISONS, "min", "max", "abs", "floor", "ceiling", "if")


def read_columns(reader: Reader, node: Node | None, optional: bool) -> Columns:
    entries = reader.lowered(reader.mapping(node, "columns"))
    return {column: _alternatives(reader, column, entry, optional) for column, entry in entries.items()}


def read_formula(reader: Reader, node: Node, what: str) -> Rule:
    text = reader.name(node, what)
    try:
        formula = formulas.parse(text or "0")
        _require_plain(formula)
    except formulas.FormulaError as error:
        reader.error(node, f"`{text}` cannot be read. {error}")
        return Rule("0")
    return Rule(text, node.position, formula=formula)


def _require_plain(formula: formulas.Formula) -> None:
    if isinstance(formula, formulas.Number | formulas.Name):
        if formula.period or (isinstance(formula, formulas.Name) and str(formula) != formula.name):
            raise formulas.FormulaError("A mapping's formula takes plain columns and numbers. For a period, use `per`.")
        return
    used = [formula.function] if isinstance(formula, formulas.Apply) else [sign for sign, _ in formula.rest]
    if unknown := [operation for operation in used if operation not in _OPERATIONS]:
        raise formulas.FormulaError(f"A mapping has no {unknown[0]}. It has: {' '.join(_OPERATIONS)}")
    for part in formulas.parts_of(formula):
        _require_plain(part)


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
    if "from" in keys and "formula" in keys:
        reader.error(node, f"{column} has both from and formula.", "Keep one of them.")
    source = Rule(reader.name(keys.get("from"), "from") or column)
    rule = replace(
        read_formula(reader, keys["formula"], "formula") if "formula" in keys else source,
        position=node.position,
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
        labels=_labels(reader, keys.get("labels")),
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
        f"{column} is an id, and a formula could round it.": column in IDS and rule.formula,
        "recode takes one column, not a formula.": rule.recode is not None and rule.formula,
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
    return (
        "keep" if reader.text(node, "other").lower() == "keep" else reader.number(node, "other, unless it is `keep`,")
    )


def _labels(reader: Reader, node: Node | None) -> dict[float | str, str]:
    return {
        reader.number(replace(label, value=code), "A labelled code"): reader.name(label, f"The label of {code}")
        for code, label in reader.mapping(node, "labels").items()
    }
