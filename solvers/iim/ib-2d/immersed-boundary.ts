/** The coupling of markers and staggered grid through one discrete delta function (Peskin 2002). */
import type { Point } from "../../../problems/geometry.ts";
import { createPoissonSolver } from "../../numerics/fast-poisson.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";
import { interpolateDelta, spreadDelta } from "../../numerics/interpolation.ts";
import { BorderedVelocity } from "../../numerics/staggered/bordered-velocity.ts";
import type { PlaneMacGrid } from "../../numerics/staggered/plane-grid.ts";

/** Overwrites `target` with ∮ F δ_h(x − X) dl, for a vector F per length at each marker. */
export function spread(
  mac: PlaneMacGrid,
  curve: FourierCurve,
  perLength: readonly Point[],
  target: Float64Array,
): void {
  const parts = mac.components(target.fill(0));
  curve.markers.forEach(({ x, y, speed }, j) => {
    const length = (2 * Math.PI * speed) / curve.count;
    for (const k of [0, 1]) spreadDelta(mac.faces[k], parts[k], x, y, length * perLength[j][k]);
  });
}

/** ∫ u δ_h(x − X) dA at each marker. */
export function markerVelocities(mac: PlaneMacGrid, curve: FourierCurve, velocity: Float64Array): Point[] {
  const parts = mac.components(velocity);
  return curve.markers.map(({ x, y }) => parts.map((part, k) => interpolateDelta(mac.faces[k], part, x, y)));
}

/**
 * The smoothed indicator at the cell centres, 1 inside and 0 outside, from ΔH = −∇·∮ n δ_h dl
 * (Hu, Lai and Young 2015, Example 2). The slight overshoot of the discrete solution is clipped.
 */
export function createIndicator(mac: PlaneMacGrid): (curve: FourierCurve) => Float64Array {
  const poisson = createPoissonSolver(mac.centres);
  const bordered = new BorderedVelocity(mac);
  const gradient = new Float64Array(mac.size);
  return (curve) => {
    const inward = curve.markers.map(({ nx, ny }) => [-nx, -ny]);
    spread(mac, curve, inward, gradient);
    const H = new Float64Array(mac.centres.size);
    bordered.load(gradient).divergence(H);
    poisson(H);
    // The solve leaves no mean; the true one is the drop's share of the box.
    const share = curve.area / (H.length * mac.centres.axes[0].h * mac.centres.axes[1].h);
    for (let cell = 0; cell < H.length; cell++) H[cell] = Math.min(1, Math.max(0, H[cell] + share));
    return H;
  };
}
