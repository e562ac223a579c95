-- Inequality and progressivity. Like every macro of figures, these return (replicate, breakdown, category, figures).

-- Each household's equivalised income under each of the four concepts.
CREATE OR REPLACE MACRO tbsql_concepts(ranked) AS TABLE
UNPIVOT (SELECT replicate, persons, y, y_original, y_after_tax, y_after_tax_with_pensions, y AS y_net FROM query_table(ranked))
ON y_original AS original, y_after_tax AS after_tax, y_after_tax_with_pensions AS after_tax_with_pensions, y_net AS disposable
INTO NAME concept VALUE income;

CREATE OR REPLACE MACRO tbsql_counted_income(income, euromod) AS if(euromod, greatest(income, 0), income);

-- The Gini index of one column, and concentration indices in its order. Ties keep the order of the file.
-- One sort and a running sum over all replicates take a third of the time of a partitioned window.
CREATE OR REPLACE MACRO tbsql_gini(ranked, ranking, euromod) AS TABLE
WITH lined_up AS (
    SELECT replicate, ranking AS income, y, persons, all_ticks, ticks_before FROM query_table(ranked)
    WHERE ranking IS NOT NULL ORDER BY replicate, income, place
),
running AS (
    SELECT *, tbsql_ticks(persons) / all_ticks AS own,
           (sum(tbsql_ticks(persons)) OVER (ROWS UNBOUNDED PRECEDING) - ticks_before)::DOUBLE / all_ticks AS reached
    FROM lined_up
)
SELECT
    replicate, count(*) AS n, tbsql_sum(persons * income) / tbsql_sum(persons) AS mean,
    if(euromod OR mean > 0, tbsql_concentration(tbsql_counted_income(income, euromod), persons, own, reached, euromod), NULL)
        AS gini,
    if(mean > 0, tbsql_concentration(income, persons, own, reached, euromod), NULL) AS signed_gini,
    tbsql_concentration(y, persons, own, reached, euromod) AS concentration_of_net,
    tbsql_concentration(income - y, persons, own, reached, euromod) AS concentration_of_tax
FROM running GROUP BY replicate;

-- The Gini indices, and what In-depth Analysis builds from them. Its last concept is disposable income rebuilt from
-- its parts, which needs a ranking of its own only if it differs for someone.
CREATE OR REPLACE MACRO tbsql_redistribution(ranked, euromod) AS TABLE
WITH differing AS NOT MATERIALIZED (
    FROM query_table(ranked) WHERE (SELECT bool_or(y_after_benefits <> y) FROM query_table(ranked))
)
SELECT replicate, 'all' AS breakdown, 'all' AS category, [
    tbsql_figure('gini', 'original', market.gini, net.n),
    tbsql_figure('gini', 'after_tax', taxed.gini, net.n),
    tbsql_figure('gini', 'after_tax_with_pensions', pensioned.gini, net.n),
    tbsql_figure('gini', 'disposable', net.gini, net.n),
    tbsql_figure('gini', 'gross', gross.signed_gini, net.n, 'with_negatives'),
    tbsql_figure('gini', 'disposable', net.signed_gini, net.n, 'with_negatives'),
    tbsql_figure('redistribution', 'disposable', market.gini - coalesce(rebuilt.gini, net.gini), net.n),
    tbsql_figure('social_welfare', 'disposable', net.mean * (1 - coalesce(rebuilt.gini, net.gini)), net.n),
    tbsql_figure('kakwani', 'disposable', gross.concentration_of_tax - gross.signed_gini, net.n),
    tbsql_figure('net_average_tax_rate', 'disposable', tbsql_ratio(gross.mean, net.mean) - 1, net.n),
    tbsql_figure('reranking', 'disposable', net.signed_gini - gross.concentration_of_net, net.n),
    tbsql_figure('reynolds_smolensky', 'disposable', gross.signed_gini - net.signed_gini, net.n)
] AS figures
FROM tbsql_gini(ranked, y, euromod) AS net
LEFT JOIN tbsql_gini(ranked, y_original, euromod) AS market USING (replicate)
LEFT JOIN tbsql_gini(ranked, y_after_tax, euromod) AS taxed USING (replicate)
LEFT JOIN tbsql_gini(ranked, y_after_tax_with_pensions, euromod) AS pensioned USING (replicate)
LEFT JOIN tbsql_gini('differing', y_after_benefits, euromod) AS rebuilt USING (replicate)
LEFT JOIN tbsql_gini(ranked, y_gross, euromod) AS gross USING (replicate);

-- The median, the cut-offs and S80/S20, on the run's own ranking of those selected.
-- EUROMOD ranks every concept by disposable income; Eurostat ranks each by itself.
CREATE OR REPLACE MACRO tbsql_quantile_ratios(ranked, lines, euromod, is_everyone) AS TABLE
WITH four AS NOT MATERIALIZED (
    SELECT replicate, concept, income, persons, if(euromod, 'disposable', concept) AS ranking, if(euromod, y, income) AS y
    FROM tbsql_concepts(ranked)
),
unranked AS (
    SELECT replicate, ranking, y, persons AS weight FROM four
    WHERE NOT (euromod AND is_everyone) AND concept = ranking AND NOT (is_everyone AND concept = 'disposable')
),
cuts AS (
    FROM tbsql_cutoffs('unranked', euromod)
    UNION ALL
    SELECT replicate, 'disposable', own_median, own_cutoffs FROM query_table(lines) WHERE is_everyone
),
ratios AS (
    SELECT
        replicate, concept, count(*) AS n,
        tbsql_ratio(tbsql_sum(if(y > q80, persons * tbsql_counted_income(income, euromod), NULL)),
                    tbsql_sum(if(y <= q20, persons * tbsql_counted_income(income, euromod), 0))) AS s80s20
    FROM four
    JOIN (SELECT replicate, ranking, cutoffs[2] AS q20, cutoffs[8] AS q80 FROM cuts) USING (replicate, ranking)
    WHERE q80 IS NOT NULL
    GROUP BY replicate, concept
),
sizes AS (SELECT replicate, count(*) AS n FROM query_table(ranked) GROUP BY ALL)
SELECT replicate, 'all' AS breakdown, 'all' AS category, [tbsql_figure('s80s20', concept, s80s20, n)] AS figures
FROM ratios
UNION ALL
SELECT replicate, 'all', 'all', [
    tbsql_figure('median', 'disposable', median, n),
    tbsql_figure('d5_d1', 'disposable', tbsql_ratio(cutoffs[5], cutoffs[1]), n),
    tbsql_figure('d9_d1', 'disposable', tbsql_ratio(cutoffs[9], cutoffs[1]), n)
] || list_transform(cutoffs, lambda cutoff, k: tbsql_figure('decile_cutoff', 'disposable', cutoff, n, k::VARCHAR))
FROM cuts JOIN sizes USING (replicate) WHERE ranking = 'disposable';

-- Atkinson and generalised entropy indices, with negative incomes set to 0. One income of 0 makes the mean log deviation
-- infinite, and Atkinson's index 1 for an aversion of 1 or more, whatever all others have. Those are then left out.
CREATE OR REPLACE MACRO tbsql_entropy(ranked, aversions) AS TABLE
WITH means AS (
    SELECT replicate, tbsql_sum(persons * greatest(y, 0)) / tbsql_sum(persons) AS mean FROM query_table(ranked) GROUP BY ALL
),
relative AS NOT MATERIALIZED (
    SELECT replicate, persons, greatest(y, 0) / mean AS r
    FROM query_table(ranked) JOIN means USING (replicate) WHERE mean > 0 AND persons <> 0
),
moments AS (
    SELECT
        replicate, e, count(*) AS n, bool_or(r = 0) AS has_zero,
        tbsql_sum(persons * CASE WHEN r = 0 THEN 0 WHEN e = 1 THEN ln(r) ELSE pow(r, 1 - e) END) / tbsql_sum(persons) AS moment
    FROM relative, unnest(aversions::DOUBLE[]) AS t(e) GROUP BY replicate, e
)
SELECT replicate, 'all' AS breakdown, 'all' AS category, [
    tbsql_figure('atkinson', 'disposable',
        CASE WHEN e >= 1 AND has_zero THEN NULL WHEN e = 1 THEN 1 - exp(moment) ELSE 1 - pow(moment, 1 / (1 - e)) END,
        n, tbsql_category(e))
] AS figures
FROM moments
UNION ALL
SELECT replicate, 'all', 'all', [
    tbsql_figure('mean_log_deviation', 'disposable', if(has_zero, NULL, deviation), n),
    -- EUROMOD's figure, in which an income of 0 adds nothing to the sum but stays in the population.
    tbsql_figure('mean_log_deviation', 'disposable', if(has_zero AND deviation >= 0, deviation, NULL), n, 'zeros_ignored'),
    tbsql_figure('theil', 'disposable', theil, n)
]
FROM (
    SELECT
        replicate, count(*) AS n, bool_or(r = 0) AS has_zero,
        tbsql_sum(if(r > 0, -persons * ln(r), 0)) / tbsql_sum(persons) AS deviation,
        tbsql_sum(if(r > 0, persons * r * ln(r), 0)) / tbsql_sum(persons) AS theil
    FROM relative GROUP BY replicate
);
