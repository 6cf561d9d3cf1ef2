/** Verdicts and times summed up. Apart from record.ts, so that using them does not load its schemas. */
import type { StudyRecord, Verdict } from "./record.ts";

/** Worst first. */
export const VERDICTS = ["fail", "inconclusive", "known-gap", "pass"] as const;

export function worstOf(verdicts: readonly Verdict[]): Verdict {
  return VERDICTS.find((verdict) => verdicts.includes(verdict)) ?? "inconclusive";
}

/** A run that was cut short has not shown that all is well. */
export function runVerdict(studies: readonly StudyRecord[], unfinished: readonly string[]): Verdict {
  const verdicts = studies.map((study) => study.verdict);
  return worstOf(unfinished.length > 0 ? [...verdicts, "inconclusive"] : verdicts);
}

export function studyCpuSeconds(study: StudyRecord): number {
  return study.levels.reduce((sum, level) => sum + level.cpuSeconds, 0);
}
