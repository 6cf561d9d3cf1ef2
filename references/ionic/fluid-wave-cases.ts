/** Small waves on a uniform ionic fluid: their rates, one wave in time, and many from noise. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { constantField } from "../../problems/fields.ts";
import {
  type IonicDispersionProblem,
  type IonicFluidProblem,
  MODEL_LEVELS,
} from "../../problems/kinds/ionic-fluid.ts";
import type { Samples } from "../../problems/solution.ts";
import { distanceFrom } from "../../problems/trace-distance.ts";
import { FLUID_MODEL, type FluidParameters, fluidOf, fluidParameters } from "./fluid-setting.ts";
import { fastestWave, unstableBand } from "./fluid-waves.ts";

const waveParameters = fluidParameters.extend({
  k: z.number().min(0.1).max(300).default(30).describe("Wavenumber"),
});
type WaveParameters = z.output<typeof waveParameters>;

function otherModels(given: WaveParameters): { quantity: string; source: string; value: number }[] {
  return MODEL_LEVELS.slice(MODEL_LEVELS.indexOf(given.model) + 1).map((model) => ({
    quantity: "alpha",
    source: model.toUpperCase(),
    value: fastestWave({ ...given, model }, given.k).alpha,
  }));
}

export const ionicDispersion: Case = defineCase({
  ...FLUID_MODEL,
  id: "ionic-dispersion",
  title: "Which waves grow on a uniform ionic fluid",
  headline: { quantity: "alpha", norm: "max" },
  parameters: waveParameters,
  problem: (given): IonicDispersionProblem => ({
    kind: "ionic-dispersion",
    fluid: fluidOf(given),
    densities: [given.n0, given.n0],
    k: given.k,
  }),
  reference: (given) => ({
    coordinates: [],
    values: { alpha: fastestWave(given, given.k).alpha, ...unstableBand(given) },
    approximations: otherModels(given),
  }),
  measure: ({ traces }, given) =>
    traces?.alpha
      ? { values: { offCurve: distanceFrom(traces.alpha, (k) => fastestWave(given, k).alpha) } }
      : {},
});

/** The amplitude of the wave k in a periodic field. */
function amplitude({ positions, values }: Samples, k: number, level: number): number {
  const part = (wave: (phase: number) => number): number =>
    values.reduce((sum, value, j) => sum + (value - level) * wave(k * positions[j]), 0);
  return (2 * Math.hypot(part(Math.cos), part(Math.sin))) / values.length;
}

/** Nonlinear terms change the rate by its square. */
const SEED = 1e-6;
/** A wave that hardly grows is watched no longer than this, or the grid's faster waves would overtake it. */
const LONGEST_WATCH = 100;

function watchTime(given: WaveParameters): number {
  const fastest = Math.max(Math.abs(fastestWave(given, given.k).alpha), unstableBand(given).alphaPeak ?? 0);
  return Math.min(1 / fastest, given.transport === "allen-cahn" ? Infinity : LONGEST_WATCH);
}

export const ionicWave: Case = defineCase({
  ...FLUID_MODEL,
  id: "ionic-wave",
  title: "One wave grows on a uniform ionic fluid",
  headline: { quantity: "alpha", norm: "max" },
  parameters: waveParameters,
  problem: (given): IonicFluidProblem => {
    const { k, n0 } = given;
    const { shape } = fastestWave(given, k);
    const scale = SEED / Math.hypot(shape[0], shape[1]);
    return {
      kind: "ionic-fluid",
      fluid: fluidOf(given),
      box: [[0, (2 * Math.PI) / k]],
      walls: "periodic",
      initialDensities: [0, 1].map((i) => (x) => n0 + scale * shape[i] * Math.cos(k * x)),
      initialVelocity: [(x) => (scale * shape[2] * Math.sin(k * x)) / k],
      endTime: watchTime(given),
      settles: false,
    };
  },
  reference: (given) => ({
    coordinates: ["x"],
    values: { alpha: fastestWave(given, given.k).alpha },
    approximations: otherModels(given),
  }),
  measure: ({ fields: { n_1, n_2 } }, given) => {
    if (!(n_1 && n_2)) return {};
    const size = Math.hypot(...[n_1, n_2].map((field) => amplitude(field, given.k, given.n0)));
    return { values: { alpha: Math.log(size / SEED) / watchTime(given) } };
  },
});

const NOISY_WAVES = 80;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

function peakOf(given: FluidParameters): { kPeak: number; alphaPeak: number } {
  const { kPeak, alphaPeak } = unstableBand(given);
  if (kPeak !== undefined && alphaPeak !== undefined && kPeak < NOISY_WAVES) return { kPeak, alphaPeak };
  throw new InputError(
    `No wave of k below ${NOISY_WAVES} is the fastest to grow here. The defaults have one for xi12 above 2.08.`,
  );
}

export const ionicNoise: Case = defineCase({
  ...FLUID_MODEL,
  id: "ionic-noise",
  title: "Layers of unlike ions grow out of noise",
  headline: { quantity: "kPeak", norm: "max" },
  parameters: fluidParameters.extend({
    eFoldings: z
      .number()
      .min(1)
      .max(30)
      .default(7)
      .describe("Of the fastest wave; it saturates after about 13"),
  }),
  problem: (given): IonicFluidProblem => {
    // Every wave has the same amplitude, and a phase that repeats for no other.
    const noise = (x: number): number => {
      let sum = 0;
      for (let k = 1; k <= NOISY_WAVES; k++) sum += Math.cos(k * x + GOLDEN_ANGLE * k * k);
      return SEED * sum;
    };
    return {
      kind: "ionic-fluid",
      fluid: fluidOf(given),
      box: [[0, 2 * Math.PI]],
      walls: "periodic",
      initialDensities: [(x) => given.n0 + noise(x), (x) => given.n0 - noise(x)],
      initialVelocity: [constantField(0)],
      endTime: given.eFoldings / peakOf(given).alphaPeak,
      settles: false,
    };
  },
  reference: (given) => ({ coordinates: ["x"], values: { kPeak: peakOf(given).kPeak } }),
  measure: ({ fields: { n_1 } }, { n0 }) => {
    if (n_1 === undefined) return {};
    const amplitudes = Array.from({ length: Math.min(NOISY_WAVES, n_1.values.length / 2) }, (_, k) =>
      amplitude(n_1, k + 1, n0),
    );
    return {
      values: {
        kPeak: 1 + amplitudes.indexOf(Math.max(...amplitudes)),
        peakAmplitude: Math.max(...amplitudes),
      },
    };
  },
});
