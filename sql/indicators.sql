-- The figures of all runs. They are stored with each run, and stored anew when their definitions change.

CREATE OR REPLACE TABLE run_indicators (
    run VARCHAR NOT NULL, indicator VARCHAR, variable VARCHAR, variant VARCHAR, breakdown VARCHAR, category VARCHAR,
    value DOUBLE, households BIGINT
);
COMMENT ON TABLE run_indicators IS 'What the view indicators reads. A row of NULLs marks each run that has been worked out.';

-- The figures of runs in memory, and of very large ones, are worked out when they are read.
-- This macro is replaced whenever the runs change. It is empty here, so that creating the view plans no run.
CREATE OR REPLACE MACRO tbsql_unstored_indicators() AS TABLE FROM run_indicators LIMIT 0;

CREATE OR REPLACE VIEW indicators AS
FROM run_indicators WHERE indicator IS NOT NULL
UNION ALL
FROM tbsql_unstored_indicators();

COMMENT ON VIEW indicators IS 'One row for each figure of each run that has idhh, idperson, dwt, dag and ils_dispy.';
COMMENT ON COLUMN indicators.run IS 'The run''s name, as in runs.';
COMMENT ON COLUMN indicators.indicator IS 'What is measured, as in indicator_labels, which gives its unit.';
COMMENT ON COLUMN indicators.variable IS 'The amount or income concept measured, as in variable_labels, or an empty text.';
COMMENT ON COLUMN indicators.variant IS 'An empty text for the plain figure; else its parameter, such as anchored_50 or 0.5.';
COMMENT ON COLUMN indicators.breakdown IS 'all, decile, poor, top, household_type, les, gender or age.';
COMMENT ON COLUMN indicators.category IS 'The group within the breakdown, as in category_labels.';
COMMENT ON COLUMN indicators.value IS 'The weighted figure. Rates and shares are fractions.';
COMMENT ON COLUMN indicators.households IS 'The sampled households that the figure rests on, unweighted.';

COMMENT ON VIEW indicator_labels IS 'A label and a unit for each indicator.';
COMMENT ON COLUMN indicator_labels.indicator IS 'The code in indicators.indicator.';
COMMENT ON COLUMN indicator_labels.label IS 'The indicator in words.';
COMMENT ON COLUMN indicator_labels.unit IS 'The unit of the plain figure. A variant share_of_all or share_of_group is a fraction.';
COMMENT ON COLUMN indicator_labels.position IS 'For sorting.';

COMMENT ON VIEW variable_labels IS 'A label for each standard amount and income concept.';
COMMENT ON COLUMN variable_labels.variable IS 'The code in indicators.variable.';
COMMENT ON COLUMN variable_labels.label IS 'The variable in words.';
COMMENT ON COLUMN variable_labels.position IS 'For sorting.';

COMMENT ON VIEW category_labels IS 'A label for each group, and for the codes of dgn, dms and les.';
COMMENT ON COLUMN category_labels.breakdown IS 'The code in indicators.breakdown.';
COMMENT ON COLUMN category_labels.category IS 'The code in indicators.category.';
COMMENT ON COLUMN category_labels.label IS 'The group in words.';
COMMENT ON COLUMN category_labels.parent IS 'The group that this one is a part of, if any.';
COMMENT ON COLUMN category_labels.position IS 'For sorting.';
