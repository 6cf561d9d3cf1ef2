/** The steps of `verify`: plan, run, record, report. */
import type { Settings } from "../problems/settings.ts";
import { expectedCosts } from "../runner/costs.ts";
import { ensureFolder } from "../runner/files.ts";
import { planVerification } from "../runner/plan.ts";
import type { RunRecord } from "../runner/record.ts";
import { recentRecords } from "../runner/record-store.ts";
import { assembleRecord } from "../runner/run.ts";
import type { Tier } from "../runner/study.ts";
import { loadCatalogue } from "./catalogue.ts";
import { execute, localPool } from "./execute.ts";
import { warn } from "./output.ts";

export interface VerifyFlags {
  readonly solver?: string[];
  readonly case?: string[];
  readonly study?: string[];
  readonly tier: Tier;
  readonly levels?: number[];
  readonly set?: Settings;
  readonly option?: Settings;
  readonly jobs?: number;
  readonly timeout?: number;
  readonly verbose?: boolean;
  readonly report: boolean;
  readonly out: string;
  readonly json?: boolean;
}

export async function verify(flags: VerifyFlags): Promise<RunRecord> {
  const startedAt = new Date();
  const { tier, out } = flags;
  const { studies, notApplicable } = planVerification(
    await loadCatalogue(),
    { tier, solvers: flags.solver, cases: flags.case, studies: flags.study },
    { parameters: flags.set, options: flags.option, levels: flags.levels, timeoutSeconds: flags.timeout },
  );
  ensureFolder(out);
  const [last] = recentRecords(out, warn);
  const results = await execute(studies, localPool(flags), expectedCosts(studies, last));
  return assembleRecord({ startedAt, tier, notApplicable, planned: studies.map(({ id }) => id) }, results);
}
