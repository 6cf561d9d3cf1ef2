/** The time step: Boyer's Courant condition (2002, Eq. 4.7), and the limits that stand for his δt_max. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { MixtureProblem } from "../../../problems/kinds/mixture.ts";
import type { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { maxAbs } from "../../numerics/vectors.ts";
import type { Flow, FlowSettings } from "./flow.ts";
import { densityAt, spacingOf } from "./model.ts";

const COURANT = 0.9;
/** A new step is this far inside its limit, and is kept until it is twice as far, so that factors last. */
const MARGIN = 1.1;
/** With centred inertia there are at least (n/this)² steps, so that the error in time is second order in h too. */
const CELLS_PER_ROOT_STEP = 4;
const MOST_STEPS = 1e6;

/** The limits that do not depend on the flow. */
function longestStep(problem: MixtureProblem, mac: MacGrid): number {
  const { thickness: alpha, capillarity, viscosity, mobility, gravity } = problem;
  const h = Math.min(...spacingOf(mac));
  const rho = densityAt(problem, 0);
  const sigma = ((2 * Math.SQRT2) / 3) * capillarity * alpha;
  // Capillarity is explicit: either inertia or viscosity must hold back the shortest wave.
  const inertial = Math.sqrt((rho * h ** 3) / (2 * Math.PI * sigma));
  const viscous = (Math.min(...viscosity) * Math.min(h, alpha)) / sigma;
  // A quarter of the time in which the fastest spinodal wave grows by e.
  const spinodal = (alpha * rho) ** 2 / mobility;
  const falling = Math.sqrt(h / Math.hypot(...gravity));
  return Math.min(Math.max(inertial, viscous), spinodal, falling);
}

/** Gives the next step, from the flow and the time that is left. The steps left are always equal. */
export type StepRule = (flow: Flow, remaining: number) => number;

export function stableSteps(
  problem: MixtureProblem,
  mac: MacGrid,
  n: number,
  inertia: FlowSettings["inertia"],
): StepRule {
  const { endTime, viscosity, contrast } = problem;
  const fewest = inertia === "centred" ? Math.max(n, (n / CELLS_PER_ROOT_STEP) ** 2) : n;
  const longest = Math.min(longestStep(problem, mac), endTime / fewest);
  const [dx, dy] = spacingOf(mac);
  const leastNu = Math.min(viscosity[0], viscosity[1] / (1 - contrast));
  let dt = Number.POSITIVE_INFINITY;
  return ({ velocity, wallSpeed }, remaining) => {
    const [u, v] = mac.components(velocity).map(maxAbs);
    // Forward Euler with centred differences has a negative viscosity u²δt/2.
    const damped = inertia === "centred" ? (2 * leastNu) / (u * u + v * v) : Number.POSITIVE_INFINITY;
    // A wall counts too, since the fluid beside it may still be at rest.
    const limit = Math.min(COURANT / Math.max(u / dx + v / dy, wallSpeed / dx), damped);
    const wanted = Math.min(limit / MARGIN, longest);
    if (dt > Math.min(limit, longest) || MARGIN * dt < wanted) dt = remaining / Math.ceil(remaining / wanted);
    if (dt * MOST_STEPS >= remaining) return dt;
    throw new SolveStopped(
      "not-converged",
      `Stability needs steps of ${dt.toPrecision(2)}, over ${MOST_STEPS} of them to the end. Shorten the run, or use fewer cells.`,
    );
  };
}
