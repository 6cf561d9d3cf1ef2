/** A problem of kind `ionic-field`. */
import type { WallCondition } from "../../../problems/geometry.ts";
import type { FieldSpecies, IonicFieldProblem } from "../../../problems/kinds/ionic-field.ts";
import type { Resolution } from "../../../problems/solver.ts";
import type { Solution } from "../../../problems/solution.ts";
import { dot, maxAbs } from "../../numerics/vectors.ts";
import { EnergyWatch, energyOf, massOf } from "./energy.ts";
import { type Flux, type Ion, Ions } from "./ions.ts";
import { type Course, march } from "./marching.ts";

/** Below this share of its peak a concentration is a tail, which a coarse grid lets ring harmlessly. */
const TAIL = 1e-8;

function ionOf({ valence, initial, inflow }: FieldSpecies): Ion {
  const closed: WallCondition = { type: "axis" };
  const lower: WallCondition = inflow ? { type: "neumann", data: (_x, _y, _z, t) => -inflow(t) } : closed;
  return { valence, initial, diffusivity: 1, ends: [lower, closed] };
}

function psiSpread({ c, psi }: Ions): number {
  const spreads = c.map((values, m) => {
    const least = TAIL * maxAbs(values);
    const body = psi[m].filter((_, k) => values[k] > least).sort();
    return body[body.length - 1] - body[0];
  });
  return Math.max(...spreads);
}

export function solveFreeSpace(
  problem: IonicFieldProblem,
  { n, steps }: Resolution,
  flux: Flux,
  rule: Course["rule"],
): Solution {
  const { box, species, confinement, applied, endTime } = problem;
  const kernels = [problem.electrostatic, problem.steric] as const;
  const ions = new Ions({ box, ions: species.map(ionOf), kernels, confinement, applied }, n, flux);
  const { cells, c } = ions;
  const initialMasses = c.map((values) => massOf(ions, values));
  const watch = new EnergyWatch(ions, endTime);

  const update = (t: number): void => {
    ions.findDensities();
    ions.convolve();
    ions.findRates(t);
    watch.look(t);
  };
  // As a factor, a growth of either sign keeps the tails positive.
  const afterStep = (t: number, dt: number): void =>
    species.forEach(({ growth }, m) => {
      for (let k = 0; growth && k < cells.size; k++)
        c[m][k] *= Math.exp(dt * growth(cells.x[k], cells.y[k], 0, t));
    });
  const effort = march(ions, { endTime, rule, steps, update, afterStep });

  const masses = c.map((values) => massOf(ions, values));
  const bySpecies = c.flatMap((values, m) => [
    [`mass_${m + 1}`, masses[m]],
    [`x_${m + 1}`, (cells.volume * dot(values, cells.x)) / masses[m]],
    [`psi_${m + 1}`, (cells.volume * dot(values, ions.psi[m])) / masses[m]],
  ]);
  const isClosed = species.every(({ growth, inflow }) => growth === undefined && inflow === undefined);
  return {
    fields: {
      ...Object.fromEntries(c.map((values, m) => [`C_${m + 1}`, cells.samples(values)])),
      K_rho: cells.samples(ions.electric),
      W_theta: cells.samples(ions.steric),
    },
    values: { ...energyOf(ions), ...Object.fromEntries(bySpecies) },
    diagnostics: {
      steps: effort.steps,
      unknowns: c.length * cells.size,
      leastConcentration: effort.leastConcentration,
      psiSpread: psiSpread(ions),
      ...(isClosed && {
        massDrift: Math.max(...masses.map((mass, m) => Math.abs(mass / initialMasses[m] - 1))),
        energyRise: watch.energyRise,
        dissipationExcess: watch.dissipationExcess,
      }),
    },
    traces: endTime > 0 ? { energy: watch.trace } : undefined,
  };
}
