/** The drop's interface, H = ½, and the states in which one closed line of it no longer means a drop. */
import { SolveStopped } from "../../../../problems/errors.ts";
import { isoLines } from "../../../numerics/iso-lines.ts";
import { PARITY } from "../whole-box.ts";
import type { PlacedDrop } from "./placed.ts";

/** In widths ℓ. Two layers nearer than this draw each other in, so the neck would part by diffusion. */
const THINNEST_NECK = 4;
/** Points face each other across a neck, not round a tip, if the line between them is this many times longer. */
const NECK_DETOUR = 4;
/** In widths ℓ. Nearer than this, the layer wets the wall. */
const WALL_CLEARANCE = 3;

function hasNeck(points: Float64Array, thinnest: number): boolean {
  const count = points.length / 2;
  const gap = (a: number, b: number): number =>
    Math.sqrt((points[2 * a] - points[2 * b]) ** 2 + (points[2 * a + 1] - points[2 * b + 1]) ** 2);
  const arcs = [0];
  for (let a = 0; a < count; a++) arcs.push(arcs[a] + gap(a, (a + 1) % count));
  for (let a = 0; a < count; a++) {
    for (let b = a + 1; b < count; b++) {
      const detour = Math.min(arcs[b] - arcs[a], arcs[count] - arcs[b] + arcs[a]);
      if (detour > NECK_DETOUR * thinnest && gap(a, b) < thinnest) return true;
    }
  }
  return false;
}

/** x and y of each crossing with a grid line, anticlockwise. Throws SolveStopped if the drop is not intact. */
export function interfaceOf(
  { whole, layer, lattice, share, problem }: PlacedDrop,
  time: number,
): Float64Array {
  const [depth] = whole.unfold(
    share.map((H) => layer.depthOf(H)),
    PARITY.scalar,
  );
  const lines = isoLines(depth, whole.grid.axes[0].points, whole.grid.axes[1].points);
  const width = layer.width * lattice.h;
  const when = `At t = ${time.toPrecision(4)}`;
  if (lines.length === 0) {
    throw new SolveStopped(
      "not-converged",
      `${when} the drop has dissolved: its layer is too wide for it. Raise n.`,
    );
  }
  const isNearWall = (position: number, k: number): boolean =>
    Math.min(position - problem.box[k % 2][0], problem.box[k % 2][1] - position) < WALL_CLEARANCE * width;
  if (lines.some(({ points }) => points.some(isNearWall))) {
    throw new SolveStopped(
      "no-steady-state",
      `${when} the drop reaches a wall. A wider box follows it further.`,
    );
  }
  if (lines.length > 1 || hasNeck(lines[0].points, THINNEST_NECK * width)) {
    throw new SolveStopped(
      "pinch-off",
      `${when} the drop has a neck under ${THINNEST_NECK} layer widths. A larger n follows it further.`,
    );
  }
  return lines[0].points;
}
