/** The plain version of what d2q9.ts states, a node at a time. */
export function flowD2Q9(
  from: Float64Array,
  to: Float64Array,
  force: Float64Array,
  rate: Float64Array,
  velocity: Float64Array,
  latest: Float64Array,
  pressure: Float64Array,
  convection: number,
  nx: number,
  ny: number,
): void {
  const row = (nx + 2) | 0;
  const size = (row * (ny + 2)) | 0;
  for (let j = 1; j <= ny; j++) {
    for (let at = j * row + 1, end = at + nx; at < end; at++) {
      const f1 = from[size + at - 1];
      const f2 = from[2 * size + at + 1];
      const f3 = from[3 * size + at - row];
      const f4 = from[4 * size + at + row];
      const f5 = from[5 * size + at - row - 1];
      const f6 = from[6 * size + at + row + 1];
      const f7 = from[7 * size + at + row - 1];
      const f8 = from[8 * size + at - row + 1];
      const diagonals = f5 + f6 + f7 + f8;
      const mass = from[at] + f1 + f2 + f3 + f4 + diagonals;
      const p = mass * (1 / 3);
      const halfX = 0.5 * force[at];
      const halfY = 0.5 * force[size + at];
      const ux = f1 - f2 + (f5 - f6) + (f7 - f8) + halfX;
      const uy = f3 - f4 + (f5 - f6) - (f7 - f8) + halfY;
      velocity[at] = 0.5 * (latest[at] + ux);
      latest[at] = ux;
      velocity[size + at] = 0.5 * (latest[size + at] + uy);
      latest[size + at] = uy;
      pressure[at] = p;

      // The second Hermite moment relaxes to uu, and gains (1 − ω/2)(uF + Fu).
      const omega = rate[at];
      const kept = 1 - omega;
      const ax = convection * (0.5 * omega * ux + (2 - omega) * halfX);
      const ay = convection * (0.5 * omega * uy + (2 - omega) * halfY);
      const sxx = kept * (f1 + f2 + diagonals - p) + 2 * ux * ax;
      const syy = kept * (f3 + f4 + diagonals - p) + 2 * uy * ay;
      const sxy = kept * (f5 + f6 - f7 - f8) + ux * ay + uy * ax;

      const base = mass - 1.5 * (sxx + syy);
      const jx = (ux + halfX) * (1 / 3);
      const jy = (uy + halfY) * (1 / 3);
      const alongX = base * (1 / 9) + 0.5 * sxx;
      const alongY = base * (1 / 9) + 0.5 * syy;
      const across = base * (1 / 36) + 0.125 * (sxx + syy);
      to[at] = base * (4 / 9);
      to[size + at] = alongX + jx;
      to[2 * size + at] = alongX - jx;
      to[3 * size + at] = alongY + jy;
      to[4 * size + at] = alongY - jy;
      to[5 * size + at] = across + 0.25 * (sxy + (jx + jy));
      to[6 * size + at] = across + 0.25 * (sxy - (jx + jy));
      to[7 * size + at] = across - 0.25 * (sxy - (jx - jy));
      to[8 * size + at] = across - 0.25 * (sxy + (jx - jy));
    }
  }
}
