/** The steps of `compare`. */
import { findById } from "../runner/catalogue.ts";
import { expectedCosts } from "../runner/costs.ts";
import { ensureFolder } from "../runner/files.ts";
import { planComparison } from "../runner/plan-comparison.ts";
import type { RunRecord } from "../runner/record.ts";
import { assembleRecord } from "../runner/run.ts";
import { loadCatalogue } from "./catalogue.ts";
import { execute, localPool } from "./execute.ts";
import type { VerifyFlags } from "./verification.ts";

export type CompareFlags = Pick<
  VerifyFlags,
  "solver" | "tier" | "set" | "jobs" | "timeout" | "report" | "out" | "json"
>;

export async function compare(caseId: string, flags: CompareFlags): Promise<RunRecord> {
  const startedAt = new Date();
  const { tier } = flags;
  const catalogue = await loadCatalogue();
  const source = findById(catalogue.cases, caseId, "case");
  const request = {
    case: source,
    tier,
    solvers: flags.solver,
    parameters: flags.set,
    timeoutSeconds: flags.timeout,
  };
  const { studies, sweeps, notApplicable } = planComparison(catalogue, request);
  ensureFolder(flags.out);

  const all = [...studies, ...sweeps];
  const results = await execute(all, localPool({ jobs: flags.jobs, isolate: true }), expectedCosts(all));
  const sweep = source.sweep && {
    parameter: source.sweep.parameter,
    quantity: source.sweep.quantity,
    studies: sweeps.flatMap(({ id }) => results.get(id) ?? []),
  };
  const comparison = { case: source.id, ...source.headline, sweep };
  return assembleRecord(
    { startedAt, tier, notApplicable, comparison, planned: studies.map(({ id }) => id) },
    results,
  );
}
