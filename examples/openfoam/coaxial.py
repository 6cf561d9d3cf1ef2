"""Charge injection between concentric cylinders by OpenFOAM's electrostaticFoam.

Usage: coaxial.py INPUT WORKDIR OUTPUT. It writes a case in WORKDIR, on a thin sector with cells uniform
in ln r, marches it to the steady state, and writes r, phi and rho to OUTPUT.
"""

import json
import math
import os
import re
import subprocess
import sys
from pathlib import Path

SECTOR = 0.01  # radians
STEPS = 500
TRANSITS = 10  # the end time, in units of gap^2/(mu V)

request = json.loads(Path(sys.argv[1]).read_text())
case = Path(sys.argv[2])
n, given = request["n"], request["parameters"]
a, b, voltage, mobility = given["a"], given["b"], given["V"], given["mu"]
if request["problem"]["emitterLaw"]["type"] != "density":
    sys.exit("This example imposes a given charge density, and no other emitter law.")


def write(path, kind, body):
    header = f"FoamFile {{ version 2.0; format ascii; class {kind}; object {Path(path).name}; }}\n"
    (case / path).parent.mkdir(exist_ok=True)
    (case / path).write_text(header + body + "\n")


def write_field(name, dimensions, emitter, collector):
    write(f"0/{name}", "volScalarField", f"""dimensions {dimensions}; internalField uniform 0;
boundaryField {{
    emitter {{ type fixedValue; value uniform {emitter!r}; }}
    collector {{ {collector} }}
    sides {{ type zeroGradient; }}
    ends {{ type empty; }}
}}""")


def run(program):
    environment = {"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ}
    result = subprocess.run([program], cwd=case, env=environment, capture_output=True, text=True)
    if result.returncode != 0:
        sys.exit(f"{program} failed:\n{result.stdout[-800:]}{result.stderr}")


def read_field(name):
    final = max((p for p in case.iterdir() if (p / "rho").exists()), key=lambda p: float(p.name))
    numbers = re.search(r"internalField[^(]*\(([^)]*)\)", (final / name).read_text()).group(1)
    return numbers.split()


slope = math.tan(SECTOR / 2)
corners = [(a, -a * slope), (b, -b * slope), (b, b * slope), (a, a * slope)]
vertices = " ".join(f"({x!r} {y!r} {z!r})" for z in (0, b * SECTOR) for x, y in corners)
write("system/blockMeshDict", "dictionary", f"""vertices ({vertices});
blocks (hex (0 1 2 3 4 5 6 7) ({n} 1 1) simpleGrading ({(b / a) ** ((n - 1) / n)!r} 1 1));
boundary (
    emitter {{ type patch; faces ((0 4 7 3)); }}
    collector {{ type patch; faces ((1 2 6 5)); }}
    sides {{ type patch; faces ((0 1 5 4) (3 7 6 2)); }}
    ends {{ type empty; faces ((0 3 2 1) (4 5 6 7)); }}
);""")

step = TRANSITS * (b - a) ** 2 / (mobility * voltage) / STEPS
write("system/controlDict", "dictionary", f"""application electrostaticFoam;
startFrom startTime; startTime 0; stopAt endTime; endTime {step * STEPS!r}; deltaT {step!r};
writeControl timeStep; writeInterval {STEPS}; writeFormat ascii; writePrecision 16;""")
write("system/fvSchemes", "dictionary", """ddtSchemes { default Euler; }
gradSchemes { default Gauss linear; }
divSchemes { default Gauss linearUpwind grad(rho); }
laplacianSchemes { default Gauss linear corrected; }
interpolationSchemes { default linear; }
snGradSchemes { default corrected; }""")
write("system/fvSolution", "dictionary", """solvers {
    phi { solver PCG; preconditioner DIC; tolerance 1e-13; relTol 0; }
    rho { solver PBiCGStab; preconditioner DILU; tolerance 1e-13; relTol 0; }
}""")
write("constant/physicalProperties", "dictionary", f"""epsilon0 [-1 -3 4 0 0 2 0] {given["epsilon"]!r};
k [-1 0 2 0 0 1 0] {mobility!r};""")
write_field("phi", "[1 2 -3 0 0 -1 0]", voltage, "type fixedValue; value uniform 0;")
write_field("rho", "[0 -3 1 0 0 1 0]", given["rho_a"], "type zeroGradient;")

run("blockMesh")
run("electrostaticFoam")

edges = [a * (b / a) ** (i / n) for i in range(n + 1)]
with open(sys.argv[3], "w") as table:
    print("r,weight,phi,rho", file=table)
    for inner, outer, phi, rho in zip(edges, edges[1:], read_field("phi"), read_field("rho")):
        area = outer**2 - inner**2
        centroid = 2 / 3 * (outer**3 - inner**3) / area
        print(f"{centroid!r},{area!r},{phi},{rho}", file=table)
