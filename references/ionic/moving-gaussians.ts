/** Gaussians stay Gaussians under quadratic kernels, and their moments obey linear equations. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { rememberingLast, type ScalarField } from "../../problems/fields.ts";
import type { IonicFieldProblem } from "../../problems/kinds/ionic-field.ts";
import { distanceFrom } from "../../problems/trace-distance.ts";
import {
  centredBox,
  coordinatesOf,
  dimensionsParameter,
  FIELD_MODEL,
  paperMedium,
  VALENCES,
} from "./field-setting.ts";
import { gaussian } from "./gaussians.ts";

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

function variancesAt(given: Moving, t: number): number[] {
  return stiffnesses(given).map((k, m) => 1 / k + (FIRST_VARIANCES[m] - 1 / k) * Math.exp(-2 * k * t));
}

/** The energy by its parts; and each species' mass, centre and mean of ψ. All follow from the means and variances. */
function movingValues(given: Moving, t: number): Record<string, number> {
  const { dimensions: d, alpha, beta, E } = given;
  const means = [0, 1].slice(0, d).map((axis) => meansAt(given, axis, t));
  const variances = variancesAt(given, t);
  const sumOverSpecies = (term: (m: number) => number): number => MASSES[0] * term(0) + MASSES[1] * term(1);
  const meanSquare = (centre: (X: readonly number[]) => number, variance: number): number =>
    means.reduce((sum, X) => sum + centre(X) ** 2 + variance, 0);
  const apart = (m: number, j: number): number => meanSquare((X) => X[m] - X[j], variances[m] + variances[j]);

  // The mean over species m of each term in its ψ.
  const logarithm = (m: number): number =>
    Math.log(MASSES[m]) - (d / 2) * Math.log(2 * Math.PI * Math.E * variances[m]);
  const electric = (m: number): number =>
    (-alpha / 2) * VALENCES[m] * sumOverSpecies((j) => VALENCES[j] * apart(m, j));
  const steric = (m: number): number => (-beta / 2) * sumOverSpecies((j) => apart(m, j));
  const external = (m: number): number =>
    meanSquare((X) => X[m], variances[m]) / 2 + VALENCES[m] * E * means[0][m];

  const parts = {
    entropy: sumOverSpecies(logarithm),
    electric: sumOverSpecies(electric) / 2,
    steric: sumOverSpecies(steric) / 2,
    external: sumOverSpecies(external),
  };
  const bySpecies = MASSES.flatMap((mass, m) => [
    [`mass_${m + 1}`, mass],
    [`x_${m + 1}`, means[0][m]],
    [`psi_${m + 1}`, 1 + logarithm(m) + electric(m) + steric(m) + external(m)],
  ]);
  return {
    energy: Object.values(parts).reduce((sum, part) => sum + part),
    ...parts,
    ...Object.fromEntries(bySpecies),
  };
}

function movingFields(given: Moving): ScalarField[] {
  const variances = rememberingLast((t) => variancesAt(given, t));
  const means = rememberingLast((t) => [0, 1].map((axis) => meansAt(given, axis, t)));
  return MASSES.map((mass, m) => (x, y, _z, t) => {
    const width = Math.sqrt(variances(t, 0, 0)[m]);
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
    values: { ...movingValues(given, given.t), offEnergyHistory: 0 },
  }),
  measure: ({ traces }, given) =>
    traces?.energy
      ? { values: { offEnergyHistory: distanceFrom(traces.energy, (t) => movingValues(given, t).energy) } }
      : {},
  formulas: () => [
    String.raw`v_m = k_m^{-1} + (v_m(0) - k_m^{-1})\,e^{-2k_m t}, \quad k_m = 1 - \alpha z_m \textstyle\sum_j z_j M_j - \beta\sum_j M_j`,
    String.raw`\dot X_m = -k_m X_m - z_m E - \textstyle\sum_j(\alpha z_m z_j + \beta) M_j X_j`,
  ],
});
