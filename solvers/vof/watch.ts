/** The record of a moving interface, and the test of whether a drop has settled. */
import { SolveStopped } from "../../problems/errors.ts";
import type { Property } from "../../problems/kinds/two-fluid.ts";
import type { Outline, Snapshot } from "../../problems/solution.ts";
import { isSteady } from "../numerics/drop-measures.ts";
import type { IsoLine } from "../numerics/iso-lines.ts";
import { norm } from "../numerics/vectors.ts";
import { countBodies, extentsOf } from "./interface/outline.ts";
import { isMirror } from "./mesh.ts";
import { rangeOf } from "./properties.ts";
import { deformationOf, type State } from "./state.ts";

/** In relaxation times. A stable drop settles in about 10, and one near its limit in a few times that. */
const PATIENCE = 150;
/** Likewise: the shortest run, since a weakly driven drop is within the absolute bounds from the start. */
const SHORTEST_RUN = 8;
/** Of the change in D, and in the flow's norm, over one relaxation time: far below a first-order error. */
const STEADINESS = { D: 1e-3, flow: 2e-3 };
/** Below these, D and the flow (in γ/μ) are judged absolutely. Spurious currents never quite let them rest. */
const SMALLEST = { D: 0.01, flow: 1e-3 };
/** In cells. A thinner drop is held by the grid, not by its tension, and would pass for steady. */
const THINNEST = 4;
/** Looks at the interface in each relaxation time, or in a run of given length. */
const LOOKS = { perRelaxation: 8, perRun: 100 };

export function outlinesOf(lines: readonly IsoLine[]): Outline[] {
  return lines.map((line) => ({ label: "interface", ...line }));
}

/** Of the round drop with the inner fluid's volume. */
function radiusOf({ problem, mac, fraction }: State): number {
  const volume = problem.sides.reduce(
    (whole, [side]) => (isMirror(side) ? 2 * whole : whole),
    fraction.volume(),
  );
  return mac.isAxisymmetric ? Math.cbrt(0.75 * volume) : Math.sqrt(volume / Math.PI);
}

/** The slowest of the times in which tension reshapes a drop, viscosity damps it, and its surface charges. */
function relaxationTimeOf(state: State): number {
  const { problem, mac } = state;
  const { viscosity, density, tension, electric } = problem;
  const sum = (property: Property): number => rangeOf(property, mac).reduce((a, b) => a + b);
  const radius = radiusOf(state);
  const conducts = electric !== undefined && sum(electric.conductivity) > 0;
  return Math.max(
    (sum(viscosity) * radius) / tension,
    // Lamb's time for the slowest oscillation of a drop.
    (sum(density) * radius * radius) / (5 * sum(viscosity)),
    conducts ? sum(electric.permittivity) / sum(electric.conductivity) : 0,
  );
}

export class Watch {
  /** D against t. */
  readonly trace = { against: "t", x: [] as number[], y: [] as number[] };
  readonly snapshots: Snapshot[] = [];
  /** The time between looks. */
  readonly interval: number;
  private readonly relaxationTime?: number;
  private earliestEnd = 0;
  private readonly speeds: number[] = [];

  constructor(private readonly state: State) {
    const { stage } = state.problem;
    if (stage.type !== "steady") this.interval = stage.endTime / LOOKS.perRun;
    else {
      this.relaxationTime = relaxationTimeOf(state);
      this.earliestEnd = SHORTEST_RUN * this.relaxationTime;
      this.interval = this.relaxationTime / LOOKS.perRelaxation;
    }
  }

  look(time: number): void {
    const { problem, momentum } = this.state;
    const lines = this.state.lines();
    const D = deformationOf(lines, problem.geometry);
    if (this.relaxationTime !== undefined) this.requireOneDrop(lines, time);
    if (lines.length > 0) this.snapshots.push({ time, outlines: outlinesOf(lines) });
    if (D === undefined || momentum === undefined) return;
    const { velocity } = momentum.flow;
    this.trace.x.push(time);
    this.trace.y.push(D);
    this.speeds.push(norm(velocity) / Math.sqrt(velocity.length));
  }

  /** The drop must show its steadiness anew, from this time on. */
  watchAgain(time: number): void {
    this.earliestEnd = time + (this.relaxationTime ?? 0);
  }

  /** Throws if a drop that should settle does not. */
  hasSettled(): boolean {
    const { trace, relaxationTime: tau } = this;
    const time = trace.x[trace.x.length - 1];
    if (tau === undefined || time < this.earliestEnd) return false;
    const { problem, mac } = this.state;
    const still = (SMALLEST.flow * problem.tension) / rangeOf(problem.viscosity, mac)[1];
    // D alone will not do: that of a neutral drop stands still while its flow starts up.
    if (
      isSteady(trace, tau, STEADINESS.D, SMALLEST.D) &&
      isSteady({ x: trace.x, y: this.speeds }, tau, STEADINESS.flow, still)
    )
      return true;
    if (time <= PATIENCE * tau) return false;
    throw new SolveStopped(
      "no-steady-state",
      `The drop is still changing after ${PATIENCE} relaxation times.`,
    );
  }

  private requireOneDrop(lines: readonly IsoLine[], time: number): void {
    const when = `At t = ${time.toPrecision(4)}`;
    if (!lines[0]?.closed)
      throw new SolveStopped("no-steady-state", `${when} the drop touches a side of the box.`);
    const [left, right, bottom, top] = extentsOf(lines);
    if (Math.min(right - left, top - bottom) < THINNEST * this.state.h) {
      const reason = `${when} the drop is under ${THINNEST} cells thick. A larger n follows it further.`;
      throw new SolveStopped("no-steady-state", reason);
    }
    if (countBodies(lines) > 1)
      throw new SolveStopped(
        "pinch-off",
        `${when} the drop has broken up. A run of given length follows it further.`,
      );
  }
}
