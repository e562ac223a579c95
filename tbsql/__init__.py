"""Tax-benefit microsimulation in SQL.

Every public name is imported when it is first used, so that the command starts quickly. To export another, add it to
`__init__.pyi`, which editors and type checkers read too.
"""

import re
from importlib import import_module
from pathlib import Path

__version__ = "0.1.0"

_STUB = Path(__file__).with_suffix(".pyi").read_text(encoding="utf-8")
_EXPORTS = {name: module for module, name in re.findall(r"(?m)^from (\S+) import (\w+) as", _STUB)}
__all__ = sorted(_EXPORTS)


def __dir__() -> list[str]:
    return __all__


def __getattr__(name: str) -> object:
    if name not in _EXPORTS:
        raise AttributeError(f"module 'tbsql' has no attribute {name!r}")
    return getattr(import_module(_EXPORTS[name]), name)
