# The Congressional Budget Office's figures, in billions of dollars. Those for 2022 are actual, and later ones projected.
# They are from its workbooks "Revenue Projections, by Category", as two public projects transcribe them:
#   February 2026: PSLmodels/tax-microdata-benchmarking, tests/expected_cbo_levels_2022_data.yaml and expected_cbo_revenues.yaml
#   January 2025 and February 2024: PolicyEngine/policyengine-us, parameters/calibration/gov/cbo/
scale: 1000000000
source: CBO, January 2025
figures:
  - name: Adjusted gross income
    variable: tinagi_s
    total: {2022: 14821.8, 2026: 18810.4, 2031: 22272.4, 2036: 26787.8}
    source: CBO, February 2026
  - name: Income tax after credits
    variable: tin_s
    total: {
      2022: 2149.6, 2023: 2171.9, 2024: 2408.4, 2025: 2493.7, 2026: 2665.0, 2027: 2776.8, 2028: 2860.0, 2029: 3039.1,
      2030: 3196.7, 2031: 3310.2, 2032: 3452.3, 2033: 3599.4, 2034: 3760.4, 2035: 3929.3, 2036: 4103.3}
    source: CBO, February 2026
    note: Ours is net of refunds
  - name: Payroll taxes
    variable: ils_sicee + ils_sicse + ils_sicer
    total: {2022: 1483.5, 2026: 1812, 2031: 2205}
    source: CBO, February 2024
    note: Fiscal year; all payroll taxes

  - {name: Wages, variable: yem - elective_deferrals, total: {2022: 9739.0, 2026: 11910.8, 2031: 14563.3}}
  - name: Business income
    variable: yse + farm_profit + schedule_e_income
    total: {2022: 1557.2, 2026: 1929.3, 2031: 2112.9}
  - name: Net capital gains
    variable: short_term_gain + long_term_gain + gain_distributions + other_gains
    total: {2022: 1286.0, 2026: 1411.3, 2031: 1490.0}
  - {name: Qualified dividends, variable: qualified_dividends, total: {2022: 313.2, 2026: 379.6, 2031: 482.9}}
  - name: Interest and other dividends
    variable: taxable_interest + ordinary_dividends - qualified_dividends
    total: {2022: 232.7, 2026: 349.4, 2031: 448.7}
  - name: Pensions and IRA distributions
    variable: taxable_pensions + ira_distributions
    total: {2022: 1350.1, 2026: 1843.4, 2031: 2198.0}
  - {name: Taxable Social Security, variable: tinss_s, total: {2022: 459.7, 2026: 699.6, 2031: 950.7}}
