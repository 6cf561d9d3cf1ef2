/**
 * One step of y′ = f(y) by the Rosenbrock W-method ROS34PW2 (Rang and Angermann 2005):
 *
 *   (I − γΔt J) kᵢ = Δt f(y + Σ aᵢⱼkⱼ) + Δt J Σ γᵢⱼkⱼ,   y ← y + Σ bᵢkᵢ.
 *
 * It is third order with any matrix J, and L-stable with the true Jacobian, so J need hold the stiff terms
 * only. An embedded second-order formula estimates the error.
 */
import { DenseMatrix } from "./dense/matrix.ts";
import { addScaled } from "./vectors.ts";

const GAMMA = 0.435866521508459;
const A = [[], [0.871733043016918], [0.8445706001536942, -0.11299064236484185], [0, 0, 1]];
const GAMMAS = [
  [],
  [-0.871733043016918],
  [-0.9033805701304408, 0.054180672388095326],
  [0.24212380706095346, -1.2232505839045147, 0.5452602553351021],
];
const B = [0.24212380706095346, -1.2232505839045147, 1.545260255335102, GAMMA];
const EMBEDDED_B = [0.3781090314536937, -0.09604229221242318, 0.5, GAMMA / 2];

/** An equation at the start of a step. */
export interface StiffSystem {
  readonly y: Float64Array;
  /** f(y). */
  readonly rate: Float64Array;
  /** J, by rows. */
  readonly jacobian: Float64Array;
  readonly f: (y: Float64Array) => Float64Array;
}

/** I − dt·J, factored. */
export function implicitMatrix(jacobian: Float64Array, dt: number): DenseMatrix {
  const matrix = new DenseMatrix(Math.sqrt(jacobian.length));
  addScaled(matrix.entries, -dt, jacobian);
  for (let i = 0; i < matrix.size; i++) matrix.entries[i * matrix.size + i] += 1;
  return matrix.factor();
}

function combination(
  base: Float64Array,
  factors: readonly number[],
  k: readonly Float64Array[],
): Float64Array {
  const sum = base.slice();
  factors.forEach((factor, j) => addScaled(sum, factor, k[j]));
  return sum;
}

export function rosenbrockStep(
  { y, rate, jacobian, f }: StiffSystem,
  dt: number,
): { readonly next: Float64Array; readonly error: Float64Array } {
  const matrix = implicitMatrix(jacobian, GAMMA * dt);
  const zero = new Float64Array(y.length);
  const k: Float64Array[] = [];
  for (let stage = 0; stage < B.length; stage++) {
    // With c = Σ γᵢⱼkⱼ/γ the stage reads (I − γΔt J)(kᵢ + c) = Δt f + c, which needs no product with J.
    const c = combination(zero, GAMMAS[stage], k).map((value) => value / GAMMA);
    const side = c.slice();
    addScaled(side, dt, stage === 0 ? rate : f(combination(y, A[stage], k)));
    addScaled(matrix.solve(side), -1, c);
    k.push(side);
  }
  const difference = B.map((b, j) => b - EMBEDDED_B[j]);
  return { next: combination(y, B, k), error: combination(zero, difference, k) };
}
