-- Annual totals and recipients of each list and each chosen variable: for everyone, by decile, and for the poor.
-- They are those of whole households. A chosen variable x is the column tbsql_amount_x.

-- Sums for each decile and side of the line, a row for each measure and variable.
CREATE OR REPLACE MACRO tbsql_amount_sums(ranked, people) AS TABLE
WITH of_households AS (
    SELECT
        replicate, decile, poor, count(*)::DOUBLE AS "size ", tbsql_sum(weight) AS "homes ",
        count_if(COLUMNS(tbsql_money()) <> 0)::DOUBLE AS 'n \0',
        tbsql_sum(weight * (COLUMNS(tbsql_money()) <> 0)::TINYINT) AS 'households_nonzero \0',
        tbsql_sum(weight * (COLUMNS('^tbsql_amount_.*') > 0)::TINYINT) AS 'households_positive \0'
    FROM query_table(ranked) GROUP BY replicate, decile, poor
),
of_persons AS (
    SELECT
        replicate, decile, poor, tbsql_sum(times * weight) AS "population ",
        tbsql_sum(times * weight * COLUMNS(tbsql_money())) AS 'total \0',
        tbsql_sum(times * weight * (COLUMNS('^tbsql_amount_.*') > 0)::TINYINT) AS 'persons_positive \0'
    FROM query_table(people) JOIN (SELECT household, replicate, times, decile, poor FROM query_table(ranked)) USING (household)
    GROUP BY replicate, decile, poor
),
long AS (
    UNPIVOT (FROM of_households UNION ALL BY NAME FROM of_persons)
    ON COLUMNS(* EXCLUDE (replicate, decile, poor)) INTO NAME heading VALUE amount
),
spread AS (
    SELECT replicate, unnest(['all', 'decile', 'poor']) AS breakdown,
           unnest(['all', decile::VARCHAR, if(poor, 'poor', NULL)]) AS category, heading, amount
    FROM long
)
SELECT replicate, breakdown, category, split_part(heading, ' ', 1) AS measure,
       replace(heading[len(measure) + 2:], 'tbsql_amount_', '') AS variable, tbsql_sum(amount) AS amount
FROM spread WHERE category IS NOT NULL GROUP BY replicate, breakdown, category, heading;

CREATE OR REPLACE MACRO tbsql_totals(ranked, people) AS TABLE
WITH sums AS MATERIALIZED (SELECT DISTINCT * FROM tbsql_amount_sums(ranked, people)),  -- a list may also be chosen
sizes AS (
    PIVOT (FROM sums WHERE variable = '') ON measure IN ('size', 'homes', 'population')
    USING any_value(amount) GROUP BY replicate, breakdown, category
),
counted AS (SELECT replicate, breakdown, category, variable, amount AS n FROM sums WHERE measure = 'n'),
everyone AS (SELECT replicate, measure, variable, amount AS of_all FROM sums WHERE breakdown = 'all')
SELECT replicate, breakdown, category, [
    tbsql_figure(measure, variable, if(measure = 'total', 12, 1) * amount, tbsql_resting(n, size)),
    tbsql_figure(measure, variable, if(measure <> 'households_nonzero' AND breakdown <> 'all', amount / of_all, NULL),
                 tbsql_resting(n, size), 'share_of_all'),
    tbsql_figure(measure, variable, amount / CASE measure WHEN 'households_positive' THEN homes WHEN 'persons_positive' THEN population END,
                 tbsql_resting(n, size), 'share_of_group')
] AS figures
FROM sums
JOIN counted USING (replicate, breakdown, category, variable)
JOIN sizes USING (replicate, breakdown, category)
JOIN everyone USING (replicate, measure, variable)
WHERE measure <> 'n';

-- Annual totals of some columns, and the persons for whom they are not 0. It forms no households, so it is quick.
CREATE OR REPLACE MACRO tbsql_column_totals(source, variables, weight := 'dwt', adder := 'tbsql_sum') AS TABLE
SELECT unnest(variables) AS variable, 12 * unnest(totals) AS total, unnest(recipients) AS persons
FROM query(format('SELECT [{}] AS totals, [{}] AS recipients FROM {}',
    tbsql_joined([format('{}({}::DOUBLE * {})', adder, weight, tbsql_quoted(v)) FOR v IN variables], ', '),
    tbsql_joined([format('{}({}::DOUBLE * ({} <> 0)::TINYINT)', adder, weight, tbsql_quoted(v)) FOR v IN variables], ', '),
    source));

-- The year's budget, weighted as it is in a comparison with `base`. Net cost is the fall in the balance.
-- An output with no lists but ils_dispy has a balance whose changes, at least, mean something.
-- A caller that also asks for figures of the same persons has had them checked, and can say `checked`.
CREATE OR REPLACE MACRO tbsql_budget(source, base := NULL, checked := false) AS TABLE
WITH tbsql_people AS (
    SELECT household, person, weight, disposable, frame_income, given_scale, revenue, expenditure,
           coalesce(budget_balance, coalesce(ils_sicer, 0) - disposable) AS balance, unreconciled
    FROM tbsql_persons(source, base, 'ils_dispy', 'none')
),
tbsql_sound AS (FROM tbsql_people WHERE tbsql_is_sound('tbsql_people', 'ils_dispy', 'none'))
SELECT 12 * tbsql_sum(weight * COLUMNS('^(revenue|expenditure|balance|unreconciled)$')) AS '\1', tbsql_sum(weight) AS persons
FROM query_table(if(checked, 'tbsql_people', 'tbsql_sound'));
