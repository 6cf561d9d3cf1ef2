/**
 * The steady state next to a given drop, and its stability.
 *
 * A drop is as steady at another volume or in another place, so those parts of δ′ are replaced by terms that
 * restore the volume and the centroid within one capillary time τ. What is left, F(y) = 0, is solved by
 * Anderson's acceleration of implicit Euler steps.
 */
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import { anderson } from "../../numerics/anderson.ts";
import { capillaryTime } from "../../numerics/drop-measures.ts";
import { implicitMatrix } from "../../numerics/rosenbrock.ts";
import { addScaled, dot, maxAbs, norm, setScaled } from "../../numerics/vectors.ts";
import { type FlowingDrop, inOwnFrame } from "./drop-state.ts";
import { Motion } from "./motion.ts";
import { type Restriction, symmetriser } from "./symmetry.ts";

/** On the last displacement. Quadrature errors are about as large. */
const TOLERANCE = 1e-10;
const MAX_ITERATIONS = 60;
/** In τ. Long enough to make tension's part of the step Newton's, and short enough to bound the volume's. */
const EULER_STEP = 3;
/** Balances the truncation of a one-sided difference against the noise of the quadrature. */
const DIFFERENCE_STEP = 1e-6;
/** Steps of τ for the linearised motion. A rate of 0.001/τ stands out in as many. */
const POWER_STEPS = 3000;

/** All, or those that keep the mirror symmetry of the drop. */
export type Disturbances = "general" | "mirrored";

export class Equilibrium {
  private readonly motion: Motion;
  private readonly tau: number;
  private readonly symmetric: Restriction;
  private readonly y: Float64Array;
  /** Orthonormal under `weights`: a swelling, and a shift along each free direction. */
  private readonly neutral: Float64Array[] = [];
  private readonly weights: Float64Array;
  private readonly centroid: readonly number[];
  /** The state last tried, which is the steady one after `settle` succeeds. */
  drop: FlowingDrop;
  iterations = 0;

  constructor(
    problem: DropProblem,
    start: FlowingDrop,
    private readonly volume: number,
    private readonly time: number,
  ) {
    const { mesh } = start;
    this.drop = start;
    this.motion = new Motion(problem, start);
    this.y = this.motion.start.slice();
    this.tau = capillaryTime(problem);
    this.symmetric = symmetriser(problem, mesh);
    this.centroid = mesh.bulk().centroid;
    this.weights = mesh.atMarkers(mesh.weights);
    for (const nodal of [mesh.map(() => 1), mesh.ny, ...(mesh.geometry === "planar" ? [mesh.nx] : [])]) {
      const mode = this.withoutNeutralPart(mesh.atMarkers(nodal));
      setScaled(mode, 1 / Math.sqrt(this.product(mode, mode)), mode);
      this.neutral.push(mode);
    }
  }

  /** Whether there is a steady state in which no marker has moved further than `reach`. */
  settle(reach: number): boolean {
    const { motion, y, symmetric } = this;
    const dt = EULER_STEP * this.tau;
    const matrix = implicitMatrix(motion.stiffJacobian(), dt);
    // Charges count against the largest, so that one reach and one tolerance serve for all unknowns.
    const chargeScale = 4 * Math.max(1, maxAbs(this.drop.q));
    const scales = y.map((_, k) => (k < motion.markers ? 1 : chargeScale));
    const update = (scaled: Float64Array): Float64Array => {
      y.set(scaled.map((value, k) => value * scales[k]));
      this.drop = motion.flowAt(y, this.time);
      return symmetric(matrix.solve(this.residual(this.drop))).map((rate, k) => (dt * rate) / scales[k]);
    };
    const scaled = y.map((value, k) => value / scales[k]);
    const result = anderson(update, scaled, { tolerance: TOLERANCE, maxIterations: MAX_ITERATIONS, reach });
    this.iterations = result.iterations;
    return result.converged;
  }

  /**
   * Whether small disturbances of the settled drop die away.
   * The trapezoid rule takes the left half-plane to the unit disc, so its steps grow just if the motion does.
   */
  withstands(disturbances: Disturbances): boolean {
    const restrict: Restriction = disturbances === "mirrored" ? this.symmetric : (v) => v;
    const matrix = implicitMatrix(this.jacobian(restrict), this.tau / 2);
    let v: Float64Array = this.y.map((_, k) => Math.sin(1 + k * k));
    let lateGrowth = 0;
    for (let step = 0; step < POWER_STEPS; step++) {
      const half = matrix.solve(v.slice());
      v = restrict(v.map((value, k) => 2 * half[k] - value));
      const growth = norm(v);
      setScaled(v, 1 / growth, v);
      if (2 * step >= POWER_STEPS) lateGrowth += Math.log(growth);
    }
    // Very stiff modes neither grow nor decay under this rule, so growth means at least a doubling.
    return lateGrowth < Math.LN2;
  }

  private jacobian(restrict: Restriction): Float64Array {
    const { y, motion } = this;
    const size = y.length;
    const jacobian = new Float64Array(size * size);
    const here = restrict(this.residual(this.drop));
    y.forEach((_, j) => {
      const moved = y.slice();
      addScaled(moved, DIFFERENCE_STEP, restrict(new Float64Array(size).with(j, 1)));
      restrict(this.residual(motion.flowAt(moved, this.time))).forEach((rate, i) => {
        jacobian[i * size + j] = (rate - here[i]) / DIFFERENCE_STEP;
      });
    });
    return jacobian;
  }

  private residual(drop: FlowingDrop): Float64Array {
    const { nx, ny, area } = this.motion.base.mesh;
    const { volume, centroid } = drop.mesh.bulk();
    const [dx, dy] = centroid.map((value, k) => value - this.centroid[k]);
    const rates = this.motion.rates(inOwnFrame(drop));
    const shapeRates = this.withoutNeutralPart(rates.subarray(0, this.motion.markers));
    shapeRates.forEach((rate, j) => {
      shapeRates[j] = rate - ((volume - this.volume) / area + dx * nx[2 * j] + dy * ny[2 * j]) / this.tau;
    });
    return rates;
  }

  private product(a: Float64Array, b: Float64Array): number {
    return dot(
      this.weights,
      a.map((value, j) => value * b[j]),
    );
  }

  /** In place. */
  private withoutNeutralPart(values: Float64Array): Float64Array {
    for (const mode of this.neutral) addScaled(values, -this.product(mode, values), mode);
    return values;
  }
}
