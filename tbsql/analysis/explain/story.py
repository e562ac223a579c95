"""One run's account of one variable for one household."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tbsql.analysis.explain.calls import Call
from tbsql.analysis.explain.nodes import Node, common, each, listing, walk
from tbsql.analysis.explain.replay import replay
from tbsql.analysis.explain.sheet import Cells, agree
from tbsql.analysis.explain.terms import UNACCOUNTED
from tbsql.analysis.explain.tree import Tree
from tbsql.compiler.lower.functions.store import VOID
from tbsql.errors import DataError, Problem
from tbsql.store.record import RunRecord


class Story:
    """The variable is taken where the first person-level output that holds it stands, or else at the spine's end."""

    def __init__(self, run: RunRecord, idhh: int, variable: str, person: int | None) -> None:
        self.run, self.idhh, self.variable = run.name, idhh, variable
        self.history = history = replay(run, idhh, variable)
        self.output = next(filter(None, map(self._call_of, history.shown)), None)
        self.turn = self.output.turn if self.output else history.end
        values = history.shown[_file_of(self.output)] if self.output else history.final
        self.values = self._chosen(values, person)

    def _call_of(self, file: str) -> Call | None:
        outputs = (call for call in reversed(self.history.calls) if call.step.kind == "defoutput")
        return next((call for call in outputs if _file_of(call) == file and self._has_run(call)), None)

    def _has_run(self, call: Call) -> bool:
        conditions = [term.cells for term in call.terms if term.role == "run_cond"]
        return bool(self.history.shown[_file_of(call)]) and all(any(cells.values()) for cells in conditions)

    def _chosen(self, values: Cells, person: int | None) -> Cells:
        if not values:
            raise DataError(f"The run {self.run} drops household {self.idhh}, with DropUnit or KeepUnit.")
        if person is not None and person not in values:
            message = f"Household {self.idhh} has no person {person}."
            raise DataError(message, hint=f"Its members are {listing(values)}.")
        return values if person is None else {person: values[person]}

    @property
    def is_money(self) -> bool:
        model = self.history.model
        return self.variable in model.lists or bool(model.names.monetary.get(self.variable))

    def heading(self) -> Node:
        """With the engine's own value, which for an output is the stored one."""
        values, person = self.values, next(iter(self.values)) if len(self.values) == 1 else None
        whose = f"household {self.idhh}" if person is None else f"person {person} of household {self.idhh}"
        node = Node("answer", f"{self.variable} of {whose} in {self.run}", person=person, run=self.run)
        node.value = sum(values.values()) if self.is_money else common(values)
        node.remark(each(values) if node.value is None else "")
        node.remark("" if self.output else "at the end of the spine, as no person-level output holds it")
        return node

    def tell(self, depth: int | None) -> tuple[Node, Tree]:
        tree, root = Tree(self.history, depth), self.heading()
        top = tree.origin(self.variable, self.turn, list(self.values), with_zeros=True)
        tree.grow()
        factor = self._output_factor()
        traced = {person: self.history.total(self.variable, self.turn, [person]) for person in self.values}
        known = {person: value for person, value in traced.items() if value is not None and value != VOID.number}
        if top.kind == "constant":
            top.value = root.value
        if any(not agree(value * factor, self.values[person]) for person, value in known.items()):
            root.remark(UNACCOUNTED)
        elif factor != 1:
            is_yearly = agree(factor * self.history.model.system.months, 1)
            how = "is monthly, and the rules below are yearly" if is_yearly else f"multiplies amounts by {factor:.6g}"
            root.children = [Node("result", f"the output {how}", children=[top])]
        else:
            root.children = [top]
            if top.value is not None and root.value is not None and not agree(top.value, root.value):
                is_void = len(known) < len(traced)
                root.remark("the output fills in void copies" if is_void else "a constant counts for each person here")
        return root, tree

    def _output_factor(self) -> float:
        system = self.history.model.system
        if not (self.output and self.is_money):
            return 1.0
        given = (term.cells for term in self.output.terms if term.role == "multiplymonetaryby")
        multiplier = next((value for cells in given for value in cells.values()), 1.0)
        return multiplier * system.output_rate / system.months

    def warnings(self, roots: Sequence[Node]) -> Iterator[Problem]:
        """Those of the run that this household meets, in the functions that are shown."""
        shown = {node.position for node, _, _ in walk(roots)}
        met: dict[Problem, set[int]] = {}
        for problem, cells in self.history.faults:
            if cells and problem.position in shown:
                met.setdefault(problem, set()).update(cells)
        for problem, persons in met.items():
            message = f"{problem.message.removesuffix('.')} (idperson {listing(sorted(persons))})."
            yield replace(problem, severity="warning", message=message)


def _file_of(output: Call) -> str:
    return output.step.text("file").lower().removesuffix(".txt")
