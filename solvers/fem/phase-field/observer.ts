/** What is watched along a run: the totals that should be kept, and each phase's centroid, drift and roundness. */
import type { Outline, Snapshot, Trace } from "../../../problems/solution.ts";
import type { Field } from "../../numerics/elements/space.ts";
import { isoLines } from "../../numerics/iso-lines.ts";
import type { Model } from "./model.ts";

const SNAPSHOTS = 5;
const TRACED = 100;

function lengthOf({ points, closed }: Outline): number {
  let length = 0;
  for (let k = closed ? 0 : 2; k < points.length; k += 2) {
    const before = (k + points.length - 2) % points.length;
    length += Math.hypot(points[k] - points[before], points[k + 1] - points[before + 1]);
  }
  return length;
}

export class Observer {
  readonly snapshots: Snapshot[] = [];
  readonly traces: Record<string, Trace & { x: number[]; y: number[] }> = {};
  private readonly firstTotals: readonly number[];
  private readonly lattice: Int32Array;
  /** Only an interface in the plane is followed. */
  private readonly follows: boolean;
  private traced = 0;

  constructor(private readonly model: Model) {
    const { box, blocks, uniformAxis } = model.problem;
    this.firstTotals = this.totals();
    this.lattice = model.domain.lattice(model.domain.linear);
    this.follows = box.length === 2 && blocks.phase && uniformAxis === undefined;
  }

  look(): void {
    const { time, problem } = this.model;
    const isDue = (done: number, all: number): boolean => time >= (problem.endTime * done) / all - 1e-12;
    if (!this.follows || !isDue(this.traced, TRACED)) return;
    this.traced = Math.floor((TRACED * time) / problem.endTime + 1e-9) + 1;
    const outlines = this.outlines();
    if (isDue(this.snapshots.length, SNAPSHOTS)) this.snapshots.push({ time, outlines });
    for (const phase of [1, 2]) this.tracePhase(phase, outlines);
  }

  outlines(): Outline[] {
    const { domain, now } = this.model;
    if (!this.follows) return [];
    const [xs, ys] = domain.counts.map((count) => new Float64Array(count + 1).map((_, k) => k / count));
    const wet = this.lattice.subarray(domain.solidRows * xs.length);
    const lines = isoLines(
      Float64Array.from(wet, (node) => now.phi.values[node]),
      xs,
      ys.subarray(domain.solidRows),
    );
    return lines.map(({ points, closed }) => ({
      label: "interface",
      closed,
      points: points.map((_, k) => domain.placeOf([points[k - (k % 2)], points[k - (k % 2) + 1]])[k % 2]),
    }));
  }

  drifts(): Record<string, number> {
    const [phase, ...solutes] = this.totals().map((total, k) => total - this.firstTotals[k]);
    const charge = solutes.reduce(
      (sum, change, j) => sum + this.model.problem.solutes[j].valence * change,
      0,
    );
    return {
      phaseDrift: Math.abs(phase),
      chargeDrift: Math.abs(charge),
      ...Object.fromEntries(solutes.map((change, j) => [`drift_${j + 1}`, change])),
    };
  }

  private totals(): number[] {
    const { domain, now } = this.model;
    const volume = domain.cells.integrate([], () => 1);
    return [now.phi, ...now.c].map(
      (field: Field) => domain.cells.integrate([field], () => field.value) / volume,
    );
  }

  /** Linga, Bolet and Mathiesen (2019, Eqs. 65–67). A mirror doubles both the area and the length. */
  private tracePhase(phase: number, outlines: readonly Outline[]): void {
    const { domain, now, problem, time } = this.model;
    let [area, moment, flow] = [0, 0, 0];
    domain.cells.forEach([now.phi, now.u[0]], ({ x, weight }) => {
      const share = (weight * (phase === 1 ? 1 + now.phi.value : 1 - now.phi.value)) / 2;
      area += share;
      moment += share * x;
      flow += share * now.u[0].value;
    });
    const copies = 2 ** (problem.velocityWalls?.filter((wall) => wall === "mirror").length ?? 0);
    const length = copies * outlines.reduce((sum, outline) => sum + lengthOf(outline), 0);
    const values = {
      centroid: moment / area,
      drift: flow / area,
      circularity: length > 0 ? Math.sqrt(4 * Math.PI * copies * Math.max(0, area)) / length : 0,
    };
    for (const [name, value] of Object.entries(values)) {
      const trace = (this.traces[`${name}_${phase}`] ??= { against: "t", x: [], y: [] });
      trace.x.push(time);
      trace.y.push(value);
    }
  }
}
