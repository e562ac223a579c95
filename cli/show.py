"""`tbsql show`"""

from textwrap import shorten
from typing import Annotated

import typer

from tbsql.cli.options import FormatOption, RunOptions, SystemArgument, with_model_options
from tbsql.cli.printing import print_problems, print_table, say


@with_model_options
def command(
    system: SystemArgument,
    options: RunOptions,
    policy: Annotated[str | None, typer.Argument(metavar="[POLICY]", help="A policy to print in full.")] = None,
    format: FormatOption = "text",
) -> None:
    """Print a system's spine, or one of its policies, as a run with these options would see it.

    \b
    Example:
      tbsql show pt_2003
      tbsql show BRA_2019 tin_bra --project BRASMOD
    """
    from tbsql.api.options import parse
    from tbsql.api.prepare import resolve_system
    from tbsql.loader.systems.browsing import outline
    from tbsql.loader.systems.writing.tidy import readable
    from tbsql.loader.systems.writing.write import policy_tree
    from tbsql.loader.yaml_files.emit import to_yaml

    resolved = resolve_system(system, parse(options).model)
    print_problems(resolved.warnings)
    if policy is None:
        rows = list(outline.policy_rows(resolved))
        if format == "text":
            rows = [
                row._replace(writes=shortened(row.writes, 40), description=shortened(row.description, 70))
                for row in rows
            ]
        print_table(outline.PolicyRow._fields, rows, format, title=f"{resolved.name} ({resolved.year})")
    elif format == "text":
        found = readable(resolved, outline.find_policy(resolved, policy))
        say(f"# {found.position}\n{to_yaml([policy_tree(found)]).rstrip()}")
    else:
        print_table(outline.ParameterRow._fields, outline.parameter_rows(outline.find_policy(resolved, policy)), format)


def shortened(text: str, width: int) -> str:
    return shorten(text, width, placeholder=" ...")
