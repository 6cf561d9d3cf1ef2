/**
 * The staggered grid of Harlow and Welch (1965) in a box of two or three dimensions, or in (r, z): each
 * component of the velocity on the faces across its axis, and p at the cell centres.
 *
 * A velocity is one compact array: all unknown u, then v, then w. The faces on a side are known and left
 * out, except that a periodic axis keeps its lower one.
 */
import type { ScalarField, VectorField } from "../../../problems/fields.ts";
import type { Box, PlaneGeometry } from "../../../problems/geometry.ts";
import { cellBehind, createMacAxis, GHOSTS, type MacAxis, uniformEdges } from "./axis.ts";
import { Block, type Extent, type Padding, paddingOf } from "./block.ts";

export interface MacLayout {
  readonly geometry?: PlaneGeometry;
  /** One [lower, upper] pair per axis; walls if left out. The axis r = 0 is always a slip side. */
  readonly sides?: readonly MacAxis["sides"][];
}

/** At the cell centres, and at the points of `edgeBlocks`, one block after another. */
export interface Viscosity {
  readonly centres: Float64Array;
  readonly corners: Float64Array;
}

/** For each unknown face: the cells below and above it, and one over the distance between them. */
interface Links {
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  readonly perGap: Float64Array;
}

/** The axes that each block of edges is staggered along. A plane has the first only: its cell corners. */
export const PAIRS: readonly (readonly [number, number])[] = [
  [0, 1],
  [0, 2],
  [1, 2],
];

export class MacGrid {
  readonly axes: readonly MacAxis[];
  readonly isAxisymmetric: boolean;
  readonly padding: Padding;
  readonly cellBlock: Block;
  /** The unknowns of each component, and where they start in a velocity. */
  readonly faceBlocks: readonly Block[];
  readonly offsets: readonly number[];
  /** Where the shear stresses are, those on the sides too. */
  readonly edgeBlocks: readonly Block[];
  /** The length of a velocity. */
  readonly size: number;
  readonly links: Links;
  private readonly layers: Int32Array[] = [];
  private work?: Float64Array;

  /** Each entry of `cells` is a number of equal cells, or the edges of stretched ones. */
  constructor(
    readonly box: Box,
    cells: readonly (number | Float64Array)[],
    { geometry = "planar", sides }: MacLayout = {},
  ) {
    this.isAxisymmetric = geometry === "axisymmetric";
    this.axes = cells.map((given, axis) => {
      const [lower, upper] = sides?.[axis] ?? ["wall", "wall"];
      const isRadial = this.isAxisymmetric && axis === 0;
      const edges = typeof given === "number" ? uniformEdges(box[axis], given) : given;
      return createMacAxis(edges, [isRadial && box[0][0] === 0 ? "slip" : lower, upper], isRadial);
    });
    this.padding = paddingOf(this.axes);
    this.cellBlock = new Block(
      this.padding,
      this.axes.map(({ cells: count }) => ({ isStaggered: false, first: 0, count })),
    );
    this.faceBlocks = this.axes.map(({ cells: count, isPeriodic }, axis) => {
      const first = isPeriodic ? 0 : 1;
      return this.cellBlock.with(axis, { isStaggered: true, first, count: count - first });
    });
    this.edgeBlocks = PAIRS.filter(([, b]) => b < cells.length).map(([a, b]) =>
      this.cellBlock.with(a, this.everyEdge(a)).with(b, this.everyEdge(b)),
    );
    const offsets = [0];
    for (const { size } of this.faceBlocks) offsets.push(offsets[offsets.length - 1] + size);
    this.offsets = offsets;
    this.size = offsets[cells.length];
    this.links = this.findLinks();
  }

  /** All edges along an axis, from side to side. */
  everyEdge(axis: number): Extent {
    return { isStaggered: true, first: 0, count: this.axes[axis].cells + 1 };
  }

  /** Views of u, v and w. */
  components(velocity: Float64Array): Float64Array[] {
    return this.axes.map((_, axis) => velocity.subarray(this.offsets[axis], this.offsets[axis + 1]));
  }

  sample(field: VectorField, t: number): Float64Array {
    const velocity = new Float64Array(this.size);
    this.components(velocity).forEach((part, axis) => this.faceBlocks[axis].sample(field[axis], t, part));
    return velocity;
  }

  sampleViscosity(mu: ScalarField, t: number): Viscosity {
    const viscosity = this.uniformViscosity(0);
    this.cellBlock.sample(mu, t, viscosity.centres);
    let offset = 0;
    for (const block of this.edgeBlocks) {
      block.sample(mu, t, viscosity.corners.subarray(offset));
      offset += block.size;
    }
    return viscosity;
  }

  uniformViscosity(mu: number): Viscosity {
    const corners = this.edgeBlocks.reduce((sum, { size }) => sum + size, 0);
    return {
      centres: new Float64Array(this.cellBlock.size).fill(mu),
      corners: new Float64Array(corners).fill(mu),
    };
  }

  /** Sets μ on each edge to the mean of the four cells round it, or to `cap` times their least if that is less. */
  averageToCorners({ centres, corners }: Viscosity, cap: number = Number.POSITIVE_INFINITY): void {
    this.work ??= this.createPadded();
    const work = this.pad(centres, this.work);
    let at = 0;
    this.edgeBlocks.forEach(({ padded }, pair) => {
      const [a, b] = PAIRS[pair].map((axis) => this.padding.strides[axis]);
      for (let k = 0; k < padded.length; k++) {
        const p = padded[k];
        const least = Math.min(work[p], work[p - a], work[p - b], work[p - a - b]);
        corners[at++] = Math.min((work[p] + work[p - a] + work[p - b] + work[p - a - b]) / 4, cap * least);
      }
    });
  }

  /** The mean of the two cells beside each unknown face, laid out as a velocity. */
  averageToFaces(values: Float64Array, faces: Float64Array = new Float64Array(this.size)): Float64Array {
    const { lower, upper } = this.links;
    for (let face = 0; face < faces.length; face++)
      faces[face] = (values[lower[face]] + values[upper[face]]) / 2;
    return faces;
  }

  /** velocity −= ∇p, or ∇p/ρ with ρ on the faces. */
  subtractGradient(p: Float64Array, velocity: Float64Array, density?: Float64Array): void {
    const { lower, upper, perGap } = this.links;
    const { size } = this;
    if (density === undefined) {
      for (let face = 0; face < size; face++)
        velocity[face] -= (p[upper[face]] - p[lower[face]]) * perGap[face];
      return;
    }
    for (let face = 0; face < size; face++)
      velocity[face] -= ((p[upper[face]] - p[lower[face]]) * perGap[face]) / density[face];
  }

  createPadded(): Float64Array {
    return new Float64Array(this.padding.length);
  }

  /** Cell values in a padded array, with `depth` layers of ghosts that mirror or repeat them. */
  pad(values: Float64Array, padded: Float64Array = this.createPadded(), depth: number = 1): Float64Array {
    this.cellBlock.scatter(values, padded);
    this.fillGhosts(padded, depth);
    return padded;
  }

  fillGhosts(padded: Float64Array, depth: number = 1): void {
    this.axes.forEach(({ cells, isPeriodic }, axis) => {
      for (let layer = 0; layer < depth; layer++) {
        for (const i of [-1 - layer, cells + layer])
          this.copyLayer(padded, axis, cellBehind(i, cells, isPeriodic), i, 1);
      }
    });
  }

  /** Sets all points with index `to` along an axis, ghosts of the other axes too, from those at `from`. */
  copyLayer(padded: Float64Array, axis: number, from: number, to: number, factor: number): void {
    this.layers[axis] ??= new Block(
      this.padding,
      this.axes.map(({ edges }, k) =>
        k === axis
          ? { isStaggered: false, first: 0, count: 1 }
          : { isStaggered: false, first: -GHOSTS, count: edges.length },
      ),
    ).padded;
    const layer = this.layers[axis];
    const source = from * this.padding.strides[axis];
    const target = to * this.padding.strides[axis];
    for (let k = 0; k < layer.length; k++) padded[layer[k] + target] = factor * padded[layer[k] + source];
  }

  private findLinks(): Links {
    const [lower, upper] = [new Int32Array(this.size), new Int32Array(this.size)];
    const perGap = new Float64Array(this.size);
    const numbers = new Float64Array(this.cellBlock.size);
    for (let cell = 0; cell < numbers.length; cell++) numbers[cell] = cell;
    const cellAt = this.pad(numbers);
    this.faceBlocks.forEach(({ starts, indices, shape }, axis) => {
      const [stride, step] = [this.padding.strides[axis], axis === 0 ? 1 : 0];
      for (let row = 0, face = this.offsets[axis]; row < starts.length; row++) {
        for (let i = 0; i < shape[0]; i++, face++) {
          lower[face] = cellAt[starts[row] + i - stride];
          upper[face] = cellAt[starts[row] + i];
          perGap[face] = this.axes[axis].perGap[indices[axis][row] + i * step];
        }
      }
    });
    return { lower, upper, perGap };
  }
}
