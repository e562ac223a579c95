table_name: poverty
schema: tbsql
sql: |
  SELECT reform, year, category_label AS age, 100 * change AS points
  FROM tbsql.indicators JOIN tbsql.runs USING (run)
  WHERE baseline IS NOT NULL AND indicator = 'poverty_rate' AND variable = 'disposable' AND variant = ''
    AND breakdown = 'age'
columns:
- {column_name: reform, type: TEXT, groupby: true, filterable: true}
- {column_name: year, type: INTEGER, groupby: true, filterable: true}
- {column_name: age, type: TEXT, groupby: true, filterable: true}
metrics:
- {metric_name: Change, expression: CASE WHEN count(*) = 1 THEN max(points) END}
database_uuid: 5ad88423-f387-5367-a115-e09647bfce57
uuid: 490b062c-c3ec-51c6-a852-a46ca32901f3
version: 1.0.0
