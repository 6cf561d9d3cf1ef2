/** The library's entry point. Whatever is exported here is promised to keep working. */
export { defineManufacturedCase } from "../mms/user-case.ts";
export { type Case, defineCase } from "../problems/case.ts";
export { InputError, SolveStopped } from "../problems/errors.ts";
export type { ManufacturedProblem } from "../problems/kinds/manufactured.ts";
export type { Problem } from "../problems/problem.ts";
export type { Samples, Solution } from "../problems/solution.ts";
export { defineSolver, type Method, type Solver } from "../problems/solver.ts";
export type { Config } from "../runner/external/config.ts";
export type { StudyRecord, Verdict } from "../runner/record.ts";
export { runStudy } from "../runner/run.ts";
export { defineStudy, type StudyDefinition } from "../runner/study.ts";
export { convergenceOrder, getCase, gridConvergenceIndex, mms } from "./library.ts";
