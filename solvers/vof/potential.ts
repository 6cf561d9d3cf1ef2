/** ∇·(β∇φ) = −ρ at the cell centres, by multigrid, and E = −∇φ on the faces by the same differences. */
import { SolveStopped } from "../../problems/errors.ts";
import type { ElectricBoundaries, ElectricBoundary } from "../../problems/kinds/electrostatics.ts";
import { GHOSTS } from "../numerics/staggered/axis.ts";
import type { Block } from "../numerics/staggered/block.ts";
import { Diffusion, type SideLinks } from "../numerics/staggered/diffusion.ts";
import type { MacGrid } from "../numerics/staggered/mac-grid.ts";
import { norm } from "../numerics/vectors.ts";

/** A residual this far below the right-hand side is round-off. */
const ROUND_OFF = 1e-14;
const MAX_ITERATIONS = 200;

interface Side {
  readonly links: SideLinks;
  readonly boundary: ElectricBoundary;
  readonly faces: Block;
  /** On each face: whether φ is given; and that value, or else the outward slope. */
  readonly isFixed: readonly boolean[];
  readonly data: Float64Array;
}

export class Potential {
  readonly phi: Float64Array;
  /** φ with two layers of ghosts. */
  readonly padded: Float64Array;
  /** All faces across each axis, and the padded component of E on them. */
  readonly faces: readonly Block[];
  readonly E: readonly Float64Array[];
  readonly sides: readonly Side[];
  iterations = 0;
  private readonly diffusion: Diffusion;
  private readonly b: Float64Array;

  constructor(
    readonly mac: MacGrid,
    private readonly boundaries: ElectricBoundaries,
  ) {
    const { cellBlock, axes } = mac;
    this.phi = new Float64Array(cellBlock.size);
    this.b = new Float64Array(cellBlock.size);
    this.padded = mac.createPadded();
    this.faces = axes.map((_, axis) => cellBlock.with(axis, mac.everyEdge(axis)));
    this.E = axes.map(() => mac.createPadded());
    this.diffusion = new Diffusion(mac, cellBlock);
    this.sides = this.diffusion.sides.map((links) => {
      const { axis, end } = links;
      const boundary = boundaries[axis][end];
      const faces = cellBlock.with(axis, { isStaggered: true, first: end * axes[axis].cells, count: 1 });
      const isGiven = (x: number, y: number, z: number): boolean =>
        boundary.type === "electrodes"
          ? boundary.covered(x, y, z)
          : ["potential", "odd"].includes(boundary.type);
      const isFixed = Array.from(
        faces.sample((x, y, z) => Number(isGiven(x, y, z)), 0),
        Boolean,
      );
      return { links, boundary, faces, isFixed, data: new Float64Array(faces.size) };
    });
  }

  /** Improves φ until the residual has fallen by `reduction`. β is padded, on the faces across each axis. */
  solve(beta: readonly Float64Array[], density: Float64Array, t: number, reduction: number): void {
    const { diffusion, b, phi } = this;
    const { volumes, multigrid } = diffusion;
    diffusion.update(beta, (links, k) => this.sides[diffusion.sides.indexOf(links)].isFixed[k]);
    for (let cell = 0; cell < b.length; cell++) b[cell] = volumes[cell] * density[cell];
    for (const side of this.sides) this.addSide(side, beta, t);

    const start = multigrid.solve(b, phi, { tolerance: 0, maxIterations: 0 }).residual;
    const tolerance = Math.max(reduction * start, ROUND_OFF * norm(b));
    const { converged, iterations, residual } = multigrid.solve(b, phi, {
      tolerance,
      maxIterations: MAX_ITERATIONS,
    });
    this.iterations += iterations;
    if (!converged) {
      const status = Number.isFinite(residual) ? "not-converged" : "diverged";
      throw new SolveStopped(
        status,
        `At t = ${t.toPrecision(4)} the equation for the potential was not solved.`,
      );
    }
    this.fillGhosts();
    this.findField();
  }

  /** One component of E, averaged to the cell centres. */
  atCentres(axis: number, target: Float64Array = new Float64Array(this.phi.length)): Float64Array {
    const [{ padded }, E, stride] = [this.mac.cellBlock, this.E[axis], this.mac.padding.strides[axis]];
    for (let cell = 0; cell < target.length; cell++)
      target[cell] = (E[padded[cell]] + E[padded[cell] + stride]) / 2;
    return target;
  }

  private widthAt({ axis, end }: SideLinks): number {
    const { widths, cells } = this.mac.axes[axis];
    return widths[GHOSTS + end * (cells - 1)];
  }

  private addSide(
    { links, boundary, faces, isFixed, data }: Side,
    beta: readonly Float64Array[],
    t: number,
  ): void {
    if (!("data" in boundary)) return;
    faces.sample(boundary.data, t, data);
    const { points, geometry, axis } = links;
    const halfWidth = this.widthAt(links) / 2;
    for (let k = 0; k < points.length; k++) {
      if (boundary.type === "electrodes" && !isFixed[k]) data[k] = 0;
      this.b[points[k]] += geometry[k] * beta[axis][faces.padded[k]] * data[k] * (isFixed[k] ? 1 : halfWidth);
    }
  }

  private fillGhosts(): void {
    const { mac, padded } = this;
    mac.pad(this.phi, padded, 2);
    for (const { links, isFixed, data } of this.sides) {
      const outward = (2 * links.end - 1) * mac.padding.strides[links.axis];
      const width = this.widthAt(links);
      for (let k = 0; k < data.length; k++) {
        const p = mac.cellBlock.padded[links.points[k]];
        for (let layer = 0; layer < 2; layer++) {
          const image = padded[p - layer * outward];
          padded[p + (layer + 1) * outward] = isFixed[k]
            ? 2 * data[k] - image
            : image + (2 * layer + 1) * width * data[k];
        }
      }
    }
    // The corners, for probes beside a plane of symmetry.
    this.boundaries.forEach(([{ type }], axis) => {
      if (type !== "even" && type !== "odd") return;
      for (const layer of [0, 1]) mac.copyLayer(padded, axis, layer, -1 - layer, type === "odd" ? -1 : 1);
    });
  }

  private findField(): void {
    const { mac, padded } = this;
    this.faces.forEach(({ starts, indices, shape }, axis) => {
      const [E, stride, { perGap }] = [this.E[axis], mac.padding.strides[axis], mac.axes[axis]];
      const step = axis === 0 ? 1 : 0;
      for (let row = 0; row < starts.length; row++) {
        for (let p = starts[row], m = indices[axis][row], end = p + shape[0]; p < end; p++, m += step)
          E[p] = (padded[p - stride] - padded[p]) * perGap[m];
      }
    });
  }
}
