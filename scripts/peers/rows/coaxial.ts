/** Time to accuracy on coaxial injection. An answer is the radii, followed by φ at each. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { coaxialInjection } from "../../../references/space-charge/cases.ts";
import { findById } from "../../../runner/catalogue.ts";
import { pose } from "../../../runner/measure.ts";
import { exactComponents } from "../../../runner/norms.ts";
import { packageRoot } from "../../../runner/provenance.ts";
import { solveOnce } from "../../../runner/solve-once.ts";
import { loadEntries } from "../../catalogue.ts";
import { type Contender, MissingPeer, type Row } from "../row.ts";

const SOLVER = "fv-space-charge";
/** About the fewest cells with which each side reaches the tolerance. */
const CELLS = { ours: 292, theirs: 256 };
/** One solve is too short to time, or to warm the compiler, so a round takes the mean of several. */
const SOLVES = 20;

export const rows: Row[] = [
  {
    name: "Coaxial injection to 4e-6 in φ",
    peer: "OpenFOAM",
    target: 20,
    tolerance: 4e-6,
    async prepare(bench) {
      if (spawnSync("electrostaticFoam", ["-help"]).error)
        throw new MissingPeer("OpenFOAM's electrostaticFoam");
      const solver = findById((await loadEntries(SOLVER)).solvers, SOLVER, "solver");
      const { instance, problem, reference } = pose(coaxialInjection);
      const field = reference.fields?.phi;
      const exact = (r: number): number =>
        field ? exactComponents(field, r, 0, 0, 0)[0](r, 0, 0, 0) : Number.NaN;

      const ours: Contender = async () => {
        const solves = [];
        for (let k = 0; k < SOLVES; k++)
          solves.push(await solveOnce(solver, problem, { n: CELLS.ours }, solver.configure()));
        const { positions, values } = solves[0].solution.fields.phi;
        const cpuSeconds = solves.reduce((sum, solve) => sum + solve.cpuSeconds, 0) / SOLVES;
        return { cpuSeconds, answer: Float64Array.of(...positions, ...values) };
      };
      const example = join(packageRoot(), "examples/openfoam/coaxial.py");
      return {
        ours,
        theirs: bench.python(
          "openfoam.py",
          [example, CELLS.theirs, JSON.stringify(instance.parameters)],
          ["json"],
        ),
        error(answer) {
          const cells = answer.length / 2;
          const errors = answer.subarray(0, cells).map((r, i) => Math.abs(answer[cells + i] - exact(r)));
          return cells < CELLS.theirs ? Number.NaN : Math.max(...errors);
        },
      };
    },
  },
];
