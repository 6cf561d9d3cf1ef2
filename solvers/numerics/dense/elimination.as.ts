/**
 * The inner loops of blocked Gaussian elimination and Cholesky (Golub and Van Loan 2013, §3.2.11, §4.2.9).
 *
 * The matrix is m × m, by columns, at `a`, with `ld` bytes from one column to the next. Its storage is padded
 * by four rows and four columns, so that a 4 × 4 tile may run over the edge. A panel is columns [first, last).
 */

export function at(a: usize, ld: usize, row: i32, column: i32): usize {
  return a + ld * <usize>column + ((<usize>row) << 3);
}

/** y −= Σ weightₖ · columnₖ over `count` columns from `x` on, for `rows` rows. */
export function subtractColumns(
  y: usize,
  x: usize,
  ld: usize,
  rows: i32,
  weights: usize,
  stride: usize,
  count: i32,
): void {
  const end = (<usize>rows) << 3;
  let k = 0;
  for (; k + 4 <= count; k += 4, x += 4 * ld, weights += 4 * stride) {
    const w0 = v128.load_splat<f64>(weights);
    const w1 = v128.load_splat<f64>(weights + stride);
    const w2 = v128.load_splat<f64>(weights + 2 * stride);
    const w3 = v128.load_splat<f64>(weights + 3 * stride);
    for (let i: usize = 0; i < end; i += 16) {
      const near = f64x2.add(f64x2.mul(w0, v128.load(x + i)), f64x2.mul(w1, v128.load(x + ld + i)));
      const far = f64x2.add(
        f64x2.mul(w2, v128.load(x + 2 * ld + i)),
        f64x2.mul(w3, v128.load(x + 3 * ld + i)),
      );
      v128.store(y + i, f64x2.sub(v128.load(y + i), f64x2.add(near, far)));
    }
  }
  for (; k < count; k++, x += ld, weights += stride) {
    const w = v128.load_splat<f64>(weights);
    for (let i: usize = 0; i < end; i += 16)
      v128.store(y + i, f64x2.sub(v128.load(y + i), f64x2.mul(w, v128.load(x + i))));
  }
}

function swap(p: usize, q: usize): void {
  const kept = load<f64>(p);
  store<f64>(p, load<f64>(q));
  store<f64>(q, kept);
}

/** Applies a panel's row exchanges to one column. */
function exchangeRows(column: usize, pivots: usize, first: i32, last: i32): void {
  for (let k = first; k < last; k++)
    swap(column + ((<usize>k) << 3), column + ((<usize>load<i32>(pivots + ((<usize>k) << 2))) << 3));
}

function scale(to: usize, from: usize, rows: i32, factor: f64): void {
  const w = f64x2.splat(factor);
  for (let i: usize = 0; i < (<usize>rows) << 3; i += 16)
    v128.store(to + i, f64x2.mul(w, v128.load(from + i)));
}

/**
 * Factors a panel as LU, choosing pivots among the first `eligible` rows. It stops before a column whose best
 * pivot is not above `threshold` times its largest entry, leaves that column untouched, and returns its index.
 */
export function factorPanel(
  a: usize,
  ld: usize,
  m: i32,
  first: i32,
  last: i32,
  eligible: i32,
  threshold: f64,
  pivots: usize,
  work: usize,
): i32 {
  for (let j = first; j < last; j++) {
    memory.copy(at(work, 0, first, 0), at(a, ld, first, j), (<usize>(m - first + 1)) << 3);
    exchangeRows(work, pivots, first, j);
    for (let k = first; k < j; k++) {
      const u = load<f64>(at(work, 0, k, 0));
      for (let i = k + 1; i < j; i++)
        store<f64>(at(work, 0, i, 0), load<f64>(at(work, 0, i, 0)) - u * load<f64>(at(a, ld, i, k)));
    }
    subtractColumns(at(work, 0, j, 0), at(a, ld, j, first), ld, m - j, at(work, 0, first, 0), 8, j - first);

    let best = j;
    let size: f64 = 0;
    let largest: f64 = 0;
    for (let i = j; i < m; i++) {
      const candidate = abs(load<f64>(at(work, 0, i, 0)));
      if (candidate <= largest) continue;
      largest = candidate;
      if (i >= eligible) continue;
      size = candidate;
      best = i;
    }
    if (!(size > threshold * largest)) return j;

    store<i32>(pivots + ((<usize>j) << 2), best);
    swap(at(work, 0, j, 0), at(work, 0, best, 0));
    for (let k = first; k < j; k++) swap(at(a, ld, j, k), at(a, ld, best, k));
    memory.copy(at(a, ld, first, j), at(work, 0, first, 0), (<usize>(j - first + 1)) << 3);
    scale(at(a, ld, j + 1, j), at(work, 0, j + 1, 0), m - j - 1, 1 / load<f64>(at(work, 0, j, 0)));
  }
  return last;
}

/** Factors a panel as LLᵀ. Returns the first column that is not positive, or `last`. */
export function factorSymmetricPanel(a: usize, ld: usize, m: i32, first: i32, last: i32): i32 {
  for (let j = first; j < last; j++) {
    const column = at(a, ld, j, j);
    subtractColumns(column, at(a, ld, j, first), ld, m - j, at(a, ld, j, first), ld, j - first);
    const diagonal = load<f64>(column);
    if (!(diagonal > 0)) return j;
    scale(column, column, m - j, 1 / sqrt(diagonal));
  }
  return last;
}

/** Copies the panel's rows below `last` in strips of four, in the order in which tiles read them. */
function packPanel(a: usize, ld: usize, m: i32, first: i32, last: i32, packed: usize): void {
  for (let i = last; i < m; i += 4) {
    for (let k = first, from = at(a, ld, i, first); k < last; k++, from += ld, packed += 32) {
      v128.store(packed, v128.load(from));
      v128.store(packed, v128.load(from, 16), 16);
    }
  }
}

function subtractPair(c: usize, upper: v128, lower: v128): void {
  v128.store(c, f64x2.sub(v128.load(c), upper));
  v128.store(c, f64x2.sub(v128.load(c, 16), lower), 16);
}

/** Four columns of C, from `c` down for `rows` rows, less the packed strips times the depth × 4 block at `b`. */
function subtractProduct(c: usize, ld: usize, rows: i32, strips: usize, b: usize, depth: i32): void {
  const end = b + ((<usize>depth) << 5);
  for (let i = 0; i < rows; i += 4, c += 32) {
    let u0 = f64x2.splat(0),
      u1 = u0,
      u2 = u0,
      u3 = u0;
    let l0 = u0,
      l1 = u0,
      l2 = u0,
      l3 = u0;
    let row = b;
    do {
      const upper = v128.load(strips);
      const lower = v128.load(strips, 16);
      let w = v128.load_splat<f64>(row);
      u0 = f64x2.add(u0, f64x2.mul(upper, w));
      l0 = f64x2.add(l0, f64x2.mul(lower, w));
      w = v128.load_splat<f64>(row, 8);
      u1 = f64x2.add(u1, f64x2.mul(upper, w));
      l1 = f64x2.add(l1, f64x2.mul(lower, w));
      w = v128.load_splat<f64>(row, 16);
      u2 = f64x2.add(u2, f64x2.mul(upper, w));
      l2 = f64x2.add(l2, f64x2.mul(lower, w));
      w = v128.load_splat<f64>(row, 24);
      u3 = f64x2.add(u3, f64x2.mul(upper, w));
      l3 = f64x2.add(l3, f64x2.mul(lower, w));
      strips += 32;
      row += 32;
    } while (row < end);
    subtractPair(c, u0, l0);
    subtractPair(c + ld, u1, l1);
    subtractPair(c + 2 * ld, u2, l2);
    subtractPair(c + 3 * ld, u3, l3);
  }
}

/** U₁₂ = L₁₁⁻¹A₁₂ for the four columns from j on, left both in the matrix and, row by row, at `b`. */
function solveBlockRow(a: usize, ld: usize, first: i32, last: i32, j: i32, b: usize): void {
  for (let i = first, row = b; i < last; i++, row += 32) {
    const entry = at(a, ld, i, j);
    let left = f64x2(load<f64>(entry), load<f64>(entry + ld));
    let right = f64x2(load<f64>(entry + 2 * ld), load<f64>(entry + 3 * ld));
    for (let above = b, l = at(a, ld, i, first); above < row; above += 32, l += ld) {
      const w = v128.load_splat<f64>(l);
      left = f64x2.sub(left, f64x2.mul(w, v128.load(above)));
      right = f64x2.sub(right, f64x2.mul(w, v128.load(above, 16)));
    }
    v128.store(row, left);
    v128.store(row, right, 16);
    for (let c: usize = 0; c < 4; c++) store<f64>(entry + c * ld, load<f64>(row + 8 * c));
  }
}

/** After `factorPanel`: exchanges rows in the later columns, and forms U₁₂ and the Schur complement. */
export function updateTrailing(
  a: usize,
  ld: usize,
  m: i32,
  first: i32,
  last: i32,
  pivots: usize,
  packed: usize,
  work: usize,
): void {
  packPanel(a, ld, m, first, last, packed);
  for (let j = last; j < m; j += 4) {
    for (let c = 0; c < 4; c++) exchangeRows(at(a, ld, 0, j + c), pivots, first, last);
    solveBlockRow(a, ld, first, last, j, work);
    subtractProduct(at(a, ld, last, j), ld, m - last, packed, work, last - first);
  }
}

/** After the last panel, which ends at `count`: applies to one panel's columns the exchanges of all later ones. */
export function exchangeLaterRows(
  a: usize,
  ld: usize,
  first: i32,
  last: i32,
  count: i32,
  pivots: usize,
): void {
  for (let j = first; j < last; j++) exchangeRows(at(a, ld, 0, j), pivots, last, count);
}

/** After `factorSymmetricPanel`: forms the lower triangle of the Schur complement. */
export function updateSymmetricTrailing(
  a: usize,
  ld: usize,
  m: i32,
  first: i32,
  last: i32,
  packed: usize,
): void {
  packPanel(a, ld, m, first, last, packed);
  for (let j = last, strip = packed; j < m; j += 4, strip += (<usize>(last - first)) << 5) {
    subtractProduct(at(a, ld, j, j), ld, m - j, strip, strip, last - first);
  }
}
