"""Income lists: weighted sums of variables, constants and other lists."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from tbsql.compiler.ir.steps import Step
from tbsql.errors import ModelError
from tbsql.language.system import Parameter

MAX_NESTING = 100


@dataclass
class IncomeList:
    factors: dict[str, float]
    step: Step

    def entry(self, name: str) -> Parameter | None:
        return self.step.get(name)


class Lists(dict[str, IncomeList]):
    """By order of definition."""

    def define(self, name: str, factors: dict[str, float], step: Step) -> None:
        self[name] = IncomeList(factors, step)

    @staticmethod
    def sign(entry: Parameter) -> float | None:
        return {"+": 1.0, "-": -1.0}.get(entry.value)

    def flattened(self, name: str) -> dict[str, float]:
        """Each variable or constant that the list reaches, with its net factor."""
        flat: dict[str, dict[str, float]] = {}
        for inner in self.nested(name):
            net = flat[inner] = {}
            for entry, factor in self[inner].factors.items():
                for variable, own in flat.get(entry, {entry: 1.0}).items():
                    net[variable] = net.get(variable, 0.0) + factor * own
        return flat[name]

    def nested(self, name: str) -> list[str]:
        """The lists that this one reaches, each after those that it holds, and itself last."""
        found: dict[str, None] = {}
        self._visit((name,), found)
        return list(found)

    def _visit(self, path: tuple[str, ...], found: dict[str, None]) -> None:
        holder = self[path[-1]]
        for entry in holder.factors:
            if entry in path:
                cycle = " -> ".join((*path[path.index(entry) :], entry))
                raise holder.step.error(f"The list {entry} contains itself: {cycle}.", holder.entry(entry))
            if len(path) > MAX_NESTING:
                raise holder.step.error(f"Lists are nested deeper than the limit of {MAX_NESTING}.")
            if entry in self and entry not in found:
                self._visit((*path, entry), found)
        found[path[-1]] = None

    def check_cycles(self) -> None:
        found: dict[str, None] = {}
        for name in self:
            self._visit((name,), found)

    def double_paths(self, name: str) -> Iterator[tuple[str, list[str], bool]]:
        """Each item that two entries of this list lead to: its two paths, and whether they have one sign."""
        first: dict[str, tuple[str, float]] = {}
        for entry, factor in self[name].factors.items():
            for item, own in (self.flattened(entry) if entry in self else {entry: 1.0}).items():
                other, weight = first.setdefault(item, (entry, factor * own))
                if other != entry and weight * factor * own:
                    paths = [" -> ".join((name, *self._path(start, item))) for start in (other, entry)]
                    yield item, paths, weight * factor * own > 0

    def _path(self, start: str, item: str) -> list[str]:
        if start == item:
            return [item]
        entries = self[start].factors
        onward = next(one for one in entries if one == item or (one in self and item in self.flattened(one)))
        return [start, *self._path(onward, item)]


def regular_expression(step: Step, parameter: Parameter) -> Callable[[str], object]:
    """As EUROMOD reads it: anchored without brackets, with `$` a plain dollar."""
    try:
        return re.compile("^" + re.sub(r"\\?\$", r"\\$", parameter.value) + "$").search
    except (re.error, OverflowError, RecursionError) as error:
        raise ModelError(
            step.problem("error", f"{parameter.value} is no regular expression: {error}.", parameter)
        ) from None
