"""From what the user names to the System that a run executes."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from importlib.resources import files
from pathlib import Path

from tbsql.errors import ModelError, did_you_mean
from tbsql.language.system import Dataset, System
from tbsql.language.years import in_year
from tbsql.loader.addons.files import extension_settings, read_addon
from tbsql.loader.addons.merge import merge_addons
from tbsql.loader.systems import extensions, precedence
from tbsql.loader.systems.extensions import Switches
from tbsql.loader.systems.system import read_written
from tbsql.loader.systems.tables import with_input_files, with_tables
from tbsql.loader.systems.written import Written, with_placeholders_filled


def builtin_systems() -> dict[str, Path]:
    """The name and the system file of each built-in system."""
    return {path.parent.name: path for path in sorted(Path(str(files("tbsql.policies"))).glob("*/system.yaml"))}


def read_system(path: str | Path) -> System:
    """Read a system file, with its extensions at their defaults."""
    return load_system(Path(path))


def load_system(
    name_or_path: str | Path,
    *,
    project: str | Path | None = None,
    dataset: str | None = None,
    switches: Switches | None = None,
    addons: Iterable[str | Path] | None = None,
    tables: Mapping[str, str | Path] | None = None,
    year: int | None = None,
    income_year: int | None = None,
) -> System:
    """Load a built-in system, a YAML file or a project's system, in a year, with its extensions and add-ons applied."""
    written, known_addons = open_system(name_or_path, project, year)
    system, key = choose_dataset(written.system, dataset)
    merged = [read_addon(addon, known_addons, system) for addon in addons or ()]
    asked, ignored = extensions.requested(system, key, switches or ())
    forced, unknown = extension_settings(merged, system, key)
    system = replace(system, warnings=(*system.warnings, *ignored, *unknown, *extensions.overridden(asked, forced)))
    system = extensions.apply_extensions(system, extensions.defaults(system, key) | asked | forced)
    written = merge_addons(replace(written, system=system), merged)
    policies = precedence.in_document_order(written.system.policies, written.document_order)
    system = in_year(replace(written.system, policies=policies), year)
    data = system.datasets.get(key, Dataset(key))
    data = replace(data, income_year=income_year or data.income_year)
    system = replace(system, policies=with_placeholders_filled(system.policies, system, data))
    if project is not None or any(addon.is_euromod for addon in merged):
        system = _in_plain_terms(system, written, only_used=True)
    system = precedence.without(system, precedence.overruled(system, key, written.document_order))
    return with_input_files(with_tables(system, tables or {}), written.folders)


def load_for_import(name: str, project: Path) -> System:
    """A project's system with its extensions and placeholders still open, so that YAML can keep them."""
    written, _ = open_system(name, project)
    policies = precedence.in_document_order(written.system.policies, written.document_order)
    system = _in_plain_terms(replace(written.system, policies=policies), written, only_used=False)
    key = system.default_dataset
    usual = extensions.apply_extensions(system, extensions.defaults(system, key))
    system = precedence.without(system, precedence.overruled(usual, key, written.document_order))
    return with_input_files(system, written.folders)


def _in_plain_terms(system: System, written: Written, only_used: bool) -> System:
    """What only EUROMOD's files need. Their readers import this package, so they are imported late."""
    from tbsql.loader.euromod.old_names import modernise
    from tbsql.loader.euromod.table_constants import with_table_constants

    system = precedence.with_first_places(modernise(system), written.document_order)
    return with_table_constants(system, written.table_constants, only_used)


def open_system(
    name_or_path: str | Path, project: str | Path | None, year: int | None = None
) -> tuple[Written, dict[str, Path]]:
    """Return the system as it is written, and the add-ons that can be named with it."""
    if project is not None:
        from tbsql.loader.euromod.project import Project

        opened = Project(project)
        return opened.read(str(name_or_path), year), opened.addons
    path = system_file(name_or_path)
    system = read_written(path, year)
    folders = (path.parent, *(Path(file).parent for file in system.extends))
    addons = {file.stem.lower(): file for one in reversed(folders) for file in sorted(one.glob("addons/*.yaml"))}
    return Written(system, folders), addons


def choose_dataset(system: System, name: str | None) -> tuple[System, str]:
    """A project, imported or not, must know the data set, since its name decides uprating, defaults and extensions."""
    key = (name or system.default_dataset).lower().removesuffix(".txt")
    if not (key and system.declares_all and system.datasets):
        return system, key
    if key not in system.datasets:
        names = [dataset.name for dataset in system.datasets.values()]
        close = did_you_mean(key, names) or f"It has: {', '.join(names)}."
        hint = f"{close} Say with --dataset NAME which of them the data stand for."
        raise ModelError(f"{system.name} knows no data set {name}.", hint=hint)
    return replace(system, default_dataset=key), key


def names_a_file(system: str | os.PathLike[str]) -> bool:
    """True of a built-in system or a YAML system, and so false of a project's."""
    name = os.fspath(system)
    return name.lower() in builtin_systems() or os.path.isfile(name) or name.lower().endswith((".yaml", ".yml"))  # noqa: PTH113


def system_file(name_or_path: str | Path) -> Path:
    path = Path(name_or_path)
    builtins = builtin_systems() if isinstance(name_or_path, str) and not path.suffix else {}
    if str(name_or_path).lower() in builtins:
        return builtins[str(name_or_path).lower()]
    if os.path.isdir(path / "XMLParam") or path.suffix.lower() == ".xml":  # noqa: PTH112 (Path.is_dir can raise)
        hint = "Name one of its systems, and give the project's folder with --project."
        raise ModelError(f"{path} belongs to a EUROMOD project.", hint=hint)
    if os.path.isdir(path):  # noqa: PTH112
        return path / "system.yaml"
    if path.suffix or not builtins or len(path.parts) > 1 or os.path.exists(path):  # noqa: PTH110
        return path
    hint = did_you_mean(str(path), builtins) or f"The built-in systems are: {', '.join(builtins)}."
    hint += " For a system of a EUROMOD project, add --project DIR."
    raise ModelError(f"{path} is neither a built-in system nor a file.", hint=hint)
