/** One timed solve, after the checks that it can be done at all. */
import { totalmem } from "node:os";
import { InputError } from "../problems/errors.ts";
import type { Problem } from "../problems/problem.ts";
import type { Settings } from "../problems/settings.ts";
import type { Solution } from "../problems/solution.ts";
import type { Method, Resolution, Solver } from "../problems/solver.ts";
import { bytes } from "./format.ts";
import { areFinite, validateSamples } from "./norms.ts";

export function methodFor(solver: Solver, problem: Problem): Method | undefined {
  return solver.methods.find((method) => method.kind === problem.kind);
}

/** Why a solver cannot take a problem, or undefined if it can. */
export function whyNotApplicable(solver: Solver, problem: Problem, options: Settings): string | undefined {
  const method = methodFor(solver, problem);
  if (method !== undefined) return method.unsupported?.(problem, options);
  const kinds = solver.methods.map(({ kind }) => kind).join(", ");
  return `it solves problems of kind ${kinds}, and this one is of kind ${problem.kind}`;
}

function availableMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** The method that will solve the problem at this n. Throws InputError if there is none. */
export function admit(solver: Solver, problem: Problem, n: number, options: Settings): Method {
  const method = methodFor(solver, problem);
  const obstacle = whyNotApplicable(solver, problem, options);
  if (method === undefined || obstacle !== undefined) {
    throw new InputError(`${solver.id} cannot solve this problem: ${obstacle?.replace(/\.$/, "")}.`);
  }
  if (n < method.minimumN) throw new InputError(`${solver.id} needs n ≥ ${method.minimumN}, not ${n}.`);
  method.checkResolution?.(problem, n, options);
  const needed = method.memory(problem, n, options);
  if (needed > availableMemory()) {
    throw new InputError(
      `${solver.id} at n = ${n} needs about ${bytes(needed)}, and this machine has ${bytes(availableMemory())}. Choose a smaller n.`,
    );
  }
  return method;
}

export interface Timing {
  readonly cpuSeconds: number;
  readonly wallSeconds: number;
}

/** Starts the clocks; the returned function reads them. CPU time is the whole process's. */
export function stopwatch(): () => Timing {
  const cpu = process.cpuUsage();
  const start = performance.now();
  return () => {
    const { user, system } = process.cpuUsage(cpu);
    return { cpuSeconds: (user + system) / 1e6, wallSeconds: (performance.now() - start) / 1e3 };
  };
}

export async function solveOnce(
  solver: Solver,
  problem: Problem,
  resolution: Resolution,
  options: Settings,
): Promise<Timing & { readonly solution: Solution; readonly plannedBytes: number }> {
  const method = admit(solver, problem, resolution.n, options);
  const elapsed = stopwatch();
  const solution = await method.solve(problem, resolution, options);
  const { cpuSeconds, wallSeconds } = elapsed();
  for (const [name, samples] of Object.entries(solution.fields)) validateSamples(name, samples);
  const plannedBytes = method.memory(problem, resolution.n, options);
  return { solution, wallSeconds, cpuSeconds: solution.usage?.cpuSeconds ?? cpuSeconds, plannedBytes };
}

/** The name of a field, value or diagnostic that is not finite, if any. */
export function firstNonFinite({ fields, values, diagnostics }: Solution): string | undefined {
  const field = Object.keys(fields).find((name) => !areFinite(fields[name].values));
  return field ?? Object.entries({ ...values, ...diagnostics }).find(([, x]) => !Number.isFinite(x))?.[0];
}
