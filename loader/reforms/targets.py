"""A file of totals for reweighting."""

from collections.abc import Iterator
from pathlib import Path

from tbsql.language.reforms.targets import NO_LIMITS, Margin, Targets
from tbsql.loader.systems.dated import by_year, is_dated
from tbsql.loader.systems.spine import in_files
from tbsql.loader.yaml_files.nodes import Node, Reader

_KEYS = ("name", "who", "count", "sum", "per", "total", "by", "totals")


def read_targets(path: Path) -> Targets:
    reader = Reader()
    targets = targets_in(reader, reader.load(path))
    reader.finish()
    return targets


def targets_in(reader: Reader, node: Node) -> Targets:
    """The node has the keys of a file of targets, or names one."""
    root, before = in_files(reader, node) or node, len(reader.problems)
    keys = reader.mapping(root, "a file of targets", ("description", "targets", "limits"), required=("targets",))
    margins = [margin for item in reader.sequence(keys.get("targets"), "targets") for margin in _margins(reader, item)]
    if not (margins or reader.problems[before:]):
        reader.error(root, "The file has no target.")
    return Targets(tuple(margins), _limits(reader, keys.get("limits")))


def _margins(reader: Reader, item: Node) -> Iterator[Margin]:
    keys = reader.mapping(item, "a target", _KEYS)
    who, amount, by = (reader.name(keys.get(key), key) for key in ("who", "sum", "by"))
    counted = reader.choice(keys.get("count"), "count", ("persons", "households"), "persons")
    months = 12 if reader.choice(keys.get("per"), "per", ("month", "year"), "month") == "year" else 1
    if ("total" in keys) == ("totals" in keys) or ("by" in keys) != ("totals" in keys):
        reader.error(item, "A target has either `total`, or `by` and `totals`.")
    if ("sum" in keys and "count" in keys) or ("per" in keys and "sum" not in keys):
        reader.error(item, "A target is either a `count`, or a `sum` that may be `per` year.")
    groups = {
        f"({by}) = {_code(reader, code, node)}": node
        for code, node in reader.mapping(keys.get("totals"), "totals").items()
    }
    for group, node in (groups | ({"": keys["total"]} if "total" in keys else {})).items():
        conditions = [f"({condition})" for condition in (who, group) if condition]
        formula = f"if({' & '.join(conditions) or 1}, {months} * ({amount or 1}), 0)"
        name = reader.text(keys.get("name"), "name") or ", ".join(filter(None, (amount or counted, who)))
        dated = (
            {year: reader.number(at, "total", 1) for year, at in by_year(reader, node, "total")}
            if is_dated(node)
            else {}
        )
        total = min(dated.values()) if dated else reader.number(node, "total", 1)
        if total <= 0 and not amount:
            reader.error(node, "A count must be above 0.")
        label = f"{name}, {group.replace(f'({by})', by)}" if group else name
        yield Margin(label, formula, total, counted == "households", node.position, bool(amount), dated)


def _code(reader: Reader, code: str, node: Node) -> str:
    reader.number(Node(code, node.position), "A key of totals")
    return code


def _limits(reader: Reader, node: Node | None) -> tuple[float, float]:
    limits = [reader.number(item, "limits", 1) for item in reader.sequence(node, "limits")]
    if node and not (len(limits) == 2 and 0 <= limits[0] < 1 < limits[1]):
        reader.error(node, "limits are two factors, one below 1 and one above.", "Write limits: [0.5, 2].")
    return (limits[0], limits[1]) if len(limits) == 2 else NO_LIMITS
