# What the cases of quirks and differences start with.
- policy: definitions
  functions:
    - DefIl: {name: ils_origy, yem: +}
    - DefTu: {name: tu_person, type: IND}
    - DefTu: {name: tu_home, type: HH, depchildcond: dag < 18}
    - InitVars: {a_s: 0}
