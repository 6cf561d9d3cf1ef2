/** Run records on disk: one file per run under OUT/runs, never rewritten. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../problems/errors.ts";
import { writeAtomically } from "./files.ts";
import { readVersioned } from "./versioned.ts";
import { toJson } from "./json.ts";
import { FORMAT_VERSION, type RunRecord, recordSchema } from "./record.ts";

export function saveRecord(out: string, record: RunRecord): string {
  const path = join(out, "runs", `${record.id}.json`);
  writeAtomically(path, `${toJson(record)}\n`);
  return path;
}

/** Newest first. */
function recordPaths(out: string): string[] {
  const folder = join(out, "runs");
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  const names = readdirSync(folder).filter((name) => name.endsWith(".json"));
  return names
    .sort()
    .reverse()
    .map((name) => join(folder, name));
}

function readRecord(path: string): RunRecord {
  return readVersioned(path, recordSchema, FORMAT_VERSION, "run record");
}

/** Opens RUN: a record's file, a results folder (its newest record), or the id of a run under `out`. */
export function openRecord(run: string, out: string): RunRecord {
  if (!existsSync(run)) {
    const byId = join(out, "runs", `${run}.json`);
    if (existsSync(byId)) return readRecord(byId);
    throw new InputError(`There is no run "${run}". Give a record's file, a results folder, or a run's id.`);
  }
  if (!statSync(run).isDirectory()) return readRecord(run);
  const newest = recordPaths(run)[0] ?? join(run, "record.json");
  if (!existsSync(newest))
    throw new InputError(`The folder ${run} holds no run record. Run "verify --out ${run}" first.`);
  return readRecord(newest);
}

/** As `openRecord`; but in a folder that several shards wrote to, every shard since the last whole run. */
export function openShards(run: string, out: string): RunRecord[] {
  const newest = openRecord(run, out);
  const shards = new Map<number, RunRecord>();
  for (const path of recordPaths(run)) {
    const record = readRecord(path);
    // A merge in the same folder leaves its own record on top of the shards.
    if (record.mergedFrom !== undefined && shards.size === 0) continue;
    if (record.shard === undefined || shards.size === record.shard.count) break;
    if (!shards.has(record.shard.index)) shards.set(record.shard.index, record);
  }
  return shards.size > 0 ? [...shards.values()] : [newest];
}

/** The records under `out`, newest first, read as they are needed. Unreadable ones are reported and passed over. */
export function* recentRecords(out: string, onDamaged: (message: string) => void): Generator<RunRecord> {
  for (const path of recordPaths(out)) {
    try {
      yield readRecord(path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onDamaged(error.message);
    }
  }
}
