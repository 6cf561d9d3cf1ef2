/** The few whole-vector operations that iterative solvers share. */

export function dot(a: Float64Array, b: Float64Array): number {
  // Two sums halve the chain of dependent additions.
  let even = 0;
  let odd = 0;
  const last = a.length - 1;
  for (let i = 0; i < last; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return even + odd + (last % 2 === 0 ? a[last] * b[last] : 0);
}

export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

/** NaN if any entry is. */
export function maxAbs(a: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i]));
  return largest;
}

export function mean(a: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i];
  return sum / a.length;
}

/** target += factor·a. */
export function addScaled(target: Float64Array, factor: number, a: Float64Array): void {
  // Four entries a turn share the cost of the loop, which is as much as that of one entry.
  const whole = target.length & ~3;
  for (let i = 0; i < whole; i += 4) {
    target[i] += factor * a[i];
    target[i + 1] += factor * a[i + 1];
    target[i + 2] += factor * a[i + 2];
    target[i + 3] += factor * a[i + 3];
  }
  for (let i = whole; i < target.length; i++) target[i] += factor * a[i];
}

/** target = factor·a; the two may be one array. */
export function setScaled(target: Float64Array, factor: number, a: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] = factor * a[i];
}

/** From this length on, a block copy repays the view that it needs. */
const LONG_RUN = 32;

/** Copies source[from, to) into `target` from `at` on, and returns where it ends there. */
export function copyRun(
  source: Float64Array,
  from: number,
  to: number,
  target: Float64Array,
  at: number,
): number {
  if (to - from >= LONG_RUN) target.set(source.subarray(from, to), at);
  else for (let k = from; k < to; k++) target[at + k - from] = source[k];
  return at + to - from;
}
