/**
 * Two immiscible ohmic fluids that carry free charge (López-Herrera, Popinet and Herrada 2011):
 *
 *   ρ Du/Dt = −∇p + ∇·μ(∇u + ∇uᵀ) − γκ δₛ n + ∇·ε(EE − ½E²I) + f,   ∇·u = 0,
 *   ∂ρₑ/∂t + ∇·(ρₑu + KE) = g,   ∇·(ε∇φ) = −ρₑ,   E = −∇φ.
 *
 * n points out of the inner fluid, κ = ∇·n, and the interface moves with the flow. Surface charge is part of ρₑ.
 * Dielectric, leaky and conducting fluids differ in K and ε alone. The resolution n is cells per unit of length.
 *
 * A solver reports, at the end and as far as the problem has them:
 *
 *   at the probes     `phi`, `u`
 *   over the window   `phi_grid`, `E_grid`, `charge_grid`, `u_grid`, `p_grid`, `fraction_grid` (1 inside)
 *   on the interface  `curvature`
 *
 * A closed interface adds the value and the trace `D`, as in drop.ts, of its largest body, and the value `bodies`.
 * The diagnostics `volumeDrift` and `chargeDrift` are the changes that no side or source accounts for, relative to
 * what there was at the start, if there was any.
 */
import type { ScalarField, Sided, VectorField } from "../fields.ts";
import type { Box, PlaneGeometry, Point, Walls } from "../geometry.ts";
import type { ElectricBoundaries } from "./electrostatics.ts";

/** One value in each fluid, or a smooth function of position and time. */
export type Property = Sided<number> | ScalarField;

/** The last three carry no shear. A mirror and the axis lie at 0, on a lower side, and the problem goes on beyond. */
export type FlowSide = "wall" | "periodic" | "slip" | "mirror" | "axis";

export type TwoFluidStage =
  /** Nothing moves but charge. `loaded` asks for the Stokes flow and the pressure that the final forces drive. */
  | { readonly type: "held"; readonly endTime: number; readonly loaded: boolean }
  /** The flow keeps its initial velocity, whatever the forces. */
  | { readonly type: "carried"; readonly endTime: number }
  | { readonly type: "free"; readonly endTime: number }
  /** One drop, until it settles, or the solver stops with "no-steady-state" or "pinch-off". */
  | { readonly type: "steady" };

export interface Electric {
  readonly permittivity: Property;
  /** K ≥ 0. */
  readonly conductivity: Property;
  /** The axis is an even side. */
  readonly boundaries: ElectricBoundaries;
  /** ρₑ at t = 0, and g; none if left out. */
  readonly charge?: Sided<ScalarField>;
  readonly source?: ScalarField;
}

export interface TwoFluidProblem {
  readonly kind: "two-fluid";
  /** A box of three dimensions is "planar". */
  readonly geometry: PlaneGeometry;
  readonly box: Box;
  readonly sides: readonly (readonly [FlowSide, FlowSide])[];
  /** One set per component, read on the walls only; they are at rest if left out. */
  readonly velocityWalls?: readonly Walls[];
  /** Negative in the inner fluid at t = 0. Without it the outer fluid fills the box. */
  readonly levelSet?: ScalarField;
  /** ρ; at 0 the flow is a Stokes flow. */
  readonly density: Property;
  readonly viscosity: Property;
  readonly tension: number;
  /** No field if left out. */
  readonly electric?: Electric;
  /** u at t = 0, and f; none if left out. */
  readonly velocity?: VectorField;
  readonly force?: VectorField;
  /** A further force per area on the interface, given its position from the centroid of the inner fluid. */
  readonly surfaceForce?: VectorField;
  readonly stage: TwoFluidStage;
  /** Beyond this part of the box, which holds the interface at t = 0, the fields are smooth and cells may grow. */
  readonly detail?: Box;
  /** The part to report, which may reach across a mirror; all of it if left out. */
  readonly window?: Box;
  readonly probes: readonly Point[];
}
