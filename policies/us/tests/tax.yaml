# Worked from the forms, for 2026 unless a test names its year. Results are monthly, so each amount ends in #y.
tolerance: 0.0001
everyone: {dag: 40, filing_status: 0}
tests:
  # Each is a dollar above a bracket's top, with the tax at that top from the rate schedule.
  - {name: Into the 12% bracket, household: {yem: (16100 + 12401)#y}, expected: {tin_s: (1240 + 12%)#y}}
  - {name: Into the 22% bracket, household: {yem: (16100 + 50401)#y}, expected: {tin_s: (5800 + 22%)#y}}
  - {name: Into the 24% bracket, household: {yem: (16100 + 105701)#y}, expected: {tin_s: (17966 + 24%)#y}}
  - {name: Into the 32% bracket, household: {yem: (16100 + 201776)#y}, expected: {tin_s: (41024 + 32%)#y}}
  - {name: Into the 35% bracket, household: {yem: (16100 + 256226)#y}, expected: {tin_s: (58448 + 35%)#y}}
  - {name: Into the 37% bracket, household: {yem: (16100 + 640601)#y}, expected: {tin_s: (192979.25 + 37%)#y}}
  - name: A joint return in the 22% bracket
    household: {ann: {yem: (32200 + 100801)#y, partner: bob}, bob: {yem: 0}}
    expected: {tin_s: (2480 + 76000 * 12% + 22%)#y}
  - name: A head of household in the 22% bracket
    household: {filing_status: head_of_household, yem: (24150 + 67451)#y}
    expected: {tin_s: (1770 + 49750 * 12% + 22%)#y}
  - name: Brackets follow prices a year behind
    year: 2029
    household: {yem: ((16100 + 12400) * 1.0293 * 1.0254 * 1.0237)#y}
    expected: {tin_s: (1240 * 1.0293 * 1.0254 * 1.0237)#y}

  - {name: Gains up to the top of the 0% rate, household: {long_term_gain: (16100 + 49450)#y}, expected: {tin_s: 0}}
  - {name: Gains a dollar above it, household: {long_term_gain: (16100 + 49451)#y}, expected: {tin_s: 15%#y}}
  - name: Gains a dollar into the 20% rate
    household: {long_term_gain: (16100 + 545501)#y}
    expected: {regular_tax: ((545500 - 49450) * 15% + 20%)#y}
  - name: Qualified dividends stack on top of wages
    household: {yem: (16100 + 45000)#y, ordinary_dividends: 10000#y, qualified_dividends: 10000#y}
    expected: {tin_s: (1240 + 32600 * 12% + 5550 * 15%)#y}
  - name: Gains at 25% and 28%
    household: {yem: (16100 + 256225)#y, long_term_gain: 3000#y, section_1250_gain: 1000#y, collectibles_gain: 500#y}
    expected: {regular_tax: (58448 + 1500 * 15% + 1000 * 25% + 500 * 28%)#y}

  - {name: Minimum tax at the exemption, household: {amt_preferences: 90100#y}, expected: {tinam_s: 0}}
  - {name: Minimum tax a dollar above it, household: {amt_preferences: 90101#y}, expected: {tinam_s: 26%#y}}
  - name: Minimum tax a dollar into its higher rate
    household: {amt_preferences: (90100 + 244501)#y}
    expected: {tinam_s: (244500 * 26% + 28%)#y}
  - {name: The exemption falls by half, household: {amt_preferences: 500002#y}, expected: {amt_exemption: 90099#y}}
  - {name: By a quarter before 2026, year: 2025, household: {amt_preferences: 626354#y}, expected: {amt_exemption: 88099#y}}
  - name: State taxes are added back for the minimum tax
    household: {yem: 200000#y, state_income_tax: 30000#y, interest_paid: 10000#y}
    expected: {itemises: 1, amt_income: 190000#y}

  - name: Investment income at the threshold
    household: {yem: 190000#y, taxable_interest: 10000#y}
    expected: {tinni_s: 0}
  - name: Investment income a dollar above it
    household: {yem: 190001#y, taxable_interest: 10000#y}
    expected: {tinni_s: 3.8%#y}
  - name: All investment income, far above it
    household: {yem: 300000#y, taxable_interest: 10000#y}
    expected: {tinni_s: 380#y}
