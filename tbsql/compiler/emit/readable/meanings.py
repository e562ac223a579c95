"""What a value means, in a few words: from the variable, list, query, unit or parameter behind it."""

import re
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import REFERENCE, Kind, Origin, Value, current_graph, references
from tbsql.language.query_names import QUERY_NAMES
from tbsql.language.system import Policy

_SPELT_OUT = {
    "depchild": "dependent_child",
    "dep_child": "dependent_child",
    "depparent": "dependent_parent",
    "deprelative": "dependent_relative",
    "loneparent": "lone_parent",
    "own": "own_",
    "loose": "loose_",
}
_ABBREVIATION = re.compile(r"(?<![a-z])(?:own|loose)(?=dep|child)|dep_?child|depparent|deprelative|loneparent")
_AGGREGATES = {"sum": "", "count": "count", "bool_or": "any", "bool_and": "all", "max": "highest", "min": "lowest"}
# What the compiler calls the parts of any function. Alone, they would not say of which.
_GENERIC = re.compile("components|taxable|unrounded|whole_steps|fraction|looked_up|no_row|rand|share|band.*")
_UNTELLING = ("", "of_head", "sel_s")
_SMALL_WORDS = r"\b(?:with|on|for|by|before|after|that|which|as|at|from|in|to|of|and)\b"
_LONGEST = 60
_QUERIES = {name.lower(): re.sub("(?<=.)(?=[A-Z])", "_", name).lower() for name in QUERY_NAMES.values()}
_QUERIES["isntomchild"] = "is_nth_child"


@dataclass
class Glossary:
    """What lowering knows about a system's values."""

    policies: Mapping[str, Policy]
    units: Mapping[str, Step]  # the DefTu of each
    suffixes: tuple[str, ...]  # as EUROMOD ends the names of policies and units, such as _pt
    columns: frozenset[str]  # of the data
    steps: dict[int, Step] = field(default_factory=dict)  # the function that ran in each turn
    targets: dict[int, str] = field(default_factory=dict)  # and the variable that it wrote
    finals: dict[Value, str] = field(default_factory=dict)  # the variables, as the spine leaves them
    versions: dict[Value, str] = field(default_factory=dict)  # each value that a variable has had
    lists: dict[Value, str] = field(default_factory=dict)
    roles: dict[Value, str] = field(default_factory=dict)  # the parameter that a value stands for
    known: dict[Value, str] = field(default_factory=dict)

    def holder(self, value: Value) -> str | None:
        """The variable or list that has this value."""
        return self.finals.get(value) or self.versions.get(value) or self.lists.get(value)

    def name_lines(self, computed: Collection[Value]) -> None:
        """A Worksheet's later lines read a line's result, not its variable. So the result takes the name."""
        for (written, _), result in current_graph().at_head.items():
            if written in self.versions and result in computed and result.kind is Kind.ROW and not self.holder(result):
                self.versions[result] = self.versions[written]
                if written in self.finals and written not in computed:
                    self.finals[result] = self.finals.pop(written)

    def has_name(self, value: Value) -> bool:
        is_cast = re.fullmatch(rf"{REFERENCE.pattern}::DOUBLE", value.sql)
        return bool(self.holder(value)) or (current_graph().names.get(value, "") not in _UNTELLING and not is_cast)

    def step(self, value: Value) -> Step | None:
        return self.units.get(value.origin.policy) or self.steps.get(value.origin.turn)

    def meaning(self, value: Value) -> str:
        if value not in self.known:
            words = self.holder(value) or _ABBREVIATION.sub(lambda found: _SPELT_OUT[found[0]], self._described(value))
            self.known[value] = slug(words)
        return self.known[value]

    def unit(self, name: str) -> str:
        """`tu_tax_pt` is the `tax_unit`, and `tu_family` the `family`."""
        stem = (name.rpartition("_")[0] if name.endswith(self.suffixes) else name).removeprefix("tu_")
        return stem if stem.endswith(("family", "household", "couple", "individual", "unit")) else f"{stem}_unit"

    def title(self, owner: str) -> str:
        """The opening words of a policy's description: "Child benefit, by birth order" is `child_benefit`."""
        if owner in self.units:
            return slug(self.unit(owner).removesuffix("_unit") + "_units")
        policy = self.policies.get(owner.lower())
        if policy and any(function.kind.lower() == "defoutput" for function in policy.functions):
            return "output_amounts"
        if policy is None or not policy.name.lower().endswith(self.suffixes):  # then it is in words, not a code
            return "converted_data" if owner == Origin().policy else slug(owner)
        words = re.split(r"[,:;(]|\. ", policy.description.lower().replace("'", ""))[0]
        words = re.sub(r"^(an?|the) ", "", words)
        if len(words.split()) > 5:
            words = re.split(_SMALL_WORDS, words)[0]
        return slug(words) if 0 < len(words.split()) <= 6 and slug(words) else slug(owner)

    def _described(self, value: Value) -> str:
        given, unit = current_graph().names.get(value, ""), value.origin.policy
        if value.kind is Kind.INPUT:
            return str(value.group or value.sql)
        if value.kind is Kind.AGGREGATE and given in _UNTELLING:
            return self._aggregate(value)
        if value.kind in (Kind.STATE, Kind.RECURRENCE):
            return self._state(value)
        if unit in self.units and given.startswith(f"{unit}_"):
            return f"{self.unit(unit)}_{_part_of_unit(given.removeprefix(f'{unit}_'), value)}"
        if self.has_name(value) and not _GENERIC.fullmatch(given):
            return _QUERIES.get(given, given)
        return self._unnamed(value, given)

    def _unnamed(self, value: Value, given: str) -> str:
        alone = re.fullmatch(rf"(NOT )?{REFERENCE.pattern}(::\w+)?", value.sql)
        if alone and given != "sel_s":
            return ("not_" if alone[1] else "") + self.meaning(value.args[0])
        if given == "sel_s":
            return f"is_eligible_for_{self.title(value.origin.policy)}"
        part = self.roles.get(value) or (given if _GENERIC.fullmatch(given) else "")
        owner = value.origin.policy
        whole = self.unit(owner) if owner in self.units else self.targets.get(value.origin.turn) or self.title(owner)
        if part or value.type != "flag":
            return f"{whole}_{part or 'part'}"
        tested = (self.meaning(arg) for arg in value.args if self.has_name(arg) or current_graph().names.get(arg))
        return f"{next(tested, whole)}_test"

    def _aggregate(self, value: Value) -> str:
        unit = {"hh": "household"}.get(key := self.meaning(value.group), key.removesuffix("_id"))
        function, operands = value.sql.partition("(")[0], references(value.sql)
        given = current_graph().names.get(value)
        word = "head" if given == "of_head" else _AGGREGATES.get(function, "first")
        what = re.sub(rf"^({unit}_)?(is_)?", "", self.meaning(operands[0])) if operands else "member"
        return "_".join(filter(None, (unit, what, word) if word == "count" else (unit, word, what)))

    def _state(self, value: Value) -> str:
        """A recurrence carries its states from round to round, and its results are what the last round leaves."""
        part = _part_of_unit(re.sub(r"(?<=link)\d+|(?<=fault)\d+", "", value.sql), value)
        if value.kind is Kind.STATE:
            return part if part in ("pool", "family") else f"{part}_so_far"
        unit = value.origin.policy
        return f"{self.unit(unit)}_{part}" if unit in self.units else part


def _part_of_unit(part: str, value: Value) -> str:
    if part == "fault":
        return "has_fault"
    words = {"key": "id", "link": "partner_link"}.get(part, part)
    return f"is_{words}" if value.type == "flag" and not words.startswith("is_") else words


def slug(words: str) -> str:
    plain = unicodedata.normalize("NFKD", words.lower()).encode("ascii", "ignore").decode()
    return re.sub(r"[^a-z0-9]+", "_", plain).strip("_")[:_LONGEST].rstrip("_")
