/**
 * The inner loops of a multifrontal solve: moving blocks into and out of a front, and substitution.
 *
 * A front is stored as in the dense elimination. `rows` and `columns` are lists of positions in the whole system.
 * Vectors are padded by one entry, so that a pair may run over their ends.
 */
import { at, subtractColumns } from "../dense/elimination.as";
import { add, mul, splat } from "../simd.as";

export {
  exchangeLaterRows,
  factorPanel,
  factorSymmetricPanel,
  updateSymmetricTrailing,
  updateTrailing,
} from "../dense/elimination.as";

function integer(list: usize, k: i32): i32 {
  return load<i32>(list + ((<usize>k) << 2));
}

function entry(vector: usize, k: i32): usize {
  return vector + ((<usize>k) << 3);
}

/** Copies rows [top, bottom) of columns [first, last) to `to`, from the diagonal down if `lowerOnly`. */
export function pack(
  a: usize,
  ld: usize,
  top: i32,
  bottom: i32,
  first: i32,
  last: i32,
  lowerOnly: bool,
  to: usize,
): void {
  for (let j = first; j < last; j++) {
    const row = lowerOnly ? j : top;
    const from = at(a, ld, row, j);
    const bytes = (<usize>(bottom - row)) << 3;
    for (let i: usize = 0; i < bytes; i += 16) v128.store(to + i, v128.load(from + i));
    to += bytes;
  }
}

/** Adds a packed square block into the front. The slots give each position's row and column there. */
export function addPacked(
  a: usize,
  ld: usize,
  from: usize,
  side: i32,
  rows: usize,
  columns: usize,
  rowSlots: usize,
  columnSlots: usize,
  lowerOnly: bool,
  work: usize,
): void {
  for (let i = 0; i < side; i++) store<i32>(work + ((<usize>i) << 2), integer(rowSlots, integer(rows, i)));
  for (let j = 0; j < side; j++) {
    const column = at(a, ld, 0, integer(columnSlots, integer(columns, j)));
    for (let i = lowerOnly ? j : 0; i < side; i++, from += 8) {
      const to = entry(column, integer(work, i));
      store<f64>(to, load<f64>(to) + load<f64>(from));
    }
  }
}

function gather(to: usize, from: usize, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++) store<f64>(entry(to, i), load<f64>(entry(from, integer(positions, i))));
}

function scatter(to: usize, from: usize, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++) store<f64>(entry(to, integer(positions, i)), load<f64>(entry(from, i)));
}

function dot(x: usize, y: usize, count: i32): f64 {
  let sums = splat(0);
  for (let i = 1; i < count; i += 2)
    sums = add(sums, mul(v128.load(entry(x, i - 1)), v128.load(entry(y, i - 1))));
  const last = count & 1 ? load<f64>(entry(x, count - 1)) * load<f64>(entry(y, count - 1)) : 0;
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + last;
}

/** y becomes L⁻¹y. An LU `factor` holds the pivot columns whole, then the pivot rows of the other columns. */
export function forwardLU(factor: usize, size: i32, pivots: i32, rows: usize, y: usize, w: usize): void {
  const ld = (<usize>size) << 3;
  gather(w, y, rows, size);
  for (let j = 0; j < pivots; j += 4) {
    const end = min(j + 4, pivots);
    for (let i = j + 1; i < end; i++) {
      let sum = load<f64>(entry(w, i));
      for (let k = j; k < i; k++) sum -= load<f64>(at(factor, ld, i, k)) * load<f64>(entry(w, k));
      store<f64>(entry(w, i), sum);
    }
    subtractColumns(entry(w, end), at(factor, ld, end, j), ld, size - end, entry(w, j), 8, end - j);
  }
  scatter(y, w, rows, size);
}

/** Finds the pivots' x from y and from the x of the other columns. `w` has room for two vectors. */
export function backwardLU(
  factor: usize,
  size: i32,
  pivots: i32,
  rows: usize,
  columns: usize,
  y: usize,
  x: usize,
  w: usize,
): void {
  const ld = (<usize>size) << 3;
  const known = entry(w, size + 2);
  gather(w, y, rows, pivots);
  gather(known, x, columns, size);
  subtractColumns(
    w,
    at(factor, ld, 0, pivots),
    (<usize>pivots) << 3,
    pivots,
    entry(known, pivots),
    8,
    size - pivots,
  );
  for (let j = pivots - 1; j >= 0; j--) {
    store<f64>(entry(known, j), load<f64>(entry(w, j)) / load<f64>(at(factor, ld, j, j)));
    subtractColumns(w, at(factor, ld, 0, j), ld, j, entry(known, j), 8, 1);
  }
  scatter(x, known, columns, pivots);
}

/** x becomes L⁻¹x. A Cholesky `factor` holds the pivot columns, each from its diagonal down. */
export function forwardCholesky(
  factor: usize,
  size: i32,
  pivots: i32,
  rows: usize,
  x: usize,
  w: usize,
): void {
  gather(w, x, rows, size);
  for (let j = 0; j < pivots; factor = entry(factor, size - j), j++) {
    store<f64>(entry(w, j), load<f64>(entry(w, j)) / load<f64>(factor));
    subtractColumns(entry(w, j + 1), factor + 8, 0, size - j - 1, entry(w, j), 8, 1);
  }
  scatter(x, w, rows, size);
}

/** x becomes L⁻ᵀx. */
export function backwardCholesky(
  factor: usize,
  size: i32,
  pivots: i32,
  rows: usize,
  x: usize,
  w: usize,
): void {
  gather(w, x, rows, size);
  for (let j = pivots - 1; j >= 0; j--) {
    const column = entry(factor, j * size - (j * (j - 1)) / 2);
    const below = dot(column + 8, entry(w, j + 1), size - j - 1);
    store<f64>(entry(w, j), (load<f64>(entry(w, j)) - below) / load<f64>(column));
  }
  scatter(x, w, rows, pivots);
}
