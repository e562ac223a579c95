-- The weighted distribution of any expression over persons, for everyone and by any groups.
CREATE OR REPLACE MACRO tbsql_description(source, expression, breakdowns, among, convention) AS TABLE
WITH tbsql_people AS MATERIALIZED (
    SELECT idhh AS household, idperson AS person, dwt::DOUBLE AS weight, 0 AS disposable, 0 AS frame_income, 1 AS given_scale
    FROM query('FROM ' || source)
),
placed AS MATERIALIZED (
    SELECT
        0 AS replicate, idhh, dwt::DOUBLE AS weight, tbsql_income AS y,
        {'breakdown': unnest(['all'] || breakdowns::VARCHAR[]), 'category': unnest(['all'] || tbsql_categories)} AS ranking
    FROM tbsql_chosen(source, expression, 'none', among, breakdowns, [], NULL, NULL)
    WHERE tbsql_selected AND tbsql_income IS NOT NULL AND dwt <> 0 AND tbsql_is_sound('tbsql_people', expression, 'none')
),
means AS (
    SELECT
        ranking, tbsql_sum(weight) AS persons, tbsql_sum(weight * y) / persons AS mean, count(*) AS sampled_persons,
        tbsql_resting(count(DISTINCT idhh) FILTER (y <> 0), count(DISTINCT idhh)) AS households
    FROM placed GROUP BY ranking
),
spreads AS (
    SELECT ranking, if(variance >= 0, sqrt(variance), NULL) AS standard_deviation  -- negative weights can make it negative
    FROM (
        SELECT ranking, tbsql_sum(weight * (y - mean) * (y - mean)) / any_value(persons) AS variance
        FROM placed JOIN means USING (ranking) GROUP BY ranking
    )
),
percentiles AS (
    PIVOT (
        SELECT ranking, 'p' || p AS percentile, tbsql_quantile(y, next_y, reached, p / 100, tbsql_is_euromod(convention)) AS y
        FROM tbsql_steps('placed'), unnest([1, 5, 10, 25, 50, 75, 90, 95, 99]) AS t(p) GROUP BY ranking, p
    ) ON percentile IN ('p1', 'p5', 'p10', 'p25', 'p50', 'p75', 'p90', 'p95', 'p99') USING any_value(y) GROUP BY ranking
)
SELECT
    ranking.breakdown, ranking.category, persons, mean, standard_deviation, percentiles.* EXCLUDE (ranking),
    sampled_persons, households::BIGINT AS households
FROM means JOIN spreads USING (ranking) LEFT JOIN percentiles USING (ranking)
ORDER BY means.ranking.breakdown <> 'all', 1, TRY_CAST(means.ranking.category AS DOUBLE), 2;
