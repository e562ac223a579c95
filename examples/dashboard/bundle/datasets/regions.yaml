table_name: regions
schema: tbsql
sql: |
  SELECT reform, year, category_label AS region, 12 * change AS gain
  FROM tbsql.indicators JOIN tbsql.runs USING (run)
  WHERE baseline IS NOT NULL AND indicator = 'mean_household' AND variable = 'disposable' AND variant = ''
    AND breakdown = 'drgn1'
columns:
- {column_name: reform, type: TEXT, groupby: true, filterable: true}
- {column_name: year, type: INTEGER, groupby: true, filterable: true}
- {column_name: region, type: TEXT, groupby: true, filterable: true}
metrics:
- {metric_name: Mean gain, expression: CASE WHEN count(*) = 1 THEN max(gain) END}
database_uuid: 5ad88423-f387-5367-a115-e09647bfce57
uuid: f6729010-03c4-5c78-b693-ff6f86faa2c3
version: 1.0.0
