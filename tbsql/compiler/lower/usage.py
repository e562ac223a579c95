"""The record that lowering keeps of who reads and writes what, and of how each number comes about."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import Unit
from tbsql.compiler.ir.values import Value
from tbsql.errors import Position


@dataclass(frozen=True)
class Trace:
    """One value that a function worked with. It holds on the rows of `where`."""

    turn: int  # counts the runs of functions, so it tells apart the passes of a loop
    step: Step
    role: str  # "operand", "writes", "head", or a parameter's name
    text: str
    value: Value
    where: Value
    position: Position
    unit: Unit
    depth: int  # of footnotes
    ids: Mapping[str, Value]  # idhh and idperson


@dataclass
class Usage:
    reads: dict[str, dict[Step, None]] = field(default_factory=dict)
    writes: dict[str, dict[Step, None]] = field(default_factory=dict)
    through_lists: set[tuple[str, Step]] = field(default_factory=set)  # reads that name only a list
    inputs: dict[str, None] = field(default_factory=dict)  # columns that are read, whether the data have them or not
    optional: set[str] = field(default_factory=set)  # columns that SetDefault covers
    trace: list[Trace] = field(default_factory=list)

    def read(self, name: str, step: Step, through_list: bool = False) -> None:
        readers = self.reads.setdefault(name, {})
        if not through_list:
            self.through_lists.discard((name, step))
        elif step not in readers:
            self.through_lists.add((name, step))
        readers[step] = None

    def wrote(self, name: str, step: Step) -> None:
        self.writes.setdefault(name, {})[step] = None
