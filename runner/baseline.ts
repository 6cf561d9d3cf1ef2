/** `verify --baseline`: what moved in each study since another run. */
import { isDeepStrictEqual } from "node:util";
import { scientific, short } from "./format.ts";
import { checkName } from "./judge-study.ts";
import { roundOffFloor } from "./order-verdict.ts";
import type { Change, CheckRecord, RunRecord, StudyRecord } from "./record.ts";
import { runVerdict, VERDICTS } from "./summary.ts";

/** An error that grows by this factor fails its study, whatever the order. */
export const REGRESSION_FACTOR = 2;
/** Smaller moves than these go unmentioned; solves are deterministic, so they are not noise but are harmless. */
export const NOTICED_FACTOR = 1.1;
export const NOTICED_ORDER = 0.1;

interface Movement {
  readonly status: "improved" | "moved" | "regressed";
  readonly note: string;
  readonly fails?: boolean;
}

/** A check's error on each level that has one, by resolution. An error at the floor counts as the floor. */
function errorsByLevel(
  study: StudyRecord,
  check: CheckRecord,
): Map<string, { error: number; atFloor: boolean }> {
  const norm = check.norm ?? "max";
  const entries = study.levels.flatMap((level, i) => {
    const error = check.successive ? check.points?.[i]?.error : level.errors[check.quantity]?.[norm];
    if (error === undefined) return [];
    const floor = (level.scales[check.quantity]?.[norm] || 1) * roundOffFloor(1 / level.n);
    const key = [level.n, level.steps, level.h, check.successive && study.levels[i + 1].h].join();
    return [[key, { error: Math.max(error, floor), atFloor: check.points?.[i]?.role === "floor" }] as const];
  });
  return new Map(entries);
}

/** Compares on the finest level that both runs have. */
function errorMovement(
  now: StudyRecord,
  then: StudyRecord,
  check: CheckRecord,
  old: CheckRecord,
): Movement[] | undefined {
  const before = errorsByLevel(then, old);
  const [key, current] = [...errorsByLevel(now, check)].findLast(([level]) => before.has(level)) ?? [];
  const earlier = key === undefined ? undefined : before.get(key);
  if (current === undefined || earlier === undefined) return undefined;
  const ratio = current.error / earlier.error;
  if (current.atFloor || !(ratio > NOTICED_FACTOR || ratio < 1 / NOTICED_FACTOR)) return [];

  const size = ratio > 1 ? `${short(ratio)}× larger` : `${short(1 / ratio)}× smaller`;
  const note = `The error in ${checkName(check)} is ${size} (${scientific(earlier.error)} to ${scientific(current.error)}).`;
  if (ratio >= REGRESSION_FACTOR) return [{ status: "regressed", note, fails: true }];
  return [{ status: ratio < 1 ? "improved" : "moved", note }];
}

function orderMovement(check: CheckRecord, old: CheckRecord): Movement[] {
  if (check.order === null || old.order === null || !(Math.abs(check.order - old.order) > NOTICED_ORDER))
    return [];
  return [
    {
      status: "moved",
      note: `The order of ${checkName(check)} went from ${old.order.toFixed(2)} to ${check.order.toFixed(2)}.`,
    },
  ];
}

function verdictMovement(now: StudyRecord, then: StudyRecord): Movement[] {
  // A study that failed only against its own baseline had met its checks.
  const before = then.code === "regressed" ? (now.verdict === "fail" ? "pass" : now.verdict) : then.verdict;
  if (before === now.verdict) return [];
  const isWorse = VERDICTS.indexOf(now.verdict) < VERDICTS.indexOf(before);
  return [
    {
      status: isWorse ? "regressed" : "improved",
      note: `The verdict went from ${before} to ${now.verdict}.`,
    },
  ];
}

function withChange(now: StudyRecord, then?: StudyRecord): StudyRecord {
  if (then === undefined)
    return { ...now, change: { status: "new", notes: ["The baseline does not have it."] } };
  const movements = verdictMovement(now, then);
  const doubts: string[] = [];
  // A parameter that only one run has is new or gone, and its default stands for the same problem.
  const isSameProblem = Object.keys(now.parameters).every(
    (name) => !(name in then.parameters) || isDeepStrictEqual(now.parameters[name], then.parameters[name]),
  );
  if (!isSameProblem) doubts.push("Its parameters differ, so its errors cannot be compared.");

  for (const check of isSameProblem && now.control === undefined ? now.checks : []) {
    if (check.kind !== "order" && check.kind !== "value" && check.kind !== "published") continue;
    const old = then.checks.find(
      (other) =>
        other.kind === check.kind &&
        checkName(other) === checkName(check) &&
        other.successive === check.successive,
    );
    if (old === undefined || errorsByLevel(now, check).size === 0) continue;
    const moved = errorMovement(now, then, check, old);
    if (moved === undefined)
      doubts.push("It shares no level with the baseline, so its errors cannot be compared.");
    movements.push(...(moved ?? []), ...orderMovement(check, old));
  }

  const found = (["regressed", "improved", "moved"] as const).find((status) =>
    movements.some((m) => m.status === status),
  );
  const notes = [...new Set([...movements.map(({ note }) => note), ...doubts])];
  const change: Change = { status: found ?? (doubts.length > 0 ? "not-comparable" : "same"), notes };
  const cause = movements.find((movement) => movement.fails);
  if (cause === undefined || now.verdict === "fail") return { ...now, change };
  const reason = `Less accurate than the baseline. ${cause.note} Look at what changed in its solver; if it is meant, make this run the baseline.`;
  return { ...now, change, verdict: "fail", code: "regressed", reason };
}

/** `registered` holds the ids of all studies that exist now, whether or not this run selected them. */
export function againstBaseline(
  record: RunRecord,
  baseline: RunRecord,
  registered: readonly string[],
): RunRecord {
  const before = new Map(baseline.studies.map((study) => [study.id, study]));
  const studies = record.studies.map((study) => withChange(study, before.get(study.id)));
  const removed = [...before.keys()].filter((id) => !registered.includes(id));
  return {
    ...record,
    studies,
    verdict: runVerdict(studies, record.unfinished),
    baseline: { id: baseline.id, commit: baseline.commit, removed },
  };
}
