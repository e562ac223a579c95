"""Where `tbsql publish` writes: a PostgreSQL schema, or a folder of Parquet files."""
