/** The velocity on the sides of a staggered grid, and the ghosts that impose it. */
import type { Walls } from "../../../problems/geometry.ts";
import { dot } from "../vectors.ts";
import type { Block } from "./block.ts";
import type { MacGrid } from "./mac-grid.ts";

/** The values on each patch. With none, the walls are at rest. */
export type WallVelocity = readonly Float64Array[];

export const STILL_WALLS: WallVelocity = [];

/** The points of one component on one wall. */
interface Patch {
  readonly component: number;
  readonly axis: number;
  readonly end: number;
  readonly block: Block;
  /** For the component through the wall: each face's area, negative on a lower wall. */
  readonly areas?: Float64Array;
}

export class Sides {
  private readonly patches: Patch[] = [];

  constructor(private readonly mac: MacGrid) {
    mac.axes.forEach(({ sides, cells, edgeRadii }, axis) => {
      for (const end of [0, 1].filter((k) => sides[k] === "wall")) {
        mac.faceBlocks.forEach((faces, component) => {
          const block = faces
            .with(component, mac.everyEdge(component))
            .with(axis, { isStaggered: true, first: end * cells, count: 1 });
          const outward = edgeRadii.map((r) => (2 * end - 1) * r);
          const areas = component === axis ? block.product(block.measures().with(axis, outward)) : undefined;
          this.patches.push({ component, axis, end, block, areas });
        });
      }
    });
  }

  /** Samples one set of walls per component, and takes out evenly the net flux that sampling leaves. */
  sample(walls: readonly Walls[] | undefined, t: number): WallVelocity {
    if (walls === undefined) return STILL_WALLS;
    let [flux, area] = [0, 0];
    const sampled = this.patches.map(({ component, axis, end, block, areas }) => {
      const wall = walls[component][axis][end];
      if (wall.type !== "dirichlet")
        throw new RangeError("The staggered solver needs the velocity on every wall.");
      const values = block.sample(wall.data, t);
      if (areas === undefined) return values;
      flux += dot(areas, values);
      area += Math.abs(areas.reduce((sum, part) => sum + part));
      return values;
    });
    this.patches.forEach(({ end, areas }, k) => {
      const excess = ((2 * end - 1) * flux) / area;
      if (areas !== undefined) for (let i = 0; i < areas.length; i++) sampled[k][i] -= excess;
    });
    return sampled;
  }

  /** Completes padded components: their values on the sides, and `depth` layers of ghosts. */
  impose(parts: readonly Float64Array[], walls: WallVelocity, depth: number): void {
    this.patches.forEach(({ component, block, areas }, k) => {
      if (areas === undefined) return;
      const [part, values, { padded }] = [parts[component], walls.at(k), block];
      for (let i = 0; i < padded.length; i++) part[padded[i]] = values === undefined ? 0 : values[i];
    });
    this.patches.forEach((patch, k) => this.reflectInWall(parts[patch.component], patch, walls.at(k), depth));
    parts.forEach((part, component) => this.mirrorAndRepeat(part, component, depth));
  }

  /** A ghost and its mirror image have the wall's value as their mean. */
  private reflectInWall(
    part: Float64Array,
    patch: Patch,
    values: Float64Array | undefined,
    depth: number,
  ): void {
    const { padded } = patch.block;
    const stride = this.mac.padding.strides[patch.axis];
    for (let layer = 1; layer <= depth; layer++) {
      const below = -layer * stride;
      const above = (patch.component === patch.axis ? layer : layer - 1) * stride;
      const ghost = patch.end === 0 ? below : above;
      const image = patch.end === 0 ? above : below;
      for (let i = 0; i < padded.length; i++)
        part[padded[i] + ghost] = (values === undefined ? 0 : 2 * values[i]) - part[padded[i] + image];
    }
  }

  private mirrorAndRepeat(part: Float64Array, component: number, depth: number): void {
    const { mac } = this;
    mac.axes.forEach(({ sides, cells, isPeriodic }, axis) => {
      // The component across a side has a point on it, and is odd about a mirror.
      const [shift, parity] = component === axis ? [1, -1] : [0, 1];
      if (isPeriodic && shift === 1) mac.copyLayer(part, axis, 0, cells, 1);
      for (let layer = 1; layer <= depth; layer++) {
        const [inner, outer] = [layer - 1 + shift, cells + layer - 1 + shift];
        if (isPeriodic) {
          mac.copyLayer(part, axis, cells - layer, -layer, 1);
          mac.copyLayer(part, axis, inner, outer, 1);
        }
        if (sides[0] === "slip") mac.copyLayer(part, axis, inner, -layer, parity);
        if (sides[1] === "slip") mac.copyLayer(part, axis, cells - layer, outer, parity);
      }
    });
  }
}
