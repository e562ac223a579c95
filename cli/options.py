"""The arguments and options that commands share."""

import inspect
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, Literal, cast

import typer

from tbsql.api.options import DEFAULT_DB as DEFAULT_DB
from tbsql.api.options import RunOptions as RunOptions
from tbsql.api.options import parse_size
from tbsql.errors import TbsqlError


def _complete_system(incomplete: str) -> list[str]:
    from tbsql.loader.systems import builtin_systems

    files = [str(path) for path in Path(incomplete + "_").parent.glob("*.yaml")]
    return [name for name in (*builtin_systems(), *files) if name.startswith(incomplete)]


def _check_size(text: str | None) -> str | None:
    try:
        parse_size(text)
    except TbsqlError as error:
        raise typer.BadParameter(str(error)) from None
    return text


def _option(flag: str, metavar: str | None, explanation: str, **settings: Any) -> Any:
    return typer.Option(flag, metavar=metavar, help=explanation, **settings)


SystemArgument = Annotated[
    str,
    typer.Argument(
        metavar="SYSTEM",
        help="A built-in system, a YAML file, or a system of the project in --project.",
        autocompletion=_complete_system,
    ),
]
DataOption = Annotated[
    Path | None, _option("--data", "FILE", "The microdata. Without them, a built-in system runs on synthetic data.")
]
DbOption = Annotated[Path, _option("--db", "FILE", "The database of runs.", envvar="TBSQL_DB")]
FormatOption = Annotated[Literal["text", "csv", "json"], _option("--format", None, "How to print the table.")]

Pairs = list[str] | None

# Each key is a key of RunOptions.
MODEL_OPTIONS: dict[str, Any] = {
    "dataset": Annotated[str | None, _option("--dataset", "NAME", "The data set's name. Default: the file's stem.")],
    "income_year": Annotated[int | None, _option("--income-year", "YEAR", "The year of the data's incomes.")],
    "constants": Annotated[Pairs, _option("--set", "'$NAME=VALUE'", "Change a constant. Repeatable.")],
    "reforms": Annotated[list[Path] | None, _option("--reform", "FILE", "Apply a reform file. Repeatable.")],
    "switches": Annotated[Pairs, _option("--switch", "EXT=on|off", "Switch an extension. Repeatable.")],
    "addons": Annotated[list[str] | None, _option("--addon", "NAME", "Merge an add-on. Repeatable.")],
    "project": Annotated[Path | None, _option("--project", "DIR", "The EUROMOD project that holds SYSTEM.")],
    "tables": Annotated[Pairs, _option("--table", "NAME=FILE", "Supply a look-up table. Repeatable.")],
    "draws": Annotated[
        Literal["euromod", "keyed"] | None, _option("--draws", None, "Random draws by row position, or keyed by id.")
    ],
}
DATA_OPTIONS: dict[str, Any] = {
    "map": Annotated[str | None, _option("--map", "FILE", "A mapping to EUROMOD's layout: a file, or eu-silc.")],
    "blank": Annotated[Pairs, _option("--blank", "[COLUMN=]NUMBER", "What a blank in the data means. Repeatable.")],
    "decimal": Annotated[str | None, _option("--decimal", "point|comma", "The data's decimal sign.")],
    "separator": Annotated[str | None, _option("--separator", "NAME", "tab, comma, semicolon, bar or space.")],
    "encoding": Annotated[str | None, _option("--encoding", "NAME", "The data's encoding, such as cp1252.")],
    "sheet": Annotated[str | None, _option("--sheet", "NAME", "The sheet, if the data are a workbook.")],
    "data_table": Annotated[str | None, _option("--data-table", "NAME", "The table, if the data are a DuckDB file.")],
    "households": Annotated[int | None, _option("--households", "N", "The size of a synthetic population.", min=1)],
    "seed": Annotated[int | None, _option("--seed", "N", "The seed of a synthetic population.", min=0)],
}
RESULT_OPTIONS: dict[str, Any] = {
    "db": DbOption,
    "name": Annotated[str | None, _option("--name", "RUN", "The run's name. Default: from the system and reforms.")],
    "out": Annotated[Path | None, _option("--out", "DIR", "Also write each output as a file in this folder.")],
    "out_format": Annotated[
        Literal["euromod", "csv", "parquet", "stata"] | None,
        _option("--out-format", None, "The files' format. Default: euromod, which is rounded text."),
    ],
}
ENGINE_OPTIONS: dict[str, Any] = {
    "steps": Annotated[bool, _option("--steps", None, "Compute each function on its own, and prune nothing.")],
    "threads": Annotated[int | None, _option("--threads", "N", "Default: every core.", min=1)],
    "memory_limit": Annotated[str | None, _option("--memory-limit", "SIZE", "Such as 2GB.", callback=_check_size)],
    "chunk_persons": Annotated[int | None, _option("--chunk-persons", "N", "Persons computed at a time.", min=1)],
    "engine": Annotated[Literal["duckdb", "spark"] | None, _option("--engine", None, "Default: duckdb.")],
    "master": Annotated[str | None, _option("--master", "URL", "Spark's master. Default: this machine.")],
    "parts": Annotated[
        Path | None, _option("--parts", "DIR", "The folder that Spark's workers write to. Default: beside --db.")
    ],
}
RUN_OPTIONS = MODEL_OPTIONS | DATA_OPTIONS | RESULT_OPTIONS | ENGINE_OPTIONS

_DEFAULTS: dict[str, Any] = {"db": Path(DEFAULT_DB), "steps": False}
_PAIRS = {"constants": "--set", "switches": "--switch", "tables": "--table"}

Command = Callable[..., None]


def with_run_options(command: Command) -> Command:
    """Give a command all of `run`'s options, which it receives as `options: RunOptions`.

    The command declares SYSTEM and `--data` itself. A parameter of its own wins over an option of the same name.
    """
    return _with_options(command, RUN_OPTIONS)


def with_idle_run_options(command: Command) -> Command:
    """For a command that takes `run`'s options but stores nothing, so that it has no database unless one is given."""
    unused = Annotated[Path | None, _option("--db", "FILE", "Not used.")]
    return _with_options(command, RUN_OPTIONS | {"db": unused}, _DEFAULTS | {"db": None})


def with_model_options(command: Command) -> Command:
    """As `with_run_options`, with only the options that choose and change a system."""
    return _with_options(command, MODEL_OPTIONS)


def with_input_options(command: Command) -> Command:
    """As `with_model_options`, with also the options that say how to read the data."""
    return _with_options(command, MODEL_OPTIONS | DATA_OPTIONS)


def _with_options(command: Command, shared: dict[str, Any], defaults: dict[str, Any] = _DEFAULTS) -> Command:
    keyword = inspect.Parameter.KEYWORD_ONLY
    declared = inspect.signature(command, eval_str=True).parameters
    own = [parameter.replace(kind=keyword) for name, parameter in declared.items() if name != "options"]
    added = [
        inspect.Parameter(name, keyword, default=defaults.get(name), annotation=annotation)
        for name, annotation in shared.items()
        if name not in declared
    ]

    @wraps(command)
    def call(**arguments: Any) -> None:
        given = {parameter.name: arguments.pop(parameter.name) for parameter in added}
        command(**arguments, options=_gather(given))

    call.__signature__ = inspect.Signature([*own, *added])  # type: ignore[attr-defined]
    call.__annotations__ = {parameter.name: parameter.annotation for parameter in (*own, *added)}
    return call


def _gather(given: dict[str, Any]) -> RunOptions:
    chosen = {name: value for name, value in given.items() if value is not None and value is not False and value != []}
    pairs = {name: parse_pairs(chosen[name], flag) for name, flag in _PAIRS.items() if name in chosen}
    return cast(RunOptions, chosen | pairs)


def parse_pairs(words: Iterable[str], flag: str) -> dict[str, str]:
    """Read the NAME=VALUE words of a repeated option."""
    pairs: dict[str, str] = {}
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not (name and equals and value):
            quoting = " Put it in single quotes, or the shell takes $name for a variable." * (not name)
            raise typer.BadParameter(f"{word!r} is not NAME=VALUE.{quoting}", param_hint=flag)
        if name.lower() in map(str.lower, pairs):
            raise typer.BadParameter(f"{name} is given twice.", param_hint=flag)
        pairs[name] = value
    return pairs
