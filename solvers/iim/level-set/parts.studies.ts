/** The level set alone, the flow solver alone, and the flow that a held drop drives. */
import { mmsMovingFront } from "../../../mms/cases/moving-front.ts";
import { mmsNavierStokes } from "../../../mms/cases/navier-stokes.ts";
import {
  taylorCylinder,
  taylorSphere,
  translatingDropAxisymmetric,
} from "../../../references/drops/cases.ts";
import { sphereTwistMode, taylorSphere3d } from "../../../references/drops-3d/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, order, space, within } from "../../common.studies.ts";
import { iimLevelSet as solver } from "./solver.ts";

/** Two is promised. Coarse grids show up to five, until the tube's edge leaves about 1e-4 of a cell. */
function secondOrHigher(quantity: string, ceiling: number): Check {
  return order(quantity, "max", 2, ceiling, { atMost: 7, fit: "all" });
}

/** The smeared force promises one. While the traction's error is the larger, grids show two or more. */
export function firstOrHigher(quantity: string, ceiling: number): Check {
  return order(quantity, "max", 1, ceiling, { atLeast: 0.9, atMost: 4, fit: "all" });
}

const front = { solver, case: mmsMovingFront } as const;

const transport: StudyDefinition[] = [
  {
    ...front,
    tier: "full",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [
      secondOrHigher("front", 1.3e-6),
      secondOrHigher("normal", 6.6e-5),
      secondOrHigher("curvature", 9.1e-4),
      within("volume", 4.4e-6),
    ],
  },
  {
    ...front,
    label: "normal",
    tier: "quick",
    parameters: { motion: "normal" },
    ladder: space(6, 9, 13),
    checks: [
      secondOrHigher("front", 4.1e-5),
      secondOrHigher("normal", 1.7e-3),
      secondOrHigher("curvature", 4.5e-3),
      within("volume", 3.3e-6),
    ],
  },
  {
    ...front,
    label: "rotation",
    tier: "full",
    parameters: { motion: "rotation", time: 0.15 },
    ladder: space(6, 9, 13),
    checks: [secondOrHigher("front", 7.8e-6), secondOrHigher("normal", 7.6e-5)],
  },
  {
    ...front,
    label: "sphere",
    tier: "full",
    parameters: { dimension: 3 },
    ladder: space(6, 9, 13),
    checks: [secondOrHigher("front", 3.3e-5), secondOrHigher("curvature", 0.0031), within("volume", 6.9e-6)],
  },
  {
    ...front,
    label: "reinitialised",
    tier: "full",
    parameters: { time: 0, rebuilds: 100 },
    ladder: space(8, 16, 32),
    checks: [atMost("cellsOff", 0.001)],
    note: "How far a hundred reinitialisations move a circle, in cells.",
  },
];

const flowAlone: StudyDefinition[] = [
  {
    solver,
    case: mmsNavierStokes,
    tier: "quick",
    parameters: { shift: 0.3, endTime: 0.1 },
    ladder: { refine: "space", n: [24, 48, 96], steps: [6, 12, 24] },
    checks: [order("u_grid", "max", 2, 1.4e-3), order("p_grid", "l1", 2, 1.2e-3)],
    note: "The staggered flow solver with this method's convection, third-order WENO.",
  },
];

const heldFlows: StudyDefinition[] = [
  {
    solver,
    case: taylorCylinder,
    tier: "quick",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [
      firstOrHigher("u", 1.8e-4),
      firstOrHigher("u_grid", 8.6e-4),
      firstOrHigher("u_surface", 8.6e-4),
      order("p_grid", "l1", 1, 0.017),
    ],
  },
  {
    solver,
    case: taylorCylinder,
    label: "off-centre",
    tier: "full",
    parameters: { R: 0.5, Q: 2, Ca: 0.01, offset: 0.13 },
    ladder: space(8, 16, 32, 64),
    checks: [firstOrHigher("u_grid", 0.012), firstOrHigher("u_surface", 0.011)],
  },
  ...[
    { lambda: 0.2, ceiling: 0.0098 },
    { lambda: 20, ceiling: 9.7e-4 },
  ].map(
    ({ lambda, ceiling }): StudyDefinition => ({
      solver,
      case: taylorCylinder,
      label: `lambda=${lambda}`,
      tier: "full",
      parameters: { R: 0.5, Q: 2, lambda },
      ladder: space(16, 32, 64),
      checks: [order("u", "max", 1, ceiling)],
      note: "The paper has one viscosity. Smoothing two makes the flow first order away from the interface too.",
    }),
  ),
  {
    solver,
    case: taylorSphere,
    tier: "full",
    compare: "quick",
    ladder: space(5, 6, 8),
    checks: [
      firstOrHigher("u", 0.037),
      firstOrHigher("u_grid", 0.055),
      firstOrHigher("phi_grid", 0.085),
      firstOrHigher("traction", 0.72),
    ],
  },
  {
    solver,
    case: taylorSphere,
    label: "finer",
    tier: "full",
    parameters: { R: 0.5, Q: 2, halfWidth: 2.25 },
    ladder: space(8, 12, 16, 24),
    checks: [
      order("u_grid", "max", 1, 0.022, { fit: "all" }),
      firstOrHigher("u_surface", 0.021),
      order("p_grid", "l1", 1, 0.068, { fit: "all" }),
    ],
    note: "The largest error on the grid depends on how near its points fall to the kink, and its order is 0.81. On the surface it is 0.91.",
  },
  {
    solver,
    case: translatingDropAxisymmetric,
    label: "held",
    tier: "full",
    parameters: { time: 0, lambda: 2, halfWidth: 2.5, offset: 0.13 },
    ladder: space(4, 6, 8),
    checks: [order("u_grid", "l1", 1, 7.3e-4, { atMost: 4, fit: "all" })],
  },
  {
    solver,
    case: taylorSphere3d,
    tier: "full",
    compare: "quick",
    ladder: space(6, 9, 12),
    checks: [firstOrHigher("u", 0.011), firstOrHigher("u_surface", 0.015)],
  },
  {
    solver,
    case: sphereTwistMode,
    tier: "full",
    compare: "quick",
    ladder: space(9, 12, 16),
    checks: [firstOrHigher("u", 0.0095), order("u_surface", "max", 1, 0.058, { fit: "all" })],
  },
];

export const partStudies: readonly StudyDefinition[] = [...transport, ...flowAlone, ...heldFlows];
