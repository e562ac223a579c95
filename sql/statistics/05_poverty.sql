-- Poverty in the population as a whole. Rates by group are in 06_groups.sql.

-- Rates and FGT(1) of the four concepts, at 40 to 70% of the baseline's median (anchored) or the run's own (floating).
CREATE OR REPLACE MACRO tbsql_poverty_lines(ranked, lines, euromod) AS TABLE
WITH each_line AS (
    SELECT
        replicate, kind || '_' || percent AS variant,
        percent / 100 * if(kind = 'anchored', baseline_median, own_median) AS level
    FROM query_table(lines), unnest(['anchored', 'floating']) AS k(kind), unnest([40, 50, 60, 70]) AS p(percent)
),
levels AS (SELECT DISTINCT replicate, level FROM each_line),
four AS NOT MATERIALIZED (FROM tbsql_concepts(ranked)),
sizes AS (SELECT replicate, concept, count(*) AS n, tbsql_sum(persons) AS population FROM four GROUP BY ALL),
below AS (
    SELECT replicate, level, concept, tbsql_sum(persons) AS poor, tbsql_sum(persons * greatest(level - income, 0)) AS lack
    FROM four JOIN levels USING (replicate)
    WHERE tbsql_is_poor(income, level, euromod)
    GROUP BY replicate, level, concept
)
SELECT replicate, 'all' AS breakdown, 'all' AS category, [
    tbsql_figure('poverty_line', concept, if(concept = 'disposable', level, NULL), n, variant),
    tbsql_figure('poverty_rate', concept, coalesce(poor, 0) / population, n, variant),
    tbsql_figure('fgt1', concept, if(level > 0, coalesce(lack, 0) / level / population, NULL), n, variant)
] AS figures
FROM each_line JOIN sizes USING (replicate) LEFT JOIN below USING (replicate, level, concept);

-- The median gap is that of people strictly below the line, in both conventions.
CREATE OR REPLACE MACRO tbsql_median_gap(ranked, euromod) AS TABLE
WITH under AS (
    SELECT replicate, poverty_line AS ranking, y, persons AS weight
    FROM query_table(ranked) WHERE tbsql_is_poor(y, poverty_line, false) AND poverty_line > 0
),
sizes AS (SELECT replicate, count(*) AS n FROM under GROUP BY ALL)
SELECT replicate, 'all' AS breakdown, 'all' AS category, [
    tbsql_figure('poverty_gap', 'disposable', 1 - tbsql_quantile(y, next_y, reached, 0.5, euromod) / ranking, n)
] AS figures
FROM tbsql_steps('under') JOIN sizes USING (replicate) GROUP BY replicate, ranking, n;

-- The line, and the depth of poverty below it. The deficit is a year's, in equivalised money, summed over persons.
CREATE OR REPLACE MACRO tbsql_poverty_depth(ranked, euromod) AS TABLE
WITH sizes AS (
    SELECT replicate, sum(tbsql_ticks(persons)) AS all_ticks, sum(all_ticks) OVER (ORDER BY replicate) - all_ticks AS ticks_before
    FROM (SELECT replicate, persons FROM query_table(ranked) WHERE poor) GROUP BY replicate
),
the_poor AS (SELECT replicate, y, persons, place, sizes.* EXCLUDE (replicate) FROM query_table(ranked) JOIN sizes USING (replicate) WHERE poor),
sums AS (
    SELECT
        replicate, any_value(poverty_line) AS line, count(*) AS n, count_if(poor) AS n_poor, tbsql_sum(persons) AS population,
        tbsql_sum(if(poor, persons * greatest(poverty_line - y, 0), 0)) AS lack,
        tbsql_sum(if(poor, persons * pow(1 - y / poverty_line, 2), 0)) AS squared
    FROM query_table(ranked) WHERE poverty_line IS NOT NULL GROUP BY replicate
)
SELECT replicate, 'all' AS breakdown, 'all' AS category, [
    tbsql_figure('poverty_line', 'disposable', line, n),
    tbsql_figure('poverty_deficit', 'disposable', 12 * lack, coalesce(nullif(n_poor, 0), n)),
    tbsql_figure('fgt2', 'disposable', if(line > 0, squared / population, NULL), n)
] AS figures
FROM sums
UNION ALL
SELECT replicate, 'all', 'all', [tbsql_figure('gini_of_poor', 'disposable', gini, n)]
FROM tbsql_gini('the_poor', y, euromod)
UNION ALL
FROM tbsql_median_gap(ranked, euromod);
