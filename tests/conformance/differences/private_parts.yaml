# The function that adds 10 is private, and the engine is told to leave such parts out.
# tbsql gives tin_s: 11 11
project: private_parts
public_only: yes
