/** Ions with kernels, where the answer is in closed form. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { IonicFieldProblem, Kernel } from "../../problems/kinds/ionic-field.ts";
import type { Samples } from "../../problems/solution.ts";
import {
  centredBox,
  coordinatesOf,
  dimensionsParameter,
  FIELD_MODEL,
  PAPER,
  paperMedium,
  stericParameters,
  VALENCES,
} from "./field-setting.ts";
import { gaussian, inPlane, withExponential, withLorentzian } from "./gaussians.ts";

/** The direct sum takes the square of this many terms. */
const MOST_SUMMED = 1024;

/** How far a convolution is from the sum over pairs of cells, relative to its size. */
function gapToDirectSum(kernel: Kernel, { positions, values, dimension }: Samples, found: Samples): number {
  const cell = (positions[dimension] - positions[0]) ** dimension;
  const distance = (i: number, j: number): number =>
    Math.hypot(
      positions[dimension * i] - positions[dimension * j],
      dimension === 1 ? 0 : positions[2 * i + 1] - positions[2 * j + 1],
    );
  const sums = values.map(
    (_, j) => cell * values.reduce((sum, value, i) => sum + kernel(distance(i, j)) * value, 0),
  );
  const size = Math.max(...sums.map(Math.abs)) || 1;
  return Math.max(...sums.map((sum, j) => Math.abs(sum - found.values[j]))) / size;
}

const CONVOLVED = { width: 0.8, centre: [0.3, -0.2] };

export const gaussianConvolution: Case = defineCase({
  ...FIELD_MODEL,
  id: "gaussian-convolution",
  title: "The kernels, convolved with a Gaussian",
  citation: "Error function and Faddeeva function",
  headline: { quantity: "K_rho", norm: "max" },
  parameters: z.object({ dimensions: dimensionsParameter, ...stericParameters(0.5, 0.05) }),
  problem: (given): IonicFieldProblem => {
    const { width, centre } = CONVOLVED;
    const initial: ScalarField = (x, y) =>
      gaussian(x - centre[0], width) * (given.dimensions === 1 ? 1 : gaussian(y - centre[1], width));
    return {
      ...paperMedium(given.dimensions, given),
      box: centredBox(7, given.dimensions),
      species: [{ valence: 1, initial }],
      endTime: 0,
    };
  },
  reference: ({ dimensions, eta, eps }) => {
    const { width, centre } = CONVOLVED;
    const r = (x: number, y: number): number => Math.hypot(x - centre[0], y - centre[1]);
    const [electric, steric]: ScalarField[] =
      dimensions === 1
        ? [
            (x) => withExponential(x - centre[0], width)[0],
            (x) => eta * withLorentzian(x - centre[0], width, eps)[0],
          ]
        : [
            (x, y) => inPlane("logarithm", r(x, y), width, eps),
            (x, y) => eta * inPlane("lorentzian", r(x, y), width, eps),
          ];
    return {
      coordinates: coordinatesOf(dimensions),
      fields: { K_rho: { exact: electric }, W_theta: { exact: steric } },
    };
  },
  measure: ({ fields: { C_1, K_rho, W_theta } }, given) => {
    if (!(C_1 && K_rho && W_theta) || C_1.values.length > MOST_SUMMED) return {};
    const { electrostatic, steric } = paperMedium(given.dimensions, given);
    return {
      values: {
        gapToDirectSum: Math.max(
          gapToDirectSum(electrostatic, C_1, K_rho),
          gapToDirectSum(steric, C_1, W_theta),
        ),
      },
    };
  },
});

const swingWidth = (t: number): number => 0.8 + 0.2 * Math.sin(t);

function swinging(valence: number): ScalarField {
  return (x, _y, _z, t) => gaussian(x - valence * Math.cos(t), swingWidth(t));
}

/** g = (∂c/∂t − ∇·(c∇ψ))/c = ∂ₜ ln c − (ln c)′ψ′ − ψ″, with the exact convolutions in ψ. */
function swingGrowth(valence: number, eta: number, eps: number): ScalarField {
  return (x, _y, _z, t) => {
    const [s, widening] = [swingWidth(t), 0.2 * Math.cos(t)];
    const d = x - valence * Math.cos(t);
    let [slope, bend] = [x - d / (s * s), 1 - 1 / (s * s)];
    for (const other of VALENCES) {
      const offset = x - other * Math.cos(t);
      const [electric, steric] = [withExponential(offset, s), withLorentzian(offset, s, eps)];
      slope += valence * other * electric[1] + eta * steric[1];
      bend += valence * other * electric[2] + eta * steric[2];
    }
    const inTime = (-d * valence * Math.sin(t)) / (s * s) + ((d * d) / (s * s) - 1) * (widening / s);
    return inTime + (d / (s * s)) * slope - bend;
  };
}

export const swingingGaussians: Case = defineCase({
  ...FIELD_MODEL,
  id: "swinging-gaussians",
  title: "Gaussians made to swing under the paper's kernels",
  citation: `Manufactured solution, with the kernels of ${PAPER}`,
  parameters: z.object({
    ...stericParameters(0.5, 0.1),
    t: z.number().min(0.01).max(2).default(0.5).describe("End time"),
  }),
  problem: (given): IonicFieldProblem => ({
    ...paperMedium(1, given),
    box: centredBox(8, 1),
    species: VALENCES.map((valence) => ({
      valence,
      initial: (x) => swinging(valence)(x, 0, 0, 0),
      growth: swingGrowth(valence, given.eta, given.eps),
    })),
    endTime: given.t,
  }),
  reference: ({ t }) => ({
    coordinates: ["x"],
    time: t,
    fields: { C_1: { exact: swinging(1) }, C_2: { exact: swinging(-1) } },
  }),
  formulas: () => [String.raw`c_m = G(x - z_m\cos t;\ s), \quad s = 0.8 + 0.2\sin t`],
});
