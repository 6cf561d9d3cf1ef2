/**
 * The discrete Fourier transform of any length,  X_k = Σⱼ x_j e^(−2πi jk/n),  on many sequences at once.
 *
 * Lengths with small prime factors take Stockham's passes; the rest become a convolution (Bluestein 1970).
 */
import { type Pass, passOf } from "./fft-passes.ts";

/**
 * Transforms in place. Entry j of sequence b lies at j·batch + b. Swapping the two arguments gives the
 * transform with e^(+2πi jk/n), which is n times the inverse.
 */
export type Fft = (re: Float64Array, im: Float64Array) => void;

/** A pass of radix p costs p terms per entry, so beyond these the convolution is cheaper. */
const RADICES = [4, 2, 3, 5, 7, 11, 13];

function factorise(length: number): number[] | undefined {
  const factors: number[] = [];
  let left = length;
  for (const radix of RADICES) {
    for (; left % radix === 0; left /= radix) factors.push(radix);
  }
  return left === 1 ? factors : undefined;
}

function stockham(length: number, batch: number, factors: readonly number[]): Fft {
  const passes: Pass[] = [];
  let done = 1;
  for (const radix of factors) {
    passes.push(passOf(radix, length / (done * radix), done * batch));
    done *= radix;
  }
  const [workRe, workIm] = [new Float64Array(length * batch), new Float64Array(length * batch)];
  return (re, im) => {
    for (let k = 0; k < passes.length; k++) {
      if (k % 2 === 0) passes[k](re, im, workRe, workIm);
      else passes[k](workRe, workIm, re, im);
    }
    if (passes.length % 2 === 0) return;
    re.set(workRe);
    im.set(workIm);
  };
}

/** jk = (j² + k² − (k − j)²)/2, so X = c·((c·x) ∗ c̄) with the chirp c_j = e^(−πi j²/n). */
function bluestein(length: number, batch: number): Fft {
  const padded = 2 ** Math.ceil(Math.log2(2 * length - 1));
  const angle = (j: number): number => (Math.PI * ((j * j) % (2 * length))) / length;
  const chirpRe = Float64Array.from({ length }, (_, j) => Math.cos(angle(j)));
  const chirpIm = Float64Array.from({ length }, (_, j) => -Math.sin(angle(j)));
  const [kernelRe, kernelIm] = [new Float64Array(padded), new Float64Array(padded)];
  for (let j = 1 - length; j < length; j++) {
    kernelRe[(j + padded) % padded] = chirpRe[Math.abs(j)] / padded;
    kernelIm[(j + padded) % padded] = -chirpIm[Math.abs(j)] / padded;
  }
  createFft(padded)(kernelRe, kernelIm);

  const multiply = (re: Float64Array, im: Float64Array, byRe: Float64Array, byIm: Float64Array): void => {
    for (let j = 0, at = 0; j < byRe.length; j++) {
      for (const end = at + batch; at < end; at++) {
        const real = re[at] * byRe[j] - im[at] * byIm[j];
        im[at] = re[at] * byIm[j] + im[at] * byRe[j];
        re[at] = real;
      }
    }
  };
  const fft = createFft(padded, batch);
  const [workRe, workIm] = [new Float64Array(padded * batch), new Float64Array(padded * batch)];
  const [headRe, headIm] = [workRe.subarray(0, length * batch), workIm.subarray(0, length * batch)];
  return (re, im) => {
    workRe.fill(0).set(re);
    workIm.fill(0).set(im);
    multiply(workRe, workIm, chirpRe, chirpIm);
    fft(workRe, workIm);
    multiply(workRe, workIm, kernelRe, kernelIm);
    fft(workIm, workRe);
    multiply(workRe, workIm, chirpRe, chirpIm);
    re.set(headRe);
    im.set(headIm);
  };
}

/** For arrays of exactly length·batch numbers. */
export function createFft(length: number, batch: number = 1): Fft {
  if (!Number.isInteger(length) || length < 1) throw new RangeError(`An FFT cannot have length ${length}.`);
  const factors = factorise(length);
  return factors === undefined ? bluestein(length, batch) : stockham(length, batch, factors);
}
