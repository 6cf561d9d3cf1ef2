/** The grid points that a fit in three dimensions may use: those of one side, near its target and joined to it. */
import type { Grid } from "../../numerics/grid.ts";
import { FIT_RADIUS, fadingWeight, noPointNearby } from "./fits.ts";
import type { Position, Side } from "./interface.ts";
import type { Mirrors } from "./mirrors.ts";

/** The block round the target has a border that is never entered. */
const MIDDLE = Math.floor(FIT_RADIUS + 0.5 - 1e-9) + 1;
const WIDTH = 2 * MIDDLE + 1;
const STEPS = Int32Array.of(-1, 1, -WIDTH, WIDTH, -WIDTH * WIDTH, WIDTH * WIDTH);
const RIM = FIT_RADIUS * FIT_RADIUS;
const [OPEN, JOINED] = [1, 2];

/** The block's layers along one axis. */
class Layers {
  /** From the target, in cells; far off if there is no such layer. */
  readonly offsets = new Float64Array(WIDTH);
  /** The layer's part of a grid index, and the sign that the field takes there. */
  readonly starts = new Int32Array(WIDTH);
  readonly signs = new Float64Array(WIDTH);

  constructor(
    private readonly axis: Grid["axes"][number],
    private readonly stride: number,
    private readonly mirror: number,
  ) {}

  centreOn(position: number): void {
    const { points, h } = this.axis;
    const target = (position - points[0]) / h;
    for (let k = 0, i = Math.round(target) - MIDDLE; k < WIDTH; k++, i++) {
      const image = i < 0 ? -1 - i : i;
      this.signs[k] = i < 0 ? this.mirror : 1;
      this.offsets[k] = image < points.length && this.signs[k] !== 0 ? i - target : WIDTH;
      this.starts[k] = this.stride * image;
    }
  }
}

/** The points are listed in lines along the first axis, and the lines in order of the third. */
export class Ball {
  /** For each point: its grid index, its first offset, the square of its weight, and its mirror sign. */
  readonly indices = new Int32Array(WIDTH ** 3);
  readonly a = new Float64Array(WIDTH ** 3);
  readonly weights = new Float64Array(WIDTH ** 3);
  readonly signs = new Float64Array(WIDTH ** 3);
  /** For each line: its other two offsets. Its points run from `starts[line]` to `starts[line + 1]`. */
  readonly b = new Float64Array(WIDTH * WIDTH);
  readonly c = new Float64Array(WIDTH * WIDTH);
  readonly starts = new Int32Array(WIDTH * WIDTH + 1);
  lines = 0;

  private readonly layers: readonly Layers[];
  private readonly states = new Uint8Array(WIDTH ** 3);
  private readonly queue = new Int32Array(WIDTH ** 3);

  constructor(
    { axes }: Grid,
    private readonly sides: Int8Array,
    mirrors: Mirrors,
  ) {
    const strides = [1, axes[0].points.length, axes[0].points.length * axes[1].points.length];
    this.layers = axes.map((axis, k) => new Layers(axis, strides[k], mirrors[k]));
  }

  gather(side: Side, { x, y, z = 0 }: Position): void {
    this.layers[0].centreOn(x);
    this.layers[1].centreOn(y);
    this.layers[2].centreOn(z);
    this.join(this.open(side));
    this.list();
  }

  /** Opens the points of this side within the radius, and returns the place of the nearest. */
  private open(side: Side): number {
    const { states, sides } = this;
    const [first, second, third] = this.layers;
    const { offsets, starts } = first;
    let nearest = -1;
    let least = RIM;
    states.fill(0);
    for (let k = 1; k < WIDTH - 1; k++) {
      for (let j = 1; j < WIDTH - 1; j++) {
        const across = second.offsets[j] * second.offsets[j] + third.offsets[k] * third.offsets[k];
        if (across >= RIM) continue;
        const line = second.starts[j] + third.starts[k];
        for (let i = 1, place = WIDTH * (j + WIDTH * k) + 1; i < WIDTH - 1; i++, place++) {
          const squared = across + offsets[i] * offsets[i];
          if (squared >= RIM || sides[line + starts[i]] !== side) continue;
          states[place] = OPEN;
          if (squared >= least) continue;
          nearest = place;
          least = squared;
        }
      }
    }
    if (nearest < 0) throw noPointNearby();
    return nearest;
  }

  /** A breadth-first search along grid lines, which cannot slip through a sheet of the other side. */
  private join(seed: number): void {
    const { states, queue } = this;
    queue[0] = seed;
    states[seed] = JOINED;
    for (let next = 0, count = 1; next < count; next++) {
      for (let k = 0; k < STEPS.length; k++) {
        const place = queue[next] + STEPS[k];
        if (states[place] !== OPEN) continue;
        states[place] = JOINED;
        queue[count++] = place;
      }
    }
  }

  private list(): void {
    const { states, indices, a, weights, signs } = this;
    const [first, second, third] = this.layers;
    let count = 0;
    this.lines = 0;
    for (let k = 1; k < WIDTH - 1; k++) {
      for (let j = 1; j < WIDTH - 1; j++) {
        const across = second.offsets[j] * second.offsets[j] + third.offsets[k] * third.offsets[k];
        const line = second.starts[j] + third.starts[k];
        const sign = second.signs[j] * third.signs[k];
        for (let i = 1, place = WIDTH * (j + WIDTH * k) + 1; i < WIDTH - 1; i++, place++) {
          if (states[place] !== JOINED) continue;
          const weight = fadingWeight(across + first.offsets[i] * first.offsets[i]);
          indices[count] = line + first.starts[i];
          a[count] = first.offsets[i];
          weights[count] = weight * weight;
          signs[count++] = sign * first.signs[i];
        }
        if (count === this.starts[this.lines]) continue;
        this.b[this.lines] = second.offsets[j];
        this.c[this.lines] = third.offsets[k];
        this.starts[++this.lines] = count;
      }
    }
  }
}
