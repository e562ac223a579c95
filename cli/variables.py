"""`tbsql variables`"""

from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import FormatOption, SystemArgument, with_model_options
from tbsql.cli.printing import note, print_frame, say
from tbsql.cli.show import shortened


@with_model_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Names or patterns. Default: all.")
    ] = None,
    format: FormatOption = "text",
) -> None:
    """List the variables and constants in use, with their labels and the policies that write and read them.

    With names, the text also gives their income lists, and the file and line of each use.

    \b
    Example:
      tbsql variables pt_2003
      tbsql variables pt_2003 yem 'bch*'
    """
    found = tbsql.variables(system, *(names or ()), **options)
    if format != "text":
        print_frame(found, format)
    elif names:
        places = tbsql.uses(system, *names, **options)
        for row in found.to_dict("records"):
            kind = f"{row['kind']}, monetary" if row["monetary"] else row["kind"]
            say(f"{row['name']} ({kind})  {row['label']}".rstrip(), bold=True)
            say(f"Income lists: {row['lists'] or 'none'}")
            print_frame(places[places["name"] == row["name"]].drop(columns="name"))
            say()
    else:
        widths = {"label": 44, "written_by": 26, "read_by": 36}
        columns = {name: [shortened(text, width) for text in found[name]] for name, width in widths.items()}
        print_frame(found[["name", "kind"]].assign(**columns))
        note("Name a variable to see each of its uses, or say --format csv for the whole table.")
