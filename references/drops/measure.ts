/** What the drop cases read from any solver's output, so that all solvers are measured alike. */
import type { Samples, Solution, Trace } from "../../problems/solution.ts";
import type { Frame } from "./frame.ts";
import { minimise } from "./minimise.ts";
import { angularFactors, type Drop, type SurfaceVelocity } from "./taylor.ts";

/** Below this |D|/Ca a drop is called round: at Ca = 0.2, the bound that the neutral drop must meet. */
const ROUND = 0.01;
/** Below this (1 + λ)|V|, a thirtieth of the neutral drop's, the fluid is called still. */
const STILL = 2e-3;

/** The amplitudes U and V of u_r = U Y and u_θ = V T, by least squares over samples on the surface. */
export function surfaceAmplitudes({ positions, values, weights }: Samples, frame: Frame): SurfaceVelocity {
  let [uY, YY, uT, TT] = [0, 0, 0, 0];
  for (let k = 0; 2 * k < positions.length; k++) {
    const [along, across] = frame.toLocal([positions[2 * k], positions[2 * k + 1]]);
    const [uAlong, uAcross] = frame.reorder([values[2 * k], values[2 * k + 1]]);
    const r = Math.hypot(along, across);
    const [cos, sin] = [along / r, across / r];
    const [Y, T] = angularFactors(frame.geometry, cos, sin);
    const weight = weights?.[k] ?? 1;
    uY += weight * Y * (uAlong * cos + uAcross * sin);
    uT += weight * T * (uAcross * cos - uAlong * sin);
    YY += weight * Y * Y;
    TT += weight * T * T;
  }
  return { U: uY / YY, V: uT / TT };
}

/** `shape`: prolate, oblate or round. `flow`, along the surface: pole-to-equator, equator-to-pole or still. */
export function dropOutcomes(
  solution: Solution,
  frame: Frame,
  { Ca, lambda }: Pick<Drop, "Ca" | "lambda">,
): Record<string, string> {
  const outcomes: Record<string, string> = {};
  const { D } = solution.values;
  if (Number.isFinite(D)) outcomes.shape = Math.abs(D) < ROUND * Ca ? "round" : D > 0 ? "prolate" : "oblate";
  const surface: Samples | undefined = solution.fields.u_surface;
  const V = surface === undefined ? Number.NaN : surfaceAmplitudes(surface, frame).V;
  if (Number.isFinite(V)) {
    outcomes.flow =
      (1 + lambda) * Math.abs(V) < STILL ? "still" : V > 0 ? "pole-to-equator" : "equator-to-pole";
  }
  return outcomes;
}

export interface Relaxation {
  readonly tau: number;
  /** The D that the fitted curve tends to. */
  readonly limit: number;
}

/** τ is sought within this factor of the length of the run, either way. */
const TAU_RANGE = 1e3;

/**
 * Fits D(t) = limit·(1 − e^(−t/τ)) in the L2 norm over time, so that the result does not depend on where a
 * solver puts its steps. Undefined if the trace is too short or flat, or follows no such curve.
 */
export function fitRelaxation({ x: t, y: D }: Pick<Trace, "x" | "y">): Relaxation | undefined {
  const last = t.length - 1;
  if (last < 2) return undefined;
  const weights = t.map((_, k) => t[Math.min(k + 1, last)] - t[Math.max(k - 1, 0)]);
  const dot = (f: readonly number[], g: readonly number[]): number =>
    weights.reduce((sum, weight, k) => sum + weight * f[k] * g[k], 0);
  const fit = (logTau: number): Relaxation & { misfit: number } => {
    const tau = Math.exp(logTau);
    const rise = t.map((time) => -Math.expm1(-time / tau));
    const limit = dot(rise, D) / dot(rise, rise);
    const residual = D.map((value, k) => value - limit * rise[k]);
    return { tau, limit, misfit: dot(residual, residual) };
  };
  const [lower, upper] = [Math.log(t[last] / TAU_RANGE), Math.log(t[last] * TAU_RANGE)];
  const best = minimise((logTau) => fit(logTau).misfit, lower, upper);
  const { tau, limit } = fit(best);
  const isInterior = best > lower + 0.1 && best < upper - 0.1;
  return isInterior && limit !== 0 && Number.isFinite(limit) ? { tau, limit } : undefined;
}
