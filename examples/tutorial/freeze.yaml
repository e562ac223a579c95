from: 2027
measures:
  threshold freeze:
    index:
      $surtax_threshold: {2027: none, 2030: $f_cpi}
  child benefit:
    set:
      $bch_first: 100#m
    index:
      $bch_first: $f_cpi
