# tbsql compare teach_2024 examples/budget.yaml --template brief --output brief.pdf
reform: A budget for families
description: More for children and for people who leave social assistance, paid for by a higher rate of income tax.
measures:
  Higher child benefit:
    set: {$bch_first: 120#m, $bch_second: 130#m}
  Gentler withdrawal of assistance:
    set: {$bsa_taper: 60%}
  Lower contributions:
    set: {$sic_employee: 7%}
  Higher income tax:
    set: {$tax_rate: 17.5%}
