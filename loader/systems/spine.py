"""A spine's YAML -> policies, with its includes followed."""

import os
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from tbsql.errors import Problem, TbsqlError, did_you_mean
from tbsql.language.system import Function, Parameter, Policy
from tbsql.loader.systems.dated import SPAN_KEYS, read_span
from tbsql.loader.systems.functions import KINDS, read_function, read_id, read_memberships, read_switch
from tbsql.loader.yaml_files.nodes import Node, Reader

MAX_INCLUDE_DEPTH = 32
MAX_INCLUDES = 2_000

POLICY_KEYS = ("policy", "functions", "switch", "description", "id", "extension", *SPAN_KEYS)
REFERENCE_KEYS = ("reference", "switch", "description", "id", "extension", *SPAN_KEYS)


def read_spine(
    reader: Reader, node: Node | None, path: Path, kinds: Collection[str] | None = KINDS
) -> tuple[Policy, ...]:
    """Read the list `node`, which stands in the file `path`."""
    return tuple(read_policy(reader, entry, kinds) for entry in spine_entries(reader, node, path))


def spine_entries(reader: Reader, node: Node | None, path: Path) -> Iterator[Node]:
    return _Includes(reader).expand(reader.sequence(node, "spine"), (path,))


def read_policy(
    reader: Reader, node: Node, kinds: Collection[str] | None = KINDS, extra: Collection[str] = ()
) -> Policy:
    """Read a policy or a reference. The keys in `extra` are left to the caller."""
    is_reference = _has_key(node, "reference")
    known = REFERENCE_KEYS if is_reference else POLICY_KEYS
    keys = reader.mapping(node, f"a {known[0]}", (*known, *extra, "include"), required=known[:1])
    name = reader.name(keys.get(known[0]), known[0])
    with reader.inside(policy=name):
        functions = [read_function(reader, item, kinds) for item in reader.sequence(keys.get("functions"), "functions")]
        return Policy(
            name,
            tuple(function for function in functions if function),
            node.position,
            read_id(reader, keys.get("id")) or ("" if is_reference else f"@{name.lower()}"),
            read_switch(reader, keys.get("switch")),
            reader.text(keys.get("description"), "description"),
            is_reference,
            read_memberships(reader, keys.get("extension")),
            read_span(reader, keys),
        )


def check_spine(reader: Reader, policies: Sequence[Policy], extensions: Collection[str]) -> None:
    """Check what only the whole spine shows: names and ids given twice, and undeclared extensions."""
    _check_names(reader, policies)
    labelled: dict[str, Function | Parameter] = {}
    for policy in policies:
        with reader.inside(policy=policy.name):
            _check_extensions(reader, policy, extensions)
            for function in policy.functions:
                is_new = _check_id(reader, function, labelled)
                _check_extensions(reader, function, extensions)
                for parameter in function.parameters:
                    _check_extensions(reader, parameter, extensions)
                    if is_new:
                        _check_id(reader, parameter, labelled)


def beside(path: Path, name: str) -> Path:
    """The file that `name` means when it is written in the file `path`."""
    written = path.parent / name.replace("\\", "/")
    tidy = Path(os.path.normpath(written))
    return tidy if "\0" in name or os.path.realpath(tidy) == os.path.realpath(written) else written


def file_of(node: Node) -> Path:
    """Paths start from the file in which they are written, which may be one that a system extends."""
    return Path(node.position.file)


def in_files(reader: Reader, node: Node | None) -> Node | None:
    """What a key holds, or if that is a file's name, what the file holds."""
    if node is not None and isinstance(node.value, str) and node.value:
        return reader.load(beside(file_of(node), node.value), node.position)
    return node


def _has_key(node: Node, key: str) -> bool:
    return isinstance(node.value, dict) and key in map(str.lower, node.value)


def _check_names(reader: Reader, policies: Sequence[Policy]) -> None:
    seen: dict[str, Policy] = {}
    for policy in policies:
        if policy.is_reference or not policy.name or policy.switch == "n/a":
            continue
        if (first := seen.setdefault(policy.name.lower(), policy)) is not policy:
            message = f"A policy {policy.name} already stands at {first.position}."
            hint = f"To run that one again, write `reference: {policy.name}`; otherwise rename one."
            reader.problems.append(Problem("warning", message, policy.position, hint=hint))


def _check_id(reader: Reader, part: Function | Parameter, labelled: dict[str, Function | Parameter]) -> bool:
    if part.id and (first := labelled.setdefault(part.id, part)) is not part:
        reader.error(part.position, f"The id {part.id[1:]} is already used at {first.position}.")
        return False
    return True


def _check_extensions(reader: Reader, part: Policy | Function | Parameter, declared: Collection[str]) -> None:
    for member in part.extensions:
        if member.extension not in declared:
            hint = did_you_mean(member.extension, declared) or "Declare it under `extensions:` in the system file."
            reader.error(part.position, f"There is no extension {member.extension}.", hint)


class _Includes:
    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.count = 0

    def expand(self, entries: list[Node], chain: tuple[Path, ...]) -> Iterator[Node]:
        for entry in entries:
            if not _has_key(entry, "include"):
                yield entry
                continue
            keys = self.reader.mapping(entry, "an include", ("include",))
            for item in self.reader.one_or_many(keys["include"]):
                if name := self.reader.name(item, "include"):
                    path = beside(chain[-1], name)
                    yield from self.expand(self.entries_of(path, item, chain), (*chain, path))

    def entries_of(self, path: Path, named_at: Node, chain: tuple[Path, ...]) -> list[Node]:
        self.count += 1
        if self.count > MAX_INCLUDES:
            self.reader.error(named_at, f"The system has more than {MAX_INCLUDES:,} includes.")
            self.reader.finish()
        if len(chain) > MAX_INCLUDE_DEPTH:
            self.reader.error(named_at, f"Includes are nested more than {MAX_INCLUDE_DEPTH} deep.")
            self.reader.finish()
        try:
            root = self.reader.load(path, named_at.position)
        except TbsqlError as error:
            self.reader.problems += error.problems
            return []
        for start, earlier in enumerate(chain):
            if earlier.exists() and earlier.samefile(path):
                cycle = " -> ".join(map(str, (*chain[start:], path)))
                self.reader.error(named_at, f"These files include each other: {cycle}.")
                return []
        return (
            [root] if isinstance(root.value, dict) else self.reader.sequence(root, "the policies of an included file")
        )
