- policy: bch_teach
  description: Child benefit by birth order, with a supplement for a lone parent
  functions:
    - BenCalc:
        groups:
          - {comp_cond: IsNtoMchild#1, comp_perElig: $bch_first}
          - {comp_cond: IsNtoMchild#2, comp_perElig: $bch_second}
          - {comp_cond: IsNtoMchild#3, comp_perElig: $bch_later}
          - {comp_cond: IsLoneParentOfDepChild, comp_perTU: $bch_lone_parent}
        footnotes: # IsNtoMchild is true of the nth to the mth oldest dependent child
          1: {n: 1, m: 1}
          2: {n: 2, m: 2}
          3: {n: 3, m: 99}
        output_var: bch_s
        tax_unit: tu_family
