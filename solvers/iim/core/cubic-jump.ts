/**
 * The next term of J, d³[φ_nnn]/6, for a continuous harmonic field in axisymmetry. With g = [φ_n], and κ the sum
 * of the principal curvatures κ₁ and κ₂, the normal derivative of Laplace's equation gives
 *
 *   [φ_nnn] = (κ² + κ₁² + κ₂²) g − ∇ₛ²g.
 *
 * The method is second order without it, but its error is then several times larger, and rough: it follows
 * the steps that the interface cuts in the grid. The flow differentiates that error along the surface.
 */
import { LeastSquares } from "../../numerics/least-squares.ts";
import type { CutGrid } from "./cut-grid.ts";
import type { Stencil } from "./fits.ts";
import type { Projection } from "./interface.ts";

/** In cells: ∇ₛ²g comes from a weighted parabola through the values of g this near. */
const REACH = 4;
/** About 25 projections lie within the reach. */
const MOST_POINTS = 128;
/** In cells. Nearer to the axis, a quotient by r has lost half its digits and takes its limit. */
const ON_AXIS = 1e-8;

/** Gives ∇ₛ² at a projection as a stencil over all of them. */
function surfaceLaplacians(
  feet: readonly Projection[],
  h: number,
): (foot: Projection) => Record<keyof Stencil, number[]> {
  const fit = new LeastSquares(MOST_POINTS, 3);
  const [fades, weights] = [new Float64Array(MOST_POINTS), new Float64Array(MOST_POINTS)];
  const reach = REACH * h;
  return ({ x: r, y: z, nx, ny }) => {
    const indices: number[] = [];
    for (let m = 0; m < feet.length; m++) {
      const other = feet[m];
      const dz = other.y - z;
      if (Math.abs(dz) >= reach) continue;
      for (let mirror = -1; mirror <= 1 && indices.length < MOST_POINTS; mirror += 2) {
        const dr = mirror * other.x - r;
        const fade = 1 - (dr * dr + dz * dz) / (reach * reach);
        // A surface that faces the other way is the far side of a neck.
        if (fade <= 0 || mirror * other.nx * nx + other.ny * ny <= 0) continue;
        const along = (dr * ny - dz * nx) / h;
        const row = indices.push(m) - 1;
        fades[row] = fade;
        fit.matrix[row] = fade;
        fit.matrix[row + MOST_POINTS] = fade * along;
        fit.matrix[row + 2 * MOST_POINTS] = (fade * along * along) / 2;
      }
    }
    if (fit.factor(indices.length, 3) < 3) return { indices: [], weights: [] };
    // ∇ₛ²g = g″ + (τ_r/r) g′, with τ = (n_z, −n_r).
    fit.weightsOf(3, Math.abs(r) < ON_AXIS * h ? [0, 0, 2] : [0, (ny * h) / r, 1], weights);
    return { indices, weights: indices.map((_, row) => (fades[row] * weights[row]) / (h * h)) };
  };
}

/** For each irregular point, the term as a stencil over the values of g. */
export function cubicJumpTerms({ grid, irregular }: CutGrid): Stencil[] {
  const { h } = grid.axes[0];
  const feet = irregular.map(({ foot }) => foot);
  const laplacianAt = surfaceLaplacians(feet, h);
  return feet.map((foot, m) => {
    const { x: r, nx, curvature, distance } = foot;
    const hoop = Math.abs(r) < ON_AXIS * h ? curvature / 2 : nx / r;
    const bend = curvature ** 2 + (curvature - hoop) ** 2 + hoop ** 2;
    const scale = distance ** 3 / 6;
    const { indices, weights } = laplacianAt(foot);
    return { indices: [m, ...indices], weights: [scale * bend, ...weights.map((weight) => -scale * weight)] };
  });
}
