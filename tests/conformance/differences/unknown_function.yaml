# The function is on.
# tbsql refuses: Sorcery
project: unknown_function
