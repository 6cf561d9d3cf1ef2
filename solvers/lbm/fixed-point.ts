/**
 * The fixed point x = Sx + b of a linear lattice's sweeps, by BiCGStab on (I − S)x = b (van der Vorst 1992).
 * It takes hundreds of steps on long vectors, where GMRES would spend its time keeping a basis orthogonal.
 */
import { dot } from "../numerics/vectors.ts";

/** to = S·from + drive·b. */
type AffineMap = (from: Float64Array, to: Float64Array, drive: number) => void;

/** target = from − target; returns target·against. */
function subtractFrom(target: Float64Array, from: Float64Array, against: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < target.length; i++) {
    target[i] = from[i] - target[i];
    sum += target[i] * against[i];
  }
  return sum;
}

/** x += length·direction and r −= length·image; returns r·r. The direction may be r itself. */
function advance(
  x: Float64Array,
  r: Float64Array,
  length: number,
  direction: Float64Array,
  image: Float64Array,
): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    x[i] += length * direction[i];
    r[i] -= length * image[i];
    sum += r[i] * r[i];
  }
  return sum;
}

/** Vectors that a FixedPoint holds. */
export const FIXED_POINT_VECTORS = 6;

export class FixedPoint {
  /** The first guess, and then the answer. */
  readonly x: Float64Array;
  private readonly vectors: readonly Float64Array[];

  constructor(
    createVector: () => Float64Array,
    private readonly map: AffineMap,
  ) {
    [this.x, ...this.vectors] = Array.from({ length: FIXED_POINT_VECTORS }, createVector);
  }

  /** Ends once |Sx + b − x| is at most `relative`·|x|, or `reduction` of its first value. */
  solve(relative: number, reduction: number, limit: number): "converged" | "not-converged" | "diverged" {
    const { x } = this;
    const [r] = this.vectors;
    let first: number | undefined;
    for (let steps = 0; steps < limit; ) {
      this.map(x, r, 1);
      for (let i = 0; i < x.length; i++) r[i] -= x[i];
      const residual = dot(r, r);
      if (!Number.isFinite(residual)) return "diverged";
      first ??= residual;
      const target = Math.max(relative ** 2 * dot(x, x), reduction ** 2 * first);
      if (residual <= target) return "converged";
      steps += this.iterate(target / 2, limit - steps);
    }
    return "not-converged";
  }

  /** Iterates from the true residual until the recurred one meets the target or the recurrence breaks down. */
  private iterate(target: number, limit: number): number {
    const { x } = this;
    const [r, shadow, p, v, t] = this.vectors;
    shadow.set(r);
    p.set(r);
    let rho = dot(r, r);
    for (let step = 1; step < limit; step++) {
      this.map(p, v, 0);
      const alpha = rho / subtractFrom(v, p, shadow);
      if (!Number.isFinite(alpha) || advance(x, r, alpha, p, v) <= target) return step;
      this.map(r, t, 0);
      const omega = subtractFrom(t, r, r) / dot(t, t);
      if (!Number.isFinite(omega) || advance(x, r, omega, r, t) <= target) return step;
      const next = dot(shadow, r);
      const beta = (next / rho) * (alpha / omega);
      if (!Number.isFinite(beta) || beta === 0) return step;
      for (let i = 0; i < p.length; i++) p[i] = r[i] + beta * (p[i] - omega * v[i]);
      rho = next;
    }
    return limit;
  }
}
