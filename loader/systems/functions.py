"""A function's YAML -> its rows of parameters."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from tbsql.errors import did_you_mean
from tbsql.language.catalogue import FUNCTIONS
from tbsql.language.history import ALWAYS
from tbsql.language.system import OTHER, Function, Membership, Parameter, Switch
from tbsql.loader.systems.categories import categories_in, gaps_in, value_for
from tbsql.loader.systems.dated import HISTORY_KEYS, SPAN_KEYS, is_dated, read_history, read_span
from tbsql.loader.yaml_files.nodes import Node, Reader

KINDS = tuple(signature.name for signature in FUNCTIONS.values())
FUNCTION_KEYS = ("id", "switch", "description", "extension", "rows", *SPAN_KEYS)
PARAMETER_KEYS = ("value", "unit", "source", "description", "id", "extension", "precedence", "by", *HISTORY_KEYS)

# A YAML tool that saves the file again may turn `on` and `off` into booleans.
SWITCHES: dict[str, Switch] = {
    **dict.fromkeys(("on", "yes", "true"), "on"),
    **dict.fromkeys(("off", "no", "false", "toggle", "switch"), "off"),
    "n/a": "n/a",
}


def read_function(reader: Reader, node: Node, kinds: Collection[str] | None = KINDS) -> Function | None:
    """Read one item of a policy's `functions`, such as `ArithOp: {...}`. With no `kinds`, any name passes."""
    entries = reader.mapping(node, "a function")
    if len(entries) != 1:
        if isinstance(node.value, dict) or node.value == "":
            hint = "Indent the parameters further than the function's name, and start each function with `- `."
            reader.error(node, f"Expected one function here, but found {', '.join(entries) or 'none'}.", hint)
        return None
    ((written, body),) = entries.items()
    kind = next((kind for kind in kinds or KINDS if kind.lower() == written.lower()), written)
    with reader.inside(function=kind):
        function = _function(reader, kind, body)
    if kinds and kind not in kinds:
        reader.error(body, f"There is no function {kind}.", did_you_mean(kind, kinds))
    return function


def read_switch(reader: Reader, node: Node | None, what: str = "switch", default: Switch = "on") -> Switch:
    return SWITCHES[reader.choice(node, what, SWITCHES, default)]


def read_id(reader: Reader, node: Node | None) -> str:
    label = "".join(reader.name(node, "id").lower().split()).removeprefix("@")
    return label and f"@{label}"


def read_memberships(reader: Reader, node: Node | None) -> tuple[Membership, ...]:
    """`takeup` runs only with that extension, and `not takeup` only without it."""
    names = (reader.name(item, "extension").lower() for item in reader.one_or_many(node))
    return tuple(Membership(name.removeprefix("not ").strip(), name.startswith("not ")) for name in names if name)


def read_parameters(reader: Reader, body: dict[str, Node], group: str = "", prefix: str = "") -> Iterator[Parameter]:
    """Flatten parameters, `groups` and `footnotes` to rows, in written order."""
    for name, node in body.items():
        if (key := name.lower()) not in ("groups", "footnotes"):
            yield from (row for one in reader.one_or_many(node) for row in read_rows(reader, prefix + name, group, one))
        elif group:
            reader.error(node, f"{key} cannot stand inside a group.", "Indent it as the function's parameters.")
        else:
            for number, members in _numbered(reader, node, key):
                entries = reader.mapping(members, f"number {number} of {key}")
                yield from read_parameters(reader, entries, number, "#_" if key == "footnotes" else "")


def parameter_id(function_id: str, parameter: Parameter) -> str:
    return ".".join(part for part in (function_id, parameter.name.strip(), parameter.group) if part).lower()


def _function(reader: Reader, kind: str, node: Node) -> Function:
    body = reader.mapping(node, f"the parameters of {kind}")
    keys = reader.lowered({key: value for key, value in body.items() if key.lower() in FUNCTION_KEYS})
    parameters: list[Parameter] = []
    for name, value in body.items():
        if name.lower() == "rows":
            for row in reader.sequence(value, "rows"):
                parameters += read_parameters(reader, reader.mapping(row, "an item of rows"))
        elif name.lower() not in FUNCTION_KEYS:
            parameters += read_parameters(reader, {name: value})
    function_id = read_id(reader, keys.get("id"))
    return Function(
        kind,
        tuple(_identified(function_id, parameters) if function_id else parameters),
        node.position,
        function_id,
        read_switch(reader, keys.get("switch")),
        reader.text(keys.get("description"), "description"),
        read_memberships(reader, keys.get("extension")),
        read_span(reader, keys),
    )


def _identified(function_id: str, parameters: list[Parameter]) -> Iterator[Parameter]:
    """Of a repeated parameter, the id names the first."""
    taken = set()
    for parameter in parameters:
        name = parameter_id(function_id, parameter)
        yield parameter if parameter.id or name in taken else replace(parameter, id=name)
        taken.add(name)


def _numbered(reader: Reader, node: Node, what: str) -> list[tuple[str, Node]]:
    if isinstance(node.value, list):
        return [(str(number), members) for number, members in enumerate(node.value, 1)]
    groups = reader.mapping(node, what)
    for number, members in groups.items():
        if not isinstance(members.value, dict) and members.value != "":
            hint = f"Write {what} as a list, or number them: {what}: {{1: {{{number}: ...}}}}."
            reader.error(members, f"{number} stands directly under {what}.", hint)
    return [(number, members) for number, members in groups.items() if isinstance(members.value, dict)]


def read_rows(reader: Reader, name: str, group: str, node: Node, year: int = ALWAYS) -> list[Parameter]:
    """One row; or for a constant by category, a row for each category that it names, which is that row's group."""
    keys = reader.lowered(node.value) if isinstance(node.value, dict) else {}
    if "by" in keys and not name.startswith("$"):
        reader.error(
            keys["by"], f"Only a constant can go by category, which {name} is not.", "Define one, and use it here."
        )
    if "by" not in keys or "value" not in keys or group:
        return [read_parameter(reader, name, group, node, year)]
    rows = []
    for category in categories_in(node) or [OTHER]:
        gaps = gaps_in(node, category)
        if gaps and category != OTHER:
            reader.error(gaps[0], f"{name} has no value for {category} here.", f"Give one, or one for `{OTHER}`.")
        if not gaps and (own := value_for(node, category)):
            rows.append(read_parameter(reader, name, category, own, year))
    return rows


def read_parameter(reader: Reader, name: str, group: str, node: Node, year: int = ALWAYS) -> Parameter:
    """A dated row says its last value until it is put in a year. An indexed value with no date is of `year`."""
    name = name.removeprefix("#_") if name.startswith("#_#_") else name
    if not isinstance(node.value, dict):
        return Parameter(name, reader.text(node, name), group, node.position)
    node = Node({"value": node}, node.position) if is_dated(node) else node
    keys = reader.mapping(node, f"the parameter {name}", PARAMETER_KEYS, required=("value",))
    unit, source, description = (reader.text(keys.get(key), key) for key in PARAMETER_KEYS[1:4])
    history = read_history(reader, name, keys, source, year)
    value = history.values[-1].value if history else reader.text(keys.get("value"), "value")
    own_id, memberships = read_id(reader, keys.get("id")), read_memberships(reader, keys.get("extension"))
    precedence = reader.integer(keys.get("precedence"), "precedence")
    about = (
        own_id,
        description,
        unit,
        source,
        memberships,
        precedence,
        history,
        reader.name(keys.get("by"), "by").lower(),
    )
    return Parameter(name, value, group, node.position, *about)
