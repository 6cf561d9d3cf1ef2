import { manufacturedPhaseField } from "../../../mms/cases/phase-field.ts";
import { phaseFieldPatch } from "../../../mms/cases/phase-field-patch.ts";
import { gouyChapman } from "../../../references/debye/cases.ts";
import * as cases from "../../../references/phase-field/cases.ts";
import { METZGER } from "../../../references/phase-field/setting.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { atMost, errorsBelow, l2ErrorsBelow, near, order, space } from "../../common.studies.ts";
import { once } from "../phase-field/coarse.studies.ts";
import { diffusive, inSpace, inTime } from "../phase-field/orders.studies.ts";
import { ENERGY_LAW, energyStudies } from "./energy.studies.ts";
import { paper } from "./paper.studies.ts";
import { phaseFieldEnergyStable as solver } from "./solver.ts";

function atLeast(quantity: string, bound: number): Check {
  return { kind: "invariant", quantity, atLeast: bound };
}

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
  studies: [...energyStudies, ...exact, ...singleSolves, ...manufactured, ...scenarios],
  benchmarks: [{ solver, case: cases.reactingDrop, n: [8, 16] }],
};
