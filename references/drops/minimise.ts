/** The least point of a smooth function on an interval: a scan finds its valley, golden sections its floor. */

const SCAN_POINTS = 64;
/** Shrinks the bracket to 1e-12 of a scan step, beyond what a flat minimum lets a double resolve. */
const SECTIONS = 60;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export function minimise(f: (x: number) => number, lower: number, upper: number): number {
  const step = (upper - lower) / SCAN_POINTS;
  const scan = Array.from({ length: SCAN_POINTS + 1 }, (_, k) => f(lower + k * step));
  const best = lower + scan.indexOf(Math.min(...scan)) * step;
  let [a, b] = [Math.max(lower, best - step), Math.min(upper, best + step)];
  for (let k = 0; k < SECTIONS; k++) {
    const [left, right] = [b - GOLDEN * (b - a), a + GOLDEN * (b - a)];
    if (f(left) < f(right)) b = right;
    else a = left;
  }
  return (a + b) / 2;
}
