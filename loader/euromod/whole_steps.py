"""whole_steps() and started_steps(), written out in the calls that EUROMOD has."""

import re

from tbsql.language.formulas import STEP_CALLS, STEP_SLACK, STEP_SLACK_SHARE

_CALL = re.compile(rf"(?<![\w$])({'|'.join(STEP_CALLS)})\s*\(", re.IGNORECASE)


def written_out(formula: str) -> str:
    """The same arithmetic as the compiler's, so both engines agree to the last bit."""
    for call in reversed(list(_CALL.finditer(formula))):  # inner calls first
        comma = _end_of_argument(formula, call.end())
        end = _end_of_argument(formula, comma + 1)
        count = f"(({formula[call.end() : comma]}) / ({formula[comma + 1 : end].strip()}))"
        slack = f"({STEP_SLACK:.8f} + {STEP_SLACK_SHARE:.14f} * abs{count})"
        whole = f"floor({count} + {slack})" if call[1].lower() == "whole_steps" else f"(0 - floor({slack} - {count}))"
        formula = formula[: call.start()] + whole + formula[end + 1 :]
    return formula


def _end_of_argument(formula: str, start: int) -> int:
    depth = 0
    for place, character in enumerate(formula[start:], start):
        if depth == 0 and character in ",)":
            return place
        depth += (character == "(") - (character == ")")
    return len(formula)
