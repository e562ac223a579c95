- policy: tudef_teach
  description: Who is assessed together
  functions:
    - DefTu: {name: tu_individual, type: IND}
    - DefTu: {name: tu_household, type: HH}
    - DefTu:
        name: tu_family
        type: SUBGROUP
        members: Partner & OwnDepChild & LooseDepChild
        # Default rules out those who have a partner or a child of their own.
        depchildcond: Default & (dag < 18 | (dag < 25 & IsInEducation))
        nochildifhead: yes
