/**
 * The free-space potential and flow of sources on a surface of revolution (Nganguia et al. 2015, Eqs. 3.4–3.5):
 *
 *   φ = −∮ [φ_n]/(4πρ) dS,   p = ∮ f·x/(4πρ³) dS,   u = ∮ (f/ρ + (f·x) x/ρ³)/(8π) dS,
 *
 * with x = target − source and ρ = |x|. Round the ring of radius r at the distance d from a target at r₀,
 * ρ² = d² + bv with v = 1 − cos ψ and b = 2rr₀. The means Mₚₙ of vⁿ/ρᵖ are complete elliptic integrals of
 * the parameter 1 − d²/ℓ², where ℓ² = d² + 2b:
 *
 *   M₋₁₀ = 2ℓE/π,   M₁₀ = 2K/(πℓ),   M₃₀ = 2E/(πd²ℓ),   Mₚ,ₙ₊₁ = (Mₚ₋₂,ₙ − d²Mₚₙ)/b.
 */
import { ellipticIntegrals } from "../../numerics/elliptic.ts";
import type { Meridian } from "./meridian.ts";
import type { SurfaceForce } from "./surface-force.ts";

/** Values at a list of points. φ is the drop's own part, without the applied field. */
export type OuterValues = Readonly<Record<"phi" | "p" | "u" | "w", Float64Array>>;

const elliptic = new Float64Array(2);

/** `targets` holds r and z of each point. They must lie outside the drop and off the axis. */
export function ringIntegrals(
  meridian: Meridian,
  force: SurfaceForce,
  slopeJumps: readonly number[],
  targets: Float64Array,
): OuterValues {
  const { markers, areas, curve } = meridian;
  // A uniform normal force is felt nowhere outside. At small Ca its quadrature error would swamp the flow.
  const push = meridian.integral((_, j) => force.normal[j]) / meridian.area;
  const perRing = (density: (j: number) => number): Float64Array =>
    areas.map((area, j) => (area * density(j)) / (4 * Math.PI));
  const charge = perRing((j) => slopeJumps[j]);
  const fr = perRing((j) => (force.normal[j] - push) * markers[j].nx + force.tangential[j] * markers[j].tx);
  const fz = perRing((j) => (force.normal[j] - push) * markers[j].ny + force.tangential[j] * markers[j].ty);

  const [phi, p, u, w] = [0, 1, 2, 3].map(() => new Float64Array(targets.length / 2));
  for (let k = 0; k < phi.length; k++) {
    const r0 = targets[2 * k];
    // The poles have no area.
    for (let j = 1; j < markers.length - 1; j++) {
      const r = curve.x[j];
      const dr = r0 - r;
      const dz = targets[2 * k + 1] - curve.y[j];
      const d2 = dr * dr + dz * dz;
      const b = 2 * r * r0;
      const l = Math.sqrt(d2 + 2 * b);
      ellipticIntegrals(d2 / (l * l), elliptic);
      const M10 = ((2 / Math.PI) * elliptic[0]) / l;
      const M30 = ((2 / Math.PI) * elliptic[1]) / (d2 * l);
      const M11 = (d2 * (l * l * M30 - M10)) / b;
      const M31 = (M10 - d2 * M30) / b;
      const M32 = (M11 - d2 * M31) / b;
      // f·x = along + turning·v, and the radial part of x is dr + rv.
      const along = fr[j] * dr + fz[j] * dz;
      const turning = -fr[j] * r0;
      const pressure = along * M30 + turning * M31;
      phi[k] -= charge[j] * M10;
      p[k] += pressure;
      u[k] += (fr[j] * (M10 - M11) + dr * pressure + r * (along * M31 + turning * M32)) / 2;
      w[k] += (fz[j] * M10 + dz * pressure) / 2;
    }
  }
  return { phi, p, u, w };
}
