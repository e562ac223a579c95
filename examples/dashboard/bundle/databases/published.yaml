# The password comes from PGPASSWORD.
database_name: Published by tbsql
sqlalchemy_uri: postgresql+psycopg2://analyst@127.0.0.1:54329/postgres
allow_csv_upload: false
extra: {}
uuid: 5ad88423-f387-5367-a115-e09647bfce57
version: 1.0.0
