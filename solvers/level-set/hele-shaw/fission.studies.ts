/** The paper's drop on three electrodes. It gives pictures only, so these hold it to what it says of them. */
import { ewodFission } from "../../../references/hele-shaw/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { SMOOTHING } from "../../numerics/level-set/measures.ts";
import { atMost, near, outcome, space } from "../../common.studies.ts";
import { heleShawEwod as ghost, heleShawImmersed as immersed } from "./solver.ts";

const PAPER_GRID = 80;
const IN_OIL = { V: 20, gamma: 0.0331, theta0: 165 };

const SPLITS_EVENLY: Check[] = [
  { kind: "outcome", quantity: "drop", expected: "split", take: "every" },
  atMost("lobeMismatch", 0.01),
  atMost("areaDrift", 0.05),
];

const asPublished = [ghost, immersed].flatMap((solver): StudyDefinition[] => [
  {
    solver,
    case: ewodFission,
    label: "coarse",
    tier: "quick",
    ladder: space(40),
    checks: [
      outcome("drop", "split"),
      near("splitTime", 7.56e-4, "The mean of the two methods at n = 160", solver === ghost ? 2e-4 : 1.05e-4),
      atMost("lobeMismatch", 1e-3),
      atMost("areaDrift", solver === ghost ? 0.1 : 0.016),
    ],
  },
  {
    solver,
    case: ewodFission,
    label: "air",
    tier: "full",
    ladder: space(PAPER_GRID),
    checks: SPLITS_EVENLY,
    note: "Water in air (the paper's Table 1). It finds that both methods split the drop, at different times.",
  },
  {
    solver,
    case: ewodFission,
    label: "oil",
    tier: "full",
    parameters: IN_OIL,
    ladder: { refine: "parameter", name: "eta", values: [0.1, 10], n: PAPER_GRID },
    checks: [...SPLITS_EVENLY, { kind: "trend", quantity: "splitTime", direction: "rises" }],
    note: "The paper's Table 2. It finds that the drop splits much later in the more viscous oil.",
  },
  {
    solver,
    case: ewodFission,
    label: "step",
    tier: "full",
    parameters: { middle: "step" },
    ladder: space(PAPER_GRID),
    checks: [outcome("status", "completed")],
    note:
      "With θ₀ over the whole middle electrode the paper's drop stays whole. That is no property of the model: a neck at rest " +
      "would need arcs of radius 1/Δ = 0.016, which cannot span the electrode. So the outcome is shown, and not judged.",
  },
]);

function bothMethods(n: number, tolerance: number): StudyDefinition {
  return {
    solver: ghost,
    case: ewodFission,
    label: `both-methods-${n}`,
    tier: "long",
    ladder: { refine: "option", name: "halfWidth", values: [SMOOTHING, 0], n },
    checks: [
      {
        kind: "value",
        quantity: "splitTime",
        take: "ratio",
        tolerance,
        figure: { value: 1, source: "The two methods solve one model" },
      },
      ...SPLITS_EVENLY,
    ],
    note: "The immersed boundary's splitting time over the ghost fluid's. The tolerance shrinks from grid to grid.",
  };
}

export const fissionStudies: StudyDefinition[] = [
  ...asPublished,
  bothMethods(80, 0.15),
  bothMethods(120, 0.08),
  bothMethods(160, 0.06),
];
