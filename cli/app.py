"""The `tbsql` command: its table of commands, and its exit codes.

The command NAME is the function `command` in `cli/NAME.py`, imported only when it is called.
Its docstring is its help, and ends with an example.
"""

import atexit
import gc
import os
import signal
import sys
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperCommand, TyperGroup

import tbsql

COMMANDS = {
    "Run a system": {
        "run": "Run a system, store the result and summarise it.",
        "sweep": "Run a system for a range of values of its constants.",
        "sql": "Print a system as SQL that plain DuckDB runs.",
        "synth": "Write a synthetic population for a system.",
        "inspect": "Say what a data file holds, lacks and has wrong.",
    },
    "Read the results": {
        "runs": "List the runs in a database, or remove some.",
        "query": "Run SQL on a database of runs.",
        "report": "Tabulate cost, poverty, inequality, winners and losers.",
        "explain": "Show how one household's result came about.",
        "validate": "Set a run beside external figures.",
        "publish": "Send runs and indicators to PostgreSQL or Parquet.",
    },
    "Analyse a reform": {
        "serve": "Try reforms and read the model in a browser.",
        "compare": "Run a baseline and its reforms, and report on them.",
        "households": "Draw the budget constraints of hypothetical households.",
        "metr": "Find each earner's marginal effective tax rate.",
        "gross": "Find the gross incomes that give observed net ones.",
        "solve": "Find the value of a constant that meets a target.",
        "decompose": "Share a package's effect among its measures.",
        "takeup": "Calibrate a benefit's take-up to a caseload.",
        "reweight": "Rake the weights to external totals.",
    },
    "Work on a model": {
        "new": "Start a small model of your own.",
        "systems": "List the built-in systems, or those of a project.",
        "check": "List every error and warning in a system.",
        "test": "Run a system's YAML policy tests.",
        "show": "Print a system's spine, a policy or a constant's history.",
        "lists": "Print the matrix of income lists by variable.",
        "variables": "List the variables, and what writes and reads each.",
        "factors": "Print the uprating factors for a data set.",
        "diff": "Compare two systems or years, parameter by parameter.",
        "schema": "Print the JSON Schema of system files, for editors.",
        "import": "Turn a system of a EUROMOD project into YAML.",
        "export": "Write a system as a EUROMOD project.",
    },
}

UNLISTED = {"burden": "Convert the Swiss tax burden workbook into a table."}  # for one country only

REFUSED = 1  # a wrong call exits with 2
INTERRUPTED = 130


class LazyGroup(TyperGroup):
    """Lists and completes the commands from the table, and imports only the one that is called."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        for group in (*COMMANDS.values(), UNLISTED):
            self.commands.update({name: TyperCommand(name, help=summary) for name, summary in group.items()})

    def resolve_command(self, ctx: Any, args: list[str]) -> tuple[str | None, Any, list[str]]:
        name, _, rest = super().resolve_command(ctx, args)
        return name, name and load_command(name), rest

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        for title, group in COMMANDS.items():
            with formatter.section(title):
                formatter.write_dl([(f"{name:10}", summary) for name, summary in group.items()])

    def invoke(self, ctx: Any) -> Any:
        import logging

        from tbsql.cli.printing import LoggedProblems, note, print_problems
        from tbsql.cli.progress import bar

        logger, handler = logging.getLogger("tbsql"), LoggedProblems()
        logger.addHandler(handler)
        bar.clear()
        try:
            with tbsql.watching(bar.show):
                return super().invoke(ctx)
        except tbsql.TbsqlError as error:
            print_problems(error.problems)
        except KeyboardInterrupt:
            note("\nInterrupted. Every run that was stored is whole.")
            raise typer.Exit(INTERRUPTED) from None
        except MemoryError:
            print_problems([tbsql.Problem("error", "The memory is used up.", hint="Bound it with --memory-limit 2GB.")])
        except BrokenPipeError:
            raise  # Typer ends quietly when a pager or `head` has read enough
        except OSError as error:
            print_problems([tbsql.Problem("error", ": ".join(str(part) for part in _describe(error) if part))])
        finally:
            bar.clear()
            logger.removeHandler(handler)
        raise typer.Exit(REFUSED)


def _describe(error: OSError) -> tuple[object, ...]:
    return (error.filename, error.strerror or error)


def load_command(name: str) -> Any:
    """Import a command. A module whose name Python reserves ends in `_`, and a hyphen becomes one."""
    module = import_module(f"tbsql.cli.{'import_' if name == 'import' else name.replace('-', '_')}")
    single = typer.Typer(add_completion=False, rich_markup_mode=None)
    single.command(name)(module.command)
    return typer.main.get_command(single)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"tbsql {tbsql.__version__}")
        raise typer.Exit


# Plain help, since loading rich's would double the time that `tbsql --help` takes.
app = typer.Typer(
    name="tbsql",
    cls=LazyGroup,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)


@app.callback()
def _tbsql(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    """Tax-benefit microsimulation in SQL: EUROMOD's policy language on DuckDB.

    \b
    Example:
      tbsql run pt_2003
      tbsql report pt_2003
    """


def main() -> None:
    # No matrix algebra is done, and starting a pool of BLAS threads costs more than a small run.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):  # so that working files go, as on Ctrl-C; but nohup is obeyed
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    atexit.register(gc.freeze)  # or Python spends a tenth of a second on its way out, looking for garbage
    app()
