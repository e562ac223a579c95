-- PostgreSQL: a table's columns, its comment, and whether anybody has built on it with a grant, an index or a view.
SELECT
    attname,
    format_type(atttypid, NULL),
    obj_description(attrelid, 'pg_class'),
    relacl IS NOT NULL OR bool_or(attacl IS NOT NULL) OVER () OR relhasindex OR relrowsecurity
        OR EXISTS (SELECT FROM pg_depend WHERE refobjid = attrelid AND deptype = 'n')
FROM pg_attribute
JOIN pg_class ON pg_class.oid = attrelid
JOIN pg_namespace ON pg_namespace.oid = relnamespace
WHERE nspname = %s AND relname = %s AND attnum > 0 AND NOT attisdropped
ORDER BY attnum
