/** The experiments of Xu, Shi, Hu and Huang (2020, §4.2 to §4.4). Their h is 1/n. */
import {
  breakingDrop3d,
  breakingDropPlanar,
  confinedDropPlanar,
  mergingDrops3d,
  mergingDropsPlanar,
  steadyDropAxisymmetric,
} from "../../../references/drops/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, below, near, order, outcome, space, within } from "../../common.studies.ts";
import { SHEARED } from "../common.studies.ts";
import { iimLevelSet as solver } from "./solver.ts";

const TABLE_7 = "Xu, Shi, Hu and Huang 2020, Table 7";
const confined = { solver, case: confinedDropPlanar, tier: "full" } as const;

const refinement: StudyDefinition[] = [
  {
    ...confined,
    label: "refinement",
    tier: "long",
    parameters: { R: 4, Q: 3.5, Ca: 1, time: 1 },
    options: { traction: "extension", step: 0.25, volumeCorrection: false },
    ladder: space(12, 25, 50, 100, 200),
    checks: [
      order("u", "l1", 1, 1.8e-4, { atLeast: 0.9 }),
      order("u", "max", 1, 6e-4, { atLeast: 0.9 }),
      atMost("volumeDrift", 1.4e-5),
    ],
    published: [
      { quantity: "u", norm: "max", n: 12, value: 1.87e-2, source: TABLE_7 },
      { quantity: "u", norm: "max", n: 25, value: 6.73e-3, source: TABLE_7 },
      { quantity: "u", norm: "max", n: 50, value: 2.3e-3, source: TABLE_7 },
    ],
    note:
      "Differences between successive grids at t = 1, with the paper's traction and step. Its figure is for the " +
      "larger component, and its grids run from n = 12.5 to 100.",
  },
  {
    ...confined,
    label: "deformation",
    parameters: { R: 4, Q: 3.5, Ca: 1, time: 5 },
    ladder: space(12, 24, 48),
    checks: [order("D", "max", 1, 0.0025, { atLeast: 1, atMost: 4 })],
    note: "D at t = 5, which converges at a rate above one in the paper's Figure 3.",
  },
  {
    ...confined,
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [order("D", "max", 1, 6.6e-4, { atMost: 4 })],
  },
];

/** Where it is given, D is that of steady Stokes flow in this box. */
const PLANAR_DROPS = [
  { R: 1.75, D: -0.09521, shape: "oblate", flow: "pole-to-equator", tolerance: 0.017 },
  { R: 3.25, D: 0.04456, shape: "prolate", flow: "pole-to-equator", tolerance: 0.05 },
  { R: 4.75, D: 0.109708, shape: "prolate", flow: "equator-to-pole", tolerance: 0.05 },
];

function figure5(R: number, checks: Check[]): StudyDefinition {
  return {
    ...confined,
    label: `R=${R}`,
    parameters: { R, Q: 3.5, time: 10 },
    ladder: space(16),
    checks,
    note: "The shape and the sense of the flow are those of the paper's Figure 5, on its grid and at its time.",
  };
}

const planarShapes: StudyDefinition[] = [
  ...PLANAR_DROPS.map(({ R, D, shape, flow, tolerance }) =>
    figure5(R, [
      outcome("shape", shape),
      outcome("flow", flow),
      {
        kind: "value",
        quantity: "D",
        relative: true,
        tolerance,
        figure: { value: D, source: "independent computation: multipole solution in the same box" },
      },
    ]),
  ),
  figure5(2.6225, [
    outcome("flow", "pole-to-equator"),
    {
      kind: "value",
      quantity: "D",
      tolerance: 0.0031,
      figure: { value: 0, source: "Xu, Shi, Hu and Huang 2020, Figure 5" },
    },
  ]),
];

function figure8(R: number, checks: Check[]): StudyDefinition {
  return {
    solver,
    case: steadyDropAxisymmetric,
    label: `R=${R}`,
    tier: "full",
    parameters: { R, Ca: 0.4, halfWidth: 2.25 },
    ladder: space(8, 12),
    checks,
    note: "The shapes of the paper's Figure 8, in a smaller box whose walls carry the outer solution.",
  };
}

const solidShapes: StudyDefinition[] = [
  figure8(1.5, [outcome("shape", "oblate"), within("D", 0.15)]),
  figure8(2.6869, [{ kind: "value", quantity: "D", tolerance: 0.0036 }]),
  figure8(4.5, [outcome("shape", "prolate"), within("D", 0.15)]),
];

function count(quantity: "drops" | "holes", expected: number): Check {
  return { kind: "invariant", quantity, atLeast: expected, atMost: expected };
}

const topology: StudyDefinition[] = [
  {
    solver,
    case: mergingDropsPlanar,
    label: "coarse",
    tier: "quick",
    parameters: { spacing: 2.2, Ca: 2, time: 2, halfLength: 3.5 },
    ladder: space(8),
    checks: [
      outcome("event", "merged"),
      count("drops", 1),
      atMost("volumeDrift", 0.024),
      below("largestCorrection", 2.4e-3),
      below("steps", 110),
    ],
    note: "With a wrong closure in the film the drops still merge, but in three times the steps.",
  },
  {
    solver,
    case: mergingDropsPlanar,
    tier: "full",
    ladder: space(16),
    checks: [
      outcome("event", "merged"),
      count("drops", 1),
      { kind: "invariant", quantity: "D", atLeast: 0.4 },
      atMost("volumeDrift", 0.0024),
    ],
    note: "One prolate drop results, as in the paper's Figure 7.",
  },
  {
    solver,
    case: breakingDropPlanar,
    tier: "full",
    options: { step: 2 },
    ladder: space(16),
    checks: [
      outcome("event", "broken"),
      { kind: "invariant", quantity: "drops", atLeast: 2 },
      atMost("volumeDrift", 0.0092),
    ],
    note: "The dumbbell of the paper's Figure 6. The thread between its lobes is too thin for this grid to leave a third drop.",
  },
  {
    solver,
    case: breakingDrop3d,
    label: "coarse",
    tier: "full",
    options: { step: 2 },
    ladder: space(8),
    checks: [outcome("event", "pierced"), count("drops", 1), count("holes", 1)],
  },
  {
    solver,
    case: breakingDrop3d,
    tier: "long",
    options: { step: 2 },
    ladder: space(12),
    checks: [
      outcome("event", "pierced"),
      count("drops", 1),
      count("holes", 1),
      atMost("largestCorrection", 1.2e-4),
    ],
    published: [
      {
        quantity: "largestCorrection",
        value: 1.2e-4,
        source: "Xu, Shi, Hu and Huang 2020, Figure 11, at n = 16",
      },
    ],
    note: "The drop flattens and a hole opens in it, as in the paper's Figure 10.",
  },
  {
    solver,
    case: mergingDrops3d,
    label: "coarse",
    tier: "full",
    parameters: { count: 2, spacing: 2.25, Ca: 4, time: 0.7, halfLength: 3.5 },
    ladder: space(5),
    checks: [outcome("event", "merged"), count("drops", 1), count("holes", 0)],
  },
  {
    solver,
    case: mergingDrops3d,
    tier: "long",
    ladder: space(6),
    checks: [outcome("event", "merged"), count("drops", 1), count("holes", 0)],
    note: "Three drops become one, as in the paper's Figure 12. On a grid this coarse its tips stop short of the electrodes, which the paper's reach at n = 16.",
  },
];

/** Converged to about 1e-4 in D and 0.03° in the tilt, by its distance from this method on the same grid. */
const OTHER_METHOD = "Independent computation: iim-ib-2d at 32 cells per radius";

const coarseSheared: StudyDefinition = {
  ...confined,
  label: "coarse",
  tier: "quick",
  parameters: SHEARED,
  ladder: space(6),
  checks: [
    near("D", -0.1066, OTHER_METHOD, 3.6e-3),
    near("tilt", 28.71, OTHER_METHOD, 0.79),
    atMost("volumeDrift", 4.6e-4),
  ],
  note: "Inertia, real electrodes and shearing walls at once.",
};

export const experimentStudies: readonly StudyDefinition[] = [
  coarseSheared,
  ...refinement,
  ...planarShapes,
  ...solidShapes,
  ...topology,
];
