/** Upwind slopes for Hamilton–Jacobi equations: fifth-order WENO (Jiang and Peng 2000), and Godunov's |∇φ|. */
import type { Lattice } from "./lattice.ts";

/** Times the largest squared slope, so that the weights do not depend on the scale of φ. */
const SMOOTHNESS_FLOOR = 1e-6;
/** Keeps the weights finite where φ is flat; its fourth power is still a normal number. */
const FLAT = 1e-60;

/** ∂φ/∂x along an axis at the located point, leaning on the lower neighbours if `wind` is 1 and the upper if −1. */
export function wenoSlope(
  lattice: Lattice,
  phi: Float64Array,
  at: number,
  axis: number,
  wind: number,
): number {
  const { steps } = lattice;
  const row = lattice.rows[axis];
  const back2 = phi[at + steps[row - 2 * wind]];
  const back1 = phi[at + steps[row - wind]];
  const ahead = phi[at + steps[row + wind]];
  const v1 = back2 - phi[at + steps[row - 3 * wind]];
  const v2 = back1 - back2;
  const v3 = phi[at] - back1;
  const v4 = ahead - phi[at];
  const v5 = phi[at + steps[row + 2 * wind]] - ahead;

  const floor = SMOOTHNESS_FLOOR * (v2 * v2 + v3 * v3 + v4 * v4) + FLAT;
  const rough1 = floor + roughness(v1 - 2 * v2 + v3, v1 - 4 * v2 + 3 * v3);
  const rough2 = floor + roughness(v2 - 2 * v3 + v4, v2 - v4);
  const rough3 = floor + roughness(v3 - 2 * v4 + v5, 3 * v3 - 4 * v4 + v5);
  // The weights 1/rough₁², 6/rough₂² and 3/rough₃², over their common denominator.
  const w1 = rough2 * rough3 * (rough2 * rough3);
  const w2 = 6 * rough1 * rough3 * (rough1 * rough3);
  const w3 = 3 * rough1 * rough2 * (rough1 * rough2);
  const sum = w1 * (2 * v1 - 7 * v2 + 11 * v3) + w2 * (5 * v3 - v2 + 2 * v4) + w3 * (2 * v3 + 5 * v4 - v5);
  return (wind * sum) / (6 * (w1 + w2 + w3) * lattice.spacings[axis]);
}

function roughness(bend: number, slope: number): number {
  return (13 / 12) * bend * bend + 0.25 * slope * slope;
}

/** |∇φ| at the located point, for a front that moves outward if `direction` is 1 and inward if −1. */
export function godunovSlope(lattice: Lattice, phi: Float64Array, at: number, direction: number): number {
  let squared = 0;
  for (let axis = 0; axis < lattice.dimension; axis++) {
    const behind = direction * wenoSlope(lattice, phi, at, axis, 1);
    const ahead = -direction * wenoSlope(lattice, phi, at, axis, -1);
    const upwind = Math.max(behind, ahead, 0);
    squared += upwind * upwind;
  }
  return Math.sqrt(squared);
}
