/**
 * y′ = f(t, y) by the explicit Runge-Kutta pair of orders 5 and 4 of Dormand and Prince (1980).
 *
 * The step follows Gustafsson's (1991) proportional-integral control, which holds it steady where stability
 * and not accuracy is the limit.
 */
import { SolveStopped } from "../../problems/errors.ts";
import { addScaled, maxAbs } from "./vectors.ts";

const TIMES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
/** The last row is the step itself, so its rate opens the next step. */
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
/** As shares of the time that is asked for. */
const [FIRST_STEP, SHORTEST_STEP] = [1e-3, 1e-11];

export interface Ode {
  /** Throws SolveStopped for a state outside the equations' range. An adaptive step then shortens while it can. */
  rate(t: number, y: Float64Array, out: Float64Array): void;
  /** The largest error that one step from y may add to any entry. */
  allowedError(y: Float64Array): number;
}

export class DormandPrince {
  time = 0;
  steps = 0;
  private readonly rates: Float64Array[];
  private readonly trial: Float64Array;
  private readonly error: Float64Array;
  private nextStep = 0;
  private lastExcess = 1;

  /** y is advanced in place. */
  constructor(
    private readonly ode: Ode,
    private readonly y: Float64Array,
  ) {
    [this.trial, this.error, ...this.rates] = Array.from({ length: 9 }, () => new Float64Array(y.length));
    ode.rate(0, y, this.rates[0]);
  }

  /** One step to `time`, whatever its error. */
  stepTo(time: number): void {
    this.attempt(time - this.time);
    this.accept(time);
  }

  /** One step within the allowed error, and no further than `end`. */
  stepTowards(end: number): void {
    const allowed = this.ode.allowedError(this.y);
    let stop: SolveStopped | undefined;
    const shortest = SHORTEST_STEP * end;
    for (let dt = Math.max(shortest, this.nextStep || FIRST_STEP * end); dt >= shortest; ) {
      const time = Math.min(end, this.time + dt);
      let excess = Infinity;
      try {
        excess = this.attempt(time - this.time) / allowed;
      } catch (error) {
        if (!(error instanceof SolveStopped)) throw error;
        stop = error;
      }
      if (excess <= 1) {
        this.nextStep = dt * Math.min(time < end ? 5 : 1, 0.9 * excess ** -0.17 * this.lastExcess ** 0.04);
        this.lastExcess = Math.max(excess, 1e-4);
        this.accept(time);
        return;
      }
      dt = (time - this.time) * Math.max(0.2, 0.9 * excess ** -0.2 || 0);
    }
    const reason = stop?.message ?? "The solution blows up, and the time step has shrunk to nothing.";
    throw new SolveStopped(stop?.status ?? "diverged", `At t = ${this.time.toPrecision(4)}: ${reason}`);
  }

  /** Leaves the new state in `trial`, and returns the estimate of its error. */
  private attempt(dt: number): number {
    const { trial, rates, error } = this;
    for (let stage = 0; stage < STAGES.length; stage++) {
      trial.set(this.y);
      for (let j = 0; j <= stage; j++) addScaled(trial, dt * STAGES[stage][j], rates[j]);
      this.ode.rate(this.time + TIMES[stage] * dt, trial, rates[stage + 1]);
    }
    error.fill(0);
    for (let j = 0; j < ERROR.length; j++) addScaled(error, dt * ERROR[j], rates[j]);
    return maxAbs(error);
  }

  private accept(time: number): void {
    const { rates } = this;
    this.y.set(this.trial);
    [rates[0], rates[6]] = [rates[6], rates[0]];
    this.time = time;
    this.steps++;
  }
}
