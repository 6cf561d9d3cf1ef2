/**
 * Injection across a unit gap at rest, with diffusion: E′ = Cq and C(qE − q′/Fe) = J.
 *
 * One integration gives E²/2 − E′/Fe = J(y + y₀), and E = −(2/Fe) w′/w turns that into Airy's equation,
 *
 *   w″ = (J Fe²/2)(y + y₀) w,   φ = (2/Fe) ln(w(y)/w(1)).
 *
 * w spans e^(Fe/2), so it is carried as its logarithm and slope, by Taylor series from the collector, the direction
 * in which it grows. J and E(1) are found from φ(0) = 1 and q(0) = 1; q′(1) = 0 gives y₀.
 */
import { BadReferenceError } from "../../problems/errors.ts";

export interface DiffusiveBase {
  readonly current: number;
  readonly at: (y: number) => { phi: number; E: number; q: number };
}

/** ln w and w′/w. */
type State = readonly [number, number];

/** Steps over which w changes by about e², so that this many terms reach round-off. */
const TERMS = 36;
const TOLERANCE = 1e-13;

function advance([log, slope]: State, stiffness: number, z: number, step: number): State {
  // Terms aₘ·stepᵐ obey (m + 1)(m + 2) aₘ₊₂ = stiffness (z aₘ + aₘ₋₁).
  let [before, term, next] = [0, 1, slope * step];
  let [value, derivative] = [1 + next, next];
  for (let m = 0; m < TERMS; m++) {
    [before, term, next] = [
      term,
      next,
      (stiffness * step * step * (z * term + step * before)) / ((m + 1) * (m + 2)),
    ];
    value += next;
    derivative += (m + 2) * next;
  }
  return [log + Math.log(value), derivative / (step * value)];
}

function shoot(C: number, Fe: number, current: number, collectorField: number): DiffusiveBase {
  const y0 = collectorField ** 2 / (2 * current) - 1 / (Fe * collectorField) - 1;
  const stiffness = (current * Fe * Fe) / 2;
  const count = Math.ceil(8 + Fe / 2);
  const knots: State[] = [[0, (-Fe * collectorField) / 2]];
  for (let k = 0; k < count; k++) knots.push(advance(knots[k], stiffness, 1 - k / count + y0, -1 / count));
  return {
    current,
    at(y) {
      const k = Math.min(count, Math.max(0, Math.round((1 - y) * count)));
      const step = y - (1 - k / count);
      const [log, slope] =
        Math.abs(step) < 1e-16 ? knots[k] : advance(knots[k], stiffness, y - step + y0, step);
      const E = (-2 * slope) / Fe;
      return { phi: (2 * log) / Fe, E, q: (Fe / C) * ((E * E) / 2 - current * (y + y0)) };
    },
  };
}

/** Newton's method on J and E(1), with differences for the Jacobian. Undefined if it fails from this start. */
function solveFrom(C: number, Fe: number, start: readonly number[]): number[] | undefined {
  const residual = ([J, E]: readonly number[]): number[] => {
    const { phi, q } = shoot(C, Fe, J, E).at(0);
    return [phi - 1, 1 / q - 1];
  };
  let [J, E] = start;
  for (let iteration = 0; iteration < 30; iteration++) {
    const [r, byJ, byE] = [residual([J, E]), residual([J * (1 + 1e-7), E]), residual([J, E * (1 + 1e-7)])];
    const [a, b, c, d] = [byJ[0] - r[0], byE[0] - r[0], byJ[1] - r[1], byE[1] - r[1]].map(
      (change) => change / 1e-7,
    );
    const [stepJ, stepE] = [(d * r[0] - b * r[1]) / (a * d - b * c), (a * r[1] - c * r[0]) / (a * d - b * c)];
    const size = Math.max(Math.abs(stepJ), Math.abs(stepE));
    if (!(size < 0.5)) return undefined;
    [J, E] = [J * (1 - stepJ), E * (1 - stepE)];
    // q loses log₁₀(Fe/C) digits.
    if (size < TOLERANCE * (1 + Fe / C)) return [J, E];
  }
  return undefined;
}

/** Raises the injection from a weak one, for which J ≈ C and E ≈ 1. */
export function diffusiveBase(C: number, Fe: number): DiffusiveBase {
  let reached = Math.min(C, 0.05);
  let found = solveFrom(reached, Fe, [reached, 1 + reached / 2]);
  for (let factor = 1.5; found !== undefined && reached < C; ) {
    const trial = Math.min(C, reached * factor);
    const next = solveFrom(trial, Fe, found);
    if (next !== undefined) [reached, found] = [trial, next];
    else factor = Math.sqrt(factor);
    if (factor < 1.001) found = undefined;
  }
  if (found === undefined)
    throw new BadReferenceError(`No state at rest was found for C = ${C} and Fe = ${Fe}.`);
  return shoot(C, Fe, found[0], found[1]);
}
