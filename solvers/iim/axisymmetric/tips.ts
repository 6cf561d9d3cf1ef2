/**
 * The field at a tip narrower than the one-sided fits is underestimated. That halts a tip which should go on
 * sharpening, and the drop would pass for steady. So the run stops there.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";
import { FIT_RADIUS } from "../core/fits.ts";
import { totalCurvature } from "../core/interface.ts";

/** Mean radii of curvature, in drop radii. A rounder end is no tip: a coarse grid errs there, but halts nothing. */
const TIP = 0.5;
/** Drops close to their limit settle with tips down to about this, so a blunter one proves nothing about the drop. */
const SHARP_TIP = 0.3;

export function requireBlunt({ markers }: FourierCurve, h: number, time: number): void {
  const radius = 2 / Math.max(...markers.map((marker) => totalCurvature(marker, "axisymmetric")));
  if (radius >= Math.min(TIP, FIT_RADIUS * h)) return;
  const found = `At t = ${time.toPrecision(4)} the drop has a tip under ${FIT_RADIUS} cells in radius`;
  if (FIT_RADIUS * h > SHARP_TIP) {
    throw new SolveStopped(
      "not-converged",
      `${found}, on a grid too coarse to tell whether it settles. Raise n.`,
    );
  }
  throw new SolveStopped("no-steady-state", `${found}. A larger n follows it further.`);
}
