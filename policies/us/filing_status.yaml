# Form 1040, page 1: who is on the return. A household of the data is one return.
- policy: filing_status
  description: The filer, the spouse, the dependants and the filing status
  functions:
    - DefTu: {name: tu_person, type: IND}
    - DefTu:
        name: tu_return
        type: HH
        description: The head is the filer, who is the first of a couple. All but the filer and spouse are dependants.
        extheadcond: "!is_dependant & idmother = 0 & idfather = 0 & (idpartner = 0 | idperson < idpartner)"
        headdefinc: dag
        multiplepartners: ignore # the Check below refuses them
        depchildcond: idperson != head:idperson & idpartner != head:idperson

    - SetDefault:
        description: Where the data do not give these, they are worked out below from the members of the household
        dataset: "*"
        filing_status: 0
        n_exemptions: -1
        n_ctc_children: -1
        n_eic_children: -1
        n_care_persons: -1

    - Worksheet:
        description: Filing status, and those who qualify for each credit
        tax_unit: tu_return
        filing_status:
          if(filing_status > 0, filing_status,
             if(nAdultsInTu = 2, joint, if(nDepChildrenInTu > 0, head_of_household, single)))
        filers: if(filing_status = joint, 2, 1)
        aged_filers: nAdultsInTu#aged
        dependants: if(n_exemptions >= 0, n_exemptions - filers, nDepChildrenInTu)
        ctc_children: if(n_ctc_children >= 0, n_ctc_children, nDepChildrenInTu#under_17) # §24(c)(1)
        eic_children: min(3, if(n_eic_children >= 0, n_eic_children, nDepChildrenInTu#under_19)) # §152(c)(3)
        care_persons: min(2, if(n_care_persons >= 0, n_care_persons, nDepChildrenInTu#under_13)) # §21(b)(1)
        footnotes:
          aged: {agemin: 65}
          under_13: {agemax: 12}
          under_17: {agemax: 16}
          under_19: {agemax: 18}

    - Check:
        description: Only a joint return has a spouse on it. Give a spouse who files separately a household of their own.
        check_cond: nAdultsInTu = 1 | (nAdultsInTu = 2 & filing_status = joint)
        tax_unit: tu_return
