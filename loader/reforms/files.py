"""Reform files and `--set`: what differs from a system, applied to it in order."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from tbsql.errors import NOWHERE, ModelError, Position, Problem, StoreError
from tbsql.files import write_file
from tbsql.language.reforms.idle import idle_edits, not_in_force, out_of_span
from tbsql.language.reforms.parameters import set_value
from tbsql.language.system import Span, System
from tbsql.language.years import in_year, pinned
from tbsql.loader.reforms.edits import EDITS, Edit, Origin
from tbsql.loader.reforms.text import ReformText, TextReader
from tbsql.loader.systems.dated import SPAN_KEYS, read_span
from tbsql.loader.yaml_files.emit import Tree, to_yaml
from tbsql.loader.yaml_files.nodes import Node, Reader

_MEASURE_KEYS = ("description", *SPAN_KEYS, *EDITS)
REFORM_KEYS = ("reform", "include", *_MEASURE_KEYS, "measures")


@dataclass(frozen=True)
class Measure:
    """Edits that count as one when a package is decomposed."""

    name: str
    edits: tuple[Edit, ...]
    is_groundwork: bool = False  # names that the other measures use, and that change nothing by themselves
    span: Span = Span()  # noqa: RUF009 (it is frozen)
    description: str = ""
    position: Position = NOWHERE


@dataclass(frozen=True)
class Reform:
    name: str
    measures: tuple[Measure, ...]
    warnings: tuple[Problem, ...] = ()
    description: str = ""


def apply_reforms(
    system: System, reforms: Sequence[str | os.PathLike[str]], constants: Mapping[str, str | float]
) -> System:
    """Apply reform files in order, then `--set`. Warn of whatever in them can have no effect."""
    if not (reforms or constants):
        return system
    read = [read_reform(path) for path in reforms]
    measures = [*(measure for reform in read for measure in reform.measures), *measures_set(constants)]
    reformed = apply_measures(system, measures)
    waiting = [said for one in measures for said in out_of_span(one.name, one.span, system.year, one.position)]
    waiting += not_in_force(system, reformed)
    where = Position(", ".join([*map(str, reforms), *(["--set"] if constants else [])]))
    idle = idle_edits(system, reformed, where, is_explained=bool(waiting))
    said = [warning for reform in read for warning in reform.warnings]
    return replace(reformed, warnings=(*reformed.warnings, *said, *waiting, *idle))


def apply_measures(system: System, measures: Iterable[Measure]) -> System:
    """Apply those that are in force in the system's year.

    An edit that fails is left out until the end, so that one run reports every mistake.
    """
    problems: list[Problem] = []
    for edit in (edit for measure in measures if measure.span.covers(system.year) for edit in measure.edits):
        try:
            system = edit(system)
        except ModelError as error:
            problems += error.problems
    if problems:
        raise ModelError(problems)
    return pinned(in_year(system))


def measures_set(constants: Mapping[str, str | float]) -> list[Measure]:
    at = Position("--set")
    return [
        Measure(f"{name}={value}", (partial(set_value, address=name, value=str(value), position=at),))
        for name, value in constants.items()
    ]


def read_reform(path: str | os.PathLike[str], including: Sequence[Path] = ()) -> Reform:
    reader = TextReader() if isinstance(path, ReformText) else Reader()
    root = reader.parse(path.text, path.name) if isinstance(path, ReformText) else reader.load(Path(path))
    path = Path(path)
    if isinstance(root.value, dict) and {"spine", "extends"} & set(map(str.lower, root.value)):
        hint = "A reform file states only what differs, under keys such as `set` and `add`."
        raise ModelError("This is a system, not a reform.", Position(str(path)), hint)
    keys = reader.mapping(root, "a reform", REFORM_KEYS)
    name = reader.name(keys.get("reform"), "reform") or path.stem
    earlier, chain = [], (*including, path.resolve())
    for node in reader.one_or_many(keys.get("include")):
        other = path.parent / reader.name(node, "include")
        reader.allow(other, node.position)
        if not other.is_file() or other.resolve() in chain:
            reader.error(node, f"{other} includes this file." if other.is_file() else f"There is no file {other}.")
        else:
            earlier.append(read_reform(other, chain))
    measures = (*(measure for one in earlier for measure in one.measures), *read_measures(reader, keys, name, path))
    description = reader.text(keys.get("description"), "description")
    return Reform(name, measures, (*(said for one in earlier for said in one.warnings), *reader.finish()), description)


def write_reform(
    path: Path,
    description: str,
    reforms: Sequence[str | os.PathLike[str]],
    constants: Mapping[str, str | float],
    comments: Sequence[str] = (),
) -> None:
    """A file that does what these reform files and `--set` do together."""
    if any(isinstance(one, ReformText) for one in reforms):
        raise StoreError(f"{path} cannot include a reform that is not a file. Save that one first.")
    tree: dict[str, Tree] = {"description": description}
    if reforms:
        tree["include"] = [Path(os.path.relpath(one, path.parent)).as_posix() for one in reforms]
    tree["measures"] = {name.removeprefix("$"): {"set": {name: str(value)}} for name, value in constants.items()}
    heading = "".join(f"# {' '.join(line.split())}\n" for line in comments)
    write_file(path, (heading + to_yaml(tree)).encode())


def read_measures(reader: Reader, keys: Mapping[str, Node], name: str, path: Path) -> tuple[Measure, ...]:
    """The edits at the top of a file are one measure, called `name`. Each of its `measures` is another."""
    parts, span = reader.mapping(keys.get("measures"), "measures"), read_span(reader, keys) or Span()
    shared = {key: node for key, node in keys.items() if parts and key in ("define", "variables")}
    own = {key: node for key, node in keys.items() if key not in shared}
    groundwork = replace(_measure(reader, name, shared, span, path), is_groundwork=True, span=Span())
    measures = [measure for measure in (groundwork, _measure(reader, name, own, span, path)) if measure.edits]
    for label, node in parts.items():
        inner = reader.mapping(node, f"the measure {label}", _MEASURE_KEYS)
        measures.append(_measure(reader, label, inner, read_span(reader, inner, span) or span, path))
    return tuple(measures)


def _measure(reader: Reader, name: str, keys: Mapping[str, Node], span: Span, path: Path) -> Measure:
    origin = Origin(path, span.start)
    edits = tuple(edit for key, node in keys.items() if key in EDITS for edit in EDITS[key](reader, node, origin))
    position = next((keys[key].position for key in SPAN_KEYS if key in keys), Position(str(path)))
    return Measure(name, edits, False, span, reader.text(keys.get("description"), "description"), position)
