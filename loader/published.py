"""External figures to validate a run against, from YAML or a table."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from tbsql.errors import NOWHERE, DataError, Position, did_you_mean
from tbsql.loader.microdata import read_records
from tbsql.loader.systems.dated import by_year, is_dated
from tbsql.loader.yaml_files.nodes import Node, Reader

MEASURES = ("recipients", "total", "mean")
INDICATORS = ("gini", "poverty_rate", "poverty_line", "median", "mean")

_NUMBERS = (*MEASURES, "value", "scale")
_FIGURE_KEYS = ("name", "variable", "per", "where", "indicator", *_NUMBERS, "source", "note")
_PAIR_KEYS = ("name", "simulated", "reported", "per", "where", "source", "note")


@dataclass(frozen=True)
class Selection:
    """What is counted, and among whom."""

    per: str = "person"
    where: str = ""


@dataclass(frozen=True)
class Figure:
    """Either a `variable` with some of MEASURES, or no variable and one of INDICATORS."""

    name: str
    variable: str
    selection: Selection
    values: dict[str, float]
    scale: float
    source: str
    note: str
    position: Position


@dataclass(frozen=True)
class Pair:
    name: str
    simulated: str
    reported: str
    selection: Selection
    position: Position = NOWHERE
    remark: str = ""  # its source and note


@dataclass
class ExternalFigures:
    figures: list[Figure] = field(default_factory=list)
    pairs: list[Pair] = field(default_factory=list)


def read_published(path: Path, year: int = 0) -> ExternalFigures:
    """Of a figure that is given by year, that of `year` is taken. One that lacks it is left out."""
    reader = Reader(DataError)
    root = reader.load(path) if path.suffix.lower() in (".yaml", ".yml") else _from_table(path)
    keys = reader.mapping(root, "a file of figures", ("figures", "reported", "source", "scale", "description"))
    figures = [_figure(reader, node, keys, year) for node in reader.sequence(keys.get("figures"), "figures")]
    pairs = [_pair(reader, node) for node in reader.sequence(keys.get("reported"), "reported")]
    if not (figures or pairs or reader.problems):
        reader.error(root, "The file holds no figure.")
    elif figures and not (pairs or reader.problems or any(figure.values for figure in figures)):
        reader.error(root, f"The file holds no figure for {year}.", "Choose another year with --year.")
    reader.finish()
    return ExternalFigures([figure for figure in figures if figure.values], pairs)


def _from_table(path: Path) -> Node:

    try:
        records = read_records(path, _NUMBERS)
    except DataError as error:
        hint = "Give each figure as a plain number, with a decimal point and no thousands separator."
        raise DataError(replace(one, hint=hint) if "--" in one.hint else one for one in error.problems) from None
    rows = [_row(*pair) for pair in zip(records.rows, records.positions, strict=True)]
    return Node({"figures": Node([row for row in rows if row.value], NOWHERE)}, Position(str(path)))


def _row(row: dict[str, float | str | None], position: Position) -> Node:
    """A column of the user's own is shown in the note. One that looks like a misspelt key is left to be refused."""
    cells = {key: str(cell) for key, cell in row.items() if cell not in (None, "")}
    own = [key for key in cells if key not in _FIGURE_KEYS and not did_you_mean(key, _FIGURE_KEYS)]
    if own:
        cells["note"] = "; ".join(filter(None, [cells.get("note"), *(f"{key}: {cells.pop(key)}" for key in own)]))
    return Node({key: Node(cell, position) for key, cell in cells.items()}, position)


def _figure(reader: Reader, node: Node, shared: dict[str, Node], year: int) -> Figure:
    keys = reader.mapping(node, "a figure", _FIGURE_KEYS)
    variable = reader.name(keys.get("variable"), "variable")
    if "indicator" in keys:
        indicator = reader.choice(keys["indicator"], "indicator", INDICATORS, "gini")
        values = _in_year(reader, {indicator: keys["value"]} if "value" in keys else {}, year)
        if "value" not in keys or keys.keys() & {"variable", "per", "where", *MEASURES}:
            reader.error(node, "An indicator has a value, and is about everyone: it takes no variable, per or where.")
        elif indicator in ("gini", "poverty_rate") and values.get(indicator, 0) > 1:
            reader.error(keys["value"], f"{indicator} is a fraction.", f"Write {values[indicator] / 100:g}.")
    else:
        values = _in_year(reader, given := {measure: keys[measure] for measure in MEASURES if measure in keys}, year)
        if not (variable and given) or "value" in keys:
            reader.error(node, "A figure has a variable with recipients, total or mean; or an indicator with a value.")
    scale = reader.number(keys.get("scale") or shared.get("scale"), "scale", 1)
    if scale <= 0:
        reader.error(keys.get("scale") or shared["scale"], "The scale must be above 0.")
    name = reader.text(keys.get("name"), "name", variable or "".join(values))
    source = reader.text(keys.get("source") or shared.get("source"), "source")
    note = reader.text(keys.get("note"), "note")
    return Figure(name, variable, _selection(reader, keys), values, scale, source, note, node.position)


def _in_year(reader: Reader, measures: dict[str, Node], year: int) -> dict[str, float]:
    values: dict[str, float] = {}
    for measure, node in measures.items():
        years = by_year(reader, node, measure) if is_dated(node) else [(year, node)]
        numbers = {one: reader.number(value, measure if measure in MEASURES else "value") for one, value in years}
        values |= {measure: numbers[year]} if year in numbers else {}
    return values


def _pair(reader: Reader, node: Node) -> Pair:
    keys = reader.mapping(node, "a comparison", _PAIR_KEYS, required=("simulated", "reported"))
    simulated, reported = (reader.name(keys.get(key), key) for key in ("simulated", "reported"))
    name = reader.text(keys.get("name"), "name", f"{simulated} against {reported}")
    remark = " ".join(filter(None, (reader.text(keys.get(key), key) for key in ("note", "source"))))
    return Pair(name, simulated, reported, _selection(reader, keys), node.position, remark)


def _selection(reader: Reader, keys: dict[str, Node]) -> Selection:
    per = reader.choice(keys.get("per"), "per", ("person", "household"), "person")
    return Selection(per, reader.text(keys.get("where"), "where"))
