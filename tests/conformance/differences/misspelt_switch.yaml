# The project's extension is called BTA.
# tbsql refuses: BTB
project: misspelt_switch
switch: BTB=on
