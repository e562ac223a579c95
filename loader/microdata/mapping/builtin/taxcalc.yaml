description: Any file in Tax-Calculator's input layout, with a row for each tax unit and yearly dollars.

columns:
  idhh: RECID
  dwt: s006
  filing_status: MARS
  dms: {formula: "if(MARS = 2 | MARS = 3, 2, if(MARS = 5, 5, 1))"}
  drgn1:
    from: fips
    labels: {
      1: Alabama, 2: Alaska, 4: Arizona, 5: Arkansas, 6: California, 8: Colorado, 9: Connecticut, 10: Delaware,
      11: District of Columbia, 12: Florida, 13: Georgia, 15: Hawaii, 16: Idaho, 17: Illinois, 18: Indiana,
      19: Iowa, 20: Kansas, 21: Kentucky, 22: Louisiana, 23: Maine, 24: Maryland, 25: Massachusetts, 26: Michigan,
      27: Minnesota, 28: Mississippi, 29: Missouri, 30: Montana, 31: Nebraska, 32: Nevada, 33: New Hampshire,
      34: New Jersey, 35: New Mexico, 36: New York, 37: North Carolina, 38: North Dakota, 39: Ohio, 40: Oklahoma,
      41: Oregon, 42: Pennsylvania, 44: Rhode Island, 45: South Carolina, 46: South Dakota, 47: Tennessee,
      48: Texas, 49: Utah, 50: Vermont, 51: Virginia, 53: Washington, 54: West Virginia, 55: Wisconsin, 56: Wyoming}

persons:
  filer:
    columns:
      idpartner: spouse
      dag: age_head
      is_blind: blind_head
      yem: {from: e00200p + pencon_p, per: year}
      elective_deferrals: {from: pencon_p, per: year}
      yse: {from: e00900p, per: year}
      farm_profit: {from: e02100p, per: year}
      partner_earnings: {from: k1bx14p, per: year}

      claimed_as_dependant: DSI
      spouse_itemises: MIDR
      n_exemptions: XTOT
      n_ctc_children: n24
      n_eic_children: EIC
      n_care_persons: f2441
      is_service_business: PT_SSTB_income
      files_form_6251: f6251

      # The unit's money stands on the filer's row.
      taxable_interest: {from: e00300, per: year}
      exempt_interest: {from: e00400, per: year}
      ordinary_dividends: {from: e00600, per: year}
      qualified_dividends: {from: e00650, per: year}
      state_tax_refunds: {from: e00700, per: year}
      alimony_received: {from: e00800, per: year}

      gain_distributions: {from: e01100, per: year}
      other_gains: {from: e01200, per: year}
      ira_distributions: {from: e01400, per: year}
      pensions: {from: e01500, per: year}
      taxable_pensions: {from: e01700, per: year}
      schedule_e_income: {from: e02000, per: year}
      partnership_income: {from: e26270, per: year}
      farm_rent: {from: e27200, per: year}

      short_term_gain: {from: p22250, per: year}
      long_term_gain: {from: p23250, per: year}
      section_1250_gain: {from: e24515, per: year}
      collectibles_gain: {from: e24518, per: year}
      elected_investment_income: {from: e58990, per: year}

      unemployment_compensation: {from: e02300, per: year}
      social_security: {from: e02400, per: year}
      tips: {from: tip_income, per: year}
      overtime_pay: {from: overtime_income, per: year}
      car_loan_interest: {from: auto_loan_interest, per: year}

      ira_contributions: {from: e03150, per: year}
      student_loan_interest: {from: e03210, per: year}
      educator_expenses: {from: e03220, per: year}
      self_employed_health: {from: e03270, per: year}
      hsa_contributions: {from: e03290, per: year}
      self_employed_plans: {from: e03300, per: year}
      early_withdrawal_penalty: {from: e03400, per: year}
      alimony_paid: {from: e03500, per: year}

      medical_expenses: {from: e17500, per: year}
      state_income_tax: {from: e18400, per: year}
      real_estate_tax: {from: e18500, per: year}
      interest_paid: {from: e19200, per: year}
      cash_gifts: {from: e19800, per: year}
      noncash_gifts: {from: e20100, per: year}

      care_expenses: {from: e32800, per: year}
      tentative_aotc: {from: e87521, per: year}
      learning_expenses: {from: e87530, per: year}
      business_w2_wages: {from: PT_binc_w2_wages, per: year}
      business_property: {from: PT_ubia_property, per: year}

      savers_credit: {from: e07240, per: year}
      energy_credit: {from: e07260, per: year}
      foreign_tax_credit: {from: e07300, per: year}
      business_credit: {from: e07400, per: year}
      prior_amt_credit: {from: e07600, per: year}
      other_credits: {from: p08000, per: year}
      amt_foreign_tax_credit: {from: e62900, per: year}
      amt_preferences: {from: cmbtp, per: year}

      credit_recapture: {from: e09700, per: year}
      unreported_payroll_tax: {from: e09800, per: year}
      retirement_plan_tax: {from: e09900, per: year}
      excess_payroll_tax: {from: e11200, per: year}

      ssi: {from: ssi_ben, per: year}
      snap: {from: snap_ben, per: year}
      tanf: {from: tanf_ben, per: year}
      wic: {from: wic_ben, per: year}
      housing_assistance: {from: housing_ben, per: year}
      veterans_benefits: {from: vet_ben, per: year}
      other_benefits: {from: other_ben, per: year}
      medicare: {from: mcare_ben, per: year}
      medicaid: {from: mcaid_ben, per: year}

  spouse:
    count: MARS = 2
    columns:
      idpartner: filer
      dag: age_spouse
      is_blind: blind_spouse
      yem: {from: e00200s + pencon_s, per: year}
      elective_deferrals: {from: pencon_s, per: year}
      yse: {from: e00900s, per: year}
      farm_profit: {from: e02100s, per: year}
      partner_earnings: {from: k1bx14s, per: year}

  dependant:
    count: max(XTOT - 1 - (MARS = 2), 0)
    columns:
      is_dependant: 1
      # The layout has no sex, so these links only say whose dependant a person is.
      idmother: filer
      idfather: spouse
      # It gives only counts by age. Each dependant gets an age within their band, the youngest first.
      dag:
        formula: >-
          if(nth <= nu06, 3, if(nth <= nu13, 9, if(nth <= n24, 15, if(nth <= nu18, 17,
          if(nth <= nu18 + n1820, 19, if(nth > XTOT - 1 - (MARS = 2) - elderly_dependents, 75, 30))))))

checks:
  - {require: MARS = 1 | MARS = 2 | MARS = 3 | MARS = 4 | MARS = 5, message: MARS is not a filing status}
  - {require: EIC = 0 | EIC = 1 | EIC = 2 | EIC = 3, message: "EIC is not 0, 1, 2 or 3"}
  - {require: PT_SSTB_income = 0 | PT_SSTB_income = 1, message: PT_SSTB_income is neither 0 nor 1}
  - {require: abs(e00200 - e00200p - e00200s) <= 0.02, message: The spouses' wages do not add up to the unit's}
  - {require: abs(e00900 - e00900p - e00900s) <= 0.02, message: The spouses' business profits do not add up to the unit's}
  - {require: abs(e02100 - e02100p - e02100s) <= 0.02, message: The spouses' farm profits do not add up to the unit's}
  - require: MARS = 2 | (e00200s = 0 & e00900s = 0 & e02100s = 0 & k1bx14s = 0 & pencon_s = 0)
    message: A spouse has earnings though the return is not joint
  - {require: e00650 <= e00600 + 0.02, message: Qualified dividends exceed ordinary dividends}
  - {require: e01700 <= e01500 + 0.02, message: Taxable pensions exceed total pensions}

# The layout requires only RECID and MARS.
zero_if_absent: [
  DSI, EIC, MIDR, XTOT, age_head, age_spouse, blind_head, blind_spouse, cmbtp, e00200, e00200p, e00200s, pencon_p,
  pencon_s, e00300, e00400, e00600, e00650, e00700, e00800, e00900, e00900p, e00900s, e01100, e01200, e01400,
  e01500, e01700, e02000, e02100, e02100p, e02100s, e02300, e02400, e03150, e03210, e03220, e03270, e03290,
  e03300, e03400, e03500, e07240, e07260, e07300, e07400, e07600, e09700, e09800, e09900, e11200, e17500, e18400,
  e18500, e19200, e19800, e20100, e24515, e24518, e26270, e27200, e32800, e58990, e62900, e87530,
  elderly_dependents, f2441, f6251, fips, k1bx14p, k1bx14s, mcaid_ben, mcare_ben, n24, nu06, nu13, nu18, n1820,
  other_ben, p08000, p22250, p23250, e87521, s006, snap_ben, housing_ben, ssi_ben, tanf_ben, vet_ben, wic_ben,
  PT_SSTB_income, PT_binc_w2_wages, PT_ubia_property, auto_loan_interest, overtime_income, tip_income]

ignore: [FLPDYR, agi_bin, a_lineno, ffpos, h_seq, data_source, e03230, e03240, e20400, g20500, n21]

notes:
  - >-
    Each tax unit counts as a household. The file gives only counts of dependants by age, so their ages are made up.
