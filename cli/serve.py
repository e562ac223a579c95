"""`tbsql serve`."""

from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import DataOption, option, with_run_options


@with_run_options
def command(
    options: tbsql.RunOptions,
    system: Annotated[
        str | None, typer.Argument(metavar="[SYSTEM]", help="A system, as for run. Without one, the app offers a list.")
    ] = None,
    data: DataOption = None,
    port: Annotated[int | None, option("--port", "N", "Default: 8300, or any if that is taken.", min=0)] = None,
    host: Annotated[str, option("--host", "ADDRESS", "On any but this machine's own, it needs a token.")] = "127.0.0.1",
    token: Annotated[
        str | None, option("--token", "TEXT", "Require this of every visitor.", envvar="TBSQL_TOKEN")
    ] = None,
) -> None:
    """Try reforms and households in the browser, and read the model. Programs get the same as an HTTP API.

    The options make the baseline, so --reform and --set are on both sides of every comparison.

    \b
    Example:
      tbsql serve teach
      tbsql serve BRA_2019 --project BRASMOD --data BR_2019_a1.txt --port 8400
    """
    tbsql.serve(system, data, host=host, port=port, token=token, **options)
