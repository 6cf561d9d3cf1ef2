/** Turns a study and its measurements into the study's record. */
import type { Check } from "./checks.ts";
import { plural } from "./format.ts";
import type { Measured } from "./job.ts";
import { checkRecord, judgeCheck } from "./judge-check.ts";
import type { CheckRecord, Judgement, StudyRecord } from "./record.ts";
import { worstOf } from "./summary.ts";
import type { Study } from "./study.ts";

/** A study as it will be run, with the user's overrides applied. */
export interface PlannedStudy extends Study {
  /** The arguments that repeat it. */
  readonly command?: readonly string[];
  /** Checks whose thresholds were set for other parameters or levels, so that a miss proves no fault. */
  readonly uncalibrated?: readonly Check[];
  readonly fingerprint?: string;
}

export function checkName({ quantity, norm }: Pick<CheckRecord, "quantity" | "norm">): string {
  return norm === null ? quantity : `${quantity} (${norm})`;
}

function judgeChecks(study: PlannedStudy, { levels, failure }: Measured): CheckRecord[] {
  return study.checks.map((check) => {
    if (failure !== undefined) {
      const expected = "expected" in check ? check.expected : undefined;
      return checkRecord(check, {
        verdict: "fail",
        ...failure,
        expected,
        requirement: "every level completes",
      });
    }
    const record = judgeCheck(check, levels, study.ladder.refine === "space");
    const isThresholdMiss = ["off-value", "above-ceiling", "broken-invariant"].includes(record.code);
    if (!isThresholdMiss || !study.uncalibrated?.includes(check)) return record;
    const reason = `${record.reason} This threshold was set for the study's own parameters and levels.`;
    return { ...record, verdict: "inconclusive", code: "uncalibrated", reason };
  });
}

function summarise(checks: readonly CheckRecord[], failure: Measured["failure"]): Judgement {
  if (failure !== undefined) return { verdict: "fail", ...failure };
  const verdict = worstOf(checks.map((check) => check.verdict));
  const cause = checks.find((check) => check.verdict === verdict);
  if (cause === undefined)
    return { verdict: "fail", code: "missing", reason: "The study has no checks. Add one." };
  if (verdict !== "pass")
    return { verdict, code: cause.code, reason: `${checkName(cause)}: ${cause.reason}` };
  if (checks.every((check) => check.code === "exact")) return { verdict, code: "exact", reason: "exact" };
  return { verdict, code: "met", reason: `${plural(checks.length, "check")} met.` };
}

/** A control passes only by failing in the way that its fault predicts; an unrelated crash is no catch. */
function judgeControl(
  control: NonNullable<Study["control"]>,
  plain: Judgement,
  checks: readonly CheckRecord[],
): Judgement {
  const predicted: readonly string[] = control.failsWith;
  const caught = [plain, ...checks].find(
    ({ verdict, code }) => verdict === "fail" && predicted.includes(code),
  );
  if (caught !== undefined)
    return { verdict: "pass", code: "caught", reason: `Caught, as it must be. ${caught.reason}` };
  const reason = `This control must fail with ${predicted.join(" or ")}, but its verdict is ${plain.verdict} (${plain.code}). ${plain.reason}`;
  return { verdict: "fail", code: "control-not-caught", reason };
}

function publishedFigures(study: Study): StudyRecord["published"] {
  const tables = study.checks.flatMap((check) => {
    if (check.kind !== "published") return [];
    const { quantity, norm = "max", source } = check;
    return Object.entries(check.errors).map(([n, value]) => ({
      quantity,
      norm,
      n: Number(n),
      value,
      source,
    }));
  });
  return [...tables, ...(study.published ?? [])];
}

export function judgeStudy(study: PlannedStudy, measured: Measured): StudyRecord {
  const { solver, case: source, ladder, control } = study;
  const checks = judgeChecks(study, measured);
  const plain = summarise(checks, measured.failure);
  return {
    id: study.id,
    solver: solver.id,
    case: source.id,
    label: study.label,
    tier: study.tier,
    ...(control === undefined ? plain : judgeControl(control, plain, checks)),
    about: {
      solver: { title: solver.title, citation: solver.citation, summary: solver.summary },
      case: { title: source.title, citation: source.citation, family: source.family },
      equations: [...source.equations],
      formulas: measured.formulas,
      note: study.note,
    },
    parameters: source.at(study.parameters).parameters,
    options: solver.configure(study.options),
    refine: ladder.refine,
    refined: "name" in ladder ? ladder.name : undefined,
    control: control?.fault,
    checks,
    levels: measured.levels,
    published: publishedFigures(study),
    pictures: measured.pictures,
    command: [...(study.command ?? ["verify", "--study", study.id])],
    fingerprint: study.fingerprint ?? null,
  };
}
