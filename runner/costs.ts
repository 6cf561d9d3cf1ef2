/** What studies are expected to cost, for scheduling, progress and shards. */
import type { RunRecord } from "./record.ts";
import { studyCpuSeconds } from "./summary.ts";
import type { Study } from "./study.ts";

/** Typical CPU seconds of a study that no record has. */
const TYPICAL_SECONDS = { quick: 0.3, full: 10, long: 300 };
/** Posing the problem and measuring the errors. */
const OVERHEAD_SECONDS = 0.05;

export function expectedCosts(studies: readonly Study[], record?: RunRecord): Map<string, number> {
  const recorded = new Map(
    record?.studies.map((study) => [study.id, studyCpuSeconds(study) + OVERHEAD_SECONDS]),
  );
  return new Map(studies.map(({ id, tier }) => [id, recorded.get(id) ?? TYPICAL_SECONDS[tier]]));
}

/** Starting the dearest first keeps every core busy to the end. Ties keep their order. */
export function dearestFirst<T extends Study>(
  studies: readonly T[],
  costs: ReadonlyMap<string, number>,
): T[] {
  return studies.toSorted((a, b) => (costs.get(b.id) ?? 0) - (costs.get(a.id) ?? 0));
}
