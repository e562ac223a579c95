description: Count the VAT that households pay, at 5% on food and 20% on other goods
variables:
  xfood: {label: Spending on food, monetary: yes}
  xgoods: {label: Other spending, monetary: yes}
  tva_s: {label: Value added tax, monetary: yes}
define:
  $vat_food: 5%
  $vat_goods: 20%
add:
  - after: bsa_teach
    policy: tva_teach
    functions:
      - ArithOp:
          formula: xfood * $vat_food / (1 + $vat_food) + xgoods * $vat_goods / (1 + $vat_goods)
          output_var: tva_s
          tax_unit: tu_household
      - DefIl: {name: ils_taxco, tva_s: +}
lists:
  ils_dispy: {ils_taxco: "-"}
