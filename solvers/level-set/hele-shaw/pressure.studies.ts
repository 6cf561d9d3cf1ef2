/** One solve for the pressure, with the interface held. */
import {
  mmsInterfaceCircle,
  mmsInterfaceEllipse,
  mmsInterfaceScreened,
} from "../../../mms/cases/interface-poisson.ts";
import { heleShawEdge, heleShawMode, heleShawRest } from "../../../references/hele-shaw/cases.ts";
import type { PublishedFigure, StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, l2ErrorsBelow, order, space, within } from "../../common.studies.ts";
import { heleShawEwod as ghost, heleShawImmersed as immersed } from "./solver.ts";

const SCATTERED = { fit: "all" } as const;
const MODE_LEVELS = [40, 80, 160];

function independent(norm: "l1" | "max", errors: readonly number[]): PublishedFigure[] {
  const source = "An independent computation by the same scheme; the paper gives no errors";
  return errors.map((value, k) => ({ quantity: "p", norm, n: MODE_LEVELS[k], value, source }));
}

const atRest = [ghost, immersed].flatMap((solver) =>
  [0.1, 10].map(
    (eta): StudyDefinition => ({
      solver,
      case: heleShawRest,
      label: `eta-${eta}`,
      tier: "quick",
      parameters: { eta },
      ladder: space(40),
      checks: [
        { kind: "value", quantity: "peakSpeed", tolerance: 1e-8 * 54 * 40 },
        ...(solver === ghost ? errorsBelow({ p: 1e-8 * 54 }) : []),
      ],
      note: "The bound is 1e-8 of the speed that the jump would drive across one cell.",
    }),
  ),
);

const modes = [0.1, 10].flatMap((eta): StudyDefinition[] => {
  const common = {
    case: heleShawMode,
    label: `eta-${eta}`,
    tier: eta < 1 ? "quick" : "full",
    parameters: { eta },
    ladder: space(...MODE_LEVELS),
    compare: eta < 1 ? "quick" : undefined,
  } as const;
  return [
    {
      ...common,
      solver: ghost,
      checks: [
        order("p", "max", 1, eta < 1 ? 3.2e-3 : 4.7e-3, SCATTERED),
        order("p", "l1", 1, 5.2e-4, SCATTERED),
        { kind: "value", quantity: "u_n", norm: "l1", relative: true, tolerance: eta < 1 ? 0.0105 : 0.2 },
        ...(eta < 1 ? l2ErrorsBelow({ u_inner: 9.8e-3 }) : []),
      ],
      published: eta < 1 ? independent("max", [8.1e-3, 4.1e-3, 2.2e-3]) : undefined,
      note:
        "The ghost fluid method drops the slip between the fluids. That leaves an O(h) noise in p beside the interface, so " +
        "u·n at a point does not converge, though its means along the interface, which move the drop, do.",
    },
    {
      ...common,
      solver: immersed,
      checks: [
        order("p", "l1", 1, 5.6e-3),
        order("u_n", "max", 1, 0.027, { relative: true }),
        ...(eta < 1 ? l2ErrorsBelow({ u_inner: 0.032 }) : []),
        within("peakSpeed", eta < 1 ? 0.0105 : 0.054),
      ],
      published: eta < 1 ? independent("l1", [1.4e-2, 7.4e-3, 3.8e-3]) : undefined,
      note: "The jump is smoothed, so the largest error in p stays near half of it on every grid.",
    },
  ];
});

const electrodeEdge = [ghost, immersed].flatMap((solver) =>
  [0.1, 10].map(
    (eta): StudyDefinition => ({
      solver,
      case: heleShawEdge,
      label: `eta-${eta}`,
      tier: "full",
      parameters: { eta },
      ladder: space(80, 160, 320),
      checks: [within("centroidSpeed", 0.01)],
    }),
  ),
);

const coarseEdge = [
  { solver: ghost, tolerance: 0.049 },
  { solver: immersed, tolerance: 0.06 },
].map(
  ({ solver, tolerance }): StudyDefinition => ({
    solver,
    case: heleShawEdge,
    label: "coarse",
    tier: "quick",
    parameters: { eta: 0.6, edge: 0.3 },
    ladder: space(60),
    checks: [within("centroidSpeed", tolerance)],
  }),
);

const UNSCREENED = { innerScreening: 0, outerScreening: 0 };

const manufactured: StudyDefinition[] = [
  {
    solver: ghost,
    case: mmsInterfaceEllipse,
    label: "coarse",
    tier: "quick",
    parameters: { R: 0.1 },
    ladder: space(64),
    checks: [...l2ErrorsBelow({ phi_grid: 5.3e-4, phi: 1.05e-3 }), ...errorsBelow({ phi_grid: 4.4e-3 })],
  },
  {
    solver: ghost,
    case: mmsInterfaceScreened,
    label: "unscreened-coarse",
    tier: "quick",
    parameters: UNSCREENED,
    ladder: space(64),
    checks: l2ErrorsBelow({ phi_grid: 7.3e-3, phi: 5.7e-3 }),
  },
  {
    solver: ghost,
    case: mmsInterfaceEllipse,
    tier: "full",
    parameters: { R: 0.1 },
    ladder: space(32, 45, 64, 90, 128, 181),
    checks: [order("phi_grid", "l1", 1, 1.6e-4, SCATTERED), order("phi", "l1", 1, 2e-4, SCATTERED)],
    note: "A source in each fluid, and jumps in both the pressure and the normal flow.",
  },
  {
    solver: ghost,
    case: mmsInterfaceScreened,
    label: "unscreened",
    tier: "full",
    parameters: UNSCREENED,
    ladder: space(32, 45, 64, 90, 128, 181),
    checks: [order("phi_grid", "l1", 1, 2e-3, SCATTERED)],
    note: "Adds Neumann walls, a concave interface and cells that are not square.",
  },
  {
    solver: ghost,
    case: mmsInterfaceCircle,
    tier: "full",
    compare: "quick",
    ladder: space(32, 64, 128, 256),
    checks: [order("phi", "max", 1, 2e-3), order("phi_grid", "max", 1, 7e-4, SCATTERED)],
  },
  ...[mmsInterfaceEllipse, mmsInterfaceScreened].map(
    (source): StudyDefinition => ({
      solver: immersed,
      case: source,
      tier: "quick",
      parameters: source === mmsInterfaceEllipse ? { R: 0.1 } : UNSCREENED,
      ladder: space(32, 64, 128),
      checks: [order("phi_grid", "l1", 1, source === mmsInterfaceEllipse ? 7.5e-3 : 0.017)],
    }),
  ),
];

export const pressureStudies: StudyDefinition[] = [
  ...atRest,
  ...modes,
  ...coarseEdge,
  ...electrodeEdge,
  ...manufactured,
];
