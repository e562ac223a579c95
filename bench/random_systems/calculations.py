"""Random units, and the functions that calculate on them."""

from random_systems.formulas import WHO, Formulas

SIMULATED = ["tin_s", "bch_s", "bsa_s", "tsc_s", "sin01_s"]
_MEMBERS = ["Partner", "OwnChild", "DepChild", "OwnDepChild", "LooseDepChild", "DepParent", "DepRelative"]
_CONDITIONS = {
    "partnercond": ["Default", "Default & IsMarried", "Default & dgn != head:dgn", "Default & yem < 1300"],
    "ownchildcond": ["Default & dag < 30", "head:idperson = idmother | head:idperson = idfather"],
    "owndepchildcond": ["Default & !IsWithPartner"],
    "loosedepchildcond": ["Default & dag < 16", "IsDepChild & !IsOwnChild", "Default & nPersInUnit < 6"],
    "depparentcond": ["Default & dag > 64", "Default & ils_origy + poa < 900", "Default & head:dag > 30"],
    "deprelativecond": ["!IsDepChild & yem = 0 & !IsPartner", "IsDisabled & !IsHead", "dag > 60 & partner:dag < 60"],
    "loneparentcond": ["Default", "Default & !IsMarried", "IsParentOfDepChild & nAdultsInTu = 1"],
    "extheadcond": [
        *("IsParentOfDepChild & (dgn = 0 | idpartner = 0)", "Default & dag > 17", "dgn = 0", "!IsOwnChild & yem > 0"),
        *("!IsDepChild & !IsDepParent", "nDepChildrenOfCouple > 0 & !IsDepChild"),
    ],
    "headdefinc": ["dag", "ils_dispy", "xhc", "tin_s"],
    "multiplepartners": ["warn", "ignore", "allow"],
}
_OPTIONS = ["nochildifhead", "nochildifpartner", "assigndepchofdependents", "assignpartnerofdependents"]


class Calculations(Formulas):
    def __init__(self, seed, positional):
        super().__init__(seed, positional)
        self.writable, self.flags, self.changeable = list(SIMULATED), [], []

    def deftu(self, name):
        body = {"name": name, "type": {"tu_ind": "IND", "tu_hh": "HH"}.get(name, "SUBGROUP")}
        if body["type"] == "SUBGROUP":
            usual = self.pick("Partner", "Partner & OwnDepChild", "Partner & OwnDepChild & LooseDepChild")
            body["members"] = self.pick(usual, " & ".join(self.sample(_MEMBERS, self.randint(1, 4))))
            body |= self.some(0.05, isstatic="no")
        body |= self.some(0.9, depchildcond=lambda: self.depchildcond(self.units[: self.units.index(name)]))
        body |= self.some(0.2, **{key: self.choice(options) for key, options in _CONDITIONS.items()})
        body |= self.some(0.35, **dict.fromkeys(_OPTIONS, "yes")) | self.some(0.02, stopifnoheadfound=self.yes_or_no)
        return self.function("DefTu", body)

    def depchildcond(self, earlier_units):
        def wider(name):
            return self.noted(name, level=self.choice(earlier_units)) if earlier_units else name

        return self.pick(
            *("Default & (dag < 16 | (dag < 20 & dec >= 4 & dms != 2))", "dag < 18", "Default"),
            *("dag < 25 & ils_origy < 600 & !IsMarried", "(dag < 19 | IsDisabled) & !IsParent"),
            *("dag < 21 & bsa_s + tin_s < 100", "dag < 25 & head:dag - dag > 15"),
            lambda: f"dag < 22 & {wider('ils_earns')} < 3000",
            lambda: f"{wider('IsDepChild')} | dag < 10",
            lambda: f"dag < 24 & {self.noted('GetParentsIncome', income='ils_origy')} > yem",
            lambda: f"dag < 20 & {self.noted('GetPartnerIncome', income='yem')} < 600",
        )

    def target(self):
        return self.choice(self.writable + (["yem", "xhc"] if self.chance(0.15) else []))

    def eligibility(self, share):
        if not (self.flags and self.chance(share)):
            return {}
        flag = self.choice(self.flags)
        return {"who_must_be_elig": self.choice([*WHO, "nobody"])} | ({} if flag == "sel_s" else {"elig_var": flag})

    def on_unit(self):
        return {"tax_unit": self.choice([*self.units, "tu_ind"])} | self.eligibility(0.4) | self.run_cond()

    def writing(self):
        written = {self.pick("output_var", "output_var", "output_add_var"): self.target()}
        return written | self.some(0.1, result_var=self.target) | self.on_unit()

    def common(self):
        def bound():
            return self.pick(self.amount, self.amount, self.operand)

        body = self.some(0.18, lowlim=bound, uplim=bound) | self.some(0.1, threshold=bound)
        body |= self.some(0.1, limpriority=self.pick("upper", "lower"))
        step = self.pick("1", "10", "0.01", "100#y")
        return body | self.some(0.04, round_to=step, round_up=step, round_down=step) | self.writing()

    def calculation(self):
        kinds = [self.elig, self.arithop, self.bencalc, self.schedcalc, self.allocate] * 3
        return self.pick(*kinds, self.minimum, self.maximum)

    def elig(self):
        body = {"elig_cond": self.condition()} | self.on_unit() | self.some(0.05, result_var=self.target)
        body |= self.some(0.3, output_var=self.pick("i_flag", "i_cash"))
        self.flags.append(body.get("output_var", "sel_s"))
        return self.function("Elig", body)

    def arithop(self):
        self.changeable.append(self.fresh("f{}"))
        return self.function("ArithOp", {"id": self.changeable[-1], "formula": self.formula()} | self.common())

    def minimum(self):
        values = [self.formula(1) for _ in range(self.randint(1, 3))]
        return self.function("Min", {"val": values} | self.some(0.4, positive_only="yes") | self.common())

    def maximum(self):
        return self.function("Max", {"val": [self.formula(1) for _ in range(self.randint(1, 3))]} | self.common())

    def bencalc(self):
        groups = [
            {"comp_cond": self.condition(1), self.pick("comp_perTU", "comp_perElig"): self.formula(1)}
            | self.some(0.1, comp_lowlim=self.operand, comp_uplim=self.operand)
            for _ in range(self.randint(1, 3))
        ]
        body = {"groups": groups}
        if self.chance(0.15):
            body["base"] = self.monetary()
            groups.append({"comp_cond": self.condition(0), "comp_perElig": "$base * 0.3"})
        if self.chance(0.35):
            taper = self.pick({"withdraw_rate": self.pick("0.4", "-0.25")}, {"withdraw_end": self.amount()})
            body |= {"withdraw_base": self.monetary()} | taper | self.some(0.7, withdraw_start=self.amount)
        return self.function("BenCalc", body | self.common())

    def schedcalc(self):
        borders = sorted(self.sample([0, 301, 501, 1003, 2007, 4001], self.randint(1, 3)))
        bands = [
            {"band_amount": self.operand()} if self.chance(0.2) else {"band_rate": self.pick("0", "0.2", "35%")}
            for _ in range(len(borders) + 1)
        ]
        for place, border in enumerate(borders):
            band, name = (bands[place], "band_uplim") if self.chance(0.6) else (bands[place + 1], "band_lowlim")
            band[name] = border
        bands[0] |= self.some(0.2, band_lowlim=self.pick(-100, 0, borders[0]))
        options = self.some(
            0.2,
            quotient=lambda: self.pick("2", self.count, lambda: f"1 + {self.count()} / 2"),
            simple_prog="yes",
            basethreshold=self.amount,
            round_base=self.pick("7", "100#y"),
        ) | self.some(0.05, do_average_rates="yes")
        return self.function("SchedCalc", {"base": self.formula(1), "groups": bands} | options | self.common())

    def allocate(self):
        body = {"share": self.formula(1)}
        body |= self.some(0.5, share_between=self.condition, share_prop=self.pick(self.income, "dag"))
        body |= self.some(0.4, share_all_ifnoelig="no", ignore_neg_prop="yes", share_equ_ifzero="yes")
        return self.function("Allocate", body | self.writing())
