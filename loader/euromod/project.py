"""A EUROMOD project on disk -> one of its systems, as it is written."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language.patterns import matches
from tbsql.language.spine import running_in
from tbsql.language.system import Dataset, Extension, Membership, Policy, System
from tbsql.loader.euromod import config
from tbsql.loader.euromod.country import CountryFile
from tbsql.loader.euromod.table_constants import table_functions
from tbsql.loader.euromod.xml import Record, text, word
from tbsql.loader.systems.written import Written, find_file, with_ids_translated


class Project:
    def __init__(self, folder: str | Path) -> None:
        self.folder = Path(folder)
        countries = find_file(self.folder, "XMLParam", "Countries")
        if countries is None or not countries.is_dir():
            cause = "it has no XMLParam/Countries" if self.folder.is_dir() else "there is no such folder"
            hint = "Name the folder that holds XMLParam."
            raise ModelError(f"{folder} is not a EUROMOD project: {cause}.", hint=hint)
        self.countries = _named_files(countries)
        self.addons = _named_files(find_file(self.folder, "XMLParam", "AddOns"))

    def systems(self) -> Iterator[dict[str, str | int | None]]:
        """A row for each system of each country."""
        for path in self.countries.values():
            country, data = CountryFile(path), self._data_config(path)
            for record in sorted(country.systems, key=lambda record: word(record, "Name")):
                best = data.datasets(word(record, "ID")).get(data.best_match(word(record, "ID")))
                yield {
                    "system": text(record, "Name"),
                    "country": text(country.about, "ShortName"),
                    "year": _year(record),
                    "dataset": best.name if best else "",
                    "description": text(record, "Comment"),
                }

    def read(self, name: str, year: int | None = None) -> Written:
        """`name` is a system's, or COUNTRY/SYSTEM where two countries share it.

        With a year, it is the system of that year in the same country, and the country's code will do as a name.
        """
        if year is not None and name.lower() in self.countries:
            country = CountryFile(self.countries[name.lower()])
            number = _of_year(country, name, year)
        else:
            country, number = self._find(name)
            number = number if year is None else _of_year(country, text(country.systems[number], "Name"), year)
        record, data = country.systems[number], self._data_config(country.path)
        code, spine = text(country.about, "ShortName") or country.path.stem, country.spine(number, data.keys)
        position = Position(str(country.path), record["line"])
        if (year := _year(record)) is None:
            raise ModelError(f"The system {name} has no year.", position)
        indices, gaps = config.read_indices(country.about, country.path, self._config("HICPConfig"))
        patterns = data.patterns()
        policies = tuple(_claimed(policy, patterns) for policy in spine.policies)
        system = System(
            name=text(record, "Name"),
            year=year,
            policies=with_ids_translated(policies, spine.aliases),
            country=code,
            description=text(record, "Comment") or f"{text(country.about, 'Name') or code} {year}",
            currency=config.currency(record, "CurrencyParam"),
            output_currency=config.currency(record, "CurrencyOutput"),
            exchange_rate=config.read_exchange_rate(self._config("ExchangeRatesConfig"), code, text(record, "Name")),
            head_income=word(record, "HeadDefInc") or "ils_origy",
            variables=config.read_variables(
                self._config("VarConfig") or self.folder / "XMLParam/Config/VARCONFIG.xml", code
            ),
            declares_all=True,
            indices=indices,
            datasets={key: self._located(one) for key, one in data.datasets(word(record, "ID")).items()},
            extensions=_undeclared(policies, data.extensions) | data.extensions,
            default_dataset=data.best_match(word(record, "ID")),
            position=position,
            warnings=tuple(dict.fromkeys((*spine.warnings, *gaps, *_blanks(policies)))),
        )
        folders = (find_file(self.folder, "Input") or self.folder, self.folder)
        constants = table_functions(country.about, str(country.path), year, data.coicop_versions())
        return Written(system, folders, spine.document_order, spine.aliases, constants)

    def _find(self, written: str) -> tuple[CountryFile, int]:
        """Country files are large, so the likely ones are opened first, and others only if they hold the name."""
        code, _, name = written.lower().rpartition("/")
        paths = [path for key, path in self.countries.items() if code in ("", key)]
        likely = [path for path in paths if name.startswith(path.stem.lower()) or len(paths) == 1]
        opened = [CountryFile(path) for path in likely]
        if all(country.find(name) is None for country in opened):
            opened += [CountryFile(p) for p in paths if p not in likely and name.encode() in p.read_bytes().lower()]
        found = [(country, number) for country in opened if (number := country.find(name)) is not None]
        if len(found) > 1:
            choices = " or ".join(f"{country.path.stem}/{written}" for country, _ in found)
            raise ModelError(f"Several countries have a system {written}.", hint=f"Write {choices}.")
        if not found:
            known = [text(record, "Name") for country in opened for record in country.systems]
            hint = f"{did_you_mean(name, known)} `tbsql systems --project {self.folder}` lists them.".strip()
            raise ModelError(f"The project has no system {written}.", hint=hint)
        return found[0]

    def _config(self, name: str) -> Path | None:
        return find_file(self.folder, "XMLParam", "Config", f"{name.upper()}.xml")

    def _data_config(self, country: Path) -> config.DataConfig:
        path = find_file(country.parent, f"{country.stem}_DataConfig.xml")
        return config.DataConfig(path, self._config("SwitchablePolicyConfig"))

    def _located(self, dataset: Dataset) -> Dataset:
        name = f"{dataset.name}.txt"
        elsewhere = find_file(self.folder / dataset.file.replace("\\", "/"), name) if dataset.file else None
        return replace(
            dataset, file=str(elsewhere or find_file(self.folder, "Input", name) or self.folder / "Input" / name)
        )


def _named_files(folder: Path | None) -> dict[str, Path]:
    """Each NAME/NAME.xml of a folder."""
    found = (
        (one.name.lower(), find_file(one, f"{one.name}.xml")) for one in sorted(folder.glob("*") if folder else ())
    )
    return {name: path for name, path in found if path}


def _year(system: Record) -> int | None:
    return config.year_in(text(system, "Year")) or config.year_in(text(system, "Name"))


def _of_year(country: CountryFile, name: str, year: int) -> int:
    """Where a year has several systems, the one that is named like `name` counts: BR_2015 for BR_2019 or BR."""
    found = {word(one, "Name"): n for n, one in enumerate(country.systems) if _year(one) == year}
    for alike in (name, re.sub(r"(19|20)[0-9]{2}", str(year), name), f"{name}_{year}"):
        if alike.lower() in found:
            return found[alike.lower()]
    if len(found) == 1:
        return next(iter(found.values()))
    years = ", ".join(map(str, sorted({own for one in country.systems if (own := _year(one))})))
    hint = f"Name one of {', '.join(found)}." if found else f"Its years are {years}."
    count = "several systems" if found else "no system"
    raise ModelError(f"{country.path.stem} has {count} of {year}.", hint=hint)


def _claimed(policy: Policy, patterns: Mapping[str, str]) -> Policy:
    own = {member.extension for member in policy.extensions}
    claims = [key for key, pattern in patterns.items() if key not in own and matches(pattern, policy.name)]
    if not claims or policy.is_reference:
        return policy
    return replace(policy, extensions=(*policy.extensions, *map(Membership, claims)))


def _blanks(policies: tuple[Policy, ...]) -> Iterator[Problem]:
    for policy, function in running_in(policies):
        for row in (row for row in function.parameters if not row.value):
            message = f"{row.name} is blank, and is left out. EUROMOD refuses a blank formula."
            yield Problem("warning", message, row.position, policy.name, function.kind, "Write n/a.")


def _undeclared(policies: tuple[Policy, ...], declared: Mapping[str, Extension]) -> dict[str, Extension]:
    """Members may outlive their extension, which then goes by its id and is n/a."""
    functions = [function for policy in policies for function in policy.functions]
    rows = [policy.extensions for policy in policies] + [function.extensions for function in functions]
    rows += [parameter.extensions for function in functions for parameter in function.parameters]
    keys = (member.extension for row in rows for member in row if member.extension not in declared)
    return {key: Extension(key, "n/a", id=key) for key in keys}
