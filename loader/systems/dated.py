"""Dates in a file: a parameter's values by year, how it is indexed, and the years in which a part is in force."""

from collections.abc import Mapping

from tbsql.language.amounts import parse_amount, worked_out
from tbsql.language.history import ALWAYS
from tbsql.language.system import History, Indexed, Rounding, Span, Stated
from tbsql.language.years import CALENDAR
from tbsql.loader.yaml_files.nodes import Node, Reader

_ROUNDINGS: dict[str, Rounding] = {"round": "nearest", "round_up": "up", "round_down": "down"}
HISTORY_KEYS = ("index", "lag", *_ROUNDINGS, "base")
SPAN_KEYS = ("from", "until")
STATED_KEYS = ("value", "source")


def is_dated(node: Node) -> bool:
    """Whether it is a mapping by year. The first key decides, so that a slip in another is reported as a bad year."""
    return isinstance(node.value, dict) and next(iter(node.value), "").strip()[:1].isdigit()


def read_year(reader: Reader, text: str, at: Node) -> int:
    if text.strip().isdecimal() and len(text.strip()) == 4 and int(text) in CALENDAR:
        return int(text)
    reader.error(at, f"`{text}` is not a year.", "Write four digits, as in 2026. Law changes only from year to year.")
    return CALENDAR[0]


def by_year(reader: Reader, node: Node, what: str) -> list[tuple[int, Node]]:
    entries = [(read_year(reader, key, value), value) for key, value in reader.mapping(node, what).items()]
    return sorted(entries, key=lambda entry: entry[0])


def read_span(reader: Reader, keys: Mapping[str, Node], outer: Span | None = None) -> Span | None:
    """Read `from` and `until`. One that is left out is that of `outer`."""
    given = {key: read_year(reader, reader.text(keys[key], key), keys[key]) for key in SPAN_KEYS if key in keys}
    if not given:
        return outer
    outer = outer or Span()
    span = Span(given.get("from", outer.start), given.get("until", outer.end))
    if span.start > span.end:
        reader.error(keys[next(iter(given))], f"It ends in {span.end}, before it starts in {span.start}.")
    return span


def read_values(reader: Reader, name: str, node: Node, source: str = "", year: int = ALWAYS) -> tuple[Stated, ...]:
    """A value for each year that is named, or else one value from `year`."""
    entries = by_year(reader, node, name) if is_dated(node) else [(year, node)]
    return tuple(_stated(reader, name, one, value, source) for one, value in entries)


def read_index_rules(reader: Reader, name: str, node: Node, year: int = ALWAYS) -> tuple[Indexed, ...]:
    """An index for each year that is named, or else one from `year`. `none` is a freeze."""
    entries = by_year(reader, node, f"the index of {name}") if is_dated(node) else [(year, node)]
    named = [(one, reader.name(at, f"the index of {name}").lower(), at.position) for one, at in entries]
    return tuple(Indexed(one, "" if index == "none" else index, position) for one, index, position in named)


def read_history(
    reader: Reader, name: str, keys: Mapping[str, Node], source: str, year: int = ALWAYS
) -> History | None:
    """Read a parameter's long form. It has no history if it has one plain value and no index."""
    if "value" not in keys or not (is_dated(keys["value"]) or any(key in keys for key in HISTORY_KEYS)):
        return None
    values = read_values(reader, name, keys["value"], source, year)
    indices = read_index_rules(reader, name, keys["index"]) if "index" in keys else ()
    if indices and indices[0].index and indices[0].year == values[0].year == ALWAYS:
        hint = f"Write the year that the amount is of, as in value: {{2026: {values[0].value}}}."
        reader.error(keys["index"], f"{name} is indexed, but its value has no year.", hint)
    if indices and indices[-1].index and values[-1].value != "n/a" and not worked_out(values[-1].value):
        message = f"{name} is the formula {values[-1].value}, so its index does not apply."
        reader.warn(keys["index"], message, "Only amounts are indexed. Index the constants that it names.")
    lag = reader.integer(keys.get("lag"), "lag")
    chained = reader.choice(keys.get("base"), "base", ("fixed", "chained"), "fixed") == "chained"
    return History(values, indices, lag, *_rounding(reader, keys), chained)


def _stated(reader: Reader, name: str, year: int, node: Node, source: str) -> Stated:
    what = f"{name} in {year}" if year else name
    if not isinstance(node.value, dict):
        return Stated(year, reader.name(node, what), source, node.position)
    keys = reader.mapping(node, what, STATED_KEYS, required=("value",))
    return Stated(
        year, reader.name(keys.get("value"), what), reader.text(keys.get("source"), what, source), node.position
    )


def _rounding(reader: Reader, keys: Mapping[str, Node]) -> tuple[str, Rounding]:
    given = [key for key in _ROUNDINGS if key in keys]
    if not given:
        return "", "nearest"
    if len(given) > 1:
        reader.error(keys[given[1]], f"{given[0]} and {given[1]} are both given.", "Keep one.")
    text = reader.text(keys[given[0]], given[0])
    if not ((step := parse_amount(text)) and step.value > 0):
        reader.error(keys[given[0]], f"{given[0]} is `{text}`, but must be an amount above 0.", "Write 10, or 0.01.")
    return text, _ROUNDINGS[given[0]]
