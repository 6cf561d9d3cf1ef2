/** Debye and Hückel's equation in a slab, a disc and a half-disc of unit size, with unit potential on the electrode. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { ScreenedPotentialProblem } from "../../problems/kinds/screened-potential.ts";
import { besselIScaled } from "../special/bessel.ts";
import { integrate } from "../special/quadrature.ts";

const shared = {
  family: "Electrowetting",
  citation: "Separation of variables",
  equations: [
    String.raw`\nabla^2\phi = z^2\phi, \qquad \phi = 1 \text{ on the electrode}, \qquad \partial_n\phi = 0 \text{ on a free surface}`,
  ],
  headline: { quantity: "phi", norm: "max" },
} as const;

/** Beyond this the half-disc's series loses its digits to cancellation. */
const size = z.number().min(0.1).max(12).default(2).describe("Thickness or radius, in Debye lengths");
const MIRROR = { type: "mirror" } as const;
const ELECTRODE = { type: "potential", data: constantField(1) } as const;
const GROUND = { type: "potential", data: constantField(0) } as const;

function posed(
  size: number,
  ratio: number,
  width: number,
  height: number,
): Omit<ScreenedPotentialProblem, "sides"> {
  return {
    kind: "screened-potential",
    box: [
      [0, width],
      [0, height],
    ],
    permittivity: { inside: 1, outside: 1 / ratio },
    debyeLength: 1 / size,
  };
}

export const screenedSlab = defineCase({
  ...shared,
  id: "screened-slab",
  title: "A slab of electrolyte on an electrode",
  parameters: z.object({ z: size }),
  problem: (given): ScreenedPotentialProblem => ({
    ...posed(given.z, 1, 0.125, 1),
    sides: [
      [MIRROR, MIRROR],
      [ELECTRODE, MIRROR],
    ],
  }),
  reference: (given) => ({
    coordinates: ["x", "y"],
    fields: { phi: { exact: (_x, y) => Math.cosh(given.z * (1 - y)) / Math.cosh(given.z) } },
    values: { stretch: 1 },
  }),
  formulas: () => [String.raw`\phi = \cosh z(1 - y)/\cosh z`],
  // The Debye length that fits the potential at the top, over the true one.
  measure: ({ fields: { phi } }, given) => ({
    values: { stretch: given.z / Math.acosh(1 / phi.values[phi.values.length - 1]) },
  }),
});

export const screenedDisc = defineCase({
  ...shared,
  id: "screened-disc",
  title: "A disc of electrolyte inside an electrode",
  parameters: z.object({ z: size }),
  problem: (given): ScreenedPotentialProblem => ({
    ...posed(given.z, 1, 1.125, 1.125),
    sides: [
      [MIRROR, MIRROR],
      [MIRROR, MIRROR],
    ],
    electrode: { distance: (x, y) => 1 - Math.hypot(x, y), potential: 1 },
  }),
  reference: (given) => {
    const I0 = (r: number): number => Math.exp(given.z * (r - 1)) * besselIScaled(0, given.z * r);
    const region = (x: number, y: number): boolean => Math.hypot(x, y) < 1;
    return {
      coordinates: ["x", "y"],
      fields: { phi: { exact: (x, y) => I0(Math.hypot(x, y)) / I0(1), region } },
    };
  },
  formulas: () => [String.raw`\phi = I_0(zr)/I_0(z)`],
});

/** Terms fall as rⁿ/n³, so these leave 1e-9 within this radius and 1e-4 at the apex. */
const [HIGHEST_MODE, INTERIOR] = [61, 0.8];

/** I_n(x) over (x/2)ⁿ/n!, which no order can overflow. */
function reducedBessel(n: number, x: number): number {
  let [term, sum] = [1, 1];
  for (let k = 1; term > 1e-17 * sum; k++) {
    term *= (x * x) / (4 * k * (k + n));
    sum += term;
  }
  return sum;
}

function halfDisc(size: number): ScalarField {
  const modes = Array.from({ length: (HIGHEST_MODE + 1) / 2 }, (_, k) => {
    const n = 2 * k + 1;
    const slope = (n * reducedBessel(n, size)) / size + (size * reducedBessel(n + 1, size)) / (2 * (n + 1));
    const load = integrate((t) => Math.sin(t) * Math.sinh(size * Math.sin(t)) * Math.sin(n * t), 0, Math.PI);
    return { n, amplitude: (-2 * load) / (Math.PI * slope) };
  });
  return (x, y) => {
    const [r, angle] = [Math.hypot(x, y), Math.atan2(y, x)];
    return modes.reduce(
      (sum, { n, amplitude }) => sum + amplitude * r ** n * reducedBessel(n, size * r) * Math.sin(n * angle),
      Math.cosh(size * y),
    );
  };
}

export const screenedHalfDisc = defineCase({
  ...shared,
  id: "screened-half-disc",
  title: "A half-disc of electrolyte on an electrode",
  parameters: z.object({
    z: size,
    ratio: z.number().min(1).max(1e8).default(1e6).describe("εl/εg; the answer is for ∞"),
  }),
  problem: (given): ScreenedPotentialProblem => ({
    ...posed(given.z, given.ratio, 1.25, 1.25),
    sides: [
      [MIRROR, MIRROR],
      [ELECTRODE, GROUND],
    ],
    liquid: { distance: (x, y) => Math.hypot(x, y) - 1 },
  }),
  reference: (given) => {
    const exact = halfDisc(given.z);
    const region = (x: number, y: number): boolean => Math.hypot(x, y) < INTERIOR;
    return {
      coordinates: ["x", "y"],
      fields: { phi: { exact, region } },
      values: { apex: exact(0, 1, 0, 0) },
      uncertainty: { apex: 1e-4 },
    };
  },
  formulas: () => [
    String.raw`\phi = \cosh zy + \sum_{n\text{ odd}} c_n I_n(zr)\sin n\theta, \qquad c_n = -\frac{2}{\pi I_n'(z)}\int_0^\pi \sin\theta\,\sinh(z\sin\theta)\sin n\theta\,d\theta`,
  ],
  measure: ({ fields: { phi } }) => {
    const gaps = phi.values.map((_, p) => Math.hypot(phi.positions[2 * p], phi.positions[2 * p + 1] - 0.999));
    return { values: { apex: phi.values[gaps.indexOf(gaps.reduce((a, b) => Math.min(a, b)))] } };
  },
});
