/** Drops whose motion is known. */
import { mmsMovingFront } from "../../../mms/cases/moving-front.ts";
import {
  heleShawRelaxation,
  heleShawStretching,
  heleShawTranslation,
} from "../../../references/hele-shaw/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, order, space, within } from "../../common.studies.ts";
import { heleShawEwod as ghost, heleShawImmersed as immersed } from "./solver.ts";

const LADDER = space(32, 64, 128);
const RELATIVE = { relative: true, fit: "all" } as const;

/** Ceilings on the relative errors at n = 128. */
const SETTINGS = [
  { solver: ghost, eta: 0.1, U: 2e-3, a1: 3e-3 },
  { solver: ghost, eta: 10, U: 0.03, a1: 0.016 },
  { solver: immersed, eta: 0.1, U: 0.02, a1: 0.015 },
  { solver: immersed, eta: 10, U: 0.025, a1: 0.018 },
];

const full = SETTINGS.flatMap(({ solver, eta, U, a1 }): StudyDefinition[] => {
  const common = { solver, label: `eta-${eta}`, tier: "full", parameters: { eta }, ladder: LADDER } as const;
  const compare = eta < 1 ? "full" : undefined;
  return [
    {
      ...common,
      compare,
      case: heleShawTranslation,
      checks: [order("U", "max", 1, U, RELATIVE), atMost("areaDrift", 0.01, "finest")],
    },
    { ...common, compare, case: heleShawStretching, checks: [order("a1", "max", 1, a1, RELATIVE)] },
    ...[2, 3].map((n) => ({
      ...common,
      case: heleShawRelaxation,
      label: `mode-${n}-eta-${eta}`,
      parameters: { eta, n },
      ladder: space(32, 64, 128),
      checks: [within("rate", 0.05)],
    })),
  ];
});

const coarse = [
  { solver: ghost, a1: 8.8e-3, p: 0.057, drift: 8e-4, rate: 0.06 },
  { solver: immersed, a1: 0.046, p: 0.5, drift: 1.4e-3, rate: 0.15 },
].flatMap(({ solver, a1, p, drift, rate }): StudyDefinition[] => [
  {
    solver,
    case: heleShawStretching,
    tier: "quick",
    compare: "quick",
    ladder: space(20, 27, 36),
    checks: [
      order("a1", "max", 1, a1, RELATIVE),
      { kind: "value", quantity: "p", norm: "l1", tolerance: p },
      atMost("areaDrift", drift, "finest"),
    ],
  },
  {
    solver,
    case: heleShawRelaxation,
    tier: "quick",
    parameters: { n: 3 },
    ladder: space(40),
    checks: [within("rate", rate)],
  },
]);

const averaged = [ghost, immersed].map(
  (solver): StudyDefinition => ({
    solver,
    case: heleShawTranslation,
    label: "averaged",
    tier: "quick",
    options: { velocity: "averaged" },
    ladder: space(32),
    checks: [within("U", 0.043), atMost("areaDrift", solver === ghost ? 0.023 : 7e-3)],
    note: "The paper's velocity, the mean of each cell's faces. It mixes the slip into u·n, and loses ten or more times the area.",
  }),
);

const carriedRound = {
  solver: ghost,
  case: mmsMovingFront,
  parameters: { motion: "rotation" },
} as const;

const levelSetAlone: StudyDefinition[] = [
  {
    ...carriedRound,
    tier: "full",
    options: { tube: 12 },
    ladder: space(6, 12, 24),
    checks: [
      order("front", "max", 4, 6e-7, { atLeast: 3 }),
      order("curvature", "max", 4, 2e-5, { atLeast: 1.8 }),
    ],
    note:
      "The level set alone, in a wide tube. The usual tube's cut-off leaks an error of about 7e-5 of a cell into the front " +
      "and 1e-3 into the curvature on any grid: far below the error of the flow, but enough to hide these orders.",
  },
  {
    ...carriedRound,
    label: "usual-tube",
    tier: "quick",
    ladder: space(12),
    checks: [
      atMost("cellsOff", 1.4e-4),
      ...errorsBelow({ front: 1.15e-5, normal: 6e-5, curvature: 1.8e-3, volume: 6e-5 }),
    ],
  },
];

export const motionStudies: StudyDefinition[] = [...levelSetAlone, ...coarse, ...averaged, ...full];
