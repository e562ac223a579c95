"""Reads the rules for columns in a mapping file."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Literal

from tbsql.language import formulas
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.mapping.rules import PERIODS, Columns, Rule
from tbsql.loader.microdata.raw_cells import column_name
from tbsql.loader.yaml_files.nodes import Node, Reader

RECIPIENTS = ("oldest", "first", "all")

_RULE_KEYS = (
    *("from", "formula", "missing", "blank", "recode", "other", "renumber"),
    *("per", "times", "min", "max", "to", "if_blank", "labels"),
)
_RENUMBERED = ("idhh", "idperson", *LINKS)
_RELATIONSHIPS = ("head", "partner", "child", "child_of_head", "child_of_partner", "parent")
_LANGUAGE_PERIODS = ("y", "q", "m", "w", "d", "l", "s")
_OPERATIONS = (*"+-*/&|!", *formulas.COMPARISONS, "min", "max", "abs", "floor", "ceiling", "if")


def read_columns(reader: Reader, node: Node | None, optional: bool, fill: bool) -> Columns:
    entries = reader.lowered(reader.mapping(node, "columns"))
    return {
        column: tuple(replace(rule, optional=optional, fill=fill) for rule in _alternatives(reader, column, entry))
        for column, entry in entries.items()
    }


def read_family(reader: Reader, node: Node | None) -> Columns:
    """Each link gets a rule that recodes the relationship to the head, to the numbers in family.sql.j2."""
    if node is None:
        return {}
    keys = reader.mapping(node, "family", ("from", *_RELATIONSHIPS), required=("from", "head"))
    codes: dict[str, float] = {}
    for number, relationship in enumerate(_RELATIONSHIPS, 1):
        for code in reader.one_or_many(keys.get(relationship)):
            if codes.setdefault(reader.name(code, relationship).lower(), number) != number:
                reader.error(code, f"{code.value} is listed for two relationships.")
    rule = Rule(reader.name(keys.get("from"), "from"), node.position, recode=codes, blank=0, other=0, is_family=True)
    return dict.fromkeys(LINKS, (rule,))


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


def _alternatives(reader: Reader, column: str, node: Node) -> list[Rule]:
    nodes = [node]
    if isinstance(node.value, dict) and "first_of" in node.value:
        nodes = reader.sequence(reader.mapping(node, column, ("first_of",))["first_of"], "first_of")
    return [_for_id(column, _rule(reader, column, each)) for each in nodes]


def _for_id(column: str, rule: Rule) -> Rule:
    """No value can stand in for a person's or a household's own id, and a negative link means nobody."""
    if column in ("idhh", "idperson"):
        return replace(rule, blank=None)
    return replace(rule, min=0.0) if column in LINKS and rule.min is None else rule


def _rule(reader: Reader, column: str, node: Node) -> Rule:
    if isinstance(node.value, list) and column in _RENUMBERED:
        return _source(reader, node, column)
    if isinstance(node.value, list):
        reader.error(node, f"{column} is a list.", "Write `a + b` for a sum, or `a or b` for the first that exists.")
        return Rule(column)
    if isinstance(node.value, str):
        return Rule(reader.name(node, column), node.position)
    keys = reader.mapping(node, f"column {column}", _RULE_KEYS)
    numbers = {key: reader.number(keys[key], key) for key in ("blank", "times", "min", "max") if key in keys}
    if "from" in keys and "formula" in keys:
        reader.error(node, f"{column} has both from and formula.", "Keep one of them.")
    source = _source(reader, keys.get("from"), column)
    rule = replace(
        read_formula(reader, keys["formula"], "formula") if "formula" in keys else source,
        position=node.position,
        missing=tuple(reader.number(code, "missing") for code in reader.one_or_many(keys.get("missing"))),
        blank=numbers.get("blank"),
        recode=_codes(reader, keys.get("recode")),
        other=_other(reader, keys.get("other")),
        renumber=reader.boolean(keys.get("renumber"), "renumber") or source.renumber,
        per=_period(reader, keys.get("per")),
        times=numbers.get("times", 1.0),
        min=numbers.get("min"),
        max=numbers.get("max"),
        to=reader.choice(keys.get("to"), "to", RECIPIENTS, ""),
        if_blank=read_formula(reader, keys["if_blank"], "if_blank") if "if_blank" in keys else None,
        labels=_labels(reader, keys.get("labels")),
    )
    for fault in _faults(column, rule):
        reader.error(node, fault)
    return rule


def _source(reader: Reader, node: Node | None, column: str) -> Rule:
    if node is None or not (isinstance(node.value, list) and column in _RENUMBERED):
        return Rule(reader.name(node, "from") or column)
    parts = tuple(column_name(reader.name(part, "from")) for part in node.value) or (column,)
    return Rule(" / ".join(parts), node.position, parts=parts, renumber=True)


def _period(reader: Reader, node: Node | None) -> str:
    word = reader.text(node, "per").lower().removeprefix("#")
    is_number = re.fullmatch(r"[1-9][0-9]{0,3}(\.[0-9]+)?", word)
    if node is not None and not (is_number or word in (*PERIODS, *_LANGUAGE_PERIODS)):
        hint = f"Or give a number of times a year, or a system's period without its #: {', '.join(_LANGUAGE_PERIODS)}."
        reader.error(node, f"per is `{word}`, but must be one of: {', '.join(PERIODS)}.", hint)
    return word


def _faults(column: str, rule: Rule) -> list[str]:
    given = [rule.blank, rule.other, rule.min, rule.max, *(rule.recode or {}).values()]
    whole = all(value.is_integer() and abs(value) < 2**53 for value in given if isinstance(value, float))
    faults = {
        f"{column} is an id, so per, times and to do not apply.": column in IDS
        and (rule.per or rule.to or rule.times != 1),
        f"{column} is an id, so its values must be whole numbers.": column in IDS and not whole,
        f"{column} is an id, and a formula could round it.": column in IDS and (rule.formula or rule.if_blank),
        "recode takes one column, not a formula.": rule.recode is not None and rule.formula,
        "renumber is for idhh, idperson and the links.": rule.renumber and column not in _RENUMBERED,
        "A column cannot be both renumbered and recoded.": rule.renumber and rule.recode is not None,
        "if_blank goes with neither blank nor to.": rule.if_blank and (rule.blank is not None or rule.to),
        "other goes with recode.": rule.other is not None and rule.recode is None,
        "dag decides who is oldest, so it cannot be shared.": column == "dag" and rule.to,
    }
    return [message for message, found in faults.items() if found]


def _codes(reader: Reader, node: Node | None) -> dict[str, float] | None:
    if node is None:
        return None
    entries = reader.mapping(node, "recode")
    reader.lowered(entries)  # refuses a code that is given twice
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
