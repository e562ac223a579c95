description: EU-SILC's cross-sectional variable names. It starts from the person register (R); join the P and H files to it.

# A column whose sources the data lack is left out, and a run then lists it as missing.
optional: yes

# Where a column exists but is blank, as gross amounts are in the early waves of some countries, the next is taken.
fill_blanks: yes

columns:
  idhh: rx030 or db030 or px030 or hb030
  idperson: rb030 or pb030
  idfather: {from: rb220 or pb160, blank: 0}
  idmother: {from: rb230 or pb170, blank: 0}
  idpartner: {from: rb240 or pb180, blank: 0}
  dwt: db090 or rb050 or pb040

  # At the end of the income year, so a child born since then is -1.
  dag: {from: rx020 or rb081 or px020 or rb010 - rb080 - 1 or age, min: 0}
  dgn: {from: rb090 or pb150, recode: {1: 1, 2: 0, male: 1, female: 0}}

  # The P file has no one under 16. The survey's 4 is widowed and its 5 divorced.
  dms: {from: pb190, blank: 1, recode: {1: 1, 2: 2, 3: 3, 4: 5, 5: 4}}
  # Without a status, a child is below school age (0) or at school (6), and an adult counts as other (9).
  les:
    first_of:
      - from: pl031
        recode: {1: 3, 2: 3, 3: 2, 4: 2, 5: 5, 6: 6, 7: 4, 8: 8, 9: 9, 10: 7, 11: 7}
        if_blank: &by_age if(dag < 6, 0, if(dag < 16, 6, 9))
      # These two do not tell the self-employed from employees.
      - {from: pl032, recode: {1: 3, 2: 5, 3: 4, 4: 8, 5: 6, 6: 7, 7: 9, 8: 7}, if_blank: *by_age}
      - {from: pl030, recode: {1: 3, 2: 3, 3: 5, 4: 6, 5: 4, 6: 8, 7: 9, 8: 7, 9: 7}, if_blank: *by_age}
  lhw: {from: pl060, blank: 0}

  # Each person's money: gross if the data have it.
  yem: {from: py010g or py010n, per: year, blank: 0}
  yse: {from: py050g or py050n, per: year, blank: 0}
  ypp: {from: py080g or py080n, per: year, blank: 0}
  bun: {from: py090g or py090n, per: year, blank: 0}
  poa: {from: py100g or py100n, per: year, blank: 0}
  psu: {from: py110g or py110n, per: year, blank: 0}
  bhl: {from: py120g or py120n, per: year, blank: 0}
  pdi: {from: py130g or py130n, per: year, blank: 0}
  bed: {from: py140g or py140n, per: year, blank: 0}

  # The household's money.
  ypr: {from: hy040g or hy040n, per: year, to: oldest}
  bfa: {from: hy050g or hy050n, per: year, to: oldest}
  bsa: {from: hy060g or hy060n, per: year, to: oldest}
  bho: {from: hy070g or hy070n, per: year, to: oldest}
  ypt: {from: hy080g or hy080n, per: year, to: oldest}
  yiy: {from: hy090g or hy090n, per: year, to: oldest}
  yot: {from: hy110g or hy110n, per: year, to: oldest}
  xmp: {from: hy130g or hy130n, per: year, to: oldest}
  xhcrt: {from: hh060, per: month, to: oldest, blank: 0}

checks:
  - {same_in_household: rb020 or db020 or hb020 or pb020, message: Households of different countries share an id}
  - {same_in_household: rb010 or db010 or hb010 or pb010, message: Households of different years share an id}
  # The flag -1 means missing, and -5 that the gross amount was not worked out.
  - {require: py010g_f != -1 & py010g_f != -5, message: The gross amount py010g is not known, caveat: yes}
  - {require: py050g_f != -1 & py050g_f != -5, message: The gross amount py050g is not known, caveat: yes}
  - {require: py080g_f != -1 & py080g_f != -5, message: The gross amount py080g is not known, caveat: yes}
  - {require: py090g_f != -1 & py090g_f != -5, message: The gross amount py090g is not known, caveat: yes}
  - {require: py100g_f != -1 & py100g_f != -5, message: The gross amount py100g is not known, caveat: yes}
  - {require: py110g_f != -1 & py110g_f != -5, message: The gross amount py110g is not known, caveat: yes}
  - {require: py120g_f != -1 & py120g_f != -5, message: The gross amount py120g is not known, caveat: yes}
  - {require: py130g_f != -1 & py130g_f != -5, message: The gross amount py130g is not known, caveat: yes}
  - {require: py140g_f != -1 & py140g_f != -5, message: The gross amount py140g is not known, caveat: yes}

notes:
  - >-
    A year's income is spread evenly over 12 months, and the household's goes to its oldest member. A blank personal
    income is 0, and children aged 6 to 15 count as at school. Amounts stay in the survey's currency and prices,
    unless money_factor converts them.
  - >-
    The survey's benefits are groups: bfa holds child benefit, and poa minimum pensions. Where the system reads such a
    column and simulates a part of it too, that part counts twice. Take it out in your mapping, or write `bfa: 0`.
