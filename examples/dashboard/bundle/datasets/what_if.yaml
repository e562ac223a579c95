# The filter's value becomes an argument of the macro, which runs the whole model.
table_name: what_if
schema: main
sql: |
  {% set credit = filter_values('credit', remove_filter=True) | first | default(3000) | int %}
  SELECT {{ credit }} AS credit, coalesce(family, 'All') AS family, 12 * sum(gain) / 1e9 AS cost
  FROM (
      SELECT if(children < 3, children::VARCHAR, '3 or more') AS family,
             weight * (changed.income - current_law.income) AS gain
      FROM (SELECT idhh, sum(ils_dispy) AS income FROM us(ctc_amount := {{ credit }}) GROUP BY idhh) AS changed
      JOIN current_law USING (idhh)
  ) AS gains
  GROUP BY ROLLUP (gains.family)
columns:
- {column_name: credit, type: BIGINT, groupby: true, filterable: true}
- {column_name: family, type: VARCHAR, groupby: true, filterable: true}
metrics:
- {metric_name: Net cost, expression: sum(cost)}
database_uuid: 3dcf7a29-80fa-536e-8ecf-8352b4ca64e2
uuid: 8ded5470-11f2-5df7-a446-e88b93504b98
version: 1.0.0
