"""A resolved system -> the XML files of a EUROMOD project."""

import re
import uuid
from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape

from tbsql.language.formulas import squeeze
from tbsql.language.spine import is_kind, name_of, present, running
from tbsql.language.system import Dataset, Function, Parameter, Policy, System, Variable
from tbsql.language.variables import STANDARD, is_monetary_by_name
from tbsql.loader.euromod.skeleton import on_one_skeleton
from tbsql.loader.euromod.whole_steps import written_out
from tbsql.loader.systems.writing.folder import file_name

_SIMULATED = re.compile(r"(?<![\w$*?])[a-z]\w*_s(?![\w*?])")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_AS_CDATA = ("Value", "Comment")


def project_files(systems: Sequence[System], datasets: Sequence[Dataset], inputs: Iterable[str]) -> dict[str, str]:
    """The systems are years of one country, and the first data set is their best match.

    `inputs` are variables to declare beyond the systems' own.
    """
    code, inputs = country_code(systems[0]), list(inputs)
    writers = [_Writer(system, code) for system in on_one_skeleton(systems)]
    last = writers[-1]
    variables = {variable.name: variable for system in systems for variable in _variables(system, inputs)}
    rates = (line for writer in writers for line in writer.rates())
    files = {
        f"Countries/{code}/{code}.xml": _document("CountryConfig", last.country(writers)),
        f"Countries/{code}/{code}_DataConfig.xml": _document("DataConfig", last.datasets(datasets, writers)),
        "Config/VARCONFIG.xml": _document("VarConfig", last.variables(variables.values())),
        "Config/EXCHANGERATESCONFIG.xml": _document("ExchangeRatesConfig", rates, "tempuri.org"),
        "Config/HICPCONFIG.xml": _document("HICPConfig", last.hicp(), "tempuri.org"),
        "Config/SWITCHABLEPOLICYCONFIG.xml": _document("SwitchablePolicyConfig", (), "tempuri.org"),
    }
    return {f"XMLParam/{name}": text for name, text in files.items()}


def country_code(system: System) -> str:
    return file_name(system.country or "XX").upper()


def _variables(system: System, inputs: Iterable[str]) -> list[Variable]:
    """A project declares every variable that no function does."""
    if system.declares_all:
        return list(system.variables.values())
    rows = [row for policy in system.policies for function in policy.functions for row in present(function)]
    simulated = _SIMULATED.findall(" ".join(f"{row.name} {row.value}" for row in rows).lower())
    definitions = (function for _, function in running(system) if is_kind(function, "DefVar", "DefConst"))
    local = {name_of(row) for function in definitions for row in present(function)}
    names = sorted({*STANDARD, *simulated, *inputs, *system.variables} - local)
    return [system.variables.get(name) or Variable(name, is_monetary_by_name(name)) for name in names]


class _Writer:
    """Ids are made from places, so that exporting twice gives the same files."""

    def __init__(self, system: System, code: str) -> None:
        self.system, self.code = system, code
        self.system_id = self.guid("system")
        self.ids: dict[str, str] = {}
        self.targets: dict[str, str] = {}  # of references
        for p, policy in enumerate(system.policies, 1):
            self.ids.setdefault(policy.id, self.guid(p))
            if not policy.is_reference:
                self.targets.setdefault(policy.name.lower(), self.guid(p))
            for f, function in enumerate(policy.functions, 1):
                self.ids.setdefault(function.id, self.guid(p, f))
                self.ids |= {one.id: self.guid(p, f, n) for n, one in enumerate(function.parameters, 1) if one.id}
        self.ids.pop("", None)

    def guid(self, *place: object) -> str:
        return str(uuid.uuid5(uuid.NAMESPACE_OID, "/".join(map(str, (self.system.name, *place)))))

    def year(self, country_id: str, order: int) -> Iterator[str]:
        system = self.system
        about = {"ID": self.system_id, "Name": system.name, "CountryID": country_id}
        about |= {"CurrencyOutput": system.output_currency, "CurrencyParam": system.currency, "ExchangeRateEuro": "1"}
        about |= {"HeadDefInc": system.head_income, "Private": "no", "Order": str(order), "Year": str(system.year)}
        policies = (line for p, policy in enumerate(system.policies, 1) for line in self.policy(policy, p))
        return _element("System", about | {"Comment": system.description}, policies)

    def country(self, years: Sequence["_Writer"]) -> Iterator[str]:
        systems = (line for order, one in enumerate(years, 1) for line in one.year(self.guid("country"), order))
        country = {"ID": self.guid("country"), "Name": self.code, "ShortName": self.code, "Private": "no"}
        yield from _element("Country", country, systems)
        for name, series in self.system.indices.items():
            if name != "$hicp":
                values = "°".join(f"{year}|{value!r}" for year, value in series.items())
                index = {"ID": self.guid("index", name), "Description": name, "Reference": name, "Comment": ""}
                yield from _element("UpratingIndex", index | {"YearValues": values})

    def policy(self, policy: Policy, p: int) -> Iterator[str]:
        about = {"ID": self.guid(p), "SystemID": self.system_id}
        if policy.is_reference:
            about |= {"ReferencePolID": self.targets.get(policy.name.lower(), ""), "Name": "", "Type": ""}
        else:
            about |= {"Name": policy.name, "Type": "def"}
        functions = (line for f, one in enumerate(policy.functions, 1) for line in self.function(one, p, f))
        return _element("Policy", about | _switched(policy, p), functions)

    def function(self, function: Function, p: int, f: int) -> Iterator[str]:
        about = {"ID": self.guid(p, f), "PolicyID": self.guid(p), "Name": function.kind} | _switched(function, f)
        in_file = sorted(enumerate(function.parameters, 1), key=lambda pair: pair[1].precedence)
        rows = (line for n, one in in_file for line in self.parameter(one, p, f, n))
        return _element("Function", about, rows)

    def parameter(self, parameter: Parameter, p: int, f: int, n: int) -> Iterator[str]:
        comment = "; ".join(filter(None, (parameter.description, parameter.unit, parameter.source)))
        about = {"ID": self.guid(p, f, n), "FunctionID": self.guid(p, f), "Name": parameter.name, "Comment": comment}
        value = self.ids.get(squeeze(parameter.value), written_out(parameter.value)) or "n/a"
        return _element(
            "Parameter", about | {"Value": value, "Order": n, "ValueType": "string", "Group": parameter.group}
        )

    def datasets(self, datasets: Sequence[Dataset], years: Sequence["_Writer"]) -> Iterator[str]:
        for number, dataset in enumerate(datasets):
            guid, year = self.guid("data", dataset.name), dataset.income_year or self.system.usual_year
            about = {"ID": guid, "Name": dataset.name, "YearCollection": year, "YearInc": year}
            about |= {"Currency": dataset.currency or self.system.currency, "DecimalSign": ".", "Private": "no"}
            about |= {
                "UseCommonDefault": _yes(dataset.use_common_default),
                "ReadXVariables": _yes(dataset.read_x_variables),
                "CoicopVersion": dataset.coicop_version,
                "ListStringOutVar": " ".join(dataset.text_columns),
            }
            link = {"DataBaseID": guid, "BestMatch": _yes(number == 0)}
            links = ({"SystemID": one.system_id, "SystemName": one.system.name} | link for one in years)
            yield from _element("DataBase", about, (line for one in links for line in _element("DBSystemConfig", one)))

    def variables(self, variables: Iterable[Variable]) -> Iterator[str]:
        yield from _element("AcronymType", {"ID": self.guid("acronyms"), "LongName": "DEMOGRAPHIC", "ShortName": "D"})
        for one in variables:
            about = {"ID": self.guid("variable", one.name), "Name": one.name, "Monetary": int(one.monetary)}
            yield from _element("Variable", about | {"HHLevel": 0, "AutoLabel": one.label or one.name})

    def rates(self) -> Iterator[str]:
        if rate := self.system.exchange_rate:
            about = {
                "Country": self.code,
                "June30": rate,
                "YearAverage": rate,
                "FirstSemester": -1,
                "SecondSemester": -1,
            }
            yield from _element("ExchangeRates", about | {"Default": "June 30", "ValidFor": self.system.name.lower()})

    def hicp(self) -> Iterator[str]:
        for year, value in self.system.indices.get("$hicp", {}).items():
            yield from _element("HICP", {"Country": self.code, "Year": year, "Value": value, "Comment": ""})


def _switched(part: Policy | Function, order: int) -> dict[str, str]:
    return {"Comment": part.description, "Order": str(order), "Switch": part.switch, "Private": "no"}


def _yes(flag: bool) -> str:
    return "yes" if flag else "no"


def _document(root: str, lines: Iterable[str], host: str = "euromod.com") -> str:
    """The engine's reader needs white space between elements."""
    return "\n".join((f'<{root} xmlns="http://{host}/{root}.xsd">', *(f"  {line}" for line in lines), f"</{root}>\n"))


def _element(tag: str, fields: Mapping[str, object], children: Iterable[str] = ()) -> Iterator[str]:
    yield f"<{tag}>"
    yield from (f"  {_field(name, _NOT_XML.sub(' ', str(value)))}" for name, value in fields.items())
    yield from (f"  {line}" for line in children)
    yield f"</{tag}>"


def _field(name: str, text: str) -> str:
    if name in _AS_CDATA:
        return f"<{name}><![CDATA[{text.replace(']]>', ']] >')}]]></{name}>"
    return f"<{name}>{escape(text, quote=False)}</{name}>" if text else f"<{name} />"
