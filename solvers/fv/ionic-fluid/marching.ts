/**
 * Backward differences in time, each step solved by Newton's method. A compressive mode decays some 10⁴ times
 * faster than the ions move, which rules out explicit steps and makes Crank-Nicolson ring.
 *
 * BDF2 takes any ratio of steps, and starts with one Euler step. Newton's damping keeps every density above zero,
 * since the logarithm of any other is not finite; nothing is clipped.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { Differentiable } from "../../numerics/differentiable.ts";
import { iterationsOrStop, type NonlinearSystem, newton } from "../../numerics/newton.ts";
import { type Analysis, analyse } from "../../numerics/sparse/analysis.ts";
import type { SparseSolve } from "../../numerics/sparse/fronts.ts";
import { factorSparseLU } from "../../numerics/sparse/lu.ts";
import { mean } from "../../numerics/vectors.ts";
import { dataAt } from "./data.ts";
import type { FluidEquations, State } from "./equations.ts";

export type TimeScheme = "bdf2" | "euler";

/** A Jacobian is kept, from step to step too, while each correction is at most this share of the last. */
const REUSE_BELOW = 0.1;
/** Of a settling fluid's steps. BDF2 is stable for ratios up to 1 + √2. */
const GROWTH = 1.6;
/** A settling fluid's first step, and any step's shortest, as shares of the run. */
const FIRST_STEP = 1e-6;
const SHORTEST_STEP = 1e-13;

/** The initial densities and velocity, with the potential that they make. */
export function initialUnknowns(equations: FluidEquations): Float64Array {
  const { grid, setting, starts } = equations;
  const x = new Float64Array(starts[starts.length - 1]);
  const state = equations.stateOf(x);
  state.n.forEach(({ value }, i) => value.set(grid.cells.sample(setting.initialDensities[i], 0)));
  state.v.forEach(({ value }, axis) => value.set(grid.sampleFaces(axis, setting.initialVelocity[axis], 0)));
  const Phi = state.Phi.value;
  const withPotential = (values: Float64Array, withJacobian: boolean): Differentiable =>
    equations.poisson({ ...state, Phi: Differentiable.unknowns(values, 0, values.length, withJacobian) });
  const system: NonlinearSystem = {
    residual: (values, out) => out.set(withPotential(values, false).value),
    linearise: (values) => factorSparseLU(Differentiable.stackedJacobian([withPotential(values, true)])),
  };
  iterationsOrStop(newton(system, Phi, { reuseBelow: 1 }), "the first potential");
  // From a multiplier far from g, Newton's method would see a growth that is not there.
  const { g } = equations.chemistry(state);
  state.L.forEach(({ value }, i) => value.fill(mean(g[i].value)));
  return x;
}

class Stepper {
  iterations = 0;
  factorisations = 0;
  private analysis?: Analysis;
  private kept?: { readonly tau: number; readonly solve: SparseSolve };

  constructor(private readonly equations: FluidEquations) {}

  /** Improves x in place, and says whether it now solves the step. */
  solve(x: Float64Array, past: State, tau: number): boolean {
    const { equations } = this;
    const densities = equations.starts[equations.fluid.ions.length];
    let offered =
      this.kept !== undefined && Math.abs(this.kept.tau / tau - 1) < 1e-6 ? this.kept.solve : undefined;
    const system: NonlinearSystem = {
      residual: (at, out) =>
        equations
          .residuals(equations.stateOf(at), past, tau)
          .forEach(({ value }, k) => out.set(value, equations.starts[k])),
      linearise: (at) => {
        const solve = offered ?? this.factor(at, past, tau);
        offered = undefined;
        return solve;
      },
      scale: (at, k) => (k < densities ? at[k] : 1 + Math.abs(at[k])),
    };
    const result = newton(system, x, { reuseBelow: REUSE_BELOW, tolerance: 1e-10, maxIterations: 30 });
    this.iterations += result.iterations;
    if (!result.converged) this.kept = undefined;
    return result.converged;
  }

  private factor(x: Float64Array, past: State, tau: number): SparseSolve {
    const { equations } = this;
    const jacobian = Differentiable.stackedJacobian(
      equations.residuals(equations.stateOf(x, true), past, tau),
    );
    this.analysis ??= analyse(jacobian);
    this.kept = { tau, solve: factorSparseLU(jacobian, this.analysis) };
    this.factorisations++;
    return this.kept.solve;
  }
}

/**
 * Advances x to the end time in `steps` equal steps, or if the fluid settles in steps that grow to that length.
 * A step that Newton's method cannot take is cut. `look` sees the state after each.
 */
export function march(
  equations: FluidEquations,
  x: Float64Array,
  { steps, scheme }: { readonly steps: number; readonly scheme: TimeScheme },
  look: (t: number) => void,
): Record<"steps" | "iterations" | "factorisations", number> {
  const { endTime, settles } = equations.setting;
  const stepper = new Stepper(equations);
  const [current, older, past] = [x.slice(), x.slice(), x.slice()];
  let [time, taken, lastStep] = [0, 0, Infinity];
  let wanted = settles ? FIRST_STEP * endTime : endTime / steps;
  while (time < endTime) {
    const left = Math.ceil((endTime - time) / wanted - 1e-6);
    const dt = (endTime - time) / left;
    const ratio = scheme === "bdf2" ? dt / lastStep : 0;
    for (let k = 0; k < x.length; k++)
      past[k] = current[k] + ((ratio * ratio) / (1 + 2 * ratio)) * (current[k] - older[k]);
    equations.data = dataAt(equations, time + dt);
    if (!stepper.solve(x, equations.stateOf(past), (dt * (1 + ratio)) / (1 + 2 * ratio))) {
      x.set(current);
      wanted = dt / 4;
      if (wanted > SHORTEST_STEP * endTime) continue;
      const reason = `No step beyond t = ${time.toPrecision(3)} keeps the densities above zero. Take a larger n, or milder parameters.`;
      throw new SolveStopped("not-converged", reason);
    }
    older.set(current);
    current.set(x);
    [time, lastStep] = [left === 1 ? endTime : time + dt, dt];
    wanted = Math.min(GROWTH * dt, endTime / steps);
    taken++;
    look(time);
  }
  return { steps: taken, iterations: stepper.iterations, factorisations: stepper.factorisations };
}
