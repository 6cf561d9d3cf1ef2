/**
 * An independent solution for ions with kernels on a line, of eighth order in the spacing. Convolutions integrate
 * the kernel against piecewise polynomials, so its kink costs nothing. A transient takes centred differences and
 * Runge–Kutta 4; a steady state is the damped fixed point of c ∝ e^(−U).
 */
import { BadReferenceError } from "../../problems/errors.ts";
import type { IonicFieldProblem, Kernel } from "../../problems/kinds/ionic-field.ts";
import { cardinal, interpolant, STENCIL } from "../special/lagrange.ts";
import { integrate } from "../special/quadrature.ts";

const H = 0.1;
/** The well keeps every concentration below 1e-14 beyond this. */
const HALF = 12;
const POINTS = 2 * Math.round(HALF / H) + 1;
const CENTRED = [4 / 5, -1 / 5, 4 / 105, -1 / 280];
/** About half of Runge–Kutta's limit for the strongest kernel that the cases allow. */
const LONGEST_STEP = 2e-3;

type State = readonly Float64Array[];
type Profile = (x: number) => number;

/** weights[d] = ∫ kernel × the cardinal function of the point d spacings away. */
function weightsOf(kernel: Kernel): Float64Array {
  const known = new Map<number, number>();
  const remembered = (r: number): number => known.get(r) ?? known.set(r, kernel(r)).get(r) ?? 0;
  return new Float64Array(POINTS).map((_, d) => {
    let sum = 0;
    for (let k = 0; k < STENCIL; k++) {
      const first = d - k;
      const cell = first + STENCIL / 2 - 1;
      sum += integrate((s) => remembered(Math.abs(s * H)) * cardinal(k, s - first), cell, cell + 1);
    }
    return H * sum;
  });
}

function convolved(weights: Float64Array, density: Float64Array): Float64Array {
  return density.map((_, j) => {
    let sum = 0;
    for (let i = 0; i < POINTS; i++) sum += weights[Math.abs(i - j)] * density[i];
    return sum;
  });
}

function derivative(f: Float64Array): Float64Array {
  return f.map(
    (_, j) =>
      CENTRED.reduce((sum, weight, k) => sum + weight * ((f[j + k + 1] ?? 0) - (f[j - k - 1] ?? 0)), 0) / H,
  );
}

function total(f: Float64Array): number {
  return H * f.reduce((sum, value) => sum + value);
}

function profileOf(c: Float64Array): Profile {
  const within = interpolant(-HALF, H, c);
  return (x) => (Math.abs(x) < HALF ? within(x) : 0);
}

class Line {
  readonly x = new Float64Array(POINTS).map((_, j) => j * H - HALF);
  readonly weights: readonly Float64Array[];

  constructor(readonly problem: IonicFieldProblem) {
    this.weights = [problem.electrostatic, problem.steric].map(weightsOf);
  }

  /** Each species' V + zV_el. */
  external(m: number): Float64Array {
    const { species, confinement, applied } = this.problem;
    return this.x.map((x) => confinement(x, 0, 0, 0) + species[m].valence * applied(x, 0, 0, 0));
  }

  /** Each species' zK∗ρ + W∗θ. Of the slopes of c, it gives their slopes. */
  mutual(c: State): State {
    const { species } = this.problem;
    const rho = this.x.map((_, j) => c.reduce((sum, values, m) => sum + species[m].valence * values[j], 0));
    const theta = this.x.map((_, j) => c.reduce((sum, values) => sum + values[j], 0));
    const [electric, steric] = [convolved(this.weights[0], rho), convolved(this.weights[1], theta)];
    return species.map(({ valence }) => electric.map((value, j) => valence * value + steric[j]));
  }
}

export function transientOf(problem: IonicFieldProblem): Profile[] {
  const line = new Line(problem);
  // The well is a parabola, so its own differences are exact, but for the ends, where there are no ions.
  const pulls = problem.species.map((_, m) =>
    derivative(line.external(m)).map((slope, j) => (j < 4 || j >= POINTS - 4 ? 0 : slope)),
  );
  const rates = (c: State): State => {
    const slopes = c.map(derivative);
    return line
      .mutual(slopes)
      .map((pull, m) => derivative(slopes[m].map((slope, j) => slope + c[m][j] * (pull[j] + pulls[m][j]))));
  };
  const moved = (c: State, dt: number, rate: State): State =>
    c.map((values, m) => values.map((value, j) => value + dt * rate[m][j]));

  const steps = Math.ceil(problem.endTime / LONGEST_STEP);
  const dt = problem.endTime / steps;
  let c: State = problem.species.map(({ initial }) => line.x.map((x) => initial(x, 0, 0, 0)));
  for (let step = 0; step < steps; step++) {
    const k1 = rates(c);
    const k2 = rates(moved(c, dt / 2, k1));
    const k3 = rates(moved(c, dt / 2, k2));
    const k4 = rates(moved(c, dt, k3));
    c = moved(moved(moved(moved(c, dt / 6, k1), dt / 3, k2), dt / 3, k3), dt / 6, k4);
  }
  return c.map(profileOf);
}

export interface SteadyState {
  readonly profiles: readonly Profile[];
  /** `energy`, and `psi_m` and `x_m` of each species. */
  readonly values: Readonly<Record<string, number>>;
}

const SETTLED = 1e-12;
const MOST_ITERATIONS = 20_000;

export function steadyStateOf(problem: IonicFieldProblem, masses: readonly number[]): SteadyState {
  const line = new Line(problem);
  const external = masses.map((_, m) => line.external(m));
  // A change in U comes back at most this many times as large, with the other sign.
  const feedback =
    masses.reduce((sum, mass) => sum + mass) *
    0.4 *
    2 *
    line.weights.reduce((sum, weights) => sum + total(weights) / H, 0);
  let mutual: State = masses.map(() => new Float64Array(POINTS));
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const shapes = mutual.map((U, m) => U.map((value, j) => Math.exp(-value - external[m][j])));
    const scales = shapes.map((shape, m) => masses[m] / total(shape));
    const c = shapes.map((shape, m) => shape.map((value) => value * scales[m]));
    const next = line.mutual(c);
    if (next.every((U, m) => U.every((value, j) => Math.abs(value - mutual[m][j]) < SETTLED))) {
      const energies = c.map((values, m) =>
        total(values.map((value, j) => value * (Math.log(scales[m]) - next[m][j] / 2))),
      );
      const bySpecies = c.flatMap((values, m) => [
        [`psi_${m + 1}`, 1 + Math.log(scales[m])],
        [`x_${m + 1}`, total(values.map((value, j) => value * line.x[j])) / masses[m]],
      ]);
      return {
        profiles: c.map(profileOf),
        values: { energy: energies.reduce((a, b) => a + b), ...Object.fromEntries(bySpecies) },
      };
    }
    mutual = mutual.map((U, m) => U.map((value, j) => value + (next[m][j] - value) / (1 + feedback / 2)));
  }
  throw new BadReferenceError("The fixed point for the steady ions does not settle.");
}
