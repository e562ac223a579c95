"""A country's tables of external statistics and indirect taxes -> the IsLiteral constants that they stand for."""

import re
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from tbsql.errors import Position
from tbsql.language.formulas import NAME, squeeze
from tbsql.language.spine import map_values, name_of
from tbsql.language.system import Function, Parameter, Policy, System
from tbsql.loader.euromod.config import number_in
from tbsql.loader.euromod.xml import Record, text, word

POLICY = "constants_of_tables"
_VERSION = "$data_coicop_version"
_VERSION_QUERY = re.compile(r"(?<![\w$])GetDataCOICOPVersion(?!\w)", re.IGNORECASE)


def table_functions(about: Record, file: str, year: int, versions: Mapping[str, str]) -> tuple[Function, ...]:
    """`versions` gives each data set's COICOP version, which decides what a rate's short name means."""
    taxes = about["IndirectTax"]
    functions = [
        _defconst("External statistics", _statistics(about["ExternalStatistic"], file, year)),
        _defconst("Indirect taxes", (row for tax in taxes for row in _rates(tax, file, year, with_version=True))),
    ]
    for version in dict.fromkeys(versions.values()) if any(versions.values()) else ():
        own = (tax for tax in taxes if word(tax, "CoicopVersion") == version)
        rows = [row for tax in own for row in _rates(tax, file, year, with_version=False)]
        datasets = [name for name, its_version in versions.items() if its_version == version]
        rows += [Parameter(_VERSION, version or "0"), *_only_on(datasets)]
        functions.append(_defconst(f"For data in COICOP {version or 'of no version'}", rows))
    return tuple(functions)


def with_table_constants(system: System, functions: Sequence[Function], only_used: bool) -> System:
    """The tables hold tens of thousands of values, so a run takes only those that the spine can name."""
    policies = system.policies
    if any(row.name == _VERSION for function in functions for row in function.parameters):
        policies = map_values(policies, lambda value: _VERSION_QUERY.sub(_VERSION, value))
    uses = _Uses(policies)
    if only_used:
        functions = [
            replace(one, parameters=tuple(row for row in one.parameters if row.name[0] != "$" or row.name in uses))
            for one in functions
        ]
    if kept := tuple(one for one in functions if any(row.name[0] == "$" for row in one.parameters)):
        about = "From the project's tables of external statistics and indirect taxes"
        policies = (Policy(POLICY, kept, system.position, f"@{POLICY}", description=about), *policies)
    always: dict[str, dict[int, float]] = (
        {"$hicp": {}} if "$hicp" in uses.names else {}
    )  # it is 1 where the project has no figures
    return replace(system, policies=policies, indices={**always, **system.indices})


def _defconst(description: str, rows: Iterable[Parameter]) -> Function:
    """Of two values for one name, the later counts."""
    latest = {(row.name, row.group): row for row in rows}
    return Function("DefConst", (Parameter("IsLiteral", "yes"), *latest.values()), description=description)


def _only_on(datasets: Sequence[str]) -> Iterator[Parameter]:
    yield Parameter("Run_Cond", " | ".join(f"IsUsedDatabase#{n}" for n in range(1, len(datasets) + 1)))
    yield from (Parameter("#_DatabaseName", name, str(n)) for n, name in enumerate(datasets, 1))


def _by_year(record: Record) -> Iterator[list[str]]:
    return ([cell.strip() for cell in cells.split("|")] for cells in text(record, "YearValues").split("°"))


def _statistics(records: Iterable[Record], file: str, year: int) -> Iterator[Parameter]:
    for record in (record for record in records if text(record, "TableName")):
        kinds = ("amount_", "number_") if text(record, "TableName") == "Aggregates" else ("",)
        for cells in (cells for when, *cells in _by_year(record) if when == str(year)):
            for kind, cell in zip(kinds, cells, strict=False):
                if (value := number_in(cell)) is not None:
                    name = f"$extstat_{kind}{word(record, 'Reference')}"
                    yield Parameter(name, repr(value), position=Position(file, record["line"]))


def _rates(record: Record, file: str, year: int, with_version: bool) -> Iterator[Parameter]:
    """NAME_CODE[_cVERSION]_YEAR for each year, and the same without the year for the system's."""
    name, code, version = (word(record, field) for field in ("NameITT", "CoicopCode", "CoicopVersion"))
    stem = f"{name}_{code}_c{version}" if with_version else f"{name}_{code}"
    for when, cell, *_ in (cells for cells in _by_year(record) if len(cells) > 1 and name and code and version):
        if (value := number_in(cell.removesuffix("%"))) is not None:
            written = repr(value * 0.01 if cell.endswith("%") else value)
            for full in (stem, f"{stem}_{when}") if when == str(year) else (f"{stem}_{when}",):
                yield Parameter(full, written, position=Position(file, record["line"]))


class _Uses:
    """The names that a spine holds, or that its regular expressions reach."""

    def __init__(self, policies: Sequence[Policy]) -> None:
        rows = [row for policy in policies for function in policy.functions for row in function.parameters]
        self.names = {name for row in rows for name in re.findall(NAME, f"{name_of(row)} {squeeze(row.value)}")}
        expressions = {squeeze(row.value) for row in rows if name_of(row) == "regexp_def"}
        expressions |= {squeeze(row.value) for row in rows if name_of(row) == "param_newval" and "$" in row.value}
        self._expressions = [found for one in expressions if (found := _compiled(one))]

    def __contains__(self, name: str) -> bool:
        return name in self.names or any(expression.search(name) for expression in self._expressions)


def _compiled(expression: str) -> re.Pattern[str] | None:
    try:
        with warnings.catch_warnings(action="ignore"):
            return re.compile("^" + re.sub(r"\\?\$", r"\\$", expression) + "$")
    except (re.error, OverflowError, RecursionError):
        return None  # the compiler reports it, if it is in use
