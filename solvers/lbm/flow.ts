/**
 * The flow lattice f, in lattice units with unit density:
 *
 *   ∂u/∂t + u·∇u = −∇p + ∇·μ(∇u + ∇uᵀ) + F,   ∇·u = 0.
 *
 * Hermite moments (Ruiz-Gutiérrez et al., Eqs. 20–26): the stress relaxes at 1/(3μ + ½) and all higher moments
 * at rate 1. The force enters as in Guo, Zheng and Shi (2002), with half of it in u. The populations hold the
 * departure from unit density, Σf = 3p, which leaves no density error in a steady flow (He and Luo 1997).
 *
 * `velocity` is the mean over two steps. The lattice conserves a momentum that alternates from node to node and
 * from step to step, which no viscosity damps. An interface carried by it would feed it until it blew up.
 */
import { type Arrival, bounceBack, type Ends, type Side } from "./edges.ts";
import { flowD2Q9 } from "./kernels/d2q9.ts";
import { flowD3Q15 } from "./kernels/d3q15-flow.ts";
import type { Lattice } from "./lattice.ts";
import type { Links } from "./links.ts";

export function relaxationRate(viscosity: number): number {
  return 1 / (3 * viscosity + 0.5);
}

/** One component of the velocity of a wall, at a point on it. */
export type WallVelocity = (component: number, side: Side, at: Arrival["crossing"]) => number;

export class FlowLattice {
  /** What the caller sets: F, and the relaxation rate of the stress. */
  readonly force: Float64Array;
  readonly rate: Float64Array;
  /** What a step leaves. */
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
  /** 1, or 0 to leave out u·∇u. */
  convection = 1;
  private readonly latest: Float64Array;
  private populations: Float64Array;
  private spare: Float64Array;
  private readonly links: Links;
  private readonly atWalls: readonly Arrival[];

  constructor(
    private readonly lattice: Lattice,
    ends: Ends,
  ) {
    this.force = lattice.planes(lattice.dimension);
    this.rate = lattice.planes(1).fill(1);
    this.velocity = lattice.planes(lattice.dimension);
    this.latest = lattice.planes(lattice.dimension);
    this.pressure = lattice.planes(1);
    this.populations = lattice.planes(lattice.stencil.weights.length);
    this.spare = lattice.planes(lattice.stencil.weights.length);
    const { links, atWalls } = bounceBack(lattice, ends);
    this.links = links;
    this.atWalls = atWalls.map((arrival) => ({
      ...arrival,
      sides: arrival.sides.filter(({ axis, end }) => ends[axis][end] === "wall"),
    }));
  }

  /** Sets the populations as a collision leaves them at the present velocity, pressure and force, unstressed. */
  start(): void {
    const { size, nodes, stencil } = this.lattice;
    const { velocity, force, pressure, populations } = this;
    this.latest.set(velocity);
    stencil.velocities.forEach((c, q) => {
      for (const at of nodes) {
        let [cu, cF, uu] = [0, 0, 0];
        for (let axis = 0; axis < c.length; axis++) {
          cu += c[axis] * velocity[axis * size + at];
          cF += c[axis] * force[axis * size + at];
          uu += velocity[axis * size + at] ** 2;
        }
        const quadratic = this.convection * (4.5 * cu * cu - 1.5 * uu);
        populations[q * size + at] = stencil.weights[q] * (3 * pressure[at] + 3 * cu + 1.5 * cF + quadratic);
      }
    });
  }

  /**
   * Moving-wall bounce-back: each wall link gains 6 w c·u. The small net flux of the sampled data is removed,
   * since it would fill the box without end. Returns each link's gain, for a lattice that the flow carries.
   */
  moveWalls(wallVelocity: WallVelocity): number[] {
    const { velocities, weights } = this.lattice.stencil;
    const gains = this.atWalls.map(({ q, sides, crossing }) => {
      const cu = velocities[q].reduce(
        (sum, c, k) => (c === 0 ? sum : sum + c * wallVelocity(k, sides[0], crossing)),
        0,
      );
      return 6 * weights[q] * cu;
    });
    const net = gains.reduce((sum, gain) => sum + gain, 0);
    const total = this.atWalls.reduce((sum, { q }) => sum + weights[q], 0);
    const balanced = gains.map((gain, link) => gain - (net * weights[this.atWalls[link].q]) / total);
    balanced.forEach((gain, link) => this.links.setConstant(link, gain));
    return balanced;
  }

  step(): void {
    const { nx, ny, nz, dimension } = this.lattice;
    const { populations, spare, force, rate, velocity, pressure, convection } = this;
    this.links.apply(populations);
    if (dimension === 2)
      flowD2Q9(populations, spare, force, rate, velocity, this.latest, pressure, convection, nx, ny);
    else flowD3Q15(populations, spare, force, rate, velocity, this.latest, pressure, convection, nx, ny, nz);
    this.populations = spare;
    this.spare = populations;
  }
}
