"""Simulate hand-written households together, each as if it were alone."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job, Settings
from tbsql.engine.simulate import simulate
from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language.system import Dataset, Function, Parameter, Policy, System
from tbsql.language.variables import IDS, STANDARD
from tbsql.loader.hypothetical.household import Household, as_microdata, ids_of

Values = dict[str, float]  # by variable

DESCRIPTIVE = ("lhw", "dhr")  # any household may state them, whether or not the system asks

_PROBE = "tbsql_probe"
_ACROSS_HOUSEHOLDS = {"totals", "cumulativesum", "definput"}
_DRAW = re.compile(r"\brand\b", re.IGNORECASE)


class Bench:
    def __init__(self, system: System, dataset: Dataset, settings: Settings) -> None:
        self.system, self.dataset, self.settings = system, dataset, settings
        self.survey = survey(system, dataset, None)
        if errors := [problem for problem in self.survey.problems if problem.severity == "error"]:
            raise ModelError(errors)
        self.inputs = {*self.survey.inputs, *STANDARD, *DESCRIPTIVE, *system.variables, *self._defaulted}
        self.problems: list[Problem] = []  # warnings from the simulations so far

    @cached_property
    def is_interdependent(self) -> bool:
        """Whether a household's result can depend on the other households, or on its own ids."""
        return any(
            function.kind.lower() in _ACROSS_HOUSEHOLDS or any(_DRAW.search(p.value) for p in function.parameters)
            for function in self._functions()
        )

    def unknown_input(self, name: str, position: Position) -> list[Problem]:
        message = f"{self.system.name} has no input {name}."
        return (
            [] if name in self.inputs else [Problem("error", message, position, hint=did_you_mean(name, self.inputs))]
        )

    def unknown_inputs(self, household: Household) -> list[Problem]:
        named = [(name, member.positions[name]) for member in household for name in member.inputs]
        return [problem for name, position in named for problem in self.unknown_input(name, position)]

    def batches(self, households: Sequence[Household]) -> list[list[int]]:
        """The numbers of the households that can share a data set."""
        groups: dict[object, list[int]] = defaultdict(list)
        for number, household in enumerate(households):
            # SetDefault fills only a column that is absent. Ids that are given might clash.
            defaulted = frozenset(name for member in household for name in member.inputs) & self._defaulted
            groups[number if household[0].idperson else defaulted].append(number)
        return list(groups.values())

    def job(self, households: Sequence[Household]) -> Job:
        zeros = set(self.survey.inputs) - self._defaulted - set(IDS)
        return Job(self.system, as_microdata(households, zeros), self.dataset, self.settings)

    def values(self, households: Sequence[Household], names: Iterable[str]) -> list[dict[str, Values]]:
        """Each household's values at the end of the spine, by member. A member whom the system drops has none."""
        job = self.job(households)
        simulation = simulate(replace(job, system=_with_probe(self.system, names)))
        self.problems += simulation.problems
        probe = next((output for output in simulation.outputs if output.file == _PROBE), None)
        if probe is None:
            raise ModelError(f"{self.system.name} stops before the end of its spine. Switch its Break off.")
        found: list[dict[str, Values]] = [{} for _ in households]
        members = [{id_: name for name, id_ in ids_of(each, idhh).items()} for idhh, each in enumerate(households, 1)]
        for row in probe.rows.whole().to_pylist():
            number, idperson = int(row["idhh"]) - 1, int(row["idperson"])
            found[number][members[number].get(idperson, f"added {idperson}")] = row
        return found

    @cached_property
    def _defaulted(self) -> frozenset[str]:
        defaults = [function for function in self._functions() if function.kind.lower() == "setdefault"]
        return frozenset(p.name.lower() for function in defaults for p in function.parameters) - {"dataset", "run_cond"}

    def _functions(self) -> Iterator[Function]:
        """ChangeSwitch can switch on what is off."""
        everything = [(policy, function) for policy in self.system.policies for function in policy.functions]
        switching = any(function.kind.lower() == "changeswitch" for _, function in everything)
        return (function for policy, function in everything if switching or policy.switch == function.switch == "on")


def _with_probe(system: System, names: Iterable[str]) -> System:
    unit = Function("DefTu", (Parameter("name", f"tu_{_PROBE}"), Parameter("type", "IND")))
    columns = [Parameter("var", name) for name in dict.fromkeys(["idhh", "idperson", *names])]
    output = Function("DefOutput", (Parameter("file", _PROBE), *columns, Parameter("tax_unit", f"tu_{_PROBE}")))
    return replace(system, policies=(*system.policies, Policy(_PROBE, (unit, output))))
