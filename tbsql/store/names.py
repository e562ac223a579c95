"""Names from users and models, made safe as SQL identifiers and as file names."""

import re

from tbsql.errors import StoreError
from tbsql.runtime.connecting import CATALOG
from tbsql.sql import quote

RUN_TABLES = ("persons", "households", "inputs")
LONGEST_NAME = 200

_RESERVED_SCHEMAS = ("main", "temp", "system", "information_schema", "pg_catalog", CATALOG)
_NOT_IN_FILE_NAMES = re.compile(r'[\x00-\x1f<>:"/\\|?*]|^[. ]+|[. ]+$')
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def as_typed(name: str) -> str:
    """A name as a user would type it in SQL, for hints."""
    return name if re.fullmatch(r"[A-Za-z_]\w*", name) else quote(name)


def check_run_name(name: str) -> None:
    if not name.strip() or not name.isprintable() or len(name) > LONGEST_NAME:
        raise StoreError(f"{name!r} cannot name a run. Use 1 to {LONGEST_NAME} printable characters.")
    if name.lower() in _RESERVED_SCHEMAS:
        raise StoreError(f"{name} cannot name a run, since DuckDB keeps it for itself. Choose another with --name.")


def file_stem(name: str) -> str:
    """A name that stays inside its folder on every operating system."""
    stem = _NOT_IN_FILE_NAMES.sub("_", name).encode()[:LONGEST_NAME].decode(errors="ignore")
    return f"_{stem}" if not stem or _DEVICES.match(stem) else stem
