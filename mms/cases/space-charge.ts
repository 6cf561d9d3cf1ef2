/** Manufactured solutions for drifting and for ballistic space charge. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { Gap, SpaceChargeProblem } from "../../problems/kinds/space-charge.ts";
import type { VacuumDiodeProblem } from "../../problems/kinds/vacuum-diode.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";
import { onCircle } from "./corona.ts";

const shape = z
  .enum(["planar", "coaxial"])
  .describe("Planes at x = 0.2 and 1.2, or cylinders of these radii");
const [EMITTER, COLLECTOR] = [0.2, 1.2];
const gapOf = (given: { shape: Gap["shape"] }): Gap => ({
  shape: given.shape,
  emitter: EMITTER,
  collector: COLLECTOR,
});

const driftParameters = z.object({
  shape: shape.default("coaxial"),
  variation: z
    .number()
    .min(0)
    .max(1)
    .default(1)
    .describe("Size of the variation along the electrodes; 0 for none"),
  D: z.number().min(0).max(100).default(0).describe("Diffusivity"),
  V: z.number().min(0.5).max(100).default(1).describe("Scales the potential"),
  epsilon: z.number().min(1).max(100).default(1.5).describe("Permittivity"),
  mu: z.number().min(0.01).max(100).default(0.8).describe("Mobility"),
});
type DriftParameters = z.output<typeof driftParameters>;

/** The field never reverses, and ρ has no slope on the collector, as diffusion needs. */
function driftFields({ shape, variation, D, V, epsilon, mu }: DriftParameters): Manufactured {
  const isPlanar = shape === "planar";
  return manufacture({
    domain: [
      [EMITTER, COLLECTOR],
      [0, 1],
    ],
    constants: { a: EMITTER, A: variation, D, V, epsilon, mu },
    fields: {
      s: isPlanar ? "x - a" : "sqrt(x^2 + y^2) - a",
      alpha: isPlanar ? "2*pi*y" : "atan2(y, x)",
      phi: "V*(1 - s + sin(pi*s)/10 + A*s*(2 - s)*sin(alpha + 1)/20)",
      rho: "(3 + cos(pi*s))*(1 + A*cos(alpha)/4)/8",
    },
  });
}

/** The means of E and of μρE over the emitter, where ρ has no slope and so does not diffuse. */
function onEmitter({ shape, variation, V, mu }: DriftParameters): { E_a: number; current: number } {
  const E_a = V * (1 - Math.PI / 10);
  const density = (mu * (E_a - (V * variation ** 2 * Math.sin(1)) / 80)) / 2;
  return { E_a, current: density * (shape === "planar" ? 1 : 2 * Math.PI * EMITTER) };
}

/** A field as seen from one electrode, so that boundary data say nothing of the interior. */
function onElectrode(field: ScalarField, gap: Gap, position: number): ScalarField {
  if (gap.shape === "planar") return (_x, y) => field(position, y, 0, 0);
  return onCircle(field, position);
}

export const manufacturedDrift = defineCase({
  id: "mms-space-charge",
  title: "Manufactured drift of space charge",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [
    String.raw`-\varepsilon\nabla^2\phi = \rho + f, \qquad \nabla\cdot(-\mu\rho\nabla\phi - D\nabla\rho) = g`,
  ],
  headline: { quantity: "phi", norm: "max" },
  parameters: driftParameters,
  problem: (given): SpaceChargeProblem => {
    const [mms, gap] = [driftFields(given), gapOf(given)];
    return {
      kind: "space-charge",
      gap,
      oneDimensional: given.variation === 0,
      permittivity: given.epsilon,
      mobility: given.mu,
      diffusivity: given.D,
      emitterPotential: onElectrode(mms.scalar("phi"), gap, EMITTER),
      collectorPotential: onElectrode(mms.scalar("phi"), gap, COLLECTOR),
      emitterLaw: { type: "density", density: onElectrode(mms.scalar("rho"), gap, EMITTER) },
      sources: {
        poisson: mms.scalar("-epsilon*laplacian(phi) - rho"),
        charge: mms.scalar("div(-mu*rho*grad(phi) - D*grad(rho))"),
      },
    };
  },
  reference: (given) => {
    const mms = driftFields(given);
    return {
      coordinates: ["x", "y"],
      fields: { phi: { exact: mms.scalar("phi") }, rho: { exact: mms.scalar("rho") } },
      values: onEmitter(given),
    };
  },
  formulas: (given) => driftFields(given).formulas(),
});

const diodeParameters = z.object({
  shape: shape.default("planar"),
  w: z.number().min(0.05).max(100).default(0.3).describe("Injection energy"),
  k: z.number().min(0).max(0.6).default(0.4).describe("Current density on the emitter, over εV√(2qV/m)"),
  emitter: z.enum(["current", "slope"]).default("slope").describe("Which of the two the solver is given"),
});
type DiodeParameters = z.output<typeof diodeParameters>;

function diodeFields({ shape, w, k }: DiodeParameters): Manufactured {
  const isPlanar = shape === "planar";
  return manufacture({
    coordinates: isPlanar ? "cartesian" : "polar",
    domain: [[EMITTER, COLLECTOR]],
    constants: { a: EMITTER, w, k },
    fields: {
      s: isPlanar ? "x - a" : "r - a",
      psi: "s*exp(s - 1) + sin(pi*s)/8",
      J: isPlanar ? "k" : "k*a/r",
    },
  });
}

/** With ε = V = 2q/m = 1. */
function diodeValues(given: DiodeParameters, mms: Manufactured): { current: number; slope: number } {
  return {
    current: given.k * (given.shape === "planar" ? 1 : 2 * Math.PI * EMITTER),
    slope: -mms.wallFlux("grad(psi)", 0, "lower")(0, 0, 0, 0),
  };
}

export const manufacturedDiode = defineCase({
  id: "mms-vacuum-diode",
  title: "Manufactured vacuum diode",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [String.raw`\nabla^2\psi = \frac{J}{\sqrt{\psi + w}} + f, \qquad \nabla\cdot\mathbf J = 0`],
  headline: { quantity: "psi", norm: "max" },
  parameters: diodeParameters,
  problem: (given): VacuumDiodeProblem => {
    const mms = diodeFields(given);
    const { current, slope } = diodeValues(given, mms);
    return {
      kind: "vacuum-diode",
      gap: gapOf(given),
      permittivity: 1,
      chargeToMass: 0.5,
      voltage: 1,
      injectionEnergy: given.w,
      emitterPsi: mms.scalar("psi")(EMITTER, 0, 0, 0),
      collectorPsi: mms.scalar("psi")(COLLECTOR, 0, 0, 0),
      emission:
        given.emitter === "slope" ? { type: "slope", slope } : { type: "current", current, branch: "first" },
      source: mms.scalar("laplacian(psi) - J/sqrt(psi + w)"),
    };
  },
  reference: (given) => {
    const mms = diodeFields(given);
    return {
      coordinates: [given.shape === "planar" ? "x" : "r"],
      fields: { psi: { exact: mms.scalar("psi") } },
      values: diodeValues(given, mms),
    };
  },
  formulas: (given) => diodeFields(given).formulas(),
});
