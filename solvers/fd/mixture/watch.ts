/** What is followed along a run: the bounds and the mean of φ, the speed, and the interface. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Outline, Snapshot, Solution } from "../../../problems/solution.ts";
import { isoLines } from "../../numerics/iso-lines.ts";
import type { MacGrid } from "../../numerics/staggered/mac-grid.ts";
import { mean, norm } from "../../numerics/vectors.ts";

/** Intervals between snapshots: enough for a case to follow a wave by. */
const FRAMES = 30;
/** Twice the pure phases. No solution of the equations comes near it. */
const LARGEST_PHASE = 2;

export class Watch {
  private readonly firstMean: number;
  private readonly firstRange: readonly [number, number];
  private least = Number.POSITIVE_INFINITY;
  private most = Number.NEGATIVE_INFINITY;
  private readonly times: number[] = [];
  private readonly speeds: number[] = [];
  private readonly snapshots: Snapshot[] = [];

  /** Both arrays are read again at every `record`. */
  constructor(
    private readonly mac: MacGrid,
    private readonly phi: Float64Array,
    private readonly velocity: Float64Array,
    private readonly endTime: number,
  ) {
    this.record(0);
    this.firstMean = mean(phi);
    this.firstRange = [this.least, this.most];
  }

  record(time: number): void {
    const { phi, snapshots } = this;
    let { least, most } = this;
    for (let cell = 0; cell < phi.length; cell++) {
      if (phi[cell] < least) least = phi[cell];
      if (!(phi[cell] <= most)) most = phi[cell];
    }
    [this.least, this.most] = [least, most];
    if (!(Math.max(most, -least) <= LARGEST_PHASE))
      throw new SolveStopped(
        "diverged",
        `|φ| passed ${LARGEST_PHASE} at t = ${time.toPrecision(3)}. Take more steps.`,
      );
    this.times.push(time);
    this.speeds.push(norm(this.velocity) / Math.sqrt(phi.length));
    if (time / this.endTime >= snapshots.length / FRAMES) snapshots.push({ time, outlines: this.outlines() });
  }

  results(): Pick<Solution, "diagnostics" | "outlines" | "snapshots" | "traces"> {
    const { least, most, firstRange, times, speeds, snapshots } = this;
    return {
      diagnostics: {
        steps: times.length - 1,
        phaseDrift: Math.abs(mean(this.phi) - this.firstMean),
        largestPhase: Math.max(most, -least),
        overshoot: Math.max(most - firstRange[1], firstRange[0] - least),
      },
      outlines: this.outlines(),
      snapshots,
      traces: { speed: { against: "t", x: times, y: speeds } },
    };
  }

  private outlines(): Outline[] {
    const [xs, ys] = this.mac.cellBlock.points;
    return isoLines(this.phi, xs, ys).map((line) => ({ label: "φ = 0", ...line }));
  }
}
