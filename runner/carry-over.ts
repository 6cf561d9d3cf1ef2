/** `verify --changed`: finds the studies whose last result still stands. */
import type { PlannedStudy } from "./judge-study.ts";
import type { RunRecord, StudyRecord } from "./record.ts";

/** Results that say as much about the machine or the baseline as about the code, and so are never carried. */
const CIRCUMSTANTIAL: readonly string[] = ["crashed", "timed-out", "regressed"];

/** How many records back a study's last result is sought. */
const MOST_RECORDS = 50;

/** `records` come newest first. */
export function carryOver(
  studies: readonly PlannedStudy[],
  records: Iterable<RunRecord>,
): Map<string, StudyRecord> {
  const sought = new Map(studies.map((study) => [study.id, study.fingerprint]));
  const carried = new Map<string, StudyRecord>();
  let read = 0;
  for (const record of records) {
    for (const last of record.comparison === undefined ? record.studies : []) {
      if (sought.get(last.id) === last.fingerprint && !CIRCUMSTANTIAL.includes(last.code)) {
        carried.set(last.id, { ...last, change: undefined, carriedFrom: last.carriedFrom ?? record.id });
      }
      sought.delete(last.id);
    }
    if (sought.size === 0 || ++read === MOST_RECORDS) break;
  }
  return carried;
}
