"""Random formulas and conditions, over the names that the system has so far."""

import random

INPUTS = ["yem", "yse", "yiy", "poa", "bun", "xhc"]
WHO = ["one", "one", "one_adult", "all", "all_adults"]
_FLAGS = (
    "IsHead IsPartner IsDepChild IsDepChild IsOwnChild IsOwnDepChild IsLooseDepChild IsDepParent IsDepRelative"
    " IsLoneParentOfDepChild IsMarried IsWithPartner IsCohabiting IsInEducation IsDisabled IsCivilServant IsBlueColl"
    " IsParent IsLoneParent IsParentOfDepChild"
)
_COUNTS = (
    "nPersInUnit nAdultsInTu nDepChildrenInTu nDepChildrenInTu nChildrenOfCouple nDepChildrenOfCouple"
    " nLooseDepChildrenInTu nDepParentsInTu nDepRelativesInTu nDepParentsAndRelativesInTu"
)
_RELATIVES = ["Partner", "Couple", "Mother", "Father", "Parents", "OwnChildren"]
_AMOUNTS = "0 1 50 333.3 500 1200 7013#y 111#w 2500#m 17#d 901#q 23#l 19#s 700#c 2411#yr"
_ABOUT_RUN = ["GetSystemYear", "GetDataIncomeYear", "GetExchangeRate", "IsParamCurrencyEuro", "IsOutputCurrencyEuro"]
_USUAL_SHAPES = [
    *("{} + {}", "{} - {}", "({}) * 0.37", "min({}, {})", "max({}, {})", "({}) <max> ({})", "({}) / 12", "({}) / ({})"),
    *("abs({})", "if(dag > 40, {}, {})", "(({}) > 700.01) * ({})", "{} <min> {}", "({}) * 35%", "-({})"),
]
_RARE_SHAPES = [
    *("floor(({}) / 7.003)", "ceiling(({}) / 7.003)", "round(({}) / 7.003)", "round(({}) / 7.003, 2)", r"({}) \ 7"),
    *("sqrt(abs({}) + 1)", "ln(abs({}) + 1)", "log10(abs({}) + 1)", "log(abs({}) + 1)", "log(abs({}) + 1, 2)"),
    *("exp(min({}, 900) / 300)", "power(abs({}) + 1, 0.5)", "(({}) / 100) ^ 2", "<abs>({})", "yem * 1#y + {}"),
    *("whole_steps({}, 200#y)", "started_steps({}, 200#y)"),
]


class Formulas(random.Random):
    def __init__(self, seed, positional):
        super().__init__(seed)
        self.positional, self.draws = positional, positional and self.chance(0.2)
        self.money, self.plain = list(INPUTS), ["dag", "lhw", "dgn", "dec"]
        self.lists, self.constants = ["ils_earns", "ils_origy"], []
        self.units = ["tu_ind", "tu_hh", *(f"tu_sub{number}" for number in range(self.randint(1, 3)))]
        self.footnotes, self.serial, self.counter = {}, 0, None
        self.has_queries = True  # EUROMOD's DefVar and DefConst take no footnotes of queries

    def chance(self, share):
        return self.random() < share

    def pick(self, *options):
        """One of them. A function is called to give its value."""
        option = self.choice(options)
        return option() if callable(option) else option

    def some(self, share, **parameters):
        """Each parameter with this chance."""
        return {name: self.pick(value) for name, value in parameters.items() if self.chance(share)}

    def yes_or_no(self):
        return self.pick("yes", "yes", "no")

    def fresh(self, pattern):
        self.serial += 1
        return pattern.format(self.serial)

    def noted(self, name, **settings):
        if not settings:
            return name
        if not (self.has_queries or settings.keys() <= {"level", "lowlim", "uplim"}):
            return "dgn"
        number = len(self.footnotes) + 11  # above the numbers of the groups
        self.footnotes[number] = settings
        return f"{name}#{number}"

    def function(self, kind, body):
        """The finished function, with the footnotes that its formulas have made."""
        footnotes, self.footnotes, self.has_queries = self.footnotes, {}, True
        return {kind: body | ({"footnotes": footnotes} if footnotes else {})}

    def unit(self):
        return self.choice(self.units)

    def level(self, share=0.3):
        return self.some(share, level=self.unit)

    def amount(self):
        return self.choice(self.constants if self.constants and self.chance(0.3) else _AMOUNTS.split())

    def income(self):
        return self.choice(self.money + self.money[len(INPUTS) :] + self.lists)

    def monetary(self):
        limits = self.some(0.08, lowlim=self.limit, uplim=self.limit)
        priority = self.some(0.7 if len(limits) == 2 else 0, limpriority=self.pick("upper", "lower"))
        return self.noted(self.income(), **self.level(), **limits, **priority)

    def limit(self):
        return self.pick(self.amount, self.amount, self.income)

    def count(self):
        ages = self.some(0.25, agemin=self.pick("3", "18"), agemax=self.pick("5", "15", "64"))
        return self.noted(self.choice(_COUNTS.split()), **self.level(), **ages)

    def relatives(self):
        income = self.pick(self.income, self.income, "dag", "idpartner")
        return self.noted(f"Get{self.choice(_RELATIVES)}Income", income=income, **self.level(0.15))

    def flag(self):
        if self.chance(0.75):
            return self.noted(self.choice(_FLAGS.split()), **self.level())
        if self.chance(0.5):
            first = self.randint(1, 3)
            return self.noted("IsNtoMchild", n=first, m=first + self.pick(-1, 0, 1, 99), **self.level())
        options = self.some(0.7, unique=self.yes_or_no, adults_only=self.yes_or_no)
        query = self.pick("HasMaxValInTu", "HasMinValInTu")
        return self.noted(query, val=self.pick("yem", "dag", "ils_earns"), **options, **self.level())

    def about_run(self):
        return self.pick(
            *_ABOUT_RUN,
            "GetDataCOICOPVersion",
            lambda: self.noted("IsUsedDatabase", databasename=self.pick("odd*", "odd1", "even*")),
            lambda: self.noted("IsDataVariable", variablename=self.pick("yem", "yot")),
        )

    def operand(self):
        return self.pick(
            *[self.monetary] * 16,
            *[lambda: self.noted(self.choice(self.plain), **self.level(0.15))] * 4,
            *[lambda: f"{self.count()} * {self.pick('40', '101.5')}"] * 5,
            *[self.relatives, self.amount] * 4,
            *[self.flag] * 2,
            *["rand * 1000"] * (3 if self.draws else 0),
            *[self.counter] * (3 if self.counter else 0),
            lambda: self.noted("amount", amount=self.amount()),
            self.about_run,
        )

    def formula(self, depth=2):
        if depth == 0 or self.chance(0.3):
            return self.operand()
        if self.chance(0.05):
            return f"if({self.condition(0)}, {self.formula(depth - 1)}, {self.formula(depth - 1)})"
        shape = self.choice(_RARE_SHAPES if self.chance(0.2) else _USUAL_SHAPES)
        return shape.format(*(self.formula(depth - 1) for _ in range(shape.count("{}"))))

    def comparison(self):
        return (
            f"{self.monetary()} {self.pick('>', '<=', '>=', '<')} {self.pick('0.001', '499.99', '1200.001', '9001#y')}"
        )

    def condition(self, depth=2):
        if depth and self.chance(0.55):
            shape = self.pick("{} & {}", "({} | {})", "({} | {})", "!({})")
            return shape.format(*(self.condition(depth - 1) for _ in range(shape.count("{}"))))
        return self.pick(
            *[lambda: self.pick("", "", "!") + self.flag()] * 9,
            *[self.comparison] * 5,
            *("dag < 18", "dag >= 60", "dgn = 0", "les != 3"),
            *[lambda: f"{self.count()} {self.pick('> 0', '= 1', '>= 2', '= 0')}"] * 2,
            *["rand < 0.6"] * (2 if self.draws else 0),
            lambda: f"{self.relatives()} > 0",
        )

    def static_condition(self):
        return self.pick("GetSystemYear > 2010", "GetSystemYear > 2010", "GetDataIncomeYear > 2000")

    def global_condition(self):
        """For a function that defines nothing, and so may fail to run."""
        return f"{self.counter} > 1" if self.counter else self.pick("GetSystemYear < 2010", "$on = 1", "$on = 0")

    def run_cond(self, share=0.1):
        return self.some(share, run_cond=lambda: self.pick(*[self.global_condition] * 3, "dag > 40", "yem > 600"))
