/** Rates of false alarms and detections on seeded synthetic timings. */
import { findRelativeSteps } from "./change-points.ts";
import { SMALLEST_TIME_STEP } from "./trends.ts";

const RUNS = 60;
const NOISE = 0.03;
/** One run in twenty is 15% to 100% slower for no lasting reason. */
const SPIKES = { rate: 0.05, least: 0.15, most: 1 };
const STEP = 0.1;
const WITHIN = 5;

/** Uniform on (0, 1), by the multiplicative generator of Park and Miller (1993). */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function series(random: () => number, stepAt: number): number[] {
  return Array.from({ length: RUNS }, (_, i) => {
    const normal = Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
    const spike = random() < SPIKES.rate ? SPIKES.least + (SPIKES.most - SPIKES.least) * random() : 0;
    return (i >= stepAt ? 1 + STEP : 1) * (1 + NOISE * normal) * (1 + spike);
  });
}

export interface DetectionRates {
  /** Level series in which a step is found. */
  readonly falseAlarms: number;
  /** Level series in which one is found on any night, looking after each run. */
  readonly nightlyFalseAlarms: number;
  /** Stepped series in which the step is placed within five runs of where it is. */
  readonly located: number;
  /** Stepped series in which it is found no later than five runs after the one it came in. */
  readonly prompt: number;
}

/** The step falls anywhere from run 10 to run 50. */
export function detectionRates(seed: number, trials: number): DetectionRates {
  const random = seededRandom(seed);
  const steps = (values: number[]): number[] =>
    findRelativeSteps(values, SMALLEST_TIME_STEP).map(({ index }) => index);
  const counts = { falseAlarms: 0, nightlyFalseAlarms: 0, located: 0, prompt: 0 };
  for (let trial = 0; trial < trials; trial++) {
    const level = series(random, RUNS);
    if (steps(level).length > 0) counts.falseAlarms++;
    if (level.some((_, night) => steps(level.slice(0, night + 1)).length > 0)) counts.nightlyFalseAlarms++;

    const at = 10 + Math.floor(41 * random());
    const stepped = series(random, at);
    const finds = (runs: number): boolean =>
      steps(stepped.slice(0, runs)).some((index) => Math.abs(index - at) <= WITHIN);
    if (finds(RUNS)) counts.located++;
    if (Array.from({ length: WITHIN + 1 }, (_, later) => at + 1 + later).some(finds)) counts.prompt++;
  }
  return {
    falseAlarms: counts.falseAlarms / trials,
    nightlyFalseAlarms: counts.nightlyFalseAlarms / trials,
    located: counts.located / trials,
    prompt: counts.prompt / trials,
  };
}
