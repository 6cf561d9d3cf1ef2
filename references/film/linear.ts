/** Small waves on a flat film. Each model has its own answer, so that grid error stays apart from model error. */
import { defineCase, type Measurement } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import {
  type Film,
  type FilmModel,
  filmOf,
  type FilmStabilityProblem,
  LONG_WAVE_MODELS,
} from "../../problems/kinds/falling-film.ts";
import type { Reference } from "../../problems/reference.ts";
import type { Solution } from "../../problems/solution.ts";
import { findRoot } from "../special/roots.ts";
import { Complex } from "./complex.ts";
import { leastStableRate, longWaveRoots } from "./dispersion.ts";
import { cosineProblem } from "./nonlinear.ts";
import { anyModel, FAMILY, filmParameters, LONG_WAVE_EQUATIONS, PAPER, ranged } from "./parameters.ts";

/** The wavenumbers that are searched, and in how many equal ratios the answer does so. */
const [BAND, INTERVALS] = [[0.02, 4] as const, 30];

const k = ranged(1e-3, BAND[1], "Wavenumber").default(0.1);
const conductivity = ranged(
  0.1,
  1e12,
  "Σ_A, which gives the charge its own equation; infinite if left out",
).optional();
const citation = `${PAPER}; Orr-Sommerfeld rates by power series`;
const equations = [
  String.raw`h = 1 + \delta e^{ikx + st}, \qquad \text{growth} = \Re s, \qquad \text{speed} = -\Im s/k`,
  String.raw`\text{navier-stokes: } (D^2 - k^2)^2\psi = Re\left((s + ikU)(D^2 - k^2)\psi + ik\psi\right), \quad U = y - y^2/2`,
  ...LONG_WAVE_EQUATIONS,
];

interface Given extends Film {
  readonly model: FilmModel;
  readonly conductivity?: number;
}

function resistivityOf(given: Given): number {
  return 1 / (given.conductivity ?? Infinity);
}

function stabilityProblem(given: Given, at: FilmStabilityProblem["k"]): FilmStabilityProblem {
  return {
    kind: "film-stability",
    film: filmOf(given),
    model: given.model,
    k: at,
    resistivity: resistivityOf(given),
  };
}

function rateReference(given: Given & { k: number }): Reference {
  const s = leastStableRate(given, given.model, given.k, resistivityOf(given));
  const simpler = given.model === "navier-stokes" ? LONG_WAVE_MODELS : [];
  return {
    coordinates: ["x", "y"],
    values: { growth: s.re, speed: -s.im / given.k },
    approximations: simpler.map((source) => ({
      quantity: "growth",
      source,
      value: leastStableRate(given, source, given.k).re,
    })),
  };
}

/** How far a solver's rate is from that of the full equations at high conductivity. */
function modelError({ values }: Solution, given: Film & { k: number }): Measurement {
  if (!("growth" in values)) return {};
  const full = leastStableRate(given, "navier-stokes", given.k);
  const distance = new Complex(values.growth, -given.k * values.speed).minus(full).size;
  return { values: { modelError: distance, growthShortfall: 1 - values.growth / full.re } };
}

export const filmStability = defineCase({
  id: "film-stability",
  title: "The least stable wave on an electrified falling film",
  family: FAMILY,
  citation,
  equations,
  headline: { quantity: "growth", norm: "max" },
  parameters: filmParameters.extend({ model: anyModel.default("navier-stokes"), k, conductivity }),
  problem: (given) => stabilityProblem(given, given.k),
  reference: rateReference,
  measure: modelError,
});

/** The ends of the last band that grows. */
function neutralWavenumbers(given: Given): Record<string, number> {
  const growth = (at: number): number => leastStableRate(given, given.model, at, resistivityOf(given)).re;
  const at = (j: number): number => BAND[0] * (BAND[1] / BAND[0]) ** (j / INTERVALS);
  const ends: Record<string, number> = {};
  let grows = growth(BAND[1]) > 0;
  for (let j = INTERVALS - 1; j >= 0 && !("onset" in ends); j--) {
    if (growth(at(j)) > 0 === grows) continue;
    ends[grows ? "onset" : "cutoff"] = findRoot(growth, at(j), at(j + 1));
    grows = !grows;
  }
  return ends;
}

export const filmCutoff = defineCase({
  id: "film-cutoff",
  title: "The wavenumbers, from 0.02 to 4, that grow on a falling film",
  family: FAMILY,
  citation,
  equations,
  headline: { quantity: "cutoff", norm: "max" },
  parameters: filmParameters.extend({ model: anyModel.default("navier-stokes"), conductivity }),
  problem: (given) => stabilityProblem(given, BAND),
  reference: (given) => ({ coordinates: ["x"], values: neutralWavenumbers(given) }),
});

/** The next mode decays at about 2.5/Re, so by half of this many Re it has fallen to 1e-8. */
const SETTLING = 15;
/** A wave is linear and above round-off between these heights. */
const [FAINTEST, TALLEST] = [1e-9, 3e-3];
/** In e-folds: how far the next mode must fall behind in half the run, and how far a harmonic may rise from round-off. */
const [LEAST_LEAD, MOST_GAIN] = [12, 18];

/** Refuses a run in which no solver could see the linear rate. */
function checkMeasurable(given: Given & { k: number; amplitude: number }, time: number): void {
  const model = given.model === "navier-stokes" ? "simplified-2" : given.model;
  const growths = (at: number): number[] => longWaveRoots(given, model, at).map(({ re }) => re);
  const [first, second] = growths(given.k);
  const height = given.amplitude * Math.exp(Math.max(first, second) * time);
  const harmonics = Array.from({ length: Math.ceil(BAND[1] / given.k) }, (_, j) =>
    growths((j + 2) * given.k),
  );
  const refuse = (why: string): never => {
    throw new InputError(`By time = ${time} ${why}, or use film-stability, which needs no run.`);
  };
  if (!(height > FAINTEST && height < TALLEST)) {
    refuse(
      `the wave is ${height.toPrecision(2)} high, outside ${FAINTEST} to ${TALLEST}. Change amplitude or time`,
    );
  }
  if (Math.max(...harmonics.flat()) * time > MOST_GAIN)
    refuse("harmonics have grown out of round-off. Shorten it");
  if ((Math.abs(first - second) * time) / 2 < LEAST_LEAD)
    refuse("a second mode has not yet died away. Lengthen it");
}

export const filmGrowth = defineCase({
  id: "film-growth",
  title: "A small wave growing on a falling film",
  family: FAMILY,
  citation,
  equations,
  headline: { quantity: "growth", norm: "max" },
  parameters: filmParameters.extend({
    model: anyModel.default("simplified-1"),
    k,
    amplitude: ranged(1e-9, 1e-3, "Of the cosine at the start").default(1e-6),
    time: ranged(1e-3, 1e5, `Length of the run; ${SETTLING} Re if left out`).optional(),
  }),
  problem: (given) => {
    const time = given.time ?? SETTLING * given.Re;
    checkMeasurable(given, time);
    return cosineProblem({ ...given, L: (2 * Math.PI) / given.k, time });
  },
  reference: rateReference,
  measure: modelError,
});
