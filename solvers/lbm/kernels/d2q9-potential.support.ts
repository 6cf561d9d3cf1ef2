/** The plain version of what d2q9.ts states, a node at a time. */
export function potentialD2Q9(
  from: Float64Array,
  to: Float64Array,
  response: Float64Array,
  source: Float64Array,
  retention: Float64Array,
  potential: Float64Array,
  field: Float64Array,
  drive: number,
  nx: number,
  ny: number,
): void {
  const row = (nx + 2) | 0;
  const size = (row * (ny + 2)) | 0;
  for (let j = 1; j <= ny; j++) {
    for (let at = j * row + 1, end = at + nx; at < end; at++) {
      const h1 = from[size + at - 1];
      const h2 = from[2 * size + at + 1];
      const h3 = from[3 * size + at - row];
      const h4 = from[4 * size + at + row];
      const h5 = from[5 * size + at - row - 1];
      const h6 = from[6 * size + at + row + 1];
      const h7 = from[7 * size + at + row - 1];
      const h8 = from[8 * size + at - row + 1];
      const sum = from[at] + (h1 + h2) + (h3 + h4) + (h5 + h6 + (h7 + h8));
      const V = retention[at] * (sum + drive * source[at]);
      const mx = h1 - h2 + (h5 - h6) + (h7 - h8);
      const my = h3 - h4 + (h5 - h6) - (h7 - h8);
      const shear = response[2 * size + at];
      const Ex = response[at] * mx + shear * my;
      const Ey = response[size + at] * my + shear * mx;
      potential[at] = V;
      field[at] = Ex;
      field[size + at] = Ey;

      // ½(ε − 1)E = 3m − E.
      const even = V * (1 / 9);
      const oddX = (3 * mx - Ex) * (1 / 9);
      const oddY = (3 * my - Ey) * (1 / 9);
      to[at] = V - 5 * even;
      to[size + at] = even + oddX;
      to[2 * size + at] = even - oddX;
      to[3 * size + at] = even + oddY;
      to[4 * size + at] = even - oddY;
      to[5 * size + at] = 0.25 * (even + (oddX + oddY));
      to[6 * size + at] = 0.25 * (even - (oddX + oddY));
      to[7 * size + at] = 0.25 * (even + (oddX - oddY));
      to[8 * size + at] = 0.25 * (even - (oddX - oddY));
    }
  }
}
