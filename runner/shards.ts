/** Splitting a run over machines, and putting the pieces together again. */
import { InputError } from "../problems/errors.ts";
import { dearestFirst } from "./costs.ts";
import { plural } from "./format.ts";
import { newRunId } from "./provenance.ts";
import type { RunRecord } from "./record.ts";
import { runVerdict } from "./summary.ts";
import { type Study, TIERS } from "./study.ts";

/** `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Gives each study, dearest first, to the least loaded shard. Equal inputs give equal shares everywhere. */
export function shareOf<T extends Study>(
  studies: readonly T[],
  costs: ReadonlyMap<string, number>,
  { index, count }: Shard,
): T[] {
  if (count > studies.length) {
    throw new InputError(`${count} shards are too many for ${plural(studies.length, "study", "studies")}.`);
  }
  const loads = new Float64Array(count);
  const mine = new Set<T>();
  for (const study of dearestFirst(studies, costs)) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += costs.get(study.id) ?? 1;
    if (lightest === index - 1) mine.add(study);
  }
  return studies.filter((study) => mine.has(study));
}

/** One record of all the studies in these. Where two have the same study, the later run's stands. */
export function combine(records: readonly RunRecord[]): RunRecord {
  const ordered = records.toSorted((a, b) => a.startedAt.localeCompare(b.startedAt));
  const newest = ordered[ordered.length - 1];
  if (records.length === 1 && newest.shard === undefined) return newest;
  if (records.some((record) => record.comparison !== undefined)) {
    throw new InputError("A record of compare cannot be combined with others. Give it alone.");
  }
  const results = new Map(ordered.flatMap((record) => record.studies).map((study) => [study.id, study]));
  const ids = ordered.flatMap(
    ({ shard, studies, unfinished }) => shard?.all ?? [...studies.map(({ id }) => id), ...unfinished],
  );
  const planned = [...new Set(ids)];
  const studies = planned.flatMap((id) => results.get(id) ?? []);
  const unfinished = planned.filter((id) => !results.has(id));
  const reasons = new Map(
    ordered.flatMap((record) => record.notApplicable).map((entry) => [entry.study, entry]),
  );
  const papers = new Map(
    ordered.flatMap((record) => record.papers ?? []).map((paper) => [paper.solvers.join(), paper]),
  );
  return {
    ...newest,
    papers: [...papers.values()],
    id: newRunId(new Date()),
    startedAt: ordered[0].startedAt,
    wallSeconds: Math.max(...records.map((record) => record.wallSeconds)),
    tier: TIERS.findLast((tier) => records.some((record) => record.tier === tier)) ?? newest.tier,
    verdict: runVerdict(studies, unfinished),
    studies,
    unfinished,
    notApplicable: [...reasons.values()],
    shard: undefined,
    mergedFrom: ordered.map(({ id, commit, machine }) => ({ id, commit, machine })),
  };
}

function codeName({ commit, version }: RunRecord): string {
  return commit === null
    ? `version ${version}`
    : `${commit.hash.slice(0, 12)}${commit.dirty ? " with local changes" : ""}`;
}

/** As `combine`, but only for one commit, and only if every shard is there. */
export function merge(records: readonly RunRecord[]): RunRecord {
  const commits = [...new Set(records.map(codeName))];
  if (commits.length > 1)
    throw new InputError(
      `These runs are of different commits (${commits.join("; ")}). Merge runs of one commit.`,
    );

  const shards = records.flatMap((record) => record.shard ?? []);
  if (new Set(shards.map(({ count, all }) => JSON.stringify([count, all]))).size > 1) {
    throw new InputError(
      "These shards come from different splits. Run them all with the same filter and the same number of shards.",
    );
  }
  const count = shards.at(0)?.count ?? 0;
  const absent = Array.from({ length: count }, (_, i) => i + 1).filter(
    (index) => !shards.some((shard) => shard.index === index),
  );
  if (absent.length > 0) {
    throw new InputError(
      `Missing ${absent.length === 1 ? "shard" : "shards"} ${absent.map((index) => `${index}/${count}`).join(", ")}. Run ${absent.length === 1 ? "it" : "them"} and merge again.`,
    );
  }
  const merged = combine(records);
  const unassigned = merged.unfinished.filter(
    (id) => !records.some((record) => record.unfinished.includes(id)),
  );
  if (unassigned.length > 0) {
    throw new InputError(
      `No shard ran ${unassigned.join(", ")}: the shards were balanced by different costs. Give them all the same --costs.`,
    );
  }
  return merged;
}
