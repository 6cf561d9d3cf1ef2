/** One sweep of the potential lattice in space: pull, moments, collision (see ../potential.ts). */
export function potentialD3Q15(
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
  nz: number,
): void {
  const row = (nx + 2) | 0;
  const layer = (row * (ny + 2)) | 0;
  const size = (layer * (nz + 2)) | 0;
  for (let k = 1; k <= nz; k++) {
    for (let j = 1; j <= ny; j++) {
      for (let at = k * layer + j * row + 1, end = at + nx; at < end; at++) {
        const h1 = from[size + at - 1];
        const h2 = from[2 * size + at + 1];
        const h3 = from[3 * size + at - row];
        const h4 = from[4 * size + at + row];
        const h5 = from[5 * size + at - layer];
        const h6 = from[6 * size + at + layer];
        const h7 = from[7 * size + at - 1 - row - layer];
        const h8 = from[8 * size + at + 1 + row + layer];
        const h9 = from[9 * size + at - 1 - row + layer];
        const h10 = from[10 * size + at + 1 + row - layer];
        const h11 = from[11 * size + at - 1 + row - layer];
        const h12 = from[12 * size + at + 1 - row + layer];
        const h13 = from[13 * size + at - 1 + row + layer];
        const h14 = from[14 * size + at + 1 - row - layer];
        const diagonals = h7 + h8 + (h9 + h10) + (h11 + h12) + (h13 + h14);
        const V =
          retention[at] * (from[at] + (h1 + h2) + (h3 + h4) + (h5 + h6) + diagonals + drive * source[at]);
        const mx = h1 - h2 + (h7 - h8) + (h9 - h10) + (h11 - h12) + (h13 - h14);
        const my = h3 - h4 + (h7 - h8) + (h9 - h10) - (h11 - h12) - (h13 - h14);
        const mz = h5 - h6 + (h7 - h8) - (h9 - h10) + (h11 - h12) - (h13 - h14);
        potential[at] = V;
        field[at] = response[at] * mx;
        field[size + at] = response[at] * my;
        field[2 * size + at] = response[at] * mz;

        // ½(ε − 1)E = 3m − E.
        const even = V * (1 / 9);
        const kept = (3 - response[at]) * (1 / 9);
        to[at] = V - 7 * even;
        to[size + at] = even + kept * mx;
        to[2 * size + at] = even - kept * mx;
        to[3 * size + at] = even + kept * my;
        to[4 * size + at] = even - kept * my;
        to[5 * size + at] = even + kept * mz;
        to[6 * size + at] = even - kept * mz;
        to[7 * size + at] = 0.125 * (even + kept * (mx + my + mz));
        to[8 * size + at] = 0.125 * (even - kept * (mx + my + mz));
        to[9 * size + at] = 0.125 * (even + kept * (mx + my - mz));
        to[10 * size + at] = 0.125 * (even - kept * (mx + my - mz));
        to[11 * size + at] = 0.125 * (even + kept * (mx - my + mz));
        to[12 * size + at] = 0.125 * (even - kept * (mx - my + mz));
        to[13 * size + at] = 0.125 * (even + kept * (mx - my - mz));
        to[14 * size + at] = 0.125 * (even - kept * (mx - my - mz));
      }
    }
  }
}
