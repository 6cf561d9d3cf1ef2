/** Runs studies with progress shown, and keeps what has finished when interrupted. */
import { availableParallelism } from "node:os";
import { dearestFirst } from "../runner/costs.ts";
import type { Executor } from "../runner/job.ts";
import type { PlannedStudy } from "../runner/judge-study.ts";
import { createPool } from "../runner/pool.ts";
import type { StudyRecord } from "../runner/record.ts";
import { runStudies } from "../runner/run.ts";
import { isLeading } from "./families.ts";
import { showProgress } from "./progress.ts";

/** A script beside this one, whether they run from the source or compiled. */
export function scriptUrl(name: string): URL {
  return new URL(`./${name}.${import.meta.url.endsWith(".ts") ? "ts" : "js"}`, import.meta.url);
}

export function localPool({ jobs = availableParallelism(), isolate = false }): Executor {
  return createPool({ entry: scriptUrl("pool-worker"), size: jobs, isolate });
}

export async function execute(
  studies: readonly PlannedStudy[],
  executor: Executor,
  costs: ReadonlyMap<string, number>,
): Promise<Map<string, StudyRecord>> {
  const progress = showProgress(new Map(studies.map(({ id }) => [id, costs.get(id) ?? 1])));
  const interrupt = (): void => void executor.close();
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  try {
    const results = new Map<string, StudyRecord>();
    for (const stage of [studies.filter(isLeading), studies.filter((study) => !isLeading(study))]) {
      for (const [id, result] of await runStudies(dearestFirst(stage, costs), executor, progress))
        results.set(id, result);
    }
    return results;
  } finally {
    progress.end();
    await executor.close();
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  }
}
