"""Assessment units, once formed, and the aggregates over them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Literal

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.values import (
    FALSE,
    NOBODY,
    ONE,
    SCALAR,
    TRUE,
    ZERO,
    Kind,
    Type,
    Value,
    current_graph,
    define,
    named,
)

FLAGS = ("partner", "ownchild", "depchild", "owndepchild", "depparent", "loosedepchild", "deprelative", "loneparent")


@dataclass(frozen=True)
class Numbering:
    """Rows are numbered by `pos`, with each household's together. `hh` is the `pos` of the household's first row."""

    pos: Value
    hh: Value

    @property
    def is_first(self) -> Value:
        return named(ops.compare("=", self.pos, self.hh), "is_first_row")

    @property
    def person(self) -> "Unit":
        """Each person alone, for functions that have no unit."""
        order = named(ops.add(ops.subtract(self.pos, self.hh), ONE), "row_in_household")
        return Unit("ind", self, self.pos, TRUE, order)

    @property
    def household(self) -> "Unit":
        """The household, with its first row as head."""
        return Unit("hh", self, self.hh, self.is_first)


@dataclass(frozen=True)
class Unit:
    type: Literal["ind", "hh", "subgroup"]
    numbering: Numbering
    key: Value  # the same for all members, and for nobody else
    is_head: Value
    order: Value = ONE  # among the household's units, from 1
    member_order: Value = ZERO  # members follow the head by this, then by row
    link: Value = NOBODY  # the row that the head's partner link points to
    flags: Mapping[str, Value] = field(default_factory=dict)

    def flag(self, name: str) -> Value:
        return self.flags.get(name, FALSE)

    @property
    def is_adult(self) -> Value:
        return ops.negation(self.flag("depchild"))

    @property
    def columns(self) -> dict[str, Value]:
        own = {part.name: getattr(self, part.name) for part in fields(self)}
        return {name: value for name, value in own.items() if isinstance(value, Value)} | dict(self.flags)

    def with_columns(self, columns: Mapping[str, Value]) -> "Unit":
        flags = {name: columns[name] for name in self.flags}
        return replace(self, flags=flags, **{name: value for name, value in columns.items() if name not in flags})  # type: ignore[arg-type]

    def is_uniform(self, value: Value) -> bool:
        return self.type == "ind" or value.rows == SCALAR or value.uniform in (self.key, self.numbering.hh)

    def sum(self, value: Value, for_head: bool = False) -> Value:
        """With `for_head`, the result need only be right on the head's row."""
        if self.type == "ind" or value is ZERO:
            return value
        if for_head and current_graph().on_head.get(value) is self.is_head:
            return self.at_head(value)
        if value.type == "flag":
            return self.count(value)
        return self.aggregate("aggregates.sum", "number", ops.number(value))

    def count(self, flag: Value = TRUE) -> Value:
        if self.type == "ind" or flag is FALSE:
            return ops.number(flag)
        if flag is self.is_head:
            return ONE
        return ops.number(self.aggregate("aggregates.count", "id", ops.truth(flag), may_be_nan=False))

    def any(self, flag: Value) -> Value:
        flag = ops.truth(flag)
        if flag is self.is_head and flag is not FALSE:
            return TRUE
        return flag if self.is_uniform(flag) else self.aggregate("aggregates.any", "flag", flag)

    def all(self, flag: Value) -> Value:
        flag = ops.truth(flag)
        return flag if self.is_uniform(flag) else self.aggregate("aggregates.all", "flag", flag)

    def max(self, value: Value) -> Value:
        return value if self.is_uniform(value) else self.aggregate("aggregates.max", value.type, value, TRUE)

    def min(self, value: Value) -> Value:
        return value if self.is_uniform(value) else self.aggregate("aggregates.min", value.type, value, TRUE)

    def of_head(self, value: Value) -> Value:
        if self.is_uniform(value):
            return value
        return named(self.aggregate("aggregates.max", value.type, value, self.is_head), "of_head")

    def first(self, value: Value, order: Value, among: Value = TRUE) -> Value:
        """The value of the member who comes first by `order`; NULL if nobody is `among`."""
        may_be_nan = value.may_be_nan or among is not TRUE
        if self.type == "ind":
            return ops.only_if(among, value)
        arguments = (
            ("aggregates.min", value.type, value) if value is order else ("aggregates.first", value.type, value, order)
        )
        return self.aggregate(*arguments, among, may_be_nan=may_be_nan)

    def holds(self, inner: "Unit") -> Value:
        """Whether one unit of this kind has all the members of a unit of the other."""
        if self.type == "hh" or inner.type == "ind" or self.key is inner.key:
            return TRUE
        return ops.compare("=", inner.min(self.key), inner.max(self.key))

    def passes(self, flag: Value, who: str) -> Value:
        """Test a flag as `who_must_be_elig` does."""
        flag = ops.truth(flag)
        if who == "one_adult":
            return self.any(ops.both(flag, self.is_adult))
        if who == "all_adults":
            return self.all(ops.either(flag, self.flag("depchild")))
        return TRUE if who == "nobody" else self.any(flag) if who == "one" else self.all(flag)

    def on_head(self, value: Value) -> Value:
        """The head gets the value, and the other members 0."""
        return self.mark_on_head(ops.choose(self.is_head, value, ZERO))

    def for_members(self, result: Value, is_money: bool) -> Value:
        """Money goes to the head, so that it counts once in any sum. Any other result holds for every member."""
        value = alone = self.on_head(result)
        if not is_money:
            value = result if self.is_uniform(result) else self.of_head(alone)
        current_graph().at_head |= {(alone, self.is_head): result, (value, self.is_head): result}
        return value

    def at_head(self, value: Value) -> Value:
        """A value that is the same on the head's row, and may be cheaper."""
        return current_graph().at_head.get((value, self.is_head), value)

    def mark_on_head(self, value: Value) -> Value:
        if self.type != "ind" and value.number is None:
            current_graph().on_head[value] = self.is_head
        return value

    def aggregate(self, macro: str, type: Type, *args: object, may_be_nan: bool | None = None) -> Value:
        sql = templating.expression(macro, *args)
        return define(Kind.AGGREGATE, type, sql, group=self.key, needs=[self.key], may_be_nan=may_be_nan)

    def over_members(
        self, macro: str, type: Type, *args: object, may_be_nan: bool | None = None, **options: object
    ) -> Value:
        """An aggregate that compares each member with all members, whose values are marked `| other`."""
        sql = templating.expression(macro, *args, **options)
        return define(Kind.PAIR, type, sql, group=self.key, needs=[self.key], may_be_nan=may_be_nan)

    def sum_before(self, amount: Value, order: Value, then: Value = ZERO) -> Value:
        """The sum over the members who come earlier by `order`, and among equals by `then`."""
        if self.type == "ind" or amount is ZERO:
            return ZERO
        return self.over_members("aggregates.sum_before", "number", ops.number(amount), order, then)

    def related(self, prefix: str, value: Value) -> Value:
        """What `head:` or `partner:` reads in a finished unit."""
        if prefix == "head":
            return self.of_head(value)
        household, pos = self.numbering.household, self.numbering.pos
        value, link = ops.number(value) if value.type == "flag" else value, self.of_head(self.link)
        return ops.nan_if_null(
            household.over_members("aggregates.at_row", value.type, value, link, pos, may_be_nan=True)
        )
