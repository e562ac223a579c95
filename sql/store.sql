-- A database of runs, format 1.
--
-- These tables, in the schema main, span all runs. Each run also has a schema of its own name, with:
--   <file>      a table for each DefOutput: unrounded, in EUROMOD's row order, column names in lower case
--   persons     a view of the first person-level output
--   households  a view with a row for each household: its weight, its size, and its members' money added up
--   inputs      the input columns that the run used, as read
-- and the tables that analyses add, such as metr.

CREATE TABLE tbsql_format (version INTEGER NOT NULL);
COMMENT ON TABLE tbsql_format IS 'The version of this layout. tbsql refuses a database that is newer than it knows.';

CREATE TABLE runs (
    run            VARCHAR NOT NULL,
    system         VARCHAR NOT NULL,
    country        VARCHAR NOT NULL,
    year           INTEGER NOT NULL,
    currency       VARCHAR NOT NULL,
    dataset        VARCHAR NOT NULL,
    income_year    INTEGER,
    data           VARCHAR NOT NULL,
    synthetic      BOOLEAN NOT NULL,
    persons        BIGINT  NOT NULL,
    households     BIGINT  NOT NULL,
    options        JSON    NOT NULL,
    created        TIMESTAMP NOT NULL,
    tbsql_version  VARCHAR NOT NULL,
    format_version INTEGER NOT NULL,
    id             VARCHAR NOT NULL
);
COMMENT ON TABLE runs IS 'One row for each run.';
COMMENT ON COLUMN runs.run IS 'The run''s name, which is also the name of its schema.';
COMMENT ON COLUMN runs.system IS 'The name of the tax-benefit system.';
COMMENT ON COLUMN runs.country IS 'The system''s country, or an empty text.';
COMMENT ON COLUMN runs.year IS 'The system''s policy year.';
COMMENT ON COLUMN runs.currency IS 'The currency of the outputs, such as EUR, or an empty text.';
COMMENT ON COLUMN runs.dataset IS 'The data set''s name, as the system sees it.';
COMMENT ON COLUMN runs.income_year IS 'The year of the data''s incomes, before uprating.';
COMMENT ON COLUMN runs.data IS 'Where the data came from.';
COMMENT ON COLUMN runs.synthetic IS 'True if the population is made up, so that its figures describe no country.';
COMMENT ON COLUMN runs.persons IS 'Persons in the input, unweighted.';
COMMENT ON COLUMN runs.households IS 'Households in the input, unweighted.';
COMMENT ON COLUMN runs.options IS 'The options that were given, under their names in Python.';
COMMENT ON COLUMN runs.created IS 'When the run was stored, in UTC.';
COMMENT ON COLUMN runs.tbsql_version IS 'The version of tbsql that made the run.';
COMMENT ON COLUMN runs.format_version IS 'The format in which the run was stored.';
COMMENT ON COLUMN runs.id IS 'Differs for every run, also for one that replaces another of the same name.';

CREATE TABLE run_systems (run VARCHAR NOT NULL, yaml VARCHAR NOT NULL);
COMMENT ON TABLE run_systems IS 'Each run''s system as resolved: extensions, add-ons, reforms and tables are in it.';

CREATE TABLE run_outputs (
    run        VARCHAR NOT NULL,
    position   INTEGER NOT NULL,
    table_name VARCHAR NOT NULL,
    file       VARCHAR NOT NULL,
    is_persons BOOLEAN NOT NULL,
    decimals   INTEGER NOT NULL
);
COMMENT ON TABLE run_outputs IS 'Each run''s outputs, in the order of the spine.';
COMMENT ON COLUMN run_outputs.table_name IS 'The table in the run''s schema.';
COMMENT ON COLUMN run_outputs.file IS 'The file that the model names, without .txt.';
COMMENT ON COLUMN run_outputs.is_persons IS 'True if it has a row for each person.';
COMMENT ON COLUMN run_outputs.decimals IS 'The decimals of its text file. The table is not rounded.';

CREATE TABLE run_columns (
    run         VARCHAR NOT NULL,
    table_name  VARCHAR NOT NULL,
    position    INTEGER NOT NULL,
    column_name VARCHAR NOT NULL,
    heading     VARCHAR NOT NULL,
    monetary    BOOLEAN NOT NULL,
    label       VARCHAR NOT NULL
);
COMMENT ON TABLE run_columns IS 'The columns of each output.';
COMMENT ON COLUMN run_columns.heading IS 'The column''s name in EUROMOD''s text file.';
COMMENT ON COLUMN run_columns.monetary IS 'True for money, which adds up over a household. Amounts are monthly.';
COMMENT ON COLUMN run_columns.label IS 'What the system says the variable is, or an empty text.';

CREATE TABLE run_scalars (run VARCHAR NOT NULL, name VARCHAR NOT NULL, value DOUBLE);
COMMENT ON TABLE run_scalars IS 'Constants, totals and loop counters, as the spine left them.';

CREATE TABLE run_problems (
    run      VARCHAR NOT NULL,
    position INTEGER NOT NULL,
    severity VARCHAR NOT NULL,
    message  VARCHAR NOT NULL,
    file     VARCHAR NOT NULL,
    line     INTEGER NOT NULL,
    policy   VARCHAR NOT NULL,
    function VARCHAR NOT NULL,
    hint     VARCHAR NOT NULL,
    caveat   BOOLEAN DEFAULT false
);
COMMENT ON TABLE run_problems IS 'The warnings and notes of each run.';
COMMENT ON COLUMN run_problems.caveat IS 'True if it undermines the run''s figures.';

CREATE TABLE run_missing (run VARCHAR NOT NULL, variable VARCHAR NOT NULL);
COMMENT ON TABLE run_missing IS 'The inputs that a run''s system reads and its data lack.';
