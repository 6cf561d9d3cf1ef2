/**
 * Arithmetic on two neighbouring nodes at once. Addresses and strides are in bytes.
 *
 * A row of odd length ends with a pair whose second node is a ghost. Kernels compute that too, then clear it.
 */

export function times(factor: f64, a: v128): v128 {
  return f64x2.mul(f64x2.splat(factor), a);
}

export function get(planes: usize, at: usize): v128 {
  return v128.load(planes + at);
}

export function put(planes: usize, at: usize, value: v128): void {
  v128.store(planes + at, value);
}

/** The pair at `at`, moved back if it would pass the end of the plane. A node may thus be visited twice. */
export function within(at: usize, plane: usize): usize {
  return min(at, plane - 16);
}

/** If nx is odd, zeroes the ghost after each row in `count` planes. */
export function clearOverrun(planes: usize, count: usize, nx: usize, ny: usize): void {
  if (nx % 2 === 0) return;
  const row = 8 * (nx + 2);
  for (let k: usize = 0; k < count; k++) {
    for (let j: usize = 1; j <= ny; j++) store<f64>(planes + (k * (ny + 2) + j + 1) * row - 8, 0);
  }
}
