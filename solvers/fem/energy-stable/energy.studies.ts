/** The discrete energy law: an inequality at any step size, and an identity as the step goes to zero. */
import type { Case } from "../../../problems/case.ts";
import type { Settings } from "../../../problems/settings.ts";
import * as cases from "../../../references/phase-field/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, space } from "../../common.studies.ts";
import { phaseFieldOldVelocity, phaseFieldEnergyStable as solver } from "./solver.ts";

export const ENERGY_LAW = atMost("energyExcess", 1e-9);
const KEEPS_ALL = [
  ENERGY_LAW,
  atMost("chainRuleDefect", 1e-10),
  ...["phaseDrift", "chargeDrift", "particleDrift"].map((name) => atMost(name, 1e-10)),
];

/** Steps of 1e-3, 0.1 and 10. */
function anyStep(
  label: string,
  tier: "quick" | "full",
  n: number,
  steps: number,
  parameters: Settings,
): StudyDefinition {
  const values = [1e-3, 0.1, 10].map((tau) => tau * steps);
  return {
    solver,
    case: cases.reactingDrop,
    label,
    tier,
    parameters,
    ladder: { refine: "parameter", name: "t", values, n, steps: values.map(() => steps) },
    checks: KEEPS_ALL,
    note: "The steps are 1e-3, 0.1 and 10. energyExcess is the largest F − F⁰ + τ·Diss of any step, relative to F.",
  };
}

/** The inequality alone would hold for a dissipation that was too small, or an energy that fell too fast. */
function inTheLimit(source: Case, parameters: Settings, steps: number[], tolerance: number): StudyDefinition {
  const figure = { value: 0, source: "dF/dt = −Diss as τ → 0" };
  return {
    solver,
    case: source,
    label: "balance",
    tier: "quick",
    parameters,
    ladder: { refine: "time", n: 6, steps },
    checks: [
      { kind: "value", quantity: "numericalDissipation", take: "limit", figure, tolerance },
      ENERGY_LAW,
    ],
    note: "numericalDissipation is the share of the energy's fall that the physical dissipation does not account for.",
  };
}

const THIN_FLUID = {
  case: cases.reactingDrop,
  tier: "quick",
  parameters: { rho: 0.003, eta: 0.001, t: 0.01 },
  ladder: { refine: "space", n: [8], steps: [1] },
} as const;

export const energyStudies: StudyDefinition[] = [
  inTheLimit(cases.reactingDrop, { rho: 100, kappa: 1.6, t: 1e-4 }, [2, 4, 8], 2e-7),
  inTheLimit(cases.relaxingDiffuseDrop, { eps: 0.1, mu: 1, M: 1e-4, t: 1e-3 }, [6, 12, 24], 0.016),
  anyStep("coarse", "quick", 6, 2, { kappa: 2, outside: 0 }),
  anyStep("grounded", "full", 16, 6, { V: 0 }),
  anyStep("live", "full", 16, 6, { outside: 0 }),
  anyStep("unlike-permittivities", "full", 16, 6, { kappa: 2.5 }),
  { ...THIN_FLUID, solver, label: "thin-fluid", checks: KEEPS_ALL },
  {
    ...THIN_FLUID,
    solver: phaseFieldOldVelocity,
    checks: [ENERGY_LAW],
    control: { fault: "The amounts are carried by the old velocity alone.", failsWith: ["broken-invariant"] },
  },
  {
    solver,
    case: cases.reactingDrop,
    label: "at-rest",
    tier: "full",
    parameters: { t: 1e5, settles: true },
    ladder: space(8),
    checks: [atMost("spread", 1e-8), atMost("speed", 1e-8), ENERGY_LAW],
    note: "At rest every g_c is the same at all nodes, on any mesh, and there is no spurious current.",
  },
];
