/**
 * The operator  c x − ∇·(β∇x)  on the cells of a staggered grid, or on the faces of one velocity component,
 * as a network for multigrid. For the radial component it is ∂ᵣ(∂ᵣ(r x)/r), which includes the hoop term.
 */
import { Multigrid } from "../multigrid/multigrid.ts";
import { GHOSTS } from "./axis.ts";
import type { Block } from "./block.ts";
import type { MacGrid } from "./mac-grid.ts";

/** The points of a block beside one side, each with its link to the value there. */
export interface SideLinks {
  readonly axis: number;
  readonly end: number;
  /** Compact indices, and area over distance. */
  readonly points: Int32Array;
  readonly geometry: Float64Array;
}

export class Diffusion {
  readonly multigrid: Multigrid;
  readonly volumes: Float64Array;
  /** Every side but the periodic ones. */
  readonly sides: readonly SideLinks[];
  /** For each axis, area over distance of each point's lower link. */
  private readonly geometry: readonly Float64Array[];
  /** volume/r², on the radial component. */
  private readonly hoop?: Float64Array;

  constructor(
    private readonly mac: MacGrid,
    private readonly block: Block,
  ) {
    const measures = block.measures();
    const sides: SideLinks[] = [];
    this.volumes = block.product(measures);
    this.geometry = mac.axes.map(({ edgeRadii: r, centreRadii, widths, gaps, isPeriodic }, axis) => {
      const { isStaggered, count } = block.extents[axis];
      const below = isStaggered
        ? r.map((_, m) => (r[m - 1] * r[m]) / (centreRadii[m - 1] * widths[m - 1]))
        : r.map((_, m) => r[m] / gaps[m]);
      const links = block.product(measures.with(axis, below));
      if (isPeriodic) return links;
      const layers = [links, block.product(measures.with(axis, below.subarray(1)))];
      const points: number[][] = [[], []];
      for (let at = 0; at < links.length; at++) {
        const i = block.along(axis, at);
        if (i === 0) points[0].push(at);
        if (i === count - 1) points[1].push(at);
      }
      for (const end of [0, 1]) {
        // A side is half as far from a cell centre as its ghost is.
        const geometry = Float64Array.from(points[end], (at) => (isStaggered ? 1 : 2) * layers[end][at]);
        sides.push({ axis, end, points: Int32Array.from(points[end]), geometry });
      }
      for (const at of points[0]) links[at] = 0;
      return links;
    });
    this.sides = sides;
    if (mac.isAxisymmetric && block.extents[0].isStaggered) {
      const { edgeRadii, centreRadii } = mac.axes[0];
      const factors = edgeRadii.map((r, m) => r * (1 / centreRadii[m - 1] - 1 / centreRadii[m]));
      this.hoop = block.product(measures.with(0, factors));
    }
    this.multigrid = new Multigrid(
      block.shape,
      block.extents.map(({ isStaggered, first, count }, axis) =>
        mac.axes[axis][isStaggered ? "gaps" : "widths"].subarray(GHOSTS + first, GHOSTS + first + count),
      ),
    );
  }

  /** The padded index, in β along an axis, of the link below a point (end 0) or above it (end 1). */
  linkOf(at: number, axis: number, end: number): number {
    const { block, mac } = this;
    return block.padded[at] + (end - (block.extents[axis].isStaggered ? 1 : 0)) * mac.padding.strides[axis];
  }

  /**
   * `beta` has a padded array for each axis, with values half-way between the block's points. x is 0 on a side
   * where `isFixed`, and has no flux elsewhere. c is `mass`, times `weights` if given.
   */
  update(
    beta: readonly Float64Array[],
    isFixed: (side: SideLinks, k: number) => boolean,
    mass: number = 0,
    weights?: Float64Array,
  ): void {
    const { network } = this.multigrid;
    const { volumes, hoop } = this;
    const { padded } = this.block;
    this.geometry.forEach((links, axis) => {
      const [faces, values, shift] = [network.faces[axis], beta[axis], this.linkOf(0, axis, 0) - padded[0]];
      for (let at = 0; at < links.length; at++) faces[at] = links[at] * values[padded[at] + shift];
    });
    for (let at = 0; at < volumes.length; at++) {
      network.mass[at] = mass * volumes[at] * (weights === undefined ? 1 : weights[at]);
      if (hoop !== undefined)
        network.mass[at] += (hoop[at] * (beta[0][padded[at] - 1] + beta[0][padded[at]])) / 2;
    }
    network.wall.fill(0);
    for (const side of this.sides) {
      const { axis, end, points, geometry } = side;
      for (let k = 0; k < points.length; k++) {
        if (isFixed(side, k))
          network.wall[points[k]] += geometry[k] * beta[axis][this.linkOf(points[k], axis, end)];
      }
    }
    this.multigrid.update();
  }
}
