"""The files that go with a system: its tests, its recipe for a population, and published figures."""

from pathlib import Path

from tbsql.language.system import System


def companion(system: System, name: str) -> Path | None:
    """The file or folder of this name beside the system's YAML file or country file, if there is one.

    A system inherits the population of one that it extends, but no tests or figures, which were of other law.
    """
    files = map(Path, (system.position.file, *(system.extends if name == "synthetic.yaml" else ())))
    paths = (file.parent / name for file in files if file.suffix.lower() in (".yaml", ".yml", ".xml"))
    return next((path for path in paths if path.exists()), None)
