/** Small waves: each scheme against its own equations' rates, and then each model against the full equations. */
import type { FilmModel } from "../../problems/kinds/falling-film.ts";
import { filmCutoff, filmGrowth, filmPotential, filmStability } from "../../references/film/cases.ts";
import { FILMS, type FilmName } from "../../references/film/parameters.ts";
import type { Check, ValueCheck } from "../../runner/checks.ts";
import type { Ladder } from "../../runner/study.ts";
import { atMost, order, outcome, space } from "../common.studies.ts";
import { type FilmStudy, modelBound, secondOrder } from "./scheme.studies.ts";

const source = "an independent computation";
const FOURIER = { differences: "fourier" };
const NAMES = Object.keys(FILMS) as FilmName[];

/** Orr-Sommerfeld at k = 0.1. */
const RATES = {
  passive: { growth: 0.0127530588, speed: 0.91372571 },
  stabilised: { growth: 0.00372253493, speed: 0.965184268 },
  destabilised: { growth: 0.0143060657, speed: 0.905834073 },
};
const CUTOFFS: readonly (readonly [FilmModel, Record<FilmName, number>])[] = [
  ["navier-stokes", { passive: 0.528302, stabilised: 0.301782, destabilised: 0.579825 }],
  ["simplified-1", { passive: 0.519659, stabilised: 0.259023, destabilised: 0.558833 }],
  ["regularized-2", { passive: 0.519659, stabilised: 0.288768, destabilised: 0.56606 }],
];

function offBy(quantity: string, tolerance: number, rest: Partial<ValueCheck> = {}): Check {
  return { kind: "value", quantity, tolerance, ...rest };
}

function rateNear(tolerance: number, rest: Partial<ValueCheck> = {}): Check[] {
  return [offBy("growth", tolerance, rest), offBy("speed", 10 * tolerance, rest)];
}

function tabledRate(film: FilmName, tolerance: number): Check[] {
  return Object.entries(RATES[film]).map(([quantity, value]) =>
    offBy(quantity, tolerance, { take: "every", figure: { value, source } }),
  );
}

function exponent(quantity: string, value: number, tolerance: number): Check {
  return offBy(quantity, tolerance, {
    model: true,
    take: "exponent",
    figure: { value, source: "the long-wave expansion" },
  });
}

function longerWaves(n: number): Ladder {
  return { refine: "parameter", name: "k", values: [0.05, 0.025, 0.0125], n };
}

const orrSommerfeld = NAMES.map(
  (film): FilmStudy => ({
    case: filmStability,
    label: film,
    tier: "quick",
    parameters: FILMS[film],
    compare: film === "destabilised" ? "quick" : undefined,
    ladder: space(30, 40),
    checks: [...rateNear(1e-11, { take: "every" }), ...tabledRate(film, 1e-8)],
  }),
);

const cutoffs = CUTOFFS.flatMap(([model, values]) =>
  NAMES.map(
    (film): FilmStudy => ({
      case: filmCutoff,
      label: `${model}-${film}`,
      tier: film === "stabilised" ? "quick" : "full",
      parameters: { ...FILMS[film], model },
      options: FOURIER,
      ladder: space(model === "navier-stokes" ? 16 : 8),
      checks: [
        offBy("cutoff", 1e-8),
        offBy("cutoff", 1e-6, { figure: { value: values[film], source } }),
        outcome("unstable", "long waves"),
      ],
    }),
  ),
);

const simulated = (
  [
    ["simplified-1", "destabilised", 3.1e-6, 1.2e-4],
    ["regularized-2", "stabilised", 1e-6, 1.9e-4],
  ] as const
).map(
  ([model, film, growth, speed]): FilmStudy => ({
    case: filmGrowth,
    label: model,
    ...(model === "simplified-1"
      ? { tier: "quick", compare: "quick" }
      : { tier: "full", parameters: { ...FILMS[film], model } }),
    ladder: space(32, 64, 128, 256),
    checks: [secondOrder("growth", growth), secondOrder("speed", speed), atMost("massDrift", 1e-12)],
  }),
);

const fullySimulated = (["stabilised", "destabilised"] as const).map(
  (film): FilmStudy => ({
    case: filmGrowth,
    label: `navier-stokes-${film}`,
    tier: "full",
    parameters: { ...FILMS[film], model: "navier-stokes" },
    options: { ...FOURIER, degree: 8 },
    ladder: { refine: "time", n: 8, steps: [200, 400, 800] },
    checks: [
      order("growth", "max", 2, film === "stabilised" ? 7e-6 : 2e-5),
      order("speed", "max", 2, 4e-4),
      atMost("massDrift", 1e-12),
    ],
    note: "The linear limit of the nonlinear Navier-Stokes solver is the Orr-Sommerfeld rate.",
  }),
);

const modelOrders = (
  [
    ["regularized-1", 1.25e-7],
    ["regularized-2", 2.5e-8],
  ] as const
).map(
  ([model, ceiling]): FilmStudy => ({
    case: filmStability,
    label: `model-error-${model}`,
    tier: "quick",
    parameters: { ...FILMS.stabilised, model },
    options: FOURIER,
    ladder: longerWaves(8),
    checks: [
      exponent("modelError", 4, 0.5),
      modelBound("modelError", ceiling),
      ...rateNear(1e-10, { take: "every" }),
    ],
    note: "The model's distance from the Orr-Sommerfeld rate falls as k⁴, while the scheme meets the model's own rate.",
  }),
);

const shortfalls = (
  [
    ["simplified-1", 0.31],
    ["simplified-2", 0.05],
  ] as const
).map(
  ([model, value]): FilmStudy => ({
    case: filmStability,
    label: `shortfall-${model}`,
    tier: "quick",
    parameters: { ...FILMS.stabilised, model, k: 0.2 },
    ladder: space(64, 128, 256),
    checks: [
      secondOrder("growth", model === "simplified-1" ? 5e-8 : 3.2e-7),
      secondOrder("speed", 1.4e-4),
      offBy("growthShortfall", 0.005, { model: true, figure: { value, source } }),
    ],
    note: "The grid error vanishes, and the share of the growth that the model misses does not.",
  }),
);

export const linearStudies: FilmStudy[] = [
  ...orrSommerfeld,
  {
    case: filmStability,
    label: "high-conductivity",
    tier: "quick",
    parameters: { ...FILMS.stabilised, conductivity: 1e6 },
    ladder: space(32),
    checks: [...rateNear(1e-11), ...tabledRate("stabilised", 1e-4), modelBound("modelError", 1.2e-8)],
    note: "With the charge equation at Σ_A = 1e6, the rate is that of infinite conductivity, as in the paper's Fig. 2.",
  },
  {
    case: filmStability,
    label: "charge",
    tier: "quick",
    parameters: { ...FILMS.stabilised, epsA: 1.3, conductivity: 1, k: 0.4 },
    ladder: space(20),
    checks: rateNear(1e-11),
    note: "Charge relaxes as slowly as the wave moves, so every term of its equation counts.",
  },
  ...cutoffs,
  {
    case: filmCutoff,
    label: "short-waves",
    tier: "quick",
    parameters: { Re: 5, d: 2, Eb: 2, Ca: 1, epsF: 50, sigma: 0.5 },
    ladder: space(20),
    checks: [outcome("unstable", "short waves"), offBy("onset", 1e-8)],
    note: "The field steadies long waves and drives short ones, which no long-wave model can be trusted with.",
  },
  ...simulated,
  ...fullySimulated,
  ...modelOrders,
  ...shortfalls,
  {
    case: filmPotential,
    tier: "quick",
    options: { ...FOURIER, degree: 6 },
    ladder: longerWaves(12),
    checks: [
      exponent("potentialDistance_1", 2, 0.1),
      exponent("potentialDistance_2", 4, 0.1),
      modelBound("potentialDistance_1", 1.25e-5),
      modelBound("potentialDistance_2", 3.8e-9),
    ],
  },
];
