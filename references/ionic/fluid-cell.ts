/** The cell of Yang, Gong, Li, Eisenberg and Wang (2018, §3.5): uniform ions between two electrodes. */
import { z } from "zod";
import { integralOver } from "../../mms/average.ts";
import { type Case, defineCase } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { constantField } from "../../problems/fields.ts";
import { type IonicFluidProblem, MODEL_LEVELS } from "../../problems/kinds/ionic-fluid.ts";
import type { Samples } from "../../problems/solution.ts";
import { cellEquilibrium, type Profiles } from "./fluid-equilibrium.ts";
import { FLUID_MODEL, fluidOf, fluidParameters, MOBILITY } from "./fluid-setting.ts";

const parameters = fluidParameters.omit({ gamma: true, chain: true }).extend({
  xi12: fluidParameters.shape.xi12.default(0.8),
  L: z.number().min(0.5).max(12).default(10).describe("Distance between the electrodes"),
  V: z.number().min(-8).max(8).default(1).describe("Potential of the second electrode"),
  t: z.number().min(1e-3).max(1e4).optional().describe("End time; if left out, until the fluid is at rest"),
  against: z
    .enum(MODEL_LEVELS)
    .optional()
    .describe("Another level, whose equilibrium the value gap is measured from"),
});
type Parameters = z.output<typeof parameters>;

/** In diffusion times L²/λ: 4000 for the paper's cell. */
const SETTLING_TIME = 0.8;

function fluidIn(given: Parameters): IonicFluidProblem["fluid"] {
  if (given.xi12 <= given.xi11) return fluidOf({ ...given, gamma: 0, chain: 1 });
  throw new InputError(
    `With no gradient energy the ions could separate: xi12 is ${given.xi12}, and must be at most xi11 = ${given.xi11}.`,
  );
}

function equilibriumOf(given: Parameters): Profiles {
  return cellEquilibrium(fluidIn(given), given.n0, given.L, given.V);
}

/** Of a central difference in Φ. It leaves about 1e-7 in the energy. */
const STEP = 1e-4;

/** At rest, with the electrodes' potential held. */
function energyOf(given: Parameters, { n_1, n_2, Phi }: Profiles): number {
  const { level, xi, r0, permittivity } = fluidIn(given);
  const mixing = (n: number): number => n * (Math.log(n) - 1);
  const density = (x: number): number => {
    const [a, b] = [n_1(x), n_2(x)];
    const field = (Phi(x - STEP) - Phi(x + STEP)) / (2 * STEP);
    const solvent = level === "full" || level === "epnp" ? mixing(r0 - given.w1 * a - given.w2 * b) : 0;
    const repulsion = level === "opnp" ? 0 : (xi[0][0] * (a * a + b * b)) / 2 + xi[0][1] * a * b;
    return mixing(a) + mixing(b) + solvent + repulsion + (a - b) * Phi(x) - (permittivity * field ** 2) / 2;
  };
  // In pieces of about a Debye length.
  const pieces = Math.ceil(4 * given.L);
  const width = given.L / pieces;
  return Array.from({ length: pieces }, (_, k) =>
    integralOver([[k * width, (k + 1) * width]], density),
  ).reduce((sum, piece) => sum + piece);
}

/** The parabola through the three nearest cells, on the first wall and on the second. */
function onWalls({ values }: Samples): [number, number] {
  const beyond = (a: number, b: number, c: number): number => (15 * a - 10 * b + 3 * c) / 8;
  const last = values.length - 1;
  return [beyond(values[0], values[1], values[2]), beyond(values[last], values[last - 1], values[last - 2])];
}

export const ionicCell: Case = defineCase({
  ...FLUID_MODEL,
  id: "ionic-cell",
  title: "An ionic fluid comes to rest between electrodes",
  citation: `${FLUID_MODEL.citation}; the answer is an independent computation by Numerov's differences`,
  headline: { quantity: "n_1", norm: "max" },
  parameters,
  problem: (given): IonicFluidProblem => ({
    kind: "ionic-fluid",
    fluid: fluidIn(given),
    box: [[0, given.L]],
    walls: [
      [
        { type: "dirichlet", data: constantField(0) },
        { type: "dirichlet", data: constantField(given.V) },
      ],
    ],
    initialDensities: [constantField(given.n0), constantField(given.n0)],
    initialVelocity: [constantField(0)],
    // Allen-Cahn's rates do not depend on the length, and are about λ.
    endTime: given.t ?? (SETTLING_TIME * Math.max(100, given.L ** 2)) / MOBILITY,
    settles: given.t === undefined,
  }),
  reference: (given) => {
    if (given.t !== undefined) return { coordinates: ["x"] };
    const profiles = equilibriumOf(given);
    return {
      coordinates: ["x"],
      domain: { description: `0 ≤ x ≤ ${given.L}`, contains: (x) => x >= 0 && x <= given.L },
      fields: Object.fromEntries(Object.entries(profiles).map(([name, exact]) => [name, { exact }])),
      values: { wall_1: profiles.n_1(0), wall_2: profiles.n_2(0), energy: energyOf(given, profiles) },
    };
  },
  measure: ({ fields: { n_1, n_2 } }, given) => {
    if (!(n_1 && n_2)) return {};
    const values = { wall_1: onWalls(n_1)[0], wall_2: onWalls(n_2)[0] };
    if (given.against === undefined) return { values };
    const other = equilibriumOf({ ...given, model: given.against });
    const gapTo = (samples: Samples, profile: (x: number) => number): number =>
      Math.max(
        ...onWalls(samples).map((value, end) => Math.abs(value - profile(end * given.L))),
        samples.values.reduce(
          (most, value, k) => Math.max(most, Math.abs(value - profile(samples.positions[k]))),
          0,
        ),
      );
    return { values: { ...values, gap: Math.max(gapTo(n_1, other.n_1), gapTo(n_2, other.n_2)) } };
  },
});
