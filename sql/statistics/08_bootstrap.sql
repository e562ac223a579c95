-- The rescaled bootstrap of Rao and Wu. In each stratum of n clusters, a replicate draws n - 1 with replacement, and
-- multiplies their weights by n / (n - 1). A stratum of one cluster is taken as certain. Households are the clusters
-- unless others are named. A draw depends only on the seed, the replicate and the ids, so a baseline and its reforms
-- share their replicates, whatever the order of rows or the number of threads.

-- The households of the replicates from `first` to `last`, with their weights multiplied. Replicate 0 is the sample.
CREATE OR REPLACE MACRO tbsql_resampled(homes, first, last, seed) AS TABLE
WITH units AS (
    SELECT
        stratum, sampling_unit, row_number() OVER (ORDER BY stratum, sampling_unit) AS slot,
        rank() OVER (ORDER BY stratum) AS first_slot, count(*) OVER (PARTITION BY stratum) AS size
    FROM (SELECT DISTINCT stratum, sampling_unit FROM query_table(homes))
),
draws AS (
    SELECT
        replicate, first_slot + (hash(xor(hash(seed::BIGINT * 1000003 + replicate), slot::UBIGINT)) % size::UBIGINT)::BIGINT AS slot,
        size / greatest(size - 1, 1) AS rescaling
    FROM units, range(greatest(first, 1), last + 1) AS r(replicate)
    WHERE slot > first_slot OR size = 1
),
drawn AS (SELECT replicate, slot, count(*) * any_value(rescaling) AS times FROM draws GROUP BY ALL)
SELECT 0::BIGINT AS replicate, 1e0 AS times, * FROM query_table(homes) WHERE first = 0
UNION ALL
SELECT replicate, times, h.* REPLACE (
    times * weight AS weight, times * everyone AS everyone, times * frame_everyone AS frame_everyone, times * persons AS persons)
FROM drawn JOIN units AS u USING (slot) JOIN query_table(homes) AS h
  ON h.stratum IS NOT DISTINCT FROM u.stratum AND h.sampling_unit IS NOT DISTINCT FROM u.sampling_unit;

CREATE OR REPLACE MACRO tbsql_standard_error(x, replicate) AS
    list_aggregate(list(x ORDER BY replicate) FILTER (replicate > 0 AND x IS NOT NULL), 'stddev_samp');

-- A run's figures beside the baseline's, replicate by replicate, reduced to estimates with 95% intervals.
CREATE OR REPLACE MACRO tbsql_estimates(own, base) AS TABLE
WITH paired AS (
    SELECT
        replicate, indicator, variable, variant, breakdown, category, r.value, r.households,
        b.value AS baseline_value, b.households AS baseline_households, tbsql_difference(r.value, b.value) AS change
    FROM query_table(own) AS r
    LEFT JOIN query_table(base) AS b USING (replicate, indicator, variable, variant, breakdown, category)
),
errors AS (
    SELECT
        indicator, variable, variant, breakdown, category, tbsql_standard_error(value, replicate) AS se,
        tbsql_standard_error(change, replicate) AS change_se,
        tbsql_standard_error(tbsql_relative(change, baseline_value), replicate) AS relative_change_se
    FROM paired WHERE replicate > 0 GROUP BY indicator, variable, variant, breakdown, category
)
SELECT
    indicator, variable, variant, breakdown, category, value, households,
    se, value - 1.959964 * se AS low, value + 1.959964 * se AS high,
    baseline_value, baseline_households, change,
    change_se, change - 1.959964 * change_se AS change_low, change + 1.959964 * change_se AS change_high,
    tbsql_relative(change, baseline_value) AS relative_change, relative_change_se
FROM paired LEFT JOIN errors USING (indicator, variable, variant, breakdown, category)
WHERE replicate = 0
ORDER BY indicator, variable, variant, breakdown, TRY_CAST(category AS DOUBLE), category;
