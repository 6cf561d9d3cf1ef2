/** The states of a drop that one closed curve on this grid cannot follow, each with its status. */
import { InputError, SolveStopped } from "../../../problems/errors.ts";
import type { Box } from "../../../problems/geometry.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";

/** In cells: the thinnest neck and the smallest gap to a wall that a method can work with. */
export interface Clearances {
  readonly neck: number;
  readonly wall: number;
}

/** In cells. Markers closer than this along the curve face each other round a tip, not across a neck. */
const SHORTEST_LOOP = 12;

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

export function requireRoomToStart(curve: FourierCurve, box: Box, n: number, { wall }: Clearances): void {
  if (gapToWalls(curve, box) >= wall / n) return;
  throw new InputError(
    `At n = ${n} the drop starts within ${wall} cells of a wall. Raise n or widen the box.`,
  );
}

/** A meridian comes with its mirror image, and so with the mirror image of its box. */
export function requireIntact(
  curve: FourierCurve,
  box: Box,
  h: number,
  time: number,
  { neck, wall }: Clearances,
): void {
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
  if (narrowestNeck(curve, h) < neck * h) {
    const reason = `${when} the drop has a neck under ${neck} cells wide. A larger n follows it further.`;
    throw new SolveStopped("pinch-off", reason);
  }
  if (gapToWalls(curve, box) < wall * h) {
    throw new SolveStopped(
      "no-steady-state",
      `${when} the drop reaches a wall. A wider box follows it further.`,
    );
  }
}
