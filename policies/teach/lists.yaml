- policy: ildef_teach
  description: The incomes that the rules test
  functions:
    - DefIl: {name: il_taxable, ils_origy: +, ils_pen: +, bun: +, ils_sicdy: -}
    - DefIl: {name: il_means, il_taxable: +, ils_tax: -}

# Reports read these. A new benefit or tax counts only once it is in one of them.
- policy: ilsdef_teach
  description: The standard income lists
  functions:
    - DefIl: {name: ils_earns, yem: +, yse: +}
    - DefIl: {name: ils_origy, ils_earns: +, yiy: +}

    - DefIl: {name: ils_pen, poa: +, poanc_s: +}
    - DefIl: {name: ils_benmt, bsa_s: +}
    - DefIl: {name: ils_bennt, bch_s: +, bun: +}
    - DefIl: {name: ils_ben, ils_pen: +, ils_benmt: +, ils_bennt: +}
    - DefIl: {name: ils_bensim, poanc_s: +, bch_s: +, bsa_s: +}

    - DefIl: {name: ils_taxsim, tin_s: +}
    - DefIl: {name: ils_tax, ils_taxsim: +}
    - DefIl: {name: ils_sicee, tscee_s: +}
    - DefIl: {name: ils_sicse, tscse_s: +}
    - DefIl: {name: ils_sicer, tscer_s: +}
    - DefIl: {name: ils_sicdy, ils_sicee: +, ils_sicse: +}

    - DefIl: {name: ils_dispy, ils_origy: +, ils_ben: +, ils_tax: -, ils_sicdy: -}

    # Benefits again, by purpose.
    - DefIl: {name: ils_b1_bun, bun: +}
    - DefIl: {name: ils_b2_bfaed, bch_s: +}
    - DefIl: {name: ils_b2_bsaho, bsa_s: +}
    - DefIl: {name: ils_b2_penhl, ils_pen: +}
