/**
 * The trigonometric interpolant of M values at s = 2πj/M:  f(s) = Σₖ aₖ cos ks + bₖ sin ks,  k ≤ M/2.
 *
 * The Nyquist mode is a cosine, so its odd derivatives vanish at the nodes.
 */
import { createFft, type Fft } from "./fft.ts";

const plans = new Map<number, Fft>();

/** The transform of one sequence of this length, made once. */
export function planFor(length: number): Fft {
  const plan = plans.get(length) ?? createFft(length);
  plans.set(length, plan);
  return plan;
}

export class FourierSeries {
  private constructor(
    /** The number of nodes. */
    readonly count: number,
    private readonly cosines: Float64Array,
    private readonly sines: Float64Array,
  ) {}

  static through(values: ArrayLike<number>): FourierSeries {
    const count = values.length;
    const [re, im] = [new Float64Array(values), new Float64Array(count)];
    planFor(count)(re, im);
    const modes = Math.floor(count / 2) + 1;
    const scale = (k: number): number => (k === 0 || 2 * k === count ? 1 : 2) / count;
    const cosines = re.subarray(0, modes).map((value, k) => scale(k) * value);
    const sines = im.subarray(0, modes).map((value, k) => -scale(k) * value);
    return new FourierSeries(count, cosines, sines);
  }

  get mean(): number {
    return this.cosines[0];
  }

  /** The largest amplitude among the modes from `first` up. */
  tail(first: number): number {
    return this.cosines.reduce(
      (most, a, k) => (k < first ? most : Math.max(most, Math.hypot(a, this.sines[k]))),
      0,
    );
  }

  /** Values at `count` equally spaced nodes. Modes that so many nodes cannot hold are left out. */
  values(count: number = this.count): Float64Array {
    const [re, im] = [new Float64Array(count), new Float64Array(count)];
    for (let k = 0; k < this.cosines.length && 2 * k <= count; k++) {
      re[k] = this.cosines[k];
      im[k] = this.sines[k];
    }
    planFor(count)(re, im);
    return re;
  }

  derivative(): FourierSeries {
    const { count, cosines, sines } = this;
    return new FourierSeries(
      count,
      sines.map((b, k) => k * b),
      cosines.map((a, k) => -k * a),
    );
  }

  /** The antiderivative of f − mean that itself has no mean. */
  antiderivative(): FourierSeries {
    const { count, cosines, sines } = this;
    return new FourierSeries(
      count,
      sines.map((b, k) => (k === 0 ? 0 : -b / k)),
      cosines.map((a, k) => (k === 0 ? 0 : a / k)),
    );
  }

  /** Multiplies mode k by gain(k). */
  filtered(gain: (k: number) => number): FourierSeries {
    const { count, cosines, sines } = this;
    const apply = (amplitude: number, k: number): number => gain(k) * amplitude;
    return new FourierSeries(count, cosines.map(apply), sines.map(apply));
  }

  /** f(s + step) − f(s), which keeps its relative accuracy however small the step is. */
  rise(s: number, step: number): number {
    const { cosines, sines } = this;
    const middleCos = Math.cos(s + step / 2);
    const middleSin = Math.sin(s + step / 2);
    const halfCos = Math.cos(step / 2);
    const halfSin = Math.sin(step / 2);
    let cos = 1;
    let sin = 0;
    let previousGain = -halfSin;
    let gain = 0;
    let sum = 0;
    for (let k = 1; k < cosines.length; k++) {
      const turned = cos * middleCos - sin * middleSin;
      sin = sin * middleCos + cos * middleSin;
      cos = turned;
      // sin(k·step/2), by Chebyshev's recurrence.
      const nextGain = 2 * halfCos * gain - previousGain;
      previousGain = gain;
      gain = nextGain;
      sum += gain * (sines[k] * cos - cosines[k] * sin);
    }
    return 2 * sum;
  }

  /** f, f′ and f″ at any s. */
  at(s: number): readonly [number, number, number] {
    const { cosines, sines } = this;
    const stepCos = Math.cos(s);
    const stepSin = Math.sin(s);
    let cos = 1;
    let sin = 0;
    let value = cosines[0];
    let slope = 0;
    let bend = 0;
    for (let k = 1; k < cosines.length; k++) {
      const turned = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = turned;
      const term = cosines[k] * cos + sines[k] * sin;
      value += term;
      slope += k * (sines[k] * cos - cosines[k] * sin);
      bend -= k * k * term;
    }
    return [value, slope, bend];
  }
}
