"""What values are called in SQL, and how their expressions are spelt out."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from tbsql.compiler.ir import templating
from tbsql.compiler.ir.values import REFERENCE, Kind, Value, current_graph
from tbsql.compiler.schedule.stages import Sections
from tbsql.sql import quote

_INLINE_SCALAR = 200  # characters; a longer expression on scalars is computed once, and given a name
_OPENS = re.compile(r"(^|[(,]|\b(WHEN|THEN|ELSE)) ?$")
_CLOSES = re.compile(r" ?($|[),]|(WHEN|THEN|ELSE|END)\b)")
_ATOM = re.compile(r'[\w"$]+(::\w+)?')


class Naming:
    """For a run, which needs only that names differ. `one_query` is for a macro, in which stages are CTEs."""

    readable = False

    def __init__(self, taken: set[str], one_query: bool = False) -> None:
        self.taken, self.one_query = taken, one_query
        self.names: dict[Value, str] = {}
        self.counts: Counter[str] = Counter()
        self.inline: dict[Value, str] = {}
        self.spelt_out: set[Value] = set()  # written out wherever they are used

    def fresh(self, hint: str) -> str:
        stem = re.sub(r"[^a-z0-9]+", "_", hint.lower()).strip("_")[:48]
        stem = stem if stem[:1].isalpha() else f"v{stem}"
        while True:
            self.counts[stem] += 1
            if (name := f"{stem}_{self.counts[stem]}") not in self.taken:
                self.taken.add(name)
                return name

    def __call__(self, value: Value) -> str:
        if value not in self.names:
            is_numbering = value.kind is Kind.RENUMBERING and value.sql in ("pos", "hh")
            if value.kind is Kind.INPUT and value.group in ("pos", "hh"):
                self.names[value] = quote(input_name(value.group))
            elif value.kind is Kind.INPUT or is_numbering:
                self.names[value] = value.sql
            else:
                self.names[value] = self.name(value)
        return self.names[value]

    def name(self, value: Value) -> str:
        return self.fresh(current_graph().names.get(value, "is" if value.type == "flag" else "v"))

    def column(self, name: str) -> str:
        return quote(name)

    def other(self, name: str) -> str:
        """The same column, of the other person in a pair."""
        return f'"other {name[1:]}' if name.startswith('"') else f'"other {name}"'

    def table(self, hint: str, values: Sequence[Value] = ()) -> str:
        return self.fresh(hint)

    def begin(self) -> None:
        """The next statement starts."""

    def part(self, hint: str, values: Sequence[Value] = ()) -> str:
        """A CTE that adds these values."""
        return self.fresh(hint)

    def sections(self, values: Sequence[Value], by_step: bool) -> Sections | None:
        """None packs the values into as few stages as can be."""
        return Sections({value: value.origin.part for value in values}) if by_step else None

    def policies(self, values: Sequence[Value]) -> Mapping[str, float]:
        counts = Counter(value.origin.policy for value in values) or Counter(["output"])
        return {policy: count / counts.total() for policy, count in counts.items()}

    def heading(self, values: Sequence[Value]) -> str:
        return ""

    def note(self, value: Value) -> str:
        return ""

    def is_shown(self, value: Value) -> bool:
        """Whether it gets a column even if it is used only once."""
        return False

    def scalar(self, value: Value) -> str:
        if value.number is not None or value.kind is Kind.PARAMETER:
            return value.sql
        if value in self.inline:
            return self.inline[value]
        return templating.expression("stages.scalar", self(value), self.one_query)

    def settle_scalar(self, value: Value) -> bool:
        """Call this for scalars in order. Return whether it is short enough to be written where it is used."""
        if value.kind is Kind.ROW and self.is_short(value, sql := self.spell(value.sql, self.scalar)):
            self.inline[value] = sql
        return value in self.inline

    def is_short(self, value: Value, sql: str) -> bool:
        return len(sql) <= _INLINE_SCALAR

    def spell(self, sql: str, text_of: Callable[[Value], str]) -> str:
        """Replace each reference by its value's name or expression, in brackets where they are needed."""
        values = current_graph().values

        def replacement(match: re.Match[str]) -> str:
            text = text_of(values[int(match[2])])
            if match[1]:
                return self.other(text)
            if (_ATOM.fullmatch(text) and not sql.startswith("::", match.end())) or (
                " " not in text and "::" not in text
            ):
                return text
            is_delimited = _CLOSES.match(sql, match.end()) and _OPENS.search(
                sql, max(0, match.start() - 6), match.start()
            )
            return text if is_delimited else f"({text})"

        return REFERENCE.sub(replacement, sql)


def input_name(column: str) -> str:
    """The column's name in a chunk, where `pos` and `hh` are taken."""
    return f"{column} (data)" if column in ("pos", "hh") else column
