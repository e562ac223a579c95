-- Every schema of the open database, with its tables and views.
SELECT schema_name, coalesce(list(table_name ORDER BY table_name) FILTER (table_name IS NOT NULL), [])
FROM duckdb_schemas()
LEFT JOIN information_schema.tables ON table_catalog = database_name AND table_schema = schema_name
WHERE database_name = current_database()
GROUP BY schema_name
