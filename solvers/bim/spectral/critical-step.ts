/**
 * The longest time step at which a state is stable. The fastest modes decay without oscillating, so it is
 * 2/r, with r the spectral radius of the linearised rates. The power method finds r.
 */
import { advanced, sizeOf, STABILITY_LIMIT } from "./march.ts";
import type { Model, Motion, State } from "./model.ts";

/** The fastest modes lie close together, so this many iterations leave about 2%. */
const ITERATIONS = 30;
/** Near the square root of the rates' noise. */
const DISTURBANCE = 1e-6;

export function criticalStep(model: Model, { state, time, rates }: Motion): number {
  // Any start will do that holds some of every mode.
  let mode: State = state.map((series, part) => series.map((_, h) => Math.sin((h + 1) * (h + part + 1))));
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const disturbed = model.motion(advanced(state, DISTURBANCE / sizeOf(mode), mode), time);
    mode = advanced(disturbed.rates, -1, rates);
  }
  return (STABILITY_LIMIT * DISTURBANCE) / sizeOf(mode);
}
