-- Arithmetic that the statistics share. Macros whose names start with tbsql_ are internal, and may change.

-- A sum that does not depend on the order of its terms, and so not on the number of threads:
-- whole parts and fractions are both added up as integers.
CREATE OR REPLACE MACRO tbsql_sum(x) AS
    sum(trunc(x)) + sum(TRY_CAST((x - trunc(x)) * 4503599627370496e0 AS BIGINT))::DOUBLE / 4503599627370496e0;

-- A weight in whole billionths, for running sums that do not depend on their order.
CREATE OR REPLACE MACRO tbsql_ticks(weight) AS TRY_CAST(weight * 1e9 AS BIGINT);

-- An amount in whole millionths, so that 0.1 + 0.2 ties with 0.3. No decimal amount lies on the edge at pi / 6.
CREATE OR REPLACE MACRO tbsql_millionths(amount) AS floor(amount * 1e6 + pi() / 6);

-- A household's amount over its scale, as a ratio of whole numbers, so that 1300 / 1.3 ties with 1500 / 1.5.
CREATE OR REPLACE MACRO tbsql_equivalised(amount, scale) AS tbsql_millionths(amount) / round(scale * 1e6, 3);

-- Two figures that differ only by rounding in their last bits differ by nothing.
CREATE OR REPLACE MACRO tbsql_difference(later, earlier) AS
    if(abs(later - earlier) <= 1e-14 * abs(earlier), 0, later - earlier);

-- Dividing by the size of the base keeps a fall from a negative base a fall.
CREATE OR REPLACE MACRO tbsql_relative(change, base) AS if(change = 0, 0, change / nullif(abs(base), 0));

CREATE OR REPLACE MACRO tbsql_is_euromod(convention) AS
    CASE convention
        WHEN 'euromod' THEN true
        WHEN 'eurostat' THEN false
        ELSE error('The convention is euromod or eurostat, not ' || convention)
    END;

-- EUROMOD counts people on the line as poor; Eurostat does not.
CREATE OR REPLACE MACRO tbsql_is_poor(income, line, euromod) AS
    income < line + if(euromod, 1e-14, -1e-14) * greatest(abs(line), 1);

-- The concentration index of x, over households with `weight` persons, who are the share `own` of all persons,
-- and with whom the share `reached` is reached in the ranking. It is the Gini index if x is what ranks them.
-- EUROMOD's 2 * sum(p * (P - L)) is the textbook value plus sum(p * (p - l)).
CREATE OR REPLACE MACRO tbsql_concentration(x, weight, own, reached, euromod) AS
    tbsql_sum(weight * x * (2 * reached - if(euromod, 2, 1) * own)) / tbsql_sum(weight * x) - 1
    + if(euromod, tbsql_sum(weight * own) / tbsql_sum(weight), 0);

-- A ratio that means nothing unless what it divides by is above 0.
CREATE OR REPLACE MACRO tbsql_ratio(part, whole) AS if(whole > 0, part / whole, NULL);

-- One figure, before it is given its group.
CREATE OR REPLACE MACRO tbsql_figure(indicator, variable, value, households, variant := '') AS
    {'indicator': indicator, 'variable': variable, 'variant': variant, 'value': value::DOUBLE,
     'households': households::BIGINT};
