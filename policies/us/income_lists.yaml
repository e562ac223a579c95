- policy: income_lists
  description: The standard income lists, which reports read
  functions:
    - DefIl: {name: ils_earns, yem: +, yse: +, farm_profit: +}
    - DefIl:
        name: ils_origy
        ils_earns: +
        taxable_interest: +
        exempt_interest: +
        ordinary_dividends: +
        short_term_gain: +
        long_term_gain: +
        gain_distributions: +
        other_gains: +
        schedule_e_income: +
        ira_distributions: +
        pensions: +
        alimony_received: +
        alimony_paid: "-"

    # Cash and near-cash benefits. Medicare, Medicaid and the other programmes are left out.
    - DefIl: {name: ils_pen, social_security: +}
    - DefIl: {name: ils_benmt, ssi: +, snap: +, tanf: +, wic: +, housing_assistance: +}
    - DefIl: {name: ils_bennt, unemployment_compensation: +, veterans_benefits: +}
    - DefIl: {name: ils_ben, ils_pen: +, ils_benmt: +, ils_bennt: +}
    - DefIl: {name: ils_bensim} # none is simulated

    # Refundable credits are part of the income tax, which can so be negative.
    - DefIl: {name: ils_taxsim, tin_s: +}
    - DefIl: {name: ils_tax, ils_taxsim: +}
    - DefIl: {name: ils_sicee, tscee_s: +, tscmc_s: +, unreported_payroll_tax: +}
    - DefIl: {name: ils_sicse, tscse_s: +}
    - DefIl: {name: ils_sicer, tscer_s: +}
    - DefIl: {name: ils_sicdy, ils_sicee: +, ils_sicse: +}

    - DefIl: {name: ils_dispy, ils_origy: +, ils_ben: +, ils_tax: "-", ils_sicdy: "-"}

    # Shown in the results, but neither paid nor received apart from tin_s.
    - DefIl: {name: il_memo, tinagi_s: +, tinss_s: +, tinty_s: +, tinam_s: +, tinni_s: +, tinch_s: +, tinei_s: +}
