-- From a table of persons to the persons and households that the statistics are about.
-- A `source` is the name of a table, as SQL writes it.

CREATE OR REPLACE MACRO tbsql_quoted(name) AS '"' || replace(name, '"', '""') || '"';

CREATE OR REPLACE MACRO tbsql_joined(words, between_them) AS coalesce(list_aggregate(words, 'string_agg', between_them), '');

-- In reform.duckdb the schema reform is ambiguous, unless the database is named too.
CREATE OR REPLACE MACRO tbsql_table(run) AS tbsql_quoted(current_database()) || '.' || tbsql_quoted(run) || '.persons';

-- For each run, SQL for the columns tbsql_revenue, tbsql_expenditure, tbsql_balance and tbsql_unreconciled, in which each
-- variable counts once, whatever lists of the run's system hold it; and tbsql_own_weight.
-- It is replaced whenever the runs change.
CREATE OR REPLACE MACRO tbsql_accounts() AS MAP {}::MAP(VARCHAR, STRUCT(id VARCHAR, columns VARCHAR, has_indirect_taxes BOOLEAN));

CREATE OR REPLACE MACRO tbsql_source(run) AS
    '(SELECT *, ' || coalesce(tbsql_accounts()[lower(run)].columns, '') || ' FROM ' || tbsql_table(run) || ')';

-- The lists of EUROMOD's standard output.
CREATE OR REPLACE MACRO tbsql_lists() AS [
    'ils_origy', 'ils_earns', 'ils_tax', 'ils_taxsim', 'ils_sicdy', 'ils_sicee', 'ils_sicse', 'ils_sicer',
    'ils_ben', 'ils_bensim', 'ils_benmt', 'ils_bennt', 'ils_pen'
];

-- The lists that count as 0 where an output has the others, but not these.
CREATE OR REPLACE MACRO tbsql_optional_lists() AS [
    'ils_taxco', 'ils_sicot', 'ils_sicct', 'ils_b1_bun', 'ils_b2_bfaed', 'ils_b2_bsaho', 'ils_b2_penhl', 'il_sf'
];

-- No rows: a union with it gives a table the standard columns that it lacks, as NULL. What needs them is left out.
CREATE OR REPLACE MACRO tbsql_standard_columns() AS TABLE
FROM query(printf('SELECT NULL::DOUBLE AS %s WHERE false', tbsql_joined(
    tbsql_lists() || tbsql_optional_lists() || ['ils_dispy', 'dgn', 'les']
    || ['tbsql_revenue', 'tbsql_expenditure', 'tbsql_balance', 'tbsql_unreconciled', 'tbsql_own_weight'], ', NULL::DOUBLE AS ')));

-- The first adult's, each other adult's and each child's part of a scale; NULL if it is of another kind.
CREATE OR REPLACE MACRO tbsql_scale_parts(scale) AS
    CASE
        WHEN scale IN ('modified_oecd', 'eurostat') THEN [1, 0.5, 0.3]
        WHEN scale = 'oecd' THEN [1, 0.7, 0.5]
        WHEN scale = 'per_capita' THEN [1, 1, 1]
        WHEN scale = 'none' THEN [1, 0, 0]
        WHEN regexp_full_match(scale, '[0-9. ]+,[0-9. ]+,[0-9. ]+') THEN TRY_CAST(string_split(scale, ',') AS DOUBLE[])
    END::DOUBLE[];

-- Children are under 14. Where all are children, the first still counts as an adult, but not in Eurostat's formula.
CREATE OR REPLACE MACRO tbsql_scale(scale, members, children) AS
    if(scale = 'square_root', sqrt(members),
       tbsql_scale_parts(scale)[1] + tbsql_scale_parts(scale)[2] * (members - children - 1)
       + tbsql_scale_parts(scale)[3] * children
       + if(members = children AND scale <> 'eurostat',
            tbsql_scale_parts(scale)[2] - tbsql_scale_parts(scale)[3], 0));

-- A code as text: 3, not 3.0.
CREATE OR REPLACE MACRO tbsql_category(code) AS
    coalesce(if(typeof(code) = 'VARCHAR', code::VARCHAR, regexp_replace(code::VARCHAR, '\.0$', '')), '(missing)');

-- A source with the user's choices worked out for each person. These are SQL expressions, given as text.
CREATE OR REPLACE MACRO tbsql_chosen(
    source, income, scale, among, breakdowns, variables, strata, cluster
) AS TABLE
FROM query(printf(
    'SELECT row_number() OVER () AS tbsql_position, (%s)::DOUBLE AS tbsql_income, (%s)::DOUBLE AS tbsql_scale,
            coalesce((%s)::BOOLEAN, false) AS tbsql_selected, [%s]::VARCHAR[] AS tbsql_categories,
            (%s) AS tbsql_stratum, (%s) AS tbsql_cluster, NULL::DOUBLE AS tbsql_amount_, %s *
     FROM %s',
    income,
    if(scale = 'square_root' OR tbsql_scale_parts(scale) IS NOT NULL, 'NULL', scale),
    coalesce(among, 'true'),
    tbsql_joined(list_transform(breakdowns::VARCHAR[], lambda b: 'tbsql_category(' || b || ')'), ', '),
    coalesce(strata, '0'), coalesce(cluster, 'idhh'),
    tbsql_joined([tbsql_quoted(v) || '::DOUBLE AS ' || tbsql_quoted('tbsql_amount_' || v) || ',' FOR v IN variables::VARCHAR[]], ' '),
    source))
UNION ALL BY NAME
FROM tbsql_standard_columns();

-- Each person of `source`, beside what the baseline says of them. A person is an idhh and an idperson.
-- A run without a baseline is its own.
CREATE OR REPLACE MACRO tbsql_paired(source, base, income, scale, among, breakdowns, variables, strata, cluster) AS TABLE
WITH tbsql_baseline AS NOT MATERIALIZED (
    FROM tbsql_chosen(coalesce(base, source), income, scale, among, breakdowns, if(base IS NULL, variables, []), strata, cluster)
),
tbsql_reform AS NOT MATERIALIZED (FROM tbsql_chosen(source, income, 'none', NULL, [], variables, NULL, NULL))
FROM query(format($$
    SELECT
        if(b.idperson = {0}.idperson, b.idhh, error('A baseline and its reform must hold the same persons'))
            AS tbsql_household, b.idperson AS tbsql_person,
        b.tbsql_position AS tbsql_place, coalesce({0}.tbsql_own_weight, b.dwt) AS tbsql_weight, b.dwt AS tbsql_frame_weight,
        b.dag AS tbsql_age, b.dgn AS tbsql_gender,
        b.les AS tbsql_status, b.tbsql_income AS tbsql_baseline_income, b.tbsql_scale AS tbsql_given_scale,
        b.tbsql_selected AS tbsql_counted, b.tbsql_categories AS tbsql_groups, b.tbsql_stratum AS tbsql_layer,
        b.tbsql_cluster AS tbsql_unit, {0}.*
    FROM tbsql_baseline AS b {1}
$$, if(base IS NULL, 'b', 'r'), if(base IS NULL, '', 'FULL JOIN tbsql_reform AS r ON b.idhh = r.idhh AND b.idperson = r.idperson')));

-- Money and household types from `source`. The scale, other groups and the subpopulation from `base`. A run has its
-- own weights; an output file has the baseline's, as in EUROMOD.
CREATE OR REPLACE MACRO tbsql_persons(
    source, base, income, scale, among := NULL, breakdowns := [], variables := [], strata := NULL, cluster := NULL
) AS TABLE
WITH completed AS (
    SELECT * REPLACE (
        coalesce(ils_sicdy, ils_sicee + coalesce(ils_sicse, 0) + coalesce(ils_sicot, 0)) AS ils_sicdy,
        coalesce(ils_ben, ils_pen + ils_benmt + ils_bennt) AS ils_ben)
    FROM tbsql_paired(source, base, income, scale, among, breakdowns, variables, strata, cluster)
),
-- For an output file, whose system is not known, the accounts are those of its lists. They can be had in two ways.
accounted AS (
    SELECT
        *, ils_tax + ils_sicdy - ils_ben AS tbsql_by_lists, ils_origy - ils_dispy AS tbsql_by_income,
        coalesce(ils_taxco, 0) + coalesce(ils_sicer, 0) AS tbsql_other_revenue
    FROM completed
)
SELECT
    tbsql_household AS household, tbsql_person AS person, tbsql_place AS place, tbsql_weight::DOUBLE AS weight,
    tbsql_counted AND tbsql_weight <> 0 AS selected,
    tbsql_frame_weight::DOUBLE AS frame_weight, tbsql_age AS frame_age, tbsql_gender AS frame_gender, tbsql_status AS frame_status,
    tbsql_baseline_income AS frame_income, tbsql_given_scale AS given_scale, tbsql_groups AS categories,
    tbsql_layer AS stratum, tbsql_unit AS sampling_unit, dag AS own_age, dgn AS own_gender,
    tbsql_income AS disposable,
    ils_origy - ils_earns AS other_market,
    coalesce(tbsql_revenue, ils_tax + ils_sicdy + tbsql_other_revenue) AS revenue,
    coalesce(tbsql_expenditure, ils_ben + coalesce(il_sf, 0)) AS expenditure,
    coalesce(tbsql_balance, coalesce(tbsql_by_lists, tbsql_by_income) + tbsql_other_revenue
                            + coalesce(ils_sicct, 0) - coalesce(il_sf, 0)) AS budget_balance,
    round(coalesce(tbsql_unreconciled, tbsql_by_lists - tbsql_by_income), 6) AS unreconciled,
    coalesce(COLUMNS(tbsql_optional_lists()), 0 * ils_tax * ils_pen)::DOUBLE,
    COLUMNS(tbsql_lists())::DOUBLE,
    COLUMNS('^tbsql_amount_')
FROM accounted;

-- The first thing, if any, that makes statistics of these persons wrong. Every macro makes these checks.
CREATE OR REPLACE MACRO tbsql_faults(people, income, scale) AS TABLE
WITH of_persons AS (
    SELECT 'There is more than one row' AS fault, household, person
    FROM query_table(people) GROUP BY household, person HAVING count(*) > 1
    UNION ALL
    SELECT CASE
        WHEN sum(abs(weight)) > 1e9 AND isfinite(sum(weight)) THEN 'dwt is over a billion, added up over the household'
        WHEN min(given_scale) < max(given_scale) THEN 'The scale ' || scale || ' varies within the household'
    END AS fault, household, min(person)
    FROM query_table(people) GROUP BY household HAVING fault IS NOT NULL
    UNION ALL
    SELECT CASE
        WHEN NOT coalesce(isfinite(weight), false) THEN 'dwt is not a number'
        WHEN NOT coalesce(isfinite(disposable + frame_income), false) THEN income || ' is not a number'
        WHEN scale <> 'square_root' AND tbsql_scale_parts(scale) IS NULL AND NOT coalesce(given_scale > 0, false)
            THEN 'The scale ' || scale || ' is not above 0'
    END AS fault, household, person
    FROM query_table(people) WHERE fault IS NOT NULL
),
of_all AS (
    SELECT CASE
        WHEN NOT coalesce(bool_or(weight > 0), false) THEN 'Nobody has a weight above 0.'
        WHEN sum(weight) <= 0 THEN 'The negative weights outweigh the positive ones.'
        WHEN max(weight) < 1e-6 THEN 'Every weight is under a millionth. Scale them up to the population.'
    END AS message
    FROM query_table(people) HAVING message IS NOT NULL
)
SELECT min(message) AS message
FROM (
    SELECT format('{}, for idperson {} in household {}{}.', fault,
                  tbsql_category(min({'h': household, 'p': person}).p), tbsql_category(min(household)),
                  if(count(*) > 1, format(' and {:,} more', count(*) - 1), '')) AS message
    FROM of_persons GROUP BY fault
    UNION ALL FROM of_all
)
HAVING count(*) > 0;

-- True if they have no fault. Otherwise it stops the query with the cause or, unless `refuse`, is false.
CREATE OR REPLACE MACRO tbsql_is_sound(people, income, scale, refuse := true) AS
    (SELECT coalesce(bool_and(if(refuse, error(message), false)), true) FROM tbsql_faults(people, income, scale));

-- The columns of tbsql_persons that hold money.
CREATE OR REPLACE MACRO tbsql_money() AS
    '^(disposable|other_market|revenue|expenditure|budget_balance|unreconciled|ils_.*|il_sf|tbsql_amount_.*)$';

-- Monthly sums over all members. `persons` is the weight of those selected, and `everyone` that of all members.
-- A household of weight 0 is left out, so that it changes nothing and fills no cell.
-- `is_standard` says that the income concept is ils_dispy.
CREATE OR REPLACE MACRO tbsql_households(people, scale, is_standard) AS TABLE
WITH sums AS (
    SELECT
        household, min(place) AS place, arg_min(weight, place) AS weight,
        sum(weight) AS everyone, sum(frame_weight) AS frame_everyone,
        sum(if(selected, weight, 0)) AS persons, bool_or(selected) AS selected,
        arg_min(stratum, place) AS stratum, arg_min(sampling_unit, place) AS sampling_unit,
        coalesce(arg_min(given_scale, place),
                 tbsql_scale(scale, count(*), count_if(frame_age < 14)::INTEGER)) AS divisor,
        count_if(own_age >= 18)::INTEGER AS adults, count_if(own_age >= 65)::INTEGER AS elderly,
        count_if(own_age < 18)::INTEGER AS minors,
        coalesce(max(if(own_age >= 18, own_gender, NULL)), max(own_gender)) AS head_gender,
        sum(if(selected AND frame_age < 18, weight, 0)) AS under_18, sum(if(selected AND frame_age >= 65, weight, 0)) AS from_65,
        sum(weight * budget_balance) AS weighted_balance,
        sum(frame_income) AS frame_income, sum(COLUMNS(tbsql_money()))
    FROM query_table(people)
    GROUP BY household HAVING bool_or(weight <> 0 OR frame_weight <> 0)
)
SELECT
    household, place, weight, everyone, frame_everyone, persons, selected, stratum, sampling_unit, divisor,
    adults, elderly, minors, head_gender, under_18, from_65, weighted_balance,
    tbsql_millionths(COLUMNS(tbsql_money())) / 1e6,
    tbsql_millionths(frame_income) / 1e6 AS baseline_income,
    tbsql_equivalised(frame_income, divisor) AS y_baseline,
    tbsql_equivalised(disposable, divisor) AS y,
    tbsql_equivalised(ils_origy, divisor) AS y_original,
    tbsql_equivalised(ils_origy - ils_tax - ils_sicdy, divisor) AS y_after_tax,
    tbsql_equivalised(ils_origy - ils_tax - ils_sicdy + ils_pen, divisor) AS y_after_tax_with_pensions,
    if(is_standard, tbsql_equivalised(ils_origy - ils_tax - ils_sicdy + ils_pen + ils_benmt + ils_bennt, divisor), NULL)
        AS y_after_benefits,
    tbsql_equivalised(ils_origy + ils_ben, divisor) AS y_gross
FROM sums;
