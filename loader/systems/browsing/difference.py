"""Compare two systems, parameter by parameter. Case, spaces, comments and ids make no difference."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple, TypeVar

from tbsql.language.formulas import squeeze
from tbsql.language.spine import is_kind, name_of, present
from tbsql.language.system import Function, Parameter, Policy, System, Table
from tbsql.loader.systems.browsing.outline import title
from tbsql.loader.systems.writing.tidy import tidy

Part = TypeVar("Part")

_ORDER_MATTERS = ("DefVar", "InitVars", "SetDefault", "DefOutput", "DefIl")


class Difference(NamedTuple):
    change: str  # added, removed, changed or moved
    policy: str
    function: str
    parameter: str
    a: str
    b: str


def differences(a: System, b: System) -> Iterator[Difference]:
    facts = _facts(a), _facts(b)
    for name in facts[0] | facts[1]:
        yield from _compared("", "", name, facts[0].get(name, ""), facts[1].get(name, ""))
    yield from _changed_tables(a.tables, b.tables)
    yield from _spines(tidy(a).policies, tidy(b).policies)


def _facts(system: System) -> dict[str, str]:
    """All that bears on results and stands outside the spine, but for tables."""
    facts: dict[str, object] = {
        name: getattr(system, name)
        for name in ("year", "currency", "output_currency", "exchange_rate", "head_income", "draws")
    }
    facts |= {f"extension {key}": one.switch for key, one in system.extensions.items() if one.switch != "n/a"}
    facts |= {f"index {name} {year}": v for name, series in system.indices.items() for year, v in series.items()}
    facts |= {
        f"variable {key}": "monetary" if one.monetary else "not monetary" for key, one in system.variables.items()
    }
    for key, dataset in system.datasets.items():
        names = ("income_year", "currency", "use_common_default", "read_x_variables")
        facts |= {f"data set {key} {name}": getattr(dataset, name) or None for name in names}
    return {name: str(value).removesuffix(".0") for name, value in facts.items() if value is not None}


def _changed_tables(a: Mapping[str, Table], b: Mapping[str, Table]) -> Iterator[Difference]:
    for name in {**a, **b}:
        if len({(side[name].columns, repr(side[name].rows)) if name in side else None for side in (a, b)}) > 1:
            old, new = (
                f"{len(side[name].rows)} rows from {side[name].source}" if name in side else "" for side in (a, b)
            )
            yield Difference(_change(old, new), "", "", f"table {name}", old, new)


def _spines(a: Sequence[Policy], b: Sequence[Policy]) -> Iterator[Difference]:
    old, new = (_numbered(side, lambda one: (one.name.lower(), one.is_reference)) for side in (a, b))
    moved = _moved(list(old), list(new))
    for key in new | old:
        before, after = old.get(key), new.get(key)
        policy = after or old[key]
        name = f"{policy.name} (reference)" if policy.is_reference else policy.name
        yield from _compared(name, "", "switch", before.switch if before else "", after.switch if after else "")
        if key in moved:
            yield Difference("moved", name, "", "place", _place(old, key), _place(new, key))
        ranks = {id(one): rank for side in (before, after) if side for rank, one in enumerate(side.functions, 1)}
        for pair in _aligned(_existing(before), _existing(after), (_content, _identity, _kind)):
            function = next(one for one in reversed(pair) if one)
            yield from _functions(name, f"#{ranks[id(function)]} {title(function)}", *pair)


def _functions(policy: str, name: str, a: Function | None, b: Function | None) -> Iterator[Difference]:
    yield from _compared(policy, name, "switch", a.switch if a else "", b.switch if b else "")
    old, new = _rows(a), _rows(b)
    for key in new | old:
        for pair in _aligned(old.get(key, []), new.get(key, []), (lambda row: squeeze(row.value), name_of)):
            row = next(one for one in reversed(pair) if one)
            label = f"{row.name} [{row.group}]" if key[1] else row.name
            yield from _compared(policy, name, label, *(one.value if one else "" for one in pair))
    if a and is_kind(a, *_ORDER_MATTERS):
        for key in _moved(list(old), list(new)):
            yield Difference("moved", policy, name, new[key][0].name, _place(old, key), _place(new, key))


def _rows(function: Function | None) -> dict[tuple[str, str], list[Parameter]]:
    """A constant or variable that has a group to itself is known by its name, however groups are numbered."""
    rows = present(function) if function else []
    sizes = Counter(row.group for row in rows)
    is_definition = function is not None and is_kind(function, "DefConst", "DefVar")
    found = defaultdict(list)
    for row in rows:
        is_alone = is_definition and sizes[row.group] == 1 and not row.name.startswith("#")
        found[name_of(row), "" if is_alone else row.group].append(row)
    return dict(found)


def _aligned(
    a: Sequence[Part], b: Sequence[Part], likenesses: Sequence[Callable[[Part], Hashable]]
) -> Iterator[tuple[Part | None, Part | None]]:
    """Pair in order by the first likeness, and what lies between those pairs by the next."""
    if not (a and b and likenesses):
        yield from ((one, None) for one in a)
        yield from ((None, one) for one in b)
        return
    old, new = ([likenesses[0](one) for one in side] for side in (a, b))
    for tag, i, j, m, n in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        yield from zip(a[i:j], b[m:n], strict=True) if tag == "equal" else _aligned(a[i:j], b[m:n], likenesses[1:])


def _existing(policy: Policy | None) -> list[Function]:
    return [one for one in policy.functions if one.switch != "n/a" and present(one)] if policy else []


def _content(function: Function) -> Hashable:
    return _kind(function), frozenset((name_of(row), row.group, squeeze(row.value)) for row in present(function))


def _identity(function: Function) -> Hashable:
    return title(function).lower()


def _kind(function: Function) -> Hashable:
    return function.kind.lower()


def _numbered(
    parts: Iterable[Policy], key: Callable[[Policy], tuple[str, bool]]
) -> dict[tuple[str, bool, int], Policy]:
    """A key that recurs is told apart by its count."""
    seen: Counter[tuple[str, bool]] = Counter()
    found = {}
    for part in parts:
        seen[key(part)] += 1
        found[(*key(part), seen[key(part)])] = part
    return found


def _moved(a: Sequence[Part], b: Sequence[Part]) -> list[Part]:
    common = set(a) & set(b)
    a, b = ([key for key in side if key in common] for side in (a, b))
    blocks = SequenceMatcher(None, a, b, autojunk=False).get_matching_blocks()
    stayed = {key for start, _, size in blocks for key in a[start : start + size]}
    return [key for key in b if key not in stayed]


def _place(parts: Iterable[tuple[object, ...]], key: tuple[object, ...]) -> str:
    keys = list(parts)
    return f"after {keys[place - 1][0]}" if (place := keys.index(key)) else "first"


def _compared(policy: str, function: str, parameter: str, a: str, b: str) -> Iterator[Difference]:
    if squeeze(a) != squeeze(b):
        yield Difference(_change(a, b), policy, function, parameter, a, b)


def _change(a: str, b: str) -> str:
    return "changed" if a and b else "added" if b else "removed"
