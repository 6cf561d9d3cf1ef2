/**
 * The scalar solves inside a projection, each by the fastest means that its grid and coefficients allow.
 *
 *   uniform coefficients, uniform grid       trigonometric transforms
 *   uniform coefficients, stretched plane    a Cholesky factor, kept from step to step
 *   anything else                            multigrid
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { createPoissonSolver, type PoissonSolve } from "../fast-poisson.ts";
import { createAxis, type EndType } from "../grid.ts";
import { factorNetwork } from "../multigrid/direct.ts";
import { norm } from "../vectors.ts";
import type { Block } from "./block.ts";
import { Diffusion, type SideLinks } from "./diffusion.ts";
import type { MacGrid } from "./mac-grid.ts";

/** Of the pressure's multigrid, relative. What it leaves of the divergence, the next projection removes. */
const PRESSURE_TOLERANCE = 1e-9;
const MAX_PRESSURE_ITERATIONS = 200;

/** Inverts  ∇·(β∇x) − c x  on one block, in place. */
export class Inverse {
  private diffusion?: Diffusion;
  private readonly isPressure: boolean;

  constructor(
    private readonly mac: MacGrid,
    private readonly block: Block,
  ) {
    this.isPressure = block === mac.cellBlock;
  }

  /** β = 1 and c = shift. */
  uniform(shift: number): PoissonSolve {
    const { mac } = this;
    if (mac.axes.every(({ isUniform }) => isUniform)) return this.byTransforms(shift);
    const ones = mac.createPadded().fill(1);
    const beta = mac.axes.map(() => ones);
    if (mac.axes.length === 3) return this.varying(this.isPressure, beta, shift);
    const { multigrid, volumes } = this.assemble(beta, shift);
    const solve = factorNetwork(multigrid.network);
    return (f) => {
      for (let at = 0; at < f.length; at++) f[at] *= -volumes[at];
      solve(f);
    };
  }

  /** The arguments are those of `Diffusion.update`. Unless `isExact`, the inverse is one cycle. */
  varying(
    isExact: boolean,
    beta: readonly Float64Array[],
    mass: number,
    weights?: Float64Array,
  ): PoissonSolve {
    const { multigrid, volumes } = this.assemble(beta, mass, weights);
    const b = new Float64Array(volumes.length);
    return (f) => {
      for (let at = 0; at < f.length; at++) b[at] = -volumes[at] * f[at];
      if (!isExact) return multigrid.approximate(b, f);
      const { converged, residual } = multigrid.solve(b, f.fill(0), {
        tolerance: PRESSURE_TOLERANCE * norm(b),
        maxIterations: MAX_PRESSURE_ITERATIONS,
      });
      if (converged) return;
      const status = Number.isFinite(residual) ? "not-converged" : "diverged";
      throw new SolveStopped(status, "The equation for the pressure was not solved.");
    };
  }

  private isFixed({ axis, end }: Pick<SideLinks, "axis" | "end">): boolean {
    if (this.isPressure) return false;
    return this.block.extents[axis].isStaggered || this.mac.axes[axis].sides[end] === "wall";
  }

  private assemble(beta: readonly Float64Array[], mass: number, weights?: Float64Array): Diffusion {
    this.diffusion ??= new Diffusion(this.mac, this.block);
    this.diffusion.update(beta, (side) => this.isFixed(side), mass, weights);
    return this.diffusion;
  }

  private byTransforms(shift: number): PoissonSolve {
    const { mac, block } = this;
    const axes = mac.axes.map(({ cells, widths, isPeriodic }, axis) => {
      if (isPeriodic) return { cells, h: widths[0], ends: "periodic" as const };
      const typeOf = (end: number): EndType => (this.isFixed({ axis, end }) ? "dirichlet" : "neumann");
      const centring = block.extents[axis].isStaggered ? "node" : "cell";
      return createAxis(mac.box[axis], cells, centring, [typeOf(0), typeOf(1)]);
    });
    const curved = block.extents[0].isStaggered ? "radial-component" : "axisymmetric";
    return createPoissonSolver({ axes, laplacian: mac.isAxisymmetric ? curved : "planar" }, shift);
  }
}
