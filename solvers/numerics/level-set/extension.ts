/**
 * Carrying values along normals: the steady state of q_τ ± n·∇q = 0 with first-order upwinding. Each point takes a
 * weighted mean of its upwind neighbours, so one sweep in order of distance reaches it (Adalsteinsson and Sethian 1999).
 */
import type { LevelSet } from "./level-set.ts";

/** Where the values are known, and stay as they are. `front` is the points with a neighbour across it. */
export type ExtensionSource = "inside" | "outside" | "front";

/** A sort key holds |φ| in this many levels, above a place in the tube. Together they fit a double's 53 bits. */
const LEVELS = 2 ** 26;
const PLACES = 2 ** 26;

export class NormalExtension {
  private readonly keys: Float64Array;
  private readonly upwind = new Int32Array(3);
  private readonly weights = new Float64Array(3);

  constructor(private readonly levelSet: LevelSet) {
    this.keys = new Float64Array(levelSet.lattice.size);
  }

  /** Overwrites the fields at the tube's other points, as far as |φ| < reach. */
  extend(
    fields: readonly Float64Array[],
    source: ExtensionSource,
    reach: number = this.levelSet.tube.outer,
  ): void {
    const { keys } = this;
    const { lattice, phi, tube } = this.levelSet;
    let count = 0;
    for (let k = 0; k < tube.count; k++) {
      const at = tube.points[k];
      const size = Math.abs(phi[at]);
      if (size >= reach) continue;
      const isKnown =
        source === "front" ? lattice.isBesideFront(phi, at) : phi[at] > 0 === (source === "outside");
      if (!isKnown) keys[count++] = Math.floor((LEVELS * size) / reach) * PLACES + k;
    }
    keys.subarray(0, count).sort();
    for (let k = 0; k < count; k++) this.fill(fields, tube.points[keys[k] % PLACES]);
  }

  private fill(fields: readonly Float64Array[], at: number): void {
    const { upwind, weights } = this;
    const { lattice, phi } = this.levelSet;
    const side = phi[at] > 0 ? 1 : -1;
    lattice.locate(at);
    let total = 0;
    for (let axis = 0; axis < lattice.dimension; axis++) {
      const below = at + lattice.steps[lattice.rows[axis] - 1];
      const above = at + lattice.steps[lattice.rows[axis] + 1];
      upwind[axis] = side * phi[below] < side * phi[above] ? below : above;
      weights[axis] = Math.max(0, side * (phi[at] - phi[upwind[axis]])) / lattice.spacings[axis] ** 2;
      total += weights[axis];
    }
    if (total === 0) return;
    for (const field of fields) {
      let sum = 0;
      for (let axis = 0; axis < lattice.dimension; axis++) sum += weights[axis] * field[upwind[axis]];
      field[at] = sum / total;
    }
  }
}
