/**
 * A graded Delaunay mesh of a disc with circular holes.
 *
 * The spacing grows in proportion to the distance from the nearest hole's centre, so that radius ratios of
 * thousands cost only their logarithm. Points are laid in staggered rings about each hole, thinned where rings
 * meet, and smoothed. Triangles on a circle are curved onto it by the blending of Szabó and Babuška (1991).
 */
import Delaunator from "delaunator";
import { InputError } from "../../../problems/errors.ts";
import type { Point } from "../../../problems/geometry.ts";
import { connect, type TriangleMesh } from "./mesh.ts";

export interface Circle {
  readonly centre: Point;
  readonly radius: number;
}

interface Vertex {
  x: number;
  y: number;
  /** The circle that it lies on, or −1. */
  readonly circle: number;
}

/** The height of an equilateral triangle of side 1. */
const RING_GAP = Math.sqrt(3) / 2;
/** No point comes closer than this share of the spacing to a wall, or half of it to another hole's territory. */
const CLEARANCE = 0.6;
const SMOOTHING_PASSES = 4;

function distance({ centre }: Circle, x: number, y: number): number {
  return Math.hypot(x - centre[0], y - centre[1]);
}

function ring({ centre }: Circle, radius: number, count: number, shift: number, circle: number): Vertex[] {
  return Array.from({ length: count }, (_, k) => {
    const angle = (2 * Math.PI * (k + shift)) / count;
    return { x: centre[0] + radius * Math.cos(angle), y: centre[1] + radius * Math.sin(angle), circle };
  });
}

/** The enclosure is circle number `holes.length`. */
function layPoints(holes: readonly Circle[], enclosure: Circle, segments: number): Vertex[] {
  const angle = (2 * Math.PI) / segments;
  const offsets = holes.map((hole) => distance(enclosure, hole.centre[0], hole.centre[1]));
  const outerCount = Math.round((segments * enclosure.radius) / (enclosure.radius - Math.max(...offsets)));
  // A whole number of rings leads to a concentric enclosure, so that no odd layer is left against it.
  const ringsTo = (hole: Circle): number =>
    Math.max(1, Math.round(Math.log(enclosure.radius / hole.radius) / (RING_GAP * angle)));
  const points = [
    ...holes.flatMap((hole, i) => ring(hole, hole.radius, segments, 0, i)),
    ...ring(enclosure, enclosure.radius, outerCount, (ringsTo(holes[0]) % 2) / 2, holes.length),
  ];

  holes.forEach((hole, i) => {
    const growth = (enclosure.radius / hole.radius) ** (1 / ringsTo(hole));
    for (let k = 1, r = hole.radius * growth; r < enclosure.radius + offsets[i]; k++, r *= growth) {
      const clearance = CLEARANCE * angle * r;
      const isFree = ({ x, y }: Vertex): boolean =>
        distance(enclosure, x, y) < enclosure.radius - clearance &&
        holes.every((other, j) => j === i || isNearer(hole, other, x, y, clearance));
      points.push(...ring(hole, r, segments, (k % 2) / 2, -1).filter(isFree));
    }
  });
  return points;
}

/** True if the point is clear of the other hole, and on this hole's side of the line midway between their centres. */
function isNearer(hole: Circle, other: Circle, x: number, y: number, clearance: number): boolean {
  const [own, theirs] = [distance(hole, x, y), distance(other, x, y)];
  const fromMidline = (theirs ** 2 - own ** 2) / (2 * distance(hole, other.centre[0], other.centre[1]));
  return fromMidline > clearance / 2 && theirs > other.radius + clearance;
}

/** Anticlockwise, without the triangles inside holes. */
function triangulate(points: readonly Vertex[], holeCount: number): Int32Array {
  const { triangles } = new Delaunator(Float64Array.from(points.flatMap(({ x, y }) => [x, y])));
  const corners: number[] = [];
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [triangles[k], triangles[k + 2], triangles[k + 1]];
    const { circle } = points[a];
    const fillsHole =
      circle >= 0 && circle < holeCount && points[b].circle === circle && points[c].circle === circle;
    if (!fillsHole) corners.push(a, b, c);
  }
  return Int32Array.from(corners);
}

/** Moves each free point halfway to the mean of its neighbours. */
function smooth(points: readonly Vertex[], corners: Int32Array): void {
  const sums = points.map(() => ({ x: 0, y: 0, count: 0 }));
  corners.forEach((vertex, k) => {
    const next = points[corners[k % 3 === 2 ? k - 2 : k + 1]];
    sums[vertex].x += next.x;
    sums[vertex].y += next.y;
    sums[vertex].count++;
  });
  points.forEach((point, i) => {
    if (point.circle >= 0) return;
    point.x = (point.x + sums[i].x / sums[i].count) / 2;
    point.y = (point.y + sums[i].y / sums[i].count) / 2;
  });
}

/** The arc from p to q less its chord, at the fraction t, over t(1 − t). */
function bulge({ centre, radius }: Circle, p: Vertex, q: Vertex, t: number): [number, number] {
  const start = Math.atan2(p.y - centre[1], p.x - centre[0]);
  const turn = Math.atan2(q.y - centre[1], q.x - centre[0]) - start;
  const angle = start + t * Math.atan2(Math.sin(turn), Math.cos(turn));
  const offset = [
    centre[0] + radius * Math.cos(angle) - p.x - t * (q.x - p.x),
    centre[1] + radius * Math.sin(angle) - p.y - t * (q.y - p.y),
  ];
  return [offset[0] / (t * (1 - t)), offset[1] / (t * (1 - t))];
}

/** Boundary i is hole i, with `segments` edges, and the last is the enclosure. */
export function meshCircles(holes: readonly Circle[], enclosure: Circle, segments: number): TriangleMesh {
  const circles = [...holes, enclosure];
  const points = layPoints(holes, enclosure, segments);
  let corners = triangulate(points, holes.length);
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    smooth(points, corners);
    corners = triangulate(points, holes.length);
  }

  const mesh = connect(
    corners,
    (vertex) => points[vertex].circle,
    (triangle, [xi, eta]) => {
      const weights = [1 - xi - eta, xi, eta];
      let [x, y] = [0, 0];
      for (let side = 0; side < 3; side++) {
        const next = (side + 1) % 3;
        const [p, q] = [points[corners[3 * triangle + side]], points[corners[3 * triangle + next]]];
        const circle = mesh.boundary[mesh.edges[3 * triangle + side]];
        const blend = weights[side] * weights[next];
        const [dx, dy] =
          circle >= 0 && blend > 1e-12
            ? bulge(circles[circle], p, q, (1 + weights[next] - weights[side]) / 2)
            : [0, 0];
        x += weights[side] * p.x + blend * dx;
        y += weights[side] * p.y + blend * dy;
      }
      return [x, y];
    },
  );
  const onCircles = points.filter((point) => point.circle >= 0).length;
  if (
    mesh.boundary.filter((circle) => circle >= 0).length !== onCircles ||
    mesh.count !== 2 * points.length - onCircles + 2 * (holes.length - 1)
  ) {
    throw new InputError(
      `The gaps between the circles are too narrow for ${segments} elements round each. Raise n.`,
    );
  }
  return mesh;
}
