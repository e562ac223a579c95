"""The variables, constants and income lists of a system, and where each is used."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from tbsql.compiler.static_check import Place, Survey
from tbsql.errors import ModelError, did_you_mean
from tbsql.language.patterns import matches
from tbsql.language.system import System
from tbsql.language.variables import is_simulated
from tbsql.loader.systems.browsing import outline

VARIABLE_COLUMNS = ("name", "kind", "monetary", "label", "written_by", "read_by", "lists")
USE_COLUMNS = ("name", "role", "policy", "function", "position")


def variable_rows(system: System, found: Survey, patterns: Sequence[str]) -> Iterator[tuple[object, ...]]:
    labels = outline.labels(system)
    for name in matching(patterns, _in_use(found), "variable in use"):
        yield (
            name,
            _kind(name, found),
            found.monetary.get(name, False),
            labels.get(name, ""),
            _policies(found.writes.get(name, ())),
            _policies(found.reads.get(name, ())),
            " ".join(one for one, factors in found.lists.items() if factors.get(name)),
        )


def use_rows(found: Survey, patterns: Sequence[str]) -> Iterator[tuple[str, ...]]:
    for name in matching(patterns, _in_use(found), "variable in use"):
        for role, places in (("writes", found.writes), ("reads", found.reads)):
            yield from ((name, role, one.policy, one.function, str(one.position)) for one in places.get(name, ()))


def matching(patterns: Sequence[str], known: Collection[str], what: str) -> list[str]:
    for pattern in patterns:
        if not any(matches(pattern, name) for name in known):
            raise ModelError(f"{pattern} is no {what}.", hint=did_you_mean(pattern, known))
    return list(dict.fromkeys(name for pattern in patterns or ["*"] for name in known if matches(pattern, name)))


def _in_use(found: Survey) -> list[str]:
    listed = (variable for factors in found.lists.values() for variable in factors)
    names = {*found.inputs, *found.reads, *found.writes, *listed} - set(found.lists)
    return sorted(names, key=lambda name: (_kind(name, found) == "constant", name))


def _kind(name: str, found: Survey) -> str:
    if name in found.inputs:
        return "input"
    definers = {place.function for place in found.writes.get(name, ())}
    if name in found.constants or name.startswith("$") or "DefConst" in definers:
        return "constant"
    return "simulated" if is_simulated(name) else "intermediate"


def _policies(places: Iterable[Place]) -> str:
    return " ".join(dict.fromkeys(place.policy for place in places))
