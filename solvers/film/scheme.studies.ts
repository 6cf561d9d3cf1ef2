/** Grid error on manufactured fields, and the states at which the solver must stop. */
import { manufacturedFilm, manufacturedFilm3d, manufacturedFullFilm } from "../../mms/cases/falling-film.ts";
import { LONG_WAVE_MODELS } from "../../problems/kinds/falling-film.ts";
import type { Settings } from "../../problems/settings.ts";
import { filmCosine, filmWave } from "../../references/film/cases.ts";
import type { Check } from "../../runner/checks.ts";
import type { StudyDefinition } from "../../runner/study.ts";
import { atMost, errorsBelow, order, outcome, space } from "../common.studies.ts";

export type FilmStudy = Omit<StudyDefinition, "solver">;

export function secondOrder(quantity: string, ceiling: number): Check {
  return order(quantity, "max", 2, ceiling, { atLeast: 1.9, atMost: 2.1 });
}

/** A bound on a distance between models. Unlike an invariant, it holds at the stated parameters only. */
export function modelBound(quantity: string, tolerance: number): Check {
  return {
    kind: "value",
    quantity,
    model: true,
    figure: { value: 0, source: "the full equations" },
    tolerance,
  };
}

const manufactured = LONG_WAVE_MODELS.map((model): FilmStudy => {
  const [h, flux] = model.endsWith("1") ? [4.4e-6, 7.5e-6] : [6.6e-6, 2e-5];
  return {
    case: manufacturedFilm,
    label: model,
    tier: "quick",
    ...(model === "simplified-1" ? { compare: "quick" } : { parameters: { model } }),
    ladder: space(32, 64, 128, 256),
    checks: [
      secondOrder("h", h),
      secondOrder("flux", flux),
      secondOrder("hMax", h),
      secondOrder("hMin", h),
      secondOrder("meanSquare", 1.3e-6),
      secondOrder("excessArea", 1.8e-6),
      ...errorsBelow({ speed: model.endsWith("1") ? 1.15e-5 : 3e-5 }),
    ],
  };
});

const spanwiseUniform = [16, 32, 64].map(
  (n): FilmStudy => ({
    case: filmCosine,
    label: `spanwise-uniform-${n}`,
    tier: "quick",
    parameters: { amplitude: 0.4, L: 30, time: 1 },
    ladder: { refine: "parameter", name: "dimensions", values: [3, 2], n, steps: [10, 10] },
    checks: ["meanSquare", "excessArea", "speed"].map((quantity) => ({
      kind: "value",
      quantity,
      take: "ratio",
      figure: { value: 1, source: "the two-dimensional scheme" },
      tolerance: 1e-12,
    })),
    note: "A wave that does not vary along z is the same in three dimensions as in two, to round-off.",
  }),
);

function stops(label: string, parameters: Settings, status: string): FilmStudy {
  return {
    case: filmCosine,
    label,
    tier: "quick",
    parameters: { L: 10, time: 50, ...parameters },
    options: { tolerance: 1e-4 },
    ladder: space(16),
    checks: [outcome("status", status)],
  };
}

export const schemeStudies: FilmStudy[] = [
  ...manufactured,
  {
    case: manufacturedFilm,
    label: "sixth",
    tier: "quick",
    parameters: { model: "simplified-2" },
    options: { differences: "sixth", tolerance: 1e-10 },
    ladder: space(32, 48, 64),
    checks: [order("h", "max", 6, 9.6e-9), order("flux", "max", 6, 3.4e-8)],
  },
  {
    case: manufacturedFilm,
    label: "time",
    tier: "quick",
    parameters: { time: 4, k: 0.25 },
    options: { differences: "fourier" },
    ladder: { refine: "time", n: 8, steps: [8, 16, 32, 64] },
    checks: [order("flux", "max", 5, 2.5e-9, { successive: true })],
  },
  {
    case: manufacturedFilm3d,
    tier: "quick",
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [
      secondOrder("h", 1.8e-4),
      secondOrder("flux", 2.4e-4),
      secondOrder("excessArea", 4.1e-5),
      secondOrder("meanSquare", 8.6e-6),
      atMost("massDrift", 1e-12),
    ],
  },
  ...spanwiseUniform,
  {
    case: manufacturedFullFilm,
    tier: "full",
    compare: "quick",
    options: { degree: 5 },
    ladder: { refine: "space", n: [16, 32, 64], steps: [4, 8, 16] },
    checks: [
      order("h", "max", 2, 3.6e-4),
      order("psi", "max", 2, 4e-4),
      order("flux", "max", 2, 2.8e-4),
      order("phi", "max", 2, 3e-4),
      atMost("massDrift", 1e-12),
    ],
    note: "The fields are polynomials of degree 5 across each layer, so all the error is that of Δx and Δt.",
  },
  {
    case: manufacturedFullFilm,
    label: "every-term",
    tier: "quick",
    parameters: { time: 0.02 },
    options: { degree: 5, differences: "sixth" },
    ladder: { refine: "space", n: [32], steps: [4] },
    checks: errorsBelow({ psi: 8.4e-6, phi: 7.2e-6, h: 8.4e-6, flux: 1.1e-5, speed: 8e-6 }),
    note: "With sixth-order differences and short steps, terms that are cubic in the slope stand above the grid error.",
  },
  stops("touches", { Eb: 100, d: 1.5, sigma: 10, L: 60 }, "pinch-off"),
  stops("dries", { amplitude: 0.99 }, "pinch-off"),
  stops("regularizer", { Re: 100, amplitude: 0.9, model: "regularized-1" }, "diverged"),
  {
    case: filmWave,
    label: "too-short",
    tier: "quick",
    parameters: { L: 8 },
    ladder: space(32),
    checks: [outcome("status", "no-solution")],
    note: "The wavenumber is beyond the cut-off, so the only steady film is flat.",
  },
];
