/**
 * The passes of Stockham's self-sorting FFT (Van Loan 1992, §1.7), on many sequences at once.
 *
 * A pass of radix p turns interleaved transforms of length p·m into p times as many of length m:
 *
 *   y[p j + k] = e^(−2πi jk/(pm)) Σₗ x[j + l m] e^(−2πi lk/p),   j < m,  k < p.
 *
 * Each entry stands for `run` bytes, in which two real parts alternate with two imaginary parts.
 * e^(−2πi k/(pm)) is at roots + k·step.
 */
import { add, mul, sub } from "../simd.as";

function put(to: usize, re: v128, im: v128): void {
  v128.store(to, re);
  v128.store(to, im, 16);
}

/** Stores (re + i·im) times the complex number at `root`. */
function putTurned(to: usize, re: v128, im: v128, root: usize): void {
  const c = v128.load_splat<f64>(root);
  const s = v128.load_splat<f64>(root, 8);
  put(to, sub(mul(re, c), mul(im, s)), add(mul(re, s), mul(im, c)));
}

/** Here and below: the butterflies of one j, whose inputs lie `gap` apart. Output k turns by roots + k·turn. */
function radix2(x: usize, y: usize, run: usize, gap: usize, roots: usize, turn: usize): void {
  for (const end = x + run; x < end; x += 32, y += 32) {
    const ar = v128.load(x);
    const ai = v128.load(x, 16);
    const br = v128.load(x + gap);
    const bi = v128.load(x + gap, 16);
    put(y, add(ar, br), add(ai, bi));
    putTurned(y + run, sub(ar, br), sub(ai, bi), roots + turn);
  }
}

function radix3(x: usize, y: usize, run: usize, gap: usize, roots: usize, turn: usize): void {
  const half = f64x2.splat(0.5);
  const sin60 = f64x2.splat(sqrt(0.75));
  for (const end = x + run; x < end; x += 32, y += 32) {
    const b = x + gap;
    const c = b + gap;
    const sumR = add(v128.load(b), v128.load(c));
    const sumI = add(v128.load(b, 16), v128.load(c, 16));
    const oddR = mul(sin60, sub(v128.load(b, 16), v128.load(c, 16)));
    const oddI = mul(sin60, sub(v128.load(c), v128.load(b)));
    const evenR = sub(v128.load(x), mul(half, sumR));
    const evenI = sub(v128.load(x, 16), mul(half, sumI));
    put(y, add(v128.load(x), sumR), add(v128.load(x, 16), sumI));
    putTurned(y + run, add(evenR, oddR), add(evenI, oddI), roots + turn);
    putTurned(y + 2 * run, sub(evenR, oddR), sub(evenI, oddI), roots + 2 * turn);
  }
}

function radix4(x: usize, y: usize, run: usize, gap: usize, roots: usize, turn: usize): void {
  for (const end = x + run; x < end; x += 32, y += 32) {
    const b = x + gap;
    const c = b + gap;
    const d = c + gap;
    const ar = v128.load(x);
    const ai = v128.load(x, 16);
    const br = v128.load(b);
    const bi = v128.load(b, 16);
    const cr = v128.load(c);
    const ci = v128.load(c, 16);
    const dr = v128.load(d);
    const di = v128.load(d, 16);
    const evenR = sub(ar, cr);
    const evenI = sub(ai, ci);
    const oddR = sub(bi, di);
    const oddI = sub(dr, br);
    const acR = add(ar, cr);
    const acI = add(ai, ci);
    const bdR = add(br, dr);
    const bdI = add(bi, di);
    put(y, add(acR, bdR), add(acI, bdI));
    putTurned(y + run, add(evenR, oddR), add(evenI, oddI), roots + turn);
    putTurned(y + 2 * run, sub(acR, bdR), sub(acI, bdI), roots + 2 * turn);
    putTurned(y + 3 * run, sub(evenR, oddR), sub(evenI, oddI), roots + 3 * turn);
  }
}

function combine(a: v128, x: v128, b: v128, y: v128): v128 {
  return add(mul(a, x), mul(b, y));
}

/** e^(−2πi/5) is at roots + `unit`. */
function radix5(x: usize, y: usize, run: usize, gap: usize, roots: usize, turn: usize, unit: usize): void {
  const cos72 = v128.load_splat<f64>(roots + unit);
  const cos144 = v128.load_splat<f64>(roots + 2 * unit);
  const sin72 = v128.load_splat<f64>(roots + 4 * unit, 8);
  const sin144 = v128.load_splat<f64>(roots + 3 * unit, 8);
  for (const end = x + run; x < end; x += 32, y += 32) {
    const b = x + gap;
    const c = b + gap;
    const d = c + gap;
    const e = d + gap;
    const outerR = add(v128.load(b), v128.load(e));
    const outerI = add(v128.load(b, 16), v128.load(e, 16));
    const innerR = add(v128.load(c), v128.load(d));
    const innerI = add(v128.load(c, 16), v128.load(d, 16));
    const even1R = add(v128.load(x), combine(cos72, outerR, cos144, innerR));
    const even1I = add(v128.load(x, 16), combine(cos72, outerI, cos144, innerI));
    const even2R = add(v128.load(x), combine(cos144, outerR, cos72, innerR));
    const even2I = add(v128.load(x, 16), combine(cos144, outerI, cos72, innerI));
    put(y, add(v128.load(x), add(outerR, innerR)), add(v128.load(x, 16), add(outerI, innerI)));

    // −i times the differences.
    const farR = sub(v128.load(b, 16), v128.load(e, 16));
    const farI = sub(v128.load(e), v128.load(b));
    const nearR = sub(v128.load(c, 16), v128.load(d, 16));
    const nearI = sub(v128.load(d), v128.load(c));
    const odd1R = combine(sin72, farR, sin144, nearR);
    const odd1I = combine(sin72, farI, sin144, nearI);
    putTurned(y + run, add(even1R, odd1R), add(even1I, odd1I), roots + turn);
    putTurned(y + 4 * run, sub(even1R, odd1R), sub(even1I, odd1I), roots + 4 * turn);
    const odd2R = sub(mul(sin144, farR), mul(sin72, nearR));
    const odd2I = sub(mul(sin144, farI), mul(sin72, nearI));
    putTurned(y + 2 * run, add(even2R, odd2R), add(even2I, odd2I), roots + 2 * turn);
    putTurned(y + 3 * run, sub(even2R, odd2R), sub(even2I, odd2I), roots + 3 * turn);
  }
}

/** Any odd p. Inputs l and p − l are paired, and so are outputs k and p − k. e^(−2πi/p) is at roots + `unit`. */
function oddRadix(
  x: usize,
  y: usize,
  run: usize,
  gap: usize,
  roots: usize,
  turn: usize,
  p: usize,
  unit: usize,
): void {
  for (const end = x + run; x < end; x += 32, y += 32) {
    for (let k: usize = 0; k + k < p; k++) {
      let evenR = v128.load(x);
      let evenI = v128.load(x, 16);
      let oddR = f64x2.splat(0);
      let oddI = oddR;
      for (let b = x + gap, c = x + (p - 1) * gap, power = k; b < c; b += gap, c -= gap) {
        const cos = v128.load_splat<f64>(roots + power * unit);
        const sin = v128.load_splat<f64>(roots + power * unit, 8);
        evenR = add(evenR, mul(cos, add(v128.load(b), v128.load(c))));
        evenI = add(evenI, mul(cos, add(v128.load(b, 16), v128.load(c, 16))));
        oddR = sub(oddR, mul(sin, sub(v128.load(b, 16), v128.load(c, 16))));
        oddI = add(oddI, mul(sin, sub(v128.load(b), v128.load(c))));
        power += power + k < p ? k : k - p;
      }
      putTurned(y + k * run, add(evenR, oddR), add(evenI, oddI), roots + k * turn);
      if (k > 0) putTurned(y + (p - k) * run, sub(evenR, oddR), sub(evenI, oddI), roots + (p - k) * turn);
    }
  }
}

export function pass(p: usize, m: usize, run: usize, x: usize, y: usize, roots: usize, step: usize): void {
  const gap = m * run;
  for (let turn: usize = 0; turn < m * step; turn += step, x += run, y += p * run) {
    if (p === 4) radix4(x, y, run, gap, roots, turn);
    else if (p === 2) radix2(x, y, run, gap, roots, turn);
    else if (p === 3) radix3(x, y, run, gap, roots, turn);
    else if (p === 5) radix5(x, y, run, gap, roots, turn, m * step);
    else oddRadix(x, y, run, gap, roots, turn, p, m * step);
  }
}
