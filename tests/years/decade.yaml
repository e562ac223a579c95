system: decade
year: 2026
years: 2024:2030
currency_label: EUR
variables:
  yem: {label: Wages, monetary: yes}
indices:
  $f_cpi: {2023: 97, 2024: 100, 2025: 104, 2026: 107, 2027: 109, 2028: 112, 2029: 114, 2030: 117}
  $f_wage: {growth: {2025: 5%, 2026: 4%}, then: 3%}
spine:
  - policy: amounts
    functions:
      - DefConst:
          $rate: {value: {2024: 20%, 2028: {value: 22%, source: Act of 2027}}, source: Act of 2023}
          $allowance: {value: {2024: 12345#y}, index: $f_cpi, round: 10}
          $benefit: {value: {2024: 333#m}, index: $f_cpi, lag: 1, round_up: 5, base: chained}
          $surtax: 0%
  - policy: uprate
    functions:
      - Uprate: {dataset: "*", yem: $f_wage}
  - policy: definitions
    functions:
      - DefTu: {name: tu_person, type: IND}
      - DefIl: {name: ils_origy, yem: +}
      - DefIl: {name: ils_tax, tin_s: +}
      - DefIl: {name: ils_ben, bsa_s: +}
      - DefIl: {name: ils_dispy, ils_origy: +, ils_ben: +, ils_tax: -}
  - policy: tax
    functions:
      - ArithOp:
          formula: ($rate + $surtax) * max(yem - $allowance, 0)
          output_var: tin_s
          tax_unit: tu_person
  - policy: benefit
    functions:
      - ArithOp: {formula: $benefit * (yem = 0), output_var: bsa_s, tax_unit: tu_person}
  - policy: bonus
    from: 2025
    until: 2026
    functions:
      - ArithOp: {formula: 7, output_add_var: bsa_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, var: [idhh, idperson, dwt, dag, yem, tin_s, bsa_s], ilgroup: ils_*, tax_unit: tu_person}
