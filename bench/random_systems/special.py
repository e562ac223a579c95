"""Random definitions and special functions. Each method gives a list of functions."""

from random_systems.calculations import Calculations
from random_systems.formulas import WHO

INPUT_FILES = {
    "by_row.txt": "bun\tloc\tbsa_s\txhc\n9\t0\t10\t1\n8\t3\t20.5\t2\n7\t3\t99\t3\n6\t7\t30\t4\n",
    "matrix.txt": "0\t0\t20\t40\n2\t1\t2\t3\n5\t4\t5.5\t6\n8\t7\t8\t9\n",
}
_CUTS = {"median": [""], "quintile": "1234", "decile": "123456789"}
_TOTALS = ["sum", "mean", "count", "poscount", "negcount", "min", "max"]


class Special(Calculations):
    def __init__(self, seed, positional):
        super().__init__(seed, positional)
        self.shown = []  # names that only the output reads

    def special(self):
        anywhere = [self.defil, self.defvar, self.defconst, self.initvars, self.updatetu, self.ilvarop] * 2
        anywhere += [self.redefinition, self.totals, self.cumulativesum, self.definput, self.reseed]
        once = [self.totals, self.store, self.ilarithop, self.addhhmembers, self.dropunit, self.scale] * 2
        return self.pick(*anywhere, *([] if self.counter else [*once, self.literal, self.program]))

    def steady_run_cond(self):
        """For a function that acts on everyone at once."""
        return self.some(0.1, run_cond=self.global_condition)

    def defil(self):
        name = self.fresh("il_x{}")
        body = {"name": name} | {self.income(): self.pick("+", "-", "+0.8", "-0.5") for _ in range(3)}
        if self.chance(0.3):
            pattern = self.pick("b[a-z]+_s", "i_v[0-9]+", "y(em|se)", "xs?[0-9]+", "$c[12]")
            body = {"name": name, "poa": "+", "groups": [{"regexp_def": pattern, "regexp_factor": self.pick("+", "2")}]}
        body |= self.some(0.1, run_cond=self.static_condition, warn_if_nonmonetary="no", lhw="+")
        self.lists.append(name)
        return [{"DefIl": body}]

    def defvar(self):
        name, is_money, self.has_queries = self.fresh("i_v{}"), self.chance(0.6), False
        body = {"groups": [{name: self.formula(1), "var_monetary": "yes" if is_money else "no"}]}
        body |= self.some(0.1, var_dataset="odd*", var_systemyear="20??", run_cond=self.pick("$on = 0", "dag > 40"))
        (self.money if is_money else self.plain).append(name)
        self.writable.append(name)
        return [self.function("DefVar", body)]

    def defconst(self):
        name, self.has_queries = self.fresh("$p{}"), False
        groups = [{name: self.pick(self.amount, self.operand), "condition": self.condition(0)} for _ in range(2)]
        groups[0] |= self.some(0.2, const_monetary=self.yes_or_no)
        self.plain.append(name)
        return [self.function("DefConst", {"groups": groups})]

    def redefinition(self):
        body = {"$c1": self.pick("$c1 + 100", "$c2 / 2", "30#w")} | self.steady_run_cond()
        body |= self.some(0.2, const_dataset=self.pick("odd*", "even*"), const_systemyear=self.pick("2020", "2019"))
        return [{"DefConst": body}]

    def literal(self):
        name = self.fresh("$l{}")
        self.constants += [name, f"{name}#y"]
        return [{"DefConst": {name: self.pick("1201", "70#w", "GetSystemYear / 3"), "isliteral": "yes"}}]

    def initvars(self):
        if self.chance(0.2):
            self.shown.append(name := self.fresh("once{}_s"))
            return [{"InitVars": {name: self.income(), "initonce": "yes"}} for _ in range(2)]
        return [{"InitVars": {self.target(): self.pick("0", self.income, "IsHead", "nPersInUnit")} | self.run_cond()}]

    def updatetu(self):
        return [{"UpdateTu": self.pick({"update_all": "yes"}, {"name": self.unit()}) | self.run_cond()}]

    def reseed(self):
        """Only where a seed is already set, as one whose loop never runs would leave `rand` unseeded."""
        seed = self.pick(self.randint(-999, 9999), 202402291639, -(2**40), "$c3", "7.9")
        return [{"RandSeed": {"seed": seed} | self.run_cond(0.3)}] if self.draws else []

    def scale(self):
        body = self.some(0.6, factorvariables=self.pick("1.5", "$c3")) or {"factorparameter": "2"}
        return [{"Scale": body | (self.run_cond() if "factorvariables" in body else {})}]

    def ilvarop(self):
        body = {"operator_il": self.pick("ils_earns", "ils_origy", "ils_ben", "ils_dispy")}
        body |= self.pick(
            *[lambda: {"operand": self.pick("1.03", "0", "dag / 40", "1 + yem / 9000", self.operand)}] * 3,
            {"operand_factors": "yes"},
            {"operator_il": "ils_earns", "operand_il": "il_pair"},
        )
        body |= self.some(0.7, operation=self.pick("mul", "add"))
        if self.chance(0.1):
            body, self.footnotes = {"operator_il": body["operator_il"], "operation": "negtozero"}, {}
        body |= self.some(0.6, sel_var=self.pick("all", "max", "min", "minpos"))
        return [self.function("IlVarOp", body | self.eligibility(0.4) | self.run_cond())]

    def ilarithop(self):
        name, prefix = self.fresh("il_y{}"), self.fresh("i_y{}_")
        base = self.pick({"base_ilname": "ils_ben"}, {"base_ilname": "ils_earns", "base_prefix": "y"})
        base = self.pick(base, base, {"base_ilname": "il_pair", "base_postfix": "_s"})
        out = {"out_ilname": name, "out_prefix": prefix} | self.some(0.3, out_postfix="_x")
        first = base | out | {"formula": f"BASE_IL_COMPONENT * 0.21 + {self.pick('0', 'dag', self.income)}"}
        first |= self.pick({}, {}, {"forcemonetaryoutput": "yes"}, {"forcenonmonetaryoutput": "yes"})
        other = {"ilname": name, "prefix": prefix} | ({"postfix": "_x"} if "out_postfix" in out else {})
        formula = f"OUT_IL_COMPONENT + IL_COMPONENT[{self.pick(name, '1')}] / 3 - BASE_IL_COMPONENT"
        second = base | out | {"formula": formula, "groups": [other], "warnifduplicatedefinition": "no"}
        self.lists.append(name)
        return [{"IlArithOp": first}, *([{"IlArithOp": second | self.steady_run_cond()}] if self.chance(0.5) else [])]

    def totals(self):
        agg, body = self.pick(self.income, self.income, "dag"), {"tax_unit": self.unit()}
        for kind in self.sample(_TOTALS + (list(_CUTS) * 2 if self.positional else []), self.randint(1, 3)):
            name = body.setdefault(f"varname_{kind}", self.fresh("$t{}x"))
            made = f"{name}{self.choice(_CUTS.get(kind, ['']))}_{agg}"
            if kind in ("mean", "min", "max"):  # of no units, these are no numbers to calculate with
                self.shown.append(made)
            else:
                self.constants.append(f"({made} / 50)")
        if self.chance(0.4):
            body |= {"incl_cond": self.pick("dag > 20", "!IsDepChild")} | self.some(0.7, incl_cond_who=self.choice(WHO))
        body |= self.some(0.2, use_weights="no", weight_var="dag", warn_if_duplicate_definition="no")
        return [{"Totals": {"agg": agg} | body | self.some(0.1, run_cond=self.pick("$on = 1", "$on = 0"))}]

    def cumulativesum(self):
        keys = self.sample(["yem", "dag", "xhc", "dgn"], self.randint(1, 2))
        body = {"groups": [{"sortingvar": key} | self.some(0.3, sortingasc=self.yes_or_no) for key in keys]}
        body |= self.pick({"summingvar": self.choice(self.money)}, {"summingvar": "dwt", "summingabsolute": "no"})
        body |= {"outputvar": self.target(), "tax_unit": self.unit()} | self.some(0.5, summingweighted=self.yes_or_no)
        return [{"CumulativeSum": body | self.steady_run_cond()}]

    def store(self):
        postfix, name = self.fresh("bk{}"), self.choice(self.writable)
        body = {"postfix": postfix, "var": name} | self.pick({"il": "ils_earns"}, {"ilgroup": "ils_e*"})
        body |= self.some(0.2, vargroup="b??_s", run_cond=self.pick("$on = 1", "$on = 0", "dag > 40"))
        made = [{"Store": body}, self.calculation(), self.calculation()]
        self.money.append(f"{name}_{postfix}")
        self.lists.append(f"ils_earns_{postfix}")
        return made + ([{"Restore": {"postfix": postfix} | self.run_cond()}] if self.chance(0.6) else [])

    def addhhmembers(self):
        child = {"add_who": "child", "parentcond": self.pick("dgn = 0 & dag > 20 & dag < 35", "dag > 60"), "dag": "0"}
        kinds = [
            child | self.some(0.3, ispartnerparent="no"),
            {"add_who": "partner", "partnercond": self.pick("idpartner = 0 & dag > 40", "dag > 70"), "dag": "44"},
            {"add_who": "other", "hhcond": self.pick("dag > 60", "yem > 2000", "nPersInUnit < 3"), "dag": "71"},
        ]
        groups = [one | self.some(0.5, yem=self.pick("700", "yem / 2")) for one in self.sample(kinds, self.pick(1, 2))]
        body = {"groups": groups} | self.some(0.3, flagvar="i_flag") | self.steady_run_cond()
        return [{"InitVars": {"sin01_s": "dct"}}, {"AddHHMembers": body}]

    def dropunit(self):
        word, condition = self.pick("drop", "keep"), self.pick("dag > 75", "IsDepChild & dag > 15", "yem > 3000")
        body = {f"{word}_cond": condition if word == "drop" else f"!({condition})", "tax_unit": self.unit()}
        body |= self.some(0.5, **{f"{word}_cond_who": self.choice(WHO)})
        return [{f"{word.title()}Unit": body | self.steady_run_cond()}]

    def definput(self):
        body = {"path": "&/", self.pick("repbyempath", "repbyoutputpath"): "&", "rowmergevar": "loc"}
        if "repbyoutputpath" in body:
            body["path"] = "&.."
        if self.chance(0.5):
            body |= {"file": self.pick("by_row.txt", "by_row")} | self.some(0.3, ignorencols="1", ignorenrows="0")
        else:
            body |= {"file": "matrix.txt", "colmergevar": "lhw", "inputvar": self.target()}
            body |= self.some(0.5, doranges="yes")
        return [{"DefInput": body | self.some(0.6, defaultifnomatch="7") | self.steady_run_cond()}]

    def program(self):
        """Only ever off, since tbsql refuses to run a program."""
        body = {"programme": "none", "path": "&", "argument": "a", "wait": "no", "unifyslash": "no"}
        return [
            {"CallProgramme": {"switch": "off", "repbyempath": "&", "repbyoutputpath": "%", "run_cond": "0"} | body}
        ]
