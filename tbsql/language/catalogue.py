"""Every policy function and the parameters that it takes."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Signature:
    name: str
    single: frozenset[str]
    repeatable: frozenset[str]
    grouped: frozenset[str]
    has_entries: bool  # any other parameter names a variable, constant or list

    @property
    def parameters(self) -> frozenset[str]:
        return self.single | self.repeatable | self.grouped


def _function(name: str, single: str, repeatable: str = "", grouped: str = "", entries: bool = False) -> Signature:
    return Signature(name, *(frozenset(names.split()) for names in (single, repeatable, grouped)), entries)  # type: ignore[call-arg, arg-type]


_ON_UNIT = "run_cond tax_unit who_must_be_elig elig_var"
_WRITES = f"{_ON_UNIT} output_var result_var"
_CALCULATES = f"{_WRITES} output_add_var lowlim uplim limpriority threshold round_to round_up round_down"
_STRETCH = "first_pol first_func start_after_pol start_after_func last_pol last_func stop_before_pol stop_before_func"
_BOUNDS = f"run_cond loop_id {_STRETCH}"

_SIGNATURES = (
    _function("ArithOp", f"{_CALCULATES} formula"),
    _function("Elig", f"{_WRITES} elig_cond"),
    _function(
        "BenCalc",
        f"{_CALCULATES} base withdraw_base withdraw_rate withdraw_start withdraw_end",
        grouped="comp_cond comp_pertu comp_perelig comp_lowlim comp_uplim",
    ),
    _function(
        "SchedCalc",
        f"{_CALCULATES} base round_base basethreshold quotient simple_prog do_average_rates",
        grouped="band_rate band_amount band_lowlim band_uplim",
    ),
    _function(
        "Allocate",
        f"{_WRITES} output_add_var share share_between share_all_ifnoelig share_prop share_equ_ifzero ignore_neg_prop",
    ),
    _function("Min", f"{_CALCULATES} positive_only", "val"),
    _function("Max", _CALCULATES, "val"),
    _function(
        "Lookup",
        f"{_CALCULATES} table value_column range_column range_value interpolation default",
        grouped="key_column key_value",
    ),
    _function("Worksheet", "run_cond tax_unit", entries=True),
    _function("Check", "run_cond tax_unit check_cond"),
    _function(
        "DefConst", "run_cond const_dataset const_systemyear isliteral", "", "condition const_monetary", entries=True
    ),
    _function("DefVar", "run_cond var_dataset var_systemyear", grouped="var_monetary", entries=True),
    _function("InitVars", "run_cond initonce", entries=True),
    _function("DefIl", "run_cond name warn_if_nonmonetary", grouped="regexp_def regexp_factor", entries=True),
    _function(
        "DefTu",
        "name type members headdefinc extheadcond stopifnoheadfound nochildifhead nochildifpartner"
        " assigndepchofdependents assignpartnerofdependents multiplepartners isstatic partnercond ownchildcond"
        " depchildcond owndepchildcond depparentcond loosedepchildcond deprelativecond loneparentcond",
    ),
    _function("UpdateTu", "run_cond name update_all"),
    _function("SetDefault", "run_cond", "dataset", entries=True),
    _function(
        "Uprate",
        "run_cond def_factor dbyearvar warnifnofactor warnifnonmonetary",
        "dataset",
        "factor_name factor_value factor_condition regexp_def regexp_factor regexp_condition"
        " aggvar_name aggvar_part aggvar_tolerance",
        entries=True,
    ),
    _function(
        "DefOutput",
        f"{_ON_UNIT} file ndecimals append multiplymonetaryby replace_void_by suppress_void_message",
        "var il vargroup ilgroup defil",
        "unitinfo_tu unitinfo_id",
    ),
    _function("Loop", f"{_BOUNDS} num_iterations breakcond"),
    _function("UnitLoop", f"{_BOUNDS} elig_unit elig_unit_cond elig_unit_cond_who"),
    _function("Choose", f"{_STRETCH} run_cond tax_unit choice_var minimise maximise", "option"),
    _function("Store", "run_cond postfix postloop level", "var il vargroup ilgroup", "var_level il_level"),
    _function("Restore", "run_cond postfix postloop iteration"),
    _function(
        "Totals",
        "run_cond tax_unit incl_cond incl_cond_who use_weights weight_var warn_if_duplicate_definition"
        " varname_sum varname_mean varname_count varname_poscount varname_negcount varname_min varname_max"
        " varname_median varname_quintile varname_decile",
        "agg",
    ),
    _function(
        "CumulativeSum",
        "run_cond tax_unit summingvar summingweighted summingabsolute outputvar",
        grouped="sortingvar sortingasc",
    ),
    _function("Scale", "run_cond factorvariables factorparameter"),
    _function(
        "IlVarOp",
        "run_cond who_must_be_elig elig_var operator_il operation operand operand_il operand_factors sel_var",
    ),
    _function(
        "IlArithOp",
        "run_cond formula base_ilname base_prefix base_postfix out_ilname out_prefix out_postfix"
        " forcemonetaryoutput forcenonmonetaryoutput warnifduplicatedefinition",
        grouped="ilname prefix postfix",
    ),
    _function("ChangeParam", "run_cond systemyear", "dataset", "param_id param_newval"),
    _function("ChangeSwitch", "run_cond", grouped="polfun switch_newval"),
    _function("Break", "run_cond produceoutput outputfilename producetuinfo"),
    _function("CallProgramme", "run_cond programme path wait unifyslash repbyempath repbyoutputpath", "argument"),
    _function("DropUnit", "run_cond tax_unit drop_cond drop_cond_who"),
    _function("KeepUnit", "run_cond tax_unit keep_cond keep_cond_who"),
    _function(
        "AddHHMembers", "run_cond flagvar", "", "add_who parentcond ispartnerparent partnercond hhcond", entries=True
    ),
    _function(
        "DefInput",
        "run_cond path file rowmergevar colmergevar inputvar defaultifnomatch ignorenrows ignorencols doranges"
        " repbyempath repbyoutputpath",
    ),
    _function("RandSeed", "run_cond seed"),
)

FUNCTIONS = {signature.name.lower(): signature for signature in _SIGNATURES}

# Without their `#_`.
_OF_QUERIES = ("agemin", "agemax", "n", "m", "val", "unique", "adults_only", "income", "databasename", "variablename")
FOOTNOTES = frozenset(("level", "lowlim", "uplim", "limpriority", "amount", "key", *_OF_QUERIES))

OLD_NAMES = {
    "#_lowlim_amount": "#_lowlim",
    "#_uplim_amount": "#_uplim",
    "#_means": "#_val",
    "#_info": "#_income",
    "agg_var": "agg",
    "agg_il": "agg",
    "param_condval": "param_newval",
}
