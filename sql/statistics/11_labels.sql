-- Words for the codes in the statistics, in the order in which tables list them.

CREATE OR REPLACE VIEW category_labels AS
SELECT breakdown, category, label, parent, row_number() OVER ()::INTEGER AS position FROM (VALUES
    ('decile', '1', '1 (poorest)', NULL), ('decile', '2', '2', NULL), ('decile', '3', '3', NULL),
    ('decile', '4', '4', NULL), ('decile', '5', '5', NULL), ('decile', '6', '6', NULL), ('decile', '7', '7', NULL),
    ('decile', '8', '8', NULL), ('decile', '9', '9', NULL), ('decile', '10', '10 (richest)', NULL),
    ('household_type', 'one_adult', 'One adult under 65', NULL),
    ('household_type', 'one_adult_female', 'Woman under 65', 'one_adult'),
    ('household_type', 'one_adult_male', 'Man under 65', 'one_adult'),
    ('household_type', 'one_elderly', 'One adult, 65 or over', NULL),
    ('household_type', 'one_elderly_female', 'Woman, 65 or over', 'one_elderly'),
    ('household_type', 'one_elderly_male', 'Man, 65 or over', 'one_elderly'),
    ('household_type', 'lone_parent', 'One adult with children', NULL),
    ('household_type', 'lone_parent_female', 'Woman with children', 'lone_parent'),
    ('household_type', 'lone_parent_male', 'Man with children', 'lone_parent'),
    ('household_type', 'two_adults', 'Two adults under 65', NULL),
    ('household_type', 'two_adults_elderly', 'Two adults, at least one 65 or over', NULL),
    ('household_type', 'two_adults_1_child', 'Two adults, one child', NULL),
    ('household_type', 'two_adults_2_children', 'Two adults, two children', NULL),
    ('household_type', 'two_adults_3plus_children', 'Two adults, three or more children', NULL),
    ('household_type', 'three_plus_adults', 'Three or more adults', NULL),
    ('household_type', 'three_plus_adults_children', 'Three or more adults with children', NULL),
    ('les', '0', 'Pre-school', NULL), ('les', '1', 'Farmer', NULL), ('les', '2', 'Self-employed', NULL),
    ('les', '3', 'Employee', NULL), ('les', '4', 'Pensioner', NULL), ('les', '5', 'Unemployed', NULL),
    ('les', '6', 'Student', NULL), ('les', '7', 'Inactive', NULL), ('les', '8', 'Sick or disabled', NULL),
    ('les', '9', 'Other', NULL),
    ('gender', 'female', 'Female', NULL), ('gender', 'male', 'Male', NULL),
    ('age', '0-14', '0 to 14', NULL), ('age', '15-24', '15 to 24', NULL), ('age', '25-49', '25 to 49', NULL),
    ('age', '50-64', '50 to 64', NULL), ('age', '65-79', '65 to 79', NULL), ('age', '80+', '80 and over', NULL),
    ('dgn', '0', 'Female', NULL), ('dgn', '1', 'Male', NULL),
    ('dms', '1', 'Single', NULL), ('dms', '2', 'Married', NULL), ('dms', '3', 'Separated', NULL),
    ('dms', '4', 'Divorced', NULL), ('dms', '5', 'Widowed', NULL),
    ('all', 'all', 'All', NULL), ('poor', 'poor', 'Poor', NULL),
    ('top', 'top_5', 'Top 5%', NULL), ('top', 'top_1', 'Top 1%', NULL)
) AS t(breakdown, category, label, parent);

CREATE OR REPLACE VIEW variable_labels AS
SELECT variable, label, row_number() OVER ()::INTEGER AS position FROM (VALUES
    ('ils_origy', 'Market income'), ('ils_earns', 'Earnings'), ('other_market', 'Other market income'),
    ('revenue', 'Taxes and contributions'), ('ils_tax', 'Direct taxes'), ('ils_taxsim', 'Simulated taxes'),
    ('ils_taxco', 'Taxes on consumption'),
    ('ils_sicdy', 'Contributions paid by households'), ('ils_sicee', 'Employee contributions'),
    ('ils_sicse', 'Self-employed contributions'), ('ils_sicot', 'Other contributions'),
    ('ils_sicer', 'Employer contributions'), ('ils_sicct', 'Credited contributions'),
    ('expenditure', 'Spending on benefits'), ('ils_ben', 'Benefits and pensions'), ('ils_bensim', 'Simulated benefits'),
    ('ils_benmt', 'Means-tested benefits'), ('ils_bennt', 'Other benefits'), ('ils_pen', 'Pensions'),
    ('ils_b1_bun', 'Unemployment'), ('ils_b2_bfaed', 'Family and education'),
    ('ils_b2_bsaho', 'Social assistance and housing'), ('ils_b2_penhl', 'Pensions, health and disability'),
    ('il_sf', 'Subsidies to firms'), ('budget_balance', 'Budget balance'), ('unreconciled', 'Not reconciled'),
    ('original', 'Market income'), ('after_tax', 'Market income after taxes and contributions'),
    ('after_tax_with_pensions', 'Market income and pensions after taxes and contributions'),
    ('gross', 'Gross income'), ('disposable', 'Disposable income'), ('age', 'Age'), ('les', 'Labour status')
) AS t(variable, label);

CREATE OR REPLACE VIEW indicator_labels AS
SELECT indicator, label, unit, row_number() OVER ()::INTEGER AS position FROM (VALUES
    ('persons', 'Persons', 'count'), ('households', 'Households', 'count'),
    ('total', 'Total', 'money a year'),
    ('households_nonzero', 'Households that pay or receive it', 'count'),
    ('households_positive', 'Households with a positive amount', 'count'),
    ('persons_positive', 'Persons with a positive amount', 'count'),
    ('mean_household', 'Mean for each household', 'money a month'),
    ('mean_equivalised', 'Equivalised mean', 'money a month'),
    ('simulated_share', 'Share that is simulated', 'fraction'), ('tax_burden', 'Tax burden', 'fraction'),
    ('average_tax_rate', 'Average tax rate', 'fraction'),
    ('median', 'Median', 'money a month'), ('decile_cutoff', 'Decile cut-off', 'money a month'),
    ('gini', 'Gini index', 'index'), ('s80s20', 'S80/S20', 'ratio'),
    ('d5_d1', 'Fifth cut-off over the first', 'ratio'), ('d9_d1', 'Ninth cut-off over the first', 'ratio'),
    ('atkinson', 'Atkinson index', 'index'), ('theil', 'Theil index', 'index'),
    ('mean_log_deviation', 'Mean log deviation', 'index'),
    ('redistribution', 'Redistribution (market less disposable Gini)', 'index'),
    ('social_welfare', 'Social welfare', 'money a month'), ('kakwani', 'Kakwani index', 'index'),
    ('net_average_tax_rate', 'Net average tax rate', 'fraction'), ('reranking', 'Re-ranking', 'index'),
    ('reynolds_smolensky', 'Reynolds-Smolensky index', 'index'),
    ('poverty_line', 'Poverty line', 'money a month'), ('poverty_rate', 'Poverty rate', 'fraction'),
    ('poverty_gap', 'Median poverty gap', 'fraction'), ('fgt1', 'Mean poverty gap, FGT(1)', 'fraction'),
    ('fgt2', 'Squared poverty gap, FGT(2)', 'index'), ('poverty_deficit', 'Poverty deficit', 'money a year'),
    ('gini_of_poor', 'Gini index of the poor', 'index'),
    ('affected', 'Households whose income changes at all', 'count'),
    ('winners', 'Households that gain', 'count'), ('winners_share', 'Share that gains', 'fraction'),
    ('losers', 'Households that lose', 'count'), ('losers_share', 'Share that loses', 'fraction'),
    ('members_per_household', 'Members for each household', 'ratio'),
    ('share_of_group', 'Share of the group that is in the decile', 'fraction')
) AS t(indicator, label, unit);

-- What each doubt says, and the indicators that it concerns (NULL for all). A caveat heads every report.
CREATE OR REPLACE MACRO tbsql_doubt_texts() AS TABLE
FROM (VALUES
    ('negative_weights', NULL, true,
     'Some weights are negative. They count as they are, so shares, quantiles and indices can be off.',
     'To leave those households out, set their weights to 0.'),
    ('tied_median', ['poverty_line', 'poverty_rate', 'poverty_gap'], true,
     'The poverty line is not the stated share of the median. Many people have the same income, and EUROMOD''s convention '
     || 'then takes the line from a higher one.', '--convention eurostat takes it from the median itself.'),
    ('no_line', ['poverty_line', 'poverty_rate', 'poverty_gap'], true,
     'The poverty line is not above 0, since half of all people have no income, so poverty rates mean little.',
     '--poverty-line can give it as an amount.'),
    ('large_negative_incomes', ['gini', 's80s20'], true,
     'Negative incomes are large, and Eurostat''s convention keeps them, so the Gini index is inflated and can exceed 1.',
     '--convention euromod sets them to 0.'),
    ('negative_incomes', ['gini', 's80s20'], false,
     'Some incomes are negative. Eurostat''s convention keeps them, which raises the Gini index and S80/S20.', ''),
    ('zero_incomes', ['atkinson', 'mean_log_deviation'], false,
     'Some households have no income, so the mean log deviation, and Atkinson''s index for an aversion of 1 or more, '
     || 'are left out.', ''),
    ('few_incomes', ['s80s20', 'poverty_line', 'poverty_rate', 'poverty_gap', 'gain'], false,
     'There are too few different incomes to make ten deciles. What needs the missing ones is left out.', ''),
    ('no_income', ['gini', 's80s20'], false, 'Total income is not above 0, so inequality is undefined.', '')
) AS t(code, indicators, caveat, message, hint);
