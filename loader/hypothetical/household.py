"""A household from a few lines of YAML, and households as a data set."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tbsql.errors import Position, did_you_mean
from tbsql.language.microdata import Microdata
from tbsql.language.variables import IDS, LINKS, is_simulated
from tbsql.loader.hypothetical.arithmetic import read_amount
from tbsql.loader.microdata import open_microdata
from tbsql.loader.yaml_files.nodes import Node, Reader

RELATIVES = ("partner", "mother", "father")
_IDS_PER_HOUSEHOLD = 100


@dataclass(frozen=True)
class Member:
    name: str
    inputs: Mapping[str, float]
    relatives: Mapping[str, str]  # partner, mother, father -> that member's name
    positions: Mapping[str, Position]  # where each key was written
    idperson: int | None = None


Household = tuple[Member, ...]
Categories = Mapping[str, Mapping[str, float]]
Written = dict[str, dict[str, Node]]  # each member's keys, by the member's name


def with_codes(reader: Reader, node: Node, categories: Categories, variable: str = "") -> Node:
    """Put codes for the names of categories, as in `filing_status: joint`, wherever a variable is given a value."""
    if isinstance(node.value, list):
        return replace(node, value=[with_codes(reader, item, categories, variable) for item in node.value])
    if isinstance(node.value, dict):
        varied = reader.text(node.value.get("variable"), "variable")  # of an axis
        keys = {key: (varied if key == "values" else key).lower() for key in node.value}
        return replace(node, value={key: with_codes(reader, node.value[key], categories, keys[key]) for key in keys})
    codes = {name.lower(): code for name, code in categories.get(variable, {}).items()}
    if codes and node.value[:1].isalpha():
        if node.value.lower() not in codes:
            hint = did_you_mean(node.value, codes) or f"It has: {', '.join(codes)}."
            reader.error(node, f"{variable} has no category {node.value}.", hint)
        return replace(node, value=repr(codes.get(node.value.lower(), 0.0)))
    return node


def written_members(reader: Reader, node: Node) -> Written:
    """`node` is one person, a list of persons, or persons by name."""
    if isinstance(node.value, list):
        persons = {str(number): item for number, item in enumerate(node.value, 1)}
    elif isinstance(node.value, dict) and any(isinstance(item.value, dict) for item in node.value.values()):
        persons = reader.lowered(node.value)
    else:
        persons = {"1": node}
    return {name: reader.lowered(reader.mapping(person, f"the person {name}")) for name, person in persons.items()}


def read_household(reader: Reader, written: Written, everyone: Mapping[str, Node], where: Node) -> Household:
    if not 0 < len(written) < _IDS_PER_HOUSEHOLD:
        reader.error(where, f"A household has from 1 to {_IDS_PER_HOUSEHOLD - 1} members, not {len(written)}.")
    members = {name: _member(reader, name, {**everyone, **keys}, written) for name, keys in written.items()}
    for member in members.values():
        if "dag" not in member.inputs:
            reader.error(where, f"The person {member.name} has no age.", "Give it as dag.")
    given = [member.idperson for member in members.values() if member.idperson]
    if given and len(set(given)) < len(members):
        reader.error(where, "Give each member a different idperson, or give none.")
    for name in members:
        _pair(reader, members, name)
    return tuple(members.values())


def _member(reader: Reader, name: str, keys: Mapping[str, Node], names: Collection[str]) -> Member:
    inputs, relatives, idperson = {}, {}, None
    for key, node in keys.items():
        if key in RELATIVES:
            relative = reader.name(node, key).lower()
            if relative in names and relative != name:
                relatives[key] = relative
            else:
                hint = did_you_mean(relative, set(names) - {name}) or f"The members are: {', '.join(names)}."
                reader.error(node, f"The {key} of {name} is {relative}, who is no other member.", hint)
        elif key == "idperson":
            idperson = reader.integer(node, key)
        elif key in IDS:
            reader.error(node, f"{key} is filled in for you.", "Name relatives with partner, mother and father.")
        elif is_simulated(key):
            reader.error(node, f"{key} is simulated, so it cannot be an input.")
        else:
            inputs[key] = read_amount(reader, node, key)
    return Member(name, inputs, relatives, {key: node.position for key, node in keys.items()}, idperson)


def _pair(reader: Reader, members: dict[str, Member], name: str) -> None:
    """Link a person's partner back to them."""
    if "partner" in members[name].relatives:
        other = members[members[name].relatives["partner"]]
        if (taken := other.relatives.get("partner", name)) != name:
            message = f"The partner of {name} is {other.name}, whose partner is {taken}."
            reader.error(members[name].positions["partner"], message)
        else:
            members[other.name] = replace(other, relatives={**other.relatives, "partner": name})


def ids_of(household: Household, idhh: int) -> dict[str, int]:
    return {
        member.name: member.idperson or _IDS_PER_HOUSEHOLD * idhh + place for place, member in enumerate(household, 1)
    }


def as_microdata(households: Sequence[Household], zeros: Collection[str] = ()) -> Microdata:
    """Number the households from 1. The columns in `zeros` are there even if nobody has a value for them."""

    rows = [row for idhh, household in enumerate(households, 1) for row in _rows(household, idhh)]
    columns = dict.fromkeys([*(name for row in rows for name in row), *sorted(zeros)])
    return open_microdata({name: [row.get(name, 0 if name in IDS else 0.0) for row in rows] for name in columns})


def ids_alone(households: Sequence[Household]) -> dict[str, list[float]]:
    """The columns of ids that the households would have, were each the only one."""
    rows = [row for household in households for row in _rows(household, 1)]
    return {name: [row[name] for row in rows] for name in ("idhh", "idperson", *LINKS)}


def _rows(household: Household, idhh: int) -> Iterator[dict[str, float]]:
    ids = ids_of(household, idhh)
    for member in household:
        links = {f"id{kind}": ids.get(member.relatives.get(kind, ""), 0) for kind in RELATIVES}
        yield {"idhh": idhh, "idperson": ids[member.name], **links, "dwt": 1.0, **member.inputs}
