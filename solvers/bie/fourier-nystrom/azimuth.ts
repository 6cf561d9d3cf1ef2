/** Fourier series round the axis, f = Σ aₙ cos nθ + bₙ sin nθ, and where to cut them off (Young, §5.2). */
import { SolveStopped } from "../../../problems/errors.ts";
import { createFft, type Fft } from "../../numerics/fft.ts";
import { addScaled, maxAbs } from "../../numerics/vectors.ts";

/** a₀, a₁, b₁, a₂, b₂ and so on, each at every node of the meridian. Imaginary parts follow the real ones. */
export type Modes = readonly Float64Array[];

export function modeOf(term: number): number {
  return (term + 1) >> 1;
}

/** What multiplies a term of the series at this angle. */
export function waveOf(term: number, angle: number): number {
  return term > 0 && term % 2 === 0 ? Math.sin(modeOf(term) * angle) : Math.cos(modeOf(term) * angle);
}

export function seriesAt(modes: Modes, angle: number): Float64Array {
  const sum = new Float64Array(modes[0].length);
  modes.forEach((coefficients, term) => addScaled(sum, waveOf(term, angle), coefficients));
  return sum;
}

/** The first length from `least` up with no prime factor above 5. */
export function fastLength(least: number): number {
  let rest = least;
  for (const prime of [2, 3, 5]) while (rest % prime === 0) rest /= prime;
  return rest === 1 ? least : fastLength(least + 1);
}

/** Equally spaced angles. Grid values lie angle by angle, `width` to each. */
export class Azimuth {
  readonly angles: readonly number[];
  private readonly fft: Fft;
  private readonly re: Float64Array;
  private readonly im: Float64Array;

  constructor(
    count: number,
    private readonly width: number,
  ) {
    this.angles = Array.from({ length: count }, (_, j) => (2 * Math.PI * j) / count);
    this.fft = createFft(count, width);
    [this.re, this.im] = [new Float64Array(count * width), new Float64Array(count * width)];
  }

  /** The fewest angles that hold these modes and transform fast. */
  static holding(highest: number, width: number): Azimuth {
    return new Azimuth(fastLength(2 * highest + 1), width);
  }

  sample(along: (angle: number) => Float64Array): Float64Array {
    const values = new Float64Array(this.re.length);
    this.angles.forEach((angle, j) => values.set(along(angle), j * this.width));
    return values;
  }

  analyse(values: Float64Array, highest: number): Modes {
    const { re, im, width, angles } = this;
    re.set(values);
    this.fft(re, im.fill(0));
    return Array.from({ length: 2 * highest + 1 }, (_, term) => {
      const isSine = term > 0 && term % 2 === 0;
      const coefficients = new Float64Array(width);
      const scale = (term === 0 ? 1 : isSine ? -2 : 2) / angles.length;
      addScaled(coefficients, scale, (isSine ? im : re).subarray(modeOf(term) * width));
      return coefficients;
    });
  }

  synthesise(modes: Modes): Float64Array {
    const [re, im] = [this.re.fill(0), this.im.fill(0)];
    modes.forEach((coefficients, term) =>
      (term > 0 && term % 2 === 0 ? im : re).set(coefficients, modeOf(term) * this.width),
    );
    this.fft(re, im);
    return re.slice();
  }
}

export interface Truncation {
  /** The highest mode, if the tail test is not to choose it. */
  readonly highest?: number;
  readonly tolerance: number;
}

/** Data on a grid that resolves them. */
interface Resolved {
  readonly azimuth: Azimuth;
  readonly values: Float64Array;
  readonly highest: number;
}

const [FEWEST_ANGLES, MOST_ANGLES] = [16, 4096];
/** The tail must be seen to stay small over the last quarter of a grid's modes. */
const USABLE_SHARE = 0.75;
/** On no grid. A mode that a grid takes for a lower one shows here. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** The largest error may exceed the mean square's root by this much. */
const PEAK_FACTOR = 100;

/** The fewest modes that leave a tail of at most `tolerance`, relatively and in L² (equation 5.20). */
function highestNeeded(modes: Modes, weights: Float64Array, tolerance: number): number {
  const energies = modes.map((coefficients, term) => {
    let sum = 0;
    for (let i = 0; i < coefficients.length; i++) sum += weights[i % weights.length] * coefficients[i] ** 2;
    return term === 0 ? sum : sum / 2;
  });
  let allowed = tolerance ** 2 * energies.reduce((sum, energy) => sum + energy);
  let term = modes.length - 1;
  for (; term > 0 && energies[term] <= allowed; term--) allowed -= energies[term];
  return modeOf(term);
}

/** `along` gives the data on the meridian at an angle, and `weights` are those of its nodes. */
export function resolve(
  along: (angle: number) => Float64Array,
  weights: Float64Array,
  { highest, tolerance }: Truncation,
): Resolved {
  const offGrid = along(GOLDEN_ANGLE);
  if (highest !== undefined) {
    const azimuth = Azimuth.holding(highest, offGrid.length);
    return { azimuth, values: azimuth.sample(along), highest };
  }
  for (let count = FEWEST_ANGLES; count <= MOST_ANGLES; count *= 2) {
    const azimuth = new Azimuth(count, offGrid.length);
    const values = azimuth.sample(along);
    const modes = azimuth.analyse(values, count / 2 - 1);
    const needed = highestNeeded(modes, weights, tolerance);
    const mismatch = seriesAt(modes, GOLDEN_ANGLE);
    addScaled(mismatch, -1, offGrid);
    if (2 * needed <= USABLE_SHARE * count && maxAbs(mismatch) <= PEAK_FACTOR * tolerance * maxAbs(values))
      return { azimuth, values, highest: needed };
  }
  throw new SolveStopped(
    "not-converged",
    `${MOST_ANGLES} angles do not resolve the data to ${tolerance}. Raise the option tailTolerance, or set highestMode.`,
  );
}
