/** The states of a drop that one closed curve on this grid cannot follow, each with its status. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Box } from "../../../problems/geometry.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";

/** In cells. The delta function reaches two, so across a thinner neck the two sides move as one. */
const THINNEST_NECK = 3;
/** In cells. Markers closer than this along the curve face each other round a tip, not across a neck. */
const SHORTEST_LOOP = 12;
/** In cells. Nearer than this, the delta function would reach through the wall. */
const WALL_CLEARANCE = 2;

/** In cells. Short waves this tall are an instability, which must not pass for a pinch-off. */
const RIPPLE = { wavelength: 7, amplitude: 0.2 };

function narrowestNeck({ x, y, count, length }: FourierCurve, h: number): number {
  const apart = Math.ceil((SHORTEST_LOOP * h * count) / length);
  let least = Number.POSITIVE_INFINITY;
  for (let a = 0; a < count; a++) {
    for (let b = a + apart; b < Math.min(count, a + count - apart + 1); b++) {
      least = Math.min(least, (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }
  }
  return Math.sqrt(least);
}

export function gapToWalls({ x, y }: FourierCurve, box: Box): number {
  const gaps = [x, y].flatMap((along, k) => [Math.min(...along) - box[k][0], box[k][1] - Math.max(...along)]);
  return Math.min(...gaps);
}

export function isClearOfWalls(curve: FourierCurve, box: Box, h: number): boolean {
  return gapToWalls(curve, box) >= WALL_CLEARANCE * h;
}

export function requireIntact(curve: FourierCurve, box: Box, h: number, time: number): void {
  const when = `At t = ${time.toPrecision(4)}`;
  const ripple = Math.max(4, Math.round(curve.length / (RIPPLE.wavelength * h)));
  if (
    !(Math.max(curve.seriesX.tail(ripple), curve.seriesY.tail(ripple)) < RIPPLE.amplitude * h) ||
    !(curve.length > 0)
  ) {
    throw new SolveStopped(
      "diverged",
      `${when} the interface has ripples on the scale of the grid. Take more steps.`,
    );
  }
  if (narrowestNeck(curve, h) < THINNEST_NECK * h) {
    const reason = `${when} the drop has a neck under ${THINNEST_NECK} cells wide. A larger n follows it further.`;
    throw new SolveStopped("pinch-off", reason);
  }
  if (!isClearOfWalls(curve, box, h)) {
    throw new SolveStopped(
      "no-steady-state",
      `${when} the drop reaches a wall. A wider box follows it further.`,
    );
  }
}
