-- Quantiles, deciles and poverty lines. Every table from here on has a column `replicate`:
-- 0 is the sample itself, and the others are its bootstrap replicates.

-- The distinct values of each ranking, in order, with the share of weight that is reached at each.
CREATE OR REPLACE MACRO tbsql_steps(weighted) AS TABLE
WITH distinct_values AS (
    SELECT replicate, ranking, y, sum(tbsql_ticks(weight)) AS ticks
    FROM query_table(weighted) WHERE y IS NOT NULL AND weight <> 0 GROUP BY ALL
),
totals AS (SELECT replicate, ranking, sum(ticks)::DOUBLE AS total FROM distinct_values GROUP BY ALL)
SELECT
    replicate, ranking, y, lead(y) OVER upwards AS next_y, row_number() OVER upwards AS step,
    (sum(ticks) OVER upwards)::DOUBLE / total AS reached
FROM distinct_values JOIN totals USING (replicate, ranking)
WHERE total > 0
WINDOW upwards AS (PARTITION BY replicate, ranking ORDER BY y ROWS UNBOUNDED PRECEDING);

-- EUROMOD stops at the value that reaches the share p; Eurostat goes on to the first that passes it.
-- The margin is for the rounding of weights to ticks, and nothing else.
CREATE OR REPLACE MACRO tbsql_margin(euromod) AS if(euromod, 1e-11, -1e-11);

-- On an exact hit, EUROMOD averages the value with the next.
CREATE OR REPLACE MACRO tbsql_quantile_value(y, next_y, reached, p) AS
    if(abs(reached - p) <= tbsql_margin(true), (y + coalesce(next_y, y)) / 2, y);

CREATE OR REPLACE MACRO tbsql_quantile(y, next_y, reached, p, euromod) AS
    min(if(reached + tbsql_margin(euromod) >= p, tbsql_quantile_value(y, next_y, reached, p), NULL));

-- The median and the nine decile cut-offs of each ranking. In EUROMOD one value closes only one decile: a cut-off
-- moves on to the step after the one before it, and is NULL if the values run out.
CREATE OR REPLACE MACRO tbsql_cutoffs(weighted, euromod) AS TABLE
WITH steps AS MATERIALIZED (FROM tbsql_steps(weighted)),
tenths AS (
    SELECT replicate, ranking, floor(10 * (reached + tbsql_margin(euromod))) AS tenth, min(step) AS step
    FROM steps GROUP BY ALL
),
earliest AS (SELECT replicate, ranking, k, min(step) AS step FROM tenths JOIN range(1, 10) AS t(k) ON tenth >= k GROUP BY ALL),
closing AS (
    SELECT replicate, ranking, k,
           if(euromod, k + max(step - k) OVER (PARTITION BY replicate, ranking ORDER BY k), step) AS step
    FROM earliest
    UNION ALL
    SELECT replicate, ranking, NULL, step FROM earliest WHERE k = 5
),
found AS (
    SELECT replicate, ranking, k, tbsql_quantile_value(y, next_y, reached, coalesce(k, 5) / 10) AS cutoff
    FROM steps JOIN closing USING (replicate, ranking, step)
)
SELECT
    replicate, ranking, max(cutoff) FILTER (k IS NULL) AS median,
    list(cutoff ORDER BY k) FILTER (k IS NOT NULL) AS cutoffs
FROM found GROUP BY ALL;

-- The incomes above which the top 5% and the top 1% of the baseline lie.
CREATE OR REPLACE MACRO tbsql_tops(sample, euromod) AS TABLE
WITH incomes AS (SELECT replicate, true AS ranking, y_baseline AS y, frame_everyone AS weight FROM query_table(sample))
SELECT
    replicate, tbsql_quantile(y, next_y, reached, 0.95, euromod) AS top_5, tbsql_quantile(y, next_y, reached, 0.99, euromod) AS top_1
FROM tbsql_steps('incomes') GROUP BY replicate;

-- A household on a cut-off is in the lower decile, so equal incomes always share one.
CREATE OR REPLACE MACRO tbsql_decile(y, cutoffs) AS (1 + len(list_filter(cutoffs, lambda cutoff: y > cutoff)))::TINYINT;

CREATE OR REPLACE MACRO tbsql_share(share) AS
    if(share > 0 AND share < 10, share, error('The poverty line''s share of the median is a fraction, such as 0.6'));

-- For each replicate: the cut-offs of the baseline, which make the deciles, and the poverty line.
-- Both are those of the whole population, whoever is selected.
CREATE OR REPLACE MACRO tbsql_lines(sample, has_baseline, euromod, line_share, anchored, line) AS TABLE
WITH incomes AS (
    SELECT replicate, false AS ranking, y, everyone AS weight FROM query_table(sample)
    UNION ALL
    SELECT replicate, true, y_baseline, frame_everyone FROM query_table(sample) WHERE has_baseline
),
both_runs AS (
    SELECT
        replicate, arg_min(median, ranking) AS own_median, arg_min(cutoffs, ranking) AS own_cutoffs,
        arg_max(median, ranking) AS baseline_median, arg_max(cutoffs, ranking) AS baseline_cutoffs
    FROM tbsql_cutoffs('incomes', euromod) GROUP BY ALL
)
SELECT *, coalesce(line, tbsql_share(line_share) * if(anchored, baseline_cutoffs, own_cutoffs)[5])::DOUBLE AS poverty_line
FROM both_runs;

-- The selected households, each with its decile. `ticks_before` is the weight of all earlier replicates.
CREATE OR REPLACE MACRO tbsql_ranked(sample, lines, euromod) AS TABLE
WITH sizes AS (
    SELECT replicate, sum(tbsql_ticks(persons)) AS all_ticks, sum(all_ticks) OVER (ORDER BY replicate) - all_ticks AS ticks_before
    FROM query_table(sample) GROUP BY replicate
)
SELECT
    h.*, all_ticks::DOUBLE AS all_ticks, ticks_before, poverty_line, tbsql_decile(y_baseline, baseline_cutoffs) AS decile,
    tbsql_is_poor(y, poverty_line, euromod) AS poor
FROM query_table(sample) AS h JOIN query_table(lines) USING (replicate) JOIN sizes USING (replicate)
WHERE selected;
