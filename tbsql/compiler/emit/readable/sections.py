"""Sorts values into sections, in the order of the spine: one for each policy, and one for each unit that is formed."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import groupby

from tbsql.compiler.ir.values import Kind, Value


def by_policy(
    values: Sequence[Value], is_unit: Callable[[str], bool], floats: Callable[[Value], bool]
) -> tuple[dict[Value, int], dict[int, str]]:
    """Each value's section, and each section's policy or unit. A value that `floats` goes to its first reader."""
    ordered = sorted(values, key=lambda value: value.origin.part)
    section: dict[Value, int] = {}
    owners: dict[int, str] = {}
    for number, (policy, own) in enumerate(groupby(ordered, lambda value: value.origin.policy)):
        section |= dict.fromkeys(own, number)
        owners[number] = policy
    readers: dict[Value, list[Value]] = defaultdict(list)
    for value in reversed(values):
        if value.kind is Kind.ROW and readers[value] and floats(value):
            section[value] = min(section[reader] for reader in readers[value])
        for arg in value.args:
            readers[arg].append(value)
    _reunite(section, owners, readers, is_unit)
    return section, owners


def _reunite(
    section: dict[Value, int], owners: dict[int, str], readers: dict[Value, list[Value]], is_unit: Callable[[str], bool]
) -> None:
    """A unit is formed where it is first used, in mid-policy. It goes before the policy if it needs nothing from it."""
    members: dict[int, list[Value]] = defaultdict(list)
    for value, number in section.items():
        members[number].append(value)
    for number, policy in owners.items():
        rest = next((later for later in range(number + 1, len(owners)) if not is_unit(owners[later])), None)
        if rest is None or owners[rest] != policy:
            continue
        if not any(number < section[reader] < rest for value in members[number] for reader in readers[value]):
            section |= dict.fromkeys(members[number], rest)
            members[rest] += members.pop(number)
