/** What the steady waves of every model share: two conditions that close them, and Newton's method from afar. */
import { SolveStopped } from "../../problems/errors.ts";
import { continueToFullStrength } from "../numerics/continuation.ts";
import { type NonlinearSystem, newton } from "../numerics/newton.ts";
import { addScaled } from "../numerics/vectors.ts";
import type { Line } from "./line.ts";
import { spread } from "./measures.ts";

/** h(x − speed·t), with the flux f = speed·h + offset. */
export interface Wave {
  readonly h: Float64Array;
  readonly speed: number;
  readonly offset: number;
  readonly iterations: number;
}

const NEWTON = { tolerance: 1e-10, maxIterations: 25, reuseBelow: 0.1 };
/** Newton's method leaves a flat film less uneven than this. */
const FLAT = 1e-6;

export function flatFilm(length: number): SolveStopped {
  return new SolveStopped(
    "no-solution",
    `A wave of length ${length} dies away. The case film-cutoff gives the wavenumbers that grow.`,
  );
}

/** Weights w of the conditions w·h = 1, for the mean, and w·h = 0, which keeps h from sliding along the guess. */
export function closingWeights(line: Line, guess: Float64Array): Float64Array[] {
  return [guess.map(() => 1 / line.n), line.first(guess, guess.slice()).map((slope) => slope / line.n)];
}

/**
 * Solves F(x) = 0 in place; if need be by way of F(x) = (1 − λ)F(x₀), with λ from 0 to 1. `h` is the part of x
 * that holds the thickness, and the speed and offset are its last two entries.
 */
export function findWave(system: NonlinearSystem, x: Float64Array, h: Float64Array, line: Line): Wave {
  const start = new Float64Array(x.length);
  system.residual(x, start);
  const { reached, iterations } = continueToFullStrength(x, (strength) => {
    const residual = (at: Float64Array, out: Float64Array): void => {
      system.residual(at, out);
      addScaled(out, strength - 1, start);
    };
    return newton({ ...system, residual }, x, NEWTON);
  });
  if (reached < 1) {
    throw new SolveStopped(
      "no-steady-state",
      `Newton's method found no steady wave on ${line.n} points. There may be none, or too few points for its ripples.`,
    );
  }
  if (spread(h) < FLAT) throw flatFilm(line.length);
  return { h, speed: x[x.length - 2], offset: x[x.length - 1], iterations };
}

/** A state that the equations refuse gets a residual of NaN, from which Newton's method steps back. */
export function orNaN(residual: NonlinearSystem["residual"]): NonlinearSystem["residual"] {
  return (x, out) => {
    try {
      residual(x, out);
    } catch (error) {
      if (!(error instanceof SolveStopped)) throw error;
      out.fill(Number.NaN);
    }
  };
}
