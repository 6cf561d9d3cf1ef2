/** The product of two small dense matrices, in tiles of four columns. Strides are in entries. */
import { add, mul, splat } from "../simd.as";

function storeRow(c: usize, left: v128, right: v128): void {
  v128.store(c, left);
  v128.store(c, right, 16);
}

function fourRows(
  c: usize,
  cRow: usize,
  a: usize,
  aRow: usize,
  aStep: usize,
  b: usize,
  bRow: usize,
  depth: i32,
): void {
  let l0 = splat(0),
    l1 = l0,
    l2 = l0,
    l3 = l0;
  let r0 = l0,
    r1 = l0,
    r2 = l0,
    r3 = l0;
  for (let k = 0; k < depth; k++, a += aStep, b += bRow) {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let w = v128.load_splat<f64>(a);
    l0 = add(l0, mul(left, w));
    r0 = add(r0, mul(right, w));
    w = v128.load_splat<f64>(a + aRow);
    l1 = add(l1, mul(left, w));
    r1 = add(r1, mul(right, w));
    w = v128.load_splat<f64>(a + 2 * aRow);
    l2 = add(l2, mul(left, w));
    r2 = add(r2, mul(right, w));
    w = v128.load_splat<f64>(a + 3 * aRow);
    l3 = add(l3, mul(left, w));
    r3 = add(r3, mul(right, w));
  }
  storeRow(c, l0, r0);
  storeRow(c + cRow, l1, r1);
  storeRow(c + 2 * cRow, l2, r2);
  storeRow(c + 3 * cRow, l3, r3);
}

function oneRow(c: usize, a: usize, aStep: usize, b: usize, bRow: usize, depth: i32): void {
  let left = splat(0);
  let right = left;
  for (let k = 0; k < depth; k++, a += aStep, b += bRow) {
    const w = v128.load_splat<f64>(a);
    left = add(left, mul(v128.load(b), w));
    right = add(right, mul(v128.load(b, 16), w));
  }
  storeRow(c, left, right);
}

/**
 * C = A·B, for A of `rows` × `depth`. B and C are stored by rows, and `columns` is rounded up to a multiple of
 * four. A has a stride each way, so it may be a transpose.
 */
export function multiply(
  c: usize,
  cRow: usize,
  a: usize,
  aRow: usize,
  aStep: usize,
  b: usize,
  bRow: usize,
  rows: i32,
  depth: i32,
  columns: usize,
): void {
  cRow <<= 3;
  aRow <<= 3;
  aStep <<= 3;
  bRow <<= 3;
  const end = columns << 3;
  let i = 0;
  for (; i + 4 <= rows; i += 4, c += 4 * cRow, a += 4 * aRow) {
    for (let j: usize = 0; j < end; j += 32) fourRows(c + j, cRow, a, aRow, aStep, b + j, bRow, depth);
  }
  for (; i < rows; i++, c += cRow, a += aRow) {
    for (let j: usize = 0; j < end; j += 32) oneRow(c + j, a, aStep, b + j, bRow, depth);
  }
}
