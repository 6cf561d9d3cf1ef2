/**
 * The Green's function of ∇² − k², and its derivative along the source's normal:
 *
 *   G = K₀(kρ)/2π in the plane,   G = e^(−kρ)/4πρ in space, summed round a ring.
 *
 * The singularity is that of Laplace's equation, up to a relative (kρ)².
 */
import { gaussRule } from "../../numerics/quadrature.ts";
import { DOUBLE, laplaceKernel, SINGLE } from "./laplace-kernel.ts";
import type { Kernel, KernelPart } from "./layers.ts";
import type { Mesh } from "./mesh.ts";

/** kρ on a singular panel. Its Gauss rule then misses under 1e-10 of the terms in (kρ)² ln ρ. */
const SINGULAR_REACH = 0.02;
/** Gauss points per panel round a ring, for an error below 1e-10. */
const AZIMUTH_POINTS = 10;
/** e^(−x) is below round-off beyond this. */
const DECAYED = 36;

/** K_ν(x) = ∫₀^∞ e^(−x cosh t) cosh νt dt by the trapezoid rule, whose error is e^(x − π²/step) at worst. */
function planarPart(k: number): KernelPart {
  return (target, points, at, out) => {
    const dx = points[at] - target.x;
    const dy = points[at + 1] - target.y;
    const rho = Math.sqrt(dx * dx + dy * dy);
    const x = k * rho;
    const step = Math.PI ** 2 / (DECAYED + x);
    const growth = Math.exp(step);
    let K0 = Math.exp(-x) / 2;
    let K1 = K0;
    for (let power = growth; x * (power / 2 - 1) < DECAYED && x < DECAYED; power *= growth) {
      const cosh = (power + 1 / power) / 2;
      const term = Math.exp(-x * cosh);
      K0 += term;
      K1 += term * cosh;
    }
    out[SINGLE] = (step * K0) / (2 * Math.PI);
    out[DOUBLE] = (-k * step * K1 * (dx * points[at + 2] + dy * points[at + 3])) / (2 * Math.PI * rho);
  };
}

/** Gauss panels in the azimuth, which double in width from the angle that the gap to the ring subtends. */
function ringPart(k: number): KernelPart {
  const { nodes, weights } = gaussRule(AZIMUTH_POINTS);
  return (target, points, at, out) => {
    const r = points[at];
    const dr = r - target.x;
    const dz = points[at + 1] - target.y;
    const d2 = dr * dr + dz * dz;
    const b = 2 * r * target.x;
    const offset = dr * points[at + 2] + dz * points[at + 3];
    let single = 0;
    let double = 0;
    let from = 0;
    for (let to = Math.min(Math.PI / 2, Math.sqrt((2 * d2) / b)); from < to; to = Math.min(Math.PI, 2 * to)) {
      for (let i = 0; i < nodes.length; i++) {
        const v = 2 * Math.sin((from + (to - from) * nodes[i]) / 2) ** 2;
        const rho = Math.sqrt(d2 + b * v);
        const term = ((to - from) * weights[i] * Math.exp(-k * rho)) / rho;
        single += term;
        double -= (term * (1 + k * rho) * (offset + target.x * points[at + 2] * v)) / (rho * rho);
      }
      from = to;
    }
    out[SINGLE] = (r * single) / (2 * Math.PI);
    out[DOUBLE] = (r * double) / (2 * Math.PI);
  };
}

/** Only the components SINGLE and DOUBLE have meaning. */
export function screenedKernel(mesh: Pick<Mesh, "geometry" | "length">, k: number): Kernel {
  const laplace = laplaceKernel(mesh);
  if (k === 0) return laplace;
  const value = mesh.geometry === "planar" ? planarPart(k) : ringPart(k);
  return { ...laplace, value, longestPanel: SINGULAR_REACH / k };
}
