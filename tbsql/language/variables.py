"""What the language knows of variables by their names alone."""

LINKS = ("idpartner", "idmother", "idfather")

# Read as 64-bit integers, so that they keep every digit. Every other variable is a double.
IDS = ("idhh", "idperson", *LINKS, "idorighh", "idorigperson")

# Copies of a household need ids that tell them apart. A column with this prefix then holds the id that formulas read.
OWN_ID = "tbsql_own_"

# Read from every data set that has them, in the order in which EUROMOD lists them.
FIXED = ("idhh", "idperson", "idmother", "idfather", "idpartner", "dag", "dgn", "dec", "dwt", "dms", "les", "loc")

# A column that the engine adds to data with text columns: the row's number. No formula can name it.
TEXT_ROW = "text row"

# Known to every YAML system.
STANDARD = (*FIXED, "lcs", "ddi", "ddilv", "sel_s")


def is_simulated(name: str) -> bool:
    return name.endswith("_s")


def is_monetary_by_name(name: str) -> bool:
    """Ids, demographic and labour variables are not money; all else is."""
    return not (name.startswith(("id", "d", "l")) or name == "sel_s")
