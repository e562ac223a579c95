description: Tax-Calculator's file from the Current Population Survey, cps.csv.gz, with its weights for each year.

extends: taxcalc

# The file has nothing for these, but for dms, which filing_status makes needless.
# A rule drops out of a run if its inputs are left out, but not if they are zeros.
without: [
  dms, spouse_itemises, tips, overtime_pay, car_loan_interest, state_tax_refunds, alimony_paid,
  short_term_gain, long_term_gain, section_1250_gain, collectibles_gain, other_gains, elected_investment_income,
  schedule_e_income, partnership_income, partner_earnings, farm_rent,
  is_service_business, business_w2_wages, business_property,
  educator_expenses, hsa_contributions, early_withdrawal_penalty, tentative_aotc, learning_expenses,
  savers_credit, energy_credit, foreign_tax_credit, business_credit, prior_amt_credit, other_credits,
  files_form_6251, amt_foreign_tax_credit, amt_preferences,
  credit_recapture, unreported_payroll_tax, retirement_plan_tax, excess_payroll_tax]

join:
  - {beside: cps_weights.csv.gz, by: position}

# All weights are in hundredths.
columns:
  dwt: {formula: s006 / 100}
  dwt2014: {formula: WT2014 / 100}
  dwt2015: {formula: WT2015 / 100}
  dwt2016: {formula: WT2016 / 100}
  dwt2017: {formula: WT2017 / 100}
  dwt2018: {formula: WT2018 / 100}
  dwt2019: {formula: WT2019 / 100}
  dwt2020: {formula: WT2020 / 100}
  dwt2021: {formula: WT2021 / 100}
  dwt2022: {formula: WT2022 / 100}
  dwt2023: {formula: WT2023 / 100}
  dwt2024: {formula: WT2024 / 100}
  dwt2025: {formula: WT2025 / 100}
  dwt2026: {formula: WT2026 / 100}
  dwt2027: {formula: WT2027 / 100}
  dwt2028: {formula: WT2028 / 100}
  dwt2029: {formula: WT2029 / 100}
  dwt2030: {formula: WT2030 / 100}
  dwt2031: {formula: WT2031 / 100}
  dwt2032: {formula: WT2032 / 100}
  dwt2033: {formula: WT2033 / 100}
  dwt2034: {formula: WT2034 / 100}
  dwt2035: {formula: WT2035 / 100}
  dwt2036: {formula: WT2036 / 100}
