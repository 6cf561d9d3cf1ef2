/**
 * The order of a step (López-Herrera, Popinet and Herrada 2011, Eqs. 20–27), with the scalars at half steps:
 *
 *   c and ρₑ from n − ½ to n + ½ with uⁿ;   φ;   the forces;   u from n to n + 1.
 *
 * A half step at each end brings the scalars into line with the flow.
 */
import { InputError, SolveStopped } from "../../problems/errors.ts";
import type { Box } from "../../problems/geometry.ts";
import type { TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import type { Resolution } from "../../problems/solver.ts";
import { outgrownDetail } from "./mesh.ts";
import { rangeOf } from "./properties.ts";
import type { Scheme } from "./scheme.ts";
import { State } from "./state.ts";
import { flowTheta, nextStep, requireStable, type Stiffness } from "./time-step.ts";
import { Watch } from "./watch.ts";

/** Where nothing else limits the step, a run has n of them, and at least this many. */
const FEWEST_STEPS = { held: 24, moving: 8 };
/** A run that needs more steps than this would take days. */
const MOST_STEPS = 1e7;
/** A step this far below the first means that speeds are running away. */
const SHORTEST_STEP = 1e-4;
/** A drop that has outgrown its fine cells more often than this is about six times as long as it was. */
const MOST_GROWTHS = 4;

export interface Run {
  readonly state: State;
  readonly steps: number;
  readonly watch?: Watch;
  /** At the end, where the flow's own is half a step behind. */
  readonly pressure?: Float64Array;
}

function hold(state: State, endTime: number, steps: number): Run {
  const count = endTime > 0 ? steps : 0;
  for (let step = 0; step < count; step++) state.field?.advance(endTime / count);
  state.momentum?.settle(endTime);
  return { state, steps: count };
}

/** Returns the finished run, or the larger detail that its interface needs. */
function move(state: State, steps: number | undefined, fewest: number): Run | { readonly detail: Box } {
  const { problem, momentum, transport, mac, h } = state;
  if (momentum === undefined || transport === undefined) throw new RangeError("A held state cannot move.");
  const { stage } = problem;
  const { flow } = momentum;
  const isFree = stage.type !== "carried";
  const endTime = stage.type === "steady" ? Number.POSITIVE_INFINITY : stage.endTime;
  const [density, viscosity] = [problem.density, problem.viscosity].map((property) => {
    const [least, most] = rangeOf(property, mac);
    return (least + most) / 2;
  });
  const watch = new Watch(state);
  const longest = stage.type === "steady" ? watch.interval : endTime / fewest;
  const lastPressure = new Float64Array(flow.pressure.length);
  let [time, count, lastLook] = [0, 0, 0];
  let dt: number | undefined;
  let first: number | undefined;
  let isHastened = false;
  // With no inertia the flow is that of the present forces, at the start and at the end.
  const isStokes = isFree && density === 0;
  if (isStokes) momentum.settle(0);
  watch.look(0);

  while (time < endTime * (1 - 1e-9)) {
    const { parts } = flow.bordered(1);
    const stiffness: Stiffness = {
      h,
      density: density * flow.memory,
      viscosity,
      tension: isFree ? problem.tension : 0,
      stress: momentum.maxwell?.largestStress ?? 0,
      courantRate: transport.courantRate(parts),
    };
    const last = dt ?? 0;
    if (steps !== undefined && stage.type !== "steady") {
      dt = endTime / steps;
      requireStable(stiffness, dt, time);
    } else {
      dt = nextStep(stiffness, longest, dt);
      if (stage.type !== "steady") dt = (endTime - time) / Math.ceil((endTime - time) / dt - 1e-6);
    }
    first ??= dt;
    requireProgress(dt, first, time, stage.type === "steady" ? 100 * watch.interval : endTime);

    // After a sudden rise in speed, the scalars' step is longer than the new one allows.
    const span = (last + dt) / 2;
    const pieces = Math.max(1, Math.ceil(2 * span * stiffness.courantRate));
    for (let piece = 0; piece < pieces; piece++) state.advanceScalars(span / pieces, parts);
    lastPressure.set(flow.pressure);
    if (isFree) momentum.advance(dt, flowTheta(stiffness, dt));
    time += dt;

    // Every other step, since the sweeps alternate.
    if (++count % 2 === 1 || time - lastLook < watch.interval) continue;
    lastLook = time;
    const detail = outgrownDetail(problem, state.fraction);
    if (detail !== undefined) return { detail };
    watch.look(time - dt / 2);
    if (!watch.hasSettled()) continue;
    if (isStokes || isHastened) break;
    isHastened = true;
    momentum.hasten(dt);
    watch.watchAgain(time);
  }
  if (dt !== undefined) {
    state.advanceScalars(dt / 2, flow.bordered(1).parts);
    if (isStokes) momentum.settle(time);
    watch.look(time);
  }
  // A pressure that jumps at a moving interface cannot be extrapolated.
  const lead = problem.levelSet === undefined && !isStokes && count > 1 ? 0.5 : 0;
  return {
    state,
    steps: count,
    watch,
    pressure: flow.pressure.map((p, cell) => p + lead * (p - lastPressure[cell])),
  };
}

function requireProgress(dt: number, first: number, time: number, duration: number): void {
  if (!(dt > SHORTEST_STEP * first))
    throw new SolveStopped("diverged", `At t = ${time.toPrecision(4)} the time step has collapsed.`);
  if (duration / dt <= MOST_STEPS) return;
  throw new InputError(
    `This run would take about ${(duration / dt).toExponential(0)} steps, and ${MOST_STEPS.toExponential(0)} is the most. ` +
      "Choose a smaller n, a shorter run or a weaker tension.",
  );
}

/** Starts again on a larger grid whenever the interface nears the cells that grow. */
export function march(problem: TwoFluidProblem, { n, steps }: Resolution, scheme: Scheme): Run {
  const { stage } = problem;
  const fewest = Math.max(FEWEST_STEPS[stage.type === "held" ? "held" : "moving"], Math.ceil(n));
  for (let growths = 0, { detail } = problem; growths <= MOST_GROWTHS; growths++) {
    const state = new State({ ...problem, detail }, 1 / n, scheme);
    if (stage.type === "held") return hold(state, stage.endTime, steps ?? fewest);
    if (problem.levelSet !== undefined && state.lines().length === 0)
      throw new InputError(
        `At n = ${n} no cell is mostly inner fluid, so the grid misses the interface. Raise n.`,
      );
    const result = move(state, steps, fewest);
    if ("state" in result) return result;
    ({ detail } = result);
  }
  throw new SolveStopped("no-steady-state", "The drop is still stretching at several times its first size.");
}
