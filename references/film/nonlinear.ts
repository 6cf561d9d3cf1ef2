/** Waves of finite height on a falling film (Wray, Matar and Papageorgiou 2017, Figs. 3 to 7). */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import {
  type FallingFilmProblem,
  type Film,
  type FilmModel,
  type FilmNavierStokesProblem,
  filmOf,
  type FilmPotentialProblem,
  type FilmWaveProblem,
} from "../../problems/kinds/falling-film.ts";
import type { Reference } from "../../problems/reference.ts";
import {
  anyModel,
  FAMILY,
  FILMS,
  type FilmName,
  filmParameters,
  LONG_WAVE_EQUATIONS,
  PAPER,
  ranged,
} from "./parameters.ts";

const PERIOD = 60;
const L = ranged(1, 1e4, "Period along the flow").default(PERIOD);
const model = anyModel.default("simplified-1");

interface TabledWave {
  readonly model: FilmModel;
  readonly film: FilmName;
  readonly speed: number;
  readonly hMax: number;
  readonly hMin: number;
}

/** An independent computation, by Fourier collocation on 384 points or more. The paper has no table. */
export const TABLED_WAVES: readonly TabledWave[] = [
  { model: "simplified-1", film: "passive", speed: 1.3321975, hMax: 2.23452, hMin: 0.59347 },
  { model: "simplified-1", film: "stabilised", speed: 1.1256937, hMax: 1.43249, hMin: 0.8151 },
  { model: "simplified-1", film: "destabilised", speed: 1.3880147, hMax: 2.43645, hMin: 0.55952 },
  { model: "regularized-1", film: "stabilised", speed: 1.12394, hMax: 1.4238, hMin: 0.8217 },
  { model: "regularized-1", film: "destabilised", speed: 1.39372, hMax: 2.4629, hMin: 0.5509 },
  { model: "simplified-2", film: "stabilised", speed: 1.16765, hMax: 1.544, hMin: 0.7855 },
  { model: "simplified-2", film: "destabilised", speed: 1.39527, hMax: 2.4566, hMin: 0.5565 },
];

function waveReference(given: Film & { model: FilmModel; L: number }): Reference {
  const isGiven = (name: FilmName): boolean =>
    Object.entries(filmParameters.parse(FILMS[name])).every(
      ([key, value]) => given[key as keyof Film] === value,
    );
  const row = TABLED_WAVES.find(
    (wave) => given.L === PERIOD && wave.model === given.model && isGiven(wave.film),
  );
  if (row === undefined) return { coordinates: ["x", "y"] };
  const [ofSpeed, ofHeight] = row.model === "simplified-1" ? [1e-7, 1e-5] : [1e-5, 1e-4];
  return {
    coordinates: ["x", "y"],
    values: { speed: row.speed, hMax: row.hMax, hMin: row.hMin },
    uncertainty: { speed: ofSpeed, hMax: ofHeight, hMin: ofHeight },
  };
}

export const filmWave = defineCase({
  id: "film-wave",
  title: "A travelling wave on an electrified falling film",
  family: FAMILY,
  citation: `${PAPER}; speeds by Fourier collocation`,
  equations: [String.raw`h = h(x - ct), \qquad f = ch + f_0, \qquad \bar h = 1`, ...LONG_WAVE_EQUATIONS],
  headline: { quantity: "speed", norm: "max" },
  parameters: filmParameters.extend({ model, L }),
  problem: (given): FilmWaveProblem => ({
    kind: "film-wave",
    film: filmOf(given),
    model: given.model,
    length: given.L,
  }),
  reference: waveReference,
});

function cosine(amplitude: number, length: number): ScalarField {
  return (x) => 1 + amplitude * Math.cos((2 * Math.PI * x) / length);
}

/** The flux of a flat film of the same thickness. */
function nusseltFlux(thickness: ScalarField): ScalarField {
  return (x, across) => thickness(x, across, 0, 0) ** 3 / 3;
}

interface CosineRun extends Film {
  readonly model: FilmModel;
  readonly L: number;
  readonly amplitude: number;
  readonly time: number;
  readonly dimensions?: number;
}

export function cosineProblem(given: CosineRun): FallingFilmProblem | FilmNavierStokesProblem {
  const thickness = cosine(given.amplitude, given.L);
  const flux = nusseltFlux(thickness);
  const common = { film: filmOf(given), endTime: given.time, thickness };
  if (given.model === "navier-stokes") {
    if (given.dimensions === 3) throw new InputError("The model navier-stokes has dimensions = 2 only.");
    const stream: ScalarField = (x, Y) => (flux(x, 0, 0, 0) * Y * Y * (3 - Y)) / 2;
    return { kind: "film-navier-stokes", ...common, length: given.L, stream };
  }
  const planar: FallingFilmProblem = {
    kind: "falling-film",
    ...common,
    model: given.model,
    lengths: [given.L],
    flux: [flux],
  };
  return given.dimensions === 3
    ? { ...planar, lengths: [given.L, given.L], flux: [flux, constantField(0)] }
    : planar;
}

export const filmCosine = defineCase({
  id: "film-cosine",
  title: "A cosine steepening on an electrified falling film",
  family: FAMILY,
  citation: PAPER,
  equations: [
    String.raw`h = 1 + a\cos(2\pi x/L), \quad f = h^3/3 \quad\text{at } t = 0`,
    ...LONG_WAVE_EQUATIONS,
  ],
  headline: { quantity: "hMax", norm: "max" },
  parameters: filmParameters.extend({
    model,
    L,
    amplitude: ranged(0, 0.99, "Of the cosine at the start").default(0.1),
    time: ranged(1e-3, 1e5, "Length of the run").default(1000),
    dimensions: z.number().int().min(2).max(3).default(2).describe("3 spreads the same wave over a square"),
  }),
  problem: cosineProblem,
  reference: ({ dimensions }) => ({ coordinates: ["x", dimensions === 3 ? "z" : "y"] }),
});

/** Noise has waves down to this length, so that every grid is given the same surface. The cut-off is near 11. */
const SHORTEST_NOISE = 7.5;

/** Waves of one height and random phases, from the generator of Park and Miller (1988). */
function noise(rms: number, length: number, seed: number): ScalarField {
  let state = seed;
  const random = (): number => (state = (48271 * state) % 2147483647) / 2147483647;
  // The first draw is proportional to a small seed.
  random();
  const most = Math.ceil(length / SHORTEST_NOISE);
  const waves: { kx: number; kz: number; phase: number }[] = [];
  for (let i = 0; i <= most; i++) {
    for (let j = i === 0 ? 1 : -most; j <= most; j++) {
      waves.push({
        kx: (2 * Math.PI * i) / length,
        kz: (2 * Math.PI * j) / length,
        phase: 2 * Math.PI * random(),
      });
    }
  }
  const height = rms * Math.sqrt(2 / waves.length);
  return (x, across) =>
    waves.reduce((h, { kx, kz, phase }) => h + height * Math.cos(kx * x + kz * across + phase), 1);
}

export const filmNoise = defineCase({
  id: "film-noise",
  title: "Three-dimensional waves from noise on an electrified falling film",
  family: FAMILY,
  citation: PAPER,
  equations: [
    String.raw`h_t + \nabla\cdot\mathbf q = 0, \qquad \text{excessArea} = \overline{\sqrt{1 + |\nabla h|^2}} - 1`,
  ],
  headline: { quantity: "excessArea", norm: "max" },
  parameters: filmParameters.extend({
    epsF: ranged(
      1e-3,
      1e3,
      "Permittivity of the film; epsA/sigma if left out, so that sigma = 1 is passive",
    ).optional(),
    L: ranged(5, 300, "Side of the periodic square").default(PERIOD),
    amplitude: ranged(1e-9, 0.1, "Root mean square of the noise").default(0.01),
    seed: z.number().int().min(1).max(1e9).default(1).describe("Of the phases"),
    time: ranged(1e-3, 1e5, "Length of the run").default(500),
  }),
  problem: (given): FallingFilmProblem => {
    const thickness = noise(given.amplitude, given.L, given.seed);
    return {
      kind: "falling-film",
      film: filmOf({ ...given, epsF: given.epsF ?? given.epsA / given.sigma }),
      model: "simplified-1",
      lengths: [given.L, given.L],
      endTime: given.time,
      thickness,
      flux: [nusseltFlux(thickness), constantField(0)],
    };
  },
  reference: () => ({ coordinates: ["x", "z"] }),
});

export const filmPotential = defineCase({
  id: "film-potential",
  title: "The potential about a wavy film",
  family: FAMILY,
  citation: PAPER,
  equations: [
    String.raw`\nabla^2\phi = 0, \qquad [\phi] = 0, \quad \sigma\partial_n\phi_F = \partial_n\phi_A \quad\text{on } h = 1 + a\cos kx`,
    String.raw`\text{long waves: } \phi_F = c_Fy - c_{F,xx}y^3/6, \qquad \phi_A = 1 + c_A(y - d) - c_{A,xx}(y - d)^3/6`,
  ],
  headline: { quantity: "potentialDistance_2", norm: "max" },
  parameters: filmParameters.pick({ d: true, sigma: true }).extend({
    k: ranged(1e-3, 4, "Wavenumber").default(0.05),
    amplitude: ranged(0, 0.99, "Of the cosine").default(0.3),
  }),
  problem: ({ d, sigma, k, amplitude }): FilmPotentialProblem => {
    const length = (2 * Math.PI) / k;
    return {
      kind: "film-potential",
      film: filmParameters.parse({ d, sigma }),
      length,
      thickness: cosine(amplitude, length),
    };
  },
  reference: () => ({ coordinates: ["x", "y"] }),
});
