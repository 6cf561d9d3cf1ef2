import { manufacturedPhaseField } from "../../../mms/cases/phase-field.ts";
import { phaseFieldPatch } from "../../../mms/cases/phase-field-patch.ts";
import type { Case } from "../../../problems/case.ts";
import type { Settings } from "../../../problems/settings.ts";
import { gouyChapman } from "../../../references/debye/cases.ts";
import * as cases from "../../../references/phase-field/cases.ts";
import { METZGER } from "../../../references/phase-field/setting.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { atMost, errorsBelow, l2ErrorsBelow, near, order, space } from "../../common.studies.ts";
import { once } from "../phase-field/coarse.studies.ts";
import { diffusive, inSpace, inTime } from "../phase-field/orders.studies.ts";
import { paper } from "./paper.studies.ts";
import { phaseFieldOldVelocity, phaseFieldEnergyStable as solver } from "./solver.ts";

const ENERGY_LAW = atMost("energyExcess", 1e-9);
const KEEPS_ALL = [
  ENERGY_LAW,
  atMost("chainRuleDefect", 1e-10),
  ...["phaseDrift", "chargeDrift", "particleDrift"].map((name) => atMost(name, 1e-10)),
];

function atLeast(quantity: string, bound: number): Check {
  return { kind: "invariant", quantity, atLeast: bound };
}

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

const energy: StudyDefinition[] = [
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

const FIRST_ORDER = { atLeast: 0.9, atMost: 1.1 };

const exact: StudyDefinition[] = [
  {
    solver,
    case: cases.wellMixedReaction,
    tier: "quick",
    ladder: { refine: "time", n: 3, steps: [8, 16, 32] },
    checks: ["c_1", "c_2"].map((name) => order(name, "max", 1, 7.8e-3, FIRST_ORDER)),
  },
  {
    solver,
    case: cases.wellMixedReaction,
    label: "second-order",
    tier: "quick",
    parameters: { order: 2, t: 20 },
    ladder: { refine: "space", n: [3], steps: [10] },
    checks: [{ kind: "value", quantity: "c_2", tolerance: 1e-9 }],
  },
  {
    solver,
    case: cases.chargeRelaxation,
    tier: "full",
    ladder: { refine: "time", n: 12, steps: [8, 16, 32, 64] },
    checks: [
      order("amplitude", "max", 1, 4e-3, { ...FIRST_ORDER, successive: true }),
      { kind: "value", quantity: "amplitude", tolerance: 6e-3 },
    ],
  },
  {
    solver,
    case: cases.coatedElectrode,
    tier: "quick",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [order("wallPotential", "max", 2, 9e-3), order("V", "l2", 2, 9.6e-4), atMost("spread", 1e-8)],
  },
  {
    solver,
    case: gouyChapman,
    tier: "full",
    compare: "quick",
    ladder: space(128, 256, 512),
    checks: [order("psi", "max", 2, 1.6e-3)],
  },
  {
    solver,
    case: cases.wedge,
    tier: "full",
    parameters: { eps: 0.3 },
    ladder: space(10, 20, 40),
    checks: [order("phi", "l2", 2, 1.4e-3)],
  },
  {
    solver,
    case: cases.intrusion,
    tier: "full",
    ladder: { refine: "space", n: [64, 128, 256], steps: [8, 32, 128] },
    checks: [order("phi", "l2", 2, 1e-3)],
  },
  {
    solver,
    case: cases.twoDoubleLayers,
    tier: "full",
    ladder: { refine: "parameter", name: "eps", values: [0.2, 0.1, 0.05], n: [100, 200, 400] },
    checks: [order("V", "max", 1, 0.04, { model: true })],
  },
];

const box = { solver, case: manufacturedPhaseField } as const;
const LIKE = { kappa1: 3.5, kappa2: 3.5 };
const AT_64 = inSpace({ phi: 7e-4, g: 0.02, c_1: 6e-4, c_2: 2.5e-4, V: 2.5e-4, u: 3.5e-5, p: 0.01 });

const coarse = { solver, label: "coarse", tier: "quick" } as const;

const singleSolves: StudyDefinition[] = [
  {
    ...coarse,
    case: phaseFieldPatch,
    parameters: { degenerate: true },
    ladder: once(6, 4),
    checks: [
      ...l2ErrorsBelow({ phi: 2.3e-4, g: 1.5e-3, c_1: 7.5e-4, c_2: 7.7e-5, V: 7.1e-5, u: 1.5e-4, p: 2.6e-3 }),
      near("offEnergyHistory", 0, "The energy of the exact fields", 5e-3),
    ],
  },
  {
    ...coarse,
    case: cases.carriedDiffuseDrop,
    ladder: once(14, 5),
    checks: [
      ...l2ErrorsBelow({ phi: 0.016, u: 6.3e-4 }),
      ...errorsBelow({
        off_centroid_1: 1.8e-4,
        off_centroid_2: 2e-3,
        off_drift_1: 1.3e-6,
        off_drift_2: 1.4e-5,
        off_circularity_1: 0.026,
        off_circularity_2: 8.1e-3,
        off_outline: 8.8e-3,
      }),
    ],
  },
  {
    ...coarse,
    case: cases.wedge,
    parameters: { eps: 0.3 },
    ladder: once(10, 90),
    checks: l2ErrorsBelow({ phi: 0.013 }),
  },
];

const manufactured: StudyDefinition[] = [
  {
    ...box,
    label: "coarse",
    tier: "quick",
    parameters: { viscosity: 0.1 },
    ladder: { refine: "space", n: [6, 9, 12], steps: [1, 2, 4] },
    checks: inSpace({ phi: 0.012, g: 0.26, c_1: 9.9e-3, c_2: 4.1e-3, V: 5e-3, u: 4e-3, p: 0.11 }),
  },
  {
    ...box,
    tier: "full",
    compare: "full",
    ladder: diffusive(1, 16, 32, 64),
    checks: AT_64,
    note: "The split scheme converges to the same fields at the same rate, so the two differ by O(τ + h²).",
  },
  {
    ...box,
    label: "like-permittivities",
    tier: "full",
    parameters: LIKE,
    ladder: diffusive(1, 16, 32, 64),
    checks: AT_64,
  },
  {
    ...box,
    label: "time",
    tier: "full",
    parameters: LIKE,
    ladder: { refine: "time", n: 32, steps: [5, 10, 20, 40] },
    checks: inTime({ phi: 1.7e-4, c_1: 1.3e-4, u: 4e-6 }),
  },
  {
    solver,
    case: cases.taylorGreenElectrokinetic,
    tier: "full",
    compare: "full",
    ladder: diffusive(1, 8, 16, 32),
    checks: inSpace({ phi: 8e-3, c_1: 3.5e-3, V: 1e-3, u: 2e-4 }),
  },
];

function pulled(label: string, tier: "full" | "long", delta: number, count: number): StudyDefinition {
  return {
    solver,
    case: cases.electrowettingPull,
    label,
    tier,
    parameters: { delta },
    ladder: { refine: "space", n: [5 / delta], steps: [count] },
    checks: [
      {
        kind: "value",
        quantity: "centroid",
        tolerance: 0.3,
        figure: { value: -1, source: `${METZGER}: the drop comes to lie over the electrode` },
      },
      ENERGY_LAW,
    ],
  };
}

const scenarios: StudyDefinition[] = [
  pulled("coarse", "full", 0.2, 100),
  pulled("fine", "long", 0.1, 150),
  {
    solver,
    case: cases.dissociatingDrop,
    tier: "full",
    ladder: { refine: "space", n: [40], steps: [28] },
    checks: [atLeast("formed", 0.5), atLeast("separation", 0.6), atLeast("stretch", 1.05), ENERGY_LAW],
    note: "Ions form (over the solute that is left), their centres part along the field, and the drop grows longer than wide.",
  },
];

export const suite: Suite = {
  paper,
  studies: [...energy, ...exact, ...singleSolves, ...manufactured, ...scenarios],
  benchmarks: [{ solver, case: cases.reactingDrop, n: [8, 16] }],
};
