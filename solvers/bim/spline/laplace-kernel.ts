/**
 * The Green's function of Laplace's equation and its derivatives (Zhou and Troian, equations 3.1 and 3.2):
 *
 *   G = −ln(ρ/ℓ)/2π in the plane,   G = 1/4πρ in space, summed round a ring,   ρ = |x − x₀|.
 *
 * ℓ is the length of the curve. That exceeds its logarithmic capacity, so the single layer is never singular.
 */
import type { Kernel, KernelPart } from "./layers.ts";
import type { Mesh } from "./mesh.ts";
import { J10, J30, J31, RING_INTEGRALS, ringIntegrals, ringLogFactors } from "./ring.ts";

/** The components: G; its derivative along the source's normal; along the target's normal; and its tangent. */
export const [SINGLE, DOUBLE, TARGET_NORMAL, TARGET_TANGENT] = [0, 1, 2, 3];
const SIGNS = [1, 1, 1, -1];

const J = new Float64Array(RING_INTEGRALS);

function ringPart(integrals: KernelPart): KernelPart {
  return (target, points, at, out) => {
    integrals(target, points, at, J);
    const r = points[at];
    const dr = r - target.x;
    const dz = points[at + 1] - target.y;
    const scale = r * (0.25 / Math.PI);
    const nr = points[at + 2];
    const radial = scale * (dr * J[J30] - r * J[J31]);
    const axial = scale * dz * J[J30];
    out[SINGLE] = scale * J[J10];
    out[DOUBLE] = -scale * ((dr * nr + dz * points[at + 3]) * J[J30] + target.x * nr * J[J31]);
    out[TARGET_NORMAL] = radial * target.nx + axial * target.ny;
    out[TARGET_TANGENT] = radial * target.ny - axial * target.nx;
  };
}

const RING: Kernel = { signs: SIGNS, value: ringPart(ringIntegrals), logFactor: ringPart(ringLogFactors) };

const planarLogFactor: KernelPart = (_target, _points, _at, out) => {
  for (let c = 0; c < out.length; c++) out[c] = c === SINGLE ? -0.5 / Math.PI : 0;
};

function planarKernel(length: number): Kernel {
  const overSquare = 1 / (length * length);
  const value: KernelPart = (target, points, at, out) => {
    const dx = points[at] - target.x;
    const dy = points[at + 1] - target.y;
    const square = dx * dx + dy * dy;
    const scale = 0.5 / (Math.PI * square);
    out[SINGLE] = Math.log(square * overSquare) * (-0.25 / Math.PI);
    out[DOUBLE] = -scale * (dx * points[at + 2] + dy * points[at + 3]);
    out[TARGET_NORMAL] = scale * (dx * target.nx + dy * target.ny);
    out[TARGET_TANGENT] = scale * (dx * target.ny - dy * target.nx);
  };
  return { signs: SIGNS, value, logFactor: planarLogFactor };
}

/** TARGET_TANGENT has a Cauchy singularity, and holds off the surface only. */
export function laplaceKernel({ geometry, length }: Pick<Mesh, "geometry" | "length">): Kernel {
  return geometry === "planar" ? planarKernel(length) : RING;
}
