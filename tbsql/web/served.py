"""The systems that the app offers, each with its data held open, and loaded again when its files change."""

from __future__ import annotations

import os
import time
from collections.abc import Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any, cast
from uuid import uuid4

import tbsql
from tbsql.web.remarks import Refused
from tbsql.web.shapes import REFORM_FILE, About, Case, InYear, Listed, Parameter, StoredRun, Switchable

if TYPE_CHECKING:
    import pandas as pd

_OF_THE_MODEL = ("year", "dataset", "reforms", "switches", "addons", "project", "tables", "draws")
_AS_FLAGS = {"set": "constants", "reform": "reforms", "switch": "switches", "addon": "addons", "table": "tables"}
_FOR_STORING = ("name", "out", "out_format", "publish")
_ANY_WAGE = 2000
_MOST_HELD = 3  # systems whose data are in memory at once

Setting = tuple[int | None, tuple[tuple[str, bool], ...]]  # a year, and the switches of extensions


def records(frame: pd.DataFrame) -> list[dict[Any, Any]]:
    """With None for what is missing."""
    return frame.astype(object).where(frame.notna(), None).to_dict("records")


def reforms_of(case: Case) -> list[tbsql.ReformText]:
    is_blank = all(line.lstrip().startswith("#") or not line.strip() for line in case.reform.splitlines())
    return [] if is_blank else [tbsql.ReformText(case.reform, REFORM_FILE)]


class Served:
    """One system as its files were when it was loaded. It never changes, so all of an answer is of one version."""

    def __init__(self, name: str, source: str, data: object, options: Mapping[str, Any]) -> None:
        self.name, self.source, self.data, self.options = name, source, data, options
        self.held = tbsql.hold(source, data, **options)
        self._parameters = lru_cache(8)(self._read_parameters)

    def law(self, case: Case) -> tbsql.System:
        """The baseline."""
        return self.held.system(year=case.year, switches=case.switches)

    def keywords(self, case: Case) -> dict[str, Any]:
        """For `compare` and `solve`: the baseline, by the options that a command line would give."""
        own = {name: value for name, value in self.options.items() if name not in ("reforms", "switches")}
        switches = {name.lower(): state for name, state in self.options.get("switches", {}).items()}
        switches |= {name.lower(): "on" if is_on else "off" for name, is_on in case.switches.items()}
        year = case.year or own.get("year")
        return own | {"data": self.data, "base": self.options.get("reforms"), "switches": switches, "year": year}

    @property
    def dataset(self) -> str | None:
        """Which decides a EUROMOD model's defaults and uprating."""
        own = Path(self.data).stem if isinstance(self.data, str | os.PathLike) else None
        return self.options.get("dataset") or own or self.held.system().default_dataset or None

    @cached_property
    def wage(self) -> float:
        """A typical month's."""
        return tbsql.typical_wage(self.held.system()) or _ANY_WAGE

    def about(self, case: Case) -> About:
        law = self.law(case)
        policies = [policy for policy in law.policies if policy.switch != "n/a" and not policy.is_reference]
        return About(
            name=self.name,
            country=law.country,
            description=law.description,
            year=law.year,
            years=list(range(law.years.first, law.years.last + 1)) if law.years else [law.year],
            currency=law.currency_label,
            period=law.report.period,
            policies=[Switchable(name=p.name, description=p.description, on=p.switch == "on") for p in policies],
            extensions=[
                Switchable(name=one.name, description=one.description, on=one.switch == "on")
                for one in law.extensions.values()
                if one.switch != "n/a" or one.is_global
            ],
        )

    def parameters(self, case: Case, words: str = "") -> list[Parameter]:
        """Those that have all the words, in their label or name or in their policy's."""
        found = self._parameters((case.year, tuple(sorted(case.switches.items()))))
        return [one for one, text in found if all(word in text for word in words.lower().split())]

    def _read_parameters(self, setting: Setting) -> list[tuple[Parameter, str]]:
        law = self.held.system(year=setting[0], switches=dict(setting[1]))
        policies = {policy.name: policy.description for policy in law.policies if not policy.is_reference}
        found = [Parameter(**row) for row in records(tbsql.parameters(law, dataset=self.dataset))]
        # Taxes and benefits come first, in the spine's order, and then such things as uprating.
        order = [row["policy"] for row in sorted(records(tbsql.show(law)), key=lambda row: not row["writes"])]
        found.sort(key=lambda one: order.index(one.policy) if one.policy in order else len(order))
        return [(one, f"{one.name} {one.label} {one.policy} {policies.get(one.policy)}".lower()) for one in found]

    def parameter(self, case: Case, name: str) -> Parameter:
        for one in self.parameters(case):
            if one.name.lower() == name.strip().lower():
                return one
        raise Refused(404, f"{self.name} has no parameter {name}.")

    def history(self, case: Case, name: str) -> list[InYear]:
        name = self.parameter(case, name).name
        cases = (case.model_copy(update={"year": year}) for year in self.about(case).years)
        if not name.startswith("$"):
            found = ((one.year, own) for one in cases for own in self.parameters(one) if own.name == name)
            return [InYear(year=year or 0, **own.model_dump()) for year, own in found]
        options = tbsql.RunOptions(year=None, switches=self.keywords(case)["switches"])
        options = cast(tbsql.RunOptions, model_options(self.options)) | options
        rows = records(tbsql.show(self.source, name, **options))
        return [InYear(**row) for row in rows]

    def files(self) -> set[str]:
        """Those that the model is written in, which a visitor may read. The data are never among them."""
        law = self.held.system()
        functions = [function for policy in law.policies for function in policy.functions]
        rows = [row for function in functions for row in function.parameters]
        dated = [stated for row in rows if row.history for stated in row.history.values]
        places = [law.position, *(part.position for parts in (law.policies, functions, rows, dated) for part in parts)]
        return {file for file in {place.file for place in places} if is_model_file(file)}


def is_model_file(file: str) -> bool:
    return Path(file).suffix.lower() in (".yaml", ".yml", ".xml") and Path(file).is_file()


def model_options(options: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in options.items() if name in _OF_THE_MODEL}


class Watched:
    """A system on disk. Asking for it looks at its files, at most once a second."""

    def __init__(self, listed: Listed, source: str, data: object, options: Mapping[str, Any]) -> None:
        self.listed, self._source, self._data, self._options = listed, source, data, options
        self.problems: tuple[tbsql.Problem, ...] = ()  # why it does not load
        self._seen: object = None
        self._version, self._next_look = "", 0.0
        self._served: Served | None = None
        self._lock = Lock()

    def version(self) -> str:
        """It changes whenever the law, its errors or the data's file do."""
        with self._lock:
            if (started := time.monotonic()) >= self._next_look:
                self._look()
                self._next_look = started + max(1, 10 * (time.monotonic() - started))  # a large project is slow to load
            return self._version

    def _look(self) -> None:
        try:
            law, self.problems = tbsql.run_show(self._source, **model_options(self._options)).system, ()
        except tbsql.TbsqlError as error:
            law, self.problems = None, error.problems
        is_file = isinstance(self._data, str | os.PathLike) and Path(self._data).exists()
        seen = law, self.problems, Path(str(self._data)).stat().st_mtime_ns if is_file else None
        if seen != self._seen:
            self._seen, self._version, self._served = seen, uuid4().hex, None

    def served(self) -> Served:
        self.version()
        with self._lock:
            if self.problems:
                raise tbsql.ModelError(self.problems)
            self._served = self._served or Served(self.listed.name, self._source, self._data, self._options)
            return self._served

    def let_go(self) -> None:
        self._served = None


class Shelf:
    """The one system that was asked for, or else all the built-in ones or all of a project's. And the stored runs."""

    def __init__(self, system: str | None, data: object, options: Mapping[str, Any]) -> None:
        if unused := [name for name in _FOR_STORING if options.get(name)]:
            flag = unused[0].replace("_", "-")
            raise tbsql.ModelError(f"The app has no use for --{flag}.", hint="It names a run when you store one.")
        own = {_AS_FLAGS.get(name, name): value for name, value in options.items() if value is not None}
        if isinstance(own.get("reforms"), str | os.PathLike):
            own["reforms"] = [own["reforms"]]
        self.db = Path(own.pop("db", "tbsql.duckdb"))
        if constants := own.pop("constants", None):  # as a file, since `compare` takes only files for its baseline
            own["reforms"] = [*own.get("reforms", ()), tbsql.ReformText.of({"set": constants}, "changed.yaml")]
        listed = [_one(system, own)] if system else _all(own.get("project"))
        self.systems = {one.name.lower(): Watched(one, system or one.name, data, own) for one in listed}
        self._recent: list[Watched] = []
        if system:
            self.served(listed[0].name)  # so that what cannot be served is refused in the terminal

    def watched(self, name: str) -> Watched:
        if found := self.systems.get(name.lower()):
            return found
        raise Refused(404, "The app has no such system.", f"It has: {', '.join(self.systems)}.")

    def served(self, name: str) -> Served:
        found = self.watched(name)
        recent = [*(one for one in self._recent if one is not found), found]
        self._recent = recent[-_MOST_HELD:]
        for older in recent[:-_MOST_HELD]:
            older.let_go()
        return found.served()

    def runs(self) -> list[StoredRun]:
        """The newest first. The database is open only for this moment."""
        return [StoredRun(**row) for row in reversed(records(tbsql.runs(self.db)))] if self.db.exists() else []


def _one(system: str, options: Mapping[str, Any]) -> Listed:
    law = tbsql.run_show(system, **model_options(options)).system
    name = "".join(letter if letter.isalnum() else "_" for letter in law.name) or "system"
    return Listed(name=name, country=law.country, years=str(law.year), description=law.description)


def _all(project: str | Path | None) -> list[Listed]:
    return [
        Listed(
            name=row["system"],
            country=row["country"],
            years=str(row.get("years", row["year"])),
            description=row.get("description") or "",
        )
        for row in records(tbsql.systems(project))
    ]
