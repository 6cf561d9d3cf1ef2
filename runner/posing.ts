/**
 * Which case a Problem was posed from. An outside program needs the case's parameters, since a Problem's
 * functions cannot be handed to it. Our own solvers cannot import the runner, so they cannot ask.
 */
import type { Case, CaseInstance } from "../problems/case.ts";
import type { Problem } from "../problems/problem.ts";

export interface Posing {
  readonly caseId: string;
  readonly instance: CaseInstance;
}

const posings = new WeakMap<Problem, Posing>();

export function problemOf(source: Case, instance: CaseInstance): Problem {
  const problem = instance.problem();
  posings.set(problem, { caseId: source.id, instance });
  return problem;
}

export function posingOf(problem: Problem): Posing | undefined {
  return posings.get(problem);
}
