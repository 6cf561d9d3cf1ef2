/** The steps of `verify`: plan, run and record. */
import type { Settings } from "../problems/settings.ts";
import { againstBaseline } from "../runner/baseline.ts";
import { carryOver } from "../runner/carry-over.ts";
import { baseId } from "../runner/catalogue.ts";
import { expectedCosts } from "../runner/costs.ts";
import { ensureFolder } from "../runner/files.ts";
import { withFingerprint } from "../runner/fingerprint.ts";
import { planVerification } from "../runner/plan.ts";
import type { RunRecord } from "../runner/record.ts";
import { openRecord, recentRecords } from "../runner/record-store.ts";
import { assembleRecord } from "../runner/run.ts";
import { type Shard, shareOf } from "../runner/shards.ts";
import type { Study, Tier } from "../runner/study.ts";
import { loadListing, loadSelection } from "./catalogue.ts";
import { execute, localPool } from "./execute.ts";
import { inFamilyOrder } from "./families.ts";
import { warn } from "./output.ts";
import type { PublishFlags } from "./publish.ts";
import { remoteExecutor } from "./queueing.ts";

export interface VerifyFlags extends PublishFlags {
  readonly solver?: string[];
  readonly case?: string[];
  readonly study?: string[];
  readonly tier: Tier;
  readonly levels?: number[];
  readonly set?: Settings;
  readonly option?: Settings;
  readonly baseline?: string;
  readonly changed?: boolean;
  readonly shard?: Shard;
  readonly costs?: string;
  readonly queue?: string;
  readonly jobs?: number;
  readonly timeout?: number;
  /** Gives each study its own process, so that its memory is measured. */
  readonly isolate?: boolean;
}

/** A shard's own record is passed over, or shards that start late would split the work differently. */
function costRecord({ costs, out, shard }: VerifyFlags, studies: readonly Study[]): RunRecord | undefined {
  if (costs !== undefined) return openRecord(costs, out);
  // Quick studies are all short, and ordering them would save less than reading a record takes.
  if (shard === undefined && studies.every(({ tier }) => tier === "quick")) return undefined;
  for (const record of recentRecords(out, warn)) if (record.shard === undefined) return record;
  return undefined;
}

export async function verify(flags: VerifyFlags): Promise<RunRecord> {
  const startedAt = new Date();
  const { tier, out } = flags;
  const filter = { tier, solvers: flags.solver, cases: flags.case, studies: flags.study };
  const catalogue = await loadSelection(filter);
  const { studies: planned, notApplicable } = planVerification(catalogue, filter, {
    parameters: flags.set,
    options: flags.option,
    levels: flags.levels,
    timeoutSeconds: flags.timeout,
  });
  const all = inFamilyOrder(planned);
  const baseline = flags.baseline === undefined ? undefined : openRecord(flags.baseline, out);
  const costs = expectedCosts(all, costRecord(flags, all));
  const studies = (flags.shard === undefined ? all : shareOf(all, costs, flags.shard)).map(withFingerprint);
  ensureFolder(out);

  const sources = flags.changed ? [baseline === undefined ? [] : [baseline], recentRecords(out, warn)] : [];
  const carried = new Map(sources.flatMap((records) => [...carryOver(studies, records)]));
  const executor =
    flags.queue === undefined ? localPool(flags) : await remoteExecutor(flags.queue, catalogue);
  const measured = await execute(
    studies.filter(({ id }) => !carried.has(id)),
    executor,
    costs,
  );

  const shard = flags.shard && { ...flags.shard, all: all.map(({ id }) => id) };
  const solvers = new Set(studies.map(({ solver }) => baseId(solver.id)));
  const papers = catalogue.papers.filter((paper) => paper.solvers.some((id) => solvers.has(id)));
  const outline = { startedAt, tier, notApplicable, papers, shard, planned: studies.map(({ id }) => id) };
  const record = assembleRecord(outline, new Map([...carried, ...measured]));
  return baseline === undefined
    ? record
    : againstBaseline(
        record,
        baseline,
        (await loadListing()).studies.map(({ id }) => id),
      );
}
