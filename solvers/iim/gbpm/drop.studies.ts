/** The drop with its flow, and no rotation. */
import * as drops from "../../../references/drops/cases.ts";
import * as solid from "../../../references/drops-3d/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, near, outcome, space, within } from "../../common.studies.ts";
import { meanErrorBelow } from "../common.studies.ts";
import { FULL, orders, QUICK } from "./common.studies.ts";

const SMALL_BOX = { halfWidth: 2.25 };
const LEVEL_SET = "iim-level-set at 10 cells per radius";
const SHARED = { ...FULL, compare: "quick" } as const;

const held: StudyDefinition[] = [
  {
    ...QUICK,
    case: drops.taylorSphere,
    label: "coarse",
    parameters: { ...SMALL_BOX, R: 0.5, Q: 2, lambda: 5 },
    ladder: space(8),
    checks: [
      ...errorsBelow({ u: 0.016, u_grid: 0.032, u_surface: 3.1e-3, U: 2.6e-3, V: 3.6e-3 }),
      ...errorsBelow({ phi: 1.2e-3, E_grid: 0.012, E_out: 3.9e-3, q: 7.7e-3, traction: 0.011 }),
      meanErrorBelow("p_grid", 0.22),
    ],
  },
  {
    ...SHARED,
    case: drops.taylorSphere,
    ladder: space(6, 8, 12, 16),
    checks: orders(1, 0.8, { u: 7e-3, u_grid: 0.012 }),
  },
  {
    ...FULL,
    case: drops.taylorSphere,
    label: "viscous",
    parameters: { ...SMALL_BOX, lambda: 5 },
    ladder: space(6, 8, 12, 16),
    checks: orders(1, 0.8, { u: 2.4e-3, u_grid: 4.3e-3 }),
  },
  { ...SHARED, case: solid.taylorSphere3d, ladder: space(6, 8, 12), checks: orders(1, 0.8, { u: 0.011 }) },
  {
    ...SHARED,
    case: solid.sphereTwistMode,
    ladder: space(6, 8, 12),
    checks: orders(1, 0.8, { u: 0.022, u_surface: 0.05 }),
  },
];

const fieldFree: StudyDefinition[] = [
  {
    ...QUICK,
    case: drops.restingDropAxisymmetric,
    label: "coarse",
    parameters: { ...SMALL_BOX, Ca: 0.7, time: 0.3 },
    ladder: space(4),
    checks: [...errorsBelow({ u_grid: 1e-10, shape: 1e-10 }), meanErrorBelow("p_grid", 0.13)],
  },
  {
    ...SHARED,
    case: drops.restingDropAxisymmetric,
    ladder: space(4, 5, 6),
    checks: errorsBelow({ u: 1e-10, u_grid: 1e-10, shape: 1e-10 }),
    note: "The patches hold a sphere exactly, and the pressure balances its uniform tension, so nothing flows.",
  },
  {
    ...QUICK,
    case: drops.translatingDropAxisymmetric,
    label: "coarse",
    ladder: space(5),
    checks: [
      ...errorsBelow({ u: 8.9e-3, u_surface: 9.1e-3, shape: 0.019, D: 7.5e-3 }),
      meanErrorBelow("p_grid", 0.031),
    ],
  },
  {
    ...SHARED,
    case: drops.translatingDropAxisymmetric,
    ladder: space(6, 8, 12),
    checks: orders(1, 0.8, { u: 5.7e-3, shape: 9e-3 }),
  },
  {
    ...SHARED,
    case: solid.sphereShapeMode,
    ladder: space(6, 8, 12),
    checks: [{ kind: "value", quantity: "rate", tolerance: 0.12, relative: true, model: true }],
    note: "The walls of this case are at rest, and in the default box they slow the bulge on any grid. The wide box shows that.",
  },
  {
    ...FULL,
    case: solid.sphereShapeMode,
    label: "wide-box",
    parameters: { halfWidth: 4 },
    ladder: space(6),
    checks: [within("rate", 0.03)],
  },
];

/** The oils of the paper at λ = 1.41 and a Mason number of 1.22. Without convection D would be −0.0272. */
const CONVECTED = {
  R: 1 / 36.59,
  Q: 0.57,
  lambda: 1.41,
  Ca: 0.2,
  electricRe: (1 / 36.59 + 2) / (2.57 * 1.22),
};
const CONVECTED_D = [-0.02515955, "Independent computation: fitted separated solutions"] as const;

const free: StudyDefinition[] = [
  {
    ...SHARED,
    case: drops.neutralDropAxisymmetric,
    ladder: space(6, 8, 12, 16),
    checks: [...orders(1, 0.8, { u: 4e-4, u_surface: 0.011, D: 2e-3 }), atMost("volumeDrift", 5e-3)],
  },
  {
    ...SHARED,
    case: solid.neutralDrop3d,
    ladder: space(4, 6, 8),
    checks: orders(1, 0.8, { u: 3e-3, D: 0.011 }),
  },
  {
    ...QUICK,
    case: drops.relaxingDropAxisymmetric,
    label: "coarse",
    parameters: { ...SMALL_BOX, R: 0.5, Q: 2, duration: 3 },
    ladder: space(6),
    checks: [
      ...errorsBelow({ D: 7e-4, tau: 6.6e-3, slope: 0.018, shape: 8.9e-4 }),
      atMost("volumeDrift", 9.6e-6),
    ],
  },
  {
    ...SHARED,
    case: drops.relaxingDropAxisymmetric,
    ladder: space(6, 8, 12),
    checks: orders(1, 0.8, { tau: 0.01, D: 1.8e-3 }),
  },
  {
    ...FULL,
    case: drops.relaxingDropAxisymmetric,
    label: "inertia",
    parameters: { ...SMALL_BOX, R: 0.5, Q: 2, Re: 1 },
    ladder: space(10),
    checks: [near("tau", 0.3402, LEVEL_SET, 0.05), near("D", -0.02469, LEVEL_SET, 6e-4)],
  },
  {
    ...SHARED,
    case: drops.steadyDropAxisymmetric,
    ladder: space(6, 8, 12, 16),
    checks: [
      ...orders(1, 0.8, { D: 4.6e-3 }),
      within("D", 0.08),
      outcome("shape", "prolate"),
      outcome("flow", "equator-to-pole"),
    ],
  },
  { ...SHARED, case: solid.steadyDrop3d, ladder: space(5, 6, 8), checks: orders(1, 0.8, { D: 0.02 }) },
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "convected-charge",
    parameters: { ...SMALL_BOX, ...CONVECTED },
    ladder: space(6, 8, 12),
    checks: [
      near("D", ...CONVECTED_D, 1.1e-3),
      outcome("shape", "oblate"),
      outcome("flow", "pole-to-equator"),
    ],
  },
  {
    ...QUICK,
    case: drops.steadyDropAxisymmetric,
    label: "coarse",
    parameters: { ...SMALL_BOX, ...CONVECTED },
    ladder: space(5),
    checks: [near("D", ...CONVECTED_D, 3.6e-3)],
  },
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "unbounded-growth",
    parameters: { ...SMALL_BOX, R: 10, Q: 0.1, Ca: 2 },
    ladder: space(5),
    checks: [outcome("status", "no-steady-state")],
  },
];

export const dropStudies: StudyDefinition[] = [...held, ...fieldFree, ...free];
