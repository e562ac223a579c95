"""A whole random system: definitions, policies, loops, changes and the output."""

from random_systems.calculations import SIMULATED
from random_systems.formulas import WHO
from random_systems.special import INPUT_FILES, Special

__all__ = ["INPUT_FILES", "random_system"]
DATASETS = 5
_CALCULATIONS = {"Elig", "ArithOp", "BenCalc", "SchedCalc", "Allocate", "Min", "Max"}
_UNIT_INFO = (
    "HeadID IsLoneParent IsPartner IsDepChild IsOwnChild IsOwnDepChild IsLooseDepChild IsDepParent IsDepRelative"
    " IsCohabiting IsWithPartner IsParent IsParentOfDepChild IsInEducation nPersInUnit nDepChildrenInTu"
    " nDepParentsInTu nDepRelativesInTu"
)


def random_system(seed, positional=True):
    """The contents of a system file. It reads INPUT_FILES from its folder, and has the one output `out`.

    Without `positional`, no result depends on the order of households: there is no `rand`, and no quantile.
    """
    return _Spine(seed, positional).system(f"odd{seed % DATASETS}")


def _policy(name, functions):
    return {"policy": name, "functions": functions}


class _Spine(Special):
    def system(self, dataset):
        spine, plain = [self.definitions()], []
        for _ in range(self.randint(2, 3)):
            if self.chance(0.2):
                spine += self.loop()
            elif plain and self.chance(0.2):
                spine += [self.policy(), {"reference": self.choice(plain)}]
            else:
                spine.append(self.policy())
                if all(function.keys() <= _CALCULATIONS for function in spine[-1]["functions"]):
                    plain.append(spine[-1]["policy"])
        about = {"income_year": "2018"} | self.some(0.1, currency=self.pick("euro", "national"))
        about |= self.some(0.2, read_x_variables="yes")
        return {
            "system": "xx_2020",
            "year": "2020",
            "exchange_rate": "1.25",
            **self.some(0.1, currency="euro", output_currency="euro"),
            "variables": {"ddilv": {}, "yot": {}, "dyr": {}},
            "indices": {"$f_cpi": {"2017": "97", "2018": "100", "2020": "104.5"}},
            "datasets": {dataset: about},
            "spine": [*spine, _policy("output_xx", [*self.changes(plain), *self.outputs()])],
        }

    def definitions(self):
        functions = [
            *self.defaults(),
            {
                "DefConst": {
                    "$on": "1",
                    "$c1": "250#m",
                    "$c2": "9100#y",
                    "$c3": self.pick("GetSystemYear - 2017 - 1", "=sysyear= - =datayear="),
                }
            },
            {"DefVar": {"i_cash": "0", "groups": [{"i_flag": "0", "var_monetary": "no"}]}},
            {"InitVars": dict.fromkeys(SIMULATED, "0")},
            # Between two other steps, a DefConst makes EUROMOD take all households through each step together.
            {"DefConst": {"$c4": "$c1 * 1.5"}},
            {"DefIl": {"name": "ils_earns", "yem": "+", "yse": "+"}},
            {"DefIl": {"name": "ils_origy", "ils_earns": "+", "yiy": "+"}},
            {"DefIl": {"name": "ils_ben", "poa": "+", "bun": "+", "bch_s": "+", "bsa_s": "+"}},
            {"DefIl": {"name": "ils_dispy", "ils_origy": "+", "ils_ben": "+", "tin_s": "-", "tsc_s": "-"}},
            {"DefIl": {"name": "il_pair", "bch_s": "+", "tin_s": "0.5"}},
            *map(self.deftu, self.units),
            *([{"RandSeed": {"seed": self.randint(1, 9999)}}] if self.draws else []),
        ]
        self.constants += ["$c1", "$c2", "$c3", "$c4", "$f_cpi"]
        self.money += [*SIMULATED, "i_cash"]
        self.plain.append("i_flag")
        self.writable.append("i_flag")
        self.lists += ["ils_ben", "ils_dispy"]
        return _policy("def_xx", functions)

    def defaults(self):
        values = {"yot": self.pick("0", "yiy * 2", "ils_earns / 9"), "yem": "5", "dyr": "2017 + dgn + 2 * lcs"}
        functions = [{"SetDefault": {"dataset": self.pick("*", "odd?"), **values}}]
        if self.chance(0.1):
            functions.append({"SetDefault": {"dataset": "odd1", "yot": "3", "run_cond": self.static_condition()}})
        self.money.append("yot")
        return functions + ([self.uprate()] if self.chance(0.5) else [])

    def uprate(self):
        conditions = self.pick(["lcs = 1", "lcs != 1"], ["yem > 600"], ["dag > 30", "dag > 50"])
        groups = [{"yem": self.pick("$f_cpi", "1.1", "own"), "factor_condition": one} for one in conditions]
        groups.append({"factor_name": "own", "factor_value": "1.07"})
        if self.chance(0.3):
            pattern = {"regexp_def": self.pick("b[a-z]n", "y.e"), "regexp_factor": self.pick("1.3", "$f_cpi")}
            groups.append(pattern | self.some(0.5, regexp_condition="dag > 40"))
        if self.chance(0.2):
            groups.append({"aggvar_name": "xhc", "aggvar_part": ["yiy", "poa"]} | self.some(0.5, aggvar_tolerance="9"))
        options = self.some(0.7, def_factor=self.pick("1.01", "$f_cpi"), poa="1.02")
        options |= self.some(0.15, dbyearvar="dyr", warnifnofactor="no", warnifnonmonetary="no", lhw="1.5")
        options |= self.some(0.1, run_cond=self.pick(self.static_condition, "dag > 40"))
        return {"Uprate": {"dataset": self.pick("*", "*", ["odd1", "odd2"]), "groups": groups} | options}

    def policy(self):
        functions = [self.calculation()]
        for _ in range(self.randint(1, 3)):
            functions += self.special() if self.chance(0.35) else [self.calculation()]
        return _policy(self.fresh("pol{}_xx"), functions)

    def loop(self):
        name, by_unit = self.fresh("lp{}x"), self.chance(0.5)  # lp1 and lp11 would both name a copy x_lp11
        self.counter = f"loopcount_{name}"
        self.plain += [f"{mark}_{name}" for mark in ("iscurelig", "nulelig", "isulelig", "iseliginiter") if by_unit]
        body = [self.policy() for _ in range(self.randint(1, 2))]
        self.counter = None
        rise = f"yem * (1 + 0.03 * iscurelig_{name})" if by_unit else "yem * 1.5"
        first = {"id": f"{name}first", "formula": rise, "output_var": "yem", "tax_unit": "tu_ind"}
        body[0]["functions"].insert(0, {"ArithOp": first})
        last = [
            self.store_in_loop(name, by_unit),
            *([{"Restore": {"postfix": f"{name}b"}}] if self.chance(0.7) else []),
        ]
        next(iter(last[-1].values()))["id"] = f"{name}last"
        body[-1]["functions"] += last
        settings = self.bounds(name, body) | self.some(0.15, run_cond=self.pick(f"loopcount_{name} < 2", "$on = 0"))
        opening = [
            {"UnitLoop": settings | self.eligible_units()} if by_unit else {"Loop": settings | self.ending(name)},
            {"Store": {"id": f"{name}before", "postfix": f"{name}b", "il": "ils_earns"}},
        ]
        closing = [{"InitVars": {"id": f"{name}after", "sin01_s": "sin01_s + 1"}}]
        closing += [{"Restore": {"postloop": name, "iteration": "1"}}] if not by_unit and self.chance(0.4) else []
        return [_policy(f"{name}in_xx", opening), *body, _policy(f"{name}out_xx", [*closing, self.calculation()])]

    def bounds(self, name, body):
        starts = {"first_pol": body[0]["policy"], "first_func": f"@{name}first"}
        starts |= {"start_after_pol": f"{name}in_xx", "start_after_func": f"@{name}before"}
        ends = {"last_pol": body[-1]["policy"], "last_func": f"@{name}last"}
        ends |= {"stop_before_pol": f"{name}out_xx", "stop_before_func": f"@{name}after"}
        return {"loop_id": name} | dict(self.choice(list(options.items())) for options in (starts, ends))

    def ending(self, name):
        return self.pick({"num_iterations": self.pick(0, 1, 2, 2, "$c3")}, {"breakcond": f"loopcount_{name} >= 2"})

    def eligible_units(self):
        condition = self.pick("ils_earns > 1300", "dag > 50 & !IsDepChild", "yem > 600 & dgn = 0")
        body = {"elig_unit": self.pick("tu_ind", self.unit), "elig_unit_cond": condition}
        return body | self.some(0.7, elig_unit_cond_who=self.choice(WHO))

    def store_in_loop(self, name, by_unit):
        variable = self.choice(SIMULATED)
        self.money.append(f"{variable}_{name}{self.pick('', '1', '2')}")
        self.shown.append(f"ils_dispy_{name}")
        if by_unit and self.chance(0.3):
            groups = [{"var": variable, "var_level": self.unit()}, {"il": "ils_dispy", "il_level": self.unit()}]
            return {"Store": {"postloop": name, "groups": groups}}
        return {"Store": {"postloop": name, "var": variable, "il": "ils_dispy"} | self.level(0.5 if by_unit else 0)}

    def changes(self, plain_policies):
        functions = []
        if self.changeable and self.chance(0.25):
            change = {"param_id": f"@{self.choice(self.changeable)}.formula", "param_newval": "yem * 0.11 + $c1"}
            scope = self.some(0.25, dataset=self.pick("odd*", "odd1"), systemyear=self.pick("2020", "2019"))
            functions.append({"ChangeParam": {"groups": [change]} | scope})
        if (parts := [*(f"@{one}" for one in self.changeable), *plain_policies]) and self.chance(0.2):
            change = {"polfun": self.choice(parts), "switch_newval": self.pick("off", "off", "on")}
            condition = self.some(0.4, run_cond=self.pick("$on = 1", "$on = 0", "dag > 40"))
            functions.append({"ChangeSwitch": {"groups": [change]} | condition})
        return functions

    def outputs(self):
        body = {"file": "out", "var": list(dict.fromkeys(["idhh", "idperson", *self.money, *self.plain, *self.flags]))}
        body["var"] += self.shown
        body |= self.pick({"il": list(self.lists)}, {"ilgroup": "il*"}) | self.some(0.1, defil="ils_dispy")
        if self.chance(0.3):
            body |= {"var": body["var"][:2] + self.shown, "vargroup": self.pick("*_s", ["i_*", "*_s"], "*")}
        described = (unit for unit in self.units[1:] if self.chance(0.5))
        body["groups"] = [{"unitinfo_tu": one, "unitinfo_id": self.sample(_UNIT_INFO.split(), 3)} for one in described]
        body |= {"tax_unit": self.pick("tu_ind", "tu_ind", self.unit), "ndecimals": self.pick(*[9] * 9, 3)}
        body |= {"suppress_void_message": "yes"} | self.eligibility(0.05)
        body |= self.some(0.1, multiplymonetaryby=self.pick("12", "$c3"), replace_void_by="-1", run_cond="$on = 1")
        if self.chance(0.03):
            stop = {"outputfilename": "out"} | self.some(0.4, produceoutput="yes", producetuinfo="yes")
            return [{"Break": stop}, {"DefOutput": body}]
        again = [self.calculation(), {"DefOutput": body | {"append": "yes"}}] if self.chance(0.05) else []
        return [{"DefOutput": body}, *(again if "vargroup" not in body else [])]
