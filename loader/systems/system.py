"""A system file -> a System, as it is written: no extension is applied yet."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Literal

from tbsql.errors import Position, TbsqlError, did_you_mean
from tbsql.language.reforms.weights import with_targets, with_weights
from tbsql.language.series import Series, levels_of
from tbsql.language.system import Currency, Dataset, Extension, Period, ReportStyle, System, Table, Variable, Years
from tbsql.language.variables import is_monetary_by_name
from tbsql.language.years import in_year, parse_years
from tbsql.loader.decoding import read_bytes
from tbsql.loader.systems.categories import read_categories
from tbsql.loader.systems.functions import KINDS, read_parameter, read_switch
from tbsql.loader.systems.indices import read_indices
from tbsql.loader.systems.snapshot import is_snapshot, parse_system
from tbsql.loader.systems.spine import beside, check_spine, file_of, in_files, read_spine
from tbsql.loader.yaml_files.nodes import Node, Reader

SYSTEM_KEYS = (
    *("system", "year", "years", "country", "description", "period", "report", "caveats"),
    *("currency", "output_currency", "currency_label", "exchange_rate", "head_income", "draws", "declares_all"),
    *("variables", "categories", "indices", "datasets", "tables", "extensions", "spine"),
)
VARIABLE_KEYS = ("label", "monetary", "level")
DATASET_KEYS = (
    *("income_year", "currency", "use_common_default", "read_x_variables", "switches", "best_match"),
    *("weights", "reweight"),
    *("file", "package", "map", "caveats", "coicop_version", "text_columns"),
)
REPORT_KEYS = ("period", "by", "household")
PERIODS: tuple[Period, ...] = ("month", "year")
TABLE_KEYS = ("file", "illustrative", "source")
EXTENSION_KEYS = ("default", "description")
CURRENCIES: tuple[Currency, ...] = ("euro", "national")
DRAWS: tuple[Literal["euromod", "keyed"], ...] = ("euromod", "keyed")

_REMEMBERED = 16
_recent: dict[Path, tuple[dict[Path, bytes], "_Read"]] = {}

_Read = Callable[[int | None], System]  # from the year that is asked for


def read_written(path: Path, year: int | None = None) -> System:
    """A file is parsed again only if it, or a file that it names, has other content than last time.

    The year matters only to a system that extends another, since its edits are made to one year's law.
    """
    if (remembered := _recent.get(path)) and _unchanged(remembered[0]):
        return remembered[1](year)
    reader = Reader()
    text = reader.read(path)
    if is_snapshot(text):
        return parse_system(text)
    read = _read(reader, reader.parse(text, str(path)), path)
    if len(_recent) >= _REMEMBERED:
        _recent.clear()
    _recent[path] = reader.files, read
    return read(year)


def _read(reader: Reader, root: Node, path: Path) -> _Read:
    from tbsql.loader.reforms import extending, files  # a reform can load a system, so they import this module

    if isinstance(root.value, list):
        reader.error(root, "This is a list of policies, not a system.", "Run the system file that includes it.")
        reader.finish()
    if root.value == "":
        reader.error(root, "The file is empty.", "A system needs the keys system, year and spine.")
        reader.finish()
    found = extending.read_extended(reader, root, (path,))
    system = _system(reader, found.keys, root.position)
    system = replace(system, extends=tuple(map(str, found.ancestors)), warnings=reader.finish())
    return lambda year: files.apply_measures(in_year(system, year), found.measures) if found.measures else system


def read_variables(reader: Reader, node: Node | None) -> dict[str, Variable]:
    """A mapping, a list of names, or the name of a file that holds either."""
    node = in_files(reader, node)
    if node is not None and isinstance(node.value, list):
        node = Node({reader.name(item, "a variable"): Node("", item.position) for item in node.value}, node.position)
    variables = {}
    for name, about in _named(reader, node, "variables").items():
        keys = reader.mapping(about, f"the variable {name}", VARIABLE_KEYS)
        reader.choice(keys.get("level"), "level", ("person", "household"), "person")  # as in EUROMOD, only a note
        monetary = reader.boolean(keys.get("monetary"), "monetary", is_monetary_by_name(name))
        variables[name] = Variable(name, monetary, reader.text(keys.get("label"), "label"))
    return variables


def _unchanged(files: dict[Path, bytes]) -> bool:
    try:
        return all(read_bytes(path) == content for path, content in files.items())
    except TbsqlError:
        return False


def _system(reader: Reader, keys: Mapping[str, Node], position: Position) -> System:
    currency = reader.choice(keys.get("currency"), "currency", CURRENCIES, "national")
    extensions = _extensions(reader, keys.get("extensions"))
    datasets, best_match = _datasets(reader, keys.get("datasets"), extensions)
    declares_all = reader.boolean(keys.get("declares_all"), "declares_all")
    spine = keys.get("spine")
    # An imported project may hold functions that tbsql lacks. As in the project, they matter only if they run.
    policies = read_spine(reader, spine, file_of(spine) if spine else Path(), None if declares_all else KINDS)
    check_spine(reader, policies, extensions)
    year = reader.integer(keys.get("year"), "year")
    years = _years(reader, keys.get("years"), year)
    system = System(
        name=reader.name(keys.get("system"), "system"),
        year=year,
        years=years,
        policies=policies,
        country=reader.text(keys.get("country"), "country"),
        description=reader.text(keys.get("description"), "description"),
        currency=currency,
        output_currency=reader.choice(keys.get("output_currency"), "output_currency", CURRENCIES, currency),
        currency_label=reader.text(keys.get("currency_label"), "currency_label"),
        exchange_rate=_exchange_rate(reader, keys.get("exchange_rate")),
        head_income=reader.name(keys.get("head_income"), "head_income").lower() or "ils_origy",
        draws=reader.choice(keys.get("draws"), "draws", DRAWS, "euromod"),
        variables=read_variables(reader, keys.get("variables")),
        declares_all=declares_all,
        indices=_levels(reader, read_indices(reader, keys.get("indices")), years.last if years else year),
        datasets=datasets,
        tables=_tables(reader, keys.get("tables")),
        extensions=extensions,
        default_dataset=best_match,
        position=position,
        period=reader.choice(keys.get("period"), "period", PERIODS, "month"),
        categories=read_categories(reader, in_files(reader, keys.get("categories"))),
        report=_report(reader, keys.get("report")),
        caveats=_caveats(reader, keys),
    )
    return _weighted(reader, system, keys.get("datasets"))


def _report(reader: Reader, node: Node | None) -> ReportStyle:
    keys = reader.mapping(node, "report", REPORT_KEYS)
    by = tuple(reader.name(one, "by").lower() for one in reader.one_or_many(keys.get("by")))
    period = reader.choice(keys.get("period"), "period", PERIODS, "month")
    return ReportStyle(period, by, reader.text(keys.get("household"), "household") or "household")


def _caveats(reader: Reader, keys: Mapping[str, Node]) -> tuple[str, ...]:
    return tuple(reader.name(one, "a caveat") for one in reader.one_or_many(keys.get("caveats")))


def _years(reader: Reader, node: Node | None, usual: int) -> Years | None:
    if node is None:
        return None
    with reader.collecting():
        years = parse_years(":".join(reader.text(one, "years") for one in reader.one_or_many(node)), node.position)
        if usual not in years:
            reader.error(node, f"The system's `year`, {usual}, is not among its `years`.")
        return Years(years[0], years[-1], usual)
    return None


def _levels(reader: Reader, indices: Mapping[str, Series], until: int) -> dict[str, dict[int, float]]:
    levels = {}
    for name, series in indices.items():
        with reader.collecting():
            levels[name] = levels_of(series, until, {})
    return levels


def _weighted(reader: Reader, system: System, datasets: Node | None) -> System:
    for name, about in _named(reader, datasets, "datasets").items():
        keys, dataset = reader.mapping(about, f"the data set {name}", DATASET_KEYS), name.removesuffix(".txt")
        if "weights" in keys:
            system = with_weights(system, read_parameter(reader, "weights", "", keys["weights"]), dataset)
        if "reweight" in keys:
            from tbsql.loader.reforms.targets import targets_in  # it imports this package

            system = with_targets(system, targets_in(reader, keys["reweight"]), dataset)
    return system


def _named(reader: Reader, node: Node | None, what: str) -> dict[str, Node]:
    return reader.lowered(reader.mapping(node, what))


def _exchange_rate(reader: Reader, node: Node | None) -> float | None:
    if node is None:
        return None
    if (rate := reader.number(node, "exchange_rate", 1)) <= 0:
        reader.error(node, "exchange_rate must be above 0.", "It is the number of national units for one euro.")
    return rate


def _extensions(reader: Reader, node: Node | None) -> dict[str, Extension]:
    extensions = {}
    for name, about in _named(reader, node, "extensions").items():
        keys = reader.mapping(about, f"the extension {name}", EXTENSION_KEYS)
        switch = read_switch(reader, keys.get("default"), "default", "off")
        extensions[name] = Extension(name, switch, reader.text(keys.get("description"), "description"))
    return extensions


def _datasets(reader: Reader, node: Node | None, extensions: Collection[str]) -> tuple[dict[str, Dataset], str]:
    datasets, best_match = {}, ""
    for written, about in _named(reader, node, "datasets").items():
        name = written.removesuffix(".txt")
        keys = reader.mapping(about, f"the data set {name}", DATASET_KEYS)
        datasets[name] = _with_file(reader, _dataset(reader, name, keys, extensions), keys)
        if reader.boolean(keys.get("best_match"), "best_match"):
            best_match = best_match or name
    return datasets, best_match


def _dataset(reader: Reader, name: str, keys: dict[str, Node], extensions: Collection[str]) -> Dataset:
    switches = _named(reader, keys.get("switches"), "switches")
    for extension, node in switches.items():
        if extension not in extensions:
            reader.error(node, f"There is no extension {extension}.", did_you_mean(extension, extensions))
    return Dataset(
        name,
        reader.integer(keys["income_year"], "income_year") if "income_year" in keys else None,
        reader.choice(keys["currency"], "currency", CURRENCIES, "national") if "currency" in keys else None,
        reader.boolean(keys.get("use_common_default"), "use_common_default"),
        reader.boolean(keys.get("read_x_variables"), "read_x_variables"),
        {extension: read_switch(reader, node, extension) for extension, node in switches.items()},
        caveats=_caveats(reader, keys),
        coicop_version=reader.name(keys.get("coicop_version"), "coicop_version"),
        text_columns=tuple(reader.name(node, "text_columns") for node in reader.one_or_many(keys.get("text_columns"))),
    )


def _with_file(reader: Reader, dataset: Dataset, keys: Mapping[str, Node]) -> Dataset:
    """Paths start from the system's file, unless they are inside a package or name a built-in mapping."""
    file, package, mapping = (reader.name(keys.get(key), key) for key in ("file", "package", "map"))
    if not file and (package or mapping):
        reader.error(keys["package" if package else "map"], f"The data set {dataset.name} names no file.")
    path = file_of(keys["file"]) if file else Path()
    file = str(beside(path, file)) if file and not package else file
    return replace(dataset, file=file, package=package, map=str(beside(path, mapping)) if "." in mapping else mapping)


def _tables(reader: Reader, node: Node | None) -> dict[str, Table]:
    if node is None:
        return {}
    from tbsql.loader.systems.lookup_tables import read_lookup_table  # it imports Arrow

    tables = {}
    for name, about in _named(reader, node, "tables").items():
        keys = reader.mapping(about, f"the table {name}", TABLE_KEYS, required=("file",))
        if not (written := reader.name(keys.get("file"), "file")):
            continue
        file = beside(file_of(about), written)
        with reader.collecting():
            reader.files[file] = read_bytes(file, about.position)
            table, warnings = read_lookup_table(file)
            reader.problems += warnings
            source = reader.text(keys.get("source"), "source", table.source)
            illustrative = reader.boolean(keys.get("illustrative"), "illustrative")
            tables[name] = replace(table, source=source, illustrative=illustrative)
    return tables
