/** Chooses the studies of `compare`: one per solver of the case's kind, all on the same Problem. */
import type { Case } from "../problems/case.ts";
import { InputError } from "../problems/errors.ts";
import type { Settings } from "../problems/settings.ts";
import type { Solver } from "../problems/solver.ts";
import type { Catalogue } from "./catalogue.ts";
import { rungsOf } from "./job.ts";
import type { PlannedStudy } from "./judge-study.ts";
import { applyOverrides, overrideArguments } from "./overrides.ts";
import { matcher, type Plan, preflight } from "./plan.ts";
import { methodFor } from "./solve-once.ts";
import { defineStudy, isWithinTier, type Study, TIERS, type Tier } from "./study.ts";

export interface ComparisonRequest {
  readonly case: Case;
  readonly tier: Tier;
  readonly solvers?: readonly string[];
  readonly parameters?: Settings;
  readonly timeoutSeconds?: number;
}

/** Of the studies offered for comparison within the tier, the most thorough. */
function offeredStudy({ studies }: Catalogue, solver: Solver, request: ComparisonRequest): Study | undefined {
  const depth = (study: Study): number => TIERS.indexOf(study.compare ?? "quick");
  return studies
    .filter((study) => study.solver === solver && study.case === request.case)
    .filter(({ compare }) => compare !== undefined && isWithinTier(compare, request.tier))
    .sort((a, b) => depth(b) - depth(a))[0];
}

/** With no claim registered for this solver on this case, all that can be asked is that it converges. */
function convergenceStudy(solver: Solver, source: Case, n: readonly number[]): Study {
  return defineStudy({
    solver,
    case: source,
    tier: "full",
    ladder: { refine: "space", n },
    checks: [
      {
        kind: "order",
        ...source.headline,
        expected: 1,
        atLeast: 0.5,
        atMost: Infinity,
        ceiling: Infinity,
        fit: "all",
      },
    ],
    note: "No order is registered for this solver on this case, so the check asks only that it converges.",
  });
}

/** The case's sweep on one of the study's coarser levels. It informs, and enters no verdict. */
function sweepStudy(study: PlannedStudy, sweep: NonNullable<Case["sweep"]>, tier: Tier): PlannedStudy {
  const rungs = rungsOf(study);
  const { n } = rungs[Math.min(TIERS.indexOf(tier), rungs.length - 1)];
  return {
    ...study,
    id: `${study.id}:sweep`,
    ladder: { refine: "parameter", name: sweep.parameter, values: sweep.values, n },
    checks: [{ kind: "outcome", quantity: "status", expected: "completed", take: "every" }],
  };
}

export function planComparison(
  catalogue: Catalogue,
  request: ComparisonRequest,
): Plan & { readonly sweeps: readonly PlannedStudy[] } {
  const { case: source, parameters, timeoutSeconds, tier } = request;
  const problem = source.at(parameters).problem();
  const isChosen = matcher(catalogue, request);
  const studies: PlannedStudy[] = [];
  const notApplicable: Plan["notApplicable"] = [];

  for (const solver of catalogue.solvers) {
    const method = methodFor(solver, problem);
    if (method === undefined || !isChosen({ solver, case: source })) continue;
    const offered = offeredStudy(catalogue, solver, request);
    // Variants include schemes that are wrong on purpose, so they take part only when offered or named.
    if (offered === undefined && solver.id.includes("/") && !request.solvers?.includes(solver.id)) continue;

    const fallback = convergenceStudy(solver, source, method.levels);
    const overridden = applyOverrides(offered ?? fallback, { parameters, timeoutSeconds });
    const planned = typeof overridden === "string" ? { ...fallback, parameters, timeoutSeconds } : overridden;
    const reason = preflight(planned);
    const command = [
      "compare",
      source.id,
      "--solver",
      solver.id,
      "--tier",
      tier,
      ...overrideArguments({ parameters }),
    ];
    if (reason === undefined) studies.push({ ...planned, command });
    else notApplicable.push({ solver: solver.id, reason });
  }
  if (studies.length === 0) {
    const reasons = notApplicable.map(({ solver, reason }) => `\n  ${solver}: ${reason}`).join("");
    throw new InputError(`No solver takes ${source.id} as posed, so nothing ran.${reasons}`);
  }
  const { sweep } = source;
  return {
    studies,
    notApplicable,
    sweeps: sweep === undefined ? [] : studies.map((study) => sweepStudy(study, sweep, tier)),
  };
}
