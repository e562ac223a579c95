# The condition is !IsUsedDatabase for these very data, and the formula still becomes 2.
# tbsql warns: whatever else run_cond says
project: old_change_condition
