description: Made-up returns, for trying tbsql without the survey file. Each household files as one, whoever lives in it.
population: 335000000
wage: 6000
settings: {couples: 0.45, married: 1, wage_spread: 0.8, unemployed: 0.04, self_employed: 0.09, pension: 0.35}

keep: [yem, yse]

derive:
  drgn1: household_pick('state', [6, 48, 12, 36, 39], [39, 31, 23, 20, 12])
  social_security: poa + psu + pdi
  unemployment_compensation: bun
  pensions: ypp
  taxable_pensions: ypp
  taxable_interest: 0.4 * yiy
  ordinary_dividends: 0.6 * yiy
  qualified_dividends: 0.45 * yiy
  long_term_gain: if(yiy > 0 AND chance('sale', 0.3), 3 * yiy * spread('sale size', 1), 0)
  schedule_e_income: ypr
  tips: if(chance('tips', 0.03), 0.3 * yem, 0)
  overtime_pay: if(chance('overtime', 0.08), 0.05 * yem, 0)
  state_income_tax: 0.04 * greatest(yem + yse, 0)
  real_estate_tax: if(dhr = 1 AND xhcrt = 0, 0.06 * wage * spread('property tax', 0.6), 0)
  interest_paid: xhcmomi
  cash_gifts: if(chance('gifts', 0.4), 0.03 * yem, 0)
  care_expenses: if(dhr = 1 AND youngest < 6 AND chance('care', 0.4), 0.1 * wage, 0)
