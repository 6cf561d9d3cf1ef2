/**
 * The Stokes problem of a step,  ρu/δt − ∇·(2ηDu) + ∇p = b,  ∇·u = 0,  by the augmented Lagrangian method
 * (Boyer 2002, Eqs. 3.9-3.10 and 4.11-4.12):
 *
 *   (ρ/δt − ∇·2ηD − r∇∇·) u = b − ∇p,   p ← p − r∇·u.
 *
 * The matrix is that of a sum of squares, so Cholesky's method factors it. Each iteration corrects u by its true
 * residual. That undoes the round-off of a large r, and lets old factors serve while ρ/δt and η drift a little.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { type Analysis, analyse } from "../../numerics/sparse/analysis.ts";
import { factorCholesky } from "../../numerics/sparse/cholesky.ts";
import type { SparseSolve } from "../../numerics/sparse/fronts.ts";
import { SparseBuilder, type SparseMatrix } from "../../numerics/sparse/matrix.ts";
import { BorderedVelocity } from "../../numerics/staggered/bordered-velocity.ts";
import type { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { type FlowState, momentum, type StokesSystem } from "../../numerics/staggered/system.ts";
import { addScaled, maxAbs } from "../../numerics/vectors.ts";
import { spacingOf } from "./model.ts";

type System = Required<StokesSystem>;

/** What an iteration divides the divergence by, unless r is given. More would leave round-off in p. */
const GAIN = 1e4;
/** In speeds per length of the box. Transport conserves φ only this well. */
const DIVERGENCE_TOLERANCE = 1e-11;
/** On the error left in u, in speeds. */
const VELOCITY_TOLERANCE = 1e-9;
/** A fluid at rest has no speed of its own: it takes this share of what its forces would give it in a step. */
const LEAST_SPEED = 1e-3;
/** Old factors contract the error by the drift of the coefficients. Beyond this, new ones are cheaper. */
const LARGEST_DRIFT = 0.05;
const MOST_ITERATIONS = 2000;

interface Factors {
  readonly solve: SparseSolve;
  readonly r: number;
  readonly gain: number;
  /** ρ/δt and η, as they were. */
  readonly inertia: Float64Array;
  readonly viscosity: Float64Array;
}

function largestChange(now: Float64Array, factor: number, then: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < now.length; k++) {
    const change = Math.abs((factor * now[k]) / then[k] - 1);
    if (change > largest) largest = change;
  }
  return largest;
}

export class AugmentedLagrangian {
  iterations = 0;
  private readonly bordered: BorderedVelocity;
  private readonly builder: SparseBuilder;
  private readonly divergence: Float64Array;
  private readonly augmented: Float64Array;
  private readonly excess: Float64Array;
  private readonly length: number;
  private analysis?: Analysis;
  private factors?: Factors;

  constructor(
    private readonly mac: MacGrid,
    private readonly givenR?: number,
  ) {
    this.bordered = new BorderedVelocity(mac);
    this.builder = new SparseBuilder(mac.size);
    this.divergence = new Float64Array(mac.cellBlock.size);
    this.augmented = new Float64Array(mac.cellBlock.size);
    this.excess = new Float64Array(mac.size);
    this.length = Math.max(...mac.box.map(([lower, upper]) => upper - lower));
  }

  /** Improves the state in place. */
  solve(system: System, { velocity, pressure }: FlowState): void {
    const { bordered, divergence, augmented, excess } = this;
    const { alpha, density, viscosity, source, walls } = system;
    const [{ solve, r, gain }, drift] = this.factorsFor(system);
    const leastSpeed = (LEAST_SPEED * maxAbs(source)) / (alpha * maxAbs(density));
    bordered.load(velocity, walls).divergence(divergence);
    for (let k = 0; k < MOST_ITERATIONS; k++) {
      // The grid's stress has a term −η(∇·u)I, which the paper's has not.
      for (let cell = 0; cell < augmented.length; cell++)
        augmented[cell] = pressure[cell] - (r + viscosity.centres[cell]) * divergence[cell];
      momentum(bordered, system, { velocity, pressure: augmented }, walls, excess);
      addScaled(excess, -1, source);
      solve(excess);
      addScaled(velocity, -1, excess);
      bordered.load(velocity, walls).divergence(divergence);
      addScaled(pressure, -r, divergence);
      this.iterations++;

      const speed = Math.max(maxAbs(velocity), leastSpeed);
      if (!Number.isFinite(speed))
        throw new SolveStopped("diverged", "The flow is not finite. Take more steps.");
      const isSolenoidal = maxAbs(divergence) * this.length <= DIVERGENCE_TOLERANCE * speed;
      if (isSolenoidal && maxAbs(excess) * (drift + 1 / gain) <= VELOCITY_TOLERANCE * speed) return;
    }
    throw new SolveStopped(
      "not-converged",
      `The augmented Lagrangian left a divergence after ${MOST_ITERATIONS} iterations at r = ${r.toPrecision(2)}. Raise r, or leave it out.`,
    );
  }

  /** With how far the coefficients have drifted from them. */
  private factorsFor(system: System): [Factors, number] {
    const { alpha, density, viscosity } = system;
    if (this.factors !== undefined) {
      const drift = Math.max(
        largestChange(density, alpha, this.factors.inertia),
        largestChange(viscosity.centres, 1, this.factors.viscosity),
      );
      if (drift <= LARGEST_DRIFT) return [this.factors, drift];
    }
    // The longest wave of pressure converges last, by 1 + r/resistance in each iteration.
    const resistance = alpha * maxAbs(density) * (this.length / Math.PI) ** 2 + 2 * maxAbs(viscosity.centres);
    const r = this.givenR ?? GAIN * resistance;
    const matrix = this.assemble(system, r);
    this.analysis ??= analyse(matrix);
    this.factors = {
      solve: factorCholesky(matrix, this.analysis),
      r,
      gain: r / resistance,
      inertia: density.map((rho) => alpha * rho),
      viscosity: viscosity.centres.slice(),
    };
    return [this.factors, 0];
  }

  /** The matrix of  Σ ρu²/δt + 2η(uₓ² + v_y²) + η(u_y + vₓ)² + r(uₓ + v_y)². */
  private assemble({ alpha, density, viscosity }: System, r: number): SparseMatrix {
    const { mac, builder } = this;
    const [perX, perY] = spacingOf(mac).map((h) => 1 / h);
    const up = mac.padding.strides[1];
    // Unknowns numbered from 1 and given ghosts like a velocity: each point then holds ± its unknown, or 0.
    const [u, v] = this.bordered.load(density.map((_, face) => face + 1)).parts;
    const labels = new Int32Array(4);
    const addSquare = (weight: number, factors: readonly number[], from: number, to: number): void => {
      for (let i = from; i < to; i++) {
        for (let j = from; j < to; j++) {
          const sign = Math.sign(labels[i]) * Math.sign(labels[j]);
          if (sign !== 0)
            builder.add(
              Math.abs(labels[i]) - 1,
              Math.abs(labels[j]) - 1,
              sign * weight * factors[i] * factors[j],
            );
        }
      }
    };
    const label = (uAbove: number, uBelow: number, vAbove: number, vBelow: number): void => {
      labels[0] = u[uAbove];
      labels[1] = u[uBelow];
      labels[2] = v[vAbove];
      labels[3] = v[vBelow];
    };

    density.forEach((rho, face) => builder.add(face, face, alpha * rho));
    const stretch = [perX, -perX, perY, -perY];
    mac.cellBlock.padded.forEach((p, cell) => {
      label(p + 1, p, p + up, p);
      addSquare(2 * viscosity.centres[cell], stretch, 0, 2);
      addSquare(2 * viscosity.centres[cell], stretch, 2, 4);
      addSquare(r, stretch, 0, 4);
    });
    const shear = [perY, -perY, perX, -perX];
    const [corners] = mac.edgeBlocks;
    const share = (axis: number, corner: number): number =>
      corners.along(axis, corner) % mac.axes[axis].cells === 0 ? 0.5 : 1;
    corners.padded.forEach((p, corner) => {
      label(p, p - up, p, p - 1);
      addSquare(share(0, corner) * share(1, corner) * viscosity.corners[corner], shear, 0, 4);
    });
    return builder.build();
  }
}
