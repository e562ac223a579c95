"""The smaller parts of a Model: what the walk along the spine, units, Store and draws each keep between functions."""

from dataclasses import dataclass, field

from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import Unit
from tbsql.compiler.ir.values import ONE, Value
from tbsql.language.system import Parameter


@dataclass
class Progress:
    """How far the walk along the spine has come."""

    visited: set[Step] = field(default_factory=set)
    turns: int = 0  # runs of functions, over all passes of all loops
    unit_passes: dict[str, int] = field(default_factory=dict)  # how many each UnitLoop makes
    asked: list[tuple[Step, Value]] = field(default_factory=list)  # the loops whose length depends on the data
    # The footnotes of functions that never run, by the id and occurrence of the next function that does.
    dropped_notes: dict[tuple[int, int], tuple[Parameter, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Formed:
    unit: Unit
    where: Value  # the households in which it has been formed


@dataclass
class Units:
    definitions: dict[str, Step] = field(default_factory=dict)
    formed: dict[str, Formed] = field(default_factory=dict)
    in_use: set[Step] = field(default_factory=set)  # the definitions that some function has named
    forming: list[str] = field(default_factory=list)  # each waits for the next, which it reads through #_Level


@dataclass
class Stores:
    steps: list[Step] = field(default_factory=list)  # all of the spine's, since every new name is tried on them
    by_label: dict[str, Step] = field(default_factory=dict)  # those that have run
    chosen: dict[Step, dict[str, Parameter]] = field(default_factory=dict)  # the variables and lists that each copies
    has_void: bool = False  # some copy starts as EUROMOD's VOID
    scale: Value = ONE  # by Scale so far, which in EUROMOD reaches the VOID of copies that are yet to be made


@dataclass
class Draws:
    seed: int = 1  # of the last RandSeed
    counts: dict[str, int] = field(default_factory=dict)  # of keyed draws at each place, since then
    by_household: bool = False  # a keyed draw depends on idhh too
