/**
 * The two algorithms of James, Stillman and Williams (1995). PB-S solves Poisson-Boltzmann and then Stokes. NP-P-S goes
 * on from there, and repeats each ion's transport, Poisson and Stokes.
 *
 * Their plain iteration multiplies the error by (a/2.4)² a sweep, and so diverges in a wide pore; holding the
 * activities in Poisson's equation cures that. Their stopping rule would hide all discretisation error.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { PoreProblem } from "../../../problems/kinds/pore.ts";
import type { Solution } from "../../../problems/solution.ts";
import type { Field } from "../../numerics/elements/space.ts";
import { iterationsOrStop } from "../../numerics/newton.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { Channel, layerThickness } from "./channel.ts";
import { fluxValues } from "./fluxes.ts";
import { type Surroundings, transportForm } from "./nernst-planck.ts";
import { Potential } from "./potential.ts";
import { Stokes } from "./stokes.ts";

export interface PoreOptions {
  readonly algorithm: "np-p-s" | "pb-s";
  readonly mesh: "graded" | "uniform";
}

/** On each field's change in a sweep, relative to its size; and the change that is round-off in a field of zero. */
const [TOLERANCE, ROUND_OFF] = [1e-10, 1e-13];
const MOST_SWEEPS = 300;
/** Places along the wall at which its layer is looked at. */
const WALL_PLACES = 16;

export function rowsAlong({ isUniform }: Pick<PoreProblem, "isUniform">, n: number): number {
  return isUniform ? 2 : n;
}

function distance(a: Float64Array, b: Float64Array): number {
  return a.reduce((most, value, k) => Math.max(most, Math.abs(value - b[k])), 0);
}

/** Returns the number of sweeps. */
function sweep(surroundings: Surroundings, { ions }: PoreProblem): number {
  const { potential, flow } = surroundings;
  const forms = ions.map((ion, h) => transportForm(surroundings, ion, h));
  const groups: Field[][] = [[flow.vr, flow.vz], ...potential.fields.map((field) => [field])];
  for (let sweeps = 1; sweeps <= MOST_SWEEPS; sweeps++) {
    const before = groups.map((group) => group.map(({ values }) => values.slice()));
    forms.forEach((form, h) => iterationsOrStop(form.solve(), `ion ${h + 1}`));
    potential.follow();
    flow.solve();
    const isStill = groups.every((group, g) => {
      const size = Math.max(...group.map(({ values }) => maxAbs(values)));
      return group.every(({ values }, k) => distance(values, before[g][k]) <= TOLERANCE * size + ROUND_OFF);
    });
    if (isStill) return sweeps;
  }
  throw new SolveStopped(
    "not-converged",
    `The ions and the flow had not agreed after ${MOST_SWEEPS} sweeps. Try a weaker field, or a lower Péclet number.`,
  );
}

export function solvePore(
  problem: PoreProblem,
  n: number,
  options: PoreOptions,
  convection: number,
): Solution {
  const { radius, length, ions, potentialWalls, field, isLinearised, sources } = problem;
  const onWall = Array.from({ length: WALL_PLACES }, (_, k) => (k * length) / WALL_PLACES).map((z) => [
    radius(z),
    z,
  ]);
  const layer = layerThickness(potentialWalls[0][1], isLinearised ? [] : ions, onWall);
  const channel = new Channel(
    {
      radialPower: 1,
      across: (z) => [0, radius(z)],
      along: [0, length],
      chargedEnd: 1,
      isPeriodic: problem.ends.type === "periodic",
    },
    [n, rowsAlong(problem, n)],
    options.mesh === "graded" ? layer : Infinity,
  );
  const potential = new Potential(channel, ions, potentialWalls, sources?.potential);
  const flow = new Stokes(channel, potential, { ...problem, force: sources?.force });
  const surroundings = { channel, potential, flow, field, convection };
  const { psi } = potential;
  const { vr, vz, pressure } = flow;

  potential.equilibrate(isLinearised);
  flow.solve();
  const atEquilibrium = psi.values.slice();
  const sweeps = options.algorithm === "np-p-s" && !isLinearised ? sweep(surroundings, problem) : 0;

  const { fields } = potential;
  return {
    fields: {
      psi: channel.samples([psi], () => psi.value),
      psi_r: channel.samples([psi], () => psi.grad[0]),
      ...Object.fromEntries(
        ions.map((_, h) => [`C_${h + 1}`, channel.samples(fields, () => potential.concentration(h))]),
      ),
      v_r: channel.samples([vr], () => vr.value),
      v_z: channel.samples([vz], () => vz.value),
      v_z_r: channel.samples([vz], () => vz.grad[0]),
      u_grid: channel.samples(
        [vr, vz],
        () => vr.value,
        () => vz.value,
      ),
      p: channel.samples(
        [...fields, pressure],
        ({ y }) => pressure.value + potential.osmoticPressure() - flow.drop * y,
      ),
    },
    values: {
      psi_axis: psi.values[0],
      peakSpeed: maxAbs(vr.values.map((part, k) => Math.hypot(part, vz.values[k]))),
      ...fluxValues(surroundings, ions),
    },
    outcomes: { wallLayer: channel.wallElement <= layer ? "resolved" : "unresolved" },
    diagnostics: {
      unknowns: (3 + (sweeps > 0 ? ions.length : 0)) * psi.values.length + pressure.values.length,
      iterations: potential.iterations,
      sweeps,
      offEquilibrium: distance(psi.values, atEquilibrium),
    },
  };
}
