/**
 * Incompressible flow of one fluid in a planar box whose walls have given velocities:
 *
 *   ρ(∂u/∂t + u·∇u) = −∇p + ∇·μ(∇u + ∇uᵀ) + f,   ∇·u = 0.
 *
 * It tests a flow solver apart from any interface. n is the number of cells across the first coordinate.
 *
 * Fields, at `endTime`: `u` at the probes; `u_grid` and `p_grid` over the box.
 */
import type { ScalarField, VectorField } from "../fields.ts";
import type { Box, Point, Walls } from "../geometry.ts";

export interface NavierStokesProblem {
  readonly kind: "navier-stokes";
  readonly box: Box;
  /** ρ; at 0 the flow is a Stokes flow, with no memory. */
  readonly density: number;
  /** μ > 0: uniform, or a function of position. */
  readonly viscosity: number | ScalarField;
  readonly force: VectorField;
  /** One set of Dirichlet walls per component. */
  readonly velocityWalls: readonly Walls[];
  readonly initialVelocity: VectorField;
  readonly endTime: number;
  readonly probes: readonly Point[];
}
