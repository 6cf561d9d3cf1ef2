/** Carries the Poisson-Nernst-Planck equations through time: in equal steps to an end time, or until they settle. */
import { SolveStopped } from "../../../problems/errors.ts";
import type { ElectrolyteProblem, TransportClosure } from "../../../problems/kinds/electrolyte.ts";
import { type NewtonOptions, type NewtonResult, iterationsOrStop, newton } from "../../numerics/newton.ts";
import type { IonState } from "./equilibrium.ts";
import type { Mesh } from "./mesh.ts";
import { NernstPlanck } from "./nernst-planck.ts";

export type TimeScheme = "bdf2" | "euler";

interface Effort {
  steps: number;
  iterations: number;
}

/** Solves one step for x in place. If `isFactored`, the Jacobian of an earlier step is tried first. */
function step(
  equations: NernstPlanck,
  x: Float64Array,
  past: Float64Array,
  tau: number,
  options: NewtonOptions,
  isFactored = false,
): NewtonResult {
  const linearise = (at: Float64Array): NernstPlanck["solve"] => {
    if (!isFactored) equations.factor(at, tau);
    isFactored = false;
    return equations.solve;
  };
  return newton({ residual: (at, out) => equations.residual(at, past, tau, out), linearise }, x, options);
}

/** A Jacobian is kept, from step to step too, while each correction is at most this share of the last. */
const REUSE_BELOW = 0.1;

/** BDF2 starts with one Euler step, whose local error is of second order too. */
function marchTo(
  equations: NernstPlanck,
  x: Float64Array,
  endTime: number,
  steps: number,
  scheme: TimeScheme,
): Effort {
  const dt = endTime / steps;
  const [current, previous, past] = [x.slice(), x.slice(), x.slice()];
  let [iterations, factoredTau] = [0, 0];
  for (let count = 1; count <= steps; count++) {
    const isEuler = scheme === "euler" || count === 1;
    const tau = isEuler ? dt : (2 * dt) / 3;
    for (let k = 0; k < x.length; k++)
      past[k] = isEuler ? current[k] : current[k] + (current[k] - previous[k]) / 3;
    equations.load(count * dt);
    let result = step(equations, x, past, tau, { reuseBelow: REUSE_BELOW }, tau === factoredTau);
    if (!result.converged) {
      x.set(current);
      result = step(equations, x, past, tau, {});
    }
    iterations += iterationsOrStop(result, `time step ${count} of ${steps}; take more steps`);
    factoredTau = tau;
    previous.set(current);
    current.set(x);
  }
  return { steps, iterations };
}

const GROWTH = 5;
/** Steps on the way need no accuracy, and any Newton iterate conserves the ions. The last steps converge anyway. */
const ON_THE_WAY: NewtonOptions = { tolerance: 1e-2, maxIterations: 12 };
/**
 * The state has settled when a step this many diffusion times long changes it by less than `SETTLED_CHANGE`.
 * The steps up to that one damp the slowest mode by twelve digits, so a weak layer settles as fully as a strong one.
 */
const SETTLING_STEP = 200;
const SETTLED_CHANGE = 1e-8;
/** In diffusion times. A closed cell's Jacobian is singular for an infinite step, since the mass is then free. */
const LONGEST_CLOSED_STEP = 1e3;
/** In diffusion times: the step that leaves a good guess as it is. */
const LEAP = 1e6;
const MOST_ATTEMPTS = 500;

/**
 * Euler steps that grow while they succeed, so that they end as Newton's method on the steady equations.
 * With a guess of the end, the first step tries to go all the way.
 */
function relax(
  equations: NernstPlanck,
  x: Float64Array,
  diffusionTime: number,
  guess?: Float64Array,
): Effort {
  const { stride } = equations;
  const past = x.slice();
  const longest = equations.isClosed() ? LONGEST_CLOSED_STEP * diffusionTime : Number.POSITIVE_INFINITY;
  const effort = { steps: 0, iterations: 0 };
  // A tenth of the charge relaxation time, or of the diffusion time in a cell thinner than a Debye length.
  let dt = 0.1 * Math.min(1, diffusionTime);
  if (guess !== undefined) {
    dt = LEAP * diffusionTime;
    x.set(guess);
  }
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const result = step(equations, x, past, dt, ON_THE_WAY);
    effort.iterations += result.iterations;
    if (!result.converged || x.some((value, k) => k % stride > 0 && value < -SETTLED_CHANGE)) {
      x.set(past);
      dt /= 2 * GROWTH;
      continue;
    }
    effort.steps++;
    const isStill = x.every(
      (value, k) => Math.abs(value - past[k]) <= SETTLED_CHANGE * (1 + Math.abs(value)),
    );
    if (isStill && dt >= SETTLING_STEP * diffusionTime) return effort;
    past.set(x);
    dt = Math.min(longest, dt * GROWTH);
  }
  throw new SolveStopped(
    "not-converged",
    `The ions had not settled after ${MOST_ATTEMPTS} implicit steps. Try a lower wall potential, or the equilibrium equations.`,
  );
}

export function solveTransport(
  problem: ElectrolyteProblem,
  closure: TransportClosure,
  mesh: Mesh,
  steps: number,
  scheme: TimeScheme,
  /** For a steady state: ψ and each concentration at the nodes, roughly. */
  guessEnd: () => readonly Float64Array[] | undefined = () => undefined,
): IonState {
  const equations = new NernstPlanck(problem, closure, mesh);
  const { stride } = equations;
  const x = equations.start();
  const unknown = (offset: number): Float64Array => mesh.volumes.map((_, k) => x[k * stride + offset]);
  const masses = (): number[] =>
    problem.species.map((_, i) => unknown(i + 1).reduce((sum, value, k) => sum + value * mesh.volumes[k], 0));
  const [startsClosed, initialMasses] = [equations.isClosed(), masses()];

  const { endTime } = closure;
  const longestSide = Math.max(...problem.box.map(([lower, upper]) => upper - lower));
  const slowest = Math.min(...closure.transport.map((ion) => ion.diffusivity));
  // In a closed cell, round-off in so long a first step would cost digits of the mass.
  const guess = endTime === "steady" && !startsClosed ? guessEnd() : undefined;
  const effort =
    endTime === "steady"
      ? relax(
          equations,
          x,
          longestSide ** 2 / slowest,
          guess && x.map((_, k) => guess[k % stride][Math.floor(k / stride)]),
        )
      : marchTo(equations, x, endTime, steps, scheme);

  const concentrations = problem.species.map((_, i) => unknown(i + 1));
  const massDrift = Math.max(...masses().map((mass, i) => Math.abs(mass / initialMasses[i] - 1)));
  return {
    psi: unknown(0),
    rho: equations.halfCharge(x).map((half) => 2 * half),
    concentrations,
    time: endTime === "steady" ? 0 : endTime,
    diagnostics: {
      ...effort,
      unknowns: x.length,
      leastConcentration: Math.min(
        ...concentrations.map((values) => values.reduce((a, b) => Math.min(a, b))),
      ),
      ...(startsClosed && equations.isClosed() && { massDrift }),
    },
  };
}
