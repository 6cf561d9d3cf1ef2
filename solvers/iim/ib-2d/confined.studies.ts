/** The experiments of Hu, Lai and Young (2015, §5), in their box. Their N is 8n. */
import { confinedDropPlanar } from "../../../references/drops/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, near, outcome, space } from "../../common.studies.ts";
import { SHEARED } from "../common.studies.ts";
import { iimIb2d } from "./solver.ts";

const confined = { solver: iimIb2d, case: confinedDropPlanar, tier: "full" } as const;

const TABLE_3 = "Hu, Lai and Young 2015, Table 3";

const refinement: StudyDefinition = {
  ...confined,
  label: "refinement",
  ladder: { refine: "space", n: [8, 16, 32, 64] },
  checks: [
    { kind: "order", quantity: "u", expected: 1, atLeast: 1, ceiling: 8e-4 },
    { kind: "order", quantity: "shape", expected: 2, atLeast: 1, ceiling: 2.5e-4 },
    { kind: "invariant", quantity: "volumeDrift", atMost: 2e-4 },
    { kind: "invariant", quantity: "spacingRatio", atMost: 1.02 },
  ],
  published: [8, 16, 32].flatMap((n, k) => [
    { quantity: "u", norm: "max", n, value: 2 * [1.62e-2, 5.36e-3, 8.85e-4][k], source: TABLE_3 },
    { quantity: "shape", norm: "max", n, value: [3.01e-2, 8.8e-3, 1.41e-3][k], source: TABLE_3 },
    { quantity: "volumeDrift", n, value: [8.74e-5, 5.85e-5, 3.16e-5][k], source: TABLE_3 },
  ]),
  note:
    "Differences between successive grids at t = 2. The paper's velocity is its larger component, doubled into " +
    "these units; its interface difference is between markers, and ours along rays. Orders above one on such " +
    "grids do not make the flow second order.",
  timeoutSeconds: 900,
};

/** D is that of steady Stokes flow in this box at Ca = 0.5. */
const DROPS = [
  { name: "A", R: 1.75, D: -0.09521, shape: "oblate", flow: "pole-to-equator" },
  { name: "B", R: 3.25, D: 0.04456, shape: "prolate", flow: "pole-to-equator" },
  { name: "C", R: 4.75, D: 0.109708, shape: "prolate", flow: "equator-to-pole" },
];

const regimes = DROPS.map(
  ({ name, R, D, shape, flow }): StudyDefinition => ({
    ...confined,
    label: `drop-${name}`,
    parameters: { R, Q: 3.5, steady: true },
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [
      {
        kind: "value",
        quantity: "D",
        relative: true,
        tolerance: 0.01,
        figure: { value: D, source: "independent computation: multipole solution in the same box" },
      },
      outcome("shape", shape),
      outcome("flow", flow),
    ],
    note: "The shape and the sense of the flow are those of the paper's Figure 5.",
  }),
);

const sheared = DROPS.map(
  ({ name, R, shape }): StudyDefinition => ({
    ...confined,
    label: `sheared-${name}`,
    parameters: { R, Q: 3.5, Ca: 1, shear: 0.3, time: 6 },
    ladder: { refine: "parameter", name: "field", values: [1, 0], n: 16 },
    checks: [
      { kind: "trend", quantity: "tilt", direction: shape === "oblate" ? "rises" : "falls" },
      { kind: "invariant", quantity: "volumeDrift", atMost: 0.01 },
    ],
    note:
      "The tilt from the direction of the shear flow, with the field and then without. The field turns an oblate " +
      "drop towards the flow and a prolate one towards itself, as in the paper's Figure 7. It is taken at t = 6, " +
      "since drop C never settles in this shear.",
  }),
);

function waisted(R: number, shape: string): StudyDefinition {
  return {
    ...confined,
    label: `waisted-${shape}`,
    parameters: { R, Q: 1.37, Ca: 2, steady: true },
    ladder: { refine: "space", n: [16] },
    checks: [
      outcome("shape", shape),
      outcome("outline", "waisted"),
      { kind: "invariant", quantity: "volumeDrift", atMost: 0.01 },
    ],
    note: "A long drop that settles with a waist, as in the paper's Figure 8.",
  };
}

const runaway: StudyDefinition = {
  ...waisted(10, "prolate"),
  checks: [
    {
      kind: "outcome",
      quantity: "status",
      expected: "completed",
      gap: {
        reason:
          "The paper shows this drop at rest. Ours settles, with a waist, only at n = 8; at n = 16 and 24 " +
          "it reaches the electrodes, at t = 14 and 9.5. It does settle in a wider box.",
        holds: { expected: "no-steady-state" },
      },
    },
  ],
};

const inWiderBox: StudyDefinition = {
  ...waisted(10, "prolate"),
  label: "waisted-prolate-wide",
  parameters: { R: 10, Q: 1.37, Ca: 2, steady: true, halfWidth: 6 },
  ladder: { refine: "space", n: [10] },
  note: "The shape of the paper's Figure 8, with the electrodes further off. Its tips are not resolved, and nor is its length.",
};

/** Converged to about 1e-4 in D and 0.03° in the tilt, by its distance from this method on the same grid. */
const OTHER_METHOD = "Independent computation: iim-level-set at 32 cells per radius";

const coarseSheared: StudyDefinition = {
  ...confined,
  label: "coarse",
  tier: "quick",
  parameters: SHEARED,
  ladder: space(6),
  checks: [
    near("D", -0.10653, OTHER_METHOD, 5.5e-3),
    near("tilt", 28.74, OTHER_METHOD, 1.2),
    atMost("volumeDrift", 6.4e-5),
  ],
  note: "Inertia, real electrodes and shearing walls at once.",
};

export const confinedStudies: readonly StudyDefinition[] = [
  coarseSheared,
  refinement,
  ...regimes,
  ...sheared,
  waisted(0.6, "oblate"),
  runaway,
  inWiderBox,
];
