/** The time of a free drop: how long each step is, and when the run ends. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { PlaneGeometry } from "../../../problems/geometry.ts";
import type { DropProblem } from "../../../problems/kinds/drop.ts";
import type { Trace } from "../../../problems/solution.ts";
import type { Resolution } from "../../../problems/solver.ts";
import { deformation, isSteady, smallestD } from "../../numerics/drop-measures.ts";
import type { FourierCurve } from "../../numerics/fourier-curve.ts";

/** Variable-step BDF2 is stable for ratios up to 1 + √2. */
const LARGEST_RATIO = 1.5;
/** In relaxation times. A stable drop settles in about 12, and one near its limit in a few times that. */
const PATIENCE = 150;
/** A step this far below the first means that speeds are running away. */
const SHORTEST_STEP = 1e-3;
/** The first step is Euler's, so it is shorter by this factor. */
const FIRST_STEP = 0.25;

export interface StepLimits {
  /** The step that the solver takes by itself. */
  readonly preferred: number;
  /** A longer step is unstable, and would end in a shape or a status that means nothing. */
  readonly stable: number;
}

function requireStable(dt: number, stable: number): number {
  if (dt <= stable) return dt;
  throw new SolveStopped(
    "diverged",
    `A step of ${dt.toPrecision(3)} is beyond the stable ${stable.toPrecision(3)}. Take more steps.`,
  );
}

/** In relaxation times: the window in which a jitter is told from a slow drift. */
const JITTER_WINDOW = 20;
/** Each half of the window covers this share of the whole range. In a drift one of them covers half at most. */
const JITTER_OVERLAP = 0.8;

/** Whether D only goes back and forth, within `amplitude`. */
function isJittering({ x: t, y: D }: Pick<Trace, "x" | "y">, tau: number, amplitude: number): boolean {
  const ago = (span: number): number => t.findLastIndex((time) => time <= t[t.length - 1] - span * tau);
  const [first, middle] = [ago(JITTER_WINDOW), ago(JITTER_WINDOW / 2)];
  if (first < 0) return false;
  const [whole, early, late] = [D.slice(first), D.slice(first, middle), D.slice(middle)].map(
    (part) => part.reduce((a, b) => Math.max(a, b)) - part.reduce((a, b) => Math.min(a, b)),
  );
  return whole < amplitude && Math.min(early, late) > JITTER_OVERLAP * whole;
}

export interface Settling {
  /** For `isSteady`, in place of its own. */
  readonly tolerance?: number;
  /**
   * A sharp flow changes a little as a grid point changes side, and may then rock about its steady state for
   * ever. This is the range of D that counts as such.
   */
  readonly jitter?: number;
}

/** What the clock watches of a drop's shape. */
export interface Measured {
  readonly D: number;
  /** Of the outline; or the area of a surface. */
  readonly perimeter: number;
}

export function measured(curve: FourierCurve, geometry: PlaneGeometry): Measured {
  return { D: deformation(curve, geometry), perimeter: curve.length };
}

export class DropClock {
  time = 0;
  steps = 0;
  /** D against t. */
  readonly trace: { against: string; x: number[]; y: number[] };
  private readonly perimeters: number[];
  private readonly endTime?: number;
  private lastStep?: number;

  constructor(
    private readonly problem: Pick<DropProblem, "stage" | "Ca">,
    private readonly resolution: Resolution,
    private readonly relaxationTime: number,
    start: Measured,
  ) {
    this.endTime = problem.stage.type === "transient" ? problem.stage.endTime : undefined;
    this.trace = { against: "t", x: [0], y: [start.D] };
    this.perimeters = [start.perimeter];
  }

  /** Throws if a drop that should settle does not. */
  isFinished({ tolerance, jitter = 0 }: Settling = {}): boolean {
    if (this.endTime !== undefined) return this.time > this.endTime * (1 - 1e-9);
    if (this.hasSettled(tolerance)) return true;
    if (jitter > 0 && isJittering(this.trace, this.relaxationTime, jitter)) return true;
    if (this.time <= PATIENCE * this.relaxationTime) return false;
    throw new SolveStopped("no-steady-state", `D is still changing after ${PATIENCE} relaxation times.`);
  }

  /** `ratio` is this step over the last. */
  nextStep(limits: StepLimits): { readonly dt: number; readonly ratio: number } {
    const dt = this.lengthWithin(limits);
    if (!(dt > SHORTEST_STEP * (this.trace.x[1] ?? 0))) {
      throw new SolveStopped("diverged", `At t = ${this.time.toPrecision(4)} the time step has collapsed.`);
    }
    return { dt, ratio: dt / (this.lastStep ?? dt) };
  }

  advance(dt: number, moved: Measured): void {
    this.time += dt;
    this.steps++;
    this.lastStep = dt;
    this.trace.x.push(this.time);
    this.trace.y.push(moved.D);
    this.perimeters.push(moved.perimeter);
  }

  /** D alone will not do: that of a dumbbell stands still while its lobes fill and its neck thins. */
  private hasSettled(tolerance?: number): boolean {
    const { trace, relaxationTime } = this;
    return (
      isSteady(trace, relaxationTime, tolerance, smallestD(this.problem)) &&
      isSteady({ x: trace.x, y: this.perimeters }, relaxationTime)
    );
  }

  private lengthWithin({ preferred, stable }: StepLimits): number {
    const { endTime, lastStep } = this;
    const allowed =
      lastStep === undefined ? FIRST_STEP * preferred : Math.min(preferred, LARGEST_RATIO * lastStep);
    if (endTime === undefined) return allowed;
    if (this.resolution.steps !== undefined) return requireStable(endTime / this.resolution.steps, stable);
    const left = endTime - this.time;
    return left / Math.ceil(left / allowed - 1e-6);
  }
}
