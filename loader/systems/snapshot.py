"""A whole System as one text, which a run stores and which reads back exactly.

The text is in JSON's syntax, which is also YAML, and is many times quicker to write and read.
"""

import json
from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from types import UnionType
from typing import Any, get_args, get_origin, get_type_hints

from tbsql.errors import ModelError
from tbsql.language.system import System

VERSION = 1
_OPENING = '{"tbsql_snapshot": '


def dump_system(system: System) -> str:
    text = json.dumps({"tbsql_snapshot": VERSION, "system": system}, default=_as_mapping)
    # A quote inside a string is escaped, so these match only where a part starts.
    return text.replace('{"kind": ', '\n {"kind": ').replace('{"name": ', '\n  {"name": ') + "\n"


def parse_system(text: str) -> System:
    try:
        snapshot = json.loads(text)
        if snapshot["tbsql_snapshot"] > VERSION:
            raise ModelError("This system was stored by a newer tbsql. Upgrade tbsql to read it.")
        system: System = _builder(System)(snapshot["system"])
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        raise ModelError(f"This is not a system as tbsql stores it: {error}.") from None
    return system


def is_snapshot(text: str) -> bool:
    return text.startswith(_OPENING)


def _as_mapping(value: Any) -> dict[Any, Any]:
    if isinstance(value, Mapping):
        return dict(value)
    defaults = _defaults(value.__class__)
    return {name: held for name, default in defaults if (held := getattr(value, name)) != default}


@cache
def _defaults(kind: Any) -> tuple[tuple[str, Any], ...]:
    return tuple(
        (one.name, one.default if one.default_factory is MISSING else one.default_factory()) for one in fields(kind)
    )


@cache
def _builder(kind: Any) -> Callable[[Any], Any]:
    """Return the function that makes a `kind` from its JSON."""
    if isinstance(kind, type) and is_dataclass(kind):
        parts = {name: _builder(hint) for name, hint in get_type_hints(kind).items()}
        return lambda held: kind(**{name: parts[name](value) for name, value in held.items()})
    if get_origin(kind) is UnionType:  # something or None, and None is never written
        return _builder(get_args(kind)[0])
    if get_origin(kind) is tuple:
        item = _builder(get_args(kind)[0])
        return lambda held: tuple(map(item, held))
    if get_origin(kind) is Mapping:
        key, value = map(_builder, get_args(kind))
        return lambda held: {key(name): value(one) for name, one in held.items()}
    return kind if kind in (str, int, float, bool) else lambda held: held
