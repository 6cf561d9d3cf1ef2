/** One free drop, against exact and multipole solutions. */
import { weakDropPlanar } from "../../../references/dielectric/cases.ts";
import {
  neutralDropAxisymmetric,
  neutralDropPlanar,
  relaxingDropAxisymmetric,
  relaxingDropPlanar,
  restingDropAxisymmetric,
  steadyDropAxisymmetric,
  steadyDropPlanar,
  taylorSphere,
  translatingDropAxisymmetric,
} from "../../../references/drops/cases.ts";
import { neutralDrop3d, sphereShapeMode, steadyDrop3d } from "../../../references/drops-3d/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, order, outcome, space, within } from "../../common.studies.ts";
import { meanErrorBelow, plainWallRatio } from "../common.studies.ts";
import { firstOrHigher } from "./parts.studies.ts";
import { iimLevelSet as solver } from "./solver.ts";

const compared = { solver, tier: "full", compare: "quick" } as const;

/** The walls carry the round drop's data, whose bias no grid removes, so the order is that of successive grids. */
function settles(quantity: string, ceiling: number): Check {
  return order(quantity, "max", 1, ceiling, { atLeast: 0.9, atMost: 4, successive: true });
}

const planar: StudyDefinition[] = [
  {
    ...compared,
    case: neutralDropPlanar,
    ladder: space(8, 16, 32),
    checks: [
      firstOrHigher("u", 1e-4),
      firstOrHigher("shape", 9.7e-5),
      { kind: "value", quantity: "D", tolerance: 9e-5 },
      atMost("volumeDrift", 6.6e-5),
    ],
  },
  {
    solver,
    case: neutralDropPlanar,
    label: "uncorrected",
    tier: "full",
    parameters: { offset: 0.13 },
    options: { volumeCorrection: false },
    ladder: space(8, 12, 18, 27),
    checks: [
      order("u_grid", "max", 1, 0.0041, { fit: "all" }),
      firstOrHigher("shape", 1.7e-4),
      atMost("volumeDrift", 1.2e-4),
    ],
    note: "Off the grid's symmetry lines, and with no correction of the area.",
  },
  {
    ...compared,
    case: steadyDropPlanar,
    ladder: space(8, 16, 32),
    checks: [
      settles("D", 9.7e-4),
      within("D", 0.005),
      atMost("volumeDrift", 2e-4),
      outcome("shape", "prolate"),
      outcome("flow", "equator-to-pole"),
    ],
    note: "The wall data bias D by 0.3%, which at n = 32 happens to cancel the error of the grid.",
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "oblate",
    tier: "full",
    parameters: { R: 1.75 },
    ladder: space(8, 16, 32),
    checks: [
      settles("D", 6.2e-5),
      within("D", 0.005),
      outcome("shape", "oblate"),
      outcome("flow", "pole-to-equator"),
    ],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "coarse",
    tier: "quick",
    parameters: { R: 0.5, Q: 2, Ca: 0.05 },
    ladder: space(8),
    checks: [within("D", 0.016), ...errorsBelow({ shape: 5.3e-4 }), atMost("volumeDrift", 6.7e-4)],
  },
  {
    solver,
    case: steadyDropPlanar,
    label: "plain-walls",
    tier: "full",
    parameters: { Ca: 0.01, walls: "plain" },
    ladder: { refine: "parameter", name: "halfWidth", values: [4, 8], n: 12 },
    checks: [plainWallRatio],
  },
  {
    ...compared,
    case: relaxingDropPlanar,
    ladder: space(8, 16, 32),
    checks: [within("tau", 0.015), within("slope", 0.0049), settles("slope", 0.0042)],
  },
  {
    solver,
    case: relaxingDropPlanar,
    label: "viscous",
    tier: "full",
    parameters: { R: 3, Q: 2, lambda: 5 },
    ladder: space(8, 16, 24),
    checks: [within("tau", 0.05), within("slope", 0.01)],
  },
  {
    solver,
    case: relaxingDropPlanar,
    label: "time",
    tier: "quick",
    parameters: { R: 0.5, Q: 2, Ca: 0.1, duration: 0.5 },
    ladder: { refine: "time", n: 8, steps: [8, 16, 32] },
    checks: [
      order("D", "max", 2, 6e-6, { successive: true }),
      within("D", 0.025),
      ...errorsBelow({ tau: 3.7e-3, slope: 0.026, shape: 6.7e-4 }),
    ],
  },
  { ...compared, case: weakDropPlanar, ladder: space(8, 16, 24), checks: [firstOrHigher("u_outer", 2.8e-4)] },
];

const COARSE_NOTE =
  "Cubics follow the field outside a conducting sphere poorly on these grids, and leave its traction and D short. " +
  "That error falls as h².";

const solid: StudyDefinition[] = [
  {
    ...compared,
    case: neutralDropAxisymmetric,
    ladder: space(6, 8, 10),
    checks: [firstOrHigher("u", 0.0012), firstOrHigher("D", 0.0077), atMost("volumeDrift", 3.4e-4)],
  },
  {
    ...compared,
    case: steadyDropAxisymmetric,
    ladder: space(6, 8, 10),
    checks: [firstOrHigher("D", 0.013), outcome("shape", "prolate"), outcome("flow", "equator-to-pole")],
    note: COARSE_NOTE,
  },
  {
    ...compared,
    case: relaxingDropAxisymmetric,
    ladder: space(6, 8, 10),
    checks: [within("tau", 0.05), firstOrHigher("slope", 0.055)],
    note: COARSE_NOTE,
  },
  {
    ...compared,
    case: restingDropAxisymmetric,
    ladder: space(5, 7, 10),
    checks: [
      order("u", "max", 2, 4.6e-7, { atMost: 7, fit: "all" }),
      order("shape", "max", 2, 2.9e-5, { atMost: 7, fit: "all" }),
    ],
    note: "The force is balanced by the pressure, so only the error in curvature drives a current.",
  },
  {
    ...compared,
    case: translatingDropAxisymmetric,
    ladder: space(5, 7, 10),
    checks: [firstOrHigher("u", 0.0013), firstOrHigher("shape", 0.0024)],
  },
  {
    ...compared,
    case: neutralDrop3d,
    tier: "long",
    compare: "full",
    ladder: space(5, 6, 8),
    checks: [firstOrHigher("u", 0.002), firstOrHigher("D", 0.012)],
  },
  {
    ...compared,
    case: steadyDrop3d,
    tier: "long",
    compare: "full",
    ladder: space(5, 6, 8),
    checks: [firstOrHigher("D", 0.022)],
    note: COARSE_NOTE,
  },
  {
    solver,
    case: sphereShapeMode,
    tier: "full",
    parameters: { amplitude: 0.05, halfWidth: 4 },
    ladder: space(6),
    checks: [within("rate", 0.096)],
    note: "The walls are at rest, and slow the drop: by a tenth in the default box. The default bulge is too small for a grid to see.",
  },
];

const quick = { solver, label: "coarse", tier: "quick" } as const;

const coarse: StudyDefinition[] = [
  {
    ...quick,
    case: neutralDropPlanar,
    parameters: { R: 0.4, lambda: 3, halfWidth: 2.5, offset: 0.13 },
    ladder: space(6),
    checks: [
      ...errorsBelow({
        u: 5.4e-4,
        u_grid: 2.7e-3,
        u_surface: 2.8e-3,
        phi: 2.7e-3,
        traction: 5.3e-3,
        shape: 4.6e-4,
      }),
      meanErrorBelow("p_grid", 0.17),
    ],
  },
  {
    ...quick,
    case: relaxingDropAxisymmetric,
    parameters: { R: 0.5, Q: 2, duration: 1, halfWidth: 2.25 },
    ladder: space(5),
    checks: [
      ...errorsBelow({ D: 1.4e-3, tau: 2.5e-3, slope: 0.037, shape: 1.5e-3 }),
      atMost("volumeDrift", 1.4e-4),
    ],
  },
  {
    ...quick,
    case: taylorSphere,
    parameters: { R: 0.5, Q: 2, halfWidth: 2.5, offset: 0.13 },
    ladder: space(6),
    checks: [
      ...errorsBelow({
        u: 4.9e-3,
        u_grid: 0.049,
        u_surface: 0.051,
        phi: 2.4e-3,
        phi_grid: 4.7e-3,
        E_grid: 0.02,
        E_out: 6.8e-3,
        q: 0.012,
        traction: 0.017,
      }),
      meanErrorBelow("p_grid", 0.15),
    ],
  },
  {
    ...quick,
    case: translatingDropAxisymmetric,
    parameters: { time: 0.6, halfWidth: 2.5, offset: 0.13 },
    ladder: space(4),
    checks: [
      ...errorsBelow({ u: 3.6e-3, u_grid: 6.4e-3, u_surface: 4.4e-3, shape: 3.7e-3, D: 1.4e-4 }),
      meanErrorBelow("p_grid", 0.047),
    ],
  },
];

export const dropStudies: readonly StudyDefinition[] = [...coarse, ...planar, ...solid];
