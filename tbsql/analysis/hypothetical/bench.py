"""Simulate hand-written households together, each as if it were alone."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import pyarrow as pa

from tbsql.analysis.changed_data import with_columns
from tbsql.analysis.probe import ROW, output_of, with_inputs, with_output
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job, Settings
from tbsql.engine.simulate import simulate
from tbsql.errors import ModelError, Position, Problem, did_you_mean, raise_errors
from tbsql.language import spine
from tbsql.language.system import Dataset, Function, System
from tbsql.language.variables import IDS, OWN_ID, STANDARD
from tbsql.loader.hypothetical.household import Household, as_microdata, ids_alone, ids_of

Values = dict[str, float]  # by variable

INCOME = "ils_dispy"
DESCRIPTIVE = ("lhw", "dhr")  # any household may state them, whether or not the system asks


class Bench:
    def __init__(self, system: System, dataset: Dataset, settings: Settings) -> None:
        self.system, self.dataset, self.settings = system, dataset, settings
        self.survey = survey(system, dataset, None)
        raise_errors(self.survey.problems)
        self.inputs = {*self.survey.inputs, *STANDARD, *DESCRIPTIVE, *system.variables, *self._defaulted}
        self.problems: list[Problem] = []  # warnings from the simulations so far

    @property
    def is_interdependent(self) -> bool:
        return bool(self.survey.ties)

    @property
    def draws(self) -> bool:
        return any(spine.mentioned(function) & {"rand", "draw"} for function in self._functions())

    @property
    def parts_of_income(self) -> dict[str, float]:
        """The variables of disposable income, with their factors in it."""
        if INCOME not in self.survey.lists:
            raise ModelError(f"{self.system.name} does not define disposable income, {INCOME}.")
        return {variable: factor for variable, factor in self.survey.lists[INCOME].items() if factor}

    def income_of(self, household: Household) -> Values:
        """Disposable income and its parts, added up over the members."""
        if unknown := self.unknown_inputs(household):
            raise ModelError(dict.fromkeys(unknown))
        names = (INCOME, *self.parts_of_income)
        (members,) = self.values([household], names)
        return {name: math.fsum(row[name] for row in members.values()) for name in names}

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
        own_ids = {f"{OWN_ID}{name}": pa.array(ids) for name, ids in ids_alone(households).items()}
        numbers = pa.array([float(number) for number, household in enumerate(households, 1) for _ in household])
        system = with_output(
            with_inputs(self.system, [ROW]), list(dict.fromkeys((ROW, "idperson", *names))), at_end=True
        )
        simulation = simulate(replace(job, system=system, data=with_columns(job.data, own_ids | {ROW: numbers})))
        self.problems += simulation.problems
        found: list[dict[str, Values]] = [{} for _ in households]
        members = [{id_: name for name, id_ in ids_of(household, 1).items()} for household in households]
        number = 0
        for row in output_of(simulation).to_pylist():
            number = int(row[ROW]) or number  # someone whom the system added follows their household
            found[number - 1][members[number - 1].get(row["idperson"], f"added {row['idperson']}")] = row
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
