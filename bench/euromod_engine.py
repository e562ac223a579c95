"""Keeps EUROMOD's engine running, for differential.py. It needs the Python that `bench/install-euromod` makes.

Each line of input names a project, its system, its data and any further settings. Each line of output tells
whether the engine ran it, and holds its messages. The engine writes its files into the project's folder Output.
"""

import json
import os
import re
import sys
from pathlib import Path

from euromod import Model
from euromod.core import TAGS, Control

# isort: split
# These are .NET's, and exist once euromod is imported.
import System
from EM_Common import Communicator

NOISE = "No applicable Uprate"


def run(project, country, system, data, more_settings):
    """As the desktop program runs it."""
    model, errors = Model(project), []
    for addon in model.addons:
        len(addon.systems)  # which makes the engine translate its file
    loaded = model.countries[country].systems[system]
    dataset, output = Path(data).stem, f"{project}/Output/"
    settings = loaded._get_config_settings(dataset) | more_settings
    settings |= {TAGS.CONFIG_PATH_DATA: f"{Path(data).parent}/", TAGS.CONFIG_PATH_OUTPUT: output}
    has_run = Control().Run(
        loaded._convert_configsettings(settings), None, System.Action[Communicator.ErrorInfo](errors.append)
    )
    lines = (f"{'Warning' if error.isWarning else 'Error'}: {error.message}" for error in errors)
    return has_run, list(dict.fromkeys(re.sub(r" ?\([0-9a-f-]{36}\)", "", line) for line in lines if NOISE not in line))


def main():
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    System.Console.SetOut(System.IO.TextWriter.Null)
    for line in sys.stdin:
        try:
            answer = run(*json.loads(line))
        except Exception as error:
            answer = False, [f"Error: {error}"]
        print(json.dumps(answer), file=answers, flush=True)


if __name__ == "__main__":
    main()
