/** The examples of Liu, Wang, Zhao and Zhou (2021, §4): two clouds of ions meet in a well. */
import { z } from "zod";
import { type Case, defineCase, type Measurement } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { FieldSpecies, IonicFieldProblem, Kernel } from "../../problems/kinds/ionic-field.ts";
import type { ExactField } from "../../problems/reference.ts";
import type { Solution } from "../../problems/solution.ts";
import { interpolant } from "../special/lagrange.ts";
import { integrate } from "../special/quadrature.ts";
import { steadyStateOf, transientOf } from "./field-collocation.ts";
import { centredBox, FIELD_MODEL, PAPER, paperMedium, stericParameters, VALENCES } from "./field-setting.ts";
import { gaussian } from "./gaussians.ts";

const HALF_LINE = 20;

function clouds(firstMass: number): FieldSpecies[] {
  return VALENCES.map((valence, m) => ({
    valence,
    initial: (x) => (m === 0 ? firstMass : 1) * gaussian(x - 2 * valence),
  }));
}

function concentrations(profiles: readonly ScalarField[]): Record<string, ExactField> {
  return Object.fromEntries(profiles.map((exact, m) => [`C_${m + 1}`, { exact }]));
}

/** Each concentration at x = 0. */
function centres({ fields }: Solution): Measurement {
  const entries = [1, 2].flatMap((m) => {
    const { positions, values } = fields[`C_${m}`] ?? {};
    return positions
      ? [[`centre_${m}`, interpolant(positions[0], positions[1] - positions[0], values)(0)]]
      : [];
  });
  return { values: Object.fromEntries(entries) };
}

const meetingParameters = z.object({
  ...stericParameters(0.5, 0.3),
  t: z.number().min(0.01).max(3).default(1).describe("End time"),
});

function meeting(given: z.output<typeof meetingParameters>): IonicFieldProblem {
  return { ...paperMedium(1, given), box: centredBox(HALF_LINE, 1), species: clouds(1), endTime: given.t };
}

export const meetingClouds: Case = defineCase({
  ...FIELD_MODEL,
  id: "meeting-clouds",
  title: "Two clouds of ions on their way to meet",
  citation: `${PAPER}, §4.2; the answer is an independent computation by eighth-order collocation`,
  parameters: meetingParameters,
  problem: meeting,
  reference: (given) => ({
    coordinates: ["x"],
    time: given.t,
    fields: concentrations(transientOf(meeting(given))),
  }),
});

const settledParameters = z.object({
  ...stericParameters(0.1, 0.1),
  mass: z.number().min(0.1).max(1.5).default(1).describe("Of the cations; the paper's Eq. 4.6 has 1/√2"),
  field: z.number().min(-2).max(2).default(0).describe("V_el = field × x"),
  correlation: z
    .number()
    .min(0.01)
    .max(10)
    .optional()
    .describe("l_c, which smooths K as in the paper's §4.6"),
  start: z
    .enum(["cloud", "inflow"])
    .default("cloud")
    .describe("The cations start as a cloud, or enter from the left around t = 5"),
  t: z.number().min(20).max(200).default(23).describe("End time; the answer is the steady state"),
});
type Settled = z.output<typeof settledParameters>;

const TRACE = 1e-6;

/** l_c⁻² Y∗K, with K = e^(−|x|) and Y = l_c e^(−|x|/l_c)/√(x² + ε²). The paper prints l_c under the root. */
function correlated(lc: number, eps: number): Kernel {
  return (r) => {
    const term = (y: number): number =>
      (Math.exp(-y / lc) * (Math.exp(-Math.abs(r - y)) + Math.exp(-r - y))) / (lc * Math.hypot(y, eps));
    const far = Math.min(r + 40, 40 * Math.max(lc, lc * r));
    return integrate(term, 0, Math.min(r, far)) + (far > r ? integrate(term, r, far) : 0);
  };
}

function settling(given: Settled): IonicFieldProblem {
  const { mass, correlation, start, eps } = given;
  const [cations, anions] = clouds(mass);
  const entering = { valence: 1, initial: () => TRACE, inflow: (t: number) => mass * gaussian(t - 5) };
  return {
    ...paperMedium(1, given),
    ...(correlation !== undefined && { electrostatic: correlated(correlation, eps) }),
    box: centredBox(HALF_LINE, 1),
    species: [start === "cloud" ? cations : entering, anions],
    endTime: given.t,
  };
}

export const settledClouds: Case = defineCase({
  ...FIELD_MODEL,
  id: "settled-clouds",
  title: "Two clouds of ions at rest in a well",
  citation: `${PAPER}, §4.3, §4.5 and §4.6; the answer is an independent computation by a fixed point`,
  parameters: settledParameters,
  problem: settling,
  reference: (given) => {
    const entered = integrate((t) => given.mass * gaussian(t - 5), 0, given.t);
    const mass_1 = given.start === "cloud" ? given.mass : 2 * HALF_LINE * TRACE + entered;
    const { profiles, values } = steadyStateOf(settling(given), [mass_1, 1]);
    return {
      coordinates: ["x"],
      fields: concentrations(profiles),
      values: { ...values, mass_1, centre_1: profiles[0](0), centre_2: profiles[1](0) },
    };
  },
  measure: centres,
});

export const planarClouds: Case = defineCase({
  ...FIELD_MODEL,
  id: "planar-clouds",
  title: "Two clouds of ions meet in the plane",
  citation: `${PAPER}, §4.4`,
  headline: { quantity: "energy", norm: "max" },
  parameters: z.object({
    ...stericParameters(0.1, 0.05),
    t: z.number().min(0.01).max(30).default(6).describe("End time"),
  }),
  problem: (given): IonicFieldProblem => ({
    ...paperMedium(2, given),
    box: centredBox(10, 2),
    // Their Eq. 4.11 keeps the factor of one dimension, so each mass is √(2π).
    species: VALENCES.map((valence) => ({
      valence,
      initial: (x, y) => Math.sqrt(2 * Math.PI) * gaussian(x - 2 * valence) * gaussian(y - 2 * valence),
    })),
    endTime: given.t,
  }),
  reference: () => ({ coordinates: ["x", "y"] }),
  measure: ({ fields }) =>
    fields.C_1 ? { values: { peak: fields.C_1.values.reduce((a, b) => Math.max(a, b)) } } : {},
});
