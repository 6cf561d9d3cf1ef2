/**
 * Steps of the flow kernel of `lbm-dielectric`, from random populations, with a random force and viscosity at
 * each node. The ghosts keep their first values, so no boundary work is timed. The answer is u and p.
 */
import { flowD2Q9 } from "../../../solvers/lbm/kernels/d2q9.ts";
import { Lattice } from "../../../solvers/lbm/lattice.ts";
import { distanceFrom, noise, type Row, type Trial, timed } from "../row.ts";

const N = 512;
const STEPS = 20;
const CONVECTION = 1;

interface BareFlow {
  readonly lattice: Lattice;
  readonly initial: Float64Array;
  readonly force: Float64Array;
  readonly rate: Float64Array;
  /** Starts afresh each time. */
  readonly run: (steps: number) => Trial;
}

export function bareFlow(n: number): BareFlow {
  const lattice = new Lattice([n, n], [0, 0], 1);
  const { size } = lattice;
  const [force, rate, latest, answer, ...f] = [2, 1, 2, 3, 9, 9].map((count) => lattice.planes(count));
  const [velocity, pressure] = [answer.subarray(0, 2 * size), lattice.plane(answer, 2)];
  const initial = noise(9 * size).map((value) => 0.01 * value);
  force.set(noise(2 * size, 2).map((value) => 0.001 * value));
  rate.set(noise(size, 3).map((value) => 1 + value));
  const run = (steps: number): Trial => {
    for (const populations of f) populations.set(initial);
    answer.fill(0);
    return timed(() => {
      for (let k = 0; k < steps; k++)
        flowD2Q9(f[k % 2], f[1 - (k % 2)], force, rate, velocity, latest, pressure, CONVECTION, n, n);
      return answer;
    });
  };
  return { lattice, initial, force, rate, run };
}

/** The scheme as sums over directions: f* = w[3p + 3c·(u + F/2) + 4.5(cc − I/3):S], with S the relaxed stress. */
function byDefinition({ lattice, initial, force, rate }: BareFlow): Float64Array {
  const { size, nodes, stencil, strides } = lattice;
  const [cx, cy] = [0, 1].map((axis) => Float64Array.from(stencil.velocities, (c) => c[axis]));
  const pulls = Int32Array.from(cx, (_, q) => q * size - cx[q] - cy[q] * strides[1]);
  const answer = new Float64Array(3 * size);
  let [from, to] = [initial.slice(), initial.slice()];
  for (let step = 0; step < STEPS; step++) {
    for (const at of nodes) {
      const [Fx, Fy, omega] = [force[at], force[size + at], rate[at]];
      let [p, ux, uy, xx, yy, xy] = [0, Fx / 2, Fy / 2, 0, 0, 0];
      for (let q = 0; q < 9; q++) {
        const f = from[pulls[q] + at];
        p += f / 3;
        ux += f * cx[q];
        uy += f * cy[q];
        xx += f * (cx[q] * cx[q] - 1 / 3);
        yy += f * (cy[q] * cy[q] - 1 / 3);
        xy += f * cx[q] * cy[q];
      }
      xx += omega * (ux * ux - xx) + (2 - omega) * ux * Fx;
      yy += omega * (uy * uy - yy) + (2 - omega) * uy * Fy;
      xy += omega * (ux * uy - xy) + (1 - omega / 2) * (ux * Fy + uy * Fx);
      for (let q = 0; q < 9; q++) {
        const momentum = cx[q] * (ux + Fx / 2) + cy[q] * (uy + Fy / 2);
        const stress = (cx[q] * cx[q] - 1 / 3) * xx + (cy[q] * cy[q] - 1 / 3) * yy + 2 * cx[q] * cy[q] * xy;
        to[q * size + at] = stencil.weights[q] * (3 * p + 3 * momentum + 4.5 * stress);
      }
      // u is the mean over the last two steps.
      if (step < STEPS - 2) continue;
      answer[at] += ux / 2;
      answer[size + at] += uy / 2;
      answer[2 * size + at] = p;
    }
    [from, to] = [to, from];
  }
  return answer;
}

export const rows: Row[] = [
  {
    name: `D2Q9 collide and stream, f64, ${N}²`,
    peer: "vectorised C",
    target: 0.28,
    // Round-off, on velocities near 0.01.
    tolerance: 1e-15,
    prepare(bench) {
      const flow = bareFlow(N);
      bench.write("populations", flow.initial);
      bench.write("force", flow.force);
      bench.write("rate", flow.rate);
      return {
        theirs: bench.c("d2q9.c", [N, STEPS, CONVECTION]),
        ours: () => flow.run(STEPS),
        error: distanceFrom(byDefinition(flow)),
      };
    },
  },
];
