import { z } from "zod";
import type {
  FallingFilmProblem,
  FilmNavierStokesProblem,
  FilmPotentialProblem,
  FilmStabilityProblem,
  FilmWaveProblem,
} from "../../problems/kinds/falling-film.ts";
import { defineSolver, type Method } from "../../problems/solver.ts";
import { createLine, DIFFERENCES, profile, reachOf } from "./line.ts";
import { evolve } from "./long-wave/evolve.ts";
import { developedWave, travellingWave } from "./long-wave/wave.ts";
import { shapeValues } from "./measures.ts";
import { evolveFully } from "./navier-stokes/evolve.ts";
import { mappedBytes, solvePotential } from "./navier-stokes/potentials.ts";
import { solveFullWave } from "./navier-stokes/wave.ts";
import { solveStability } from "./stability.ts";

const options = z.object({
  differences: z
    .enum(DIFFERENCES)
    .default("second")
    .describe("Along the wall: centred differences of this order, or Fourier series"),
  degree: z
    .number()
    .int()
    .min(4)
    .max(48)
    .default(12)
    .describe(
      "Chebyshev degree across the film, for the nonlinear full equations. The gas has half as much again",
    ),
  tolerance: z
    .number()
    .min(1e-10)
    .max(1e-2)
    .default(1e-7)
    .describe("Error of one Runge-Kutta step, as a share of the wave's height"),
});
type Options = z.output<typeof options>;

/** A sixth-order difference needs seven points. */
const minimumN = 8;
/** The stages of a step, work arrays and the band of the potentials. */
const BYTES_PER_POINT = 800;

const evolution: Method<FallingFilmProblem, Options> = {
  kind: "falling-film",
  minimumN,
  levels: [32, 64, 128],
  unsupported: ({ lengths, model }, { differences }) =>
    lengths.length === 2 && (model !== "simplified-1" || differences !== "second")
      ? "in three dimensions it has the model simplified-1 only, with second-order differences"
      : undefined,
  memory: ({ lengths }, n) => BYTES_PER_POINT * n ** lengths.length,
  solve: evolve,
};

const fullEvolution: Method<FilmNavierStokesProblem, Options> = {
  kind: "film-navier-stokes",
  minimumN,
  levels: [16, 32, 64],
  memory: (_problem, n, { differences, degree }) => mappedBytes(n, reachOf(differences, n), degree, 4),
  solve: (problem, { n, steps }, { differences, degree }) =>
    evolveFully(problem, createLine(differences, n, problem.length), degree, steps),
};

const wave: Method<FilmWaveProblem, Options> = {
  kind: "film-wave",
  minimumN,
  levels: [256, 512, 1024],
  memory: ({ model }, n, { differences, degree }) =>
    model === "navier-stokes"
      ? mappedBytes(n, reachOf(differences, n), degree, 4)
      : BYTES_PER_POINT * n * Math.min(n, 6 * reachOf(differences, n) + 1),
  solve({ film, model, length }, { n }, { differences, degree }) {
    const line = createLine(differences, n, length);
    if (model === "navier-stokes") return solveFullWave(film, line, degree);
    const { h, speed, iterations } = travellingWave(film, model, line, developedWave(film, model, line));
    return {
      fields: { h: profile(line, h) },
      values: { speed, ...shapeValues(line, h) },
      diagnostics: { iterations },
    };
  },
};

const stability: Method<FilmStabilityProblem, Options> = {
  kind: "film-stability",
  minimumN,
  levels: [16, 24, 32],
  unsupported: ({ model, resistivity }) =>
    resistivity > 0 && model !== "navier-stokes"
      ? "the long-wave models have no equation for the charge, so a finite conductivity needs the model navier-stokes"
      : undefined,
  memory: ({ model }, n) => (model === "navier-stokes" ? 200 * n * n : BYTES_PER_POINT * n),
  solve: (problem, { n }, { differences }) => solveStability(problem, n, differences),
};

const potential: Method<FilmPotentialProblem, Options> = {
  kind: "film-potential",
  minimumN,
  levels: [32, 64, 128],
  memory: (_problem, n, { differences, degree }) => mappedBytes(n, reachOf(differences, n), degree, 2),
  solve: (problem, { n }, { differences, degree }) =>
    solvePotential(problem, createLine(differences, n, problem.length), degree),
};

export const fallingFilm = defineSolver({
  id: "falling-film",
  title: "Weighted residuals for an electrified falling film",
  citation: "Wray, Matar and Papageorgiou 2017",
  summary:
    "Long-wave equations for the thickness and the flux, by centred differences and adaptive Runge-Kutta steps, " +
    "with travelling waves by Newton's method. Their model error is measured against the Orr-Sommerfeld and " +
    "Navier-Stokes equations, collocated at Chebyshev nodes across the mapped film and gas.",
  options,
  methods: [evolution, fullEvolution, wave, stability, potential],
});
