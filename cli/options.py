"""The arguments and options that commands share."""

import inspect
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

import tbsql

DEFAULT_DB = "tbsql.duckdb"


def _complete_system(incomplete: str) -> list[str]:
    files = [str(path) for path in Path(incomplete + "_").parent.glob("*.yaml")]
    return [name for name in (*tbsql.builtin_systems(), *files) if name.startswith(incomplete)]


def _check_size(text: str | None) -> str | None:
    try:
        tbsql.parse_size(text)
    except tbsql.TbsqlError as error:
        raise typer.BadParameter(str(error)) from None
    return text


def option(flag: str, metavar: str | None, explanation: str, **settings: Any) -> Any:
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
    Path | None, option("--data", "FILE", "The microdata. Default: the system's own, or a synthetic population.")
]
DbOption = Annotated[Path, option("--db", "FILE", "The database of runs.", envvar="TBSQL_DB")]
BaseOption = Annotated[
    list[Path] | None, option("--base", "FILE", "A reform file for the baseline too, such as take-up. Repeatable.")
]
ResponseOption = Annotated[
    list[str] | None,
    option(
        "--response", "NAME=VALUE", "An elasticity: substitution, income, participation or taxable_income. Or a file."
    ),
]
SaveOption = Annotated[Path | None, option("--save", "FILE", "Write the changed data: .parquet, .csv or .dta.")]
ColumnsOption = Annotated[
    Path | None, option("--columns-from", "FILE", "Take columns that the output lacks from here, by idperson or idhh.")
]
FormatOption = Annotated[Literal["text", "csv", "json"], option("--format", None, "How to print the table.")]

Text = str | None
Texts = Pairs = list[str] | None

# Each key is a key of RunOptions.
MODEL_OPTIONS: dict[str, Any] = {
    "year": Annotated[int | None, option("--year", "YEAR", "The year whose law is run. Default: the system's own.")],
    "dataset": Annotated[str | None, option("--dataset", "NAME", "The data set's name. Default: the file's stem.")],
    "income_year": Annotated[int | None, option("--income-year", "YEAR", "The year of the data's incomes.")],
    "constants": Annotated[Pairs, option("--set", "'$NAME=VALUE'", "Change a constant. Repeatable.")],
    "reforms": Annotated[list[Path] | None, option("--reform", "FILE", "Apply a reform file. Repeatable.")],
    "switches": Annotated[Pairs, option("--switch", "EXT=on|off", "Switch an extension. Repeatable.")],
    "addons": Annotated[list[str] | None, option("--addon", "NAME", "Merge an add-on. Repeatable.")],
    "project": Annotated[Path | None, option("--project", "DIR", "The EUROMOD project that holds SYSTEM.")],
    "tables": Annotated[Pairs, option("--table", "NAME=FILE", "Supply a look-up table. Repeatable.")],
    "draws": Annotated[
        Literal["euromod", "keyed"] | None, option("--draws", None, "Random draws by row position, or keyed by id.")
    ],
}
DATA_OPTIONS: dict[str, Any] = {
    "map": Annotated[str | None, option("--map", "FILE", "A mapping to EUROMOD's layout: a file, or eu-silc.")],
    "blank": Annotated[Pairs, option("--blank", "[COLUMN=]NUMBER", "What a blank in the data means. Repeatable.")],
    "decimal": Annotated[str | None, option("--decimal", "point|comma", "The data's decimal sign.")],
    "separator": Annotated[str | None, option("--separator", "NAME", "tab, comma, semicolon, bar or space.")],
    "encoding": Annotated[str | None, option("--encoding", "NAME", "The data's encoding, such as cp1252.")],
    "sheet": Annotated[str | None, option("--sheet", "NAME", "The sheet, if the data are a workbook.")],
    "data_table": Annotated[str | None, option("--data-table", "NAME", "The table, if the data are a DuckDB file.")],
    "households": Annotated[int | None, option("--households", "N", "The size of a synthetic population.", min=1)],
    "seed": Annotated[int | None, option("--seed", "N", "The seed of a synthetic population.", min=0)],
}
RESULT_OPTIONS: dict[str, Any] = {
    "db": DbOption,
    "name": Annotated[str | None, option("--name", "RUN", "The run's name. Default: from the system and reforms.")],
    "out": Annotated[Path | None, option("--out", "DIR", "Also write each output as a file in this folder.")],
    "out_format": Annotated[
        Literal["euromod", "csv", "parquet", "stata"] | None,
        option("--out-format", None, "The files' format. Default: euromod, which is rounded text."),
    ],
    "publish": Annotated[Text, option("--publish", "PLACE", "Also publish it, to a folder or to postgresql://...")],
}
ENGINE_OPTIONS: dict[str, Any] = {
    "steps": Annotated[bool, option("--steps", None, "Compute each function on its own, and prune nothing.")],
    "threads": Annotated[int | None, option("--threads", "N", "Default: every core.", min=1)],
    "memory_limit": Annotated[str | None, option("--memory-limit", "SIZE", "Such as 2GB.", callback=_check_size)],
    "chunk_persons": Annotated[int | None, option("--chunk-persons", "N", "Persons computed at a time.", min=1)],
    "engine": Annotated[Literal["duckdb", "spark"] | None, option("--engine", None, "Default: duckdb.")],
    "master": Annotated[str | None, option("--master", "URL", "Spark's master. Default: this machine.")],
    "parts": Annotated[
        Path | None, option("--parts", "DIR", "The folder that Spark's workers write to. Default: beside --db.")
    ],
}
RUN_OPTIONS = MODEL_OPTIONS | DATA_OPTIONS | RESULT_OPTIONS | ENGINE_OPTIONS

# Each key is a key of StatisticsOptions.
STATISTICS_OPTIONS: dict[str, Any] = {
    "convention": Annotated[
        Literal["euromod", "eurostat"] | None, option("--convention", None, "Whose definitions. Default: euromod.")
    ],
    "income": Annotated[Text, option("--income", "SQL", "The income concept. Default: ils_dispy.")],
    "scale": Annotated[
        Text,
        option(
            "--scale", "SCALE", "modified_oecd, eurostat, oecd, square_root, per_capita, none, 1,0.6,0.4 or a column."
        ),
    ],
    "poverty_line": Annotated[
        Text, option("--poverty-line", "LINE", "A share of the median, or an amount, as 720#m. Default: 60%.")
    ],
    "floating": Annotated[bool, option("--floating", None, "Give each reform its own line, not the baseline's.")],
    "among": Annotated[Text, option("--among", "SQL", "Count only these persons, such as 'dag < 18'.")],
    "by": Annotated[Texts, option("--by", "COLUMN", "Also break figures down by this. Repeatable.")],
    "variables": Annotated[Texts, option("--variable", "NAME", "Tabulate this by decile. Repeatable.")],
    "threshold": Annotated[
        float | None, option("--threshold", "AMOUNT", "The change in a --period that is a gain or a loss. Default: 0.")
    ],
    "replicates": Annotated[int | None, option("--replicates", "N", "Give 95% intervals, from N replicates. Try 200.")],
    "seed": Annotated[int | None, option("--seed", "N", "The seed of the replicates. Default: 1.")],
    "strata": Annotated[Text, option("--strata", "COLUMN", "The sample's strata.")],
    "cluster": Annotated[Text, option("--cluster", "COLUMN", "The sample's primary units. Default: households.")],
    "flag_under": Annotated[
        int | None, option("--flag-under", "N", "Flag cells of fewer sampled households. Default: 50.")
    ],
    "hide_under": Annotated[
        int | None,
        option("--hide-under", "N", "In what is sent on, hide cells of fewer sampled households. Default: 20."),
    ],
}
# Each key is a key of ReportOptions.
REPORT_OPTIONS = STATISTICS_OPTIONS | {
    "template": Annotated[
        Literal["default", "multisystem", "brief"] | None,
        option("--template", None, "multisystem: populations side by side. brief: a few pages, from compare."),
    ],
    "period": Annotated[
        Literal["week", "month", "year"] | None,
        option("--period", None, "Of the amounts that are shown. Default: the system's own, or month."),
    ],
    "describe": Annotated[Texts, option("--describe", "SQL", "Give its mean and percentiles. Repeatable.")],
    "aversions": Annotated[list[float] | None, option("--aversion", "E", "For the Atkinson index. Repeatable.")],
    "title": Annotated[Text, option("--title", "TEXT", "The report's title.")],
    "labels": Annotated[Texts, option("--label", "TEXT", "What to call each run, in order. Repeatable.")],
    "currency": Annotated[Texts, option("--currency", "TEXT", "Of output files: once for all, or for each.")],
}

_PAIRS = {"constants": "--set", "switches": "--switch", "tables": "--table"}

Command = Callable[..., None]


def with_options(shared: dict[str, Any]) -> Callable[[Command], Command]:
    """Give a command these flags. It receives those that were given as `options`, ready for the API's `**options`.

    The command declares SYSTEM and `--data` itself. A parameter of its own wins over a flag of the same name.
    """

    def decorate(command: Command) -> Command:
        keyword = inspect.Parameter.KEYWORD_ONLY
        declared = inspect.signature(command, eval_str=True).parameters
        own = [parameter.replace(kind=keyword) for name, parameter in declared.items() if name != "options"]
        added = [
            inspect.Parameter(name, keyword, default=_default(annotation), annotation=annotation)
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

    return decorate


with_run_options = with_options(RUN_OPTIONS)
with_model_options = with_options(MODEL_OPTIONS)
with_input_options = with_options(MODEL_OPTIONS | DATA_OPTIONS)
# For a command that takes `run`'s options but stores nothing.
with_idle_run_options = with_options(RUN_OPTIONS | {"db": Annotated[Path | None, option("--db", "FILE", "Not used.")]})


def _default(annotation: Any) -> object:
    return Path(DEFAULT_DB) if annotation is DbOption else False if annotation.__origin__ is bool else None


def _gather(given: dict[str, Any]) -> dict[str, Any]:
    chosen = {name: value for name, value in given.items() if value is not None and value is not False and value != []}
    return chosen | {name: parse_pairs(chosen[name], flag) for name, flag in _PAIRS.items() if name in chosen}


def parse_pairs(words: Iterable[str], flag: str) -> dict[str, str]:
    """Read the NAME=VALUE words of a repeated option."""
    pairs: dict[str, str] = {}
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not (name and equals and value):
            quoting = " Put it in single quotes, or the shell takes $name for a variable." if not name else ""
            raise typer.BadParameter(f"{word!r} is not NAME=VALUE.{quoting}", param_hint=flag)
        if name.lower() in map(str.lower, pairs):
            raise typer.BadParameter(f"{name} is given twice.", param_hint=flag)
        pairs[name] = value
    return pairs
