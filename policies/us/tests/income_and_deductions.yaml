# Worked from the forms, for 2026 unless a test names its year. Results are monthly, so each amount ends in #y.
tolerance: 0.0001
everyone: {dag: 40, filing_status: 0}
tests:
  - {name: One person is single, household: {yem: 0}, expected: {filing_status: 1, standard_deduction: 16100#y}}
  - name: A couple files jointly
    household: {ann: {partner: bob}, bob: {yem: 0}}
    expected: {filing_status: [2, 2], standard_deduction: 32200#y}
  - name: A lone parent is a head of household
    household: {ann: {yem: 0}, cat: {dag: 5, mother: ann}}
    expected: {filing_status: [4, 4], standard_deduction: 24150#y}

  - {name: A capital loss at its limit, household: {long_term_gain: -3000#y}, expected: {tinagi_s: -3000#y}}
  - {name: A capital loss beyond its limit, household: {long_term_gain: -3001#y}, expected: {tinagi_s: -3000#y}}
  - name: The limit on capital losses is halved on a separate return
    household: {filing_status: separate, short_term_gain: -3000#y}
    expected: {tinagi_s: -1500#y}
  - {name: A business loss beyond its limit, household: {yse: -256001#y}, expected: {tinagi_s: -256000#y}}

  - name: Social Security at the base amount
    household: {social_security: 20000#y, taxable_interest: 15000#y}
    expected: {tinss_s: 0}
  - name: Social Security a dollar above the base amount
    household: {social_security: 20000#y, taxable_interest: 15000#y, exempt_interest: 1#y}
    expected: {tinss_s: 0.5#y}
  - name: Social Security a dollar above the adjusted base amount
    household: {social_security: 20000#y, taxable_interest: 24001#y}
    expected: {tinss_s: (9000 / 2 + 0.85)#y}
  - name: At most 85% of Social Security is taxed
    household: {social_security: 20000#y, taxable_interest: 90000#y}
    expected: {tinss_s: 17000#y}
  - name: Social Security on a joint return
    household: {ann: {social_security: 30000#y, partner: bob}, bob: {taxable_interest: 30000#y}}
    expected: {tinss_s: (12000 / 2 + 1000 * 85%)#y}

  - {name: No addition at 64, household: {dag: 64}, expected: {standard_deduction: 16100#y, senior_deduction: 0}}
  - {name: Both additions at 65, household: {dag: 65}, expected: {standard_deduction: 18150#y, senior_deduction: 6000#y}}
  - name: A box for each spouse's age and blindness
    household: {ann: {dag: 70, is_blind: 1, partner: bob}, bob: {dag: 66}}
    expected: {standard_deduction: (32200 + 3 * 1650)#y}
  - {name: A dependant's least deduction, household: {claimed_as_dependant: 1, yem: 900#y}, expected: {standard_deduction: 1350#y}}
  - {name: A dependant who earns a dollar more, household: {claimed_as_dependant: 1, yem: 901#y}, expected: {standard_deduction: 1351#y}}
  - name: No standard deduction if a separate spouse itemises
    household: {filing_status: separate, spouse_itemises: 1}
    expected: {standard_deduction: 0}
  - {name: Gifts without itemising, household: {cash_gifts: 1001#y}, expected: {standard_deduction: 17100#y}}
  - {name: No such gifts before 2026, year: 2025, household: {cash_gifts: 1001#y}, expected: {standard_deduction: 15750#y}}

  - name: Itemising no more than the standard deduction
    household: {yem: 80000#y, interest_paid: 16100#y}
    expected: {itemises: 0, tinty_s: 63900#y}
  - name: Itemising a dollar more
    household: {yem: 80000#y, interest_paid: 16101#y}
    expected: {itemises: 1, tinty_s: 63899#y}
  - name: Medical expenses above 7.5% of income
    household: {yem: 80000#y, medical_expenses: 6001#y}
    expected: {medical_deduction: 1#y}
  - name: Gifts above their floor and within their limits
    household: {yem: 100000#y, cash_gifts: 501#y}
    expected: {charity_deduction: 1#y}
  - {name: Gifts in kind up to 30%, household: {yem: 100000#y, noncash_gifts: 50000#y}, expected: {charity_deduction: 30000#y}}
  - {name: Gifts in cash up to 60%, household: {yem: 100000#y, cash_gifts: 70000#y}, expected: {charity_deduction: 60000#y}}
  - name: The cap on state and local taxes where it starts to fall
    year: 2025
    household: {yem: 500000#y, state_income_tax: 50000#y}
    expected: {salt_deduction: 40000#y}
  - name: The cap on state and local taxes a dollar later
    year: 2025
    household: {yem: 500001#y, state_income_tax: 50000#y}
    expected: {salt_deduction: 39999.7#y}
  - name: The cap on state and local taxes falls no lower than $10,000
    year: 2025
    household: {yem: 600001#y, state_income_tax: 50000#y}
    expected: {salt_deduction: 10000#y}
  - name: The cap on state and local taxes is back in 2030
    year: 2030
    household: {yem: 100000#y, state_income_tax: 50000#y}
    expected: {salt_deduction: 10000#y}
  - name: In the top bracket, itemised deductions fall by 2/37
    household: {yem: 640637#y, interest_paid: 30000#y}
    expected: {itemised_deductions: 29998#y}

  - name: Tips and overtime, short of a whole step
    household: {yem: 150999#y, tips: 26000#y, overtime_pay: 13000#y}
    expected: {tips_deduction: 25000#y, overtime_deduction: 12500#y}
  - name: Tips and overtime, at a whole step
    household: {yem: 151000#y, tips: 26000#y, overtime_pay: 13000#y}
    expected: {tips_deduction: 24900#y, overtime_deduction: 12400#y}
  - name: Car loan interest at its threshold
    household: {yem: 100000#y, car_loan_interest: 11000#y}
    expected: {car_loan_deduction: 10000#y}
  - name: Car loan interest a dollar above it
    household: {yem: 100001#y, car_loan_interest: 11000#y}
    expected: {car_loan_deduction: 9800#y}
  - name: Each senior's deduction falls by 6%
    household: {ann: {dag: 70, yem: 150100#y, partner: bob}, bob: {dag: 65}}
    expected: {senior_deduction: (2 * (6000 - 6))#y}
  - name: A separate return gets only the car loan deduction
    household: {filing_status: separate, dag: 70, yem: 50000#y, tips: 900#y, overtime_pay: 900#y, car_loan_interest: 700#y}
    expected: {additional_deductions: 700#y}
  - name: The four deductions start in 2025
    year: 2025
    household: &all_four {dag: 70, yem: 50000#y, tips: 100#y, overtime_pay: 20#y, car_loan_interest: 3#y}
    expected: {additional_deductions: 6123#y}
  - {name: They have lapsed in 2029, year: 2029, household: *all_four, expected: {additional_deductions: 0}}

  - name: A fifth of business income
    household: {yem: 100000#y, schedule_e_income: 50000#y, partnership_income: 50000#y}
    expected: {qbi_deduction: 10000#y}
  - name: At most a fifth of taxable income
    household: {schedule_e_income: 50000#y, partnership_income: 50000#y}
    expected: {qbi_deduction: ((50000 - 16100) / 5)#y}
  - name: Halfway through the range, half of what exceeds the wage limit is lost
    household: &halfway
      yem: (201750 + 37500 + 16100 - 100000)#y
      schedule_e_income: 100000#y
      partnership_income: 100000#y
      business_w2_wages: 10000#y
    expected: {qbi_deduction: (20000 - 15000 / 2)#y}
  - name: A service business there keeps half of that
    household: {<<: *halfway, is_service_business: 1}
    expected: {qbi_deduction: 6250#y}
  - name: Too little business income for the least deduction
    household: {yem: 50000#y, schedule_e_income: 999#y, partnership_income: 999#y}
    expected: {qbi_deduction: 199.8#y}
  - name: Just enough for it
    household: {yem: 50000#y, schedule_e_income: 1000#y, partnership_income: 1000#y}
    expected: {qbi_deduction: 400#y}
