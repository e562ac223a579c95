-- What analysts call: FROM deciles('reform', baseline := 'current'). docs/reports.md explains the arguments.

-- Every figure of a run. With a baseline, also the baseline's and the change; with replicates, also their errors.
CREATE OR REPLACE MACRO statistics(
    run, baseline := NULL, income := 'ils_dispy', scale := 'modified_oecd', among := NULL, breakdowns := [], variables := [],
    convention := 'euromod', line_share := 0.6, anchored := true, line := NULL, threshold := 0,
    aversions := [0.25, 0.5, 1, 1.5], replicates := 0, seed := 1, strata := NULL, cluster := NULL,
    parts := ['inequality', 'poverty', 'groups', 'amounts']
) AS TABLE
WITH tbsql_own AS MATERIALIZED (
    FROM tbsql_figures(tbsql_source(run), tbsql_source(baseline), income, scale, among, breakdowns, variables, convention,
                       line_share, anchored, line, threshold, aversions, strata, cluster, seed, 0, replicates, parts)
),
tbsql_base AS (
    FROM tbsql_figures(tbsql_source(baseline), NULL, income, scale, among, breakdowns, variables, convention,
                       line_share, anchored, line, threshold, aversions, strata, cluster, seed, 0, replicates, parts)
),
tbsql_no_base AS (FROM tbsql_own WHERE false)
FROM tbsql_estimates('tbsql_own', if(baseline IS NULL, 'tbsql_no_base', 'tbsql_base'));

-- Income, winners and losers in each decile of the baseline, or of the run if it has none.
CREATE OR REPLACE MACRO deciles(
    run, baseline := NULL, income := 'ils_dispy', scale := 'modified_oecd', among := NULL, convention := 'euromod',
    threshold := 0, replicates := 0, seed := 1, strata := NULL, cluster := NULL
) AS TABLE
SELECT
    category::INTEGER AS decile,
    any_value(value) FILTER (indicator = 'persons') AS persons,
    any_value(value) FILTER (indicator = 'mean_household') AS mean_household,
    any_value(value) FILTER (indicator = 'mean_equivalised') AS mean_equivalised,
    any_value(COLUMNS('^(se|change|change_se|relative_change)$')) FILTER (indicator = 'mean_equivalised'),
    any_value(value) FILTER (indicator = 'winners_share') AS winners_share,
    any_value(value) FILTER (indicator = 'losers_share') AS losers_share,
    max(households) AS households
FROM statistics(run, baseline, income, scale, among, convention := convention, threshold := threshold,
                replicates := replicates, seed := seed, strata := strata, cluster := cluster, parts := ['groups'])
WHERE breakdown = 'decile' AND variable IN ('', 'disposable') AND variant = ''
GROUP BY category ORDER BY decile;

-- The poverty rate of everyone and of each group.
CREATE OR REPLACE MACRO poverty(
    run, baseline := NULL, income := 'ils_dispy', scale := 'modified_oecd', among := NULL, breakdowns := [],
    convention := 'euromod', line_share := 0.6, anchored := true, line := NULL,
    replicates := 0, seed := 1, strata := NULL, cluster := NULL
) AS TABLE
SELECT breakdown, category, coalesce(label, category) AS label, value AS rate, se,
       baseline_value AS baseline_rate, change, change_se, households
FROM statistics(run, baseline, income, scale, among, breakdowns, convention := convention, line_share := line_share,
                anchored := anchored, line := line, replicates := replicates, seed := seed, strata := strata,
                cluster := cluster, parts := ['groups'])
LEFT JOIN category_labels USING (breakdown, category)
WHERE indicator = 'poverty_rate' AND breakdown NOT IN ('decile', 'poor', 'top')
ORDER BY breakdown <> 'all', breakdown, position, TRY_CAST(category AS DOUBLE), category;

-- The indices of inequality and progressivity, the median and the decile cut-offs.
CREATE OR REPLACE MACRO inequality(
    run, baseline := NULL, income := 'ils_dispy', scale := 'modified_oecd', among := NULL, convention := 'euromod',
    aversions := [0.25, 0.5, 1, 1.5], replicates := 0, seed := 1, strata := NULL, cluster := NULL
) AS TABLE
SELECT indicator, variable, variant, value, se, baseline_value, change, change_se, households
FROM statistics(run, baseline, income, scale, among, convention := convention, aversions := aversions,
                replicates := replicates, seed := seed, strata := strata, cluster := cluster, parts := ['inequality']);

-- Annual totals of the income lists and of any other variables, and the households that pay or receive them.
CREATE OR REPLACE MACRO fiscal(
    run, baseline := NULL, variables := [], among := NULL, replicates := 0, seed := 1, strata := NULL, cluster := NULL
) AS TABLE
SELECT
    variable,
    if(variable = 'ils_tax' AND tbsql_accounts()[lower(run)].has_indirect_taxes, 'Direct and indirect taxes',
       coalesce(label, variable)) AS label,
    any_value(value) FILTER (indicator = 'total') AS total,
    any_value(COLUMNS('^(se|change|change_se)$')) FILTER (indicator = 'total'),
    any_value(value) FILTER (indicator = 'households_nonzero') AS recipients, max(households) AS households
FROM statistics(run, baseline, among := among, variables := variables, replicates := replicates, seed := seed,
                strata := strata, cluster := cluster, parts := ['amounts'])
LEFT JOIN variable_labels USING (variable)
WHERE breakdown = 'all' AND variant = ''
GROUP BY variable, variable_labels.label, position ORDER BY position, variable;

-- The shares of households that gain and lose, and the change in mean equivalised income, in each group.
CREATE OR REPLACE MACRO winners(
    run, baseline, income := 'ils_dispy', scale := 'modified_oecd', among := NULL, breakdowns := [],
    convention := 'euromod', threshold := 0, replicates := 0, seed := 1, strata := NULL, cluster := NULL
) AS TABLE
SELECT
    breakdown, category, coalesce(label, category) AS label,
    any_value(value) FILTER (indicator = 'winners_share') AS winners_share,
    any_value(value) FILTER (indicator = 'losers_share') AS losers_share,
    any_value(COLUMNS('^(change|change_se|relative_change)$')) FILTER (indicator = 'mean_equivalised'),
    max(households) AS households
FROM statistics(run, baseline, income, scale, among, breakdowns, convention := convention, threshold := threshold,
                replicates := replicates, seed := seed, strata := strata, cluster := cluster, parts := ['groups'])
LEFT JOIN category_labels USING (breakdown, category)
WHERE variable = 'disposable' AND variant = '' AND breakdown <> 'poor'
GROUP BY breakdown, category, label, position
ORDER BY breakdown <> 'all', breakdown, position, TRY_CAST(category AS DOUBLE), category;

-- What to know before a run's figures are used: the caveats that were stored with it and its baseline, doubts about
-- the statistics of these data, and a budget that does not reconcile.
CREATE OR REPLACE MACRO caveats(
    run, baseline := NULL, income := 'ils_dispy', scale := 'modified_oecd', among := NULL, convention := 'euromod'
) AS TABLE
WITH tbsql_found AS MATERIALIZED (
    FROM statistics(run, baseline, income, scale, among, convention := convention, parts := ['doubts', 'amounts'])
    WHERE breakdown = 'all' AND variant = ''
)
SELECT DISTINCT caveat, message, hint
FROM query('FROM main.run_problems UNION ALL BY NAME SELECT false AS caveat WHERE false') AS stored
WHERE caveat AND lower(stored['run']) IN (lower(run), lower(baseline))
UNION ALL
SELECT caveat, message, hint FROM tbsql_found JOIN tbsql_doubt_texts() ON indicator = 'doubt' AND variable = code
UNION ALL
SELECT true, format('The net cost does not reconcile with what households gain, by {:,.0f} a year.', abs(change)),
       'tbsql report names the variables.'
FROM tbsql_found WHERE indicator = 'total' AND variable = 'unreconciled' AND abs(change) >= 1
ORDER BY caveat DESC, message;

-- Weighted count, mean, standard deviation and percentiles of a column or an expression, over persons.
CREATE OR REPLACE MACRO describe_variable(run, expression, breakdowns := [], among := NULL, convention := 'euromod') AS TABLE
FROM tbsql_description(tbsql_source(run), expression, breakdowns, among, convention);

-- The figures of each of these runs by itself, with the default options. A run with a fault has none.
CREATE OR REPLACE MACRO tbsql_across(runs) AS TABLE
FROM query(
    'SELECT NULL::VARCHAR AS run, NULL::VARCHAR AS indicator, NULL::VARCHAR AS variable, NULL::VARCHAR AS variant,
            NULL::VARCHAR AS breakdown, NULL::VARCHAR AS category, NULL::DOUBLE AS value, NULL::BIGINT AS households
     WHERE false '
    || tbsql_joined([
        format($$UNION ALL SELECT '{0}', * EXCLUDE (replicate) FROM tbsql_figures(tbsql_source('{0}'), refuse := false)$$,
               replace(r, '''', ''''''))
        FOR r IN runs::VARCHAR[]], ' '));
