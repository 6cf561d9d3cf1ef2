/**
 * Applies the user's `--set`, `--option` and `--levels` to a study.
 *
 * Orders and invariants belong to the scheme and hold at any parameters. Ceilings, published figures and
 * outcomes belong to the parameters they were stated for, so elsewhere they would only raise false alarms.
 */
import { isDeepStrictEqual } from "node:util";
import { InputError } from "../problems/errors.ts";
import type { Settings } from "../problems/settings.ts";
import type { Check } from "./checks.ts";
import { rungsOf } from "./job.ts";
import type { PlannedStudy } from "./judge-study.ts";
import { lowestOrder } from "./order-verdict.ts";
import type { Ladder, Study } from "./study.ts";

export interface Overrides {
  readonly parameters?: Settings;
  readonly options?: Settings;
  /** Values of n; on a time ladder, numbers of steps. */
  readonly levels?: readonly number[];
  readonly timeoutSeconds?: number;
}

export function overrideArguments({ parameters = {}, options = {}, levels }: Overrides): string[] {
  const flags = (flag: string, settings: Settings): string[] =>
    Object.entries(settings).flatMap(([name, value]) => [flag, `${name}=${String(value)}`]);
  return [
    ...flags("--set", parameters),
    ...flags("--option", options),
    ...(levels ? ["--levels", levels.join(",")] : []),
  ];
}

function withLevels(ladder: Ladder, levels: readonly number[]): Ladder {
  if (ladder.refine === "time") return { ...ladder, steps: levels };
  if (ladder.refine !== "space") throw new InputError("Only space and time ladders take --levels.");
  const { n, steps } = ladder;
  if (steps === undefined || n.length < 2) return { refine: "space", n: levels };
  // Keep the study's rule Δt ∝ hᵏ.
  const k = Math.log(steps[steps.length - 1] / steps[0]) / Math.log(n[n.length - 1] / n[0]);
  return {
    refine: "space",
    n: levels,
    steps: levels.map((m) => Math.max(1, Math.round(steps[0] * (m / n[0]) ** k))),
  };
}

/** `coarsening` is the new finest h over the study's own. */
function checkOnOtherLevels(check: Check, levels: readonly number[], coarsening: number): Check[] {
  if (check.kind === "published") return levels.some((n) => n in check.errors) ? [check] : [];
  if (check.kind !== "order") return [check];
  const rescale = (ceiling: number, lowest: number): number =>
    ceiling * coarsening ** (coarsening > 1 ? Math.max(check.expected, lowest) : lowest);
  const ceiling = rescale(check.ceiling, lowestOrder(check));
  if (check.gap === undefined) return [{ ...check, ceiling }];
  const reached = { ...check, ...check.gap.holds };
  const holds = { ...check.gap.holds, ceiling: rescale(reached.ceiling, lowestOrder(reached)) };
  return [{ ...check, ceiling, gap: { ...check.gap, holds } }];
}

function checkAtOtherParameters(check: Check): Check[] {
  if (check.kind === "order") {
    const gap = check.gap && { ...check.gap, holds: { ...check.gap.holds, ceiling: Infinity } };
    return [{ ...check, ceiling: Infinity, gap }];
  }
  if (check.kind === "value") return check.figure === undefined ? [check] : [];
  if (check.kind === "invariant") return check.norm === undefined ? [check] : [];
  return check.kind === "trend" && check.norm !== undefined ? [check] : [];
}

/** A bound up to this size is on a sign or on round-off, which no parameter moves. */
const LARGEST_LAWFUL_BOUND = 1e-8;

/** Whether its threshold was measured at the study's own parameters and levels. */
function isCalibrated(check: Check): boolean {
  if (check.kind !== "invariant") return check.kind === "value";
  return [check.atMost, check.atLeast].some((bound = 0) => Math.abs(bound) > LARGEST_LAWFUL_BOUND);
}

/** The study as it will run, or the reason why these overrides leave nothing of it. */
export function applyOverrides(study: Study, overrides: Overrides): PlannedStudy | string {
  const { levels, timeoutSeconds = study.timeoutSeconds } = overrides;
  const parameters = { ...study.parameters, ...overrides.parameters };
  const options = { ...study.options, ...overrides.options };
  const isMoved =
    !isDeepStrictEqual(study.case.at(parameters).parameters, study.case.at(study.parameters).parameters) ||
    !isDeepStrictEqual(study.solver.configure(options), study.solver.configure(study.options));

  let { ladder, checks } = study;
  if ("name" in ladder) {
    if (levels !== undefined) return `its ladder varies ${ladder.name}, not the resolution`;
    const set = ladder.refine === "parameter" ? overrides.parameters : overrides.options;
    if (set !== undefined && ladder.name in set) return `its ladder varies ${ladder.name} itself`;
  }
  if (isMoved && study.control !== undefined) return "a control runs at its own parameters only";

  let coarsening = 1;
  if (levels !== undefined) {
    coarsening = 1 / Math.max(...levels) / Math.min(...rungsOf(study).map((rung) => rung.h));
    ladder = withLevels(ladder, levels);
    checks = checks.flatMap((check) => checkOnOtherLevels(check, levels, coarsening));
  }
  if (isMoved) checks = checks.flatMap(checkAtOtherParameters);
  if (checks.length === 0) return "its checks hold at its own parameters and levels only";

  return {
    ...study,
    parameters,
    options,
    ladder,
    checks,
    timeoutSeconds,
    published: isMoved ? [] : study.published,
    uncalibrated: isMoved || coarsening > 1 ? checks.filter(isCalibrated) : [],
    command: ["verify", "--study", study.id, ...overrideArguments(overrides)],
  };
}
