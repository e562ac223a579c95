"""What can go wrong for some people only, and so is found when the plan runs."""

from dataclasses import dataclass, field

from tbsql.compiler.ir.values import Value
from tbsql.errors import Problem


@dataclass(frozen=True)
class Fault:
    """It is checked if any of `guards` is computed, or always if there is none."""

    problem: Problem
    when: Value
    ids: tuple[Value, Value]  # idhh and idperson
    pos: Value
    guards: tuple[Value, ...] = ()
    owners: frozenset[int] = field(default=frozenset({0}), compare=False)  # which of a plan's systems have it
