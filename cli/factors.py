"""`tbsql factors`."""

import tbsql
from tbsql.cli.options import DataOption, FormatOption, SystemArgument, with_input_options
from tbsql.cli.printing import print_arrow, print_problems


@with_input_options
def command(
    system: SystemArgument, options: tbsql.RunOptions, data: DataOption = None, format: FormatOption = "text"
) -> None:
    """Print the factor by which each money input is uprated, and the growth of each index.

    \b
    Example:
      tbsql factors teach_2025
      tbsql factors pt_2003 --income-year 2000
    """
    found = tbsql.run_factors(system, data, **options)
    print_problems(found.problems)
    table = found.table
    if format == "text":
        table = table.select(
            ["variable", "factor", "basis", *(["condition"] if any(table["condition"].to_pylist()) else [])]
        )
    print_arrow(table, format, formats={"factor": ".6f"})
