/**
 * The Stokeslet, its stress and its pressure (Pozrikidis 1992, §2.2, §2.4 and §2.6), with y = x − x₀:
 *
 *   plane   S = (−I ln(ρ/ℓ) + yy/ρ²)/4π,   T = −yyy/πρ⁴,      P = −y/2πρ²
 *   space   S = (I/ρ + yy/ρ³)/8π,          T = −3yyy/4πρ⁵,    P = −y/4πρ³,   summed round a ring.
 *
 * ℓ is the length of the curve. Vectors are resolved along the normal and the tangent, of the target for the
 * first index and of the source for the second. A uniform pressure is then a constant density.
 */
import type { Kernel, KernelPart } from "./layers.ts";
import type { Mesh } from "./mesh.ts";
import {
  J10,
  J11,
  J30,
  J31,
  J32,
  J50,
  J51,
  J52,
  J53,
  RING_INTEGRALS,
  ringIntegrals,
  ringLogFactors,
} from "./ring.ts";

/** Components 0 to 3 are S: nn, nt, tn, tt. From this one on come four of T·n, or two of P, or nothing. */
export const EXTRA = 4;
type Extra = "none" | "stress" | "pressure";
const SIGNS = { none: [1, -1, -1, 1], stress: [1, -1, -1, 1, 1, -1, -1, 1], pressure: [1, -1, -1, 1, 1, -1] };

const J = new Float64Array(RING_INTEGRALS);

/** Round the ring, y·e = a₀ + a₁v for a direction e at the target, and y·g = b₀ + b₁v for g at the source. */
function ringPart(integrals: KernelPart, extra: Extra): KernelPart {
  const [hasStress, hasPressure] = [extra === "stress", extra === "pressure"];
  return (target, points, at, out) => {
    integrals(target, points, at, J);
    const r = points[at];
    const dr = r - target.x;
    const dz = points[at + 1] - target.y;
    const nr = points[at + 2];
    const nz = points[at + 3];
    const scale = r * (0.125 / Math.PI);
    const c0 = dr * nr + dz * nz;
    const c1 = target.x * nr;
    for (let j = 0; j < 2; j++) {
      const gr = j === 0 ? nr : nz;
      const gz = j === 0 ? nz : -nr;
      const b0 = dr * gr + dz * gz;
      const b1 = target.x * gr;
      const single0 = b0 * J[J30] + b1 * J[J31];
      const single1 = b0 * J[J31] + b1 * J[J32];
      const double0 = b0 * (c0 * J[J50] + c1 * J[J51]) + b1 * (c0 * J[J51] + c1 * J[J52]);
      const double1 = b0 * (c0 * J[J51] + c1 * J[J52]) + b1 * (c0 * J[J52] + c1 * J[J53]);
      if (hasPressure) out[EXTRA + j] = -2 * scale * single0;
      for (let i = 0; i < 2; i++) {
        const er = i === 0 ? target.nx : target.ny;
        const ez = i === 0 ? target.ny : -target.nx;
        const a0 = dr * er + dz * ez;
        const a1 = -r * er;
        const identity = (er * gr + ez * gz) * J[J10] - er * gr * J[J11];
        out[2 * i + j] = scale * (identity + a0 * single0 + a1 * single1);
        if (hasStress) out[EXTRA + 2 * i + j] = -6 * scale * (a0 * double0 + a1 * double1);
      }
    }
  };
}

function planarPart(length: number, extra: Extra): KernelPart {
  const [hasStress, hasPressure] = [extra === "stress", extra === "pressure"];
  const overSquare = 1 / (length * length);
  return (target, points, at, out) => {
    const dx = points[at] - target.x;
    const dy = points[at + 1] - target.y;
    const nx = points[at + 2];
    const ny = points[at + 3];
    const square = dx * dx + dy * dy;
    const logarithm = Math.log(square * overSquare) * (-0.125 / Math.PI);
    const inverse = 1 / square;
    const stress = -4 * (dx * nx + dy * ny) * inverse;
    for (let j = 0; j < 2; j++) {
      const gx = j === 0 ? nx : ny;
      const gy = j === 0 ? ny : -nx;
      const b = (dx * gx + dy * gy) * inverse * (0.25 / Math.PI);
      if (hasPressure) out[EXTRA + j] = -2 * b;
      for (let i = 0; i < 2; i++) {
        const ex = i === 0 ? target.nx : target.ny;
        const ey = i === 0 ? target.ny : -target.nx;
        const dyad = (dx * ex + dy * ey) * b;
        out[2 * i + j] = logarithm * (ex * gx + ey * gy) + dyad;
        if (hasStress) out[EXTRA + 2 * i + j] = stress * dyad;
      }
    }
  };
}

const planarLogFactor: KernelPart = (target, points, at, out) => {
  const cos = (target.nx * points[at + 2] + target.ny * points[at + 3]) * (-0.25 / Math.PI);
  const sin = (target.nx * points[at + 3] - target.ny * points[at + 2]) * (-0.25 / Math.PI);
  out[0] = cos;
  out[1] = sin;
  out[2] = -sin;
  out[3] = cos;
  for (let c = EXTRA; c < out.length; c++) out[c] = 0;
};

/** The pressure holds off the surface only. */
export function stokesKernel({ geometry, length }: Pick<Mesh, "geometry" | "length">, extra: Extra): Kernel {
  const signs = SIGNS[extra];
  return geometry === "planar"
    ? { signs, value: planarPart(length, extra), logFactor: planarLogFactor }
    : { signs, value: ringPart(ringIntegrals, extra), logFactor: ringPart(ringLogFactors, extra) };
}
