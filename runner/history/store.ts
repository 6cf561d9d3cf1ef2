/**
 * History on disk: FOLDER/MACHINE/RUN.json, one new file per run.
 *
 * Nothing is ever rewritten, and no two writers choose the same name. So a kill, a second writer or a full
 * disk cannot harm what is stored, and git merges two histories without conflict.
 */
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../problems/errors.ts";
import { type BenchmarkResult, benchmarkResultSchema } from "../bench/benchmark.ts";
import { writeAtomically } from "../files.ts";
import { NewerFormatError, readVersioned } from "../versioned.ts";
import { toJson } from "../json.ts";
import { real } from "../real.ts";
import { currentCommit, currentMachine, newRunId, packageVersion } from "../provenance.ts";
import { commitSchema, FORMAT_VERSION, machineSchema, type StudyRecord } from "../record.ts";
import { studyCpuSeconds, VERDICTS } from "../summary.ts";

const studySummarySchema = z.object({
  id: z.string(),
  verdict: z.enum(VERDICTS),
  cpuSeconds: z.number(),
  memoryBytes: z.number().optional(),
  /** The finest error and the order of the study's first order check, unless it is at the floor. */
  error: real.optional(),
  order: real.optional(),
});

export const entrySchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  id: z.string(),
  version: z.string(),
  startedAt: z.iso.datetime(),
  commit: commitSchema,
  machine: machineSchema,
  studies: z.array(studySummarySchema),
  benchmarks: z.array(benchmarkResultSchema),
});

/** A step that has been announced. */
const alertSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  machine: z.string(),
  subject: z.string(),
  metric: z.string(),
  /** The first run after the step. */
  run: z.string(),
});

export type HistoryEntry = z.output<typeof entrySchema>;
export type Alert = Omit<z.output<typeof alertSchema>, "formatVersion">;

function summarise(study: StudyRecord): HistoryEntry["studies"][number] {
  const check =
    study.control === undefined ? study.checks.find(({ points }) => points !== undefined) : undefined;
  const finest = check?.points?.at(-1);
  return {
    id: study.id,
    verdict: study.verdict,
    cpuSeconds: studyCpuSeconds(study),
    memoryBytes: study.levels.at(-1)?.memoryBytes,
    error: finest?.role === "floor" ? undefined : finest?.error,
    order: check?.order ?? undefined,
  };
}

export function newEntry(
  startedAt: Date,
  studies: readonly StudyRecord[],
  benchmarks: readonly BenchmarkResult[],
): HistoryEntry {
  return {
    formatVersion: FORMAT_VERSION,
    id: newRunId(startedAt),
    version: packageVersion(),
    startedAt: startedAt.toISOString(),
    commit: currentCommit(),
    machine: currentMachine(),
    studies: studies.map(summarise),
    benchmarks: [...benchmarks],
  };
}

export function appendEntry(folder: string, entry: HistoryEntry): string {
  const path = join(folder, entry.machine.id, `${entry.id}.json`);
  writeAtomically(path, `${toJson(entry)}\n`);
  return path;
}

const ALERTS = "alerts";

export function appendAlert(folder: string, alert: Alert): void {
  writeAtomically(
    join(folder, ALERTS, `${newRunId(new Date())}.json`),
    `${toJson({ formatVersion: FORMAT_VERSION, ...alert })}\n`,
  );
}

export interface History {
  /** Oldest first. */
  readonly entries: readonly HistoryEntry[];
  readonly alerts: readonly Alert[];
  /** What is wrong with each file that was passed over. */
  readonly damaged: readonly string[];
}

function visibleNames(folder: string): string[] {
  const isFolder = existsSync(folder) && statSync(folder).isDirectory();
  return isFolder ? readdirSync(folder).filter((name) => !name.startsWith(".")) : [];
}

/** Throws NewerFormatError for a file from a later release: skipping it would hide the newest runs. */
export function readHistory(folder: string): History {
  const entries = new Map<string, HistoryEntry>();
  const alerts: Alert[] = [];
  const damaged: string[] = [];
  for (const group of visibleNames(folder)) {
    for (const name of visibleNames(join(folder, group)).filter((file) => file.endsWith(".json"))) {
      const path = join(folder, group, name);
      try {
        if (group === ALERTS) {
          alerts.push(readVersioned(path, alertSchema, FORMAT_VERSION, "alert"));
        } else {
          const entry = readVersioned(path, entrySchema, FORMAT_VERSION, "history entry");
          entries.set(entry.id, entry);
        }
      } catch (error) {
        if (error instanceof NewerFormatError || !(error instanceof InputError)) throw error;
        damaged.push(error.message);
      }
    }
  }
  const byTime = (a: HistoryEntry, b: HistoryEntry): number =>
    Date.parse(a.startedAt) - Date.parse(b.startedAt);
  return { entries: [...entries.values()].sort(byTime), alerts, damaged };
}
