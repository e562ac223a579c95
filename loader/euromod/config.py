"""A project's smaller files: variables, rates, indices, data sets and extensions."""

import math
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from tbsql.errors import ModelError, Position, Problem
from tbsql.language.system import Currency, Dataset, Extension, Switch, Variable
from tbsql.loader.euromod.cache import Parsed
from tbsql.loader.euromod.xml import Record, is_yes, read_xml, text, word

_VARIABLES = {
    "": {"Variable"},
    "Variable": {"Name", "Monetary", "AutoLabel", "CountryLabel"},
    "CountryLabel": {"Country", "Label"},
}
_RATE_COLUMNS = {name.lower(): name for name in ("June30", "YearAverage", "FirstSemester", "SecondSemester")}
_RATES = {"": {"ExchangeRates"}, "ExchangeRates": {"Country", "Default", "ValidFor", *_RATE_COLUMNS.values()}}
_HICP = {"": {"HICP"}, "HICP": {"Country", "Year", "Value"}}
_GLOBAL_EXTENSIONS = {"": {"SwitchablePolicy"}, "SwitchablePolicy": {"ID", "NamePattern", "LongName"}}
_ABOUT_DATA = ("Name", "YearInc", "Currency", "UseCommonDefault", "ReadXVariables", "FilePath")
_ABOUT_COLUMNS = ("CoicopVersion", "ListStringOutVar")
_DATA = {
    "": {"DataBase", "Extension"},
    "DataBase": {*_ABOUT_DATA, *_ABOUT_COLUMNS, "DBSystemConfig"},
    "DBSystemConfig": {"SystemID", "BestMatch", "PolicySwitch"},
    "PolicySwitch": {"SwitchablePolicyID", "Value"},
    "Extension": {"ID", "Name", "ShortName"},
}
_SETTINGS: dict[str, Switch] = {"on": "on", "off": "off"}


def read_variables(path: Path, country: str) -> dict[str, Variable]:
    return {
        name: Variable(name, monetary, labels.get(country.lower(), label))
        for name, monetary, label, labels in Parsed(path, _variables)["variables"]
    }


def _variables(path: Path) -> dict[str, Any]:
    rows = [
        (word(row, "Name"), text(row, "Monetary") != "0", text(row, "AutoLabel"), _labels(row))
        for row in read_xml(path, _VARIABLES).get("Variable", ())
        if word(row, "Name")
    ]
    return {"variables": rows}


def _labels(variable: Record) -> dict[str, str]:
    rows = variable.get("CountryLabel", ())
    return {word(row, "Country"): text(row, "Label") for row in rows if text(row, "Label") not in ("", "-")}


def read_exchange_rate(path: Path | None, country: str, system: str) -> float | None:
    for row in read_xml(path, _RATES).get("ExchangeRates", ()) if path else ():
        systems = map(str.strip, word(row, "ValidFor").split(","))
        if word(row, "Country") == country.lower() and system.lower() in systems:
            rate = number_in(text(row, _RATE_COLUMNS.get(word(row, "Default").replace(" ", ""), "")))
            if rate is None:
                message = f"The exchange rate for {system} has no number in the column that its Default names."
                raise ModelError(message, Position(str(path), row["line"]))
            return rate if rate > 0 else None
    return None


def read_indices(about: Record, file: Path, hicp: Path | None) -> tuple[dict[str, dict[int, float]], list[Problem]]:
    """Return the indices, and warnings for the values that are left out."""
    indices: dict[str, dict[int, float]] = {word(row, "Reference"): {} for row in about["UpratingIndex"]}
    warnings = []
    for name, year, value, position in _index_values(about, file, hicp):
        if (when := year_in(year)) and (number := number_in(value)) is not None:
            indices.setdefault(name, {})[when] = number
        elif value.strip().lower() not in ("", "n/a"):
            message = f"As in EUROMOD, {name} has no value for {year}, because `{value}` is not a number."
            warnings.append(Problem("warning", message, position))
    indices.pop("", None)
    return indices, warnings


def _index_values(about: Record, file: Path, hicp: Path | None) -> Iterator[tuple[str, str, str, Position]]:
    for row in read_xml(hicp, _HICP).get("HICP", ()) if hicp else ():
        if word(row, "Country") == word(about, "ShortName"):
            yield "$hicp", text(row, "Year"), text(row, "Value"), Position(str(hicp), row["line"])
    for row in about["UpratingIndex"]:
        for pair in text(row, "YearValues").split("°"):
            year, _, value = pair.partition("|")
            yield word(row, "Reference"), year, value, Position(str(file), row["line"])


def number_in(written: str) -> float | None:
    try:
        number = float(written.replace(",", "."))
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def year_in(written: str) -> int | None:
    found = re.search(r"(?<!\d)[0-9]{4}(?!\d)", written)
    return int(found[0]) if found else None


def currency(record: Record, name: str) -> Currency:
    return "euro" if word(record, name) in ("euro", "") else "national"


class DataConfig:
    """A country's data sets, and the extensions that they switch."""

    def __init__(self, path: Path | None, global_extensions: Path | None) -> None:
        self._root: Record = Parsed(path, _data_config)["all"] if path else {}
        shared = read_xml(global_extensions, _GLOBAL_EXTENSIONS) if global_extensions else {}
        self.extensions: dict[str, Extension] = {}
        for row in self._root.get("Extension", ()):
            self._add(Extension(text(row, "ShortName"), "n/a", text(row, "Name"), word(row, "ID"), is_global=False))
        for row in shared.get("SwitchablePolicy", ()):
            self._add(Extension(text(row, "NamePattern"), "n/a", text(row, "LongName"), word(row, "ID")))
        self.keys = {extension.id: key for key, extension in self.extensions.items()}

    def _add(self, extension: Extension) -> None:
        name = extension.name.lower()
        self.extensions[name if name and name not in self.extensions else extension.id] = extension

    def patterns(self) -> dict[str, str]:
        """The global extensions that claim every policy whose name matches theirs."""
        links = (link for row in self._root.get("DataBase", ()) for link in row.get("DBSystemConfig", ()))
        used = {key for link in links for key in self._switches(link)}
        return {key: one.name for key, one in self.extensions.items() if one.is_global and key in used}

    def datasets(self, system_id: str) -> dict[str, Dataset]:
        found: dict[str, Dataset] = {}
        for row in self._root.get("DataBase", ()):
            dataset = Dataset(
                text(row, "Name")[: len(_key(row))],
                year_in(text(row, "YearInc")),
                currency(row, "Currency"),
                is_yes(row, "UseCommonDefault"),
                is_yes(row, "ReadXVariables"),
                self._switches(_link(row, system_id)),
                text(row, "FilePath"),
                coicop_version=word(row, "CoicopVersion"),
                text_columns=tuple(text(row, "ListStringOutVar").split()),
            )
            found.setdefault(_key(row), dataset)
        return found

    def coicop_versions(self) -> dict[str, str]:
        return {_key(row): word(row, "CoicopVersion") for row in self._root.get("DataBase", ())}

    def best_match(self, system_id: str) -> str:
        return next(
            (_key(row) for row in self._root.get("DataBase", ()) if is_yes(_link(row, system_id), "BestMatch")), ""
        )

    def _switches(self, link: Record) -> Mapping[str, Switch]:
        rows = ((word(row, "SwitchablePolicyID"), word(row, "Value")) for row in link.get("PolicySwitch", ()))
        return {self.keys[guid]: _SETTINGS[value] for guid, value in rows if guid in self.keys and value in _SETTINGS}


def _data_config(path: Path) -> dict[str, Any]:
    return {"all": read_xml(path, _DATA)}


def _key(database: Record) -> str:
    return word(database, "Name").removesuffix(".txt")


def _link(database: Record, system_id: str) -> Record:
    return next((link for link in database.get("DBSystemConfig", ()) if word(link, "SystemID") == system_id), {})
