"""Data that an installed Python distribution ships. It is found by its metadata, and never imported."""

from importlib import metadata
from pathlib import Path

from tbsql.errors import DataError


def file_in_package(requirement: str, file: str, system: str) -> Path:
    """`requirement` is a name, or `name==version`. Another version may hold other data, and is refused."""
    name, _, version = (part.strip() for part in requirement.partition("=="))
    hint = f"Install it with: pip install '{requirement}'. Or give --data FILE."
    try:
        distribution = metadata.distribution(name)
    except (metadata.PackageNotFoundError, ValueError):
        message = f"{system} runs on data from the package {name}, which is not installed."
        raise DataError(message, hint=hint) from None
    if version and distribution.version != version:
        message = f"{system} runs on the data of {name} {version}, but {distribution.version} is installed."
        raise DataError(message, hint=hint)
    path = Path(str(distribution.locate_file(file)))
    if not path.is_file():
        raise DataError(f"The package {name} has no file {file}.", hint=hint)
    return path
