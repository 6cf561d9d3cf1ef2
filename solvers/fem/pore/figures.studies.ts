/** The figures of James, Stillman and Williams (1995). */
import { linearisationGap } from "../../../references/debye/cases.ts";
import { bariumPore } from "../../../references/pore/cases.ts";
import { PAPER } from "../../../references/pore/setting.ts";
import { publishedShare } from "../../../references/pore/uniform-pore.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, outcome, space } from "../../common.studies.ts";
import { poreFem as solver } from "./solver.ts";

function overPotentials(n: number, values: readonly number[] = [-150, -125, -100, -75, -50, -25]): Ladder {
  return { refine: "parameter", name: "millivolts", values, n };
}

function everyLevel(quantity: string, tolerance: number): Check {
  return { kind: "value", quantity, tolerance, take: "every" };
}

const linearisation: StudyDefinition = {
  solver,
  case: linearisationGap,
  tier: "quick",
  ladder: space(50),
  checks: [
    {
      kind: "value",
      quantity: "gap",
      model: true,
      tolerance: 1e-4,
      figure: { value: 0.0347, source: PAPER },
    },
  ],
  published: [{ quantity: "gap", value: 0.0347, source: PAPER }],
};

const BOTH_ALGORITHMS = [everyLevel("psi_axis", 1e-5), atMost("offEquilibrium", 1e-6)];
const AGREEMENT =
  "NP-P-S starts from the answer of PB-S, and offEquilibrium is how far it moves Ψ. The paper finds that they agree to six figures.";

const onAxis: StudyDefinition[] = [
  ...[
    [-25, -0.892],
    [-75, -1.946],
    [-125, -2.115],
  ].map(
    ([millivolts, value]): StudyDefinition => ({
      solver,
      case: bariumPore,
      label: `narrow${millivolts}`,
      tier: millivolts === -125 ? "quick" : "full",
      parameters: { millivolts },
      ladder: space(128),
      checks: [
        ...BOTH_ALGORITHMS,
        { kind: "value", quantity: "psi_axis", tolerance: 0.03, figure: { value, source: PAPER } },
      ],
      published: [{ quantity: "psi_axis", value, source: PAPER }],
      note: `${AGREEMENT} It prints the radius as 4.029, and its figures are those of 0.4029.`,
    }),
  ),
  {
    solver,
    case: bariumPore,
    label: "wide",
    tier: "full",
    parameters: { a: 4.029 },
    ladder: overPotentials(128, [-125, -75, -25]),
    checks: BOTH_ALGORITHMS,
    note: AGREEMENT,
  },
];

const tableIII = [0.2, 0.4, 2, 4].map(
  (a): StudyDefinition => ({
    solver,
    case: bariumPore,
    label: `table-3-${a}`,
    tier: "full",
    parameters: { a },
    ladder: overPotentials(64),
    checks: [atMost("offTable", 0.35), everyLevel("migrationShare", 1e-4), everyLevel("share", 1e-4)],
    published: ["migrationShare", "share"].map((quantity) => ({
      quantity,
      value: publishedShare(a, -25) ?? Number.NaN,
      source: `${PAPER}, Table III, at −25 mV`,
    })),
    note:
      "offTable is the distance, in per cent, of the cation's share of the migration from the paper's Table III. " +
      "Its printed velocities are far too small, so its table holds almost no convection. The share of the whole flux is shown too.",
  }),
);

const meshes: StudyDefinition[] = [
  ...[0.2, 2, 20].map(
    (a): StudyDefinition => ({
      solver,
      case: bariumPore,
      label: `graded-${a}`,
      tier: "full",
      parameters: { a },
      ladder: overPotentials(32),
      checks: [
        atMost("wiggle", 1e-6),
        { kind: "outcome", quantity: "wallLayer", expected: "resolved", take: "every" },
        everyLevel("share", 1e-3),
      ],
      note: "On a graded mesh Ψ falls steadily from the wall, but for the far tail of the widest pore, where it is 1e-7.",
    }),
  ),
  ...[2, 20].map(
    (a): StudyDefinition => ({
      solver,
      case: bariumPore,
      label: `uniform-${a}`,
      tier: "full",
      parameters: { a },
      options: { mesh: "uniform" },
      ladder: overPotentials(32, [-25, -50, -75, -100, -125, -150]),
      checks: [
        outcome("wallLayer", "unresolved"),
        { kind: "trend", quantity: "psi", norm: "max", direction: "rises" },
      ],
      note: "The paper's Fig. 2 maps where its uniform meshes fail. The cause is a wall layer thinner than an element, which the solver reports.",
    }),
  ),
];

export const figureStudies: StudyDefinition[] = [linearisation, ...onAxis, ...tableIII, ...meshes];
