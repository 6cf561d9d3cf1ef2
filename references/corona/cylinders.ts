/** Coronas inside a grounded cylinder, in SI units (Dexter 2015, §4.1). */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { CoronaProblem } from "../../problems/kinds/corona.ts";
import type { EmitterLaw } from "../../problems/kinds/space-charge.ts";
import { nonNegative, positive } from "../parameters.ts";
import { type Air, air, airOf, CORONA, fieldLaw } from "./air.ts";

const emitterRadius = positive("Radius of the emitter, in m").default(0.01);

function inCylinder(
  given: Air & { a: number; V: number },
  b: number,
  shift: number,
  law: EmitterLaw,
  extraFlux?: ScalarField,
): CoronaProblem {
  return {
    kind: "corona",
    electrodes: [
      {
        centre: [0, 0],
        radius: given.a,
        surface: { type: "emitter", potential: constantField(given.V), law },
      },
    ],
    enclosure: {
      centre: [shift, 0],
      radius: b,
      surface: { type: "collector", potential: constantField(0), extraFlux },
    },
    length: 1,
    ...airOf(given),
  };
}

const modelParameters = z.object({
  a: emitterRadius,
  rho_a: positive("Charge density on the emitter, in C/m³").default(1e-5),
  V: positive("Voltage of the emitter").default(5000),
  ...air,
});

/** The field, and the radius at which φ reaches 0. */
function modelGap({ a, rho_a, V, epsilon }: z.output<typeof modelParameters>): { field: number; b: number } {
  const field = (a * rho_a) / epsilon;
  return { field, b: a + V / field };
}

export const coronaModelProblem = defineCase({
  ...CORONA,
  id: "corona-model-problem",
  title: "Coaxial injection with a uniform field, and diffusion",
  headline: { quantity: "phi", norm: "l2" },
  parameters: modelParameters,
  problem(given): CoronaProblem {
    const { b } = modelGap(given);
    // ρ ∝ 1/r solves the equations without diffusion; these terms make it solve them with it.
    const diffusion = given.D * given.a * given.rho_a;
    const sources = {
      poisson: constantField(0),
      charge: (x: number, y: number) => -diffusion / Math.hypot(x, y) ** 3,
    };
    const law = { type: "density", density: constantField(given.rho_a) } as const;
    return { ...inCylinder(given, b, 0, law, constantField(diffusion / b ** 2)), sources };
  },
  reference(given) {
    const { a, rho_a, V, mu } = given;
    const { field, b } = modelGap(given);
    const radial =
      (axis: number): ScalarField =>
      (x, y) =>
        (field * (axis === 0 ? x : y)) / Math.hypot(x, y);
    return {
      coordinates: ["x", "y"],
      fields: {
        phi: { exact: (x, y) => V - field * (Math.hypot(x, y) - a) },
        rho: { exact: (x, y) => (a * rho_a) / Math.hypot(x, y) },
        E: { exact: [radial(0), radial(1)] },
      },
      values: { b, current: 2 * Math.PI * rho_a * (mu * a * field + given.D) },
    };
  },
  formulas: () => [
    String.raw`\phi = V - \frac{a\rho_a}{\varepsilon}(r - a), \qquad \rho = \frac{a\rho_a}{r}, \qquad g = -\frac{Da\rho_a}{r^3}`,
  ],
});

const offsetShape = {
  a: emitterRadius,
  b: positive("Radius of the collector, in m").default(0.4527),
  offset: z
    .number()
    .min(0.01)
    .max(0.8)
    .default(0.5)
    .describe("Distance of the collector's centre from the emitter's, along x, over b"),
  V: positive("Voltage of the emitter").default(150e3),
  ...air,
};
const fitsInside = ({ a, b, offset }: { a: number; b: number; offset: number }): boolean =>
  1.1 * a < b * (1 - offset);
const MUST_FIT = "the emitter must lie well inside the collector: 1.1 a < b (1 − offset)";

/**
 * Both circles are equipotentials of two opposite line charges, at x₁ inside the emitter and at its inverse x₂.
 * η is the difference between their bipolar coordinates.
 */
function lineCharges(a: number, b: number, s: number): { x1: number; x2: number; eta: number } {
  const m = (s * s + a * a - b * b) / (2 * s);
  const x2 = m + Math.sign(m) * Math.sqrt(m * m - a * a);
  return { x1: (a * a) / x2, x2, eta: Math.acosh(Math.abs(s * s - a * a - b * b) / (2 * a * b)) };
}

export const offsetCylinders = defineCase({
  ...CORONA,
  id: "offset-cylinders",
  title: "The field between eccentric cylinders, with no charge",
  equations: [
    String.raw`\nabla^2\phi = 0, \qquad \phi = V \text{ on the emitter}, \qquad \phi = 0 \text{ on the collector}`,
  ],
  headline: { quantity: "phi", norm: "l2" },
  parameters: z.object(offsetShape).refine(fitsInside, MUST_FIT),
  problem: (given) =>
    inCylinder({ ...given, D: 0 }, given.b, given.offset * given.b, {
      type: "density",
      density: constantField(0),
    }),
  reference({ a, b, offset, V }) {
    const { x1, x2, eta } = lineCharges(a, b, offset * b);
    const phi: ScalarField = (x, y) =>
      V + (V / eta) * Math.log((Math.abs(x1) * Math.hypot(x - x2, y)) / (a * Math.hypot(x - x1, y)));
    const Ex: ScalarField = (x, y) =>
      (V / eta) * ((x - x1) / ((x - x1) ** 2 + y * y) - (x - x2) / ((x - x2) ** 2 + y * y));
    const Ey: ScalarField = (x, y) => (V / eta) * (y / ((x - x1) ** 2 + y * y) - y / ((x - x2) ** 2 + y * y));
    return {
      coordinates: ["x", "y"],
      fields: { phi: { exact: phi }, phi_post: { exact: phi }, E: { exact: [Ex, Ey] } },
      values: { E_max: -Ex(-a, 0, 0, 0), E_min: Ex(a, 0, 0, 0) },
    };
  },
  formulas: () => [
    String.raw`\phi = V + \frac{V}{\eta}\ln\frac{|x_1|\,|z - x_2|}{a\,|z - x_1|}, \qquad z = x + iy, \qquad x_1x_2 = a^2`,
  ],
});

export const offsetEmitter = defineCase({
  ...CORONA,
  id: "offset-emitter",
  title: "A corona from an emitter off the collector's axis",
  headline: { quantity: "current", norm: "max" },
  parameters: z
    .object({
      ...offsetShape,
      E_on: positive("Onset field, in V/m").default(41.13e5),
      E_ref: nonNegative("Field over which the density grows by e; 0 for Kaptsov's law").default(12.14e5),
      rho_ref: positive("Density at the onset field").default(1e-4),
    })
    .refine(fitsInside, MUST_FIT),
  problem: (given) => inCylinder(given, given.b, given.offset * given.b, fieldLaw(given)),
  reference: () => ({ coordinates: ["x", "y"] }),
  measure: ({ values }) => ({
    outcomes: { peak: values.peakDirection < -0.9 ? "faces the narrow gap" : "faces elsewhere" },
  }),
});
