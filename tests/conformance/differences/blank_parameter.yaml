# The upper limit is an empty element.
# tbsql warns: is blank
# tbsql gives tin_s: 1 1
project: blank_parameter
