/** One step of the flow lattice in space: pull, moments, collision (see ../flow.ts). */
export function flowD3Q15(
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
  nz: number,
): void {
  const row = (nx + 2) | 0;
  const layer = (row * (ny + 2)) | 0;
  const size = (layer * (nz + 2)) | 0;
  for (let k = 1; k <= nz; k++) {
    for (let j = 1; j <= ny; j++) {
      for (let at = k * layer + j * row + 1, end = at + nx; at < end; at++) {
        const f1 = from[size + at - 1];
        const f2 = from[2 * size + at + 1];
        const f3 = from[3 * size + at - row];
        const f4 = from[4 * size + at + row];
        const f5 = from[5 * size + at - layer];
        const f6 = from[6 * size + at + layer];
        const f7 = from[7 * size + at - 1 - row - layer];
        const f8 = from[8 * size + at + 1 + row + layer];
        const f9 = from[9 * size + at - 1 - row + layer];
        const f10 = from[10 * size + at + 1 + row - layer];
        const f11 = from[11 * size + at - 1 + row - layer];
        const f12 = from[12 * size + at + 1 - row + layer];
        const f13 = from[13 * size + at - 1 + row + layer];
        const f14 = from[14 * size + at + 1 - row - layer];
        const diagonals = f7 + f8 + (f9 + f10) + (f11 + f12) + (f13 + f14);
        const mass = from[at] + f1 + f2 + f3 + f4 + f5 + f6 + diagonals;
        const p = mass * (1 / 3);
        const halfX = 0.5 * force[at];
        const halfY = 0.5 * force[size + at];
        const halfZ = 0.5 * force[2 * size + at];
        const ux = f1 - f2 + (f7 - f8) + (f9 - f10) + (f11 - f12) + (f13 - f14) + halfX;
        const uy = f3 - f4 + (f7 - f8) + (f9 - f10) - (f11 - f12) - (f13 - f14) + halfY;
        const uz = f5 - f6 + (f7 - f8) - (f9 - f10) + (f11 - f12) - (f13 - f14) + halfZ;
        velocity[at] = 0.5 * (latest[at] + ux);
        latest[at] = ux;
        velocity[size + at] = 0.5 * (latest[size + at] + uy);
        latest[size + at] = uy;
        velocity[2 * size + at] = 0.5 * (latest[2 * size + at] + uz);
        latest[2 * size + at] = uz;
        pressure[at] = p;

        // The second Hermite moment relaxes to uu, and gains (1 − ω/2)(uF + Fu).
        const omega = rate[at];
        const kept = 1 - omega;
        const ax = convection * (0.5 * omega * ux + (2 - omega) * halfX);
        const ay = convection * (0.5 * omega * uy + (2 - omega) * halfY);
        const az = convection * (0.5 * omega * uz + (2 - omega) * halfZ);
        const sxx = kept * (f1 + f2 + diagonals - p) + 2 * ux * ax;
        const syy = kept * (f3 + f4 + diagonals - p) + 2 * uy * ay;
        const szz = kept * (f5 + f6 + diagonals - p) + 2 * uz * az;
        const sxy = kept * (f7 + f8 + (f9 + f10) - (f11 + f12) - (f13 + f14)) + ux * ay + uy * ax;
        const sxz = kept * (f7 + f8 - (f9 + f10) + (f11 + f12) - (f13 + f14)) + ux * az + uz * ax;
        const syz = kept * (f7 + f8 - (f9 + f10) - (f11 + f12) + (f13 + f14)) + uy * az + uz * ay;

        const base = (mass - 1.5 * (sxx + syy + szz)) * (1 / 9);
        const jx = (ux + halfX) * (1 / 3);
        const jy = (uy + halfY) * (1 / 3);
        const jz = (uz + halfZ) * (1 / 3);
        const across = base + 0.5 * (sxx + syy + szz);
        to[at] = 2 * base;
        to[size + at] = base + 0.5 * sxx + jx;
        to[2 * size + at] = base + 0.5 * sxx - jx;
        to[3 * size + at] = base + 0.5 * syy + jy;
        to[4 * size + at] = base + 0.5 * syy - jy;
        to[5 * size + at] = base + 0.5 * szz + jz;
        to[6 * size + at] = base + 0.5 * szz - jz;
        to[7 * size + at] = 0.125 * (across + sxy + sxz + syz + (jx + jy + jz));
        to[8 * size + at] = 0.125 * (across + sxy + sxz + syz - (jx + jy + jz));
        to[9 * size + at] = 0.125 * (across + sxy - sxz - syz + (jx + jy - jz));
        to[10 * size + at] = 0.125 * (across + sxy - sxz - syz - (jx + jy - jz));
        to[11 * size + at] = 0.125 * (across - sxy + sxz - syz + (jx - jy + jz));
        to[12 * size + at] = 0.125 * (across - sxy + sxz - syz - (jx - jy + jz));
        to[13 * size + at] = 0.125 * (across - sxy - sxz + syz + (jx - jy - jz));
        to[14 * size + at] = 0.125 * (across - sxy - sxz + syz - (jx - jy - jz));
      }
    }
  }
}
