"""Tax-benefit microsimulation in SQL.

Every public name is imported when it is first used, so that the command starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

# For editors and type checkers. Each name here also has a line in _EXPORTS.
if TYPE_CHECKING:
    from tbsql.api.calibration import factors as factors
    from tbsql.api.calibration import reweight as reweight
    from tbsql.api.calibration import takeup as takeup
    from tbsql.api.calibration import validate as validate
    from tbsql.api.compare import compare as compare
    from tbsql.api.data import inspect as inspect
    from tbsql.api.data import synth as synth
    from tbsql.api.households import explain as explain
    from tbsql.api.households import households as households
    from tbsql.api.households import test as test
    from tbsql.api.incentives import gross as gross
    from tbsql.api.incentives import metr as metr
    from tbsql.api.publish import publish as publish
    from tbsql.api.report import report as report
    from tbsql.api.results import Run as Run
    from tbsql.api.run import open_run as open_run
    from tbsql.api.run import query as query
    from tbsql.api.run import remove_run as remove_run
    from tbsql.api.run import run as run
    from tbsql.api.run import run_many as run_many
    from tbsql.api.run import runs as runs
    from tbsql.api.run import script as script
    from tbsql.api.solve import decompose as decompose
    from tbsql.api.solve import solve as solve
    from tbsql.api.solve import sweep as sweep
    from tbsql.api.systems import check as check
    from tbsql.api.systems import diff as diff
    from tbsql.api.systems import export_system as export_system
    from tbsql.api.systems import import_system as import_system
    from tbsql.api.systems import lists as lists
    from tbsql.api.systems import show as show
    from tbsql.api.systems import systems as systems
    from tbsql.api.systems import uses as uses
    from tbsql.api.systems import variables as variables
    from tbsql.errors import DataError as DataError
    from tbsql.errors import ModelError as ModelError
    from tbsql.errors import Problem as Problem
    from tbsql.errors import StoreError as StoreError
    from tbsql.errors import TbsqlError as TbsqlError

_EXPORTS = {
    "variables": "api.systems",
    "uses": "api.systems",
    "show": "api.systems",
    "lists": "api.systems",
    "diff": "api.systems",
    "compare": "api.compare",
    "explain": "api.households",
    "metr": "api.incentives",
    "gross": "api.incentives",
    "solve": "api.solve",
    "decompose": "api.solve",
    "factors": "api.calibration",
    "takeup": "api.calibration",
    "reweight": "api.calibration",
    "import_system": "api.systems",
    "export_system": "api.systems",
    "DataError": "errors",
    "ModelError": "errors",
    "Problem": "errors",
    "Run": "api.results",
    "StoreError": "errors",
    "TbsqlError": "errors",
    "check": "api.systems",
    "inspect": "api.data",
    "open_run": "api.run",
    "query": "api.run",
    "remove_run": "api.run",
    "publish": "api.publish",
    "report": "api.report",
    "run": "api.run",
    "run_many": "api.run",
    "runs": "api.run",
    "script": "api.run",
    "sweep": "api.solve",
    "systems": "api.systems",
    "households": "api.households",
    "synth": "api.data",
    "test": "api.households",
    "validate": "api.calibration",
}


def __dir__() -> list[str]:
    return sorted(_EXPORTS)


if not TYPE_CHECKING:
    __all__ = sorted(_EXPORTS)

    def __getattr__(name: str) -> Any:
        if name not in _EXPORTS:
            raise AttributeError(f"module 'tbsql' has no attribute {name!r}")
        return getattr(import_module(f"tbsql.{_EXPORTS[name]}"), name)
