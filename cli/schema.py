"""`tbsql schema`"""

import tbsql
from tbsql.cli.printing import print_json


def command() -> None:
    """Print the JSON Schema of system files, so that an editor can complete and check them.

    Save it, and start each file with the line `# yaml-language-server: $schema=tbsql.schema.json`.

    \b
    Example:
      tbsql schema > tbsql.schema.json
    """
    print_json(tbsql.json_schema())
