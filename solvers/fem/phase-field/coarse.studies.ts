/** One coarse solve for each part of each scheme. There is no order to see, so each error is held just above its size. */
import { manufacturedElectrolyte } from "../../../mms/cases/electrolyte.ts";
import { manufacturedPhaseField } from "../../../mms/cases/phase-field.ts";
import { phaseFieldPatch } from "../../../mms/cases/phase-field-patch.ts";
import { carriedDiffuseDrop, deadEndPore, reactingDrop } from "../../../references/phase-field/cases.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, l2ErrorsBelow, near } from "../../common.studies.ts";
import { phaseFieldFem, phaseFieldFractional, phaseFieldMonolithic } from "./solver.ts";

export function once(n: number, steps: number): Ladder {
  return { refine: "space", n: [n], steps: [steps] };
}

const patch = { case: phaseFieldPatch, tier: "quick", ladder: once(6, 4) } as const;
const ON_THE_FLOOR = errorsBelow({ wallPotential: 1e-12 });

const patches: StudyDefinition[] = [
  {
    ...patch,
    solver: phaseFieldFem,
    parameters: { degenerate: true },
    options: { distortion: 0.15 },
    checks: [
      ...l2ErrorsBelow({ phi: 8.7e-5, g: 9.6e-4, c_1: 1e-4, c_2: 1.7e-4, V: 1e-5, u: 1.6e-4, p: 3.9e-3 }),
      ...ON_THE_FLOOR,
    ],
  },
  {
    ...patch,
    solver: phaseFieldMonolithic,
    parameters: { diffusivity: "geometric" },
    options: { diffusivity: "geometric" },
    checks: l2ErrorsBelow({ phi: 3e-5, g: 9.3e-4, c_1: 9.3e-6, c_2: 4e-6, V: 3.9e-6, u: 9.1e-7, p: 1.6e-4 }),
  },
  {
    ...patch,
    solver: phaseFieldFractional,
    checks: l2ErrorsBelow({
      phi: 8.5e-5,
      g: 8.9e-4,
      c_1: 1.2e-4,
      c_2: 1.8e-4,
      V: 9.6e-6,
      u: 2.8e-4,
      p: 0.093,
    }),
  },
  {
    ...patch,
    solver: phaseFieldFractional,
    label: "tetrahedra",
    parameters: { dimensions: 3 },
    options: { velocityDegree: 1 },
    ladder: once(4, 3),
    checks: [
      ...l2ErrorsBelow({ phi: 6.2e-5, g: 2.4e-3, c_1: 1.6e-4, c_2: 2.8e-4, V: 3.9e-6, u: 1.1e-3, p: 0.066 }),
      ...ON_THE_FLOOR,
    ],
  },
];

const boxes = [
  { solver: phaseFieldFem, u: 4e-3, p: 0.12 },
  { solver: phaseFieldMonolithic, u: 1.6e-3, p: 0.14 },
  { solver: phaseFieldFractional, u: 4e-3, p: 0.16 },
].map(
  ({ solver, ...flow }): StudyDefinition => ({
    solver,
    case: manufacturedPhaseField,
    label: "coarse",
    tier: solver === phaseFieldFractional ? "quick" : "full",
    parameters: { viscosity: 0.1 },
    ladder: once(12, 4),
    checks: [
      ...l2ErrorsBelow({ phi: 0.022, g: 0.25, c_1: 9e-3, c_2: 2.8e-3, V: 4.8e-3, ...flow }),
      atMost("phaseDrift", 1e-12),
    ],
  }),
);

const coarse = { solver: phaseFieldFem, label: "coarse", tier: "quick" } as const;

const others: StudyDefinition[] = [
  {
    ...coarse,
    case: carriedDiffuseDrop,
    ladder: once(14, 5),
    checks: [
      ...l2ErrorsBelow({ phi: 0.017, u: 3.5e-4 }),
      ...errorsBelow({
        off_centroid_1: 1.8e-4,
        off_centroid_2: 2e-3,
        off_drift_1: 1.6e-5,
        off_drift_2: 1.7e-4,
        off_circularity_1: 0.022,
        off_circularity_2: 7e-3,
        off_outline: 3.9e-3,
      }),
    ],
    note: "Each off_ value is the largest error along a history, or of the outline in any snapshot.",
  },
  {
    ...coarse,
    case: deadEndPore,
    parameters: { t: 1e-4, eps: 0.08 },
    ladder: once(14, 1),
    checks: [
      ...errorsBelow({ meanHeight: 7.2e-4 }),
      near("oiledWall", 0.5, "The width that the oil starts with", 2e-3),
    ],
  },
  {
    ...coarse,
    case: reactingDrop,
    parameters: { reacts: false, t: 0.004 },
    ladder: once(6, 4),
    checks: ["phaseDrift", "chargeDrift", "particleDrift"].map((drift) => atMost(drift, 1e-10)),
  },
  {
    ...coarse,
    case: manufacturedElectrolyte,
    parameters: { salt: "2:1", D: 0.6, shift: 0.4, t: 0.05 },
    ladder: once(10, 5),
    checks: l2ErrorsBelow({ psi: 3.3e-3, C_1: 2.7e-3, C_2: 1.6e-3 }),
  },
];

export const coarseStudies: StudyDefinition[] = [...patches, ...boxes, ...others];
