/**
 * The integrals round a ring from which every axisymmetric kernel is made:
 *
 *   Jₚₙ = ∮ vⁿ/ρᵖ dψ,   v = 1 − cos ψ,   ρ² = d² + b v,   b = 2 r r₀,
 *
 * where d is the distance from the target to the ring. With w² = d² + 2b and 1 − m = d²/w²,
 *
 *   J₋₁₀ = 4wE,   J₁₀ = 4K/w,   J₃₀ = 4E/(d²w),   J₅₀ = 4(4(d² + b)E − d²K)/(3d⁴w³),
 *   Jₚ,ₙ₊₁ = (Jₚ₋₂,ₙ − d²Jₚₙ)/b.
 *
 * Powers of v, unlike those of cos ψ, do not cancel as d → 0. They do as m → 0, where the trapezoid rule
 * takes over; on the axis it is exact.
 */
import { ellipticIntegrals, ellipticLogFactors } from "../../numerics/elliptic.ts";
import type { KernelPart } from "./layers.ts";

/** Where each Jₚₙ is kept. */
export const [J10, J11, J30, J31, J32, J50, J51, J52, J53] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
export const RING_INTEGRALS = 9;

/** Below this m the recurrence loses three digits, and the trapezoid rule gains a factor of 38 per point. */
const SMALL_PARAMETER = 0.1;
/** v at the midpoints of six equal steps over half the ring. */
const TRAPEZOID = Float64Array.from({ length: 6 }, (_, k) => 1 - Math.cos((Math.PI * (k + 0.5)) / 6));

const elliptic = new Float64Array(2);

/** Every Jₚₙ is linear in the K and E held in `elliptic`. */
function recur(d2: number, b: number, J: Float64Array): void {
  const w = Math.sqrt(d2 + 2 * b);
  const overB = 1 / b;
  const overW = 1 / w;
  const overD2 = 1 / d2;
  const K = 4 * elliptic[0];
  const E = 4 * elliptic[1];
  J[J10] = K * overW;
  J[J11] = (w * E - d2 * J[J10]) * overB;
  J[J30] = E * overD2 * overW;
  J[J31] = (J[J10] - d2 * J[J30]) * overB;
  J[J32] = (J[J11] - d2 * J[J31]) * overB;
  J[J50] = (4 * (d2 + b) * E - d2 * K) * overD2 * overD2 * overW * overW * overW * (1 / 3);
  J[J51] = (J[J30] - d2 * J[J50]) * overB;
  J[J52] = (J[J31] - d2 * J[J51]) * overB;
  J[J53] = (J[J32] - d2 * J[J52]) * overB;
}

function trapezoid(d2: number, b: number, J: Float64Array): void {
  for (let k = 0; k < RING_INTEGRALS; k++) J[k] = 0;
  for (let k = 0; k < TRAPEZOID.length; k++) {
    const v = TRAPEZOID[k];
    const inverseSquare = 1 / (d2 + b * v);
    const first = ((2 * Math.PI) / TRAPEZOID.length) * Math.sqrt(inverseSquare);
    const third = first * inverseSquare;
    const fifth = third * inverseSquare;
    J[J10] += first;
    J[J11] += first * v;
    J[J30] += third;
    J[J31] += third * v;
    J[J32] += third * v * v;
    J[J50] += fifth;
    J[J51] += fifth * v;
    J[J52] += fifth * v * v;
    J[J53] += fifth * v * v * v;
  }
}

export const ringIntegrals: KernelPart = (target, points, at, J) => {
  const d2 = (points[at] - target.x) ** 2 + (points[at + 1] - target.y) ** 2;
  const b = 2 * points[at] * target.x;
  const m1 = d2 / (d2 + 2 * b);
  if (m1 > 1 - SMALL_PARAMETER) return trapezoid(d2, b, J);
  ellipticIntegrals(m1, elliptic);
  recur(d2, b, J);
};

/** The factor of ln d in each integral. */
export const ringLogFactors: KernelPart = (target, points, at, J) => {
  const d2 = (points[at] - target.x) ** 2 + (points[at + 1] - target.y) ** 2;
  const b = 2 * points[at] * target.x;
  ellipticLogFactors(d2 / (d2 + 2 * b), elliptic);
  elliptic[0] *= -2;
  elliptic[1] *= -2;
  recur(d2, b, J);
};
