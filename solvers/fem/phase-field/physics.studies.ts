/** Interfaces, double layers and drops. */
import { chargedSlit, gouyChapman, linearCharging } from "../../../references/debye/cases.ts";
import * as cases from "../../../references/phase-field/cases.ts";
import { LINGA } from "../../../references/phase-field/setting.ts";
import type { Check, OrderCheck } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, order, orders, space, within } from "../../common.studies.ts";
import { phaseFieldFem as solver } from "./solver.ts";

const ONE_DIMENSIONAL =
  "An independent run of the paper's Eq. 48 on a line, as a root mean square over this box";

/** Within a tenth of that run's L2 error, from above at each level and from below at the last. */
function likeLine(errors: readonly number[], levels: readonly number[]): Check[] {
  const means = errors.map((error) => error / Math.SQRT2);
  const last = means[means.length - 1];
  const table = Object.fromEntries(levels.map((n, k) => [n, means[k]]));
  return [
    {
      kind: "invariant",
      quantity: "phi",
      norm: "l2",
      take: "finest",
      atLeast: 0.9 * last,
      atMost: 1.1 * last,
    },
    ...(levels.length > 0
      ? [
          {
            kind: "published",
            quantity: "phi",
            norm: "l2",
            source: ONE_DIMENSIONAL,
            errors: table,
            factor: 1.1,
          } as const,
        ]
      : []),
  ];
}

const interfaces: StudyDefinition[] = [
  {
    solver,
    case: cases.intrusion,
    label: "coarse",
    tier: "full",
    ladder: { refine: "space", n: [64], steps: [8] },
    checks: likeLine([1.03e-2], [64]),
  },
  {
    solver,
    case: cases.intrusion,
    tier: "full",
    ladder: { refine: "space", n: [64, 128, 256, 512], steps: [128, 128, 128, 128] },
    checks: [
      order("phi", "l2", 2, 1.4e-4),
      ...likeLine([1.03e-2, 2.63e-3, 6.68e-4, 1.72e-4], [64, 128, 256, 512]),
    ],
  },
  {
    solver,
    case: cases.intrusion,
    label: "time",
    tier: "full",
    parameters: { t: 0.64 },
    ladder: { refine: "time", n: 256, steps: [4, 8, 16, 32] },
    checks: [order("phi", "l2", 1, 3.4e-3), ...likeLine([4.27e-3], [])],
  },
  ...[60, 135].map(
    (theta): StudyDefinition => ({
      solver,
      case: cases.wedge,
      label: `theta-${theta}`,
      tier: theta === 60 ? "quick" : "full",
      parameters: { theta, eps: 0.3 },
      ladder: theta === 60 ? space(10, 14, 20) : space(16, 32, 64),
      checks: [order("phi", "l2", 2, theta === 60 ? 0.01 : 2.6e-4)],
    }),
  ),
  {
    solver,
    case: cases.dielectricDrop,
    tier: "full",
    ladder: { refine: "parameter", name: "eps", values: [0.1, 0.05, 0.025], n: [20, 36, 64] },
    checks: [
      { kind: "trend", quantity: "D", norm: "max", direction: "falls", model: true },
      { ...within("D", 0.1), model: true },
    ],
    note: "The drop is at rest in the end, so the flow is switched off. A quarter of the box is meshed, finely round the drop.",
  },
];

const layers: StudyDefinition[] = [
  {
    solver,
    case: gouyChapman,
    label: "given-charge",
    tier: "quick",
    parameters: { zeta: 1, L: 3, salt: "2:1", wall: "charge" },
    ladder: { refine: "space", n: [6, 12, 24], steps: [12, 12, 12] },
    checks: orders("l2", 2, { psi: 3.5e-4, rho: 1.3e-3, C_2: 1.3e-3 }),
  },
  {
    solver,
    case: gouyChapman,
    label: "zeta-2",
    tier: "full",
    parameters: { zeta: 2, L: 4 },
    ladder: space(12, 24, 48),
    checks: [order("psi", "l2", 2, 1.5e-3), order("C_2", "l2", 2, 0.01)],
  },
  {
    solver,
    case: gouyChapman,
    tier: "full",
    compare: "quick",
    ladder: space(128, 256, 512),
    checks: [order("psi", "max", 2, 1.7e-3)],
  },
  {
    solver,
    case: chargedSlit,
    tier: "full",
    compare: "quick",
    ladder: space(32, 64, 128),
    checks: [order("psi", "max", 2, 1.7e-3)],
  },
  {
    solver,
    case: linearCharging,
    tier: "full",
    compare: "quick",
    ladder: { refine: "space", n: [16, 32, 64], steps: [8, 32, 128] },
    checks: [order("rho", "max", 2, 1e-6)],
  },
  {
    solver,
    case: cases.coatedElectrode,
    tier: "quick",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [
      order("wallPotential", "max", 2, 6e-3),
      order("V", "l2", 2, 1.7e-3),
      order("spread", "max", 2, 0.02),
    ],
    note: "The spread of g_c over the nodes, which the energy-stable scheme holds at round-off, is here of second order.",
  },
  {
    solver,
    case: cases.twoDoubleLayers,
    tier: "full",
    ladder: { refine: "parameter", name: "eps", values: [0.2, 0.1, 0.05], n: [100, 200, 400] },
    checks: [order("V", "max", 1, 0.04, { model: true })],
  },
  {
    solver,
    case: cases.twoDoubleLayers,
    label: "geometric",
    tier: "full",
    options: { diffusivity: "geometric" },
    parameters: { eps: 0.2 },
    ladder: space(32),
    checks: [{ kind: "value", quantity: "V", tolerance: 0.11, model: true }],
  },
];

/** Their Table 6: the errors against its finest run, at h = 0.04, 0.02 and 0.01. */
const TABLE_6 = {
  centroid: [0.1798, 0.0955, 0.041],
  drift: [0.3427, 0.2067, 0.1032],
  circularity: [0.0891, 0.0423, 0.0205],
};

const TOO_THICK =
  "From h = 0.04 to 0.02 the change is just over twice the step in the paper's table, and hardly less than that from h = 0.08, where the interface is as thick as the drop. A first profile of half the thickness, as the authors' software has, takes only 6% off it.";
const STILL_CHANGING =
  "From h = 0.02 to 0.01 the change is two to three times the step in the paper's table, and hardly falls. The cause is not known. The growing cells beyond x = 1.76 do not explain it: the drift differs by a fifth from t = 1 on, and the front reaches them only after t = 6.";
/** By row of Table 6. */
const GAPS: readonly Readonly<Record<string, OrderCheck["gap"]>>[] = [
  {
    centroid_2: { reason: TOO_THICK, holds: { atLeast: -0.2, ceiling: 0.2 } },
    drift_2: { reason: TOO_THICK, holds: { atLeast: 0.1, ceiling: 0.35 } },
  },
  {
    drift_2: { reason: STILL_CHANGING, holds: { atLeast: 0.1, ceiling: 0.27 } },
    circularity_2: { reason: STILL_CHANGING, holds: { atLeast: -0.2, ceiling: 0.075 } },
  },
];

/** ε = 1.5h and τ = h, with h = 1.6/n. The last two levels are this row of Table 6 and the next. */
function chargedDrop(label: string, row: number): StudyDefinition {
  const n = [20, 40, 80].map((cells) => cells * 2 ** row);
  const changes = Object.entries(TABLE_6).map(([name, errors]) => ({
    quantity: `${name}_2`,
    value: errors[row] - errors[row + 1],
  }));
  const source = `${LINGA}, the step between two rows of Table 6`;
  return {
    solver,
    case: cases.chargedDrop,
    label,
    tier: "long",
    ladder: {
      refine: "parameter",
      name: "eps",
      values: n.map((cells) => 2.4 / cells),
      n,
      steps: n.map((cells) => 5 * cells),
    },
    checks: changes.map(({ quantity, value }) =>
      order(quantity, "l2", 1, 2 * value, {
        successive: true,
        relative: true,
        atLeast: 0.3,
        gap: GAPS[row][quantity],
      }),
    ),
    published: changes.map((change) => ({ ...change, norm: "l2", relative: true, n: n[1], source })),
    note: "Each history is compared between levels, in L2 over time. The last change may be twice the paper's, whose own changes fall at orders of 0.63, 0.39 and 1.10 between h = 0.04 and 0.01.",
    timeoutSeconds: 3 * 3600,
  };
}

function pore(label: string, charge: number, bound: { atLeast?: number; atMost?: number }): StudyDefinition {
  return {
    solver,
    case: cases.deadEndPore,
    label,
    tier: "long",
    parameters: { charge },
    ladder: { refine: "space", n: [56], steps: [400] },
    checks: [{ kind: "invariant", quantity: "oiledWall", ...bound }],
    note: "The oil first covers a width of 0.5 of the wall. A charged wall must shed it, as in the paper, and an uncharged one keep it.",
  };
}

const drops: StudyDefinition[] = [
  {
    solver,
    case: cases.reactingDrop,
    tier: "full",
    parameters: { reacts: false, t: 0.05 },
    ladder: { refine: "space", n: [6], steps: [50] },
    checks: [atMost("phaseDrift", 1e-10), atMost("chargeDrift", 1e-10), atMost("particleDrift", 1e-10)],
  },
  {
    solver,
    case: cases.relaxingDiffuseDrop,
    tier: "full",
    compare: "quick",
    ladder: { refine: "space", n: [20, 30, 45], steps: [8, 18, 40] },
    checks: [order("moment", "max", 2, 7e-5, { atLeast: 1.7 })],
  },
  chargedDrop("coarse", 0),
  chargedDrop("fine", 1),
  pore("uncharged", 0, { atLeast: 0.47 }),
  pore("charged", -10, { atMost: 0.1 }),
];

export const physicsStudies: StudyDefinition[] = [...interfaces, ...layers, ...drops];
