"""The names and comments of a script: its tables, their parts and their columns."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import count
from pathlib import PurePath

from tbsql.compiler.emit.naming import Naming
from tbsql.compiler.emit.readable import sections, spelling
from tbsql.compiler.emit.readable.meanings import Glossary, slug
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import Kind, Value, current_graph, references
from tbsql.compiler.schedule.stages import Sections
from tbsql.errors import Position
from tbsql.sql import quote

_SMALL = 7  # words: an expression with no name and no more than these is written out wherever it is used
_PARTS = {Kind.PAIR: "with_{}", Kind.RECURRENCE: "after_all_rounds", Kind.LOOKUP: "with_{}", Kind.ROW: "with_{}"}


class ReadableNaming(Naming):
    """`keywords` are SQL's. `taken` are the other words that no table or column may be called."""

    readable = True

    def __init__(self, glossary: Glossary, taken: set[str], keywords: Collection[str], one_query: bool) -> None:
        super().__init__({*taken, *keywords}, one_query)
        self.glossary, self.keywords = glossary, keywords
        self.local: set[str] = set()  # within one statement
        self.others: dict[str, str] = {}
        self.titles: dict[str, str] = {}
        self.owners: dict[Value, str] = {}  # the policy or unit whose table computes each value

    def sections(self, values: Sequence[Value], by_step: bool) -> Sections:
        """Give the values their tables, and then their names, in order."""
        glossary = self.glossary
        glossary.name_lines(set(values))
        self.spelt_out = self._small()
        if by_step:
            section = {value: value.origin.part for value in values}
            self.owners = {value: value.origin.policy for value in values}
        else:
            section, owners = sections.by_policy(values, glossary.units.__contains__, self._floats)
            self.owners = {value: owners[section[value]] for value in values}
        self._name_variables(values)
        for value in values:
            if value.rows >= 0 and value not in self.spelt_out and glossary.has_name(value):
                self(value)
        return Sections(section, self.spelt_out)

    def _floats(self, value: Value) -> bool:
        glossary = self.glossary
        is_of_unit = value.origin.policy in glossary.units and glossary.has_name(value)
        return not (value in glossary.finals or value in glossary.versions or is_of_unit)

    def _small(self) -> set[Value]:
        values, sizes = current_graph().values, dict[Value, int]()
        columns = {value.group for value in values if value.kind is Kind.AGGREGATE}
        columns |= {arg for value in values if value.kind not in (Kind.ROW, Kind.AGGREGATE) for arg in value.args}
        for value in values:
            if value.kind is Kind.ROW and value not in columns and not self._is_told(value):
                size = len(value.sql.split()) + sum(sizes.get(arg, 1) - 1 for arg in references(value.sql))
                if size <= _SMALL and not re.search("CASE|,", value.sql):
                    sizes[value] = size
        return set(sizes)

    def _is_told(self, value: Value) -> bool:
        return self.glossary.has_name(value) or current_graph().names.get(value) == "sel_s"

    def _name_variables(self, values: Sequence[Value]) -> None:
        """A variable's plain name is kept for its final value, and a list's for its last."""
        glossary, steps = self.glossary, Counter[str]()
        held = {value: name for value in values if value.rows >= 0 and (name := glossary.holder(value))}
        last = {name: value for value, name in held.items() if glossary.lists.get(value) == name}
        last |= {name: value for value, name in glossary.finals.items()}
        changed = {*glossary.versions.values(), *last}
        self.taken |= glossary.columns - changed
        for value in current_graph().values:
            if value.kind is Kind.INPUT and value.group not in (None, "pos", "hh"):
                name = value.group
                self.names[value] = self.fresh(f"{name}_in_data") if name in changed else self.column(name)
        for value, name in held.items():
            if value.kind is not Kind.INPUT:
                steps[name] += 1
                final = f"{name}_final" if name in self.taken else name
                self.names[value] = self.fresh(final if last.get(name) is value else f"{name}_step_{steps[name]}")
        self.taken |= changed

    def fresh(self, hint: str, local: bool = False) -> str:
        stem = slug(hint)
        stem = stem if stem[:1].isalpha() else f"n_{stem}"
        candidates = (stem if number == 1 else f"{stem}_{number}" for number in count(1))
        name = next(name for name in candidates if name not in self.taken and name not in self.local)
        (self.local if local else self.taken).add(name)
        return name

    def name(self, value: Value) -> str:
        return self.fresh(self.glossary.meaning(value), local=bool(value.scopes))

    def column(self, name: str) -> str:
        return name if re.fullmatch(r"[a-z_][a-z0-9_]*", name) and name not in self.keywords else quote(name)

    def other(self, name: str) -> str:
        if name not in self.others:
            self.others[name] = self.fresh(f"other_{name}")
        return self.others[name]

    def table(self, hint: str, values: Sequence[Value] = ()) -> str:
        if not values:
            return self.fresh(hint)
        title = self.glossary.title(self.owner(values))
        if title not in self.titles:
            self.titles[title] = f"{title}_rules" if title in self.taken else title  # by a column or a constant
        title = self.titles[title]
        return self.fresh(title if hint == "stage" else f"{title}_{hint}")

    def begin(self) -> None:
        self.local = set()
        self.names = {value: name for value, name in self.names.items() if not value.scopes}

    def part(self, hint: str, values: Sequence[Value] = ()) -> str:
        if values and values[0].kind is Kind.AGGREGATE:
            unit = self.glossary.meaning(values[0].group)
            hint = f"with_{'household' if unit == 'hh' else unit.removesuffix('_id')}_totals"
        elif values:
            hint = _PARTS[values[0].kind].format(self(values[-1]))
        return self.fresh(hint, local=True)

    def owner(self, values: Sequence[Value]) -> str:
        return self.owners[next((value for value in reversed(values) if value not in self.spelt_out), values[-1])]

    def policies(self, values: Sequence[Value]) -> Mapping[str, float]:
        return {self.owner(values).lower(): 1.0} if values and not self.spelt_out.issuperset(values) else {}

    def heading(self, values: Sequence[Value]) -> str:
        owner = self.owner(values).lower()
        if step := self.glossary.units.get(owner):
            about = step.function.description or "Who belongs to which unit"
            return f"{about}\nUnit {owner}{_place(step.function.position)}"
        policy = self.glossary.policies.get(owner)
        if policy is None:
            return "The data, in the system's currency and period"
        return f"{policy.description}\nPolicy {owner}{_place(policy.position)}".strip()

    def note(self, value: Value) -> str:
        step = self.glossary.step(value)
        if value in self.glossary.lists and value not in self.glossary.versions:
            return "Income lists"
        if step is None or value.origin.policy in self.glossary.units or self.owners.get(value) != value.origin.policy:
            return ""
        source = f"{step.signature.name}{_place(step.function.position)}"
        if step.kind == "uprate" and (factor := _factor(step, self.glossary.holder(value))):
            source += f": by {factor}"
        return f"{step.function.description} ({source})" if step.function.description else source

    def is_shown(self, value: Value) -> bool:
        return self._is_told(value)

    def scalar(self, value: Value) -> str:
        text = super().scalar(value)
        return text if value.number is None else spelling.number(text, macros=not self.one_query)

    def is_short(self, value: Value, sql: str) -> bool:
        is_of_schedule = current_graph().names.get(value, "").startswith("band_")
        return super().is_short(value, sql) and (self.one_query or not is_of_schedule)

    def spell(self, sql: str, text_of: Callable[[Value], str]) -> str:
        return spelling.spell(sql, text_of, self.other, macros=not self.one_query)


def _factor(uprate: Step, variable: str | None) -> str:
    """What a variable is uprated by, since the SQL has only the number."""
    own = [one.value for one in uprate.parameters if one.name == variable]
    has_default = variable and not (uprate.all("regexp_def") or uprate.all("aggvar_name"))
    return " or ".join(own) or (uprate.text("def_factor") if has_default else "")


def _place(position: Position) -> str:
    return f", {PurePath(position.file).name}:{position.line}" if position.line else ""
