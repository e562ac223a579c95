"""A country or add-on file -> the policies of one of its systems.

The first system in the file is the skeleton. It gives names, groups and membership of extensions; the chosen
system gives switches and values; and the two are paired by their paths of `Order`.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from tbsql.errors import ModelError, Position, Problem
from tbsql.language.system import Function, Membership, Parameter, Policy, Switch
from tbsql.loader.euromod.cache import Parsed
from tbsql.loader.euromod.xml import Record, read_xml, text, word

_PART = ("ID", "Name", "Order", "Comment")
_MEMBERS = {f"Extension_{part}": f"{part}ID" for part in ("Policy", "Function", "Parameter")}
_TABLES = {
    "UpratingIndex": {"Reference", "YearValues"},
    "ExternalStatistic": {"Reference", "YearValues", "TableName"},
    "IndirectTax": {"NameITT", "CoicopCode", "CoicopVersion", "YearValues"},
}
_SHAPE = {
    "": {"Country", *_TABLES, *_MEMBERS},
    "Country": {"Name", "ShortName", "System"},
    "System": {*_PART, "Year", "CurrencyParam", "CurrencyOutput", "HeadDefInc", "Policy"},
    "Policy": {*_PART, "Switch", "ReferencePolID", "Function"},
    "Function": {*_PART, "Switch", "Parameter"},
    "Parameter": {*_PART, "Value", "Group"},
    **_TABLES,
    **{tag: {"ExtensionID", "BaseOff", key} for tag, key in _MEMBERS.items()},
}
_GUID_LENGTH = 36
_SWITCHES: dict[str, Switch] = {"on": "on", "off": "off", "switch": "off", "toggle": "off"}


class CountryFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._parsed = Parsed(path, _country)
        self.about: Record = self._parsed["about"]
        self.systems: list[Record] = self.about["System"]  # without their policies

    def find(self, name: str) -> int | None:
        return next((n for n, system in enumerate(self.systems) if word(system, "Name") == name.lower()), None)

    def spine(self, number: int, extensions: Mapping[str, str]) -> "Spine":
        """`extensions` gives the key of each extension's id."""
        memberships = {
            part: tuple(Membership(extensions.get(extension, extension), removes) for extension, removes in rows)
            for part, rows in self.about["members"].items()
        }
        return Spine(str(self.path), self._parsed["0"], self._parsed[str(number)], memberships)


def _country(path: Path) -> dict[str, Any]:
    root = read_xml(path, _SHAPE)
    country: Record = next(iter(root.get("Country", ())), {})
    if not country.get("System"):
        raise ModelError("This is not a EUROMOD country or add-on: it has no system.", Position(str(path)))
    spines = [{"Policy": system.pop("Policy", [])} for system in country["System"]]
    _point_at_skeleton(spines)
    skeleton = {word(part, "ID") for _, part in _walk(spines[0])}
    members: dict[str, list[tuple[str, bool]]] = {}
    for tag, key in _MEMBERS.items():
        for row in root.get(tag, ()):
            if word(row, key) in skeleton:
                members.setdefault(word(row, key), []).append(
                    (word(row, "ExtensionID"), word(row, "BaseOff") == "true")
                )
    about = country | {tag: root.get(tag, []) for tag in _TABLES} | {"members": members}
    return {"about": about} | {str(number): spine for number, spine in enumerate(spines)}


def _walk(record: Record, above: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Record]]:
    """Yield every part in document order, with its path of `Order`."""
    for tag in ("Policy", "Function", "Parameter"):
        for child in record.get(tag, ()):
            yield (path := (*above, child.get("Order", ""))), child
            yield from _walk(child, path)


def _point_at_skeleton(spines: list[Record]) -> None:
    """A value may give a part's id in any of the systems. Make it the id in the first."""
    parts = [pair for spine in spines for pair in _walk(spine)]
    skeleton = {path: word(part, "ID") for path, part in reversed(list(_walk(spines[0])))}
    paths = {word(part, "ID"): path for path, part in parts}
    for _, part in parts:
        if len(value := word(part, "Value")) == _GUID_LENGTH and value in paths:
            part["Value"] = skeleton.get(paths[value], value)


class Spine:
    def __init__(
        self, file: str, skeleton: Record, chosen: Record, memberships: Mapping[str, tuple[Membership, ...]]
    ) -> None:
        self._file, self._memberships = file, memberships
        self.warnings: list[Problem] = []
        self.aliases: dict[str, str] = {}  # the skeleton's ids -> the chosen system's
        pairs = self._pairs(skeleton, chosen, "Policy")
        own = {word(bone, "ID"): self._policy(bone, flesh) for bone, flesh in pairs}
        self.policies = tuple(self._referring(own[word(bone, "ID")], bone, own) for bone, _ in pairs)
        written = {word(part, "ID"): place for place, (_, part) in enumerate(_walk(chosen))}
        self.document_order = {own_id: written.get(own_id, len(written)) for own_id in self.aliases.values()}

    def _pairs(self, skeleton: Record, chosen: Record, tag: str) -> list[tuple[Record, Record]]:
        """What the chosen system lacks is n/a there, and still has its rank."""
        bones = self._by_order(skeleton, tag)
        flesh = bones if chosen is skeleton else self._by_order(chosen, tag)
        for order in sorted(flesh.keys() - bones.keys()):
            self._drop(flesh[order], tag, "the file's first system has nothing of its Order")
        pairs = [(bones[order], flesh.get(order) or _absent(bones[order])) for order in sorted(bones)]
        for bone, other in pairs:
            bone.setdefault("ID", f"line-{bone['line']}")
            self.aliases[word(bone, "ID")] = word(other, "ID") or word(bone, "ID")
        return pairs

    def _by_order(self, parent: Record, tag: str) -> dict[int, Record]:
        found: dict[int, Record] = {}
        for child in parent.get(tag, ()):
            try:
                order = int(child.get("Order", ""))
            except ValueError:
                message = f"The {tag.lower()} {text(child, 'Name')} has no whole number for its Order."
                raise ModelError(message, self._position(child)) from None
            if found.setdefault(order, child) is not child:
                self._drop(child, tag, "an earlier one has the same Order")
        return found

    def _drop(self, record: Record, tag: str, reason: str) -> None:
        message = f"The {tag.lower()} {text(record, 'Name')} is left out, as EUROMOD leaves it out: {reason}."
        self.warnings.append(Problem("warning", message, self._position(record)))

    def _position(self, record: Record) -> Position:
        return Position(self._file, record["line"])

    def _common(self, bone: Record, flesh: Record) -> dict[str, Any]:
        bone_id = word(bone, "ID")
        return {
            "position": self._position(flesh),
            "id": self.aliases[bone_id],
            "description": text(flesh, "Comment") or text(bone, "Comment"),
            "extensions": self._memberships.get(bone_id, ()),
        }

    def _policy(self, bone: Record, flesh: Record) -> Policy:
        functions = tuple(self._function(*pair) for pair in self._pairs(bone, flesh, "Function"))
        return Policy(text(bone, "Name"), functions, switch=_switch(flesh), **self._common(bone, flesh))

    def _function(self, bone: Record, flesh: Record) -> Function:
        parameters = tuple(self._parameter(*pair) for pair in self._pairs(bone, flesh, "Parameter"))
        return Function(text(bone, "Name"), parameters, switch=_switch(flesh), **self._common(bone, flesh))

    def _parameter(self, bone: Record, flesh: Record) -> Parameter:
        value = "n/a" if flesh.get("Value") == "" else text(flesh, "Value")
        group = text(bone, "Group")
        return Parameter(text(bone, "Name"), value, group.lstrip("0") or group[:1], **self._common(bone, flesh))

    def _referring(self, policy: Policy, bone: Record, policies: Mapping[str, Policy]) -> Policy:
        if not word(bone, "ReferencePolID"):
            return policy
        target = policies.get(word(bone, "ReferencePolID"))
        if target is None or not target.name:
            if policy.switch == "on":
                raise ModelError("This reference names no policy of the file.", policy.position)
            return replace(policy, name="missing", functions=(), switch="n/a")
        if target is next(other for other in policies.values() if other.name.lower() == target.name.lower()):
            return replace(policy, name=target.name, functions=(), is_reference=True)
        return replace(policy, name=target.name, functions=target.functions)  # its name alone would find another


def _absent(bone: Record) -> Record:
    return {"line": bone["line"], "Value": "n/a"}


def _switch(record: Record) -> Switch:
    return _SWITCHES.get(word(record, "Switch"), "n/a")
