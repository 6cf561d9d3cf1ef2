/** Waves of finite height: their speeds, their distance from the full equations, and the paper's trends. */
import { LONG_WAVE_MODELS } from "../../problems/kinds/falling-film.ts";
import { filmCosine, filmNoise, filmWave } from "../../references/film/cases.ts";
import { TABLED_WAVES } from "../../references/film/nonlinear.ts";
import { FILMS, PAPER } from "../../references/film/parameters.ts";
import type { Check } from "../../runner/checks.ts";
import { atMost, near, order, outcome, space, within } from "../common.studies.ts";
import { type FilmStudy, modelBound } from "./scheme.studies.ts";

const CHARGED = ["stabilised", "destabilised"] as const;

function limit(quantity: string, tolerance: number): Check {
  return { kind: "value", quantity, take: "limit", tolerance };
}

function sameOnBothGrids(quantity: string, tolerance: number): Check {
  return {
    kind: "value",
    quantity,
    take: "ratio",
    figure: { value: 1, source: "the finer grid" },
    tolerance,
  };
}

const tabled = TABLED_WAVES.map(
  ({ model, film }): FilmStudy => ({
    case: filmWave,
    label: `${model}-${film}`,
    tier: "full",
    ...(model === "simplified-1" && film === "destabilised"
      ? { compare: "quick" }
      : { parameters: { ...FILMS[film], model } }),
    ladder: space(256, 512, 1024, 2048),
    checks: [
      // A speed tabled to five decimals is no better than the finest grid's.
      order("speed", "max", 2, (film === "stabilised" ? 2e-5 : 5e-5) / (model === "simplified-1" ? 3 : 1), {
        successive: model !== "simplified-1",
      }),
      limit("speed", model === "simplified-1" ? 1e-6 : 2e-5),
      limit("hMax", 2e-4),
      limit("hMin", 2e-4),
    ],
  }),
);

const gaps = CHARGED.map(
  (film): FilmStudy => ({
    case: filmCosine,
    label: `electrode-${film}`,
    tier: "full",
    parameters: FILMS[film],
    options: { tolerance: 1e-5 },
    ladder: { refine: "parameter", name: "d", values: [8, 7, 6, 5, 4], n: 256 },
    checks: [{ kind: "trend", quantity: "excessArea", direction: film === "stabilised" ? "falls" : "rises" }],
    note: "A nearer electrode strengthens the field's effect, whichever way that goes (the paper's Fig. 7).",
  }),
);

/** Twice what is measured, in the order of the models. */
const DISTANCES = { stabilised: [0.45, 0.073, 0.49, 0.093], destabilised: [0.4, 0.4, 0.33, 0.32] };

const fullWaves = CHARGED.map(
  (film): FilmStudy => ({
    case: filmWave,
    label: `navier-stokes-${film}`,
    tier: "long",
    parameters: { ...FILMS[film], model: "navier-stokes" },
    options: { differences: "sixth" },
    ladder: film === "stabilised" ? space(256, 384) : space(384, 512),
    checks: [
      sameOnBothGrids("speed", film === "stabilised" ? 1e-6 : 1e-4),
      sameOnBothGrids("hMax", 1e-4),
      ...LONG_WAVE_MODELS.flatMap((model, k) => [
        modelBound(`distance_${model}`, DISTANCES[film][k]),
        sameOnBothGrids(`distance_${model}`, 1e-3),
      ]),
      { ...outcome("closerPotential", "second order"), model: true },
    ],
    note:
      "Each distance is model error, since both grids give the same. The paper finds the simplified models nearer " +
      "than the regularized ones, but prints the regularizer without its Re, so that ranking is no check.",
  }),
);

/** The full equations' wave of period 14 and the models' distances from it, each with what 24 points may miss it by. */
const SHORT_WAVE = [
  ["speed", 0.733146, 2.1e-4],
  ["hMax", 1.367986, 1e-4],
  ["hMin", 0.549918, 1.3e-4],
  ["potentialDistance_1", 0.012327, 1e-4],
  ["potentialDistance_2", 3.619e-3, 1e-4],
  ["distance_simplified-1", 1.8196e-3, 1.1e-5],
  ["distance_simplified-2", 6.862e-4, 1.4e-5],
  ["distance_regularized-1", 1.4298e-3, 1.1e-5],
  ["distance_regularized-2", 5.791e-4, 1.3e-5],
] as const;

export const waveStudies: FilmStudy[] = [
  {
    case: filmWave,
    label: "fourier",
    tier: "quick",
    options: { differences: "fourier" },
    ladder: space(192),
    checks: [within("speed", 1.3e-6), within("hMax", 7e-6), within("hMin", 1.05e-4)],
  },
  {
    case: filmWave,
    label: "navier-stokes-short",
    tier: "quick",
    parameters: { model: "navier-stokes", L: 14 },
    options: { differences: "sixth", degree: 8 },
    ladder: space(24),
    checks: [
      ...SHORT_WAVE.map(([quantity, value, tolerance]) =>
        near(quantity, value, "This method at n = 56 and degree 12", tolerance),
      ),
      { ...outcome("closerPotential", "second order"), model: true },
      { ...outcome("closestModel", "regularized-2"), model: true },
    ],
  },
  ...tabled,
  {
    case: filmWave,
    label: "regularized-2-destabilised",
    tier: "full",
    parameters: { model: "regularized-2" },
    ladder: space(512, 1024, 2048),
    checks: [order("speed", "max", 2, 5e-5)],
    note: "This model has no tabled wave. Its Jacobian is the hardest to difference on a fine grid.",
  },
  {
    case: filmCosine,
    label: "settles",
    tier: "full",
    options: { differences: "sixth" },
    ladder: space(256),
    checks: [
      {
        kind: "value",
        quantity: "speed",
        figure: { value: 1.3880147, source: "the steady wave" },
        tolerance: 1e-4,
      },
      {
        kind: "value",
        quantity: "hMax",
        figure: { value: 2.43645, source: "the steady wave" },
        tolerance: 1e-3,
      },
      atMost("massDrift", 1e-12),
    ],
  },
  ...gaps,
  {
    case: filmNoise,
    tier: "full",
    options: { tolerance: 1e-4 },
    ladder: { refine: "parameter", name: "sigma", values: [0.5, 1, 2], n: 128 },
    checks: [
      { kind: "trend", quantity: "excessArea", direction: "rises" },
      { kind: "trend", quantity: "meanSquare", direction: "rises" },
      atMost("massDrift", 1e-12),
    ],
    published: [{ quantity: "excessArea", value: 0.014, source: `${PAPER}, Fig. 6` }],
    note:
      "The stabilised, passive and destabilised films, from one seed. The paper gives neither its box nor its noise, " +
      "so only the trend is a check. It finds the last excess 39.5% above the passive one.",
  },
  ...fullWaves,
];
