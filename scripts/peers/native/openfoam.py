"""Times electrostaticFoam on the case that the example builds. Usage: openfoam.py EXAMPLE CELLS PARAMETERS.

The solve time is the CPU time of the run, less that of a run with no steps, which loads the same libraries
and reads the same mesh.
"""

import json
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

from peer import serve

script, cells, parameters = sys.argv[1:]
request = {"n": int(cells), "parameters": json.loads(parameters), "problem": {"emitterLaw": {"type": "density"}}}
Path("input.json").write_text(json.dumps(request))
marching, idle = Path("marching"), Path("idle")
marching.mkdir()
sys.argv = [script, "input.json", str(marching), "output.csv"]
example = runpy.run_path(script)
radii = [float(line.split(",")[0]) for line in Path("output.csv").read_text().splitlines()[1:]]

shutil.copytree(marching, idle)
with open(idle / "system/controlDict", "a") as control:
    control.write("endTime 0;\n")


def cpu_seconds(case):
    for folder in case.glob("[1-9]*"):
        shutil.rmtree(folder)
    environment = {"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ}
    process = subprocess.Popen(["electrostaticFoam"], cwd=case, env=environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit("electrostaticFoam failed.")
    return usage.ru_utime + usage.ru_stime


def work():
    seconds = cpu_seconds(marching) - cpu_seconds(idle)
    return seconds, radii + [float(phi) for phi in example["read_field"]("phi")]


serve(work)
