/** The coronas and thrusters of Dexter (2015); the orders are in convergence.studies.ts. */
import {
  coronaModelProblem,
  dualStageThruster,
  offsetEmitter,
  singleStageThruster,
} from "../../../references/corona/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition, Suite } from "../../../runner/study.ts";
import { coarseStudies } from "./coarse.studies.ts";
import { balance, convergenceStudies } from "./convergence.studies.ts";
import { paper } from "./paper.studies.ts";
import { hdgThruster } from "./solver.ts";

const full = { solver: hdgThruster, tier: "full" } as const;
const THESIS = "Dexter 2015";
const BIPOLAR = "Independent computation: finite volumes in bipolar coordinates, extrapolated";

/** The first level's value over the last's. */
function agrees(quantity: string, tolerance: number, source: string): Check {
  return { kind: "value", quantity, take: "ratio", figure: { value: 1, source }, tolerance };
}

function nearOnEachMesh(quantity: string, value: number, tolerance: number, source: string): Check {
  return { kind: "value", quantity, take: "every", relative: true, figure: { value, source }, tolerance };
}

const modelProblem: StudyDefinition = {
  ...full,
  case: coronaModelProblem,
  label: "as-published",
  options: { stages: 5 },
  ladder: { refine: "space", n: [33] },
  checks: [
    { kind: "value", quantity: "phi", norm: "max", relative: true, tolerance: 1e-3 },
    { kind: "value", quantity: "rho", norm: "max", relative: true, tolerance: 1e-3 },
    { kind: "invariant", quantity: "elements", atMost: 1600 },
    { kind: "invariant", quantity: "stageIterations", atMost: 9 },
  ],
  published: [{ quantity: "elements", value: 1564, source: THESIS }],
  note: "The thesis ramps the emitter's density up from a fifth, and reports errors of about 1e-3 after fewer than ten Newton steps.",
};

/** ρ_ref in C/m³, and E_ref in kV/cm. */
const SMOOTHINGS = [
  [1e-4, 12.14],
  [1e-5, 32.58],
  [1e-6, 39.96],
  [1e-6, 1],
];

const offsetEmitters = SMOOTHINGS.map(
  ([rho_ref, kilovolts]): StudyDefinition => ({
    ...full,
    case: offsetEmitter,
    label: `E_ref=${kilovolts}`,
    parameters: { rho_ref, E_ref: 1e5 * kilovolts },
    ladder: { refine: "space", n: [16, 24] },
    checks: [
      agrees("current", 0.01, "the finer mesh"),
      { kind: "outcome", quantity: "peak", expected: "faces the narrow gap", take: "every" },
      balance,
    ],
  }),
);

const singleStage: StudyDefinition[] = [
  {
    ...full,
    case: singleStageThruster,
    ladder: { refine: "space", n: [12, 20] },
    checks: [
      nearOnEachMesh("thrust", 0.0247, 0.02, BIPOLAR),
      nearOnEachMesh("thrustIdentity", 1, 0.005, "the current times its mean travel, over μ"),
      nearOnEachMesh("E_min", 83e5, 0.03, BIPOLAR),
      nearOnEachMesh("E_max", 96e5, 0.03, BIPOLAR),
      balance,
    ],
    published: [
      { quantity: "rho_mean", value: 1.02e-3, source: BIPOLAR },
      { quantity: "E_max", value: 0.8 * 121.1e5, source: `${THESIS}: 20% below onset` },
    ],
    note: "13 kV and 0.46 mA. The gap is taken from surface to surface, which alone gives the thesis's emitter field.",
  },
  {
    ...full,
    case: singleStageThruster,
    label: "voltage-sweep",
    parameters: { emitter: "field" },
    ladder: { refine: "parameter", name: "V", values: [8e3, 9e3, 10e3, 11e3, 12e3, 13e3], n: 12 },
    checks: [
      { kind: "trend", quantity: "current", direction: "rises" },
      nearOnEachMesh("E_max", 121.1e5, 0.05, "Peek's onset field"),
      balance,
    ],
    note: "The current is predicted, by the smoothed law with ρ_ref = 1e-5 C/m³ and E_ref = 1 kV/cm.",
  },
];

const dualStage = { ...full, case: dualStageThruster } as const;
const dualStages: StudyDefinition[] = [
  {
    ...dualStage,
    ladder: { refine: "space", n: [12, 20] },
    checks: [
      agrees("thrust", 0.01, "the finer mesh"),
      { kind: "invariant", quantity: "collectorEmission", atMost: 1e-8 },
      { kind: "trend", quantity: "backflow", direction: "falls" },
      balance,
    ],
    note: "The thesis could not converge this case. It lets charge flow out of the middle electrode where the field leaves it, which is forbidden here. The backflow is ρ dipping below zero at the edge of the plume.",
  },
  {
    ...dualStage,
    label: "two-starts",
    ladder: { refine: "option", name: "stages", values: [1, 7], n: 12 },
    checks: [agrees("thrust", 1e-8, "a ramp in seven stages")],
    note: "Newton's method reaches one solution, whether from the gap with no charge or from six sevenths of the current.",
  },
];

export const suite: Suite = {
  paper,
  studies: [
    ...coarseStudies,
    ...convergenceStudies,
    modelProblem,
    ...offsetEmitters,
    ...singleStage,
    ...dualStages,
  ],
  benchmarks: [{ solver: hdgThruster, case: coronaModelProblem, n: [12, 24] }],
};
