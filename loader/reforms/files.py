"""Reform files and `--set`: what differs from a system, applied to it in order."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from tbsql.errors import ModelError, Position, Problem
from tbsql.language.reforms.idle import idle_edits
from tbsql.language.reforms.parameters import set_value
from tbsql.language.system import System
from tbsql.loader.reforms.edits import EDITS, Edit
from tbsql.loader.yaml_files.nodes import Node, Reader

_KEYS = ("reform", "description", *EDITS, "measures")


@dataclass(frozen=True)
class Measure:
    """Edits that count as one when a package is decomposed."""

    name: str
    edits: tuple[Edit, ...]
    is_groundwork: bool = False  # names that the other measures use, and that change nothing by themselves


@dataclass(frozen=True)
class Reform:
    name: str
    measures: tuple[Measure, ...]
    warnings: tuple[Problem, ...] = ()


def apply_reforms(
    system: System, reforms: Sequence[str | os.PathLike[str]], constants: Mapping[str, str | float]
) -> System:
    """Apply reform files in order, then `--set`. Warn of whatever in them can have no effect."""
    reformed = system
    for reform in map(read_reform, reforms):
        reformed = apply_measures(reformed, reform.measures)
        reformed = replace(reformed, warnings=(*reformed.warnings, *reform.warnings))
    reformed = apply_measures(reformed, measures_set(constants))
    files = [str(path) for path in reforms]
    idle = idle_edits(system, reformed, Position(", ".join(files + ["--set"] * bool(constants))))
    return replace(reformed, warnings=(*reformed.warnings, *idle)) if files or constants else system


def apply_measures(system: System, measures: Iterable[Measure]) -> System:
    """An edit that fails is left out until the end, so that one run reports every mistake."""
    problems: list[Problem] = []
    for edit in (edit for measure in measures for edit in measure.edits):
        try:
            system = edit(system)
        except ModelError as error:
            problems += error.problems
    if problems:
        raise ModelError(problems)
    return system


def measures_set(constants: Mapping[str, str | float]) -> list[Measure]:
    at = Position("--set")
    return [
        Measure(f"{name}={value}", (partial(set_value, address=name, value=str(value), position=at),))
        for name, value in constants.items()
    ]


def read_reform(path: str | os.PathLike[str]) -> Reform:
    reader, path = Reader(), Path(path)
    root = reader.load(path)
    if isinstance(root.value, dict) and "spine" in map(str.lower, root.value):
        hint = "A reform file states only what differs, under keys such as `set` and `add`."
        raise ModelError(Problem("error", "This is a system, not a reform.", Position(str(path)), hint=hint))
    keys = reader.mapping(root, "a reform", _KEYS)
    name = reader.name(keys.get("reform"), "reform") or path.stem
    parts = reader.mapping(keys.get("measures"), "measures")
    groundwork = {key: keys.pop(key) for key in list(keys) if parts and key in ("define", "variables")}
    measures = [Measure(name, _edits(reader, groundwork, path), True), Measure(name, _edits(reader, keys, path))]
    measures = [measure for measure in measures if measure.edits]
    for label, node in parts.items():
        inner = reader.mapping(node, f"the measure {label}", ("description", *EDITS))
        measures.append(Measure(label, _edits(reader, inner, path)))
    return Reform(name, tuple(measures), reader.finish())


def _edits(reader: Reader, keys: Mapping[str, Node], path: Path) -> tuple[Edit, ...]:
    return tuple(edit for key, node in keys.items() if key in EDITS for edit in EDITS[key](reader, node, path))
