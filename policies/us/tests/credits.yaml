# Worked from the forms, for 2026 unless a test names its year. Results are monthly, so each amount ends in #y.
tolerance: 0.0001
everyone: {dag: 40, filing_status: 0}
tests:
  - name: The earned income credit rises with earnings
    household: {ann: {yem: 10000#y}, cat: {dag: 5, mother: ann}}
    expected: {tinei_s: 3400#y}
  - name: It is whole where it starts to fall
    household: {ann: {yem: 23890#y}, cat: {dag: 5, mother: ann}, dan: {dag: 7, mother: ann}}
    expected: {tinei_s: 7316#y}
  - name: It falls a dollar later
    household: {ann: {yem: 23891#y}, cat: {dag: 5, mother: ann}, dan: {dag: 7, mother: ann}}
    expected: {tinei_s: (7316 - 21.06%)#y}
  - name: It falls later on a joint return
    household:
      ann: {yem: 31161#y, partner: bob}
      bob: {yem: 0}
      cat: {dag: 5, mother: ann}
      dan: {dag: 7, mother: ann}
      eve: {dag: 9, mother: ann}
    expected: {tinei_s: (8231 - 21.06%)#y}
  - name: It falls with AGI if that is above earnings
    household: {ann: {yem: 20000#y, unemployment_compensation: 4890#y}, cat: {dag: 5, mother: ann}}
    expected: {tinei_s: (4427 - 159.8)#y}
  - name: Investment income at its limit
    household: {ann: {yem: 10000#y, taxable_interest: 12200#y}, cat: {dag: 5, mother: ann}}
    expected: {tinei_s: 3400#y}
  - name: Investment income a dollar above its limit
    household: {ann: {yem: 10000#y, taxable_interest: 12201#y}, cat: {dag: 5, mother: ann}}
    expected: {tinei_s: 0}
  - {name: Without a child at 24, household: {dag: 24, yem: 10000#y}, expected: {tinei_s: 0}}
  - {name: Without a child at 25, household: {dag: 25, yem: 10000#y}, expected: {tinei_s: 664#y}}
  - {name: Without a child at 64, household: {dag: 64, yem: 10000#y}, expected: {tinei_s: 664#y}}
  - {name: Without a child at 65, household: {dag: 65, yem: 10000#y}, expected: {tinei_s: 0}}

  - name: A child of 16 and a dependant of 17
    household: {ann: {yem: 100000#y}, cat: {dag: 16, mother: ann}, dan: {dag: 17, mother: ann}}
    expected: {tinch_s: (2200 + 500)#y}
  - name: The child credit at its threshold
    household: {ann: {yem: 200000#y}, cat: {dag: 5, mother: ann}}
    expected: {tinch_s: 2200#y}
  - name: A dollar more costs a whole step
    household: {ann: {yem: 200001#y}, cat: {dag: 5, mother: ann}}
    expected: {tinch_s: 2150#y}
  - name: The step lasts for $1,000
    household: {ann: {yem: 401000#y, partner: bob}, bob: {yem: 0}, cat: {dag: 5, mother: ann}}
    expected: {tinch_s: 2150#y}
  - name: No refund at $2,500 of earnings
    household: {ann: {yem: 2500#y}, cat: {dag: 5, mother: ann}}
    expected: {tinch_s: 0}
  - name: A refund of 15% above that
    household: {ann: {yem: 2501#y}, cat: {dag: 5, mother: ann}}
    expected: {tinch_s: 15%#y}
  - name: At most $1,700 is refunded
    household: {ann: {yem: 20000#y}, cat: {dag: 5, mother: ann}}
    expected: {tinch_s: 1700#y, tin_s: -(1700 + 4427)#y}
  - name: With three children, payroll tax above the earned income credit is refunded
    household:
      ann: {yem: 2000#y, taxable_interest: 13000#y}
      cat: {dag: 5, mother: ann}
      dan: {dag: 7, mother: ann}
      eve: {dag: 9, mother: ann}
    expected: {tinch_s: (2000 * 7.65%)#y}
  - name: The child credit follows prices
    year: 2029
    household: {ann: {yem: 100000#y}, cat: {dag: 5, mother: ann}}
    expected: {tinch_s: (2200 * 1.0293 * 1.0254 * 1.0237)#y}

  - name: The care credit at its middle rate
    household: {ann: {yem: 75000#y, care_expenses: 4000#y}, cat: {dag: 12, mother: ann}}
    expected: {care_credit: (3000 * 35%)#y}
  - name: It loses a point a dollar later
    household: {ann: {yem: 75001#y, care_expenses: 7000#y}, cat: {dag: 3, mother: ann}, dan: {dag: 5, mother: ann}}
    expected: {care_credit: (6000 * 34%)#y}
  - name: It is 43% between $27,000 and $29,000
    household: {ann: {yem: 29000#y, care_expenses: 1000#y}, cat: {dag: 3, mother: ann}}
    expected: {care_credit: 430#y}
  - name: It is 20% before 2026
    year: 2025
    household: {ann: {yem: 75000#y, care_expenses: 4000#y}, cat: {dag: 3, mother: ann}}
    expected: {care_credit: 600#y}
  - name: It is limited to the lower earnings of a couple
    household:
      ann: {yem: 100000#y, care_expenses: 4000#y, partner: bob}
      bob: {yem: 1000#y}
      cat: {dag: 3, mother: ann}
    expected: {care_credit: (1000 * 35%)#y}
  - name: A child of 13 does not qualify
    household: {ann: {yem: 75000#y, care_expenses: 4000#y}, cat: {dag: 13, mother: ann}}
    expected: {care_credit: 0}

  - name: The credit for the elderly, with no tax to set it against
    household: {dag: 65, taxable_interest: 7502#y, social_security: 1000#y}
    expected: {elderly_base: (5000 - 1000 - 1)#y, elderly_credit: 0}
  - name: The credit for the elderly, with tax
    household: {dag: 65, filing_status: separate, spouse_itemises: 1, taxable_interest: 7000#y}
    expected: {elderly_credit: ((3750 - 1000) * 15%)#y}

  - name: Education credits where they start to fall
    household: {yem: 80000#y, tentative_aotc: 2500#y, learning_expenses: 11000#y}
    expected: {refundable_aotc: 1000#y, education_credits: (1500 + 2000)#y}
  - name: The share that is left is rounded to three places
    household: {yem: 83333#y, tentative_aotc: 2500#y}
    expected: {aotc: (2500 * 0.667)#y}
  - {name: Education credits where they end, household: {yem: 90000#y, tentative_aotc: 2500#y}, expected: {aotc: 0}}

  - name: Other credits bring the tax no lower than 0
    household: {taxable_interest: (16100 + 1000)#y, foreign_tax_credit: 60#y, savers_credit: 60#y}
    expected: {tin_s: 0}
