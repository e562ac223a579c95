system: teach
year: 2026
years: 2024:2035
country: Teachland
description: An invented country, small enough to read in ten minutes
currency: euro
output_currency: euro
currency_label: EUR
draws: keyed

variables:
  yem: {label: Wages, monetary: yes}
  yse: {label: Profit from self-employment, monetary: yes}
  yiy: {label: Investment income, monetary: yes}
  poa: {label: Earnings-related pension, monetary: yes}
  bun: {label: Unemployment benefit, monetary: yes}
  poanc_s: {label: Basic pension, monetary: yes}
  tscee_s: {label: Employee's contribution, monetary: yes}
  tscse_s: {label: Self-employed contribution, monetary: yes}
  tscer_s: {label: Employer's contribution, monetary: yes}
  tin_s: {label: Income tax, monetary: yes}
  bch_s: {label: Child benefit, monetary: yes}
  bsa_s: {label: Social assistance, monetary: yes}

indices:
  $f_wage:
    levels: {2022: 100, 2023: 104, 2024: 108, 2025: 113.4}
    growth: {2026: 4.5%, 2027: 4%}
    then: 3.5%
  $f_cpi:
    levels: {2022: 100, 2023: 103, 2024: 105, 2025: 107.1}
    growth: {2026: 3%, 2027: 2.5%}
    then: 2%

datasets:
  synthetic: {income_year: 2024}

# Policies run in this order, and each sees what those above it have worked out.
spine:
  - include: amounts.yaml
  - include: uprating.yaml
  - include: lists.yaml
  - include: units.yaml
  - include: pension.yaml
  - include: contributions.yaml
  - include: income_tax.yaml
  - include: surtax.yaml
  - include: child_benefit.yaml
  - include: social_assistance.yaml
  - include: output.yaml
