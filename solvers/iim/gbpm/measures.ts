/** Integrals over a surface of particles, its extents, and its picture. */
import type { Point } from "../../../problems/geometry.ts";
import type { Surface } from "../../../problems/solution.ts";
import { inner, scaled, shifted, type Vector, vectorOf } from "../../../problems/space.ts";
import { isoSurface } from "../../numerics/level-set/iso-surface.ts";
import { Lattice } from "../../numerics/level-set/lattice.ts";
import { smoothedDelta, smoothedStep } from "../../numerics/level-set/measures.ts";
import { wholeRegion } from "../core/images.ts";
import { BAND, type Particle, type ParticleSurface } from "./particles.ts";
import { type Foot, fittedAt } from "./patches.ts";

/** ∫ d² δ(d) dd, over the square of the delta function's half-width. */
const SECOND_MOMENT = 1 / 3 - 2 / Math.PI ** 2;
/** Bounds the weight of a cell that lies near a centre of curvature. */
const LEAST_SPREAD = 0.25;
/** Each step uphill leaves a share of the way that is at most the spread of the principal curvatures. */
const CLIMBS = 8;
const RAY_STEPS = 5;

/** The volume of a cell with all its images. */
function cellVolume({ grid, mirrors }: ParticleSurface): number {
  return grid.axes.reduce((volume, { h }, axis) => volume * h * (mirrors[axis] === 0 ? 1 : 2), 1);
}

/** ∮ f dS for an f that is even in the mirrors. At a distance d, areas are larger by about (1 + κd/2)². */
export function integral(surface: ParticleSurface, f: (particle: Particle) => number): number {
  const band = BAND * surface.h;
  let sum = 0;
  for (const particle of surface.particles) {
    const spread = Math.max(1 + (particle.curvature * particle.distance) / 2, LEAST_SPREAD);
    sum += (f(particle) * smoothedDelta(particle.distance, band)) / (spread * spread);
  }
  return sum * cellVolume(surface);
}

/** That under the smoothed step, less what the smoothing adds: half its second moment times ∮ κ dS. */
export function volumeOf(surface: ParticleSurface): number {
  const { distance, particles } = surface;
  const band = BAND * surface.h;
  let cells = 0;
  for (let cell = 0; cell < distance.length; cell++) if (distance[cell] <= -band) cells++;
  for (const particle of particles) cells += smoothedStep(-particle.distance, band);
  const excess = (SECOND_MOMENT * band * band * integral(surface, ({ curvature }) => curvature)) / 2;
  return cells * cellVolume(surface) - excess;
}

function positionOf({ x, y, z }: Foot): Vector {
  return [x, y, z];
}

function normalOf({ nx, ny, nz }: Foot): Vector {
  return [nx, ny, nz];
}

export function centroidOf(surface: ParticleSurface): Vector {
  const { distance, grid, mirrors } = surface;
  const lattice = new Lattice(grid.axes);
  const moments = [0, 0, 0];
  let cells = 0;
  for (let cell = 0; cell < distance.length; cell++) {
    const inside = smoothedStep(-distance[cell], BAND * surface.h);
    if (inside === 0) continue;
    lattice.locate(cell);
    cells += inside;
    for (let axis = 0; axis < 3; axis++) moments[axis] += inside * lattice.coordinate(axis);
  }
  return vectorOf((axis) => (mirrors[axis] === 0 ? moments[axis] / cells : 0));
}

/** The image of a point or a direction in the part of the box that is solved. */
function folded({ mirrors }: ParticleSurface, point: Point): Vector {
  return vectorOf((axis) => (mirrors[axis] === 0 ? point[axis] : Math.abs(point[axis])));
}

function highestParticle({ particles }: ParticleSurface, [ex, ey, ez]: Vector): Foot {
  const height = ({ x, y, z }: Foot): number => ex * x + ey * y + ez * z;
  return particles.reduce((best, particle) => (height(particle) > height(best) ? particle : best));
}

/** The largest e·x on the surface. From the highest particle it climbs as if on a sphere of the same curvature. */
function reachAlong(surface: ParticleSurface, direction: Point): number {
  const e = folded(surface, direction);
  let foot = highestParticle(surface, e);
  let reach = inner(e, positionOf(foot));
  for (let climb = 0; climb < CLIMBS; climb++) {
    const uphill = shifted(e, -inner(e, normalOf(foot)), normalOf(foot));
    const length = 1 / Math.max(foot.curvature / 2, Math.hypot(...uphill) / surface.h, Number.EPSILON);
    foot = surface.project(...shifted(positionOf(foot), length, uphill));
    reach = Math.max(reach, inner(e, positionOf(foot)));
  }
  return reach;
}

/** D, from the extent along the frame's first vector and the mean of those along the other two. */
export function deformationOf(surface: ParticleSurface, frame: readonly Point[]): number {
  const [length, width, depth] = frame.map(
    (e) =>
      reachAlong(surface, e) +
      reachAlong(
        surface,
        scaled(
          -1,
          vectorOf((axis) => e[axis]),
        ),
      ),
  );
  return (length - (width + depth) / 2) / (length + (width + depth) / 2);
}

export function gapToWalls({ particles, grid, mirrors }: ParticleSurface): number {
  const [[x0, x1], [y0, y1], [z0, z1]] = grid.axes.map(({ range }, axis) =>
    mirrors[axis] === 0 ? range : [Number.NEGATIVE_INFINITY, range[1]],
  );
  return particles.reduce(
    (gap, { x, y, z }) => Math.min(gap, x - x0, x1 - x, y - y0, y1 - y, z - z0, z1 - z),
    Number.POSITIVE_INFINITY,
  );
}

/** Where a ray, or its image, last leaves the drop; at a length of 0 if it never meets it. */
export function meetRay(surface: ParticleSurface, centre: Point, ray: Point): { length: number; foot: Foot } {
  const [from, e] = [folded(surface, centre), folded(surface, ray)];
  const footAt = (length: number): Foot => surface.project(...shifted(from, length, e));
  let length = inner(e, shifted(positionOf(highestParticle(surface, e)), -1, from)) + surface.h;
  while (length > 0 && footAt(length).distance > 0) length -= surface.h / 2;
  if (length <= 0) return { length: 0, foot: footAt(0) };
  for (let step = 0; step < RAY_STEPS; step++) {
    const foot = footAt(length);
    const move = -foot.distance / inner(e, normalOf(foot));
    length += Math.max(-surface.h / 2, Math.min(surface.h / 2, move));
  }
  return { length, foot: footAt(length) };
}

/** The whole surface in triangles, coloured by a fitted quantity that has the parities of the potential. */
export function pictureOf(surface: ParticleSurface, quantity: string, fitted: Float64Array): Surface {
  const { grid, distance, mirrors } = surface;
  const { points, triangles } = isoSurface(
    wholeRegion({ lattice: new Lattice(grid.axes), phi: distance }, mirrors),
  );
  const values = Float64Array.from({ length: points.length / 3 }, (_, k) => {
    const point = vectorOf((axis) => points[3 * k + axis]);
    const sign = point.reduce((all, x, axis) => (x < 0 && mirrors[axis] < 0 ? -all : all), 1);
    return sign * fittedAt(fitted, surface.project(...folded(surface, point)));
  });
  return { points, triangles, colour: { quantity, values } };
}
