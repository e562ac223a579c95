-- All the figures of one run, in one query.

-- The few figures that sum a run up. They need one ranking, and none of the groups.
CREATE OR REPLACE MACRO tbsql_headline(ranked, lines, euromod) AS TABLE
WITH rates AS (
    SELECT replicate, tbsql_sum(persons * poor::TINYINT) / tbsql_sum(persons) AS rate FROM query_table(ranked) GROUP BY replicate
)
SELECT replicate, 'all' AS breakdown, 'all' AS category, [
    tbsql_figure('gini', 'disposable', gini, n),
    tbsql_figure('mean_equivalised', 'disposable', mean, n),
    tbsql_figure('median', 'disposable', own_median, n),
    tbsql_figure('poverty_line', 'disposable', poverty_line, n),
    tbsql_figure('poverty_rate', 'disposable', rate, n)
] AS figures
FROM tbsql_gini(ranked, y, euromod) JOIN rates USING (replicate) JOIN query_table(lines) USING (replicate);

-- With the headline, the figures that a brief gives intervals for.
CREATE OR REPLACE MACRO tbsql_summary(ranked) AS TABLE
SELECT replicate, 'all' AS breakdown, 'all' AS category, [
    tbsql_figure('poverty_rate', 'disposable', tbsql_sum(times * under_18 * poor::TINYINT) / tbsql_sum(times * under_18),
                 count_if(under_18 <> 0), 'under_18'),
    tbsql_figure('poverty_rate', 'disposable', tbsql_sum(times * from_65 * poor::TINYINT) / tbsql_sum(times * from_65),
                 count_if(from_65 <> 0), 'from_65'),
    tbsql_figure('total', 'budget_balance', 12 * tbsql_sum(times * weighted_balance), count(*))
] AS figures
FROM query_table(ranked) GROUP BY replicate;

-- With the headline, what a reform costs and who gains, for everyone and by decile. These are the figures of the
-- groups and the amounts, for a fraction of their time.
CREATE OR REPLACE MACRO tbsql_overview(ranked, has_baseline, threshold) AS TABLE
WITH moved AS (
    SELECT *, if(has_baseline, y - y_baseline, NULL) AS gain,
           (gain > threshold + 1e-9)::TINYINT AS wins, (-gain > threshold + 1e-9)::TINYINT AS loses,
           (abs(gain) > 0.05 * abs(y_baseline) + 1e-9)::TINYINT AS far
    FROM query_table(ranked)
),
sums AS (
    SELECT
        replicate, decile, count(*) AS n, tbsql_sum(weight) AS homes, tbsql_sum(persons) AS population,
        tbsql_sum(weight * (gain <> 0)::TINYINT) AS affected, count_if(gain <> 0) AS n_affected,
        tbsql_sum(persons / divisor * disposable) AS equivalised, count_if(disposable <> 0) AS n_disposable,
        tbsql_sum(weight * disposable) AS income,
        tbsql_sum(times * weighted_balance) AS balance, count_if(budget_balance <> 0) AS n_balance,
        tbsql_sum(weight * unreconciled) AS gap, count_if(unreconciled <> 0) AS n_gap,
        tbsql_sum(weight * COLUMNS('^(wins|loses)$')) AS 'home_\1', tbsql_sum(weight * far * COLUMNS('^(wins|loses)$')) AS 'far_\1'
    FROM moved GROUP BY replicate, ROLLUP (decile)
)
SELECT replicate, if(decile IS NULL, 'all', 'decile') AS breakdown, coalesce(decile::VARCHAR, 'all') AS category, [
    tbsql_figure('persons', '', population, n),
    tbsql_figure('mean_equivalised', 'disposable', if(decile IS NULL, NULL, equivalised / population), tbsql_resting(n_disposable, n)),
    tbsql_figure('affected', 'disposable', if(decile IS NULL, affected, NULL), tbsql_resting(n_affected, n)),
    tbsql_figure('total', 'disposable', if(decile IS NULL, 12 * income, NULL), tbsql_resting(n_disposable, n)),
    tbsql_figure('total', 'disposable', if(decile IS NULL, NULL, income / max(if(decile IS NULL, income, NULL)) OVER (PARTITION BY replicate)),
                 tbsql_resting(n_disposable, n), 'share_of_all'),
    tbsql_figure('total', 'budget_balance', if(decile IS NULL, 12 * balance, NULL), tbsql_resting(n_balance, n)),
    tbsql_figure('total', 'unreconciled', if(decile IS NULL, 12 * gap, NULL), tbsql_resting(n_gap, n)),
    tbsql_figure('winners_share', 'disposable', home_wins / homes, n),
    tbsql_figure('losers_share', 'disposable', home_loses / homes, n),
    tbsql_figure('winners_share', 'disposable', far_wins / homes, n, 'over_5_percent'),
    tbsql_figure('losers_share', 'disposable', far_loses / homes, n, 'over_5_percent')
] AS figures
FROM sums;

-- What makes some figures doubtful for these data. Each is a figure `doubt`, whose variable is a code in tbsql_doubt_texts.
CREATE OR REPLACE MACRO tbsql_doubts(people, ranked, lines, euromod, anchored, line) AS TABLE
WITH incomes AS (
    SELECT min(y) AS lowest, sum(persons * greatest(y, 0)) AS above, sum(persons * greatest(-y, 0)) AS below, count(*) AS n
    FROM query_table(ranked) WHERE replicate = 0
),
found AS (
    SELECT n, [
        if((SELECT min(weight) FROM query_table(people)) < 0, 'negative_weights', NULL),
        if(len(own_cutoffs) < 9, 'few_incomes', NULL),
        if(line IS NULL AND if(anchored, baseline_cutoffs[5] <> baseline_median, own_cutoffs[5] <> own_median), 'tied_median', NULL),
        if(poverty_line <= 0, 'no_line', NULL),
        CASE
            WHEN above <= if(euromod, 0, below) THEN 'no_income'
            WHEN NOT euromod AND below > 0.05 * above THEN 'large_negative_incomes'
            WHEN NOT euromod AND below > 0 THEN 'negative_incomes'
        END,
        if(lowest <= 0 AND above > 0, 'zero_incomes', NULL)
    ] AS codes
    FROM incomes, query_table(lines) WHERE replicate = 0
)
SELECT 0::BIGINT AS replicate, 'all' AS breakdown, 'all' AS category,
       [tbsql_figure('doubt', code, 1, n) FOR code IN codes IF code IS NOT NULL] AS figures
FROM found;

-- `parts` names the figures wanted: the others are not even planned. One row for each figure; what is undefined,
-- such as a mean over nobody, has none. `people` and `homes` name tables that hold the first two steps already.
CREATE OR REPLACE MACRO tbsql_figures(
    source, base := NULL, income := 'ils_dispy', scale := 'modified_oecd', among := NULL, breakdowns := [], variables := [],
    convention := 'euromod', line_share := 0.6, anchored := true, line := NULL, threshold := 0,
    aversions := [0.25, 0.5, 1, 1.5], strata := NULL, cluster := NULL, seed := 1, first := 0, last := 0,
    parts := ['inequality', 'poverty', 'groups', 'amounts'], refuse := true, people := NULL, homes := NULL
) AS TABLE
WITH tbsql_read AS (FROM tbsql_persons(source, base, income, scale, among, breakdowns, variables, strata, cluster)),
tbsql_people AS (FROM query_table(coalesce(people, 'tbsql_read'))),
tbsql_summed AS (
    FROM tbsql_households('tbsql_people', scale, income = 'ils_dispy') WHERE tbsql_is_sound('tbsql_people', income, scale, refuse)
),
tbsql_homes AS (FROM query_table(coalesce(homes, 'tbsql_summed'))),
tbsql_replicates AS (FROM tbsql_resampled('tbsql_homes', first, last, seed)),
tbsql_itself AS (SELECT 0::BIGINT AS replicate, 1e0 AS times, * FROM tbsql_homes),
tbsql_sample AS MATERIALIZED (FROM query_table(if(last = 0, 'tbsql_itself', 'tbsql_replicates'))),
tbsql_cuts AS MATERIALIZED (
    FROM tbsql_lines('tbsql_sample', base IS NOT NULL, tbsql_is_euromod(convention), line_share, anchored, line)
),
tbsql_ranks AS MATERIALIZED (FROM tbsql_ranked('tbsql_sample', 'tbsql_cuts', tbsql_is_euromod(convention))),
tbsql_memberships AS MATERIALIZED (FROM tbsql_members('tbsql_people', breakdowns)),
part_headline AS (FROM tbsql_headline('tbsql_ranks', 'tbsql_cuts', tbsql_is_euromod(convention))),
part_summary AS (FROM part_headline UNION ALL FROM tbsql_summary('tbsql_ranks')),
part_overview AS (FROM part_headline UNION ALL FROM tbsql_overview('tbsql_ranks', base IS NOT NULL, threshold)),
part_inequality AS (
    FROM tbsql_redistribution('tbsql_ranks', tbsql_is_euromod(convention))
    UNION ALL FROM tbsql_quantile_ratios('tbsql_ranks', 'tbsql_cuts', tbsql_is_euromod(convention), among IS NULL)
    UNION ALL FROM tbsql_entropy('tbsql_ranks', aversions)
),
part_poverty AS (
    FROM tbsql_poverty_lines('tbsql_ranks', 'tbsql_cuts', tbsql_is_euromod(convention))
    UNION ALL FROM tbsql_poverty_depth('tbsql_ranks', tbsql_is_euromod(convention))
),
tbsql_top_cuts AS (FROM tbsql_tops('tbsql_sample', tbsql_is_euromod(convention))),
part_groups AS (
    FROM tbsql_groups('tbsql_ranks', 'tbsql_top_cuts', 'tbsql_memberships', base IS NOT NULL, threshold)
    UNION ALL FROM tbsql_composition('tbsql_ranks', 'tbsql_memberships')
),
part_amounts AS (FROM tbsql_totals('tbsql_ranks', 'tbsql_people')),
part_gains AS (FROM tbsql_gains('tbsql_ranks')),
part_doubts AS (FROM tbsql_doubts('tbsql_people', 'tbsql_ranks', 'tbsql_cuts', tbsql_is_euromod(convention), anchored, line))
SELECT replicate, indicator, variable, variant, breakdown, category, value, households
FROM (
    SELECT replicate, breakdown, category, unnest(figures, recursive := true)
    FROM query_table(['part_' || part FOR part IN parts])
)
WHERE isfinite(value);
