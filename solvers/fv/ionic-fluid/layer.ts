/**
 * A problem of kind `electrolyte`, with n = C, ε = 2 and λ = D. Point ions are the lowest level of the hierarchy.
 * Bikerman's are the full model with each ion as large and as heavy as the solvent, and r₀ = ΣC∞/ν.
 */
import { constantField } from "../../../problems/fields.ts";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { Resolution } from "../../../problems/solver.ts";
import type { Solution } from "../../../problems/solution.ts";
import { mean } from "../../numerics/vectors.ts";
import { asTransport, whyNoTransport } from "../reservoirs.ts";
import { conditionAt } from "./boundary.ts";
import type { Setting } from "./data.ts";
import { FluidEquations } from "./equations.ts";
import { initialUnknowns, march, type TimeScheme } from "./marching.ts";

/** In diffusion times, and the longest steps in it. Each of those damps the slowest mode a thousand times. */
const SETTLING_TIME = 1600;
const SETTLING_STEPS = 4;

export function whyNoLayer(problem: ElectrolyteProblem): string | undefined {
  const { closure, walls } = problem;
  if (closure.type === "boltzmann" && closure.packing >= 1)
    return "it needs some solvent, so a packing below 1";
  const isUnanchored = asTransport(problem).transport.some((ion) =>
    ion.walls.flat().some((wall, k) => wall.type === "dirichlet" && walls.flat()[k].type !== "dirichlet"),
  );
  return (
    whyNoTransport(problem) ??
    (isUnanchored ? "a reservoir of ions needs a given potential on its own wall" : undefined)
  );
}

function settingOf(problem: ElectrolyteProblem): Setting {
  const { box, species, closure, walls, source } = problem;
  const { transport, endTime } = asTransport(problem);
  const packing = closure.type === "boltzmann" ? closure.packing : 0;
  const diffusionTime =
    Math.max(...box.map(([a, b]) => b - a)) ** 2 / Math.min(...transport.map((ion) => ion.diffusivity));
  return {
    kind: "ionic-fluid",
    fluid: {
      level: packing > 0 ? "full" : "opnp",
      ions: species.map(({ valence }, i) => ({
        valence,
        volume: 1,
        mass: 1,
        chain: 1,
        gamma: 0,
        mobility: transport[i].diffusivity,
      })),
      xi: species.map(() => species.map(() => 0)),
      r0: species.reduce((sum, { bulk }) => sum + bulk, 0) / (packing || 1),
      permittivity: 2,
      // The problem has no flow, which a fluid this viscous does not make either.
      shearViscosity: 1e12,
      bulkViscosity: 0,
      transport: { type: "cahn-hilliard" },
    },
    box,
    walls,
    openings: transport.map((ion) => ion.walls),
    initialDensities: transport.map((ion) => ion.initial),
    initialVelocity: box.map(() => constantField(0)),
    sources: {
      ions: transport.map((ion) => ion.source),
      charge: source && ((x, y, z, t) => -2 * source(x, y, z, t)),
    },
    endTime: endTime === "steady" ? SETTLING_TIME * diffusionTime : endTime,
    settles: endTime === "steady",
  };
}

export function solveLayer(
  problem: ElectrolyteProblem,
  { n, steps = n }: Resolution,
  scheme: TimeScheme,
): Solution {
  const setting = settingOf(problem);
  const equations = new FluidEquations(setting, n);
  const { cells } = equations.grid;
  const x = initialUnknowns(equations);
  const course = setting.settles ? ({ steps: SETTLING_STEPS, scheme: "euler" } as const) : { steps, scheme };
  const effort = march(equations, x, course, () => undefined);

  const { n: densities, Phi } = equations.stateOf(x);
  const half = cells.spacings[0] / 2;
  const onWall = equations.faces
    .filter(({ axis, end }) => axis === 0 && end === (problem.chargedWall === "lower" ? 0 : 1))
    .map((face) => {
      const { type, value } = conditionAt(problem.walls, face, setting.endTime);
      const beside = Phi.value[face.cell];
      return type === "dirichlet"
        ? { zeta: value, sigma: (value - beside) / half }
        : { zeta: beside + half * value, sigma: value };
    });
  const rho = Phi.value.map((_, k) =>
    problem.species.reduce((sum, { valence }, i) => sum + valence * densities[i].value[k], 0),
  );
  return {
    fields: {
      psi: cells.samples(Phi.value),
      rho: cells.samples(rho),
      ...Object.fromEntries(densities.map(({ value }, i) => [`C_${i + 1}`, cells.samples(value)])),
    },
    values: {
      zeta: mean(Float64Array.from(onWall, ({ zeta }) => zeta)),
      sigma: mean(Float64Array.from(onWall, ({ sigma }) => sigma)),
    },
    diagnostics: { ...effort, unknowns: x.length },
  };
}
