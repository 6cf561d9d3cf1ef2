/** How every drop solver measures its interface, so that methods differ only in where they put it. */
import type { ClosedCurve, PlaneGeometry, Point } from "../../problems/geometry.ts";
import type { DropProblem } from "../../problems/kinds/drop.ts";
import type { Outline, Samples, Trace } from "../../problems/solution.ts";

/** The whole interface, 2π-periodic in s; a meridian comes with its mirror image. */
export type Contour = Pick<ClosedCurve, "at">;

/**
 * The contour through points in order round the interface (x and y of each), by local cubics in chord
 * length. It suits the crossings of a level set with grid lines, however unevenly they fall.
 */
export function contourThrough(points: ArrayLike<number>): Contour {
  const all = Array.from({ length: points.length / 2 }, (_, k) => [points[2 * k], points[2 * k + 1]]);
  const gap = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  // Two crossings beside one grid node would make the cubic amplify their errors.
  const shortest =
    all.reduce((sum, point, k) => sum + gap(point, all[(k + 1) % all.length]), 0) / all.length / 4;
  const kept = [all[0]];
  for (const point of all) {
    if (gap(point, kept[kept.length - 1]) > shortest && gap(point, all[0]) > shortest) kept.push(point);
  }
  const count = kept.length;
  const arcs = [0];
  kept.forEach((point, k) => arcs.push(arcs[k] + gap(point, kept[(k + 1) % count])));
  const arcAt = (k: number): number => arcs[(k + count) % count] + Math.floor(k / count) * arcs[count];
  const at: Contour["at"] = (s) => {
    const turns = s / (2 * Math.PI);
    const arc = (turns - Math.floor(turns)) * arcs[count];
    const segment = arcs.findLastIndex((start) => start <= arc);
    const nodes = [segment - 1, segment, segment + 1, segment + 2];
    let [x, y] = [0, 0];
    for (const k of nodes) {
      const weight = nodes.reduce(
        (w, j) => (j === k ? w : (w * (arc - arcAt(j))) / (arcAt(k) - arcAt(j))),
        1,
      );
      x += weight * kept[(k + count) % count][0];
      y += weight * kept[(k + count) % count][1];
    }
    return [x, y];
  };
  return { at };
}

/** Steps of the scan that brackets each extreme or crossing. */
const SCAN = 128;
const SCAN_STEP = (2 * Math.PI) / SCAN;
/** Narrows an extreme to 1e-7 in s, and so to 1e-14 in value. */
const HALVINGS = { extreme: 20, crossing: 48 };

function scanOf(contour: Contour, count: number = SCAN): Point[] {
  return Array.from({ length: count }, (_, k) => contour.at((2 * Math.PI * k) / count));
}

/** The largest value on the contour of sign·coordinate. */
function reach(contour: Contour, scan: readonly Point[], axis: number, sign: number): number {
  const heights = scan.map((point) => sign * point[axis]);
  let highest = Math.max(...heights);
  let best = heights.indexOf(highest) * SCAN_STEP;
  for (let k = 1; k <= HALVINGS.extreme; k++) {
    for (const s of [best - SCAN_STEP / 2 ** k, best + SCAN_STEP / 2 ** k]) {
      const height = sign * contour.at(s)[axis];
      if (height > highest) [best, highest] = [s, height];
    }
  }
  return highest;
}

/** D = (L − B)/(L + B), from the extents along the field and across it. */
export function deformation(contour: Contour, geometry: PlaneGeometry): number {
  const scan = scanOf(contour);
  const extent = (axis: number): number => reach(contour, scan, axis, 1) + reach(contour, scan, axis, -1);
  const [L, B] = geometry === "planar" ? [extent(0), extent(1)] : [extent(1), extent(0)];
  return (L - B) / (L + B);
}

/** How far the ray goes before it last leaves the drop; 0 if it never meets it. */
function distanceAlong(contour: Contour, scan: readonly Point[], [x0, y0]: Point, [ex, ey]: Point): number {
  const isLeft = ([x, y]: Point): boolean => ex * (y - y0) > ey * (x - x0);
  let farthest = 0;
  scan.forEach((point, k) => {
    if (isLeft(point) === isLeft(scan[(k + 1) % SCAN])) return;
    let s = k * SCAN_STEP;
    for (let halving = 1; halving <= HALVINGS.crossing; halving++) {
      const further = s + SCAN_STEP / 2 ** halving;
      if (isLeft(contour.at(further)) === isLeft(point)) s = further;
    }
    const [x, y] = contour.at(s);
    farthest = Math.max(farthest, ex * (x - x0) + ey * (y - y0));
  });
  return farthest;
}

/** The field `shape` of problems/kinds/drop.ts. */
export function shapeSamples(
  contour: Contour,
  { centre, rays }: Pick<DropProblem, "centre" | "rays">,
): Samples {
  const scan = scanOf(contour);
  return {
    dimension: 2,
    positions: Float64Array.from(rays.flatMap(([ex, ey]) => [centre[0] + ex, centre[1] + ey])),
    values: Float64Array.from(rays, (ray) => distanceAlong(contour, scan, centre, ray)),
  };
}

export function outlineOf(contour: Contour, label: string = "interface"): Outline {
  return { label, points: Float64Array.from(scanOf(contour, 2 * SCAN).flat()), closed: true };
}

/** The time over which tension changes a drop's shape: its scale in either geometry, for any λ. */
export function capillaryTime({ Ca, lambda }: Pick<DropProblem, "Ca" | "lambda">): number {
  return Ca * (1 + lambda);
}

/** The capillary time, or with little viscosity the time in which it damps the drop's ringing. */
export function relaxationTime(problem: Pick<DropProblem, "Ca" | "lambda" | "Re">): number {
  return Math.max(capillaryTime(problem), problem.Re / (2 * (1 + problem.lambda)));
}

/** Below this |D| the test for steadiness is absolute, since a neutral drop has no D to compare with. */
const SMALLEST_D = 0.01;

/** That bound in proportion to Ca below 0.2, where otherwise a weakly driven drop would stop early. */
export function smallestD({ Ca }: Pick<DropProblem, "Ca">): number {
  return SMALLEST_D * Math.min(1, Ca / 0.2);
}

/**
 * Whether τ|dD/dt| < tolerance·max(|D|, smallest). The rate is the range of D over the last τ, so that neither
 * a turning point passes for rest nor the jitter of an interface crossing a grid for motion.
 */
export function isSteady(
  { x: t, y: D }: Pick<Trace, "x" | "y">,
  tau: number,
  tolerance: number = 1e-4,
  smallest: number = SMALLEST_D,
): boolean {
  const last = t.length - 1;
  const first = t.findLastIndex((time) => time <= t[last] - tau);
  if (first < 0) return false;
  let [least, most] = [D[last], D[last]];
  for (let k = first; k < last; k++) [least, most] = [Math.min(least, D[k]), Math.max(most, D[k])];
  return most - least < tolerance * Math.max(Math.abs(D[last]), smallest);
}
