/** A drop released from round: the multipole rates, integrated by the classical Runge–Kutta method. */
import { fitRelaxation } from "../measure.ts";
import { type Drop, taylorTheory } from "../taylor.ts";
import { shapeRates } from "./motion.ts";
import { deformationOf, type Shape, withUnitVolume } from "./shape.ts";
import { ROUND_OFF, refineUntilAgreed } from "./truncation.ts";

interface Run {
  /** At the end time. */
  readonly shape: Shape;
  /** D at the end time; τ and slope from the same fit that a solver's trace gets, if the drop deforms. */
  readonly values: Readonly<Record<string, number>>;
}

export interface RelaxingDrop extends Run {
  readonly uncertainty: Readonly<Record<string, number>>;
}

/** Mode k decays at up to about 2k/τ, so this is stable; and it refines the step along with the truncation. */
const STEPS_PER_MODE_AND_TAU = 3;
/** The time steps hold D to about this, so finer truncations gain nothing. */
const CONVERGED = 1e-8;
/** A drop that ends with a smaller |D|/Ca is neutral, and has no relaxation to fit. */
const NEUTRAL_SLOPE = 1e-8;
/** Beyond this |D| no two truncations agree. */
const LARGEST_D = 0.5;
/**
 * A run's work goes as steps × modes³. This allows every truncation for five τ, and all but the last for
 * twenty, and holds the hardest reference to some ten seconds.
 */
const MOST_WORK = 2e6;

function release(drop: Drop, endTime: number, count: number): Run | undefined {
  const steps = Math.ceil(STEPS_PER_MODE_AND_TAU * count * Math.max(1, endTime / taylorTheory(drop).tau));
  if (steps * count ** 3 > MOST_WORK) return undefined;
  const dt = endTime / steps;
  let modes = Array.from({ length: count }, () => 0);
  const ratesAfter = (span: number, rates: readonly number[]): number[] => {
    const advanced = modes.map((c, k) => c + span * rates[k]);
    return shapeRates(drop, withUnitVolume(drop.geometry, advanced));
  };
  const trace = { x: [0], y: [0] };
  for (let step = 1; step <= steps; step++) {
    const k1 = ratesAfter(0, modes);
    const k2 = ratesAfter(dt / 2, k1);
    const k3 = ratesAfter(dt / 2, k2);
    const k4 = ratesAfter(dt, k3);
    modes = modes.map((c, k) => c + (dt / 6) * (k1[k] + 2 * k2[k] + 2 * k3[k] + k4[k]));
    if (!(Math.hypot(...modes) < LARGEST_D)) return undefined;
    trace.x.push(step * dt);
    trace.y.push(deformationOf(withUnitVolume(drop.geometry, modes)));
  }
  const D = trace.y[steps];
  const fit = Math.abs(D) > NEUTRAL_SLOPE * drop.Ca ? fitRelaxation(trace) : undefined;
  return {
    shape: withUnitVolume(drop.geometry, modes),
    values: fit === undefined ? { D } : { D, tau: fit.tau, slope: fit.limit / drop.Ca },
  };
}

/** Undefined where the drop grows too deformed for the expansions. */
export function relaxingDrop(drop: Drop, endTime: number): RelaxingDrop | undefined {
  const agreed = refineUntilAgreed<Run>(
    (count) => release(drop, endTime, count),
    (coarse, fine) => Math.abs(fine.values.D - coarse.values.D),
    CONVERGED,
  );
  if (agreed === undefined) return undefined;
  const { coarse, fine } = agreed;
  const shared = Object.entries(fine.values).filter(([name]) => name in coarse.values);
  const gaps = shared.map(([name, value]) => [
    name,
    Math.max(Math.abs(value - coarse.values[name]), ROUND_OFF),
  ]);
  return { shape: fine.shape, values: Object.fromEntries(shared), uncertainty: Object.fromEntries(gaps) };
}
