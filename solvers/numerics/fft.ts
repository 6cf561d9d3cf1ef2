/**
 * The discrete Fourier transform of any length,  X_k = Σⱼ x_j e^(−2πi jk/n),  on many sequences at once.
 *
 * Lengths with small prime factors take Stockham's passes; the rest become a convolution (Bluestein 1970).
 */
import { mixOf, PanelMachine, polarEntry, type Step } from "./transforms/steps.ts";

/**
 * Transforms in place. Entry j of sequence b lies at j·batch + b. Swapping the two arguments gives the
 * transform with e^(+2πi jk/n), which is n times the inverse.
 */
export type Fft = (re: Float64Array, im: Float64Array) => void;

/** A pass of radix p costs p/2 terms per entry, so beyond these the convolution is cheaper. */
const RADICES = [4, 2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];

function factorise(length: number): number[] | undefined {
  const factors: number[] = [];
  let left = length;
  for (const radix of RADICES) {
    for (; left % radix === 0; left /= radix) factors.push(radix);
  }
  return left === 1 ? factors : undefined;
}

function stockham(length: number, factors: readonly number[]): Step[] {
  const table = new Float64Array(2 * length);
  for (let k = 0; k < length; k++) {
    table[2 * k] = Math.cos((2 * Math.PI * k) / length);
    table[2 * k + 1] = -Math.sin((2 * Math.PI * k) / length);
  }
  let done = 1;
  return factors.map((radix) => {
    done *= radix;
    return { length, radix, done: done / radix, table };
  });
}

/**
 * jk = (j² + k² − (k − j)²)/2, so X = c·((c·x) ∗ c̄) with the chirp c_j = e^(−πi j²/n). The convolution's
 * inverse transform is a forward one, read backwards.
 */
function bluestein(length: number): Step[] {
  const padded = Math.min(...[1, 3].map((odd) => odd * 2 ** Math.ceil(Math.log2((2 * length - 1) / odd))));
  const chirp = Array.from({ length }, (_, j) =>
    polarEntry(j, j, 1, (-Math.PI * ((j * j) % (2 * length))) / length),
  );
  const [re, im] = [new Float64Array(padded), new Float64Array(padded)];
  for (let j = 1 - length; j < length; j++) {
    re[(j + padded) % padded] = chirp[Math.abs(j)].re / padded;
    im[(j + padded) % padded] = -chirp[Math.abs(j)].im / padded;
  }
  createFft(padded)(re, im);
  const kernel = Array.from(re, (_, k) => ({ row: k, column: k, re: re[k], im: im[k] }));
  const backwards = chirp.map((entry) => ({ ...entry, column: (padded - entry.row) % padded }));
  const fft = fourierSteps(padded);
  return [mixOf(padded, chirp), ...fft, mixOf(padded, kernel), ...fft, mixOf(length, backwards)];
}

export function fourierSteps(length: number): Step[] {
  if (!Number.isInteger(length) || length < 1) throw new RangeError(`An FFT cannot have length ${length}.`);
  const factors = factorise(length);
  return factors === undefined ? bluestein(length) : stockham(length, factors);
}

/** For arrays of exactly length·batch numbers. Making one takes far longer than using it, so keep it. */
export function createFft(length: number, batch: number = 1): Fft {
  const steps = fourierSteps(length);
  const copy = (): Step =>
    mixOf(
      length,
      Array.from({ length }, (_, j) => polarEntry(j, j, 1, 0)),
    );
  while (steps.length < 2) steps.push(copy());
  const lines = 4 * Math.ceil(batch / 2);
  const machine = new PanelMachine(steps, lines, length * lines);
  const transform = machine.operation(steps);
  const panel = machine.arena.float64(length * lines);
  // A line of the panel holds two sequences' real parts, then their imaginary parts, and so on.
  return (re, im) => {
    for (let j = 0, line = 0; j < re.length; line += lines) {
      for (let b = 0; b < batch; b++, j++) {
        const at = line + 2 * b - (b & 1);
        panel[at] = re[j];
        panel[at + 2] = im[j];
      }
    }
    transform(panel.byteOffset, 8 * lines);
    for (let j = 0, line = 0; j < re.length; line += lines) {
      for (let b = 0; b < batch; b++, j++) {
        const at = line + 2 * b - (b & 1);
        re[j] = panel[at];
        im[j] = panel[at + 2];
      }
    }
  };
}
