# What the what-if's filter offers.
table_name: amounts
schema: main
sql: SELECT credit FROM range(0, 6001, 500) AS amounts(credit)
columns:
- {column_name: credit, type: BIGINT, groupby: true, filterable: true}
metrics: []
database_uuid: 3dcf7a29-80fa-536e-8ecf-8352b4ca64e2
uuid: 1ef85de6-7959-585f-8434-8667f6d0801c
version: 1.0.0
