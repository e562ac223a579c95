# The inputs and the results. In data and in stored results, money is monthly. The worksheets' lines need no entry here.

# Who is on the return
drgn1: {label: State, monetary: no}
filing_status: {label: Filing status, monetary: no}
is_dependant: {label: Is a dependant on this return, monetary: no}
is_blind: {label: Is blind, monetary: no}
claimed_as_dependant: {label: The filer is a dependant on another return, monetary: no}
spouse_itemises: {label: A spouse who files separately itemises, monetary: no}
n_exemptions: {label: "Filer, spouse and dependants", monetary: no}
n_ctc_children: {label: Children who qualify for the child tax credit, monetary: no}
n_eic_children: {label: Children who qualify for the earned income credit, monetary: no}
n_care_persons: {label: Persons who qualify for the care credit, monetary: no}

# Each earner's own
yem: {label: Wages} # before elective deferrals
elective_deferrals: {label: Wages deferred into a 401(k) or similar plan}
yse: {label: Business profit} # Schedule C
farm_profit: {label: Farm profit} # Schedule F
partner_earnings: {label: A partner's earnings from self-employment} # part of partnership_income

# Income
tips: {label: Qualified tips} # part of yem
overtime_pay: {label: Qualified overtime pay} # part of yem
taxable_interest: {label: Taxable interest}
exempt_interest: {label: Tax-exempt interest}
ordinary_dividends: {label: Dividends}
qualified_dividends: {label: Qualified dividends} # part of ordinary_dividends
short_term_gain: {label: Short-term capital gain}
long_term_gain: {label: Long-term capital gain, monetary: yes}
section_1250_gain: {label: Unrecaptured section 1250 gain} # part of long_term_gain
collectibles_gain: {label: Gain taxed at 28%} # part of long_term_gain
gain_distributions: {label: Capital gain distributions} # those not on Schedule D
other_gains: {label: Gains on business property} # Form 4797
elected_investment_income: {label: Dividends elected as investment income} # Form 4952, line 4g
schedule_e_income: {label: "Rents, royalties and partnerships"}
partnership_income: {label: Income from partnerships and S corporations} # part of schedule_e_income
farm_rent: {label: Farm rent} # part of schedule_e_income
ira_distributions: {label: IRA distributions}
pensions: {label: Pensions and annuities}
taxable_pensions: {label: Taxable pensions and annuities} # part of pensions
state_tax_refunds: {label: Taxable refunds of state and local taxes}
alimony_received: {label: Alimony received}
amt_preferences: {label: Income that counts only for the alternative minimum tax}

# A business
is_service_business: {label: The business is a specified service, monetary: no}
business_w2_wages: {label: Wages that the business pays}
business_property: {label: Unadjusted basis of the business's property}

# Payments that may be deducted or earn a credit
educator_expenses: {label: Deductible educator expenses}
hsa_contributions: {label: Deductible contributions to a health savings account}
self_employed_plans: {label: "Contributions to SEP, SIMPLE and qualified plans"}
self_employed_health: {label: Health insurance of the self-employed}
early_withdrawal_penalty: {label: Penalty on early withdrawal of savings}
ira_contributions: {label: Deductible IRA contributions}
student_loan_interest: {label: Deductible student loan interest}
alimony_paid: {label: Alimony paid}
medical_expenses: {label: Medical and dental expenses}
state_income_tax: {label: State and local income or sales taxes}
real_estate_tax: {label: Real estate taxes}
interest_paid: {label: Deductible mortgage and investment interest}
cash_gifts: {label: Gifts to charity in cash}
noncash_gifts: {label: Gifts to charity in kind}
car_loan_interest: {label: Qualified interest on car loans}
care_expenses: {label: Child and dependant care expenses}
learning_expenses: {label: Expenses that qualify for the lifetime learning credit, monetary: yes}

# Credits and taxes that are taken as the data give them
tentative_aotc: {label: American opportunity credit before its phase-out}
foreign_tax_credit: {label: Foreign tax credit}
savers_credit: {label: Retirement savings contributions credit}
energy_credit: {label: Residential energy credits}
business_credit: {label: General business credit}
prior_amt_credit: {label: Credit for earlier years' minimum tax}
other_credits: {label: Other nonrefundable credits}
files_form_6251: {label: Files Form 6251, monetary: no}
amt_foreign_tax_credit: {label: Foreign tax credit against the alternative minimum tax}
credit_recapture: {label: Recapture of investment credit}
retirement_plan_tax: {label: Additional tax on retirement plans}
unreported_payroll_tax: {label: Payroll tax on unreported tips and wages}
excess_payroll_tax: {label: Excess Social Security tax withheld}

# Benefits
social_security: {label: Social Security}
unemployment_compensation: {label: Unemployment compensation}
ssi: {label: Supplemental Security Income}
snap: {label: SNAP}
tanf: {label: TANF}
wic: {label: WIC}
housing_assistance: {label: Housing assistance}
veterans_benefits: {label: Veterans' benefits}
medicare: {label: Medicare}
medicaid: {label: Medicaid}
other_benefits: {label: Other programmes}

# Results
tinagi_s: {label: Adjusted gross income}
tinss_s: {label: Taxable Social Security}
tinty_s: {label: Taxable income}
tinam_s: {label: Alternative minimum tax}
tinni_s: {label: Net investment income tax}
tinch_s: {label: Child and other dependant credits}
tinei_s: {label: Earned income credit}
tin_s: {label: Income tax after credits}
tscee_s: {label: Employee's payroll tax}
tscer_s: {label: Employer's payroll tax}
tscse_s: {label: Self-employment tax}
tscmc_s: {label: Additional Medicare Tax}
