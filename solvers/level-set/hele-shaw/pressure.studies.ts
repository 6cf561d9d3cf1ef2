/** One solve for the pressure, with the interface held. */
import {
  mmsInterfaceCircle,
  mmsInterfaceEllipse,
  mmsInterfaceScreened,
} from "../../../mms/cases/interface-poisson.ts";
import { heleShawEdge, heleShawMode, heleShawRest } from "../../../references/hele-shaw/cases.ts";
import type { PublishedFigure, StudyDefinition } from "../../../runner/study.ts";
import { order, space, within } from "../../common.studies.ts";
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
      checks: [{ kind: "value", quantity: "peakSpeed", tolerance: 1e-8 * 54 * 40 }],
      note: "The bound is 1e-8 of the speed that the jump would drive across one cell.",
    }),
  ),
);

const modes = [0.1, 10].flatMap((eta): StudyDefinition[] => {
  const common = {
    case: heleShawMode,
    label: `eta-${eta}`,
    tier: "quick",
    parameters: { eta },
    ladder: space(...MODE_LEVELS),
    compare: eta < 1 ? "quick" : undefined,
  } as const;
  return [
    {
      ...common,
      solver: ghost,
      checks: [
        order("p", "max", 1, eta < 1 ? 4e-3 : 6e-3, SCATTERED),
        order("p", "l1", 1, 7e-4, SCATTERED),
        { kind: "value", quantity: "u_n", norm: "l1", relative: true, tolerance: eta < 1 ? 0.012 : 0.2 },
      ],
      published: eta < 1 ? independent("max", [8.1e-3, 4.1e-3, 2.2e-3]) : undefined,
      note:
        "The ghost fluid method drops the slip between the fluids. That leaves an O(h) noise in p beside the interface, so " +
        "u·n at a point does not converge, though its means along the interface, which move the drop, do.",
    },
    {
      ...common,
      solver: immersed,
      checks: [order("p", "l1", 1, 6e-3), order("u_n", "max", 1, 0.04, { relative: true })],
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

const manufactured: StudyDefinition[] = [
  {
    solver: ghost,
    case: mmsInterfaceEllipse,
    tier: "quick",
    parameters: { R: 0.1 },
    ladder: space(32, 45, 64, 90, 128, 181),
    checks: [order("phi_grid", "l1", 1, 1.6e-4, SCATTERED), order("phi", "l1", 1, 2e-4, SCATTERED)],
    note: "A source in each fluid, and jumps in both the pressure and the normal flow.",
  },
  {
    solver: ghost,
    case: mmsInterfaceScreened,
    label: "unscreened",
    tier: "quick",
    parameters: { innerScreening: 0, outerScreening: 0 },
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
      parameters: source === mmsInterfaceEllipse ? { R: 0.1 } : { innerScreening: 0, outerScreening: 0 },
      ladder: space(32, 64, 128),
      checks: [order("phi_grid", "l1", 1, source === mmsInterfaceEllipse ? 8e-3 : 0.018)],
    }),
  ),
];

export const pressureStudies: StudyDefinition[] = [...atRest, ...modes, ...electrodeEdge, ...manufactured];
