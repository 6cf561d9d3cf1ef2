/** The growth of a slight disturbance of the state at rest, and the threshold at which it starts. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { Stirring } from "../../../problems/kinds/electroconvection.ts";
import type { Trace } from "../../../problems/solution.ts";
import type { Cell } from "./cell.ts";
import { spread } from "./rest.ts";

const WINDOW = 0.5;
/** The rate is taken once it has changed by less than this over two windows running. */
const SETTLED_RATE = 1e-4;
const LONGEST = 40;
/** Between these amplitudes the flow is linear, and well above round-off. */
const LINEAR = { from: 1e-13, to: 1e-2 };
/** The secant's last step in T, relatively. The next would be far smaller. */
const THRESHOLD_STEP = 5e-3;
const MOST_TRIALS = 12;

/** Any stirring is scaled to leave the liquid this fast when only its linear response is wanted. */
const SLIGHT = 1e-7;

/** `strength` multiplies the force. */
export function stirred(
  rest: Cell,
  nx: number,
  T: number,
  { force, duration }: Stirring,
  strength = 1,
): Cell {
  const cell = spread(rest, nx);
  cell.setRayleigh(T);
  cell.samplePush(force, 0);
  cell.push.set(cell.push.map((value) => strength * value));
  cell.run(duration);
  cell.push.fill(0);
  return cell;
}

/** The size of the vertical flow at the cell's own wavelength. Its smooth weight ignores the lattice's alternating modes. */
function modeAmplitude({ channel, h, speedUnit }: Cell): number {
  const { nx, ny, velocity, plane } = channel;
  let [cosine, sine] = [0, 0];
  for (let j = 0; j < ny; j++) {
    for (let i = 0; i < nx; i++) {
      const v = velocity[plane + channel.at(i, j)] * Math.sin(Math.PI * (j + 0.5) * h) ** 2;
      cosine += v * Math.cos((2 * Math.PI * i) / nx);
      sine += v * Math.sin((2 * Math.PI * i) / nx);
    }
  }
  return (4 * speedUnit * Math.hypot(cosine, sine)) / (nx * ny);
}

export interface Growth {
  readonly sigma: number;
  readonly cell: Cell;
  /** The logarithm of the amplitude against t. */
  readonly trace: Trace;
}

export function growthRate(rest: Cell, nx: number, T: number, stirring: Stirring): Growth {
  const cell = stirred(rest, nx, T, stirring, SLIGHT);
  const [times, logs, rates]: number[][] = [[0], [Math.log(modeAmplitude(cell))], []];
  for (let k = 0; times[k] < LONGEST; k++) {
    times.push(times[k] + cell.run(WINDOW));
    const amplitude = modeAmplitude(cell);
    if (amplitude < LINEAR.from || amplitude > LINEAR.to) break;
    logs.push(Math.log(amplitude));
    rates.push((logs[k + 1] - logs[k]) / (times[k + 1] - times[k]));
    const isSettled =
      k >= 2 &&
      [1, 2].every(
        (back) => Math.abs(rates[k] - rates[k - back]) < SETTLED_RATE * Math.max(1, rates[k] ** 4),
      );
    if (isSettled) return { sigma: rates[k], cell, trace: { against: "t", x: times, y: logs } };
  }
  throw new SolveStopped(
    "not-converged",
    `At T = ${T.toFixed(1)} the disturbance took no single rate while it was linear. Choose a T nearer the threshold.`,
  );
}

/** The T at which the rate is zero, by the secant method from a guess. */
export function threshold(
  rest: Cell,
  nx: number,
  guess: number,
  stirring: Stirring,
): { Tc: number; last: Growth; trace: Trace } {
  const [x, y]: number[][] = [[guess], []];
  for (let k = 0; k < MOST_TRIALS; k++) {
    const last = growthRate(rest, nx, x[k], stirring);
    y.push(last.sigma);
    const secant =
      k === 0 ? x[0] * (y[0] > 0 ? 0.95 : 1.05) : x[k] - (y[k] * (x[k] - x[k - 1])) / (y[k] - y[k - 1]);
    if (k > 0 && Math.abs(secant / x[k] - 1) < THRESHOLD_STEP)
      return { Tc: secant, last, trace: { against: "T", x, y } };
    x.push(Math.min(2 * x[k], Math.max(x[k] / 2, secant)));
  }
  throw new SolveStopped(
    "not-converged",
    `No threshold was found in ${MOST_TRIALS} trials from T = ${guess}.`,
  );
}
