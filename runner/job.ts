/** What a worker is asked to measure, and what it sends back. A job holds ids and numbers, never code. */
import { z } from "zod";
import { FAILURES } from "./checks.ts";
import { levelSchema, picturesSchema, settingsSchema } from "./record.ts";
import type { Study } from "./study.ts";

const rungSchema = z.object({
  n: z.int().positive(),
  steps: z.int().positive().optional(),
  h: z.number(),
  parameters: settingsSchema,
  options: settingsSchema,
});

export const jobSchema = z.object({
  solver: z.string(),
  case: z.string(),
  rungs: z.array(rungSchema),
  checked: z.array(z.string()),
  /** If true, a level that stops with a status is a result, and the ladder goes on. */
  allowStops: z.boolean(),
  timeoutSeconds: z.number().positive(),
});

export const measuredSchema = z.object({
  levels: z.array(levelSchema),
  formulas: z.array(z.string()),
  pictures: picturesSchema,
  /** What ended the ladder early. */
  failure: z.object({ code: z.enum(FAILURES), reason: z.string() }).optional(),
});

export type Rung = z.output<typeof rungSchema>;
export type Job = z.output<typeof jobSchema>;
export type Measured = z.output<typeof measuredSchema>;

/** Runs jobs somewhere: in a pool of processes, or on a queue. */
export interface Executor {
  /** Resolves with undefined if the executor was closed first. */
  run(job: Job, onStart: () => void): Promise<Measured | undefined>;
  close(): Promise<void>;
}

/** Many times what a study of the tier should take, since this only ends one that hangs. */
const TIMEOUT_SECONDS = { quick: 180, full: 3600, long: 6 * 3600 };

export function rungsOf({ ladder, parameters = {}, options = {} }: Study): Rung[] {
  if (ladder.refine === "space") {
    return ladder.n.map((n, i) => ({ n, steps: ladder.steps?.[i], h: 1 / n, parameters, options }));
  }
  if (ladder.refine === "time") {
    return ladder.steps.map((steps) => ({ n: ladder.n, steps, h: 1 / steps, parameters, options }));
  }
  return ladder.values.map((h, i) => {
    const size = { n: typeof ladder.n === "number" ? ladder.n : ladder.n[i], steps: ladder.steps?.[i], h };
    return ladder.refine === "parameter"
      ? { ...size, parameters: { ...parameters, [ladder.name]: h }, options }
      : { ...size, parameters, options: { ...options, [ladder.name]: h } };
  });
}

export function jobOf(study: Study): Job {
  return {
    solver: study.solver.id,
    case: study.case.id,
    rungs: rungsOf(study),
    checked: study.checks.map((check) => check.quantity),
    allowStops: study.checks.some((check) => check.kind === "outcome" && check.quantity === "status"),
    timeoutSeconds: study.timeoutSeconds ?? TIMEOUT_SECONDS[study.tier],
  };
}
