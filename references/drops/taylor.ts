/**
 * Small-deformation theory of a leaky-dielectric drop: Taylor (1966) and Ajayi (1978) for the sphere,
 * Feng (2002) for the cylinder. Units and signs are those of problems/kinds/drop.ts.
 *
 * With θ measured from the field, the traction on the round drop and the velocity of its surface are
 *
 *   f·n = f0 + fn Y,   f·e_θ = ft T,   u_r = U Y,   u_θ = V T,
 *
 * where Y = (3cos²θ − 1)/2 and T = sinθ cosθ on the sphere, Y = cos 2θ and T = sin 2θ on the cylinder.
 */
import type { PlaneGeometry } from "../../problems/geometry.ts";

export interface Drop {
  readonly geometry: PlaneGeometry;
  readonly R: number;
  readonly Q: number;
  readonly lambda: number;
  readonly Ca: number;
}

export interface SurfaceVelocity {
  readonly U: number;
  readonly V: number;
}

export interface TaylorTheory {
  /** The uniform part of the normal traction. */
  readonly f0: number;
  /** Exact for a round drop under the whole traction. */
  readonly released: SurfaceVelocity;
  /** The leading order in Ca once the shape has settled. */
  readonly steady: SurfaceVelocity;
  /** D = k1 Ca + k2 Ca² + O(Ca³). */
  readonly k1: number;
  readonly k2: number;
  /** Starting round, D = k1 Ca (1 − e^(−t/τ)) to first order. */
  readonly tau: number;
}

export function dimensionOf(geometry: PlaneGeometry): 2 | 3 {
  return geometry === "planar" ? 2 : 3;
}

/** The angular factors Y and T, from cosθ and sinθ. */
export function angularFactors(geometry: PlaneGeometry, cos: number, sin: number): readonly [number, number] {
  return geometry === "planar" ? [cos * cos - sin * sin, 2 * sin * cos] : [1.5 * cos * cos - 0.5, sin * cos];
}

function cylinderTheory({ R, Q, lambda, Ca }: Drop): TaylorTheory {
  const K = 2 / (R + 1);
  const beta = (R - 1) / (R + 1);
  const fn = (K * K * (R * R + 1 - 2 * Q)) / 4;
  const ft = (K * K * (Q - R)) / 2;
  const k1 = (R * R + R + 1 - 3 * Q) / (3 * (R + 1) ** 2);
  return {
    f0: (K * K * (R * R - 1)) / 4,
    released: { U: (2 * fn - ft) / (6 * (1 + lambda)), V: (2 * ft - fn) / (6 * (1 + lambda)) },
    steady: { U: 0, V: (Q - R) / (2 * (1 + lambda) * (R + 1) ** 2) },
    k1,
    // Found by fitting the nonlinear solution, against which it is tested; it has no published proof.
    k2: 2 * beta * k1 * k1,
    tau: Ca * (1 + lambda),
  };
}

/** How much the circulation adds to the deformation of a sphere, per unit of R − Q. */
function circulationWeight(lambda: number): number {
  return (3 * (2 + 3 * lambda)) / (5 * (1 + lambda));
}

function sphereTheory({ R, Q, lambda, Ca }: Drop): TaylorTheory {
  const K = 3 / (R + 2);
  const beta = (R - 1) / (R + 2);
  const S = R * R + 1 - 2 * Q;
  const fn = (K * K * S) / 3;
  const ft = K * K * (Q - R);
  const G = (2 * lambda + 3) * (19 * lambda + 16);
  const F = S + (R - Q) * circulationWeight(lambda);
  const k1 = (9 * F) / (16 * (R + 2) ** 2);
  const m = (1 - lambda) / (1 + lambda);
  const b = 23 / 20 - (139 * m) / 210 - (27 * m * m) / 700;
  return {
    f0: (K * K * (R * R + Q - 2)) / 6,
    released: {
      U: (10 * (1 + lambda) * fn - 2 * (2 + 3 * lambda) * ft) / G,
      V: ((12 + 13 * lambda) * ft - 3 * (2 + 3 * lambda) * fn) / G,
    },
    steady: { U: 0, V: (9 * (Q - R)) / (5 * (1 + lambda) * (R + 2) ** 2) },
    k1,
    k2: (k1 * (((9 * beta) / 5 - 1 / 16) * F + (R - Q) * b)) / (R + 2) ** 2,
    tau: (Ca * G) / (40 * (1 + lambda)),
  };
}

export function taylorTheory(drop: Drop): TaylorTheory {
  return drop.geometry === "planar" ? cylinderTheory(drop) : sphereTheory(drop);
}

/** The Q at which the drop stays round, at any Ca. */
export function neutralPermittivity(geometry: PlaneGeometry, R: number, lambda: number): number {
  if (geometry === "planar") return (R * R + R + 1) / 3;
  const weight = circulationWeight(lambda);
  return (R * R + 1 + weight * R) / (2 + weight);
}

/** U and V go from their released to their steady values as the drop settles, to first order in Ca. */
export function relaxingVelocity({ released, steady, tau }: TaylorTheory, t: number): SurfaceVelocity {
  const left = Math.exp(-t / tau);
  return { U: released.U * left, V: steady.V + (released.V - steady.V) * left };
}
