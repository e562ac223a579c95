-- Means, poverty, winners and losers, by decile, type of household, labour status, gender, age and any chosen column.

CREATE OR REPLACE MACRO tbsql_age_group(age) AS
    CASE WHEN age < 15 THEN '0-14' WHEN age < 25 THEN '15-24' WHEN age < 50 THEN '25-49'
         WHEN age < 65 THEN '50-64' WHEN age < 80 THEN '65-79' WHEN age >= 80 THEN '80+' END;

CREATE OR REPLACE MACRO tbsql_gender(code) AS CASE WHEN code = 0 THEN 'female' WHEN code > 0 THEN 'male' END;

CREATE OR REPLACE MACRO tbsql_household_type(adults, elderly, minors) AS
    CASE
        WHEN adults = 0 THEN if(minors = 1, 'one_adult', 'lone_parent')
        WHEN adults = 1 AND minors > 0 THEN 'lone_parent'
        WHEN adults = 1 THEN if(elderly = 0, 'one_adult', 'one_elderly')
        WHEN adults = 2 AND minors = 0 THEN if(elderly = 0, 'two_adults', 'two_adults_elderly')
        WHEN adults = 2 THEN ['two_adults_1_child', 'two_adults_2_children', 'two_adults_3plus_children'][least(minors, 3)]
        ELSE if(minors = 0, 'three_plus_adults', 'three_plus_adults_children')
    END;

-- The second row that a household is in: its type by the gender of its one adult or, as EUROMOD has it,
-- another type altogether if it is several minors.
CREATE OR REPLACE MACRO tbsql_second_type(adults, elderly, minors, gender) AS
    CASE
        WHEN adults = 0 AND minors > 1 THEN if(minors = 2, 'two_adults', 'three_plus_adults')
        WHEN adults <= 1 THEN tbsql_household_type(adults, elderly, minors) || '_' || tbsql_gender(gender)
    END;

-- For each group of persons, the households that have members in it: their weight, and the tax that they themselves pay.
CREATE OR REPLACE MACRO tbsql_members_by(people, code) AS TABLE
SELECT household, code AS category, sum(weight) AS members, sum(weight * ils_tax) AS own_tax
FROM query_table(people) WHERE selected AND code IS NOT NULL GROUP BY household, category;

CREATE OR REPLACE MACRO tbsql_members(people, breakdowns) AS TABLE
SELECT 'age' AS breakdown, * FROM tbsql_members_by(people, tbsql_age_group(frame_age))
UNION ALL
SELECT 'gender', * FROM tbsql_members_by(people, tbsql_gender(frame_gender))
UNION ALL
SELECT 'les', * REPLACE (category::VARCHAR AS category) FROM tbsql_members_by(people, TRY_CAST(frame_status AS INTEGER))
UNION ALL
SELECT breakdown, household, category, sum(weight), sum(weight * ils_tax)
FROM (
    SELECT household, weight, ils_tax, unnest(breakdowns::VARCHAR[]) AS breakdown, unnest(categories) AS category
    FROM query_table(people) WHERE selected AND len(breakdowns::VARCHAR[]) > 0
)
WHERE breakdown NOT IN ('age', 'gender', 'les', 'all', 'decile', 'poor', 'top', 'household_type')
GROUP BY breakdown, household, category;

-- All that the figures of a group are made of. A household wins or loses if its monthly equivalised income moves by
-- strictly more than the threshold.
CREATE OR REPLACE MACRO tbsql_cell_sums(placed, has_baseline, threshold) AS TABLE
WITH moved AS NOT MATERIALIZED (
    SELECT *, members / divisor AS adjusted, if(has_baseline, y - y_baseline, NULL) AS gain,
           (gain > threshold + 1e-9)::TINYINT AS wins, (-gain > threshold + 1e-9)::TINYINT AS loses,
           (abs(gain) > 0.05 * abs(y_baseline) + 1e-9)::TINYINT AS far
    FROM query_table(placed)
)
SELECT
    replicate, cell, count(*) AS n, tbsql_sum(weight) AS homes, tbsql_sum(members) AS population,
    tbsql_sum(members * poor::TINYINT) AS poor_persons,
    tbsql_sum(members * tbsql_ratio(greatest(poverty_line - y, 0), poverty_line)) AS lack,
    tbsql_sum(weight * (gain <> 0)::TINYINT) AS affected, count_if(gain <> 0) AS n_affected,
    tbsql_sum(own_tax) AS own_tax, count_if(own_tax <> 0) AS n_own_tax,
    tbsql_sum(weight * (ils_tax <> 0)::TINYINT) AS taxpayers, count_if(ils_tax + ils_sicdy <> 0) AS n_burdened,
    tbsql_sum(weight * revenue) AS home_revenue, count_if(revenue <> 0) AS n_revenue,
    tbsql_sum(weight * coalesce(ils_sicer, 0)) AS home_sicer,
    count_if(COLUMNS('^(?:ils_)?(disposable|origy|earns|ben|bensim|tax|taxsim|sicdy)$') <> 0) AS 'n_\1',
    tbsql_sum(weight * COLUMNS('^(?:ils_)?(disposable|origy|earns|ben|bensim|tax|taxsim|sicdy)$')) AS 'home_\1',
    tbsql_sum(adjusted * COLUMNS('^(?:ils_)?(disposable|origy|earns|ben|bensim|tax|taxsim|sicdy)$')) AS 'person_\1',
    tbsql_sum(weight * COLUMNS('^(wins|loses)$')) AS 'home_\1',
    tbsql_sum(members * COLUMNS('^(wins|loses)$')) AS 'person_\1',
    tbsql_sum(weight * far * COLUMNS('^(wins|loses)$')) AS 'far_\1'
FROM moved GROUP BY replicate, cell;

-- Households that share a decile, a type and a side of the line are added up once, and then go to all their groups.
-- A group of persons has the households that have members in it.
CREATE OR REPLACE MACRO tbsql_group_sums(ranked, tops, memberships, has_baseline, threshold) AS TABLE
WITH whole AS NOT MATERIALIZED (
    SELECT *, persons AS members, weight * ils_tax AS own_tax, {
        'decile': decile, 'poor': poor, 'adults': least(adults, 3), 'elderly': least(elderly, 1), 'minors': least(minors, 3),
        'gender': if(adults <= 1, sign(head_gender), NULL), 'top_5': y_baseline > top_5, 'top_1': y_baseline > top_1
    } AS cell
    FROM query_table(ranked) JOIN query_table(tops) USING (replicate)
),
part AS NOT MATERIALIZED (
    SELECT h.*, times * members AS members, times * own_tax AS own_tax, {'breakdown': breakdown, 'category': category} AS cell
    FROM query_table(memberships) JOIN query_table(ranked) AS h USING (household)
),
spread AS (
    SELECT
        replicate, unnest(['all', 'decile', 'poor', 'top', 'top', 'household_type', 'household_type']) AS breakdown,
        unnest(['all', cell.decile::VARCHAR, if(cell.poor, 'poor', NULL), if(cell.top_5, 'top_5', NULL), if(cell.top_1, 'top_1', NULL),
                tbsql_household_type(cell.adults, cell.elderly, cell.minors),
                tbsql_second_type(cell.adults, cell.elderly, cell.minors, cell.gender)]) AS category,
        * EXCLUDE (replicate, cell)
    FROM tbsql_cell_sums('whole', has_baseline, threshold)
    UNION ALL
    SELECT replicate, cell.breakdown, cell.category, * EXCLUDE (replicate, cell)
    FROM tbsql_cell_sums('part', has_baseline, threshold)
)
SELECT replicate, breakdown, category, tbsql_sum(COLUMNS(* EXCLUDE (replicate, breakdown, category))::DOUBLE) AS '\0'
FROM spread WHERE category IS NOT NULL GROUP BY replicate, breakdown, category;

-- A figure on an amount rests on the households that have it. If none has, it is a zero that rests on the whole group.
CREATE OR REPLACE MACRO tbsql_resting(recipients, group_size) AS coalesce(nullif(recipients, 0), group_size);

CREATE OR REPLACE MACRO tbsql_means(variable, of_homes, of_persons, recipients) AS [
    tbsql_figure('mean_household', variable, of_homes / homes, tbsql_resting(recipients, n)),
    tbsql_figure('mean_equivalised', variable, of_persons / population, tbsql_resting(recipients, n))
];

CREATE OR REPLACE MACRO tbsql_movers(side, of_homes, of_persons, far) AS [
    tbsql_figure(side, 'disposable', of_homes, n),
    tbsql_figure(side || '_share', 'disposable', of_homes / homes, n),
    tbsql_figure(side || '_share', 'disposable', of_persons / population, n, 'of_persons'),
    tbsql_figure(side || '_share', 'disposable', far / homes, n, 'over_5_percent')
];

CREATE OR REPLACE MACRO tbsql_groups(ranked, tops, memberships, has_baseline, threshold) AS TABLE
SELECT replicate, breakdown, category, flatten([
    [
        tbsql_figure('persons', '', population, n),
        tbsql_figure('households', '', homes, n),
        tbsql_figure('persons', '', population / max(if(breakdown = 'all', population, 0)) OVER (PARTITION BY replicate), n,
                     'share_of_all'),
        tbsql_figure('affected', 'disposable', if(breakdown = 'all', affected, NULL), tbsql_resting(n_affected, n)),
        tbsql_figure('poverty_rate', 'disposable', poor_persons / population, n),
        tbsql_figure('fgt1', 'disposable', lack / population, n),
        tbsql_figure('tax_burden', '', tbsql_ratio(home_tax + home_sicdy, home_origy + home_ben), tbsql_resting(n_burdened, n)),
        tbsql_figure('average_tax_rate', 'ils_tax', tbsql_ratio(home_tax, home_origy + home_ben + home_sicer), tbsql_resting(n_tax, n)),
        tbsql_figure('average_tax_rate', 'revenue', tbsql_ratio(home_revenue, home_origy + home_ben + home_sicer),
                     tbsql_resting(n_revenue, n)),
        tbsql_figure('simulated_share', 'ils_ben', home_bensim / home_ben, tbsql_resting(n_bensim, n_ben)),
        tbsql_figure('simulated_share', 'ils_tax', home_taxsim / home_tax, tbsql_resting(n_taxsim, n_tax)),
        tbsql_figure('simulated_share', 'ils_ben', person_bensim / person_ben, tbsql_resting(n_bensim, n_ben), 'equivalised'),
        tbsql_figure('simulated_share', 'ils_tax', person_taxsim / person_tax, tbsql_resting(n_taxsim, n_tax), 'equivalised')
    ],
    -- For everyone, deciles and the poor, these two come with the other amounts.
    if(breakdown IN ('all', 'decile', 'poor'), [], [
        tbsql_figure('total', 'ils_tax', 12 * own_tax, tbsql_resting(n_own_tax, n)),
        tbsql_figure('households_nonzero', 'ils_tax', taxpayers, tbsql_resting(n_tax, n))
    ]),
    tbsql_means('disposable', home_disposable, person_disposable, n_disposable),
    tbsql_means('ils_origy', home_origy, person_origy, n_origy),
    tbsql_means('ils_earns', home_earns, person_earns, n_earns),
    tbsql_means('ils_ben', home_ben, person_ben, n_ben),
    tbsql_means('ils_tax', home_tax, person_tax, n_tax),
    tbsql_means('ils_sicdy', home_sicdy, person_sicdy, n_sicdy),
    tbsql_movers('winners', home_wins, person_wins, far_wins),
    tbsql_movers('losers', home_loses, person_loses, far_loses)
]) AS figures
FROM tbsql_group_sums(ranked, tops, memberships, has_baseline, threshold);

-- What each decile of the baseline gains in a year, in all. It rests on the households whose income moves.
CREATE OR REPLACE MACRO tbsql_gains(ranked) AS TABLE
SELECT replicate, 'decile' AS breakdown, decile::VARCHAR AS category, [
    tbsql_figure('gain', 'disposable', 12 * tbsql_sum(weight * (disposable - baseline_income)),
                 count_if(disposable <> baseline_income)),
    tbsql_figure('baseline_income', 'disposable', 12 * tbsql_sum(weight * baseline_income), count(*))
] AS figures
FROM query_table(ranked) GROUP BY replicate, decile;

-- Who is in each decile: members of each status and age for each household, and each group's spread over the deciles.
CREATE OR REPLACE MACRO tbsql_composition(ranked, memberships) AS TABLE
WITH crossed AS (
    SELECT replicate, decile, breakdown, category, tbsql_sum(times * members) AS present, count(*) AS n
    FROM query_table(memberships) JOIN query_table(ranked) USING (household)
    WHERE breakdown IN ('les', 'age') GROUP BY replicate, decile, breakdown, category
),
deciles AS (SELECT replicate, decile, tbsql_sum(weight) AS homes, count(*) AS n_decile FROM query_table(ranked) GROUP BY ALL),
groups AS (SELECT replicate, breakdown, category, tbsql_sum(present) AS size FROM crossed GROUP BY ALL)
SELECT replicate, 'decile' AS breakdown, decile::VARCHAR AS category, [
    tbsql_figure('members_per_household', g.breakdown, coalesce(present, 0) / homes, coalesce(n, n_decile), g.category),
    tbsql_figure('share_of_group', g.breakdown, coalesce(present, 0) / size, coalesce(n, n_decile), g.category)
] AS figures
FROM deciles JOIN groups AS g USING (replicate) LEFT JOIN crossed USING (replicate, decile, breakdown, category);
