/**
 * Follows a drop in time, with tension and conduction taken implicitly.
 *
 * After each step the markers are spread out again, and the volume is restored by a shift along the normal.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import { deformation } from "../../numerics/drop-measures.ts";
import { rosenbrockStep, type StiffSystem } from "../../numerics/rosenbrock.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import { type Drop, type FlowingDrop, solveFlow } from "./drop-state.ts";
import { Motion } from "./motion.ts";
import { displace, meshBody, redistribute } from "./spacing.ts";
import { type Restriction, symmetriser } from "./symmetry.ts";

/** Bounds on the change from one step to the next, and the usual margin on the step that the error suggests. */
const STEP_CHANGE = { least: 0.2, most: 2.5, safety: 0.85 };
/** Each rejection shortens the step by a factor of up to five. */
const MAX_REJECTIONS = 30;

export function remesh({ mesh, charge }: Drop, pieces: number): Drop {
  const spread = redistribute(mesh, pieces);
  return { mesh: spread.mesh, charge: charge && spread.carry(charge) };
}

export function deformationOf({ mesh }: Drop): number {
  return deformation(mesh.curves[0].contour(), mesh.geometry);
}

export class March {
  drop: FlowingDrop;
  time = 0;
  readonly volume: number;
  /** The sum of the relative changes in volume that the steps made. */
  volumeDrift = 0;
  /** D after each step. */
  readonly history: { readonly x: number[]; readonly y: number[] };
  /** The step that the last error suggests. */
  private suggested = Number.POSITIVE_INFINITY;

  /** `pieces` may be changed between steps. */
  constructor(
    private readonly problem: DropProblem,
    public pieces: number,
  ) {
    const mesh = meshBody(problem.geometry, problem.curve, pieces);
    const charge = problem.electricRe > 0 ? new Float64Array(mesh.curves[0].x.length) : undefined;
    this.drop = solveFlow(problem, { mesh, charge }, 0);
    this.volume = mesh.bulk().volume;
    this.history = { x: [0], y: [deformationOf(this.drop)] };
  }

  get steps(): number {
    return this.history.x.length - 1;
  }

  /** Takes one step towards the time `until`: all the way, if its error is within `tolerance`. */
  step(until: number, tolerance: number): void {
    const motion = new Motion(this.problem, this.drop);
    const symmetric = symmetriser(this.problem, this.drop.mesh);
    const system = this.systemOf(motion, symmetric);
    for (let attempt = 0; attempt < MAX_REJECTIONS; attempt++) {
      const parts = Math.max(1, Math.ceil((until - this.time) / this.suggested));
      const dt = (until - this.time) / parts;
      const { next, error } = rosenbrockStep(system, dt);
      const excess = this.sizeOf(error.subarray(0, -1)) / tolerance;
      const change = Number.isNaN(excess) ? 0 : STEP_CHANGE.safety / Math.cbrt(excess);
      this.suggested = dt * Math.max(STEP_CHANGE.least, Math.min(STEP_CHANGE.most, change));
      if (!(excess <= 1)) continue;
      return this.accept(
        motion.dropAt(symmetric(next.subarray(0, -1))),
        parts === 1 ? until : this.time + dt,
      );
    }
    throw new SolveStopped(
      "diverged",
      `No time step, however short, gets past t = ${this.time.toPrecision(4)}.`,
    );
  }

  /** Time is the last unknown, since a force on the surface may depend on it. */
  private systemOf(motion: Motion, symmetric: Restriction): StiffSystem {
    const ratesOf = (drop: FlowingDrop): Float64Array => Float64Array.of(...symmetric(motion.rates(drop)), 1);
    const size = motion.start.length;
    const stiff = motion.stiffJacobian();
    const jacobian = new Float64Array((size + 1) ** 2);
    for (let i = 0; i < size; i++) jacobian.set(stiff.subarray(i * size, (i + 1) * size), i * (size + 1));
    return {
      y: Float64Array.of(...motion.start, this.time),
      rate: ratesOf(this.drop),
      jacobian,
      f: (y) => ratesOf(motion.flowAt(y.subarray(0, size), y[size])),
    };
  }

  /** Displacements count against the radius of curvature where that is below 1, and charges against the largest. */
  private sizeOf(error: Float64Array): number {
    const { mesh, q } = this.drop;
    const bending = mesh.atMarkers(mesh.bending);
    const chargeScale = Math.max(1, maxAbs(q));
    return maxAbs(
      error.map((e, k) => (k < bending.length ? e * Math.max(1, Math.abs(bending[k])) : e / chargeScale)),
    );
  }

  private accept(moved: Drop, time: number): void {
    const { mesh, charge } = remesh(moved, this.pieces);
    const excess = mesh.bulk().volume - this.volume;
    this.volumeDrift += excess / this.volume;
    const shift = mesh.curves[0].x.map(() => -excess / mesh.area);
    this.drop = solveFlow(this.problem, { mesh: displace(mesh, shift), charge }, time);
    this.time = time;
    this.history.x.push(time);
    this.history.y.push(deformationOf(this.drop));
  }
}
