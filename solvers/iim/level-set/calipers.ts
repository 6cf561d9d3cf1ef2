/** Lengths of the drops, from the cubic interpolant of a level set that is a distance. */
import type { Point } from "../../../problems/geometry.ts";
import { CubicSampler } from "../../numerics/level-set/cubic.ts";
import type { LevelSet } from "../../numerics/level-set/level-set.ts";
import { bodiesOf } from "../../numerics/level-set/measures.ts";
import type { Setting } from "../core/setting.ts";

/** Each step of Newton's method with unit slope, and each parabola towards a summit, gains two digits or more. */
const ROUNDS = 3;
const HALVINGS = 40;

function moved(point: Point, length: number, direction: Point): Point {
  return point.map((x, axis) => x + length * direction[axis]);
}

export class Calipers {
  private readonly sampler: CubicSampler;

  constructor(
    private readonly front: LevelSet,
    private readonly setting: Pick<Setting, "box" | "mirrors" | "frame">,
  ) {
    this.sampler = new CubicSampler(front.lattice);
  }

  /** D = (L − B)/(L + B), with B the mean extent across the field. */
  deformation(): number {
    const [L, ...across] = this.setting.frame.map((direction) => {
      const isMirrored = this.setting.mirrors.some((parity, axis) => parity !== 0 && direction[axis] === 1);
      return isMirrored ? 2 * this.reach(direction, 1) : this.reach(direction, 1) + this.reach(direction, -1);
    });
    const B = across.reduce((sum, extent) => sum + extent) / across.length;
    return (L - B) / (L + B);
  }

  /** In the whole box: a body that misses a mirror has an image in it. */
  drops(): number {
    const { mirrors } = this.setting;
    return bodiesOf(this.front).reduce(
      (sum, { touchesLower }) =>
        sum + 2 ** mirrors.filter((parity, k) => parity !== 0 && !touchesLower[k]).length,
      0,
    );
  }

  gapToWalls(): number {
    const { box, mirrors } = this.setting;
    const { lattice, phi, tube } = this.front;
    let least = Number.POSITIVE_INFINITY;
    for (let k = 0; k < tube.count; k++) {
      const at = tube.points[k];
      if (phi[at] > 0) continue;
      lattice.locate(at);
      for (let axis = 0; axis < box.length; axis++) {
        least = Math.min(least, box[axis][1] - lattice.coordinate(axis) + phi[at]);
        if (mirrors[axis] === 0) least = Math.min(least, lattice.coordinate(axis) - box[axis][0] + phi[at]);
      }
    }
    return least;
  }

  /** How far a ray goes before it last leaves a drop; 0 if it never meets one. */
  distanceAlong(start: Point, ray: Point): number {
    const { box, mirrors } = this.setting;
    const isInside = (length: number): boolean => this.valueAt(moved(start, length, ray)) <= 0;
    const toWalls = box.map(([lower, upper], axis) => {
      const wall = ray[axis] > 0 ? upper : mirrors[axis] === 0 ? lower : -upper;
      return Math.abs((wall - start[axis]) / ray[axis]);
    });
    let step = this.front.lattice.h / 2;
    let length = Math.min(...toWalls);
    while (length > 0 && !isInside(length)) length -= step;
    for (let k = 0; k < HALVINGS; k++) {
      step /= 2;
      if (isInside(length + step)) length += step;
    }
    return Math.max(length, 0);
  }

  private valueAt([x, y, z]: Point): number {
    return this.sampler.aim(x, y, z).value(this.front.phi);
  }

  /** The largest value on the interface of sign·direction·x, for a direction of the frame. */
  private reach(direction: Point, sign: number): number {
    const outward = direction.map((part) => sign * part);
    const step = this.front.lattice.h / 2;
    const dropped = (near: Point): Point => {
      let point = near;
      for (let k = 0; k < ROUNDS; k++) point = moved(point, -this.valueAt(point), outward);
      return point;
    };
    const height = (near: Point): number =>
      dropped(near).reduce((sum, x, axis) => sum + x * outward[axis], 0);
    let summit = dropped(this.furthestPoint(outward));
    for (let round = 0; round < ROUNDS; round++) {
      for (const across of this.setting.frame.filter((other) => other !== direction)) {
        const [before, middle, after] = [-step, 0, step].map((shift) => height(moved(summit, shift, across)));
        const bend = 2 * middle - before - after;
        if (bend > 0)
          summit = moved(summit, step * Math.max(-2, Math.min(2, (after - before) / (2 * bend))), across);
      }
    }
    return height(summit);
  }

  /** Each point inside is the centre of a ball of radius −φ within the drop. This one's ball reaches furthest. */
  private furthestPoint(outward: Point): Point {
    const { lattice, phi, tube } = this.front;
    let furthest = Number.NEGATIVE_INFINITY;
    let best = 0;
    for (let k = 0; k < tube.count; k++) {
      const at = tube.points[k];
      if (phi[at] > 0 || phi[at] < -2 * lattice.h) continue;
      lattice.locate(at);
      let reach = -phi[at];
      for (let axis = 0; axis < outward.length; axis++) reach += outward[axis] * lattice.coordinate(axis);
      if (reach <= furthest) continue;
      furthest = reach;
      best = at;
    }
    lattice.locate(best);
    return outward.map((_, axis) => lattice.coordinate(axis));
  }
}
