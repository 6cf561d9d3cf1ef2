/** Ions with kernels, where the answer is in closed form. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { rememberingLast, type ScalarField } from "../../problems/fields.ts";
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

const movingParameters = z.object({
  dimensions: dimensionsParameter,
  alpha: z.number().min(-0.5).max(1).default(0.3).describe("K = −αr²/2"),
  beta: z.number().min(-0.5).max(0.5).default(0.1).describe("W = −βr²/2"),
  E: z.number().min(-1.5).max(1.5).default(1).describe("V_el = Ex"),
  t: z.number().min(0.01).max(3).default(1).describe("End time"),
});
type Moving = z.output<typeof movingParameters>;

const MASSES = [1, 0.5];
const FIRST_MEANS = [
  [2, -2],
  [-1, 0.5],
];
const FIRST_VARIANCES = [0.5, 1];
/** A weaker well would let the Gaussians reach the box. */
const LEAST_STIFFNESS = 0.5;

/** k_m, which pulls each Gaussian's width back. */
function stiffnesses({ alpha, beta }: Moving): number[] {
  const k = VALENCES.map(
    (valence) => 1 - alpha * valence * (MASSES[0] - MASSES[1]) - beta * (MASSES[0] + MASSES[1]),
  );
  if (Math.min(...k) >= LEAST_STIFFNESS) return k;
  throw new InputError(
    `The ions would spread to the walls: |alpha|/2 + 1.5 beta is ${(1 - Math.min(...k)).toPrecision(3)}, and must be at most 0.5.`,
  );
}

/** The means along one axis, from the Taylor series of X′ = −AX − zE. */
function meansAt(given: Moving, axis: number, t: number): number[] {
  const { alpha, beta, E } = given;
  const k = stiffnesses(given);
  const pull = (X: readonly number[]): number[] =>
    VALENCES.map(
      (own, m) =>
        -k[m] * X[m] -
        VALENCES.reduce((sum, other, j) => sum + (alpha * own * other + beta) * MASSES[j] * X[j], 0),
    );
  let means = FIRST_MEANS[axis];
  let term = pull(means).map((rate, m) => t * (rate - (axis === 0 ? VALENCES[m] * E : 0)));
  for (let power = 2; power < 60; power++) {
    means = means.map((mean, m) => mean + term[m]);
    term = pull(term).map((rate) => (t * rate) / power);
  }
  return means;
}

function movingFields(given: Moving): ScalarField[] {
  const k = stiffnesses(given);
  const means = rememberingLast((t) => [0, 1].map((axis) => meansAt(given, axis, t)));
  return MASSES.map((mass, m) => (x, y, _z, t) => {
    const width = Math.sqrt(1 / k[m] + (FIRST_VARIANCES[m] - 1 / k[m]) * Math.exp(-2 * k[m] * t));
    const [X, Y] = means(t, 0, 0);
    return mass * gaussian(x - X[m], width) * (given.dimensions === 1 ? 1 : gaussian(y - Y[m], width));
  });
}

export const movingGaussians: Case = defineCase({
  ...FIELD_MODEL,
  id: "moving-gaussians",
  title: "Gaussians under quadratic kernels",
  citation: "Moment equations, which close",
  parameters: movingParameters,
  problem: (given): IonicFieldProblem => ({
    ...paperMedium(given.dimensions, { eta: 0, eps: 1, field: given.E }),
    box: centredBox(10, given.dimensions),
    species: movingFields(given).map((c, m) => ({ valence: VALENCES[m], initial: (x, y) => c(x, y, 0, 0) })),
    electrostatic: (r) => (-given.alpha * r * r) / 2,
    steric: (r) => (-given.beta * r * r) / 2,
    endTime: given.t,
  }),
  reference: (given) => ({
    coordinates: coordinatesOf(given.dimensions),
    time: given.t,
    fields: Object.fromEntries(movingFields(given).map((exact, m) => [`C_${m + 1}`, { exact }])),
    values: Object.fromEntries(meansAt(given, 0, given.t).map((mean, m) => [`x_${m + 1}`, mean])),
  }),
  formulas: () => [
    String.raw`v_m = k_m^{-1} + (v_m(0) - k_m^{-1})\,e^{-2k_m t}, \quad k_m = 1 - \alpha z_m \textstyle\sum_j z_j M_j - \beta\sum_j M_j`,
    String.raw`\dot X_m = -k_m X_m - z_m E - \textstyle\sum_j(\alpha z_m z_j + \beta) M_j X_j`,
  ],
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
