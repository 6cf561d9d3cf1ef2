/** The signs that a drop is breaking up, or has outgrown its mesh. Lengths are in radii of the drop. */
import { SolveStopped, type StopStatus } from "../../../problems/errors.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import type { Drop } from "./drop-state.ts";
import type { March } from "./march.ts";
import type { Mesh } from "./mesh.ts";

/** A neck or film this thin, a twentieth of the diameter, is taken to be pinching off. */
const THINNEST_NECK = 0.1;
/** Two points face each other across a neck if the way round is this many times their distance. A cone's do not. */
const NECK_DETOUR = 10;
/** A tip with a radius of a hundredth of the drop's is taken to be turning into a cone or a cusp. */
const SHARPEST_TIP = 100;
/** The most that an element may turn, in radians. One of eight round a circle turns 0.79. */
const LARGEST_TURN = 1.3;
/** A sawtooth in the charge of this share of its size means a front thinner than the elements. */
const ROUGHEST_CHARGE = 0.05;

/** The least distance across a neck; infinite if there is none. */
function neckWidth({ curves: [curve], length }: Mesh): number {
  const { x, y, chords, isPeriodic } = curve;
  const arcs = [0];
  for (const chord of chords) arcs.push(arcs[arcs.length - 1] + chord);
  const round = isPeriodic ? length : 2 * length;
  let width = Number.POSITIVE_INFINITY;
  const consider = (dx: number, dy: number, arc: number): void => {
    const distance = Math.sqrt(dx * dx + dy * dy);
    if (Math.min(arc, round - arc) > NECK_DETOUR * distance) width = Math.min(width, distance);
  };
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j < i; j++) consider(x[i] - x[j], y[i] - y[j], arcs[i] - arcs[j]);
    if (!isPeriodic && x[i] !== 0) consider(2 * x[i], 0, 2 * arcs[i]);
  }
  return width;
}

/** The largest angle through which an element turns. */
export function largestTurn({ elements, bending }: Mesh): number {
  return Math.max(
    ...elements.flatMap(({ length, nodes }) => nodes.map((node) => length * Math.abs(bending[node]))),
  );
}

/** The height of the sawtooth with the charge's largest fourth difference, over the largest charge. */
export function chargeRoughness({ charge: q }: Drop): number {
  if (q === undefined) return 0;
  const fourth = q.subarray(4).map((_, k) => q[k] - 4 * q[k + 1] + 6 * q[k + 2] - 4 * q[k + 3] + q[k + 4]);
  // Below a thousandth of the applied field, a charge exerts no force to speak of.
  return maxAbs(fourth) / 16 / Math.max(maxAbs(q), 1e-3);
}

export function stop({ time, history }: March, status: StopStatus, what: string): SolveStopped {
  const D = history.y[history.y.length - 1];
  return new SolveStopped(status, `At t = ${time.toPrecision(4)}, with D = ${D.toFixed(3)}, ${what}.`);
}

/** Throws if the drop is breaking up. A tip that sharpens ends it with `tipStatus`. */
export function checkIntact(march: March, tipStatus: StopStatus): void {
  const { mesh } = march.drop;
  const neck = neckWidth(mesh);
  if (neck < THINNEST_NECK) {
    throw stop(
      march,
      "pinch-off",
      `the drop has thinned to ${neck.toPrecision(2)} radii and nears pinch-off`,
    );
  }
  if (maxAbs(mesh.bending) > SHARPEST_TIP) {
    throw stop(
      march,
      tipStatus,
      `the drop is drawing out a tip, with a radius below 1/${SHARPEST_TIP} of its own`,
    );
  }
}

export function checkResolved(march: March): void {
  const { mesh } = march.drop;
  const elements = `${mesh.elements.length} elements`;
  if (!(largestTurn(mesh) < LARGEST_TURN)) {
    throw stop(march, "not-converged", `${elements} no longer resolve the shape; raise n`);
  }
  if (!(chargeRoughness(march.drop) < ROUGHEST_CHARGE)) {
    throw stop(march, "not-converged", `the charge has formed a front that ${elements} do not resolve`);
  }
}
