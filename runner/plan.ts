/** Chooses the studies of a run, and refuses bad input before anything starts. */
import { InputError } from "../problems/errors.ts";
import { type Catalogue, findById, isOrVaries } from "./catalogue.ts";
import { rungsOf } from "./job.ts";
import type { PlannedStudy } from "./judge-study.ts";
import { applyOverrides, type Overrides } from "./overrides.ts";
import { problemOf } from "./posing.ts";
import type { RunRecord } from "./record.ts";
import { admit, whyNotApplicable } from "./solve-once.ts";
import { isWithinTier, type Study, TIERS, type Tier } from "./study.ts";

export interface Filter {
  readonly tier: Tier;
  /** A solver's id also selects its variants. */
  readonly solvers?: readonly string[];
  readonly cases?: readonly string[];
  /** Studies named here run whatever their tier. */
  readonly studies?: readonly string[];
}

export interface Plan {
  readonly studies: readonly PlannedStudy[];
  readonly notApplicable: RunRecord["notApplicable"];
}

/** Tests an entry against a filter's ids, all of which must exist. */
export function matcher(
  catalogue: Catalogue,
  { solvers = [], cases = [] }: Pick<Filter, "solvers" | "cases">,
): (entry: Pick<Study, "solver" | "case">) => boolean {
  for (const id of solvers) findById(catalogue.solvers, id, "solver");
  for (const id of cases) findById(catalogue.cases, id, "case");
  return (entry) =>
    (solvers.length === 0 || solvers.some((id) => isOrVaries(entry.solver.id, id))) &&
    (cases.length === 0 || cases.includes(entry.case.id));
}

function select(catalogue: Catalogue, filter: Filter): Study[] {
  const named = [...new Set(filter.studies)].map((id) => findById(catalogue.studies, id, "study"));
  const matching = (named.length > 0 ? named : catalogue.studies).filter(matcher(catalogue, filter));
  const selected =
    named.length > 0 ? matching : matching.filter((study) => isWithinTier(study.tier, filter.tier));
  if (selected.length > 0) return selected;
  const tier = TIERS.find((candidate) => matching.some((study) => study.tier === candidate));
  const advice = tier ? `Some do with --tier ${tier}.` : '"ehd-verify list" shows the studies.';
  throw new InputError(`No study matches this filter, so nothing ran. ${advice}`);
}

/**
 * Why the solver cannot take the study's problem, or undefined if it can. Throws InputError if the case
 * has no solution, or if a level is too coarse or too large.
 */
export function preflight(study: PlannedStudy): string | undefined {
  const rungs = rungsOf(study);
  const instance = study.case.at(rungs[0].parameters);
  const problem = problemOf(study.case, instance);
  const options = study.solver.configure(rungs[0].options);
  const obstacle = whyNotApplicable(study.solver, problem, options);
  if (obstacle !== undefined) return obstacle;
  if (!study.checks.some((check) => check.quantity === "status")) instance.reference();
  for (const { n } of rungs) admit(study.solver, problem, n, options);
  return undefined;
}

/** Studies that differed only in what the user has overridden are now the same one. */
function identity({ solver, case: source, parameters, options, ladder, checks }: PlannedStudy): string {
  return JSON.stringify([
    solver.id,
    source.id,
    source.at(parameters).parameters,
    solver.configure(options),
    ladder,
    checks,
  ]);
}

export function planVerification(catalogue: Catalogue, filter: Filter, overrides: Overrides): Plan {
  const { parameters = {}, options = {}, levels } = overrides;
  const isOverridden = levels !== undefined || Object.keys({ ...parameters, ...options }).length > 0;
  const studies = new Map<string, PlannedStudy>();
  const notApplicable: Plan["notApplicable"] = [];
  let refusal: InputError | undefined;

  for (const study of select(catalogue, filter)) {
    let reason: string | undefined;
    try {
      const planned = applyOverrides(study, overrides);
      reason = typeof planned === "string" ? planned : undefined;
      if (typeof planned !== "string") {
        reason = isOverridden ? preflight(planned) : undefined;
        const key = isOverridden ? identity(planned) : study.id;
        if (reason === undefined && !studies.has(key)) studies.set(key, planned);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
      reason = error.message;
    }
    if (reason !== undefined) notApplicable.push({ solver: study.solver.id, study: study.id, reason });
  }
  if (studies.size > 0) return { studies: [...studies.values()], notApplicable };
  throw refusal ?? new InputError(`Nothing ran. ${notApplicable[0].study}: ${notApplicable[0].reason}.`);
}
