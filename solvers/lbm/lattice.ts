/**
 * Nodes at the centres of square or cubic cells, with one layer of ghost nodes all round.
 *
 * A field is one plane of `size` numbers, first index fastest. Vectors and populations are one array with a
 * plane per component or direction. Walls lie half-way between the last node and its ghost.
 */
import type { ScalarField } from "../../problems/fields.ts";
import type { Box, Point } from "../../problems/geometry.ts";
import type { Samples } from "../../problems/solution.ts";
import { createAllocator } from "./kernels/memory.ts";
import { D2Q9, D3Q15, type Stencil } from "./stencils.ts";

/** Whole numbers of cells that come nearest to the spacing h. */
export function countsIn(box: Box, h: number): number[] {
  return box.map(([lower, upper]) => Math.max(2, Math.round((upper - lower) / h)));
}

export function paddedSize(counts: readonly number[]): number {
  return counts.reduce((product, count) => product * (count + 2), 1);
}

/** The most planes that the three lattices hold together: sets of populations, Krylov vectors included, and fields. */
const CAPACITY = { populations: 13, fields: 45 };

export class Lattice {
  readonly stencil: Stencil;
  readonly dimension: number;
  readonly strides: readonly number[];
  readonly size: number;
  /** The index of each node that is no ghost. */
  readonly nodes: Int32Array;
  /** The counts as the kernels take them; nz is 1 in the plane. */
  readonly nx: number;
  readonly ny: number;
  readonly nz: number;
  private readonly allocate: (length: number) => Float64Array;

  /** `corner` is the lower corner of the box, and h the spacing, both in the problem's units. */
  constructor(
    readonly counts: readonly number[],
    readonly corner: Point,
    readonly h: number,
  ) {
    this.dimension = counts.length;
    this.stencil = counts.length === 2 ? D2Q9 : D3Q15;
    this.strides = counts.map((_, axis) => paddedSize(counts.slice(0, axis)));
    this.size = paddedSize(counts);
    const planes = CAPACITY.populations * this.stencil.weights.length + CAPACITY.fields;
    this.allocate = createAllocator(planes * this.size);
    [this.nx, this.ny, this.nz = 1] = counts;
    const { nx, ny, nz } = this;
    const first = this.indexOf(counts.map(() => 0));
    this.nodes = new Int32Array(nx * ny * nz).map(
      (_, k) =>
        first + (k % nx) + (nx + 2) * ((Math.floor(k / nx) % ny) + (ny + 2) * Math.floor(k / (nx * ny))),
    );
  }

  /** The lattice with n cells across the box's first coordinate. */
  static across(box: Box, n: number): Lattice {
    const h = (box[0][1] - box[0][0]) / n;
    return new Lattice(
      countsIn(box, h),
      box.map(([lower]) => lower),
      h,
    );
  }

  /** Cells count from 0, so that the ghosts are −1 and `counts[axis]`. */
  indexOf(cell: readonly number[]): number {
    return cell.reduce((index, i, axis) => index + (i + 1) * this.strides[axis], 0);
  }

  cellOf(index: number): number[] {
    return this.counts.map((count, axis) => (Math.floor(index / this.strides[axis]) % (count + 2)) - 1);
  }

  /** x, y and z of a cell, which need not be whole. */
  positionOf(cell: readonly number[]): [number, number, number] {
    const { corner, h } = this;
    const z = cell.length > 2 ? corner[2] + (cell[2] + 0.5) * h : 0;
    return [corner[0] + (cell[0] + 0.5) * h, corner[1] + (cell[1] + 0.5) * h, z];
  }

  /** Zeroed planes that the kernels can take. They last as long as the lattice, so ask for none in a loop. */
  planes(count: number): Float64Array {
    return this.allocate(count * this.size);
  }

  plane(planes: Float64Array, k: number): Float64Array {
    return planes.subarray(k * this.size, (k + 1) * this.size);
  }

  forEachNode(visit: (index: number, x: number, y: number, z: number) => void): void {
    const { nx, ny, nz, h, nodes } = this;
    const [x0, y0, z0] = this.positionOf(this.counts.map(() => 0));
    for (let k = 0, node = 0; k < nz; k++) {
      for (let j = 0; j < ny; j++) {
        for (let i = 0; i < nx; i++) visit(nodes[node++], x0 + i * h, y0 + j * h, z0 + k * h);
      }
    }
  }

  /** A plane for each of `fields`, times `scale`. Ghosts are zero. */
  sample(fields: readonly ScalarField[], t: number = 0, scale: number = 1): Float64Array {
    const planes = new Float64Array(fields.length * this.size);
    fields.forEach((field, k) => {
      this.forEachNode((index, x, y, z) => {
        planes[k * this.size + index] = scale * field(x, y, z, t);
      });
    });
    return planes;
  }

  sum(plane: Float64Array): number {
    let sum = 0;
    for (let k = 0; k < this.nodes.length; k++) sum += plane[this.nodes[k]];
    return sum;
  }

  /** The planes as a Solution holds them, times `scale`. */
  samples(planes: Float64Array, scale: number = 1): Samples {
    const { dimension, size } = this;
    const components = planes.length / size;
    const positions = new Float64Array(dimension * this.nodes.length);
    const values = new Float64Array(components * this.nodes.length);
    let node = 0;
    this.forEachNode((index, x, y, z) => {
      positions[dimension * node] = x;
      positions[dimension * node + 1] = y;
      if (dimension === 3) positions[3 * node + 2] = z;
      for (let k = 0; k < components; k++) values[components * node + k] = scale * planes[k * size + index];
      node++;
    });
    return { dimension, positions, components, values, shape: this.counts };
  }
}
