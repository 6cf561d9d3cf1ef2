/** Quincke rotation: of a rigid sphere, of the shared drop, and of the drops of Hsu, Hu and Lai (2019, §5). */
import { quinckeRotation, quinckeSphere } from "../../../references/drops-3d/cases.ts";
import { steadyRotation } from "../../../references/drops-3d/quincke-cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, near, outcome, space } from "../../common.studies.ts";
import { FULL, HALVED, LONG, orders, PAPER, QUICK } from "./common.studies.ts";

const RIGID = "Rigid sphere (Jones 1984)";
const SPECTRAL = "bim-spectral-3d";
/** The drop starts to turn at once. */
const ONSET = { duration: 1.5, seed: 0.4 };

const rigid: StudyDefinition[] = [
  {
    ...QUICK,
    case: quinckeSphere,
    label: "onset",
    parameters: ONSET,
    options: { ...HALVED, step: 0.25 },
    ladder: space(4),
    checks: errorsBelow({ rotation: 0.024, chargeTilt: 1.2, q: 0.012, phi: 7.2e-3, shape: 4.4e-5 }),
  },
  {
    ...LONG,
    case: quinckeSphere,
    compare: "quick",
    options: HALVED,
    ladder: space(6, 8, 12),
    checks: [
      ...orders(1, 0.8, { rotation: 0.036 }),
      near("rotation", steadyRotation(1.5).rotation, RIGID, 0.05 * steadyRotation(1.5).rotation),
    ],
  },
  {
    ...LONG,
    case: quinckeSphere,
    label: "below-threshold",
    parameters: { field: 0.8 },
    options: { ...HALVED, step: 1 },
    ladder: space(8, 12),
    checks: [outcome("motion", "upright"), ...errorsBelow({ rotation: 1.6e-4 })],
  },
];

const shared: StudyDefinition[] = [
  ...[
    { tier: FULL, viscous: "converged", rate: 0.33, shape: 7.3e-3, turn: 9 },
    { tier: QUICK, viscous: "split", rate: 0.36, shape: 0.015, turn: 11 },
  ].map(
    ({ tier, viscous, rate, shape, turn }): StudyDefinition => ({
      ...tier,
      case: quinckeRotation,
      label: `onset-${viscous}`,
      parameters: ONSET,
      options: { ...HALVED, viscous },
      ladder: space(4),
      checks: [
        near("rotation", 0.799, SPECTRAL, rate),
        near("D", -0.0137, SPECTRAL, shape),
        near("chargeTilt", 32.55, SPECTRAL, turn),
        atMost("volumeDrift", 5e-3),
      ],
      note: "Every part of the scheme at once. At 4 cells per radius the smoothed viscosity fills half of the drop, which slows it.",
    }),
  ),
  {
    ...FULL,
    case: quinckeRotation,
    compare: "quick",
    options: HALVED,
    ladder: space(4, 6, 9),
    checks: [
      outcome("motion", "rotating"),
      { kind: "trend", quantity: "rotation", direction: "rises" },
      near("rotation", 1.103, SPECTRAL, 0.2),
      {
        kind: "value",
        quantity: "rotation",
        take: "limit",
        tolerance: 0.06,
        figure: { value: 1.103, source: SPECTRAL },
      },
    ],
    published: [
      { quantity: "rotation", value: steadyRotation(1.5).rotation, source: RIGID },
      { quantity: "threshold", value: 1, source: `${PAPER}, figure 12, for a radius of 0.25 mm` },
    ],
    note: "The smoothed force and viscosity add to the drag in proportion to h, so the rate approaches its limit from below.",
  },
];

/** The paper's oils, between electrodes with no slip and insulating sides. */
const OILS = { R: 0.0273, Q: 0.566, lambda: 14.1, walls: "plain" };
/** Ca at the rigid sphere's threshold, for radii of 1.25 and 0.25 mm. */
const CRITICAL_CA = { large: 0.935, small: 0.187 };

const UNBOUNDED = `${SPECTRAL} with 8 degrees and no walls`;
const STEADY = `${PAPER}: a steady state`;

const STATES = [
  {
    field: 0.8,
    start: { seed: 0.1, duration: 15 },
    checks: [
      outcome("motion", "upright"),
      near("D", -0.0854, UNBOUNDED, 6e-3),
      near("tilt", 0, PAPER, 2),
      near("unrest", 0, STEADY, 2e-4),
    ],
  },
  {
    field: 1.2,
    start: { seed: 0.2, duration: 20 },
    checks: [
      outcome("motion", "rotating"),
      near("rotation", 0.747, UNBOUNDED, 0.3),
      near("tilt", 57.5, UNBOUNDED, 15),
      near("unrest", 0, STEADY, 3e-3),
    ],
  },
];

const largeDrop = STATES.flatMap(({ field, start, checks }) =>
  [
    { tier: FULL, halfWidth: 3, n: 5, label: "coarse-" },
    { tier: LONG, halfWidth: 4, n: 8, label: "" },
  ].map(
    ({ tier, halfWidth, n, label }): StudyDefinition => ({
      ...tier,
      case: quinckeRotation,
      label: `${label}paper-${field}`,
      parameters: { ...OILS, ...start, field, criticalCa: CRITICAL_CA.large, halfWidth },
      options: { ...HALVED, step: 0.75 },
      ladder: space(n),
      checks,
      note:
        `The 1.25 mm drop of ${PAPER}, figures 8 to 11: upright and oblate at 0.8 times the threshold, tilted and ` +
        `turning at 1.2. The paper has 128³ cells, a half-width of 4 and runs to 50τ; this is half of ` +
        `${2 * halfWidth * n}³ with a half-width of ${halfWidth}, and a seed large enough to settle by ${start.duration}τ.`,
    }),
  ),
);

/** In τ. The paper's step is h/16, with h = 1/16. */
const STRONG = { duration: 12, step: 1 / 256 };
/** The range of D over the last τ that parts a drop that tumbles from one that settles. */
const UNREST = 0.02;

/** The 0.25 mm drop at five times the threshold, with two treatments of the viscosity and all else alike. */
function inStrongField(lambda: number): StudyDefinition[] {
  const { duration, step } = STRONG;
  const drop = {
    ...LONG,
    case: quinckeRotation,
    parameters: { ...OILS, lambda, field: 5, criticalCa: CRITICAL_CA.small, halfWidth: 2, duration },
    ladder: { refine: "space", n: [5], steps: [duration / step] },
  } as const;
  return [
    {
      ...drop,
      label: `tumbling-${lambda}`,
      options: { ...HALVED, viscous: "lagged" },
      checks: [{ kind: "invariant", quantity: "unrest", atLeast: UNREST }],
      note:
        `Figures 14 and 15 of ${PAPER}, with its splitting of the viscosity and its time step. The swings of D ` +
        "persist. The paper has 128³ cells up to 100τ; this is half of 20³, too coarse to check its period.",
    },
    {
      ...drop,
      label: `strong-field-${lambda}`,
      options: HALVED,
      checks: [outcome("motion", "rotating"), atMost("unrest", UNREST)],
      note: "The drop, grid and step of the tumbling study, with each step's flow solved in full. The swings of D die away.",
    },
  ];
}

export const quinckeStudies: StudyDefinition[] = [
  ...rigid,
  ...shared,
  ...largeDrop,
  ...[50, 14.1].flatMap(inStrongField),
];
