/** Climbs a ladder: solves each level and measures it against the case's answer. It judges nothing. */
import type { Case, CaseInstance } from "../problems/case.ts";
import {
  BadReferenceError,
  messageOf,
  NoSolutionError,
  SolveStopped,
  TimedOutError,
} from "../problems/errors.ts";
import type { Problem } from "../problems/problem.ts";
import type { Reference } from "../problems/reference.ts";
import type { Settings } from "../problems/settings.ts";
import type { Samples, Solution } from "../problems/solution.ts";
import type { Solver } from "../problems/solver.ts";
import type { Job, Measured, Rung } from "./job.ts";
import { fieldDifference, fieldError, scalarNorms } from "./norms.ts";
import { makePictures, NO_PICTURES } from "./pictures.ts";
import { problemOf } from "./posing.ts";
import type { Level } from "./record.ts";
import { firstNonFinite, solveOnce, stopwatch, type Timing } from "./solve-once.ts";

/** A case at one set of parameters, built once and shared by the levels that use it. */
export interface Posed {
  readonly instance: CaseInstance;
  readonly problem: Problem;
  readonly reference: Reference;
}

export function pose(source: Case, parameters?: Settings): Posed {
  const instance = source.at(parameters);
  const problem = problemOf(source, instance);
  try {
    return { instance, problem, reference: instance.reference() };
  } catch (error) {
    // The solver must find out for itself that there is no solution.
    if (error instanceof NoSolutionError) return { instance, problem, reference: { coordinates: [] } };
    throw new BadReferenceError(messageOf(error));
  }
}

function emptyLevel({ n, steps, h }: Pick<Rung, "n" | "steps" | "h">, timing: Timing, status: string): Level {
  const { cpuSeconds, wallSeconds } = timing;
  const quantities = {
    errors: {},
    scales: {},
    differences: {},
    values: {},
    exactValues: {},
    uncertainty: {},
  };
  return {
    n,
    steps,
    h,
    cpuSeconds,
    wallSeconds,
    ...quantities,
    approximations: [],
    diagnostics: {},
    outcomes: { status },
  };
}

/** One solution against the answer, with its pointwise errors by field. */
export function measureLevel(
  rung: Pick<Rung, "n" | "steps" | "h">,
  solved: Timing & { readonly solution: Solution },
  { instance, reference }: Posed,
): { level: Level; pointwise: Map<string, Float64Array> } {
  const { solution } = solved;
  const derived = instance.measure(solution);
  const level = emptyLevel(rung, solved, "completed");
  level.values = { ...solution.values, ...derived.values };
  level.outcomes = { ...solution.outcomes, ...derived.outcomes, ...level.outcomes };
  level.diagnostics = { ...solution.diagnostics };
  level.uncertainty = { ...reference.uncertainty };
  level.approximations = [...(reference.approximations ?? [])];

  for (const [name, exact] of Object.entries(reference.values ?? {})) {
    if (!(name in level.values)) continue;
    level.exactValues[name] = exact;
    level.errors[name] = scalarNorms(level.values[name] - exact);
    level.scales[name] = scalarNorms(exact);
  }
  const pointwise = new Map<string, Float64Array>();
  for (const [name, field] of Object.entries(reference.fields ?? {})) {
    const samples = solution.fields[field.samples ?? name];
    const result = samples && fieldError(name, samples, field, reference.time ?? 0);
    if (result === undefined) continue;
    level.errors[name] = result.error;
    level.scales[name] = result.scale;
    pointwise.set(name, result.pointwise);
  }
  const broken = Object.keys(level.scales).find((name) => !Number.isFinite(level.scales[name].max));
  if (broken !== undefined) throw new BadReferenceError(`the answer for "${broken}" is not finite`);
  return { level, pointwise };
}

function failureOf(error: unknown, rung: Rung): Measured["failure"] {
  const message = messageOf(error).replace(/\.$/, "");
  if (error instanceof BadReferenceError) {
    return { code: "bad-reference", reason: `The case is at fault, not the solver: ${message}.` };
  }
  if (error instanceof SolveStopped) {
    return { code: "stopped", reason: `The solver stopped at n = ${rung.n} (${error.status}): ${message}.` };
  }
  const sentence = message.endsWith("\n") ? message.trimEnd() : `${message}. Repeat it with "solve".`;
  return {
    code: error instanceof TimedOutError ? "timed-out" : "crashed",
    reason: `The solve at n = ${rung.n} failed: ${sentence}`,
  };
}

/** The fields, and the traces as fields along their abscissa. */
function comparables({ fields, traces = {} }: Solution): Record<string, Samples> {
  const histories = Object.entries(traces).map(([name, { x, y }]): [string, Samples] => [
    name,
    { dimension: 1, positions: Float64Array.from(x), values: Float64Array.from(y) },
  ]);
  return { ...Object.fromEntries(histories), ...fields };
}

function recordDifferences(coarseLevel: Level, coarse: Solution, fine: Solution): void {
  const before = comparables(coarse);
  for (const [name, samples] of Object.entries(comparables(fine))) {
    if (name in coarseLevel.values && !(name in fine.fields)) continue;
    const difference = before[name] && fieldDifference(before[name], samples);
    if (difference !== undefined) coarseLevel.differences[name] = difference;
  }
}

/** In a new process, a first solve shorter than this is repeated, so that solvers are not ranked by their compilation. */
const COLD_SECONDS = 1;

export interface MeasureHooks {
  /** Called as each level ends, so that a later hang loses nothing. */
  readonly onLevel?: (level: Level) => void;
  /** True if this process has run nothing else, so that its peak memory belongs to this ladder. */
  readonly ownsProcess?: boolean;
}

export async function measure(
  job: Job,
  solver: Solver,
  source: Case,
  hooks: MeasureHooks = {},
): Promise<Measured> {
  const measured: Measured = { levels: [], formulas: [], pictures: NO_PICTURES };
  let posed: Posed | undefined;
  let posedAt = "";
  let previous: Solution | undefined;
  let residentAtStart: number | undefined;

  for (const rung of job.rungs) {
    const elapsed = stopwatch();
    let caseSeconds: number | undefined;
    try {
      if (posed === undefined || posedAt !== JSON.stringify(rung.parameters)) {
        posed = pose(source, rung.parameters);
        caseSeconds = elapsed().cpuSeconds;
        posedAt = JSON.stringify(rung.parameters);
        if (measured.levels.length === 0) measured.formulas = [...posed.instance.formulas()];
      }
      residentAtStart ??= process.memoryUsage.rss();
      const options = solver.configure(rung.options);
      let solved = await solveOnce(solver, posed.problem, rung, options);
      const isMostlyCompilation =
        hooks.ownsProcess && previous === undefined && solved.cpuSeconds < COLD_SECONDS;
      if (isMostlyCompilation) solved = await solveOnce(solver, posed.problem, rung, options);
      const peak = process.resourceUsage().maxRSS * 1024;
      const { solution } = solved;
      const { level, pointwise } = measureLevel(rung, solved, posed);
      if (caseSeconds !== undefined) level.caseSeconds = caseSeconds;
      if (hooks.ownsProcess) {
        level.memoryBytes = solution.usage?.peakBytes ?? Math.max(0, peak - residentAtStart);
        level.plannedBytes = solved.plannedBytes;
      }
      if (previous !== undefined)
        recordDifferences(measured.levels[measured.levels.length - 1], previous, solution);
      previous = solution;
      measured.levels.push(level);
      hooks.onLevel?.(level);

      const broken = firstNonFinite({ ...solution, values: level.values });
      if (broken !== undefined) {
        const reason = `"${broken}" is not finite at n = ${rung.n}. Look for a division by zero or an instability.`;
        return { ...measured, failure: { code: "not-finite", reason } };
      }
      if (rung === job.rungs.at(-1)) {
        const axes = posed.reference.coordinates;
        measured.pictures = makePictures({
          n: rung.n,
          solution,
          axes,
          errors: pointwise,
          checked: job.checked,
        });
      }
    } catch (error) {
      if (!(error instanceof SolveStopped)) return { ...measured, failure: failureOf(error, rung) };
      measured.levels.push({ ...emptyLevel(rung, elapsed(), error.status), stopReason: error.message });
      previous = undefined;
      if (!job.allowStops) return { ...measured, failure: failureOf(error, rung) };
    }
  }
  return measured;
}
