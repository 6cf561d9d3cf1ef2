/**
 * A front as the zero set of φ, negative inside, in two or three dimensions (Osher and Sethian 1988):
 *
 *   carried by a flow      φ_t + u·∇φ = 0,
 *   along its own normal   φ_t + V|∇φ| = 0,
 *   back to a distance     φ_τ + sign(φ)(|∇φ| − 1) = 0   (Sussman, Smereka and Osher 1994).
 *
 * All three take WENO5 slopes and TVD Runge–Kutta 3 steps (Shu and Osher 1988), in a narrow tube. Fronts merge and
 * split by themselves. A field here is an array over the whole grid, of which only the tube's points are used.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import { Jet } from "./jet.ts";
import { Lattice, type LatticeAxis } from "./lattice.ts";
import { Tube, type TubeWidths } from "./tube.ts";
import { godunovSlope, wenoSlope } from "./weno.ts";

/** Each stage takes an Euler step from the time `at`, in steps, and keeps this share of the step's first φ. */
const STAGES = [
  { at: 0, keep: 0 },
  { at: 1, keep: 3 / 4 },
  { at: 1 / 2, keep: 1 / 3 },
];
/** In cells. The scheme is stable up to 1.4/√3. */
const PSEUDO_STEP = 0.6;
/** In cells. Upwinding blurs the signal from the front, so a point is relaxed for this long after it arrives. */
const PSEUDO_OVERRUN = 8;
/**
 * Upwinding leaks the cut-off's distortion towards the front. With the 3 and 6 cells of Peng et al. (1999) a circle
 * that is carried along has its curvature 5% wrong on any grid; with these, 0.1%.
 */
const WIDTHS: TubeWidths = { inner: 6, outer: 9 };
/** In cells: |∇φ| is watched this near to the front. */
const WATCHED = 1.5;
/** In cells. The tube stays where it is, so a front that moves further meets the levels that the cut-off held back. */
const LONGEST_TRAVEL = 1;

/** With a FrontGeometry, an extension and a velocity. */
export const LEVEL_SET_BYTES_PER_CELL = 120;

/** Gives the speed at a share of the step. φ is that of the stage when it is called. */
export type StageSpeed<T> = (share: number) => T;

export class LevelSet {
  readonly lattice: Lattice;
  readonly phi: Float64Array;
  readonly tube: Tube;
  /** Rises whenever φ changes, for whatever keeps results that depend on it. */
  version = 0;
  reinitialisations = 0;

  private readonly jet: Jet;
  /** By place in the tube: −φ_t, and φ at the start of the step. */
  private readonly fall: Float64Array;
  private readonly start: Float64Array;
  /** φ after the last reinitialisation. */
  private readonly settled: Float64Array;
  private readonly isPinned: Uint8Array;

  /** φ starts as the samples of `initial`. Unless that is a distance, call `reinitialise` before moving it. */
  constructor(
    { axes }: { readonly axes: readonly LatticeAxis[] },
    initial: ScalarField,
    widths: TubeWidths = WIDTHS,
  ) {
    const lattice = new Lattice(axes);
    this.lattice = lattice;
    this.phi = new Float64Array(lattice.size);
    for (let at = 0; at < lattice.size; at++) {
      lattice.locate(at);
      this.phi[at] = initial(lattice.coordinate(0), lattice.coordinate(1), lattice.coordinate(2), 0);
    }
    this.tube = new Tube(lattice, widths);
    this.tube.find(this.phi);
    this.jet = new Jet(lattice, this.phi);
    this.fall = new Float64Array(lattice.size);
    this.start = new Float64Array(lattice.size);
    this.settled = this.phi.slice();
    this.isPinned = new Uint8Array(lattice.size);
  }

  /** One step of φ_t + u·∇φ = 0, with one field for each component of u. Stable for Δt Σ|uₖ|/h < 1.4. */
  advect(dt: number, velocity: StageSpeed<readonly Float64Array[]>): void {
    const { lattice, phi, tube, fall } = this;
    this.rungeKutta(dt, (share) => {
      const u = velocity(share);
      for (let k = 0; k < tube.count; k++) {
        const at = tube.points[k];
        const cutOff = tube.cutOff(phi[at]);
        fall[k] = 0;
        if (cutOff === 0) continue;
        lattice.locate(at);
        for (let axis = 0; axis < lattice.dimension; axis++) {
          fall[k] += cutOff * u[axis][at] * wenoSlope(lattice, phi, at, axis, u[axis][at] > 0 ? 1 : -1);
        }
      }
    });
  }

  /** One step of φ_t + V|∇φ| = 0, with V the outward speed. */
  propagate(dt: number, speed: StageSpeed<Float64Array>): void {
    const { lattice, phi, tube, fall } = this;
    this.rungeKutta(dt, (share) => {
      const V = speed(share);
      for (let k = 0; k < tube.count; k++) {
        const at = tube.points[k];
        const cutOff = tube.cutOff(phi[at]);
        lattice.locate(at);
        fall[k] = cutOff === 0 ? 0 : cutOff * V[at] * godunovSlope(lattice, phi, at, V[at] > 0 ? 1 : -1);
      }
    });
  }

  /** Moves the front outward by a small distance. */
  swell(distance: number): void {
    const { phi, tube } = this;
    for (let k = 0; k < tube.count; k++) phi[tube.points[k]] -= distance * tube.cutOff(phi[tube.points[k]]);
    this.version++;
  }

  /** The largest ||∇φ| − 1| beside the front, away from kinks. */
  drift(): number {
    const { phi, tube, jet, lattice } = this;
    let largest = 0;
    for (let k = 0; k < tube.count; k++) {
      if (Math.abs(phi[tube.points[k]]) > WATCHED * lattice.h) continue;
      jet.load(tube.points[k]);
      if (jet.order === 4) largest = Math.max(largest, Math.abs(jet.slope - 1));
    }
    return largest;
  }

  /** Call it after each step. It reinitialises once `drift` passes the tolerance, or the front has moved a cell. */
  maintain(tolerance: number = 0.1): void {
    const { phi, settled, tube, lattice } = this;
    let travel = 0;
    for (let k = 0; k < tube.count; k++) {
      travel = Math.max(travel, Math.abs(phi[tube.points[k]] - settled[tube.points[k]]));
    }
    if (travel > LONGEST_TRAVEL * lattice.h || this.drift() > tolerance) this.reinitialise();
  }

  /**
   * Makes φ a distance within the tube and constant beyond it, and lays the tube round the front afresh. From a φ
   * that is far from a distance it leaves about a thousandth of a cell, which a second call removes. A caller that
   * reinitialises at every step needs only a few `pseudoSteps`, each of which carries the distance 0.6 of a cell.
   */
  reinitialise(pseudoSteps: number = Number.POSITIVE_INFINITY): void {
    const { lattice, phi, tube, fall, isPinned, settled } = this;
    this.pinBesideFront();
    for (let at = 0; at < phi.length; at++) phi[at] = Math.max(-tube.outer, Math.min(tube.outer, phi[at]));
    settled.set(phi);
    tube.find(phi);
    let reached = -PSEUDO_OVERRUN * lattice.h;
    const findFall = (): void => {
      for (let k = 0; k < tube.count; k++) {
        const at = tube.points[k];
        const side = settled[at] > 0 ? 1 : -1;
        fall[k] = 0;
        if (isPinned[at] === 1 || side * phi[at] < reached) continue;
        lattice.locate(at);
        fall[k] = side * (godunovSlope(lattice, phi, at, side) - 1);
      }
    };
    const dt = PSEUDO_STEP * Math.min(...lattice.spacings);
    for (let step = 0; step < pseudoSteps && reached < tube.inner; step++, reached += dt) {
      this.rungeKutta(dt, findFall);
      for (let k = 0; k < tube.count; k++) {
        const at = tube.points[k];
        // No point may change sides, whatever WENO makes of a rough φ.
        if (phi[at] > 0 !== settled[at] > 0) phi[at] = settled[at];
        phi[at] = Math.max(-tube.outer, Math.min(tube.outer, phi[at]));
      }
      tube.follow(phi);
    }
    settled.set(phi);
    this.reinitialisations++;
  }

  /**
   * The sub-cell fix (Russo and Smereka 2000). An upwind stencil across the front would move it, so the points
   * beside it are set to their distance from it, and then held.
   */
  private pinBesideFront(): void {
    const { lattice, phi, jet, isPinned, start: distances } = this;
    for (let at = 0; at < phi.length; at++) {
      isPinned[at] = lattice.isBesideFront(phi, at) ? 1 : 0;
      if (isPinned[at] === 0) continue;
      jet.load(at);
      distances[at] = jet.project();
    }
    for (let at = 0; at < phi.length; at++) if (isPinned[at] === 1) phi[at] = distances[at];
  }

  private rungeKutta(dt: number, findFall: (share: number) => void): void {
    const { phi, fall, start } = this;
    const { points, count } = this.tube;
    for (let k = 0; k < count; k++) start[k] = phi[points[k]];
    for (const { at, keep } of STAGES) {
      findFall(at);
      for (let k = 0; k < count; k++) {
        phi[points[k]] = start[k] + (1 - keep) * (phi[points[k]] - start[k] - dt * fall[k]);
      }
      this.version++;
    }
  }
}
