-- Every table and view of the open database, with its columns in order.
SELECT schema_name, table_name, list(column_name ORDER BY column_index)
FROM duckdb_columns()
WHERE database_name = current_database() AND NOT internal
GROUP BY ALL
ORDER BY ALL
