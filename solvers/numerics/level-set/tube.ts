/** The narrow tube of Peng, Merriman, Osher, Zhao and Kang (1999), outside which φ is constant. */
import type { Lattice } from "./lattice.ts";

/** Half-widths in cells: fronts move at full speed within `inner`, and not at all beyond `outer`. */
export interface TubeWidths {
  readonly inner: number;
  readonly outer: number;
}

export class Tube {
  /** The first `count` entries are the points with |φ| < outer, and their neighbours. */
  readonly points: Int32Array;
  count = 0;
  /** The half-widths, as lengths. */
  readonly inner: number;
  readonly outer: number;
  private readonly isMember: Uint8Array;

  constructor(
    private readonly lattice: Lattice,
    widths: TubeWidths,
  ) {
    this.points = new Int32Array(lattice.size);
    this.isMember = new Uint8Array(lattice.size);
    this.inner = widths.inner * lattice.h;
    this.outer = widths.outer * lattice.h;
  }

  /** The share of its speed at which the level φ moves: their Eq. 11. */
  cutOff(phi: number): number {
    const { inner, outer } = this;
    const size = Math.abs(phi);
    if (size <= inner) return 1;
    const left = Math.max(0, outer - size) / (outer - inner);
    return left * left * (3 - 2 * left);
  }

  /** Looks at every point of the grid. */
  find(phi: Float64Array): void {
    for (let at = 0; at < phi.length; at++) this.points[at] = at;
    this.count = phi.length;
    this.follow(phi);
  }

  /** Looks at its own points only, and so moves by one layer at most. */
  follow(phi: Float64Array): void {
    const { lattice, points, isMember, outer } = this;
    let kept = 0;
    for (let k = 0; k < this.count; k++) {
      const at = points[k];
      isMember[at] = Math.abs(phi[at]) < outer ? 1 : 0;
      if (isMember[at] === 1) points[kept++] = at;
    }
    this.count = kept;
    for (let k = 0; k < kept; k++) {
      lattice.locate(points[k]);
      for (let axis = 0; axis < lattice.dimension; axis++) {
        this.add(points[k] + lattice.steps[lattice.rows[axis] - 1]);
        this.add(points[k] + lattice.steps[lattice.rows[axis] + 1]);
      }
    }
  }

  private add(at: number): void {
    if (this.isMember[at] === 1) return;
    this.isMember[at] = 1;
    this.points[this.count++] = at;
  }
}
