/** Runs planned studies and assembles the record. */
import { type Executor, jobOf } from "./job.ts";
import { judgeStudy, type PlannedStudy } from "./judge-study.ts";
import { measure } from "./measure.ts";
import { currentCommit, currentMachine, newRunId, packageVersion } from "./provenance.ts";
import { FORMAT_VERSION, type RunRecord, type StudyRecord } from "./record.ts";
import { runVerdict } from "./summary.ts";
import { defineStudy, type StudyDefinition, type Tier } from "./study.ts";

/** Runs one study in this process, with no time-out. */
export async function runStudy(definition: StudyDefinition): Promise<StudyRecord> {
  const study = defineStudy(definition);
  return judgeStudy(study, await measure(jobOf(study), study.solver, study.case));
}

export interface RunObserver {
  started(id: string): void;
  finished(study: StudyRecord): void;
}

/** Runs the studies in the order given. The result lacks any that the executor was closed before. */
export async function runStudies(
  studies: readonly PlannedStudy[],
  executor: Executor,
  observer: RunObserver,
): Promise<Map<string, StudyRecord>> {
  const results = new Map<string, StudyRecord>();
  await Promise.all(
    studies.map(async (study) => {
      const measured = await executor.run(jobOf(study), () => observer.started(study.id));
      if (measured === undefined) return;
      const result = judgeStudy(study, measured);
      results.set(study.id, result);
      observer.finished(result);
    }),
  );
  return results;
}

export interface RunOutline extends Pick<RunRecord, "notApplicable" | "papers" | "comparison" | "shard"> {
  readonly startedAt: Date;
  readonly tier: Tier;
  /** The ids of the studies that should be there, in the record's order. */
  readonly planned: readonly string[];
}

export function assembleRecord(outline: RunOutline, results: ReadonlyMap<string, StudyRecord>): RunRecord {
  const { startedAt, planned, ...rest } = outline;
  const studies = planned.flatMap((id) => results.get(id) ?? []);
  const unfinished = planned.filter((id) => !results.has(id));
  return {
    formatVersion: FORMAT_VERSION,
    id: newRunId(startedAt),
    version: packageVersion(),
    startedAt: startedAt.toISOString(),
    wallSeconds: (Date.now() - startedAt.getTime()) / 1000,
    commit: currentCommit(),
    machine: currentMachine(),
    verdict: runVerdict(studies, unfinished),
    ...rest,
    unfinished,
    studies,
  };
}
