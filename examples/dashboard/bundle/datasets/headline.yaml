# Each metric is blank unless the filters leave one run, so that two runs are never added up.
table_name: headline
schema: tbsql
sql: |
  SELECT reform, year, runs.caveats,
         max(-change) FILTER (WHERE indicator = 'total' AND variable = 'budget_balance') AS net_cost,
         max(value) FILTER (WHERE indicator = 'winners_share') AS winners,
         max(100 * change) FILTER (WHERE indicator = 'poverty_rate' AND variable = 'disposable') AS poverty_points,
         max(change) FILTER (WHERE indicator = 'gini' AND variable = 'disposable') AS gini_change
  FROM tbsql.indicators JOIN tbsql.runs USING (run)
  WHERE baseline IS NOT NULL AND variant = '' AND breakdown = 'all'
  GROUP BY run, reform, year, runs.caveats
columns:
- {column_name: reform, type: TEXT, groupby: true, filterable: true}
- {column_name: year, type: INTEGER, groupby: true, filterable: true}
- {column_name: caveats, type: TEXT, groupby: true, filterable: true}
metrics:
- {metric_name: Net cost, expression: CASE WHEN count(*) = 1 THEN max(net_cost) END}
- {metric_name: Winners, expression: CASE WHEN count(*) = 1 THEN max(winners) END}
- {metric_name: Poverty, expression: CASE WHEN count(*) = 1 THEN max(poverty_points) END}
- {metric_name: Gini, expression: CASE WHEN count(*) = 1 THEN max(gini_change) END}
database_uuid: 5ad88423-f387-5367-a115-e09647bfce57
uuid: 9a931107-7942-5237-947e-4e3e68dfbb32
version: 1.0.0
