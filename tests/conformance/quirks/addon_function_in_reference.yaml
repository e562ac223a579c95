# The policy adds 1 and runs twice. The add-on's function adds 10, once.
# tbsql warns: enters only one
project: addon_function_in_reference
addon: MORE
