# Worked from the forms, for 2026 unless a test names its year. Results are monthly, so each amount ends in #y.
tolerance: 0.0001
everyone: {dag: 40, filing_status: 0}
tests:
  - name: Wages at the wage base
    household: {yem: 184500#y}
    expected: {tscee_s: (184500 * 7.65%)#y, tscer_s: (184500 * 7.65%)#y}
  - name: A dollar above the wage base bears only Medicare tax
    household: {yem: 184501#y}
    expected: {tscee_s: (184500 * 7.65% + 1.45%)#y}
  - name: Each spouse has a wage base
    household: {ann: {yem: 200000#y, partner: bob}, bob: {yem: 40000#y}}
    expected: {tscee_s: [(184500 * 6.2% + 200000 * 1.45%)#y, (40000 * 7.65%)#y], tscmc_s: 0}
  - name: Elective deferrals bear payroll tax, but are not income
    household: {yem: 50000#y, elective_deferrals: 5000#y}
    expected: {tscee_s: (50000 * 7.65%)#y, tinagi_s: 45000#y}
  - name: The wage base follows wages a year behind
    year: 2029
    household: {yem: 300000#y}
    expected: {ss_wages: (184500 * 1.035 * 1.0358 * 1.0342)#y}

  - {name: Net earnings just under $400, household: {yse: 433#y}, expected: {tscse_s: 0}}
  - name: Net earnings just over $400
    household: {yse: 434#y}
    expected: {tscse_s: (434 * 92.35% * 15.3%)#y, tinagi_s: (434 - 434 * 92.35% * 15.3% / 2)#y}
  - name: Wages use up the wage base before self-employment does
    household: {yem: 180000#y, yse: 10000#y}
    expected: {tscse_s: (4500 * 12.4% + 9235 * 2.9%)#y}

  - {name: Additional Medicare Tax at the threshold, household: {yem: 200000#y}, expected: {tscmc_s: 0}}
  - {name: Additional Medicare Tax a dollar above it, household: {yem: 200001#y}, expected: {tscmc_s: 0.9%#y}}
  - name: Additional Medicare Tax on a couple's wages and profit together
    household: {ann: {yem: 200000#y, partner: bob}, bob: {yse: 100000#y}}
    expected: {tscmc_s: ((200000 + 92350 - 250000) * 0.9%)#y}
  - name: Additional Medicare Tax on a separate return
    household: {filing_status: separate, yem: 126000#y}
    expected: {tscmc_s: 9#y}
