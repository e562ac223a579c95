- policy: uprating
  description: Bring incomes from the year of the data to the year that is run
  functions:
    - Uprate: {dataset: "*", yem: $f_wage, def_factor: $f_cpi}

- policy: units
  functions:
    - DefTu: {name: tu_person, type: IND}
    - DefTu: {name: tu_household, type: HH, depchildcond: dag < 18}

- policy: lists
  description: Reports read these. A new tax or benefit counts only once it is in one of them.
  functions:
    - DefIl: {name: ils_earns, yem: +}
    - DefIl: {name: ils_origy, ils_earns: +}
    - DefIl: {name: ils_pen, poa: +}
    - DefIl: {name: ils_benmt} # means-tested benefits
    - DefIl: {name: ils_bennt, bch_s: +}
    - DefIl: {name: ils_ben, ils_pen: +, ils_benmt: +, ils_bennt: +}
    - DefIl: {name: ils_bensim, bch_s: +}
    - DefIl: {name: ils_taxsim, tin_s: +}
    - DefIl: {name: ils_tax, ils_taxsim: +}
    - DefIl: {name: ils_sicee} # contributions of employees
    - DefIl: {name: ils_sicse} # of the self-employed
    - DefIl: {name: ils_sicer} # of employers
    - DefIl: {name: ils_sicdy, ils_sicee: +, ils_sicse: +}
    - DefIl: {name: ils_dispy, ils_origy: +, ils_ben: +, ils_tax: -, ils_sicdy: -}
