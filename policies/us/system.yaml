# United States federal income and payroll taxes. docs/countries/us.md says what is modelled, and how it was checked.
#
# Each file is a form or schedule: first its amounts, then its lines. A `source` names the section of the Internal Revenue
# Code; the figures are as Tax-Calculator 6.8.0 records them. Line numbers are those of the forms for 2025.
# A comment that starts with "Departure" marks a place where the rule follows Tax-Calculator rather than the law.
system: us
country: United States
description: Federal income and payroll taxes under current law
year: 2026
years: 2022:2036
period: year
currency_label: USD
draws: keyed

report: {period: year, by: [drgn1], household: tax unit}
caveats:
  - Only federal income and payroll taxes are modelled, and everyone claims every credit.

variables: variables.yaml
categories: categories.yaml
indices: growth.yaml

datasets:
  taxcalc_cps:
    best_match: yes
    package: taxcalc==6.8.0
    file: taxcalc/cps.csv.gz
    map: taxcalc-cps
    income_year: 2014
    weights: dwt<year>
    use_common_default: yes
    caveats:
      - The data are Tax-Calculator's file from the Current Population Survey, with incomes of 2014 aged to the year.
        It has no capital gains but distributions, and understates top incomes, so revenue is below the official figures.
      - The file has no tips, overtime pay, car loan interest, tuition, rents or partnership income, so the rules on
        those have no effect.
      - Its weights count more people than the country has (407 million in 2027), so numbers of persons, and the cost of
        credits for children, are too high.
  synthetic: {use_common_default: yes}

spine:
  - include: uprating.yaml
  - include: income_lists.yaml
  - include: filing_status.yaml
  - include: tax_brackets.yaml

  # Payroll taxes
  - include: form_w2_payroll_tax.yaml
  - include: schedule_se_self_employment_tax.yaml
  - include: form_8959_additional_medicare_tax.yaml

  # Income
  - include: schedule_d_capital_gains.yaml
  - include: schedule_1_income_and_adjustments.yaml
  - include: form_1040_adjusted_gross_income.yaml

  # Deductions
  - include: standard_deduction.yaml
  - include: schedule_a_itemised_deductions.yaml
  - include: schedule_1a_additional_deductions.yaml

  # Tax. This stretch is worked with the standard deduction and with itemising.
  - include: form_1040_deduction.yaml
  - include: form_8995a_business_income_deduction.yaml
  - include: form_1040_tax.yaml
  - include: form_6251_alternative_minimum_tax.yaml

  # Credits
  - include: form_2441_care_credit.yaml
  - include: schedule_r_elderly_credit.yaml
  - include: form_8863_education_credits.yaml
  - include: schedule_eic_earned_income_credit.yaml
  - include: schedule_8812_child_tax_credit.yaml

  - include: form_8960_net_investment_income_tax.yaml
  - include: form_1040_total_tax.yaml
  - include: output.yaml
