/** The least stable small wave on a flat film, and the band of wavenumbers that grow. */
import type { Film, FilmStabilityProblem, LongWaveModel } from "../../problems/kinds/falling-film.ts";
import type { Solution } from "../../problems/solution.ts";
import { type ComplexNumber, eigenvalues } from "../numerics/eigenvalues.ts";
import { findRoot } from "../numerics/root.ts";
import { addScaled, dot } from "../numerics/vectors.ts";
import { createLine, type Differences, type Line, workspace } from "./line.ts";
import { PlanarFilm } from "./long-wave/planar.ts";
import { orrSommerfeld } from "./orr-sommerfeld.ts";

/** About ε^(1/3): cubic terms and round-off then both leave 1e-10. */
const AMPLITUDE = 1e-5;
/** Wavenumbers tried, in equal ratios. A band that falls between two of them is missed. */
const SCANNED = 24;
/** Relative. A rate is known to about this, so its zero is known no better. */
const ROOT_TOLERANCE = 1e-9;

/** The two rates of the line's longest wave, from the response of the nonlinear scheme itself to small cosines. */
function longWaveRates(film: Film, model: LongWaveModel, line: Line): ComplexNumber[] {
  const { n } = line;
  const equations = new PlanarFilm(film, model, line);
  const [cos, sin] = [Math.cos, Math.sin].map((wave) => line.x.map((_, i) => wave((2 * Math.PI * i) / n)));
  const [state, rate] = workspace(2 * n, 2);
  const [re, im] = workspace(4, 2);
  for (const column of [0, 1]) {
    for (const amplitude of [AMPLITUDE, -AMPLITUDE]) {
      state.fill(1, 0, n).fill(1 / 3, n);
      addScaled(state.subarray(column * n, (column + 1) * n), amplitude, cos);
      equations.rate(0, state, rate);
      for (const row of [0, 1]) {
        const response = rate.subarray(row * n, (row + 1) * n);
        re[2 * row + column] += dot(response, cos) / (n * amplitude);
        im[2 * row + column] -= dot(response, sin) / (n * amplitude);
      }
    }
  }
  return eigenvalues(re, im);
}

export function solveStability(problem: FilmStabilityProblem, n: number, differences: Differences): Solution {
  const { film, model, k } = problem;
  const rates =
    model === "navier-stokes"
      ? orrSommerfeld(film, problem.resistivity, n)
      : (at: number) => longWaveRates(film, model, createLine(differences, n, (2 * Math.PI) / at));
  const leastStable = (at: number): ComplexNumber =>
    rates(at).reduce((best, s) => (s[0] > best[0] ? s : best));
  if (typeof k === "number") {
    const [growth, turning] = leastStable(k);
    return { fields: {}, values: { growth, speed: -turning / k } };
  }

  const growth = (at: number): number => leastStable(at)[0];
  const ks = Array.from({ length: SCANNED }, (_, j) => k[0] * (k[1] / k[0]) ** (j / (SCANNED - 1)));
  const growths = ks.map(growth);
  const last = growths.findLastIndex((rate) => rate > 0);
  const before = growths.findLastIndex((rate, j) => j < last && rate <= 0);
  const values: Record<string, number> = {};
  const zeroAfter = (j: number): number => findRoot(growth, ks[j], ks[j + 1], ROOT_TOLERANCE * ks[j]);
  if (before >= 0) values.onset = zeroAfter(before);
  if (last >= 0 && last < SCANNED - 1) values.cutoff = zeroAfter(last);
  const band = growths[0] > 0 ? "long waves" : "short waves";
  const shown = last < 0 ? SCANNED : last + 2;
  return {
    fields: {},
    values,
    outcomes: { unstable: last < 0 ? "none" : band },
    traces: { growth: { against: "k", x: ks.slice(0, shown), y: growths.slice(0, shown) } },
  };
}
