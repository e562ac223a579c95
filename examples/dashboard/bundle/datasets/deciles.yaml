table_name: deciles
schema: tbsql
sql: |
  SELECT reform, year, category_position AS decile, 12 * change AS gain
  FROM tbsql.indicators JOIN tbsql.runs USING (run)
  WHERE baseline IS NOT NULL AND indicator = 'mean_equivalised' AND variable = 'disposable' AND variant = ''
    AND breakdown = 'decile'
columns:
- {column_name: reform, type: TEXT, groupby: true, filterable: true}
- {column_name: year, type: INTEGER, groupby: true, filterable: true}
- {column_name: decile, type: INTEGER, groupby: true, filterable: true}
metrics:
- {metric_name: Mean gain, expression: CASE WHEN count(*) = 1 THEN max(gain) END}
database_uuid: 5ad88423-f387-5367-a115-e09647bfce57
uuid: 17faae1f-a76b-56aa-a1c0-1e993a318c16
version: 1.0.0
