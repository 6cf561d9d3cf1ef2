/**
 * Kernels on a panel: lines side by side, so that row j holds entry j of each. Widths and strides are in bytes.
 *
 * Read as complex numbers, a row has two real parts, then two imaginary parts, and so on.
 */
export { pass } from "./passes.as";

/**
 * Brings a panel into the cache. WebAssembly has no prefetch, but a loop with no arithmetic has many misses
 * in flight at once. It returns a value so that the loads are not optimised away.
 */
export function touch(rows: usize, width: usize, x: usize, stride: usize): i32 {
  let bits = 0;
  for (const end = x + rows * stride; x < end; x += stride) {
    for (let at: usize = 0; at < width; at += 64) bits |= load<i32>(x + at);
  }
  return bits;
}

function scaleRow(x: usize, y: usize, width: usize, factor: v128): void {
  for (const end = x + width; x < end; x += 32, y += 32) {
    v128.store(y, f64x2.mul(factor, v128.load(x)));
    v128.store(y, f64x2.mul(factor, v128.load(x, 16)), 16);
  }
}

/** Row r of y becomes α·x[p] + β·x[q], where row r of the table holds p, Re α, Im α, q, Re β, Im β. */
export function mix(
  table: usize,
  rows: usize,
  width: usize,
  x: usize,
  xStride: usize,
  y: usize,
  yStride: usize,
): void {
  for (const end = table + 48 * rows; table < end; table += 48, y += yStride) {
    const first = x + xStride * <usize>load<f64>(table);
    const ar = v128.load_splat<f64>(table, 8);
    if (load<f64>(table, 16) === 0 && load<f64>(table, 32) === 0 && load<f64>(table, 40) === 0) {
      scaleRow(first, y, width, ar);
      continue;
    }
    const second = x + xStride * <usize>load<f64>(table, 24);
    const ai = v128.load_splat<f64>(table, 16);
    const br = v128.load_splat<f64>(table, 32);
    const bi = v128.load_splat<f64>(table, 40);
    for (let at: usize = 0; at < width; at += 32) {
      const pr = v128.load(first + at);
      const pi = v128.load(first + at, 16);
      const qr = v128.load(second + at);
      const qi = v128.load(second + at, 16);
      const re = f64x2.add(f64x2.mul(ar, pr), f64x2.mul(br, qr));
      const im = f64x2.add(f64x2.mul(ar, pi), f64x2.mul(br, qi));
      v128.store(y + at, f64x2.sub(re, f64x2.add(f64x2.mul(ai, pi), f64x2.mul(bi, qi))));
      v128.store(y + at, f64x2.add(im, f64x2.add(f64x2.mul(ai, pr), f64x2.mul(bi, qr))), 16);
    }
  }
}

/** y[j][i] = x[i][j], where x has even numbers of rows and columns. */
export function transpose(
  rows: usize,
  columns: usize,
  x: usize,
  xStride: usize,
  y: usize,
  yStride: usize,
): void {
  for (let i: usize = 0; i < rows; i += 2, x += 2 * xStride, y += 16) {
    for (let from = x, to = y; from < x + 8 * columns; from += 16, to += 2 * yStride) {
      const upper = v128.load(from);
      const lower = v128.load(from + xStride);
      v128.store(to, v128.shuffle<f64>(upper, lower, 0, 2));
      v128.store(to + yStride, v128.shuffle<f64>(upper, lower, 1, 3));
    }
  }
}

/**
 * Solves (T + shift·I) x = b in place for each line, with its own shift, by the Thomas algorithm. Row i of
 * `bands` holds T's lower, diagonal and upper entries. `work` has room for a panel.
 */
export function solveShifted(
  bands: usize,
  shifts: usize,
  rows: usize,
  width: usize,
  b: usize,
  stride: usize,
  work: usize,
): void {
  const one = f64x2.splat(1);
  for (let i: usize = 0; i < rows; i++, bands += 24, b += stride, work += width) {
    const lower = v128.load_splat<f64>(bands);
    const diagonal = v128.load_splat<f64>(bands, 8);
    const upper = v128.load_splat<f64>(bands, 16);
    for (let at: usize = 0; at < width; at += 16) {
      let pivot = f64x2.add(diagonal, v128.load(shifts + at));
      let side = v128.load(b + at);
      if (i > 0) {
        pivot = f64x2.sub(pivot, f64x2.mul(lower, v128.load(work - width + at)));
        side = f64x2.sub(side, f64x2.mul(lower, v128.load(b - stride + at)));
      }
      const inverse = f64x2.div(one, pivot);
      v128.store(work + at, f64x2.mul(upper, inverse));
      v128.store(b + at, f64x2.mul(side, inverse));
    }
  }
  b -= stride;
  work -= width;
  for (let i: usize = 1; i < rows; i++) {
    b -= stride;
    work -= width;
    for (let at: usize = 0; at < width; at += 16) {
      const above = f64x2.mul(v128.load(work + at), v128.load(b + stride + at));
      v128.store(b + at, f64x2.sub(v128.load(b + at), above));
    }
  }
}
